import { describe } from 'vitest';
import {
  app,
  at,
  common,
  empty,
  extending,
  headed,
  importing,
  inPackage,
  inPart,
  inRelease,
  library,
  MODE,
  part,
  project,
  testFaults,
} from './support.js';

describe('a prefix beside a missing import', () => {
  const reading = (head, prefix) => headed(head, `A := ${prefix}.A;`, `B := ${prefix}.B;`);
  testFaults([
    [
      'that no import is like',
      reading('with "sensors"; project App', 'Common'),
      at(2, 'warning unknown-reference'),
    ],
    ['that holds its name', reading('with "league"; project App', 'Matreshka_League'), []],
    ['that is part of its name', reading('with "xml_ada"; project App', 'Xml'), []],
    ['under a missing base', reading('project App extends "runtime"', 'Common'), []],
    [
      'beside a broken one',
      { ...reading('with "x"; project App', 'Common'), 'x.gpr': 'broken' },
      ['x.gpr:1 error syntax-error'],
    ],
    [
      'beside a wrong one',
      reading('with "x/y"; project App', 'Common'),
      at(1, 'error unresolved-import'),
    ],
  ]);
});

describe('a language without sources', () => {
  const lacking = (line) => at(line, 'warning gpr/language-without-sources');
  const both = (...more) => ({
    ...app('for Languages use ("Ada", "C");', ...more),
    ...empty('a.ads'),
  });
  const settings = (...more) => ({
    'lib/lib.gpr': project('project Lib', 'A := "";', ...more),
    ...headed('with "lib/lib"; abstract project App'),
  });
  testFaults([
    ['beside another', both(), lacking(2)],
    ['with a header', { ...both(), ...empty('a.h') }, []],
    ['with ignored sources', { ...both(), '.gitignore': '*.c' }, []],
    ['with a template', { ...both(), ...empty('a.c.in') }, []],
    ['with an unknown folder', both('for Source_Dirs use (".", external ("U"));'), []],
    [
      'with sources in another scenario',
      { ...both(MODE, inRelease('for Source_Dirs use (".", "c");')), ...empty('c/x.c') },
      [],
    ],
    ['in a prebuilt project', both('for Externally_Built use "true";'), []],
    ['in a base', { ...both(), ...part('project B extends "../app.gpr"'), ...empty('b/x.c') }, []],
    [
      'that only an IDE knows',
      { ...app('for Languages use ("Ada", "Python");'), ...empty('a.ads') },
      [],
    ],
    ['after a forgotten Source_Dirs', { ...app(), ...empty('src/a.ads') }, lacking(1)],
    ['above the sources of another project', { ...app(), ...part('project Lib') }, []],
    [
      'with a missing main',
      { ...app('for Main use ("a.adb");'), ...empty('src/a.adb') },
      at(2, 'error gpr/unknown-source'),
    ],
    [
      'in a project of settings',
      settings(),
      inPart('lib', 1, 'warning gpr/language-without-sources'),
    ],
    ['that says it has none', settings('for Source_Files use ();'), []],
  ]);
});

describe('a list that nothing reads', () => {
  const unused = at(2, 'warning gpr/unused-list');
  const list = 'L := ("-g");';
  testFaults([
    ['of literals', app(list), unused],
    ['that only grows', app(list, 'L := L & "-O";'), unused],
    ['read in an arm', app(list, MODE, 'M := ();', inRelease('M := L;')), []],
    [
      'read by an importer',
      {
        ...part('project Lib', list),
        ...headed('with "lib/lib"; abstract project App', 'M := Lib.L;'),
      },
      [],
    ],
    [
      'perhaps read by a broken file',
      { ...app(list), 'b.gpr': 'with "app"; X' },
      ['b.gpr:1 error syntax-error'],
    ],
    ['of an abstract project', common(list), []],
    ['of a project without sources', app(list, 'for Source_Dirs use ();'), []],
    ['that is empty', app('L := ();'), []],
    ['that is computed', app('L := (external ("A", "a"));'), []],
    ['or a string', app('L := "a"; M := ();'), []],
  ]);
});

