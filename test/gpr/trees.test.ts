import { describe, expect, test } from 'vitest';
import { findingsIn } from '../support/workspace.js';
import { app, at, empty, inPackage, library, part, project, testFindings } from './support.js';

const importing = (path) => ({ 'app.gpr': project(`with "${path}"; project App`) });

describe('imports', () => {
  const note = at(1, 'note unresolved-import');
  testFindings([
    ['a missing path', importing('lib/lib.gpr'), at(1, 'error unresolved-import')],
    ['a bare name', importing('xmlada'), note],
    ['a generated configuration', importing('config/app_config.gpr'), note],
    ['a template', { ...importing('./paths.gpr'), ...empty('paths.gpr.in') }, note],
    ['an absolute path', importing('/opt/lib.gpr'), note],
    [
      'on the project path',
      { ...importing('lib'), ...part('project Lib') },
      [],
      { projectPath: ['lib'] },
    ],
    [
      'a path from the top folder',
      { ...part('project Lib'), 't/t.gpr': project('with "lib/lib"; project T') },
      ['t/t.gpr:1 warning unresolved-import'],
    ],
    [
      'a bare name in the top folder',
      { ...app(), 't/t.gpr': project('with "app"; project T') },
      ['t/t.gpr:1 note unresolved-import'],
    ],
    [
      'one note for two importers',
      { ...importing('xmlada'), 'b.gpr': project('with "xmlada.gpr"; project B') },
      note,
    ],
    [
      'a cycle',
      { ...part('with "b"; project A'), ...part('with "a"; project B') },
      ['b/b.gpr:1 error import-cycle'],
    ],
    [
      'a limited cycle',
      { ...part('with "b"; project A'), ...part('limited with "a"; project B') },
      [],
    ],
    [
      'a cycle of bases',
      { ...part('project A extends "b"'), ...part('project B extends "a"') },
      ['b/b.gpr:1 error inheritance-cycle'],
    ],
    [
      'a missing base',
      { 'app.gpr': project('project App extends "x/y"') },
      at(1, 'error unknown-parent'),
    ],
    [
      'a child without its parent',
      { 'a-b.gpr': project('project A.B') },
      ['a-b.gpr:1 warning gpr/child-without-parent'],
    ],
    [
      'a child that extends it',
      { 'a.gpr': project('abstract project A'), 'a-b.gpr': project('project A.B extends "a"') },
      [],
    ],
    [
      'a file of another name',
      { 'app.gpr': project('project Other') },
      at(1, 'warning gpr/file-name'),
    ],
    ['a file in capitals', { 'APP.gpr': project('project App') }, []],
  ]);
});

describe('extension', () => {
  const parts = {
    ...part('project A'),
    ...part('project A2 extends "a"'),
    ...part('with "a"; project B'),
  };
  const indirect = { ...parts, ...part('with "a2", "b"; project Top') };
  const cycle = { ...parts, ...part('limited with "b"; project A') };
  testFindings([
    ['a base in a cycle of limited imports', cycle, []],
    [
      'which is first entered elsewhere',
      { ...cycle, ...part('with "b", "a2"; project Top') },
      ['a2/a2.gpr:1 error gpr/imports-extended-project'],
    ],
    ['or only later', { ...cycle, ...part('with "a2", "b"; project Top') }, []],
    [
      'reaching a base and its extension',
      indirect,
      ['top/top.gpr:1 error gpr/imports-extended-project'],
    ],
    [
      'the same, below the root',
      { ...indirect, ...importing('top/top.gpr') },
      ['top/top.gpr:1 error gpr/imports-extended-project'],
    ],
    ['in separate trees', parts, []],
    ['through a bridge', { ...parts, ...part('with "a2"; project Top extends "b"') }, []],
    [
      'under extends all',
      {
        ...parts,
        ...part('with "b"; project C'),
        ...part('with "a2"; project Top extends all "c"'),
      },
      [],
    ],
    [
      'twice',
      { ...parts, ...part('project A3 extends "a"'), ...part('with "a2", "a3"; project Top') },
      ['a3/a3.gpr:1 error gpr/extended-twice'],
    ],
    [
      'twice, of an abstract base',
      {
        ...part('abstract project A'),
        ...part('project A2 extends "a"'),
        ...part('with "a2"; project Top extends "a"'),
      },
      [],
    ],
    [
      'by an abstract project',
      { ...part('project A'), ...part('abstract project B extends "a"') },
      ['b/b.gpr:1 warning gpr/invalid-extension'],
    ],
    [
      'into the same object folder',
      { ...part('project A'), ...part('project B extends "a"', 'for Object_Dir use "../a";') },
      ['b/b.gpr:1 warning gpr/shared-object-dir'],
    ],
    [
      'of a base without languages, in its folder',
      {
        'a.gpr': project('project A', 'for Languages use ();'),
        'b.gpr': project('project B extends "a"', 'for Languages use ("Ada");'),
        ...empty('b.ads'),
      },
      [],
    ],
  ]);

  test('the finding shows both ways, and the bridge', async () => {
    const [{ message, remedy }] = await findingsIn(indirect);
    expect(message).toContain('(Top imports B, which imports A)');
    expect(message).toContain('(Top imports A2, which extends A)');
    expect(remedy).toContain('project B_Ext extends "b.gpr" is end B_Ext;');
  });
});

