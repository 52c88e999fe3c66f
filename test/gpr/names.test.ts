import { describe } from 'vitest';
import {
  app,
  at,
  common,
  extending,
  headed,
  importing,
  inPackage,
  inRelease,
  MODE,
  project,
  testFaults,
  testFindings,
  UNKNOWN,
} from './support.js';

const specific = (line) => at(line, 'warning gpr/engine-specific');
const middle = (head, ...declarations) => ({ 'middle.gpr': project(head, ...declarations) });
const GPR2 = { engine: 'gpr2' };

describe('prefixes', () => {
  const unknown = at(2, 'error unknown-reference');
  const withA = common('A := "";');
  const heir = middle('abstract project Middle extends "common"');
  testFaults([
    [
      'an import of an import',
      {
        ...withA,
        ...middle('with "common"; abstract project Middle'),
        ...headed('with "middle"; project App', 'B := Common.A;'),
      },
      unknown,
    ],
    [
      'the base of an import',
      { ...withA, ...heir, ...headed('with "middle"; project App', 'B := Common.A & Middle.A;') },
      [],
    ],
    [
      'a limited import',
      { ...withA, ...headed('limited with "common"; project App', 'B := Common.A;') },
      unknown,
    ],
    [
      'a limited import beside a missing one',
      {
        ...withA,
        ...headed('with "gtkada"; limited with "common"; project App', 'B := Common.A;'),
      },
      unknown,
    ],
    [
      'a stranger beside a limited import',
      { ...withA, ...headed('limited with "common"; project App', 'B := Other.A;') },
      unknown,
    ],
    [
      'perhaps the missing base of an import',
      {
        ...middle('abstract project Middle extends "runtime"'),
        ...headed('with "middle"; project App', 'B := Runtime.A & Middle.A;'),
      },
      [],
    ],
    [
      'a variable that the import lacks',
      { ...withA, ...importing('B := Common.B;') },
      at(2, 'error undefined-variable'),
    ],
    ['a variable of its own package', app(inPackage('Ide', 'A := "";'), 'B := Ide.A;'), []],
    [
      'that without the prefix',
      app(inPackage('Ide', 'A := "";'), 'B := A;'),
      at(5, 'error undefined-variable'),
    ],
    [
      'its own package before it is declared',
      app(`A := Compiler'Local_Configuration_Pragmas;`),
      unknown,
    ],
    [
      'a toolchain string of a missing package',
      { ...withA, ...importing(`B := Common.Naming'Casing;`) },
      at(2, 'warning unknown-reference'),
    ],
    [
      'a package under a missing base',
      headed('project App extends "runtime"', `A := Compiler'Switches ("Ada");`),
      [],
    ],
    [
      'a package that is only inherited',
      {
        ...common(inPackage('Ide')),
        ...heir,
        ...headed('with "middle"; project App', 'package Ide renames Middle.Ide;'),
      },
      specific(2),
    ],
    [
      'a package of another name',
      { ...common(inPackage('Binder')), ...importing('package Linker renames Common.Binder;') },
      at(2, 'warning invalid-value'),
    ],
    [
      'extending a missing package of the toolchain',
      { ...withA, ...importing('package Linker extends Common.Linker is end Linker;') },
      at(2, 'warning unknown-reference'),
    ],
  ]);
});