describe('an attribute that is read while unset', () => {
  const unset = (line) => at(line, 'warning gpr/unset-attribute');
  const compiler = (...declarations) => inPackage('Compiler', ...declarations);
  const defaults = 'for Default_Switches ("Ada") use ("-g");';
  const others = 'for Switches (others) use ("-g");';
  const reading = importing(`A := Common.Compiler'Switches ("Ada");`);
  const forFile = `for Switches ("*.adb") use Compiler'Default_Switches ("Ada") & "-O";`;
  testFaults([
    ['beside its twin', { ...common(compiler(defaults)), ...reading }, unset(2)],
    ['the same in GPR2', { ...common(compiler(defaults)), ...reading }, [], { engine: 'gpr2' }],
    ['beside switches for others', { ...common(compiler(others)), ...reading }, unset(2)],
    ['those in GPR2', { ...common(compiler(others)), ...reading }, [], { engine: 'gpr2' }],
    [
      'that is no list of switches, beside those',
      {
        ...common(compiler(others)),
        ...importing(`A := Common.Compiler'Local_Config_File ("Ada");`),
      },
      [],
    ],
    [
      'that an arm sets',
      {
        ...common(
          'Mode := "debug";',
          compiler(defaults, inRelease('for Switches ("Ada") use ();')),
        ),
        ...reading,
      },
      [],
    ],
    ['that another project leaves open', { ...common(compiler()), ...reading }, []],
    ['of its own package', app(compiler(forFile)), unset(3)],
    ['that it sets first', app(compiler(defaults, forFile)), []],
    [
      'that a parent leaves open',
      {
        ...common(compiler()),
        ...importing(`package Compiler extends Common.Compiler is ${forFile} end Compiler;`),
      },
      [],
    ],
    [
      'that appends to itself',
      app(compiler(`for Switches ("Ada") use Compiler'Switches ("Ada") & "-O";`)),
      [],
    ],
    [
      'that only a base sets',
      { ...common('for Library_Name use "a";'), ...extending(`A := App'Library_Name;`) },
      unset(2),
    ],
    ['that has a default', app(`A := App'Object_Dir;`), []],
  ]);
});

describe('an ignored setting in a shared package', () => {
  const aggregate = headed('aggregate project App', 'for Project_Files use ("a/a.gpr");');
  const sharing = (code) => ({
    ...aggregate,
    ...part('abstract project B', inPackage('Builder', code)),
    ...part('with "b"; project A', 'package Builder renames B.Builder;'),
  });
  const linker = inPackage('Linker', 'for Switches ("Ada") use ("-s");');
  testFaults([
    [
      "a member's switches for the compiler",
      sharing('for Global_Compilation_Switches ("Ada") use ("-g");'),
      inPart('b', 3, 'warning gpr/ignored-setting'),
    ],
    ['or for gprbuild', sharing('for Switches ("Ada") use ("-j4", "-s");'), []],
    [
      "a library's linker switches",
      {
        ...part('library project A', library('a'), linker),
        ...part('with "a"; project B', 'package Linker renames A.Linker;'),
      },
      inPart('a', 4, 'warning gpr/ignored-setting'),
    ],
    [
      'those that it takes over',
      {
        ...part('abstract project B', linker),
        ...part('with "b"; library project A', library('a'), 'package Linker renames B.Linker;'),
      },
      inPart('a', 3, 'warning gpr/ignored-setting'),
    ],
  ]);
});

describe('a backslash in an output folder', () => {
  const objects = (folder) => `for Object_Dir use "${folder}";`;
  const found = (level) => at(2, `${level} gpr/backslash-in-folder`);
  testFaults([
    ['at its end', app(objects('obj\\')), found('error'), { engine: 'gprbuild' }],
    ['within', app(objects('a\\b')), found('warning'), { engine: 'gprbuild' }],
    ['on Windows', app(objects('a\\b')), [], { os: 'windows' }],
    [
      'in an arm for Windows',
      app('OS := "Windows_NT";', `case OS is when "Windows_NT" => ${objects('a\\b')} end case;`),
      [],
    ],
    ['in a project for Windows', { 'win32.gpr': project('project Win32', objects('a\\b')) }, []],
  ]);
});

describe('a name twice in Source_Files', () => {
  const twice = (...files) => ({
    ...app('for Source_Files use ("a.ads", "a.ads");'),
    ...empty('a.ads', ...files),
  });
  const repeated = at(2, 'warning gpr/repeated-source');
  const many = ['b.ads', 'c.ads', 'd.ads', 'e.ads'];
  testFaults([
    ['with one file left out', twice('b.ads'), repeated],
    ['with its body left out', twice('a.adb', ...many), repeated],
    ['with none', twice('README'), []],
    ['with many', twice(...many), []],
  ]);
});
