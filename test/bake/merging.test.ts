import { describe, expect, test } from 'vitest';
import { explainIn, valuesOf } from '../support/workspace.js';
import {
  adapt,
  app,
  block,
  compiler,
  GCC,
  LIB,
  library,
  lines,
  main,
  onMain,
  project,
  testRows,
  withSettings,
} from './support.js';

const include = (name: string): string => `IncludeDir ${name}`;
const defines = (language: string, name: string): string => compiler(language, `Define ${name}`);
const toolchain = (...body: string[]): string => block('Toolchain', ...body);
const C = 'Toolchain/Compiler[C]/Define';

async function valuesIn(
  files: Record<string, string>,
  key: string,
  unit = 'app,Main',
  settings = {},
): Promise<string[]> {
  return valuesOf(await explainIn(files, unit, withSettings(settings)), key);
}

describe('a child of two parents', () => {
  test.for([
    ['IncludeDir', include('a'), include('b'), include('c'), ['a', 'b', 'c']],
    ['IncludeDir', include('a'), include('a'), '', ['a', 'a']],
    ['ArtifactName', 'ArtifactName a', 'ArtifactName b', '', ['b']],
    ['ArtifactName', 'ArtifactName a', 'ArtifactName b', 'ArtifactName c', ['c']],
    ['ArtifactName', 'ArtifactName a', '', 'ArtifactName c, default: off', ['a']],
    ['Toolchain:outputDir', 'Toolchain outputDir: a', '', 'Toolchain outputDirPostfix: c', ['a']],
    [
      C,
      toolchain(defines('C', 'A')),
      toolchain(defines('CPP', 'B')),
      toolchain(defines('C', 'C')),
      ['A', 'C'],
    ],
    [
      C,
      '',
      toolchain(defines('C', 'A'), defines('C', 'B')),
      toolchain(defines('C', 'C')),
      ['B', 'A', 'C'],
    ],
    [
      C,
      '',
      toolchain(defines('C', 'B')),
      toolchain(defines('C', 'C'), defines('C', 'D')),
      ['B', 'C'],
    ],
    [
      C,
      '',
      toolchain(defines('C', 'B'), 'Compiler ASM'),
      toolchain(defines('C', 'C'), defines('C', 'D')),
      ['B', 'C', 'D'],
    ],
  ] as const)('%s from %j, %j and %j', async ([key, first, second, own, values]) => {
    const configs = project(
      block('LibraryConfig A', first),
      block('LibraryConfig B', second),
      block('ExecutableConfig Main, extends: "A, B"', own, GCC),
    );
    expect(await valuesIn(app(configs), key)).toEqual(values);
  });
});

