import { describe, expect, test } from 'vitest';
import {
  adapt,
  app,
  block,
  compiler,
  flagged,
  LIB,
  library,
  lines,
  main,
  project,
  withSettings,
} from './support.js';

const EXTEND_MAIN = 'ExecutableConfig Main, type: extend';

describe('conditions', () => {
  const under = (head, ...scopes) => block(head, ...scopes, block(EXTEND_MAIN, 'IncludeDir "a"'));
  const board = 'Scope board, value: "eval;final"';

  test.for([
    [under('Adapt os: linux'), 'linux'],
    [under('If os: "Linux;Darwin"'), '"Linux;Darwin"'],
    [under('Adapt toolchain: "GCC, Diab"'), '"GCC, Diab"'],
    [under('Adapt mainProject: ap'), 'ap'],
    [under('Adapt mainConfig: __MAIN__'), '__MAIN__'],
    [under('Unless'), 'Unless'],
    [under('Adapt', 'Scope borad, value: eval'), 'Scope borad, value: eval'],
    [under('Adapt', 'Scope board, value: "(test|dev)"'), 'Scope board, value: "(test|dev)"'],
  ])('%j never holds', async ([written, place]) => {
    expect(await flagged(app(project(main(board)), written))).toEqual([
      `warning bake/unmatched-adapt-scope: ${place}`,
    ]);
  });

  test.for([
    under('Adapt os: "*i*;Mac", toolchain: "GCC*"'),
    under('Adapt mainProject: __THIS__, mainConfig: "Gone;M..n"'),
    under('Adapt', 'Scope board, value: "(eval|dev)"'),
    under('Adapt', 'Scope board, value: "[a-z]{4,5}"'),
    under('Adapt', 'Scope other, value: "*"'),
  ])('%j can hold', async (written) => {
    expect(await flagged(app(project(main(board)), written))).toEqual([]);
  });

  test('a partial workspace hides scopes, but no systems', async () => {
    const files = app(
      project(main('Dependency os')),
      under('Adapt os: linux', 'Scope cpu, value: arm'),
    );
    expect(await flagged(files)).toEqual([
      'note unresolved-import: os',
      'warning bake/unmatched-adapt-scope: linux',
    ]);
  });

  test('a main config with other roots can give a library its scope', async () => {
    const files = {
      'apps/roots.bake': '../libs\n',
      'apps/app/Project.meta': project(main(board, 'Dependency lib, config: Main')),
      'libs/lib/Project.meta': lines(project(main()), under('Adapt', 'Scope board, value: eval')),
    };
    expect(await flagged(files)).toEqual([]);
  });

  test.for([
    ['"Main("', 'error invalid-value: "Main("'],
    ['"[Main"', 'error invalid-value: "[Main"'],
    ['"(?!Test)*"', 'note unsupported-pattern: "(?!Test)*"'],
    ['"M++ain"', 'note unsupported-pattern: "M++ain"'],
  ])('the pattern %s', async ([pattern, finding]) => {
    expect(await flagged(app(project(main()), under(`Adapt mainConfig: ${pattern}`)))).toEqual([
      finding,
    ]);
  });

  test('what an unknown condition may remove is no fault', async () => {
    const removal = adapt(
      'If mainConfig: "(?=M)*"',
      'LibraryConfig Main, type: remove',
      'Files "gone.c"',
    );
    expect(await flagged(app(project(main('Files "gone.c"')), removal))).toEqual([
      'note unsupported-pattern: "(?=M)*"',
    ]);
  });
});

describe('targets', () => {
  const configs = project(
    'CustomConfig Base',
    'CustomConfig Gen',
    'CustomConfig Opt, default: off',
    'LibraryConfig Lib, extends: Base',
    main('Dependency config: Lib'),
  );

  test.for([
    ['CustomConfig Mian, type: extend', ['warning bake/adapt-matches-nothing: Mian']],
    ['CustomConfig Main, project: ap, type: extend', ['warning bake/adapt-matches-nothing: ap']],
    ['CustomConfig Base, type: extend', ['warning bake/adapt-matches-nothing: Base']],
    ['CustomConfig Main, type: extend, strict: true', ['warning bake/adapt-matches-nothing: true']],
    ['CustomConfig "Base;Lib", type: extend', []],
    ['CustomConfig Opt, type: extend', []],
    ['CustomConfig Main, type: append', ['error invalid-value: append']],
    [
      block('LibraryConfig Gen, type: extend', 'Files "*.c"'),
      ['warning invalid-inherited-element: Files "*.c"'],
    ],
    [block('LibraryConfig __ALL__, type: extend', 'Files "*.c"'), []],
  ])('%j', async ([config, findings]) => {
    expect(await flagged(app(configs, block('Adapt', config)))).toEqual(findings);
  });

  test.for([
    ['CustomConfig Main, type: extend', 'error invalid-value: CustomConfig Main, type: extend'],
    [
      'CustomConfig Main, project: __THIS__, type: extend',
      'warning bake/adapt-matches-nothing: __THIS__',
    ],
  ])('%j in an adapt file', async ([config, finding]) => {
    expect(await flagged({ ...app(configs), 'x/Adapt.meta': block('Adapt', config) })).toEqual([
      finding,
    ]);
  });

  test('a name in its own project is checked in a partial workspace too', async () => {
    const adapts = block(
      'Adapt',
      'CustomConfig Lbi, type: extend',
      'CustomConfig X, project: os, type: extend',
    );
    expect(await flagged({ [LIB]: lines(library(), adapts) })).toEqual([
      'warning bake/adapt-matches-nothing: Lbi',
    ]);
  });
});

