import { describe } from 'vitest';
import {
  app,
  at,
  empty,
  inPackage,
  inPart,
  library,
  part,
  project,
  testFaults,
  testFindings,
  UNKNOWN,
} from './support.js';

describe('object files', () => {
  const mixed = (files, ...more) => ({
    ...app('for Languages use ("Ada", "C");', ...more),
    ...empty(...files),
  });
  const pair = ['crc.ads', 'crc.c'];
  const clash = at(1, 'warning gpr/same-object-name');
  const compiler = (declaration) => inPackage('Compiler', declaration);
  testFindings([
    ['a spec and a C file', mixed(pair), clash],
    ['a unit with two files', mixed([...pair, 'crc.adb']), clash],
    ['a header', mixed(['crc.ads', 'crc.h', 'other.c']), []],
    ['perhaps a subunit', mixed(['crc.ads', 'crc-sum.adb', 'crc-sum.c']), []],
    ['another suffix', mixed(pair, compiler('for Object_File_Suffix ("C") use ".c.o";')), []],
    ['no compiler', mixed(pair, compiler('for Driver ("C") use "";')), []],
    ['no objects', mixed(pair, 'for Object_Generated ("C") use "false";'), []],
    [
      'with a file of the base',
      {
        ...part('project Base'),
        ...part('project Work extends "base"', 'for Languages use ("Ada", "C");'),
        ...empty('work/base.c'),
      },
      inPart('work', 1, 'warning gpr/same-object-name'),
    ],
    [
      'both in the base',
      {
        ...part('project Base', 'for Languages use ("Ada", "C");'),
        ...part('project Work extends "base"'),
        ...empty('base/base.c'),
      },
      inPart('base', 1, 'warning gpr/same-object-name'),
    ],
  ]);
});

describe('configuration pragmas', () => {
  const local = (path) => inPackage('Compiler', `for Local_Configuration_Pragmas use ${path};`);
  const global = inPackage('Builder', 'for Global_Configuration_Pragmas use "gnat.adc";');
  const missing = inPart('a', 3, 'error missing-path');
  const renaming = {
    ...part('abstract project Rules', local('"gnat.adc"')),
    ...part('with "rules"; project A', 'package Compiler renames Rules.Compiler;'),
  };
  testFindings([
    ['local', part('project A', local('"gnat.adc"')), missing],
    ['global', part('project A', global), missing],
    ['present', { ...part('project A', global), ...empty('a/gnat.adc') }, []],
    ['generated', { ...part('project A', global), ...empty('a/gnat.adc.in') }, []],
    ['none', part('project A', local('""')), []],
    ['a placeholder', part('project A', local('"@ADC@"')), []],
    ['on another drive', part('project A', local('"C:/gnat.adc"')), []],
    ['not compiled', part('project A', global, 'for Externally_Built use "true";'), []],
    ['no Ada', { ...part('project A', global, 'for Languages use ("C");'), 'a/a.c': '' }, []],
    ['beside the declaration', { ...renaming, ...empty('rules/gnat.adc') }, []],
    [
      'beside the renaming',
      { ...renaming, ...empty('a/gnat.adc') },
      inPart('rules', 3, 'error missing-path'),
    ],
  ]);
  testFaults([['unknown', part('project A', UNKNOWN, local('U')), []]]);
});

describe('what gprbuild alone asks of the imports of a library', () => {
  const top = (kind, ...more) =>
    part('with "mid"; library project Top', library('top', kind), ...more);
  const lib = (head, name, kind) => part(head, library(name, kind));
  const mid = (kind) => lib('with "dep"; library project Mid', 'mid', kind);
  const dep = (kind) => lib('library project Dep', 'dep', kind);
  const hub = part('with "dep"; abstract project Mid');
  const staticMid = lib('library project Mid', 'mid', 'static');
  const encapsulated =
    'for Library_Standalone use "encapsulated"; for Library_Interface use ("Top");';
  const refused = inPart('top', 1, 'warning gpr/library-import');
  testFindings([
    ['static-pic importing static', { ...top('static-pic'), ...staticMid }, refused],
    ['under GPR2', { ...top('static-pic'), ...staticMid }, [], { engine: 'gpr2' }],
    [
      'externally built',
      { ...top('dynamic', 'for Externally_Built use "true";'), ...staticMid },
      refused,
    ],
    ['static behind an abstract project', { ...top('dynamic'), ...hub, ...dep('static') }, refused],
    ['shared behind it', { ...top('dynamic'), ...hub, ...dep('dynamic') }, []],
    [
      'static behind a base',
      { ...lib('library project Top extends "mid"', 'top', 'dynamic'), ...hub, ...dep('static') },
      refused,
    ],
    [
      'static behind a shared library, whose fault it is',
      { ...top('dynamic'), ...mid('dynamic'), ...dep('static') },
      inPart('mid', 1, 'error gpr/library-import'),
    ],
    [
      'shared behind the import of an encapsulated one',
      { ...top('dynamic', encapsulated), ...mid('static'), ...dep('dynamic') },
      refused,
    ],
  ]);
});

