import { describe, expect, test } from 'vitest';
import { explainIn } from '../support/workspace.js';
import {
  app,
  common,
  empty,
  extending,
  importing,
  inPackage,
  MODE,
  project,
  testValues,
  UNKNOWN,
} from './support.js';

const GPR2 = { engine: 'gpr2' };
const show = (expression) => inPackage('Ide', `for Shown use ${expression};`);
const overMissingBase = (...declarations) => ({
  'app.gpr': project('project App extends "runtime"', ...declarations),
});

describe('what an expression reads', () => {
  const base = common('for Languages use ("C"); for Main use ("a.c"); for Source_Dirs use ();');
  const defaults = inPackage('Compiler', 'for Default_Switches ("Ada") use ("-g");');
  const switches = show(`Compiler'Switches ("Ada")`);
  testValues("ide'shown", [
    [
      'defaults',
      app(show(`Project'Source_Dirs & Project'Object_Dir & Project'Library_Name & Project'Main`)),
      ['.', '.', ''],
    ],
    [
      'a character in brackets',
      app(show('("caf["E9"]", "[""a""]", "[", "]")')),
      ['café', '["a"]', '[', ']'],
    ],
    [
      'the folder of executables',
      app('for Object_Dir use "obj";', show(`Project'Exec_Dir`)),
      ['obj'],
    ],
    ['the name in GPR2', app(show(`Project'Name`)), ['App'], GPR2],
    [
      "a base's attributes",
      { ...base, ...extending(show(`App'Languages & App'Main & App'Source_Dirs`)) },
      ['C', '.'],
    ],
    [
      'the same in GPR2',
      { ...base, ...extending(show(`App'Languages & App'Main & App'Source_Dirs`)) },
      ['C', 'a.c', '.'],
      GPR2,
    ],
    ["a missing base's", overMissingBase(show(`App'Languages & App'Object_Dir`)), ['?', '.']],
    ['the toolchain', app(inPackage('Compiler'), show(`Compiler'Driver ("C")`)), ['?']],
    ['Switches where only the defaults are set', app(defaults, switches), []],
    ['that in GPR2', app(defaults, switches), ['-g'], GPR2],
    [
      'a package that extends an unknown one',
      importing('package Compiler renames Common.Compiler;', switches),
      ['?'],
    ],
    [
      'a copy of something unknown',
      importing(inPackage('Compiler', `for Switches use Common.Compiler'Switches;`), switches),
      ['?'],
    ],
    [
      'that through a renaming',
      {
        'common.gpr': project(
          'with "gtkada"; abstract project Common',
          inPackage('Compiler', `for Switches use Gtkada.Compiler'Switches;`),
        ),
        ...importing('package Compiler renames Common.Compiler;', switches),
      },
      ['?'],
    ],
    [
      "a copy in another tool's package",
      {
        ...common(inPackage('Prove', 'for X ("a") use "1"; for Y ("a") use "2";')),
        ...importing(inPackage('Prove', `for X use Common.Prove'X;`), show(`Prove'X ("a")`)),
      },
      ['1'],
    ],
    [
      "its own variable before the base's",
      { ...common('A := "base";'), ...extending('A := "own";', show('(A, Common.A)')) },
      ['own', 'base'],
    ],
    ['a string with an unknown part', app(UNKNOWN, show('"a" & U')), ['?']],
    ['a list after something unknown', importing(show('Common.A & ("b")')), ['?', 'b']],
    ['a function of something unknown', app(UNKNOWN, show('Split (U, ",")')), ['?']],
    [
      'an unknown separator',
      app(UNKNOWN, show('external_as_list ("L", U)')),
      ['?'],
      { externals: { L: 'a,b' } },
    ],
    [
      'an external that is given as empty',
      app(show('external ("A", "b")')),
      [''],
      { externals: { A: '' } },
    ],
    [
      'the first arm that matches',
      app(
        'A := "x"; B := "";',
        'case A is when "y" | "x" => B := "1"; when "x" => B := "2"; when others => B := "3"; end case;',
        show('B'),
      ),
      ['1'],
    ],
    [
      'others',
      app(
        'A := "X"; B := "";',
        'case A is when "x" => B := "1"; when others => B := "2"; end case;',
        show('B'),
      ),
      ['2'],
    ],
    [
      'values that are not empty',
      app(show('(Default ("a", "b"), Default ("", "c"), Alternative ("", "d"))')),
      ['a', 'c', ''],
    ],
    [
      'an affix that is not there',
      app(show('(Remove_Suffix ("a.oo.c", ".o"), Remove_Prefix ("alib", "lib"))')),
      ['a.oo.c', 'alib'],
    ],
    [
      'a match without a replacement',
      app(show('(Match ("ab", "a(.)"), Match ("ab", "a."), Match ("b", "a"))')),
      ['b', 'a.', ''],
    ],
  ]);
});