describe('variables and types', () => {
  const parent = { 'a.gpr': project('abstract project A', 'type T is ("x"); V := "x";') };
  const child = (head, ...declarations) => ({
    'a-b.gpr': project(`${head} abstract project A.B`, ...declarations),
  });
  const takingOver = (original) => `package Ide extends ${original}.Ide is B := A; end Ide;`;
  testFaults([
    ['of the parent of a dotted name', { ...parent, ...child('with "a";', 'W : T := V;') }, []],
    ['of a parent that is missing', child('with "a";', 'W : T := V;'), []],
    [
      'of the missing base of a parent',
      {
        'a.gpr': project('abstract project A extends "runtime"'),
        ...child('with "a";', 'W := V;'),
      },
      [],
    ],
    [
      'of a parent that is a base',
      { ...parent, 'a-b.gpr': project('abstract project A.B extends "a"', 'W : T := V;') },
      [],
    ],
    [
      'a type of a dotted project',
      {
        ...parent,
        ...child('with "a";', 'type S is ("x");'),
        ...headed('with "a-b"; project App', 'W : A.B.S := "x";'),
      },
      specific(2),
    ],
    ['a type with its own prefix', app('type T is ("x"); V : App.T := "x";'), specific(2)],
    [
      'of an extended package',
      { ...common(inPackage('Ide', 'A := "";')), ...importing(takingOver('Common')) },
      specific(2),
    ],
    [
      'of a package two removes away',
      {
        ...common(inPackage('Ide', 'A := "";')),
        ...middle('with "common"; abstract project Middle', 'package Ide renames Common.Ide;'),
        ...headed('with "middle"; project App', takingOver('Middle')),
      },
      specific(2),
    ],
    ['of an unknown package', importing(takingOver('Common')), []],
    [
      'of a package that renames an unknown one',
      {
        ...middle('with "common"; abstract project Middle', 'package Ide renames Common.Ide;'),
        ...headed('with "middle"; project App', takingOver('Middle')),
      },
      [],
    ],
    [
      'a type named like a variable',
      app('T := "";', 'type T is ("x");'),
      at(3, 'warning duplicate-definition'),
    ],
    ['a value twice in a type', app('type T is ("x", "x");'), at(2, 'error duplicate-definition')],
    [
      'the first of two types counts',
      app('type T is ("x");', 'type T is ("y");', 'V : T := "x";'),
      at(3, 'error duplicate-definition'),
    ],
    [
      'a list for a typed variable',
      app('type T is ("x"); V : T := ("y");'),
      at(2, 'error gpr/wrong-kind'),
    ],
    [
      'a refused value is unknown after',
      app('type T is ("x"); V : T := "y";', 'for Source_Dirs use (V);'),
      at(2, 'error invalid-value'),
    ],
    ['an unknown value fits any type', app(UNKNOWN, 'type T is ("x"); V : T := U;'), []],
    [
      'a variable keeps its type',
      app(MODE, 'Mode := "debug";', 'case Mode is when "debug" => null; end case;'),
      at(4, 'warning gpr/case-coverage'),
    ],
    [
      'a case on a list',
      app('A := ();', 'case A is when others => null; end case;'),
      at(3, 'error gpr/wrong-kind'),
    ],
    [
      'an external with a type',
      app('type T is ("x"); V := external (T, "V", "y");'),
      at(2, 'error invalid-value'),
      GPR2,
    ],
  ]);
});

