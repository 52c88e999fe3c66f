import { describe, expect, test } from 'vitest';
import { findingsIn } from '../support/workspace.js';
import {
  app,
  at,
  empty,
  headed,
  inPackage,
  library,
  part,
  project,
  testFaults,
  testFindings,
  UNKNOWN,
} from './support.js';

const unknown = (level, line = 2) => at(line, `${level} gpr/unknown-source`);
const base = (...declarations) => part('project Base', ...declarations);
const heir = (...declarations) => headed('project App extends "base/base"', ...declarations);

describe('a missing project or folder', () => {
  const nested = (path) => ({ 't/t.gpr': project(`with "${path}"; project T`) });
  const crate = (folder) =>
    headed('with "gen/app_config"; project App', `for Source_Dirs use ("${folder}");`);
  const note = at(1, 'note unresolved-import');
  testFindings([
    [
      'ignored from the top folder',
      { ...nested('gen/lib'), '.gitignore': '/gen\n' },
      ['t/t.gpr:1 note unresolved-import'],
    ],
    [
      'outside only from the top folder',
      nested('../gone/lib'),
      ['t/t.gpr:1 error unresolved-import'],
    ],
    ['on a drive', nested('C:\\lib'), ['t/t.gpr:1 note unresolved-import']],
    [
      "from the root project's folder",
      {
        'r/r.gpr': project('with "../t/t"; project R'),
        'r/x/lib.gpr': project('project Lib'),
        ...nested('x/lib'),
      },
      ['t/t.gpr:1 warning unresolved-import'],
    ],
    [
      'with another ending',
      { ...nested('./lib.prj'), 't/lib.prj': project('project Lib') },
      ['t/lib.prj:1 warning gpr/file-name'],
    ],
    ['the folder config beside a generated project', crate('config'), note],
    ['the folder of a generated project', crate('gen'), note],
    ['another folder', crate('src'), [...note, ...at(2, 'error missing-path')]],
    [
      'config without a generated project',
      app('for Source_Dirs use ("config");'),
      at(2, 'error missing-path'),
    ],
    [
      'an excluded folder',
      app('for Excluded_Source_Dirs use ("gone");'),
      at(2, 'error missing-path'),
    ],
    [
      'a folder without source files',
      app('for Source_Dirs use ("gone"); for Source_Files use ();'),
      [],
    ],
    [
      'a folder without languages',
      app('for Source_Dirs use ("gone"); for Languages use ();'),
      at(2, 'warning missing-path'),
    ],
    [
      'a generated list file',
      { ...app('for Source_List_File use "l"; for Main use ("a.adb");'), ...empty('l.in') },
      at(2, 'note missing-path'),
    ],
    [
      'an unknown list file',
      app('for Source_List_File use external ("U");'),
      at(2, 'note gpr/outside-value'),
    ],
    [
      "a copy of Alire's own sources",
      { 'alire/alire.gpr': 'broken' },
      ['alire/alire.gpr:1 error syntax-error'],
    ],
    [
      'data of other programs',
      { 'a.gpr': 'ATF\t1.0', 'b.gpr': '<?xml version="1.0"?>', 'c.gpr': 'II*' },
      [],
    ],
    ['a placeholder in a comment', app('X := Y; -- @_NAME_@'), at(2, 'error undefined-variable')],
  ]);
});

