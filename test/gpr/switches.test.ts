import { describe, expect, test } from 'vitest';
import { findingsIn } from '../support/workspace.js';
import {
  app,
  at,
  common,
  empty,
  extending,
  headed,
  importing,
  inRelease,
  library,
  MODE,
  project,
  testFaults,
  UNKNOWN,
} from './support.js';

const SOURCES = empty('main.adb', 'glue.c');
const HEAD = 'for Main use ("main.adb"); for Languages use ("Ada", "C"); for Object_Dir use "obj";';
const GPRBUILD = { engine: 'gprbuild' };

function switches(name, items, index = '"Ada"', attribute = 'Switches') {
  return `package ${name} is for ${attribute} (${index}) use (${items}); end ${name};`;
}

/** A program whose declarations start on line 3. */
function program(...declarations) {
  return { ...app(HEAD, ...declarations), ...SOURCES };
}

function rowsOf(rule, rows, gpr = {}) {
  return rows.map(([name, items, level, index]) => [
    `${name} ${index ?? ''} ${items}`,
    program(switches(name, items, index)),
    level ? at(3, `${level} ${rule}`) : [],
    gpr,
  ]);
}

describe('the text of a switch', () => {
  testFaults(
    rowsOf('gpr/malformed-switch', [
      ['Compiler', '"-gnata -gnatwa"', 'error'],
      ['Compiler', '"-mcpu=cortex-m4 -mthumb"', 'error'],
      ['Compiler', '" -g"', 'error'],
      ['Compiler', '"-O2 "', 'error'],
      ['Compiler', '"gnata"', 'error'],
      ['Compiler', '"\u2013gnata"', 'error'],
      ['Binder', '"-E -static"', 'error'],
      ['Builder', '"-j0 -k"', 'error'],
      ['Linker', '"-framework Cocoa"', 'error'],
      ['Linker', '"-Wl,-rpath /opt/lib"', 'error'],
      ['Linker', '"-L../x -ly"', 'warning'],
      ['Compiler', '"-gnatyM80 -gnata"', 'warning'],
      ['Compiler', '"-DA -DB"', 'warning', '"C"'],
      ['Compiler', '"-I include"', 'warning', '"C"'],
      ['Compiler', '"-gnatyy -s", "-gnatVa ", "", "-gnatec=my pragmas.adc"'],
      ['Compiler', '"-DA=b -c", "-I/opt/My Tools", "-D X", "-D", "O2"', undefined, '"C"'],
      ['Linker', '"-L/opt/a - b", "-Wl,-rpath,/opt/My Tools"'],
    ]),
  );
});

describe('the program that gets it', () => {
  testFaults(
    rowsOf(
      'gpr/misplaced-switch',
      [
        ['Linker', '"--gc-sections"', 'error'],
        ['Linker', '"-Xlinker", "--gc-sections", "-Wl,--cref", "-gnata", "--from-the-future"'],
        ['Compiler', '"-gnata"', 'error', '"C"'],
        ['Compiler', '"-gnata"', 'error', 'others'],
        ['Compiler', '"-j0"', 'error'],
        ['Binder', '"-gnata"', 'error'],
        ['Binder', '"-E", "-g", "-l", "-O", "-Wb", "-static"'],
        ['Builder', '"-Wall"', 'error'],
        ['Builder', '"-p"', 'error'],
        ['Builder', '"-XMODE=debug"', 'error'],
        ['Builder', '"-fPIC"', 'error', '"main.adb"'],
        ['Builder', '"-cargs", "-g", "-gargs", "-Wall"', 'error'],
        ['Builder', '"-largs", "--gc-sections"', 'error'],
        ['Builder', '"-f", "-m", "-m2", "-we", "-g", "-fstack-check", "--from-the-future"'],
        ['Builder', '"-cargs", "-Wall", "-largs", "-lm", "-margs", "-s"'],
        ['Builder', '"-Wall"', undefined, '"C"'],
      ],
      GPRBUILD,
    ),
  );

  testFaults([
    [
      'only gprbuild is known to refuse it in Builder',
      program(switches('Builder', '"-Wall"')),
      at(3, 'warning gpr/misplaced-switch'),
    ],
    [
      'the C sources of a base, in an extension that names only Ada',
      {
        'base/base.gpr': 'project Base is for Languages use ("Ada", "C"); end Base;',
        'app.gpr': `project App extends "base/base.gpr" is for Languages use ("Ada");\n${switches('Compiler', '"-gnata"', '"C"')}\nend App;`,
        ...empty('base/pack.ads', 'base/glue.c'),
      },
      at(2, 'error gpr/misplaced-switch'),
    ],
    [
      'at the end of a very long list',
      program(switches('Binder', `${'"-E", '.repeat(600)}"-gnata"`)),
      at(3, 'error gpr/misplaced-switch'),
    ],
    [
      'after something unknown',
      program(UNKNOWN, switches('Linker', 'U, "--cref"'), switches('Builder', 'U, "-Wall"')),
      [],
    ],
    [
      'a driver of its own',
      program(
        'package Linker is for Driver use "ld"; for Switches ("Ada") use ("--cref"); end Linker;',
      ),
      [],
    ],
  ]);
});