describe('inheritance', () => {
  const heir = (ofBase, ...own) => ({
    ...part('abstract project A', ofBase),
    ...part('project B extends "a"', ...own),
  });
  const lost = ['b/b.gpr:1 warning invalid-inherited-element'];
  const options = inPackage('Linker', 'for Linker_Options use ("-lz");');
  const switches = inPackage('Compiler', 'for Default_Switches ("Ada") use ("-g");');
  const shared = part('library project A', library('a', 'dynamic'));
  testFindings([
    ["an abstract base's object folder", heir('for Object_Dir use "o";'), lost],
    ['declared again', heir('for Object_Dir use "o";', `for Object_Dir use A'Object_Dir;`), []],
    [
      "a standard base's",
      { ...part('project A', 'for Object_Dir use "o";'), ...part('project B extends "a"') },
      [],
    ],
    ["an abstract base's linker options", heir(options), lost],
    ['renamed', heir(options, 'package Linker renames A.Linker;'), []],
    ['under GPR2', heir(options), [], { engine: 'gpr2' }],
    [
      'the kind of a library',
      { ...shared, ...part('project B extends "a"', 'for Library_Dir use "lib";') },
      lost,
    ],
    [
      'the folder of a library',
      { ...part('library project A', library('a')), ...part('project B extends "a"') },
      ['b/b.gpr:1 warning gpr/missing-attribute'],
    ],
    [
      'a replaced package',
      heir(switches, inPackage('Compiler')),
      ['b/b.gpr:2 warning gpr/package-replaces-base'],
    ],
    ['replaced in full', heir(switches, inPackage('Compiler', 'for Switches ("ada") use ();')), []],
    ['extended', heir(switches, 'package Compiler extends A.Compiler is end Compiler;'), []],
    [
      'appending to what it replaces',
      heir(
        switches,
        inPackage(
          'Compiler',
          `for Default_Switches ("Ada") use Compiler'Default_Switches ("Ada");`,
        ),
      ),
      ['b/b.gpr:3 warning recursive-variable'],
    ],
  ]);
});

