import { describe, expect, test } from 'vitest';
import { findingsIn } from '../support/workspace.js';
import { empty, inPackage, inPart, library, part, project, testFaults } from './support.js';

const heir = (ofBase, ...own) => ({
  ...part('abstract project A', ofBase),
  ...part('project B extends "a"', ...own),
});
const compiler = (...declarations) => inPackage('Compiler', ...declarations);
const SWITCHES = 'for Switches ("Ada") use ("-g");';
const OPTIONS = inPackage('Linker', 'for Linker_Options use ("-lz");');

describe('what a base does not hand down', () => {
  const lost = inPart('b', 1, 'warning invalid-inherited-element');
  const appending = `for Switches ("Ada") use Compiler'Switches ("Ada") & "-O";`;
  testFaults([
    ['the folder of executables', heir('for Exec_Dir use "bin";'), lost],
    ['the same to a library', heir('for Exec_Dir use "bin";', library('b')), []],
    [
      'to an abstract project',
      {
        ...part('abstract project A', 'for Object_Dir use "o";'),
        ...part('abstract project B extends "a"'),
      },
      [],
    ],
    [
      'past a project with sources',
      {
        ...heir('for Object_Dir use "o";', 'for Object_Dir use "o";'),
        ...part('project C extends "b"'),
      },
      [],
    ],
    [
      'the kind static',
      heir('for Library_Kind use "static";', 'for Library_Name use "b"; for Library_Dir use "l";'),
      [],
    ],
    [
      'an unknown kind',
      heir(
        'for Library_Kind use external ("U");',
        'for Library_Name use "b"; for Library_Dir use "l";',
      ),
      [],
    ],
    ['a kind, to no library', heir('for Library_Kind use "dynamic";'), []],
    ['no linker options', heir(inPackage('Linker', 'for Linker_Options use ();')), []],
    [
      'linker options of a base with sources',
      { ...part('project A', OPTIONS), ...part('project B extends "a"') },
      [],
    ],
    [
      'an empty list in a replaced package',
      heir(compiler('for Switches ("Ada") use ();'), compiler()),
      [],
    ],
    [
      'a package that an unknown one replaces',
      {
        ...part('abstract project A', compiler(SWITCHES)),
        ...part(
          'with "gtkada.gpr"; project B extends "a"',
          'package Compiler renames Gtkada.Compiler;',
        ),
      },
      [],
    ],
    [
      'a read of another index',
      heir(
        compiler(SWITCHES),
        compiler(`for Switches ("C") use Compiler'Switches ("Ada");`, SWITCHES),
      ),
      inPart('b', 3, 'warning gpr/unset-attribute'),
    ],
    [
      'a read into a variable',
      heir(compiler(SWITCHES), compiler(`Old := Compiler'Switches ("Ada");`, SWITCHES)),
      inPart('b', 3, 'warning gpr/unset-attribute'),
    ],
    [
      "a read of the base's",
      heir(compiler(SWITCHES), compiler(appending.replace('use ', 'use A.'))),
      [],
    ],
    ['appending where the base sets nothing', heir(compiler(), compiler(appending)), []],
  ]);

  test('a package that has a parent gets no fix that adds another', async () => {
    const findings = await findingsIn({
      ...part('abstract project A', compiler(SWITCHES)),
      ...part('abstract project C', compiler()),
      ...part('with "c"; project B extends "a"', 'package Compiler renames C.Compiler;'),
    });
    expect(findings.map(({ rule, fix }) => [rule, fix])).toEqual([
      ['gpr/package-replaces-base', undefined],
    ]);
  });
});