describe('types', () => {
  const trace = (language) => compiler(language, 'Define "TRACE"');
  const removing = (...body) => adapt('Adapt', 'ExecutableConfig Main, type: remove', ...body);

  test.for([
    [removing('IncludeDir "b"'), ['warning bake/remove-matches-nothing: IncludeDir "b"']],
    [
      removing('IncludeDir "a", system: true'),
      ['warning bake/remove-matches-nothing: IncludeDir "a", system: true'],
    ],
    [
      removing(block('Toolchain', compiler('C', 'Define "X"'))),
      ['warning bake/remove-matches-nothing: Define "X"'],
    ],
    [removing('IncludeDir "a", system: false'), []],
    [
      lines(removing('IncludeDir "b"'), removing('IncludeDir "c"', 'IncludeDir "a"')),
      ['b', 'c'].map((name) => `warning bake/remove-matches-nothing: IncludeDir "${name}"`),
    ],
    [
      lines(removing('IncludeDir "b"'), removing(block('Toolchain', trace('C')))),
      ['warning bake/remove-matches-nothing: IncludeDir "b"'],
    ],
    [
      lines(
        removing('IncludeDir "b"'),
        adapt('Adapt', EXTEND_MAIN, 'IncludeDir "c"'),
        removing('IncludeDir "c"'),
      ),
      ['warning bake/remove-matches-nothing: IncludeDir "b"'],
    ],
    [lines(adapt('If os: Mac', EXTEND_MAIN, 'IncludeDir "b"'), removing('IncludeDir "b"')), []],
    [removing(block('Toolchain', trace('C'))), []],
    [
      removing(block('Toolchain', trace('CPP'))),
      ['warning bake/remove-matches-too-much: Compiler CPP'],
    ],
  ])('%j', async ([written, findings]) => {
    const target = main('IncludeDir "a"', block('Toolchain', trace('C')));
    expect(await flagged(app(project(target), written))).toEqual(findings);
  });

  test('a replace in a file that nothing chooses is tried on the builds', async () => {
    const config = 'CustomConfig __ALL__, project: __ALL__, type: replace';
    const others = { [LIB]: library(), 'x/Adapt.meta': adapt('Adapt', config, 'IncludeDir "a"') };
    expect(await flagged({ ...app(project(main('Dependency lib'))), ...others })).toEqual([
      `warning bake/replace-applies-once: ${config}`,
    ]);
    expect(await flagged({ ...app(project(main())), ...others })).toEqual([]);
  });
});

describe('order', () => {
  const onMain = 'CustomConfig __MAIN__, project: __MAIN__, type: extend';

  test.for([
    ['cov,gcc', ['warning bake/adapt-order: Adapt toolchain: GCC']],
    ['gcc,cov', []],
  ])('the adapts %s', async ([chosen, findings]) => {
    const files = {
      ...app(project('ExecutableConfig Main')),
      'gcc/Adapt.meta': adapt('Adapt', onMain, 'DefaultToolchain GCC'),
      'cov/Adapt.meta': adapt('Adapt toolchain: GCC', onMain, 'IncludeDir "cov"'),
    };
    expect(await flagged(files, withSettings({ adapt: [chosen] }))).toEqual(findings);
  });

  test.for([
    [
      ['Dependency os', 'Dependency lib'],
      ['warning bake/adapt-order: CustomConfig Lib, project: os, type: extend'],
    ],
    [['Dependency lib', 'Dependency os'], []],
  ])('the dependencies %j', async ([dependencies, findings]) => {
    const files = {
      ...app(project(main(...dependencies))),
      'os/Project.meta': library(),
      [LIB]: lines(library(), adapt('Adapt', 'CustomConfig Lib, project: os, type: extend')),
    };
    expect(await flagged(files)).toEqual(findings);
  });
});
