import { describe } from 'vitest';
import {
  app,
  at,
  empty,
  inPackage,
  inPart,
  library,
  MODE,
  part,
  project,
  testFaults,
  testFindings,
  UNKNOWN,
} from './support.js';

const lib = (name, kind, ...more) =>
  part(`library project ${name}`, library(name.toLowerCase(), kind), ...more);
const UNKNOWN_KIND =
  'for Library_Name use "u"; for Library_Dir use "lib"; for Library_Kind use external ("U");';
const PREBUILT = 'for Externally_Built use "true";';
const GPR2 = { engine: 'gpr2' };
const GPRBUILD = { engine: 'gprbuild' };

describe('what a shared library imports', () => {
  const top = (...more) =>
    part('with "dep"; library project Top', library('top', 'relocatable'), ...more);
  const dep = lib('Dep', 'static');
  const byGprbuild = inPart('top', 1, 'warning gpr/library-import');
  const refused = inPart('top', 1, 'error gpr/library-import');
  testFaults([
    ['externally built', { ...top(PREBUILT), ...dep }, byGprbuild],
    [
      'perhaps externally built',
      { ...top('for Externally_Built use external ("U");'), ...dep },
      byGprbuild,
    ],
    ['not externally built', { ...top('for Externally_Built use "False";'), ...dep }, refused],
    ['perhaps encapsulated', { ...top('for Library_Standalone use external ("U");'), ...dep }, []],
    [
      'static by default',
      { ...top(), ...part('project Dep', 'for Library_Name use "d"; for Library_Dir use "l";') },
      refused,
    ],
    ['of an unknown kind', { ...top(), ...part('library project Dep', UNKNOWN_KIND) }, []],
    ['shared', { ...top(), ...lib('Dep', 'dynamic') }, []],
    [
      'only headers',
      { ...top(), ...part('project Dep', 'for Languages use ("C");'), ...empty('dep/d.h') },
      [],
    ],
    [
      'perhaps a library by its base',
      {
        ...top(),
        ...part(
          'project Dep extends "runtime.gpr"',
          'for Languages use ("Ada");',
          inPackage('Naming'),
        ),
      },
      [],
    ],
    [
      'its own member',
      {
        'app.gpr': project(
          'with "dep/dep"; aggregate library project App',
          library('app', 'dynamic'),
          'for Project_Files use ("dep/dep.gpr");',
        ),
        ...dep,
      },
      [],
    ],
    [
      'redirected to an extension',
      {
        ...top(),
        ...dep,
        ...part(
          'library project Dep2 extends "dep"',
          library('dep2', 'static-pic'),
          'for Library_Standalone use "no";',
        ),
        ...part('with "dep2"; library project Top2 extends "top"', library('top2', 'dynamic')),
      },
      [],
    ],
  ]);
});