describe('a setting of no use to its own project', () => {
  const ignored = inPart('a', 4, 'warning gpr/ignored-setting');
  const withMain = (...more) => ({
    ...part('project A', 'for Main use ("m.adb");', ...more),
    ...empty('a/m.adb'),
  });
  const linking = (code) => part('library project A', library('a'), inPackage('Linker', code));
  const linker = linking(SWITCHES);
  const forFile = (name) => compiler(`for Switches ("${name}") use ("-g");`);
  const forStranger = part('project A', inPackage('Linker', 'for Switches ("x.adb") use ("-s");'));
  const defaults = 'for Default_Switches ("Ada") use ("-O");';
  testFaults([
    ['linker options beside a main', withMain(OPTIONS), ignored],
    ['under GPR2', withMain(OPTIONS), [], { engine: 'gpr2' }],
    ['without a main', part('project A', OPTIONS), []],
    ['of an abstract project', part('abstract project A', 'for Main use ("m.adb");', OPTIONS), []],
    ['for an importer', { ...withMain(OPTIONS), ...part('with "a"; project B') }, []],
    ['for an extension', { ...withMain(OPTIONS), ...part('project B extends "a"') }, []],
    ['linker switches beside a main', withMain(inPackage('Linker', SWITCHES)), []],
    ['linker switches of a library', linker, ignored],
    ['none', linking('for Switches ("Ada") use ();'), []],
    ['linker options of a library', linking('for Linker_Options use ("-lz");'), []],
    [
      'renamed by another',
      { ...forStranger, ...part('with "a"; project B', 'package Linker renames A.Linker;') },
      [],
    ],
    [
      'read by another',
      { ...forStranger, ...part('with "a"; project B', `S := A.Linker'Switches ("x.adb");`) },
      [],
    ],
    [
      'copied by another',
      {
        ...forStranger,
        ...part('with "a"; project B', inPackage('Linker', `for Switches use A.Linker'Switches;`)),
      },
      [],
    ],
    [
      'perhaps used by a broken file',
      { ...forStranger, 'b.gpr': 'with "a/a"; project B is X' },
      ['b.gpr:1 error syntax-error'],
    ],

    [
      'empty defaults',
      part('project A', compiler('for Default_Switches ("Ada") use ();', SWITCHES)),
      [],
    ],
    [
      "defaults in another tool's package",
      part('project A', inPackage('Prove', defaults, SWITCHES)),
      [],
    ],
    [
      'defaults that are taken over',
      heir(compiler(defaults), `package Compiler extends A.Compiler is ${SWITCHES} end Compiler;`),
      [],
    ],
    ['switches for a pattern', part('project A', forFile('x*.adb')), []],
    ['for a file, without any sources', part('abstract project A', forFile('x.adb')), []],
    [
      'for a file of an extension',
      { ...part('project A', forFile('b.ads')), ...part('project B extends "a"') },
      [],
    ],
    [
      'for a file of the project that it renames',
      {
        ...part('project B', forFile('b.ads')),
        ...part('with "b"; project A', 'package Compiler renames B.Compiler;'),
      },
      [],
    ],
    ['for a generated file', { ...part('project A', forFile('x.adb')), '.gitignore': 'x.adb' }, []],
    [
      'for a file of an unknown folder',
      part('project A', 'for Source_Dirs use (".", external ("U"));', forFile('x.adb')),
      [],
    ],
    [
      'for a file that spells no unit',
      { ...part('project A', forFile('X.adb')), ...empty('a/X.adb') },
      [],
    ],
    [
      'for the main of an import',
      {
        ...part(
          'with "b"; project A',
          'for Main use ("m");',
          inPackage('Linker', 'for Switches ("m.adb") use ("-s");'),
        ),
        ...part('project B'),
        ...empty('b/m.adb'),
      },
      [],
    ],
  ]);
});

describe('a tree', () => {
  const sameFolder = (...more) =>
    part('project B extends "a"', 'for Object_Dir use "../a";', ...more);
  const twice = { ...part('project B extends "a"'), ...part('with "b"; project C extends "a"') };
  const namesakes = (second) => ({
    'app.gpr': project(`with "x/lib", "${second}"; abstract project App`),
    'x/lib.gpr': project('abstract project Lib'),
  });
  const sharing = (head, ...more) => ({
    ...part('project A'),
    ...part(head, 'for Source_Dirs use ("../a");', ...more),
  });
  const duplicate = (level) => inPart('b', 2, `${level} gpr/duplicate-source`);
  testFaults([
    [
      'one object folder without Ada sources',
      { ...part('project A'), ...sameFolder('for Languages use ("C");'), ...empty('b/b.c') },
      [],
    ],
    ['that of an abstract base', { ...part('abstract project A'), ...sameFolder() }, []],
    [
      'one that a base without sources names',
      { ...part('project A', 'for Source_Files use (); for Object_Dir use ".";'), ...sameFolder() },
      inPart('b', 1, 'warning gpr/shared-object-dir'),
    ],
    [
      'two unknown object folders',
      {
        ...part('project A', 'for Object_Dir use external ("U");'),
        ...part('project B extends "a"', 'for Object_Dir use external ("U");'),
      },
      [],
    ],
    [
      'a base in C, extended twice',
      { ...part('project A', 'for Languages use ("C");'), ...empty('a/a.c'), ...twice },
      inPart('c', 1, 'warning gpr/extended-twice'),
    ],
    [
      'an abstract base that is imported too',
      { ...heir(''), ...part('with "a", "b"; project C') },
      inPart('c', 1, 'warning gpr/imports-extended-project'),
    ],
    [
      'a base that is imported with limited',
      {
        ...part('project A'),
        ...part('project B extends "a"'),
        ...part('limited with "a"; with "b"; project C'),
      },
      inPart('c', 1, 'error gpr/imports-extended-project'),
    ],
    [
      'an importer that a broken file may extend',
      {
        ...part('project A'),
        ...part('project B extends "a"'),
        ...part('with "a", "b"; project C'),
        'd.gpr': 'project D extends "c/c" is X',
      },
      ['d.gpr:1 error syntax-error'],
    ],
    [
      'two imports of one name',
      { ...namesakes('y/lib'), 'y/lib.gpr': project('abstract project Lib') },
      ['y/lib.gpr:1 warning duplicate-definition'],
    ],
    ['one import twice', namesakes('x/../x/lib.gpr'), []],
    ['a file in two projects', sharing('with "a"; project B'), duplicate('error')],
    [
      'the same beside a missing import',
      sharing('with "a", "gtkada.gpr"; project B'),
      duplicate('warning'),
    ],
    [
      'the same beside an unknown external',
      sharing('with "a"; project B', 'U := external ("U");'),
      duplicate('warning'),
    ],
    ['the same in two trees', sharing('project B'), []],
    ['the same in an extension', sharing('project B extends "a"'), []],
    [
      'the same in an aggregate library',
      {
        ...sharing('project B'),
        'app.gpr': project(
          'aggregate library project App',
          library('app'),
          'for Project_Files use ("*/*.gpr");',
        ),
      },
      duplicate('warning'),
    ],
    ['a child of a missing parent', { 'a-b.gpr': project('with "a"; project A.B') }, []],
    ['a child in a file with a dot', { 'a.b.gpr': project('with "a"; project A.B') }, []],
  ]);
});