describe('arms', () => {
  const fixed = 'Mode := "debug";';
  const perhaps = (code) => `case U is when "x" => ${code} end case;`;
  testFaults([
    [
      'a value outside its type, not taken',
      app(fixed, 'type T is ("x"); V : T := "x";', inRelease('V : T := "y";')),
      [],
    ],
    [
      'the same, perhaps taken',
      app(UNKNOWN, 'type T is ("x"); V : T := "x";', perhaps('V : T := "y";')),
      [],
    ],
    [
      'an undefined variable, perhaps taken',
      app(UNKNOWN, perhaps('for Object_Dir use B;')),
      at(3, 'warning undefined-variable'),
    ],
    [
      'an attribute that GPR2 lacks',
      app('for Library_GCC use "x";'),
      at(2, 'warning unknown-element'),
    ],
    ['the same, not taken', app(fixed, inRelease('for Library_GCC use "x";')), []],
    [
      'a misspelt attribute that is not taken excuses nothing',
      { 'app.gpr': project('library project App', fixed, inRelease('for Nme use "x";')) },
      [...at(1, 'error gpr/missing-attribute'), ...at(3, 'warning unknown-element')],
    ],
    [
      'a variable of an arm not taken',
      app(fixed, inRelease('A := "";'), 'B := A;'),
      at(4, 'error undefined-variable'),
      GPR2,
    ],
    [
      'nor does it leave its package',
      app(fixed, inPackage('Ide', inRelease('A := "";')), inRelease('for Object_Dir use A;')),
      [...at(4, 'warning gpr/misplaced-declaration'), ...at(6, 'warning undefined-variable')],
    ],
    [
      'a kind on which the engines differ',
      app(
        fixed,
        'S := "";',
        inPackage('Linker', inRelease('S := ();'), 'for Linker_Options use S;'),
      ),
      [],
    ],
    [
      'an unknown case in a skipped arm',
      app(
        fixed,
        UNKNOWN,
        'for Source_Dirs use ("gone");',
        inRelease(perhaps('for Source_Dirs use (".");')),
      ),
      at(4, 'error missing-path'),
    ],
    [
      'a known case in a skipped arm',
      app(fixed, inRelease('case Mode is when "debug" => for Source_Dirs use ("gone"); end case;')),
      [],
    ],
    [
      'a known case in a possible arm',
      app(
        fixed,
        UNKNOWN,
        perhaps('case Mode is when "debug" => for Source_Dirs use ("gone"); end case;'),
      ),
      [],
    ],
    [
      'a variable that may be assigned',
      app(UNKNOWN, 'D := "gone";', perhaps('D := "lost";'), 'for Source_Dirs use (D);'),
      [],
    ],
    [
      'a wrong label stands for the missing one',
      app(MODE, 'case Mode is when "debg" => null; end case;'),
      at(3, 'warning gpr/case-label'),
    ],
    [
      'others beside a label',
      app(fixed, 'case Mode is when "a" | others => null; end case;'),
      specific(3),
    ],
  ]);
  testFindings([
    [
      'no note for what is not taken',
      app(fixed, inRelease(`for Object_Dir use external ("X") & Project'Target;`)),
      [],
    ],
    [
      'no scenario from what is not taken',
      app(
        fixed,
        'type T is ("a", "b"); V : T := "a";',
        inRelease('V : T := external ("V", "a");'),
        'type S is ("a"); W : S := external ("V", "a");',
      ),
      [],
    ],
  ]);
});