describe('libraries with interfaces', () => {
  const plain = (name, ...more) =>
    part('library project A', library(name), 'for Object_Dir use "obj";', ...more);
  const standalone = (name, ...more) => plain(name, ...more, 'for Library_Interface use ("A");');
  const symbols = 'for Library_Symbol_File use "a.sym";';
  const copies = (folder) => `for Library_Src_Dir use "${folder}";`;
  testFindings([
    ['a name with a dash', standalone('a-b'), inPart('a', 2, 'warning invalid-value')],
    ['a name with an underscore', standalone('a_b2'), []],
    ['a dash without interfaces', plain('a-b'), []],
    ['no symbol file', standalone('a', symbols), inPart('a', 4, 'warning missing-path')],
    ['no symbol file and no interfaces', plain('a', symbols), []],
    [
      'an unknown symbol policy',
      standalone('a', 'for Library_Symbol_Policy use "default";'),
      inPart('a', 4, 'warning invalid-value'),
    ],
    [
      'copies in the sources',
      standalone('a', copies('.')),
      inPart('a', 4, 'warning gpr/library-dir'),
    ],
    [
      'copies in the objects',
      standalone('a', copies('obj')),
      inPart('a', 4, 'warning gpr/library-dir'),
    ],
    ['copies in the library', standalone('a', copies('lib')), []],
    ['no copies', standalone('a', copies('')), []],
    ['copies without interfaces', plain('a', copies('.')), []],
  ]);
});

describe('library folders', () => {
  const into = (folder) => `for Library_Name use "a"; for Library_Dir use "${folder}";`;
  const nested = (folder) => ({
    ...part('aggregate library project A', into(folder), 'for Project_Files use ("../b/b.gpr");'),
    ...part('aggregate library project B', library('b'), 'for Project_Files use ("../c/c.gpr");'),
    ...part('project C', 'for Object_Dir use "obj";'),
  });
  const clash = inPart('a', 2, 'warning gpr/library-dir');
  testFindings([
    [
      'the sources of an import',
      { ...part('with "b"; library project A', into('../b')), ...part('project B') },
      clash,
    ],
    [
      'the sources of an importer',
      { ...part('library project A', into('../b')), ...part('with "a"; project B') },
      [],
    ],
    ['the objects of a nested member', nested('../c/obj'), clash],
    ['beside them', nested('../c/lib'), []],
  ]);
});

describe('mains', () => {
  const MAIN = 'for Main use ("run.adb");';
  const front = { ...part('with "dep"; project A', MAIN), ...empty('dep/run.adb') };
  const base = { ...part('project Base', MAIN), ...empty('base/run.adb') };
  const slim = (...more) =>
    part('project A extends "base"', 'for Excluded_Source_Files use ("run.adb");', ...more);
  const refused = inPart('a', 2, 'warning gpr/unknown-source');
  const withFolder = (...more) => ({
    ...part('project A', MAIN, ...more),
    ...empty('a/run.adb', 'a/run/notes'),
  });
  const inSrc = (main) => ({
    ...part('project A', `for Main use ("${main}");`, 'for Source_Dirs use ("src");'),
    ...empty('a/src/run.adb'),
  });
  const builder = (declaration) => inPackage('Builder', declaration);
  const two = (name) => ({
    ...app('for Main use ("a.adb", "b.adb");', builder(`for Executable ("b") use "${name}";`)),
    ...empty('a.adb', 'b.adb'),
  });
  testFindings([
    ['in a library', { ...front, ...part('library project Dep', library('dep')) }, refused],
    ['in a plain import', { ...front, ...part('project Dep') }, []],
    ['with the wrong folder', inSrc('old/run.adb'), refused],
    ['with its folder', inSrc('./src/run.adb'), []],
    ['with its folder, from above the workspace', inSrc('repo/a/src/run.adb'), []],
    ['with a detour', inSrc('old/../src/run.adb'), []],
    ['inherited and excluded', { ...base, ...slim() }, refused],
    [
      'excluded with another main',
      { ...base, ...slim('for Main use ("a.adb");'), 'a/a.adb': '' },
      [],
    ],
    ['named like a folder', withFolder(), inPart('a', 2, 'warning gpr/executable-clash')],
    ['linked elsewhere', withFolder('for Exec_Dir use "bin";'), []],
    ['renamed', withFolder(builder('for Executable ("run.adb") use "go";')), []],
    ['with a suffix', withFolder(builder('for Executable_Suffix use ".elf";')), []],
    ['on Windows', withFolder(), [], { os: 'windows' }],
    ['two with one name', two('a'), at(4, 'warning gpr/executable-clash')],
    ['two with two names', two('c'), []],
  ]);
});

describe('naming exceptions', () => {
  const naming = (unit) => inPackage('Naming', `for Spec ("${unit}") use "x.ada";`);
  const EXCLUDED = 'for Excluded_Source_Files use ("x.ada");';
  const named = (...more) => ({ ...app(...more), ...empty('x.ada', 'p.ads') });
  testFindings([
    ['a unit spelt like a file', named(naming('p-q')), at(3, 'warning invalid-value')],
    ['a child unit', named(naming('P.Q_2')), []],
    ['an excluded one', named(EXCLUDED, naming('Q')), at(2, 'warning invalid-value')],
    [
      'one that an heir excludes',
      { ...named(naming('Q')), 'w/w.gpr': project('project W extends "../app.gpr"', EXCLUDED) },
      [],
    ],
  ]);
});