describe('the effective list', () => {
  const JOINED = switches('Compiler', '"-g -O2"');
  const IN_COMMON = ['common.gpr:2 error gpr/malformed-switch'];
  const LIB = { 'lib/lib.ads': '' };
  const withLib = (...declarations) => ({
    ...headed('with "lib/lib"; project App', HEAD),
    'lib/lib.gpr': project('project Lib', ...declarations),
    ...LIB,
    ...SOURCES,
  });
  testFaults([
    ['inherited', { ...common(JOINED), ...extending(HEAD), ...SOURCES }, IN_COMMON],
    [
      'through a variable',
      {
        ...common('Flags := ("-g -O2");'),
        ...importing(
          HEAD,
          'package Compiler is for Switches ("Ada") use Common.Flags; end Compiler;',
        ),
        ...SOURCES,
      },
      IN_COMMON,
    ],
    ['but not one that nothing takes', { ...common(JOINED), ...importing(HEAD), ...SOURCES }, []],
    [
      'nor one that is split',
      program('package Compiler is for Switches ("Ada") use Split ("-g -O2", " "); end Compiler;'),
      [],
    ],
    ['nor one for no source', { ...app(switches('Compiler', '"-g -O2"', '"C"')), ...SOURCES }, []],
    [
      'nor one that every source overrides',
      program(
        'package Compiler is for Switches ("Ada") use ("-g -O2"); for Switches ("m*.adb") use (); end Compiler;',
      ),
      [],
    ],
    [
      'nor one of a project that is not built',
      program('for Externally_Built use "true";', JOINED),
      [],
    ],
    [
      'in another scenario',
      program(
        MODE,
        `package Compiler is ${inRelease('for Switches ("Ada") use ("-g -O2");')} end Compiler;`,
      ),
      at(4, 'warning gpr/malformed-switch'),
    ],
    [
      'the options of an import',
      withLib('package Linker is for Linker_Options use ("-lm -lz"); end Linker;'),
      ['lib/lib.gpr:2 error gpr/malformed-switch'],
    ],
    [
      "an import's package Builder",
      withLib(switches('Builder', '"-Wall"')),
      ['lib/lib.gpr:2 warning gpr/misplaced-switch'],
      GPRBUILD,
    ],
    [
      'without a main',
      { ...app(switches('Linker', '"--cref"')), ...SOURCES },
      at(2, 'warning gpr/misplaced-switch'),
    ],
    [
      'of a shared library',
      { ...app(library('a', 'dynamic'), 'for Library_Options use ("-lm -lz");'), ...SOURCES },
      at(3, 'error gpr/malformed-switch'),
    ],
  ]);
});