describe('sources', () => {
  const naming = (...declarations) => app(inPackage('Naming', ...declarations));
  const nested = empty('a.ads', 's/b.ads', 's/test/c.ads', 's/u/d.ads');
  const two = empty('a.ads', 'b.ads');
  const base = (...declarations) => ({
    'base/base.gpr': project('project Base', ...declarations),
    ...empty('base/p.ads', 'base/q.ads'),
  });
  const heir = (...declarations) => ({
    'app.gpr': project('project App extends "base/base"', ...declarations),
  });
  testValues('sources', [
    [
      'without ignored subfolders',
      {
        ...app('for Source_Dirs use ("s/**"); for Ignore_Source_Sub_Dirs use ("te*");'),
        ...nested,
      },
      ['s/b.ads', 's/u/d.ads'],
    ],
    [
      'without an excluded tree',
      { ...app('for Source_Dirs use ("**"); for Excluded_Source_Dirs use ("s/**");'), ...nested },
      ['a.ads'],
    ],
    ['not a folder named like one', { ...app(), ...empty('a.ads/x', 'b.ads') }, ['b.ads']],
    [
      'from a list file',
      { ...app('for Source_List_File use "l";'), ...two, l: '-- b.ads\r\n\r\n a.ads \r\n' },
      ['a.ads'],
    ],
    [
      'the attribute before the list file',
      {
        ...app('for Source_List_File use "l"; for Source_Files use ("b.ads");'),
        ...two,
        l: 'a.ads',
      },
      ['b.ads'],
    ],
    [
      'less a list file',
      { ...app('for Excluded_Source_List_File use "l";'), ...two, l: 'a.ads' },
      ['b.ads'],
    ],
    [
      'less those removed locally',
      { ...app('for Locally_Removed_Files use ("a.ads");'), ...two },
      ['b.ads'],
    ],
    [
      'less unknown files',
      { ...app(UNKNOWN, 'for Excluded_Source_Files use (U);'), ...two },
      ['?'],
    ],
    [
      'less unknown folders',
      { ...app(UNKNOWN, 'for Excluded_Source_Dirs use (U);'), ...two },
      ['?'],
    ],
    [
      'with unknown folders',
      { ...app(UNKNOWN, 'for Source_Dirs use (".", U);'), ...two },
      ['a.ads', 'b.ads', '?'],
    ],
    [
      'with unknown files',
      { ...app(UNKNOWN, 'for Source_Files use ("a.ads", U);'), ...two },
      ['a.ads', '?'],
    ],
    [
      'with files that an external may add',
      { ...app('for Source_Files use ("a.ads") & external_as_list ("F", ",");'), ...two },
      ['a.ads', '?'],
    ],
    ['in unknown languages', { ...app(UNKNOWN, 'for Languages use ("Ada", U);'), ...two }, ['?']],
    [
      'under an unknown suffix',
      { ...app(UNKNOWN, inPackage('Naming', 'for Body_Suffix ("Ada") use U;')), ...two },
      ['?'],
    ],
    [
      'under an unknown package',
      { ...importing('package Naming renames Common.Naming;'), ...two },
      ['?'],
    ],
    [
      'under an unknown copy',
      { ...importing(inPackage('Naming', `for Spec use Common.Naming'Spec;`)), ...two },
      ['?'],
    ],
    [
      'in the languages of a missing base',
      { ...overMissingBase(inPackage('Naming')), ...two },
      ['?'],
    ],
    [
      'under the naming of a missing base',
      { ...overMissingBase('for Languages use ("Ada");'), ...two },
      ['?'],
    ],
    [
      'beside those of a missing base',
      { ...overMissingBase('for Languages use ("Ada");', inPackage('Naming')), ...two },
      ['a.ads', 'b.ads', '?'],
    ],
    [
      'of a base that has unknown ones',
      { ...base(UNKNOWN, 'for Source_Dirs use (U);'), ...heir() },
      ['?'],
    ],
    [
      'narrowed, but not those of the base',
      { ...base(), ...heir('for Source_Files use ("a.ads");'), ...two },
      ['a.ads', 'base/p.ads', 'base/q.ads'],
    ],
    [
      'replacing a unit under another name',
      { ...base(), ...heir(inPackage('Naming', 'for Spec ("P") use "own.a";')), ...empty('own.a') },
      ['base/q.ads', 'own.a'],
    ],
    [
      'of every built-in language',
      {
        ...app('for Languages use ("C", "C++", "Asm", "Asm2", "Asm_Cpp", "Fortran");'),
        ...empty('a.h', 'b.hh', 'c.cpp', 'd.s', 'e.asm', 'f.S', 'g.f', 'h.ads', '.c'),
      },
      ['a.h', 'b.hh', 'c.cpp', 'd.s', 'e.asm', 'f.S', 'g.f'],
    ],
    [
      'that spell a unit',
      { ...app(), ...empty('a~b.ads', 'p-q.ads', 'p.q.ads', 'P.ads', 'p__q.ads', '1.ads') },
      ['a~b.ads', 'p-q.ads'],
    ],
    [
      'in upper case',
      { ...naming('for Casing use "Uppercase";'), ...empty('A.ads', 'b.ads') },
      ['A.ads'],
    ],
    [
      'with dots',
      { ...naming('for Dot_Replacement use ".";'), ...empty('p-q.ads', 'p.q.ads') },
      ['p.q.ads'],
    ],
    [
      'by the longest suffix',
      {
        ...naming('for Spec_Suffix ("Ada") use ".ada"; for Body_Suffix ("Ada") use ".2.ada";'),
        ...empty('p.2.ada'),
      },
      ['p.2.ada'],
    ],
    [
      'separates',
      { ...naming('for Separate_Suffix use ".sep";'), ...empty('p-q.sep') },
      ['p-q.sep'],
    ],
    [
      'exceptions of its own languages',
      {
        ...app(
          'for Languages use ("C");',
          inPackage(
            'Naming',
            'for Implementation_Exceptions ("C") use ("a.x"); for Body ("P") use "b.x";',
          ),
        ),
        ...empty('a.x', 'b.x'),
      },
      ['a.x'],
    ],
  ]);
});