describe('libraries', () => {
  const top = (kind, ...more) =>
    part('with "dep"; library project Top', library('top', kind), ...more);
  const dep = (kind) => part('library project Dep', library('dep', kind));
  const refused = ['top/top.gpr:1 error gpr/library-import'];
  const lib = (kind, ...more) => part('library project A', library('a', kind), ...more);
  const encapsulated =
    'for Library_Standalone use "encapsulated"; for Library_Interface use ("Top");';
  const heir = (folder) => ({
    ...lib('static'),
    ...part('project B extends "a"', `for Library_Dir use "${folder}";`),
  });
  testFindings([
    ['an extension with an empty Library_Dir is none', heir(''), []],
    ['one that names its own folder is', heir('.'), ['b/b.gpr:2 error gpr/library-dir']],
    ['shared importing static', { ...top('dynamic'), ...dep('static') }, refused],
    ['shared importing static-pic', { ...top('dynamic'), ...dep('static-pic') }, []],
    ['shared importing sources', { ...top('dynamic'), ...part('project Dep') }, refused],
    ['shared importing settings', { ...top('dynamic'), ...part('abstract project Dep') }, []],
    ['encapsulated importing static', { ...top('dynamic', encapsulated), ...dep('static') }, []],
    [
      'encapsulated importing shared',
      { ...top('dynamic', encapsulated), ...dep('dynamic') },
      refused,
    ],
    [
      'two of one name',
      { ...top('static'), ...part('library project Dep', library('top')) },
      ['top/top.gpr:2 error duplicate-definition'],
    ],
    [
      'without name and folder',
      part('library project A'),
      ['a/a.gpr:1 error gpr/missing-attribute'],
    ],
    [
      'with a misspelt name',
      part('library project A', 'for Libary_Name use "a"; for Library_Dir use "l";'),
      ['a/a.gpr:2 error unknown-element'],
    ],
    [
      'in the object folder',
      lib('static', 'for Object_Dir use "./lib/";'),
      ['a/a.gpr:2 error gpr/library-dir'],
    ],
    ['beside it', lib('static', 'for Object_Dir use "lib/obj";'), []],
    [
      'with a main',
      lib('static', 'for Main use ("a.adb");'),
      ['a/a.gpr:3 warning gpr/not-allowed-in-kind'],
    ],
    [
      'without sources',
      lib('static', 'for Source_Files use ();'),
      ['a/a.gpr:1 error gpr/not-allowed-in-kind'],
    ],
    [
      'options for an archive',
      lib('static', 'for Library_Options use ("-lz");'),
      ['a/a.gpr:3 warning gpr/ignored-setting'],
    ],
    ['objects for an archive', lib('static', 'for Library_Options use ("z.o");'), []],
    ['options for a shared one', lib('dynamic', 'for Library_Options use ("-lz");'), []],
  ]);
});

describe('aggregates and abstract projects', () => {
  const aggregate = (members, ...more) => ({
    'app.gpr': project('aggregate project App', `for Project_Files use (${members});`, ...more),
  });
  const builder = inPackage('Builder', 'for Switches (others) use ("-j4");');
  const languages = part('abstract project A', 'for Languages use ("C");');
  testFindings([
    ['a missing member', aggregate('"a/a.gpr"'), at(2, 'error missing-path')],
    ['a pattern that matches nothing', aggregate('"*/*.gpr"'), at(2, 'error missing-path')],
    [
      'a pattern that also matches itself',
      { ...aggregate('"**/*.gpr"'), ...part('project A') },
      [],
    ],
    [
      'an abstract member',
      { ...aggregate('"a/a.gpr"'), ...part('abstract project A') },
      at(2, 'error gpr/invalid-import'),
    ],
    [
      'an aggregate that holds its own aggregate',
      {
        ...aggregate('"b.gpr"'),
        'b.gpr': project('aggregate project B', 'for Project_Files use ("app.gpr");'),
      },
      at(2, 'error import-cycle'),
    ],
    [
      'being imported',
      { ...aggregate(''), 'b.gpr': project('with "app"; project B') },
      ['b.gpr:1 error gpr/invalid-import'],
    ],
    [
      'source attributes',
      aggregate('', 'for Source_Dirs use ("x");'),
      at(3, 'warning gpr/not-allowed-in-kind'),
    ],
    [
      "a member's builder switches",
      { ...aggregate('"a/a.gpr"'), ...part('project A', builder) },
      ['a/a.gpr:3 warning gpr/ignored-setting'],
    ],
    [
      'repeated in the aggregate',
      { ...aggregate('"a/a.gpr"', builder), ...part('project A', builder) },
      [],
    ],
    ['an abstract project with languages', languages, ['a/a.gpr:2 error gpr/not-allowed-in-kind']],
    ['that is extended', { ...languages, ...part('project B extends "a"') }, []],
  ]);
});