describe('attributes of a library', () => {
  const invalid = (level) => inPart('a', 3, `${level} invalid-value`);
  const interfaces = 'for Library_Interface use ("A");';
  const standalone = (choice) => `for Library_Standalone use "${choice}";`;
  const options = 'for Library_Options use ("-lz");';
  const overMissingBase = (...more) => part('library project A extends "runtime.gpr"', ...more);
  const inSources = part(
    'library project A',
    'for Library_Name use "a"; for Library_Dir use "."; for Object_Dir use "o";',
  );
  testFaults([
    ['a wrong kind', lib('A', 'shared'), inPart('a', 2, 'error invalid-value')],
    [
      'the same in no library',
      part('project A', 'for Library_Kind use "shared"; for Library_Name use "a";'),
      [],
    ],
    ['a wrong Library_Standalone', lib('A', 'static', standalone('yes')), invalid('error')],
    ['standalone without interfaces', lib('A', 'static', standalone('standard')), invalid('error')],
    [
      'or with an empty list',
      lib('A', 'dynamic', standalone('encapsulated'), 'for Library_Interface use ();'),
      invalid('error'),
    ],
    [
      'standalone with Interfaces',
      lib('A', 'static', standalone('standard'), 'for Interfaces use ("a.ads");'),
      [],
    ],
    ['standalone over a missing base', overMissingBase(library('a'), standalone('standard')), []],
    [
      'not standalone with an interface',
      lib('A', 'static', standalone('no'), interfaces),
      invalid('error'),
    ],
    ['not standalone', lib('A', 'static', standalone('no')), []],
    [
      'a wrong Library_Auto_Init',
      lib('A', 'static', 'for Library_Auto_Init use "on";', interfaces),
      invalid('error'),
    ],
    [
      'the same without interfaces',
      lib('A', 'static', 'for Library_Auto_Init use "on";'),
      invalid('warning'),
    ],
    ['options of a standalone archive', lib('A', 'static', options, interfaces), []],
    ['options of a prebuilt archive', lib('A', 'static', options, PREBUILT), []],
    [
      'options of a static-pic archive',
      lib('A', 'static-pic', options),
      inPart('a', 3, 'warning gpr/ignored-setting'),
    ],
    ['options over a missing base', overMissingBase(library('a'), options), []],
    ['no name over a missing base', overMissingBase(), []],
    [
      'no name in an extension',
      {
        ...part('project B'),
        ...part('library project A extends "b"', 'for Library_Dir use "l";'),
      },
      inPart('a', 1, 'warning gpr/missing-attribute'),
    ],
    [
      'the folder of a base that is no library',
      {
        ...part('abstract project B', 'for Library_Dir use "l";'),
        ...part('library project A extends "b"', 'for Library_Name use "a";'),
      },
      inPart('a', 1, 'warning gpr/missing-attribute'),
      GPRBUILD,
    ],
    [
      'prebuilt in the object folder',
      lib('A', 'static', 'for Object_Dir use "lib";', PREBUILT),
      [],
    ],
    ['prebuilt without sources', lib('A', 'static', 'for Source_Files use ();', PREBUILT), []],
    [
      'ALI files in the object folder',
      lib('A', 'static', 'for Library_ALI_Dir use ".";'),
      inPart('a', 3, 'error gpr/library-dir'),
    ],
    ['in a source folder', inSources, inPart('a', 2, 'warning gpr/library-dir')],
    [
      'two unknown folders',
      part(
        'library project A',
        UNKNOWN,
        'for Library_Name use "a"; for Library_Dir use U; for Object_Dir use U;',
      ),
      [],
    ],
    ['a folder but no library', part('project A', 'for Library_Dir use ".";'), []],
    ['no mains', lib('A', 'static', 'for Main use ();'), []],
    [
      'two of an unknown name',
      {
        ...part(
          'with "b"; library project A',
          'for Library_Name use external ("U"); for Library_Dir use "l";',
        ),
        ...part(
          'library project B',
          'for Library_Name use external ("U"); for Library_Dir use "l";',
        ),
      },
      [],
    ],
    [
      'the name of a project that is no library',
      {
        ...part('with "b"; library project A', library('x')),
        ...part('project B', 'for Library_Name use "x";'),
      },
      [],
    ],
    [
      'the name of its base',
      { ...part('library project A extends "b"', library('b')), ...lib('B', 'static') },
      [],
    ],
    [
      'a name that two inherit',
      {
        ...part('abstract project C', 'for Library_Name use "c";'),
        ...part('with "b"; project A extends "c"', 'for Library_Dir use "l";'),
        ...part('project B extends "c"', 'for Library_Dir use "l";'),
      },
      [],
    ],
  ]);
});

