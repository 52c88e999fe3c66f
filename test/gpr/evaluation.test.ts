import { describe, expect, test } from 'vitest';
import { explainIn, findingsIn, valuesOf } from '../support/workspace.js';
import {
  app,
  at,
  common,
  empty,
  extending,
  importing,
  inPackage,
  inRelease,
  MODE,
  project,
  testFindings,
} from './support.js';

describe('variables', () => {
  testFindings([
    [
      'read before they are declared',
      app('A := B;', 'B := "";'),
      at(2, 'error undefined-variable'),
    ],
    [
      'undefined in an arm not taken',
      app(MODE, inRelease('for Object_Dir use B;')),
      at(3, 'warning undefined-variable'),
    ],
    [
      'the same for gprbuild',
      app(MODE, inRelease('for Object_Dir use B;')),
      at(3, 'error undefined-variable'),
      { engine: 'gprbuild' },
    ],
    ['reading themselves at first', app('A := A & "x";'), at(2, 'error recursive-variable')],
    ['reading an earlier value', app('A := "";', 'A := A & "x";'), []],
    [
      "shadowing the project's in a package",
      common('A := ();', inPackage('Compiler', 'A := A & "x";')),
      [],
    ],
    ['of a base', { ...common('A := "x";'), ...extending('B := A & Common.A;') }, []],
    [
      'of an import, without its prefix',
      { ...common('A := "x";'), ...importing('B := A;') },
      at(2, 'error undefined-variable'),
    ],
    ['named like members of Object', app('constructor := "";', '__proto__ := constructor;'), []],
    [
      'first declared in a case',
      app(MODE, inRelease('A := ""; A := A & "x";')),
      at(3, 'warning gpr/misplaced-declaration'),
    ],
    ['declared before the case', app(MODE, 'A := "";', inRelease('A := "x";')), []],
  ]);
});

describe('references', () => {
  testFindings([
    ['to a project that is not imported', app('A := Other.B;'), at(2, 'error unknown-reference')],
    ['to an unknown type', app('A : T := "";'), at(2, 'error unknown-reference')],
    ['to an unknown function', app('A := Getenv ("X");'), at(2, 'error unknown-reference')],
    [
      'extending a missing package',
      { ...common(), ...importing('package Ide extends Common.Ide is end Ide;') },
      at(2, 'error unknown-reference'),
    ],
    [
      'renaming a missing package',
      { ...common(), ...importing('package Ide renames Common.Ide;') },
      at(2, 'warning unknown-reference'),
    ],
    [
      'a list in a missing package',
      { ...common(), ...importing(`A := Common.Linker'Switches ("Ada");`) },
      at(2, 'warning unknown-reference'),
    ],
    [
      'anything in an installed project',
      {
        'app.gpr': project(
          'with "gtkada"; project App',
          `A : Gtkada.T := Gtkada.Linker'X & Gtk.B;`,
        ),
      },
      at(1, 'note unresolved-import'),
    ],
    [
      'anything under a missing base',
      { 'app.gpr': project('project App extends "runtime"', 'for Main use (A, "x.adb");') },
      at(1, 'note unknown-parent'),
    ],
  ]);
});

describe('attributes and packages', () => {
  const switches = (value) => `for Switches ("Ada") use ${value};`;
  testFindings([
    ['an unknown attribute', app('for Source_Dir use ("x");'), at(2, 'error unknown-element')],
    ['one of a package at the top', app(switches('()')), at(2, 'error unknown-element')],
    ['a misspelt package', app(inPackage('Compilr')), at(2, 'warning unknown-element')],
    [
      "other tools' packages",
      app(inPackage('Finder'), inPackage('Prove', 'for X ("y") use "z";')),
      [],
    ],
    ['a string for a list', app('for Main use "a.adb";'), at(2, 'error gpr/wrong-kind')],
    ['a list after a string', app('A := "a" & ("b");'), at(2, 'error gpr/wrong-kind')],
    ['a string after a list', common('A := ("b") & "a";'), []],
    ['a surplus index', app('for Object_Dir ("Ada") use "o";'), at(2, 'error gpr/wrong-kind')],
    [
      'a missing index',
      app(inPackage('Compiler', 'for Switches use ("-g");')),
      at(3, 'error gpr/wrong-kind'),
    ],
    [
      'set twice',
      app('for Object_Dir use "a";', 'for Object_Dir use "b";'),
      at(3, 'warning gpr/overwritten-attribute'),
    ],
    ['set twice alike', app('for Object_Dir use "a";', 'for Object_Dir use "a";'), []],
    [
      'read in between',
      app('for Object_Dir use "a";', `A := App'Object_Dir;`, 'for Object_Dir use A & "b";'),
      [],
    ],
    [
      'overridden in an arm',
      app(MODE, 'for Object_Dir use "a";', inRelease('for Object_Dir use "b";')),
      [],
    ],
    [
      'a package twice',
      app(inPackage('Compiler'), inPackage('Compiler')),
      at(4, 'warning duplicate-definition'),
    ],
    [
      'a type twice',
      app('type T is ("a");', 'type T is ("b");'),
      at(3, 'error duplicate-definition'),
    ],
    ['values that differ by case', app('type T is ("a", "A");'), []],
    [
      'hidden defaults',
      app(inPackage('Compiler', 'for Default_Switches ("ada") use ("-g");', switches('("-O2")'))),
      at(3, 'warning gpr/ignored-setting'),
    ],
    [
      'defaults that are read',
      app(
        inPackage(
          'Compiler',
          'for Default_Switches ("ada") use ("-g");',
          switches(`Compiler'Default_Switches ("Ada") & "-O2"`),
        ),
      ),
      [],
    ],
    [
      'defaults of another language',
      app(inPackage('Compiler', 'for Default_Switches ("C") use ("-g");', switches('("-O2")'))),
      [],
    ],
    ['a wrong choice', app('for Externally_Built use "yes";'), at(2, 'error invalid-value')],
    ['a choice in capitals', app('for Externally_Built use "True";'), []],
  ]);
});