describe('attributes', () => {
  const switches = common(inPackage('Compiler', 'for Switches ("Ada") use ("-g");'));
  const copying = (name, code) => ({ ...switches, ...importing(inPackage(name, code)) });
  testFaults([
    ['new in GPR2', app('for Disable_Linking use "true";'), at(2, 'warning unknown-element')],
    ['the same for GPR2', app('for Disable_Linking use "true";'), [], GPR2],
    [
      'others for Switches',
      app(
        inPackage('Linker', 'for Switches (others) use ();'),
        inPackage('Check', 'for Switches (others) use ();'),
      ),
      [],
    ],
    [
      'others for Default_Switches',
      app(inPackage('Linker', 'for Default_Switches (others) use ();')),
      specific(3),
    ],
    [
      'others in an unknown package',
      app(inPackage('Prove', 'for Switches (others) use ();')),
      specific(3),
    ],
    [
      'others for a file',
      app(inPackage('Builder', 'for Executable (others) use "a";')),
      at(3, 'error invalid-value'),
    ],
    [
      'read without its index',
      { ...switches, ...importing(`A := Common.Compiler'Switches;`) },
      specific(2),
    ],
    [
      'read with a surplus index',
      app(`A := Project'Object_Dir ("Ada");`),
      at(2, 'error gpr/wrong-kind'),
    ],
    [
      'unknown after a wrong kind',
      app('for Source_Dirs use "gone";'),
      at(2, 'error gpr/wrong-kind'),
    ],
    [
      'unknown after a surplus index',
      app('for Source_Dirs ("Ada") use ("x");', 'for Main use ("a.adb");'),
      at(2, 'error gpr/wrong-kind'),
    ],
    [
      'unknown after a missing index',
      { ...switches, ...extending(inPackage('Compiler', 'for Switches use ("-g");')) },
      at(3, 'error gpr/wrong-kind'),
    ],
    [
      'copied from its alias',
      copying('Compiler', `for Default_Switches use Common.Compiler'Switches;`),
      at(3, 'warning invalid-value'),
    ],
    [
      'copied from another package',
      copying('Linker', `for Switches use Common.Compiler'Switches;`),
      at(3, 'error invalid-value'),
    ],
    [
      'set twice through an old name',
      app(
        'for Languages use ();',
        inPackage(
          'Naming',
          'for Spec_Suffix ("Ada") use ".a";',
          'for Specification_Suffix ("ada") use ".b";',
        ),
      ),
      at(5, 'warning gpr/overwritten-attribute'),
    ],
    [
      'set twice in one arm',
      app(MODE, inRelease('for Object_Dir use "a"; for Object_Dir use "b";')),
      at(3, 'warning gpr/overwritten-attribute'),
    ],
    [
      "set twice around a read of another's",
      {
        ...switches,
        ...importing('for Object_Dir use "a";', `for Object_Dir use Common'Object_Dir;`),
      },
      at(3, 'warning gpr/overwritten-attribute'),
    ],
    [
      'set twice, and read before and after',
      app(
        `A := App'Exec_Dir;`,
        'for Exec_Dir use "a";',
        'for Exec_Dir use "b";',
        `A := App'Exec_Dir;`,
      ),
      at(4, 'warning gpr/overwritten-attribute'),
    ],
    [
      'set for two files that differ by case',
      app(
        inPackage('Builder', 'for Executable ("a.c") use "a";', 'for Executable ("A.c") use "b";'),
      ),
      [],
    ],
    ['a reserved word, once', app('Range := "";', 'Range := "a";'), specific(2)],
    ['an empty name', app('for Languages use ("");'), at(2, 'warning invalid-value')],
    ['an empty choice', app('for Externally_Built use "";'), [], GPR2],
    ['an unknown choice', app(UNKNOWN, 'for Externally_Built use U;'), []],
  ]);
});

describe('arguments of functions', () => {
  const calling = (call, finding, gpr = GPR2) => [
    call,
    app(`A := ${call};`),
    finding ? at(2, finding) : [],
    gpr,
  ];
  testFindings([
    calling('external ("A", "b", "c")', 'error invalid-value'),
    calling('external ("", "b")', 'warning invalid-value', {}),
    calling('external ("A", ("b"))', 'error gpr/wrong-kind'),
    calling('external_as_list ("A")', 'error invalid-value'),
    calling('external_as_list ("A", "")', 'warning invalid-value', {}),
    calling('external_as_list ("A", "," & ",")', 'warning gpr/engine-specific', {}),
    calling('external_as_list ("A", (","))', 'error gpr/wrong-kind'),
    calling('Split ("a")', 'error invalid-value'),
    calling('Lower ("a", "b")', 'error invalid-value'),
    calling('Split ("a", "")', 'warning invalid-value', {}),
    calling('Split (("a"), ",")', 'error gpr/wrong-kind'),
    calling('Default ("a", ("b"))', 'error gpr/wrong-kind'),
    calling('Item_At (("a"), "2")', 'error invalid-value'),
    calling('Item_At (("a"), "0")', 'error invalid-value'),
    calling('Item_At ((external ("U")), "2")', 'note gpr/outside-value'),
    calling('File_As_List ("gone.txt")', 'note gpr/outside-value'),
    calling('Match ("a", "(?=a)")', 'note unsupported-pattern'),
    calling('Match ("a", "a")'),
  ]);
});