describe('qualifiers', () => {
  const refused = (line) => inPart('a', line, 'error gpr/not-allowed-in-kind');
  const invalid = inPart('b', 1, 'warning gpr/invalid-extension');
  const sharedHeir = (...more) =>
    part('library project B extends "a"', library('b', 'dynamic'), ...more);
  testFaults([
    ['an abstract library', part('abstract project A', library('a')), refused(1)],
    ['a standard library', part('standard project A', library('a')), refused(1)],
    [
      'a standard project without sources',
      part('standard project A', 'for Languages use ();'),
      refused(1),
    ],
    [
      'an extension without sources of its own',
      {
        ...lib('A', 'static'),
        ...part('library project B extends "a"', library('b'), 'for Source_Dirs use ();'),
      },
      [],
    ],
    [
      'abstract, with one empty list',
      part('abstract project A', 'for Languages use ("C"); for Source_Dirs use ();'),
      [],
    ],
    [
      'abstract, with an unknown list',
      part('abstract project A', 'for Source_Dirs use (external ("U"));'),
      [],
    ],
    [
      'abstract, with the empty languages of a base',
      {
        ...part('abstract project B', 'for Languages use ();'),
        ...part('abstract project A extends "b"', 'for Source_Dirs use ("x");'),
      },
      [],
    ],
    [
      'members of a plain project',
      part('project A', 'for Project_Files use ();'),
      inPart('a', 2, 'warning gpr/not-allowed-in-kind'),
    ],
    [
      "that name in another tool's package",
      part('project A', inPackage('Ide', 'for Project_Files use ();')),
      [],
    ],
    [
      'a configuration project',
      { 'app.gpr': project('configuration project Default', 'for Source_Dirs use ("gone");') },
      [],
    ],
    [
      'standard, extending a library',
      { ...lib('A', 'static'), ...part('standard project B extends "a"') },
      invalid,
    ],
    [
      'static-pic, extending static',
      {
        ...lib('A', 'static'),
        ...part('library project B extends "a"', library('b', 'static-pic')),
      },
      invalid,
    ],
    ['shared, extending sources', { ...part('project A'), ...sharedHeir() }, invalid],
    ['shared, extending settings', { ...part('abstract project A'), ...sharedHeir() }, []],
    ['shared, extending static', { ...lib('A', 'static'), ...sharedHeir() }, invalid],
    ['shared, extending static-pic', { ...lib('A', 'static-pic'), ...sharedHeir() }, []],
    [
      'standalone, extending static',
      { ...lib('A', 'static'), ...sharedHeir('for Library_Standalone use "no";') },
      [],
    ],
  ]);
});