describe('a linker script', () => {
  const MISSING = at(3, 'error missing-path');
  const linking = (items, ...paths) => ({
    ...program(switches('Linker', items)),
    ...empty('ld/other.txt', ...paths),
  });
  testFaults([
    ['missing', linking('"-T", "ld/board.ld"'), MISSING],
    [
      'missing, by its absolute path',
      linking('"-L.", "-Wl,-T," & Project\'Project_Dir & "ld/board.ld"'),
      MISSING,
    ],
    ['beside the project', linking('"-T", "ld/board.ld"', 'ld/board.ld'), []],
    [
      'but joined, it counts from the object folder',
      linking('"-Tld/board.ld"', 'ld/board.ld'),
      MISSING,
    ],
    ['and is found from there', linking('"-T../ld/board.ld"', 'ld/board.ld'), []],
    ['perhaps in a folder of -L', linking('"-Lld", "-T", "board.ld"'), []],
    ['generated', linking('"-T", "ld/board.ld"', 'ld/board.ld.in'), []],
    ['an address', linking('"-Ttext=0x8000", "-Tdata"'), []],
    [
      'perhaps of the run-time',
      program('for Target use "arm-eabi";', switches('Linker', '"-T", "common-ROM.ld"')),
      [],
    ],
  ]);
});

describe('switches that are never used', () => {
  const DROPPED = at(3, 'warning gpr/ignored-setting');
  const UNUSED = at(3, 'warning gpr/unused-index');
  const building = (head, index) => ({
    ...app(head, switches('Builder', '"-g"', index)),
    ...SOURCES,
    ...empty('tool.c'),
  });
  const BOTH = 'for Languages use ("Ada", "C");';
  const compiling = (index, attribute, ...paths) => ({
    ...program(switches('Compiler', '"-g"', index, attribute)),
    ...empty(...paths),
  });
  testFaults([
    ['two languages and no main', building(BOTH + library('a')), DROPPED],
    ['mains in two languages', building(`${BOTH} for Main use ("main.adb", "tool.c");`), DROPPED],
    ['but not mains in one', building(HEAD), []],
    ['nor one language', building(library('a')), []],
    ['nor the index others', building(BOTH + library('a'), 'others'), []],
    ['a spec beside its body', compiling('"p.ads"', 'Switches', 'p.ads', 'p.adb'), UNUSED],
    ['but not a spec alone', compiling('"p.ads"', 'Switches', 'p.ads'), []],
    ['a header', compiling('"glue.h"', 'Switches', 'glue.h'), UNUSED],
    ['a file without its suffix', compiling('"main"'), UNUSED],
    ['but not in package Builder', program(switches('Builder', '"-g"', '"main"')), []],
    ['a file in Default_Switches', compiling('"main.adb"', 'Default_Switches'), UNUSED],
    ['but not under GPR2', compiling('"main.adb"', 'Default_Switches'), [], { engine: 'gpr2' }],
    ['a misspelt language', compiling('"Adda"'), UNUSED],
    ['but not another language', compiling('"Asm"'), []],
  ]);
});

describe('fixes', () => {
  async function fixOf(declaration) {
    const files = program(declaration);
    const [{ fix }] = await findingsIn(files);
    const line = fix?.edits.reduceRight(
      (before, edit) =>
        before.slice(0, edit.column - 1) + edit.text + before.slice(edit.endColumn - 1),
      declaration,
    );
    return line;
  }

  test.for([
    [switches('Compiler', '"-g -O2", "-gnata"'), switches('Compiler', '"-g", "-O2", "-gnata"')],
    [switches('Linker', '"--cref"'), switches('Linker', '"-Wl,--cref"')],
    [
      switches('Builder', '"-Wall", "-s", "-fPIC"'),
      'package Builder is for Switches ("Ada") use ("-s");\nfor Global_Compilation_Switches ("Ada") use ("-Wall", "-fPIC"); end Builder;',
    ],
    [
      switches('Builder', '"-lm"'),
      `${switches('Builder', '')}\npackage Linker is\n   for Switches ("Ada") use ("-lm");\nend Linker;`,
    ],
  ])('%s', async ([wrong, right]) => {
    expect(await fixOf(wrong)).toBe(right);
    expect(await findingsIn(program(right))).toEqual([]);
  });

  test.for([
    `X := "-g -O2"; ${switches('Compiler', 'X')}`,
    switches('Compiler', 'external ("FLAGS", "-g -O2")'),
    switches('Linker', '"--wrap", "malloc"'),
    `${switches('Builder', '"-lm"')} ${switches('Linker', '"-s"')}`,
  ])('none for %s', async (wrong) => {
    expect(await fixOf(wrong)).toBeUndefined();
  });
});