describe('an adapt', () => {
  const target = main(
    include('a'),
    'IncludeDir b, inherit: true',
    'UserLibrary u',
    'MapFile m',
    block('Toolchain outputDir: out', defines('C', 'A')),
  );

  test.for([
    ['extend', include('x'), 'IncludeDir', ['a', 'b', 'x']],
    ['push_front', include('x'), 'IncludeDir', ['x', 'a', 'b']],
    ['push_front', 'MapFile x', 'MapFile', ['x']],
    ['push_front', toolchain(defines('C', 'X')), C, ['X', 'A']],
    ['replace', include('x'), 'IncludeDir', ['x']],
    ['replace', include('x'), 'UserLibrary', ['u']],
    ['replace', 'Toolchain', C, []],
    ['remove', include('b'), 'IncludeDir', ['a']],
    ['remove', 'IncludeDir', 'IncludeDir', []],
    ['remove', 'IncludeDir inherit: false', 'IncludeDir', ['b']],
    ['remove', 'IncludeDir a, inherit: true', 'IncludeDir', ['a', 'b']],
    ['remove', toolchain(defines('C', 'A')), C, []],
    ['remove', toolchain(defines('C', 'A')), 'Toolchain:outputDir', ['out']],
    ['remove', block('Toolchain outputDir: other', defines('C', 'A')), C, ['A']],
  ] as const)('of type %s with %j gives %s', async ([type, element, key, values]) => {
    const files = app(
      project(target),
      adapt('Adapt', `ExecutableConfig Main, type: ${type}`, element),
    );
    expect(await valuesIn(files, key)).toEqual(values);
  });

  test.for([
    ['"yes"', 'extend, mergeInc: all', ['all']],
    ['"no"', 'extend, mergeInc: all', ['no']],
    ['"yes"', 'extend, mergeInc: ""', ['yes']],
    ['"yes"', 'remove, mergeInc: "yes"', []],
    ['"yes"', 'remove, mergeInc: "no"', ['yes']],
  ] as const)('on mergeInc %s, of type %s', async ([own, type, values]) => {
    const files = app(
      project(`LibraryConfig Main, mergeInc: ${own}`),
      block('Adapt', `LibraryConfig Main, type: ${type}`),
    );
    expect(await valuesIn(files, ':mergeInc')).toEqual(values);
  });

  test('replaces a step of another kind', async () => {
    const files = app(
      project(block('CustomConfig Main', 'Touch a')),
      adapt('Adapt', 'CustomConfig Main, type: replace', 'Remove b'),
    );
    expect([await valuesIn(files, 'Touch'), await valuesIn(files, 'Remove')]).toEqual([[], ['b']]);
  });

  test('keeps for the next config what the first could not hold', async () => {
    const files = {
      ...app(
        project(block('CustomConfig Main', 'Dependency lib', GCC)),
        adapt(
          'Adapt',
          'LibraryConfig __ALL__, project: __ALL__, type: replace',
          include('x'),
          'ArtifactName x',
        ),
      ),
      [LIB]: library(include('a')),
    };
    expect(await valuesIn(files, 'ArtifactName', 'lib,Lib')).toEqual(['x']);
    expect(await valuesIn(files, 'IncludeDir', 'lib,Lib')).toEqual(['a']);
  });

  test('from the settings runs first, once, and in the order given', async () => {
    const adding = (name: string): string => onMain(include(name));
    const own = adapt('Adapt', 'CustomConfig Main, type: extend', include('own'));
    const files = {
      ...app(project(main()), own, adding('last')),
      'x/Adapt.meta': adding('x'),
      'y/Adapt.meta': adding('y'),
    };
    expect(await valuesIn(files, 'IncludeDir', 'app,Main', { adapt: ['y,,x', 'y'] })).toEqual([
      'y',
      'x',
      'own',
      'last',
    ]);
  });
});

describe('whether an adapt reaches a library', () => {
  const user = main('Dependency lib', 'Scope board, value: "eval;final"');
  const applies = async (head: string, scopes: string, target: string): Promise<boolean> => {
    const written = block(
      head,
      scopes,
      block(`CustomConfig ${target}, type: extend`, include('x')),
    );
    const files = { ...app(project(user), written), [LIB]: library('Scope kind, value: "a-b"') };
    return (await valuesIn(files, 'IncludeDir', 'lib,Lib', { os: 'Mac' })).length > 0;
  };

  test.for([
    ['Adapt os: "Linux;Mac;"', '', true],
    ['Adapt os: Linux', '', false],
    ['Adapt os: Mac, toolchain: Diab', '', false],
    ['Adapt toolchain: GCC, mainProject: app, mainConfig: Main', '', true],
    ['Adapt mainProject: __THIS__', '', true],
    ['Adapt mainProject: lib', '', false],
    ['Adapt mainConfig: Lib', '', false],
    ['Adapt mainConfig: Mai', '', false],
    ['Adapt mainConfig: "M.i*"', '', true],
    ['Adapt mainConfig: "M.i"', '', false],
    ['Adapt mainConfig: "[LM]*"', '', true],
    ['Adapt mainConfig: "(ain)"', '', false],
    ['Adapt mainConfig: "(Mai)"', '', false],
    ['Unless os: Mac, toolchain: Diab', '', true],
    ['Unless os: Mac, toolchain: GCC', '', false],
    ['Unless mainConfig: "(?=M)*"', '', false],
    ['Unless os: Linux, mainConfig: "(?=M)*"', '', true],
    ['Adapt os: Linux', 'Scope os, value: Mac', true],
    ['Adapt', 'Scope board, value: final', true],
    ['Adapt', 'Scope board, value: dev', false],
    ['Adapt', 'Scope board', true],
    ['Adapt', 'Scope kind, value: "a-*"', true],
    ['Adapt', 'Scope kind, value: "a*"', false],
    ['Adapt', 'Scope other, value: "*"', true],
  ] as const)('%s %j: %s', async ([head, scopes, expected]) => {
    expect(await applies(head, scopes, 'Lib, project: lib')).toBe(expected);
  });

  test.for([
    ['Lib', false],
    ['Lib, project: __THIS__', false],
    ['Lib, project: __MAIN__', false],
    ['__MAIN__, project: lib', false],
    ['__ALL__, project: "app;lib"', true],
    ['"Main;L*", project: "l*"', true],
    ['"Main; Lib", project: lib', false],
    ['Lib, project: lib, strict: true', false],
    ['Lib, project: "(?=l)*"', false],
  ] as const)('%s: %s', async ([target, expected]) => {
    expect(await applies('Adapt', '', target)).toBe(expected);
  });
});