describe('cases and scenarios', () => {
  const dirs = app(MODE, 'for Source_Dirs use (Mode);');
  const typed = (values) => `type T is (${values}); M : T := external ("MODE", "a");`;
  testFindings([
    [
      'a missing arm',
      app(MODE, 'case Mode is when "debug" => null; end case;'),
      at(3, 'warning gpr/case-coverage'),
    ],
    ['others', app(MODE, 'case Mode is when others => null; end case;'), []],
    [
      'a misspelt label',
      app(MODE, 'case Mode is when "debug" | "Release" => null; end case;'),
      at(3, 'warning gpr/case-label'),
    ],
    [
      'a repeated label',
      app(MODE, 'case Mode is when "debug" | "debug" => null; when others => null; end case;'),
      at(3, 'warning gpr/case-label'),
    ],
    ['an untyped case', app('A := "x";', 'case A is when "y" => null; end case;'), []],
    [
      'a fault in another scenario',
      { ...dirs, ...empty('debug/a.ads') },
      at(3, 'warning missing-path'),
    ],
    [
      'a fault in the chosen one',
      { ...dirs, ...empty('debug/a.ads') },
      at(3, 'error missing-path'),
      { externals: { MODE: 'release' } },
    ],
    [
      'a value outside the type',
      app(MODE),
      at(2, 'error invalid-value'),
      { externals: { MODE: 'fast' } },
    ],
    [
      'an external without a default',
      app('for Source_Dirs use (external ("X"));'),
      at(2, 'note gpr/outside-value'),
    ],
    [
      'a case on the target',
      app(
        `A := Project'Target;`,
        'case A is when "arm" => for Source_Dirs use ("gone"); end case;',
      ),
      at(2, 'note gpr/outside-value'),
    ],
    [
      'two types for one external',
      { ...common(typed('"a"')), ...importing(typed('"a", "b"')) },
      ['common.gpr:2 warning gpr/external-conflict'],
    ],
    ['two equal types', { ...common(typed('"a", "b"')), ...importing(typed('"b", "a"')) }, []],
  ]);

  test('a finding names its scenario', async () => {
    const [finding] = await findingsIn({ ...dirs, ...empty('debug/a.ads') });
    expect(finding.message).toContain('(with MODE=release)');
  });
});

describe('what only one engine reads', () => {
  const specific = at(2, 'warning gpr/engine-specific');
  testFindings([
    ['a newer function', app('A := Lower ("X");'), specific],
    ['the same for GPR2', app('A := Lower ("X");'), [], { engine: 'gpr2' }],
    [
      'the same for gprbuild',
      app('A := Lower ("X");'),
      at(2, 'error gpr/engine-specific'),
      { engine: 'gprbuild' },
    ],
    ['Split', app('A := Split ("a b", " ");'), []],
    ['a word of Ada', app('Range := "";'), specific],
    [
      'the attribute Body',
      { ...app(inPackage('Naming', 'for Body ("p") use "p.a";')), ...empty('p.a') },
      [],
    ],
    ["the project's own prefix", app('A := ""; B := App.A;'), specific],
    ["a base's type", { ...common('type T is ("a");'), ...extending('A : T := "a";') }, specific],
    [
      'with its prefix',
      { ...common('type T is ("a");'), ...extending('A : Common.T := "a";') },
      [],
    ],
    [
      'others before the end',
      app('A := ""; case A is when others => when "a" => end case;'),
      specific,
    ],
  ]);
});

test.for([
  ['Split ("-a  -b", " ")', ['-a', '-b']],
  ['External_As_List ("LIST", ",")', ['a', '', 'b']],
  ['External_As_List ("UNSET", ",")', []],
  ['(external ("UNSET", external ("LIST", "x")))', [',a,,b,']],
  ['Upper (("a", "b")) & Lower ("C")', ['A', 'B', 'c']],
  ['Remove_Prefix (("liba", "b"), "lib") & Remove_Suffix ("c.o", ".o")', ['a', 'b', 'c']],
  ['Default ((), ("a")) & Alternative ("x", "b") & Alternative ((), ("c"))', ['a', 'b']],
  ['(Item_At (("a", "b", "c"), "1"), Item_At (("a", "b", "c"), "-1"))', ['a', 'c']],
  ['Filter_Out (("-g", "-O2", "x-O2"), "-O.")', ['-g', 'x-O2']],
  ['Match (("arm-elf", "x86"), "(.*)-elf", "cpu=\\1")', ['cpu=arm']],
  ['File_As_List ("flags.txt")', ['-a', '-b']],
  [`(Project'Name & "/" & Project'Exec_Dir, "say ""hi""")`, ['app/.', 'say "hi"']],
])('%s', async ([expression, values]) => {
  const files = {
    ...app(inPackage('Linker', `for Linker_Options use ${expression};`)),
    'flags.txt': '-a\r\n-b\r\n',
  };
  const config = { gpr: { externals: { LIST: ',a,,b,' } } };
  expect(valuesOf(await explainIn(files, 'app', { config }), "linker'linker_options")).toEqual(
    values,
  );
});
