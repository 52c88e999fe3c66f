import { describe, expect, test } from 'vitest';
import { explainIn, findingsIn, valuesOf } from '../support/workspace.js';
import {
  app,
  at,
  empty,
  inPackage,
  inRelease,
  library,
  MODE,
  project,
  testFindings,
} from './support.js';

const dirs = (list) => app(`for Source_Dirs use (${list});`);

describe('source folders', () => {
  const note = at(2, 'note missing-path');
  testFindings([
    ['missing', dirs('"src"'), at(2, 'error missing-path')],
    ['several under one that is missing', dirs('"src/a", "src/b"'), at(2, 'error missing-path')],
    ['ignored by git', { ...dirs('"gen"'), '.gitignore': 'gen/\n' }, note],
    ['in a submodule', { ...dirs('"dep/src"'), '.gitmodules': 'path = dep\n' }, note],
    ['under an empty folder', { ...dirs('"dep/src"'), ...empty('dep/.keep') }, note],
    ['outside', dirs('"../other"'), note],
    ['on a drive', dirs('"C:\\libs"'), note],
    ['through Project_Dir', { ...dirs(`Project'Project_Dir & "src"`), ...empty('src/a.ads') }, []],
    [
      'named with the case that GPR2 gives',
      { ...dirs(`Project'Name`), ...empty('App/a.ads') },
      at(2, 'warning missing-path'),
    ],
    ['output folders', app('for Object_Dir use "obj";', 'for Exec_Dir use "bin";'), []],
    [
      'a missing list file',
      app('for Source_List_File use "files.txt";'),
      at(2, 'error missing-path'),
    ],
  ]);

  test.for([
    ['"Src"', 'only its letter case differs from "src"'],
    ['"src\\util"', 'backslash'],
    ['"src/utli"', 'did you mean "src/util"?'],
  ])('%s is explained', async ([entry, hint]) => {
    const [finding] = await findingsIn({ ...dirs(entry), ...empty('src/util/a.ads') });
    expect(finding.message).toContain(hint);
  });
});

describe('a source folder that gprbuild makes', () => {
  const missing = at(2, 'error missing-path');
  const listing = (list, ...more) => ({
    ...app(`for Source_Dirs use (".", ${list});`, ...more),
    ...empty('pack.ads'),
  });
  const objectsIn = (folder) => `for Object_Dir use "${folder}";`;
  testFindings([
    ['for objects', listing('"obj"', objectsIn('obj')), []],
    ['for executables', listing('"bin/**"', 'for Exec_Dir use "bin";'), []],
    ['on the way to that', listing('"obj"', objectsIn('obj/debug')), []],
    [
      'that is excluded',
      listing('"**"', objectsIn('obj'), 'for Excluded_Source_Dirs use ("obj");'),
      [],
    ],
    ['but not one below', listing('"obj", "obj/gen"', objectsIn('obj')), missing],
    ['nor where a file is', { ...listing('"obj"', objectsIn('obj')), ...empty('obj') }, missing],
    [
      'nor that of a library',
      listing('"lib"', library('app').replace('"lib"', '"lib/a"')),
      missing,
    ],
    [
      'nor for what is built elsewhere',
      listing('"obj"', objectsIn('obj'), 'for Externally_Built use "true";'),
      missing,
    ],
    [
      'in one scenario only',
      listing('"debug"', MODE, 'for Object_Dir use Mode;'),
      at(2, 'warning missing-path'),
    ],
    [
      'may be filled by something else if git ignores it',
      { ...listing('"obj"', objectsIn('obj')), '.gitignore': 'obj/\n' },
      at(2, 'note missing-path'),
    ],
  ]);
});

describe('a line of a list file', () => {
  const listing = (text) => ({
    ...app('for Source_List_File use "files";'),
    ...empty('pack.ads'),
    files: text,
  });
  const refused = at(2, 'warning invalid-value');
  testFindings([
    ['with a space at its end', listing('pack.ads \n'), refused],
    ['with an indented comment', listing('pack.ads\n  -- all\n'), refused],
    ['of spaces alone', listing('pack.ads\n \n'), refused],
    ['in gprbuild', listing(' pack.ads\n'), at(2, 'error invalid-value'), { engine: 'gprbuild' }],
    ['in GPR2', listing('pack.ads\n  -- all\n'), [], { engine: 'gpr2' }],
    ['may be empty or a comment', listing('-- all \r\n\r\npack.ads\r\n'), []],
  ]);
});