describe('what is dropped', () => {
  const compiler = (value) => inPackage('Compiler', `for Switches ("Ada") use ${value};`);
  test.for([
    [
      'an inherited attribute that is set again',
      { ...common('for Languages use ("C");'), ...extending('for Languages use ("Ada");') },
      ['languages C: overridden by an extending project'],
    ],
    ['not one that is inherited', { ...common('for Languages use ("C");'), ...extending() }, []],
    [
      'linker options',
      { ...common(inPackage('Linker', 'for Linker_Options use ("-lz");')), ...extending() },
      ["linker'linker_options -lz: not inherited with the package from Common"],
    ],
    [
      'hidden defaults',
      app(
        inPackage(
          'Compiler',
          'for Default_Switches ("C") use ("-g"); for Switches (others) use ();',
        ),
      ),
      ["compiler'default_switches(c) -g: hidden by compiler'switches(others)"],
    ],
    [
      'not what an extended package appends to',
      {
        ...common(compiler('("-g")')),
        ...extending(
          `package Compiler extends Common.Compiler is for Switches ("Ada") use Compiler'Switches ("Ada") & "-O"; end Compiler;`,
        ),
      },
      [],
    ],
    [
      'a package that a base replaces',
      {
        'base.gpr': project('abstract project Base', compiler('("-g")')),
        'common.gpr': project('abstract project Common extends "base"', inPackage('Compiler')),
        ...extending('package Compiler renames Common.Compiler;'),
      },
      ["compiler'switches(ada) -g: replaced by package Compiler of Common"],
    ],
    [
      'a source of a later folder',
      { ...app('for Source_Dirs use ("b", "a");'), ...empty('a/p.ads', 'b/p.ads') },
      ['sources a/p.ads: shadowed by b/p.ads'],
    ],
  ])('%s', async ([, files, expected]) => {
    const { dropped } = await explainIn(files, 'app');
    expect(dropped.map(({ key, values, reason }) => `${key} ${values}: ${reason}`)).toEqual(
      expected,
    );
  });
});

test.for([
  [
    'an arm that only carries it over',
    app(MODE, 'A := ("x");', 'case Mode is when others => A := A & "y"; end case;', show('A')),
    ['through', 'in the case, through'],
  ],
  [
    'an attribute that appends to itself',
    app(inPackage('Ide', 'for Shown use ("x");', `for Shown use Ide'Shown & "y";`)),
    ['', ''],
  ],
  [
    "a package's copy of a variable",
    app('A := "x";', inPackage('Ide', 'A := A;', 'for Shown use A;')),
    ['through, through'],
  ],
  [
    'an attribute named like a variable',
    app(inPackage('Ide', 'Shown := "x";', 'for Shown use Shown;')),
    ['through'],
  ],
  [
    'a string joined in an arm',
    app(MODE, inPackage('Ide', 'case Mode is when others => for Shown use "a" & "b"; end case;')),
    ['in the case'],
  ],
  [
    'an unknown case',
    app(UNKNOWN, inPackage('Ide', 'case U is when "x" => for Shown use "a"; end case;')),
    ['perhaps, as'],
  ],
  ['the default of an external', app(show('external ("A", "b")')), ['by default for the external']],
  [
    'a renaming',
    { ...common(show('"x"')), ...importing('package Ide renames Common.Ide;') },
    ['renamed from'],
  ],
  ['a base', { ...common(show('"x"')), ...extending() }, ['inherited from']],
])('the steps of a value through %s', async ([, files, expected]) => {
  const { settings } = await explainIn(files, 'app');
  expect(settings["ide'shown"].map(({ steps }) => steps.map(({ how }) => how).join(', '))).toEqual(
    expected,
  );
});

test("a base's attribute is a setting only if it is inherited", async () => {
  const files = { ...common('for Languages use ("C"); for Exec_Dir use "bin";'), ...extending() };
  expect(Object.keys((await explainIn(files, 'app')).settings)).toEqual(['languages']);
});