const custom = (head: string, ...body: string[]): string => block(`CustomConfig ${head}`, ...body);
const NARROWED = 'note bake/element-not-inherited: CustomConfig B, extends: A';
const acrossGap = (lost: string, head: string, ...own: string[]): Record<string, string> =>
  app(
    project(block('ExecutableConfig A', lost), 'CustomConfig B, extends: A', block(head, ...own)),
  );

testRows('what is lost on the way', [
  [
    'an heir that cannot hold it either',
    acrossGap('MapFile m', 'LibraryConfig C, extends: B'),
    [NARROWED],
  ],
  [
    'an heir with a single element of its own',
    acrossGap('MapFile m', 'ExecutableConfig C, extends: B', 'MapFile n'),
    [NARROWED],
  ],
  [
    'an heir with another list item',
    acrossGap('Files "*.c"', 'LibraryConfig C, extends: B', 'Files "*.S"'),
    [NARROWED, 'warning invalid-inherited-element: LibraryConfig C, extends: B'],
  ],
  [
    'an heir with a misspelt statement',
    acrossGap('MapFile m', 'ExecutableConfig C, extends: B', 'MapFiel m'),
    [NARROWED, 'error unknown-element: MapFiel'],
  ],
  [
    'two gaps',
    app(
      project(
        block('ExecutableConfig A', 'MapFile m'),
        'CustomConfig B, extends: A',
        'CustomConfig C, extends: B',
        'ExecutableConfig D, extends: C',
      ),
    ),
    [NARROWED, 'warning invalid-inherited-element: ExecutableConfig D, extends: C'],
  ],
  [
    "an adapt's step of another kind",
    app(
      project(custom('A', 'Touch a')),
      adapt('Adapt', 'CustomConfig A, type: extend', 'Remove b'),
    ),
    ['warning bake/step-overridden: Remove b'],
  ],
  [
    'the same in a file that nothing chooses',
    {
      ...app(project(custom('A', 'Touch a'))),
      'x/Adapt.meta': adapt('Adapt', 'CustomConfig A, project: app, type: extend', 'Remove b'),
    },
    ['warning bake/step-overridden: Remove b'],
  ],
  [
    'a diamond is told where its routes join',
    app(
      project(
        'CustomConfig A',
        'CustomConfig B, extends: A',
        'CustomConfig C, extends: "A, B"',
        'CustomConfig D, extends: C',
      ),
    ),
    ['error bake/repeated-ancestor: "A, B"'],
  ],
  [
    'a parent whose statement is misspelt',
    app(project('CustomConfg A', 'CustomConfig B, extends: A')),
    ['error unknown-element: CustomConfg'],
  ],
  [
    'a replace whose second target can hold nothing of it',
    {
      ...app(
        project(main('Dependency lib')),
        lines(
          adapt('Adapt', 'ExecutableConfig __ALL__, project: __ALL__, type: replace', 'MapFile m'),
        ),
      ),
      [LIB]: library(),
    },
    [],
  ],
]);