describe('names of sources', () => {
  const main = (name) => app(`for Main use ("${name}");`);
  const unknown = (level) => at(2, `${level} gpr/unknown-source`);
  const switches = inPackage('Compiler', 'for Switches ("b.adb") use ("-O3");');
  const lib = (...more) => ({
    'app.gpr': project('library project App', ...more, library('app')),
    ...empty('p-q.ads'),
  });
  testFindings([
    ['a missing main', main('a.adb'), unknown('error')],
    ['a main without its suffix', { ...main('a'), ...empty('a.adb') }, []],
    ['a generated main', { ...main('a.adb'), '.gitignore': 'a.adb\n' }, []],
    ['a main in capitals', { ...main('A.adb'), ...empty('A.adb') }, unknown('warning')],
    [
      'a main of an import',
      {
        'app.gpr': project('with "lib/lib"; project App', 'for Main use ("a.adb");'),
        'lib/lib.gpr': project('project Lib'),
        ...empty('lib/a.adb'),
      },
      [],
    ],
    [
      'a main in an unknown language',
      app('for Languages use ("Rust");', 'for Main use ("a.rs");'),
      [],
    ],
    ['a missing listed file', app('for Source_Files use ("a.ads");'), unknown('error')],
    [
      'a listed file of another language',
      { ...app('for Source_Files use ("a.c");'), ...empty('a.c') },
      unknown('warning'),
    ],
    [
      'a missing excluded file',
      app('for Excluded_Source_Files use ("a.ads");'),
      unknown('warning'),
    ],
    ['a missing interface', lib('for Library_Interface use ("P");'), unknown('error')],
    ['a child unit as interface', lib('for Library_Interface use ("P.Q");'), []],
    [
      'switches for a missing file',
      { ...app(switches), ...empty('a.adb') },
      at(3, 'warning gpr/unused-index'),
    ],
    [
      'switches for a file of another scenario',
      {
        ...app(MODE, 'for Source_Dirs use (Mode);', switches),
        ...empty('debug/a.adb', 'release/b.adb'),
      },
      [],
    ],
  ]);
});

describe('duplicates', () => {
  const twice = empty('a/x.ads', 'b/x.ads');
  const scripts = (driver, ...before) => ({
    ...app(
      'for Source_Dirs use ("**"); for Languages use ("Python");',
      ...before,
      inPackage('Naming', 'for Body_Suffix ("Python") use ".py";'),
      inPackage('Compiler', `for Driver ("Python") use ${driver};`),
    ),
    ...empty('a/__init__.py', 'b/__init__.py'),
  });
  const pair = (folder) => ({
    'app.gpr': project('with "lib"; project App', 'for Source_Dirs use ("a");'),
    'lib.gpr': project('project Lib', `for Source_Dirs use ("${folder}");`),
  });
  testFindings([
    ['under one entry', { ...dirs('"**"'), ...twice }, at(2, 'error gpr/duplicate-source')],
    ['of a language without a compiler', scripts('""'), []],
    ['of one with a compiler', scripts('"cython"'), at(2, 'error gpr/duplicate-source')],
    [
      'of one that has a compiler in another scenario',
      scripts('Driver', MODE, 'Driver := "";', inRelease('Driver := "cython";')),
      at(2, 'warning gpr/duplicate-source'),
    ],
    ['under two entries', { ...dirs('"a", "b"'), ...twice }, []],
    [
      'with one folder excluded',
      { ...app('for Source_Dirs use ("./**");', 'for Excluded_Source_Dirs use ("b");'), ...twice },
      [],
    ],
    ['one file in two projects', { ...pair('a'), ...twice }, at(2, 'error gpr/duplicate-source')],
    ['one unit in two projects', { ...pair('b'), ...twice }, at(2, 'warning gpr/duplicate-source')],
    ['spec and body in two projects', { ...pair('b'), ...empty('a/x.ads', 'b/x.adb') }, []],
  ]);
});

describe('naming', () => {
  const naming = (...declarations) => app(inPackage('Naming', ...declarations));
  testFindings([
    [
      'clashing suffixes',
      naming('for Body_Suffix ("Ada") use ".ads";'),
      at(3, 'error invalid-value'),
    ],
    ['a suffix of an unused language', naming('for Body_Suffix ("C") use ".ads";'), []],
    ['a wrong casing', naming('for Casing use "camel";'), at(3, 'error invalid-value')],
    ['a letter for the dot', naming('for Dot_Replacement use "x";'), at(3, 'error invalid-value')],
    ['two underscores for the dot', naming('for Dot_Replacement use "__";'), []],
  ]);

  test('decides which files are sources', async () => {
    const files = {
      ...app(
        'for Languages use ("Ada", "C");',
        inPackage(
          'Naming',
          'for Specification_Suffix ("Ada") use "_s.ada";',
          'for Body ("Os") use "os__unix.adb";',
        ),
      ),
      ...empty('a_s.ada', 'a.ads', 'os.adb', 'os__unix.adb', 'os__win.adb', 'c.c', 'c.cpp'),
    };
    expect(valuesOf(await explainIn(files, 'app'), 'sources')).toEqual([
      'a_s.ada',
      'c.c',
      'os__unix.adb',
    ]);
  });
});