describe('a name that is no source', () => {
  const listed = 'for Source_Files use ("x.ads");';
  const excluded = 'for Excluded_Source_Files use ("x.ads");';
  const main = 'for Main use ("m.adb");';
  const exception = inPackage('Naming', 'for Body ("P") use "p.a";');
  const lib = (...more) => ({
    ...headed('library project App', ...more, library('app')),
    ...empty('p.ads'),
  });
  const twice = (language, name) => ({
    ...app(
      `for Source_Dirs use ("**"); for Languages use ("${language}"); for Excluded_Source_Files use ("${name}");`,
    ),
    ...empty(`a/${name}`, `b/${name}`),
  });
  testFaults([
    ['listed and generated', { ...app(listed), ...empty('x.ads.in') }, []],
    ['listed beside an unknown folder', app(listed, 'for Source_Dirs use (external ("U"));'), []],
    [
      'listed, of a language of the toolchain',
      { ...app('for Source_Files use ("a.rs"); for Languages use ("Rust");'), ...empty('a.rs') },
      [],
    ],
    [
      'listed, of an unknown language',
      { ...app(listed, 'for Languages use (external ("U"));'), ...empty('x.ads') },
      [],
    ],
    [
      'listed and only inherited',
      { ...base(), ...heir('for Source_Files use ("base.ads");') },
      unknown('warning'),
    ],
    [
      'listed over a missing base',
      headed('project App extends "runtime"', listed),
      unknown('warning'),
    ],
    [
      'three of one list',
      app('for Source_Files use ("a.ads",', '"b.ads",', '"c.ads");'),
      [2, 3, 4].flatMap((line) => unknown('error', line)),
    ],
    ['excluded over a missing base', headed('project App extends "runtime"', excluded), []],
    [
      'excluded, of another language',
      { ...app('for Excluded_Source_Files use ("a.c");'), ...empty('a.c') },
      [],
    ],
    ['an exception', app(exception), unknown('warning', 3)],
    ['an exception of an extension', { ...base(), ...heir(exception) }, []],
    ['an exception beside a list', { ...app(listed, exception), ...empty('x.ads') }, []],
    ['an exception without folders', app('for Source_Dirs use ();', exception), []],
    ['an exception of an unused language', app('for Languages use ("C");', exception), []],
    [
      'an exception that is excluded',
      app('for Excluded_Source_Files use ("p.a");', exception),
      [...unknown('warning'), ...at(2, 'warning invalid-value')],
    ],
    [
      'a main with its folder',
      { ...app('for Source_Dirs use ("s"); for Main use ("s/m.adb");'), ...empty('s/m.adb') },
      [],
    ],
    [
      'a generated main without its suffix',
      { ...app('for Main use ("m");'), ...empty('m.adb.in') },
      [],
    ],
    [
      "a main that a base's folder generates",
      { ...base(main), ...heir(), ...empty('base/m.adb.in') },
      [],
    ],
    ["a base's main that the extension has", { ...base(main), ...heir(), ...empty('m.adb') }, []],
    [
      'the main of an imported project',
      { ...base(main), ...headed('with "base/base"; project App') },
      ['base/base.gpr:2 error gpr/unknown-source'],
    ],
    [
      'a main beside an installed library',
      headed('with "gtkada"; project App', main),
      unknown('warning'),
    ],
    [
      'a main beside a generated project',
      headed('with "app_config"; project App', main),
      unknown('error'),
    ],
    [
      'a main beside a wrong import',
      headed('with "gone/lib"; project App', main),
      at(1, 'error unresolved-import'),
    ],
    [
      'a main beside unknown sources',
      {
        ...base('for Source_Dirs use (external ("U"));'),
        ...headed('with "base/base"; project App', main),
      },
      [],
    ],
    ['a file as interface', app('for Interfaces use ("x.ads");'), unknown('error')],
    [
      'an interface of an abstract project',
      headed('abstract project App', 'for Interfaces use ("x.ads");'),
      [],
    ],
    [
      'an interface without sources',
      app('for Interfaces use ("x.ads"); for Source_Dirs use ();'),
      [],
    ],
    ['a unit as interface of no library', app('for Library_Interface use ("X");'), []],
    [
      'an interface beside an unknown folder',
      lib('for Library_Interface use ("X"); for Source_Dirs use (external ("U"));'),
      [],
    ],
    [
      'a generated interface',
      { ...lib('for Library_Interface use ("P.Q");'), ...empty('p-q.ads.in') },
      [],
    ],
    [
      'an interface in capitals',
      { ...lib('for Library_Interface use ("X");'), ...empty('X.ads') },
      unknown('warning'),
    ],
    [
      "a base's interface, once",
      { ...base('for Interfaces use ("x.ads");'), ...heir() },
      ['base/base.gpr:2 error gpr/unknown-source'],
    ],
    [
      'an excluded unit in two folders',
      twice('Ada', 'x.ads'),
      at(2, 'warning gpr/duplicate-source'),
    ],
    ['an excluded C file in two folders', twice('C', 'x.c'), []],
  ]);

  test('a main of an imported project does not count for the build that is named', async () => {
    const files = { ...base(main), ...headed('with "base/base"; project App') };
    expect(await findingsIn(files, { main: 'app.gpr' })).toEqual([]);
  });
});

describe('a naming scheme', () => {
  const naming = (code, ...before) => app(before.join(' '), inPackage('Naming', code));
  const invalid = (level) => at(4, `${level} invalid-value`);
  const inC = 'for Languages use ("C");';
  testFaults([
    ['without sources', naming('for Casing use "camel";', 'for Source_Files use ();'), []],
    ['without Ada', naming('for Casing use "camel";', inC), []],
    [
      'of unknown values',
      naming(
        'for Casing use U; for Dot_Replacement use U; for Spec_Suffix ("Ada") use U;',
        UNKNOWN,
      ),
      [],
    ],
    ['one underscore for the dot', naming('for Dot_Replacement use "_";'), invalid('error')],
    ['a dot for the dot', naming('for Dot_Replacement use ".";'), []],
    ['an empty suffix for separates', naming('for Separate_Suffix use "";'), invalid('error')],
    ['separates as bodies', naming('for Separate_Suffix use ".adb";'), []],
    ['a suffix without a dot', naming('for Spec_Suffix ("Ada") use "ads";'), invalid('error')],
    ['the same in C', naming('for Spec_Suffix ("C") use "h";', inC), invalid('warning')],
    ['two dots in a suffix', naming('for Spec_Suffix ("Ada") use ".s.ada";'), []],
    [
      'the same with a dot for the dot',
      naming('for Spec_Suffix ("Ada") use ".s.ada"; for Dot_Replacement use ".";'),
      invalid('error'),
    ],
    [
      "a spec with the body's default",
      naming('for Spec_Suffix ("Ada") use ".adb";'),
      invalid('error'),
    ],
  ]);
});