describe('aggregates', () => {
  const headed = (head, ...more) => ({
    'app.gpr': project(head, 'for Project_Files use ("a/a.gpr");', ...more),
  });
  const aggregate = (...more) => headed('aggregate project App', ...more);
  const bundle = (folder, ...more) =>
    headed(
      'aggregate library project App',
      `for Library_Name use "app"; for Library_Dir use "${folder}";`,
      ...more,
    );
  const byMode = {
    ...part('project A', MODE, 'for Source_Dirs use (Mode);'),
    ...empty('a/release/r.ads'),
  };
  const main = { main: 'app.gpr' };
  const fixing = aggregate('for External ("MODE") use "release";');
  const builder = (code) => inPackage('Builder', code);
  const jobs = builder('for Switches (others) use ("-j4");');
  testFindings([
    ['an external that it fixes has no other scenario', { ...fixing, ...byMode }, [], {}, main],
    [
      'one that it leaves open has',
      { ...aggregate(), ...byMode },
      inPart('a', 3, 'warning missing-path'),
      { externals: { MODE: 'release' } },
      main,
    ],
    [
      "the user's externals come first",
      { ...fixing, ...byMode },
      inPart('a', 3, 'error missing-path'),
      { externals: { MODE: 'debug' } },
      main,
    ],
    [
      'its project path',
      {
        ...aggregate('for Project_Path use ("b");'),
        'a/a.gpr': project('with "b"; project A'),
        ...part('project B'),
      },
      [],
      {},
      main,
    ],
  ]);
  testFaults([
    [
      'without members',
      { 'app.gpr': project('aggregate project App') },
      at(1, 'error gpr/missing-attribute'),
    ],
    ['a member in a submodule', { ...aggregate(), '.gitmodules': 'path = a\n' }, []],
    [
      'a pattern in an empty folder',
      {
        'app.gpr': project('aggregate project App', 'for Project_Files use ("a/*");'),
        ...empty('a/.keep'),
      },
      [],
    ],
    [
      'a pattern takes only project files',
      {
        'app.gpr': project('aggregate project App', 'for Project_Files use ("a/*");'),
        ...part('project A'),
      },
      [],
    ],
    [
      'a member that two nested ones share',
      {
        'app.gpr': project('aggregate project App', 'for Project_Files use ("a/a.gpr", "b.gpr");'),
        'b.gpr': project('aggregate project B', 'for Project_Files use ("a/a.gpr");'),
        ...part('project A'),
      },
      [],
    ],
    [
      'importing sources',
      { ...headed('with "a/a"; aggregate project App'), ...part('project A') },
      at(1, 'error gpr/invalid-import'),
    ],
    [
      'importing a project without any',
      {
        ...headed('with "b/b"; aggregate project App'),
        ...part('project A'),
        ...part('project B', 'for Source_Dirs use ();'),
      },
      at(1, 'warning gpr/invalid-import'),
    ],
    [
      'importing an abstract project',
      {
        ...headed('with "b/b"; aggregate project App'),
        ...part('project A'),
        ...part('abstract project B'),
      },
      [],
    ],
    [
      'being extended',
      { ...aggregate(), ...part('project A'), 'b.gpr': project('project B extends "app"') },
      ['b.gpr:1 warning gpr/invalid-extension'],
    ],
    [
      'a package, once',
      {
        ...aggregate(inPackage('Compiler', 'for Default_Switches ("C") use ();')),
        ...part('project A'),
      },
      at(3, 'warning gpr/not-allowed-in-kind'),
    ],
    [
      'an inherited package',
      {
        ...headed('aggregate project App extends "b/b"'),
        ...part('project A'),
        ...part('abstract project B', inPackage('Binder', 'for Switches ("Ada") use ("-E");')),
      },
      at(1, 'warning invalid-inherited-element'),
    ],
    [
      'an inherited empty package',
      {
        ...headed('aggregate project App extends "b/b"'),
        ...part('project A'),
        ...part('abstract project B', 'for Object_Dir use "o";', inPackage('Binder')),
      },
      [],
    ],
    [
      'a prebuilt member',
      { ...aggregate(), ...part('project A', PREBUILT) },
      at(2, 'warning gpr/invalid-import'),
    ],
    [
      'the same in a library',
      { ...bundle('lib'), ...part('project A', PREBUILT) },
      at(2, 'error gpr/invalid-import'),
    ],
    ['a library in its own folder', { ...bundle('.'), ...part('project A') }, []],
    [
      'a library in its object folder',
      { ...bundle('o', 'for Object_Dir use "o";'), ...part('project A') },
      at(3, 'error gpr/library-dir'),
    ],
    [
      "a library in a member's object folder",
      { ...bundle('a'), ...part('project A') },
      at(3, 'error gpr/library-dir'),
    ],
    [
      "a library in a member's library folder",
      { ...bundle('a/lib'), ...lib('A', 'static') },
      at(3, 'warning gpr/library-dir'),
    ],
    ['the same for GPR2', { ...bundle('a/lib'), ...lib('A', 'static') }, [], GPR2],
    [
      'a member of its own name',
      {
        'app.gpr': project(
          'aggregate library project App',
          library('x'),
          'for Project_Files use ("app/app.gpr");',
        ),
        ...part('project App'),
      },
      inPart('app', 1, 'warning duplicate-definition'),
    ],
    [
      'unknown builder switches',
      {
        ...aggregate(builder('for Switches (others) use (external ("U"));')),
        ...part('project A', jobs),
      },
      [],
    ],
    [
      "a member's name for its executable",
      { ...aggregate(), ...part('project A', builder('for Executable ("a.adb") use "b";')) },
      [],
    ],
  ]);
});

describe('scenarios', () => {
  const typed = (values, fallback) =>
    `type T is (${values}); M : T := external ("MODE", "${fallback}");`;
  testFaults([
    [
      'a value that is refused is no conflict too',
      {
        ...part('with "b"; project A', typed('"y"', 'y')),
        ...part('project B', typed('"x"', 'x')),
      },
      [
        ...inPart('a', 2, 'warning gpr/external-conflict'),
        ...inPart('b', 2, 'error invalid-value'),
      ],
      { externals: { MODE: 'y' } },
    ],
    [
      'two defaults are each tried everywhere',
      {
        ...part('with "b"; project A', typed('"x", "y"', 'x'), 'for Source_Dirs use (M);'),
        ...part('project B', typed('"x", "y"', 'y')),
        ...empty('a/x/x.ads'),
      },
      inPart('a', 3, 'warning missing-path'),
    ],
    [
      'every value of an external without a default',
      app('type T is ("x"); M : T := external ("MODE");', 'for Source_Dirs use (M);'),
      at(3, 'warning missing-path'),
    ],
    [
      'of two nested externals, the inner is shared',
      {
        ...part(
          'with "b"; project A',
          'type T is ("x"); M : T := external ("OWN", external ("MODE", "x"));',
        ),
        ...part('project B', typed('"x", "y"', 'x')),
      },
      inPart('a', 2, 'warning gpr/external-conflict'),
    ],
  ]);
});
