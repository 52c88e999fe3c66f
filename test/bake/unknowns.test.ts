import {
  adapt,
  app,
  APP,
  block,
  compiler,
  GCC,
  inMain,
  LIB,
  library,
  lines,
  main,
  ON_MAIN,
  onMain,
  project,
  testRows,
} from './support.js';

const GCC_FILE = { 'gcc/Adapt.meta': onMain(GCC) };
const ABSENT = 'note unresolved-import: os';
const BROKEN = { 'other/Project.meta': 'Project {}' };
const SYNTAX = 'error syntax-error: }';

const undecided = (type: string, ...body: string[]): string =>
  adapt('If mainConfig: "(?=M)*"', `LibraryConfig Main, type: ${type}`, ...body);
const UNDECIDED = 'note unsupported-pattern: "(?=M)*"';

testRows('what a missing or refused part could change', [
  ['a source, beside an absent project', inMain('Dependency os', 'Files "a.c"'), [ABSENT]],
  [
    'a source, beside an absent adapt',
    inMain('Files "a.c"'),
    [`note unresolved-import: ${APP}`],
    { adapt: ['x'] },
  ],
  [
    'a source, beside a misspelt statement',
    inMain('PreStep', 'Files "a.c"'),
    ['error unknown-element: PreStep'],
  ],
  [
    'a source, below a parent with one',
    app(
      project(
        block('CustomConfig A', 'PreStep'),
        block('LibraryConfig B, extends: A', 'Files "a.c"', GCC),
      ),
    ),
    ['error unknown-element: PreStep'],
  ],
  [
    'a source, below an unknown parent',
    app(project(block('LibraryConfig B, extends: A', 'Files "a.c"', GCC))),
    ['error unknown-parent: A'],
  ],
  [
    'a source, beside an adapt of no known type',
    app(project(main('Files "a.c"')), block('Adapt', 'CustomConfig Mian, type: add')),
    ['error invalid-value: add'],
  ],
  [
    'a source, beside an unknown config',
    inMain('Dependency config: Gen', 'Files "a.c"'),
    ['error unknown-reference: Gen'],
  ],
  [
    'a source, beside steps that may be added',
    app(project(main('Files "a.c"')), undecided('extend', 'PreSteps')),
    [UNDECIDED],
  ],
  [
    'but not beside a harmless addition',
    app(project(main('Files "a.c"')), undecided('extend', 'IncludeDir a')),
    ['error missing-path: "a.c"', UNDECIDED],
  ],
  [
    'a dependency that may be replaced',
    app(project(main('Dependency config: Gone')), undecided('replace', 'Dependency config: Main')),
    [UNDECIDED],
  ],
  [
    'but not one that may be added to',
    app(project(main('Dependency config: Gone')), undecided('extend', 'IncludeDir a')),
    ['error unknown-reference: Gone', UNDECIDED],
  ],
  [
    'a variable of a config that is read after an absent project',
    { ...inMain('Dependency os', 'Dependency lib'), [LIB]: library('IncludeDir "$(a)"') },
    [ABSENT],
  ],
  [
    'but not of one that is finished before',
    { ...inMain('Dependency lib', 'Dependency os'), [LIB]: library('IncludeDir "$(a)"') },
    [ABSENT, 'note undefined-variable: "$(a)"'],
  ],
  [
    'a variable below a main config with a misspelt statement',
    { ...inMain('Dependency lib', 'St a, value: b'), [LIB]: library('IncludeDir "$(a)"') },
    ['error unknown-element: St'],
  ],
  [
    'a loop that an absent adapt may break',
    inMain('ArtifactName "$(ArtifactName)"'),
    [`note unresolved-import: ${APP}`],
    { adapt: ['x'] },
  ],
  [
    'a clash that an absent adapt may mend',
    { ...inMain('Files "a.*"'), 'app/a.c': '', 'app/a.S': '' },
    [`note unresolved-import: ${APP}`],
    { adapt: ['x'] },
  ],
  [
    'a project that an absent one may bring in',
    inMain(
      'Dependency os',
      'IncludeDir "$(ProjectDir!, hal)"',
      block('PostSteps', 'Makefile m, pathTo: hal'),
    ),
    [ABSENT],
  ],
  [
    'a project that an unknown main config may bring in',
    { [LIB]: library('IncludeDir "$(ProjectDir!, hal)"') },
    [],
  ],
  [
    'an Unless on the toolchain of an unknown main config',
    {
      [LIB]: lines(
        library(),
        adapt(
          'Unless toolchain: GCC',
          'LibraryConfig Lib, type: extend',
          'Dependency config: Gone',
        ),
      ),
    },
    [],
  ],
  [
    'an Unless on its name',
    {
      [LIB]: lines(
        library(),
        adapt(
          'Unless mainConfig: Test',
          'LibraryConfig Lib, type: extend',
          'Dependency config: Gone',
        ),
      ),
    },
    [],
  ],
  [
    'an Unless on its scope',
    {
      [LIB]: lines(
        library(),
        block(
          'Unless',
          'Scope a, value: b',
          block('LibraryConfig Lib, type: extend', 'Dependency config: Gone'),
        ),
      ),
    },
    [],
  ],
  [
    'an adapt for __MAIN__ in a library',
    { [LIB]: lines(library(), onMain('Dependency config: Gone')) },
    [],
  ],
  [
    'a second Project may hold the config',
    { ...inMain('Dependency lib, config: B'), [LIB]: lines(library(), project('CustomConfig B')) },
    ['error bake/project-structure: Project'],
  ],
  [
    'an empty Project is one finding',
    { ...inMain('Dependency lib'), [LIB]: 'Project' },
    ['error bake/project-structure: Project'],
  ],
  ['a misspelt Project is one finding', app('Projekt'), ['error unknown-element: Projekt']],
  [
    'a misspelt config is no empty Project',
    app(project('CustomConfg A')),
    ['error unknown-element: CustomConfg'],
  ],
  [
    'a misspelt main config',
    app(project('CustomConfg Main')),
    ['warning unknown-element: CustomConfg'],
    { mainConfig: 'Main' },
  ],
]);

const misspelt = adapt('Adapt mainConfig: Test', 'CustomConfig Lib, project: gone, type: extend');
const removal = adapt('Adapt', 'CustomConfig Main, type: remove', 'IncludeDir a');
const probes = lines(misspelt, removal);

testRows('what the workspace lacks is a fault only if it is whole', [
  [
    'whole',
    app(project(main()), probes),
    [
      'warning bake/unmatched-adapt-scope: Test',
      'warning bake/adapt-matches-nothing: gone',
      'warning bake/remove-matches-nothing: IncludeDir a',
    ],
  ],
  ['no toolchain', app(project('CustomConfig Main'), probes), []],
  ['an absent project', app(project(main('Dependency os')), probes), [ABSENT]],
  [
    'one that only an adapt asks for',
    app(project(main()), probes, adapt('If toolchain: TI', ON_MAIN, 'Dependency os')),
    [],
  ],
  [
    'an absent adapt',
    app(project(main()), probes),
    [`note unresolved-import: ${APP}`],
    { adapt: ['x'] },
  ],
  ['a broken neighbour', { ...app(project(main()), probes), ...BROKEN }, [SYNTAX]],
  [
    'a misspelt statement',
    { ...app(project(main()), probes), [LIB]: library('Scop a') },
    ['error unknown-element: Scop'],
  ],
  [
    'a root outside',
    { ...app(project(main()), probes), 'roots.bake': '.\n../sdk' },
    ['note missing-path: ../sdk'],
  ],
  [
    'a project at the top, whose siblings are outside',
    { 'Project.meta': lines(project(main()), probes) },
    [],
  ],
  [
    'or whose main project is',
    { 'Project.meta': lines(project(main()), adapt('If mainProject: other', ON_MAIN)) },
    [],
  ],
  [
    'a project under other roots does not count',
    {
      'a/app/Project.meta': lines(
        project(main()),
        block('Adapt', 'CustomConfig Lib, project: lib, type: extend'),
      ),
      'b/lib/Project.meta': library(),
    },
    ['warning bake/adapt-matches-nothing: lib'],
  ],
]);

const family = (head: string, ...others: string[]): string =>
  block(head, 'CustomConfig Base', 'LibraryConfig Lib, extends: Base', ...others);
const onBase = block('Adapt', 'CustomConfig Base, type: extend');

testRows('an adapt on a base', [
  ['that is the default', app(family('Project default: Base', main()), onBase), []],
  ['that is depended on', app(family('Project', main('Dependency config: Base')), onBase), []],
  [
    'that an adapt depends on',
    app(family('Project', main()), onBase, adapt('If os: Mac', ON_MAIN, 'Dependency config: Base')),
    [],
  ],
  [
    'that only a removal names',
    app(
      family('Project', main()),
      onBase,
      adapt('Adapt', 'CustomConfig Main, type: remove', 'Dependency config: Base'),
    ),
    [
      'warning bake/adapt-matches-nothing: Base',
      'warning bake/remove-matches-nothing: Dependency config: Base',
    ],
  ],
  ['in a partial workspace', app(family('Project', main('Dependency os')), onBase), [ABSENT]],
  ['on a config that nothing extends', app(project('LibraryConfig Base', main()), onBase), []],
]);

const needsBoard = block('Adapt', 'Scope board, value: eval', 'CustomConfig Lib, type: extend');
const BOARD = 'Scope board, value: eval';
const scoped = (lib: string, user: string, ...more: string[]): Record<string, string> =>
  app(
    project(block('LibraryConfig Lib', lib), main('Dependency config: Lib', user), ...more),
    needsBoard,
  );

testRows('where a condition may get its value', [
  ['the target', scoped(BOARD, ''), []],
  ['a main config', scoped('', BOARD), []],
  ['an element that is switched off', scoped('', `${BOARD}, default: off`), []],
  ['an adapt', { ...scoped('', ''), 'x/Adapt.meta': onMain(BOARD) }, []],
  [
    'not another library',
    scoped('', '', block('LibraryConfig Other', BOARD)),
    [`warning bake/unmatched-adapt-scope: ${BOARD}`],
  ],
  [
    'a scope named os',
    app(project(main('Scope os, value: QNX')), adapt('If os: QNX', ON_MAIN)),
    [],
  ],
  [
    'a config that is switched off',
    app(project(main(), 'CustomConfig Opt, default: off'), adapt('If mainConfig: Opt', ON_MAIN)),
    [],
  ],
  ['nowhere, but the block is empty', app(project(main()), 'Unless', 'Adapt os: "("'), []],
  [
    'a pattern with a count has no stray comma',
    app(project(main()), adapt('If mainConfig: "Main;x{1,2}"', ON_MAIN)),
    [],
  ],
  [
    'a stray space, beside an item that fits',
    app(project(main()), adapt('If mainConfig: "Main; Main"', ON_MAIN)),
    ['warning bake/unmatched-adapt-scope: "Main; Main"'],
  ],
  [
    'a stray comma, beside an item that fits',
    app(project(main()), adapt('If mainConfig: "Main;A,B"', ON_MAIN)),
    ['warning bake/unmatched-adapt-scope: "Main;A,B"'],
  ],
]);

const removing = (own: string, ...body: string[]): Record<string, string> =>
  app(project(main(own)), adapt('Adapt', 'ExecutableConfig Main, type: remove', ...body));
const traces = block('Toolchain', compiler('C', 'Define A'), compiler('CPP', 'Define B'));

testRows('a removal', [
  ['of what is switched off', removing('IncludeDir a, default: off', 'IncludeDir a'), []],
  [
    'of something else than that',
    removing('IncludeDir b, default: off', 'IncludeDir a'),
    ['warning bake/remove-matches-nothing: IncludeDir a'],
  ],
  [
    'of what the target cannot hold',
    app(project(main()), adapt('Adapt', 'CustomConfig Main, type: remove', 'Touch a')),
    ['warning invalid-inherited-element: Touch a'],
  ],
  [
    'that takes nothing from other blocks',
    removing(traces, block('Toolchain', compiler('C', 'Define A'))),
    [],
  ],
  [
    'only describes a faulty element',
    removing('ExcludeFiles "./a"', 'ExcludeFiles "./a"'),
    ['warning bake/exclude-has-no-effect: "./a"'],
  ],
  [
    'in a file that nothing chooses',
    {
      ...inMain(traces),
      'x/Adapt.meta': adapt(
        'Adapt',
        'CustomConfig Main, project: app, type: remove',
        block('Toolchain', compiler('C', 'Define B')),
      ),
    },
    ['warning bake/remove-matches-too-much: Compiler C'],
  ],
]);

const supplies = onMain(GCC);
const tests = (target: string): string =>
  adapt('If toolchain: GCC', `CustomConfig ${target}, type: extend`);
const late = (head: string, target: string, ...more: string[]): Record<string, string> => ({
  ...inMain('Dependency os', 'Dependency lib', ...more),
  'os/Project.meta': block('Project default: A', 'LibraryConfig A', 'LibraryConfig B'),
  [LIB]: lines(library(), adapt(head, `CustomConfig ${target}, project: os, type: extend`)),
});

testRows('the order of adapts is no fault', [
  [
    'where the config has a toolchain of its own',
    app(project(main()), tests('Main'), supplies),
    [],
  ],
  [
    'where the test is for a dependency',
    {
      ...app(
        project(block('CustomConfig Main', 'Dependency lib')),
        tests('"L*", project: "l*"'),
        supplies,
      ),
      [LIB]: library(),
    },
    [],
    { mainConfig: 'Main' },
  ],
  [
    'where the earlier adapt tests something else',
    app(project('CustomConfig Main'), adapt('If os: Mac', ON_MAIN), supplies),
    [],
  ],
  [
    'where its file is limited to other projects',
    {
      ...app(project('CustomConfig Main')),
      ...GCC_FILE,
      'x/Adapt.meta': tests('Main, project: app'),
    },
    [],
    { adapt: ['x[lib]', 'gcc'] },
  ],
  [
    'where a late adapt has a target that is still open',
    late('Adapt', '"A;B"', 'Dependency os, config: B'),
    [],
  ],
  ['where a late adapt names its targets broadly', late('Adapt', '"*"'), []],
  ['where the condition of a late adapt fails', late('If toolchain: TI', 'A'), []],
]);

testRows('which configs are built', [
  [
    'a base need not be whole',
    app(
      project(
        block('LibraryConfig Base', 'Files "$(ConfigName).c"'),
        block('LibraryConfig Lib, extends: Base', block('PreSteps', 'Makefile m')),
      ),
    ),
    [],
  ],
  [
    'an adapt supplies the toolchain',
    { ...app(project('ExecutableConfig Main')), ...GCC_FILE },
    [],
    { mainConfig: 'Main', adapt: ['gcc'] },
  ],
  [
    'an adapt removes it',
    app(project(main()), adapt('Adapt', 'CustomConfig Main, type: remove', 'DefaultToolchain')),
    ['error bake/missing-default-toolchain: ExecutableConfig Main'],
    { mainConfig: 'Main' },
  ],
  [
    "a dependency's toolchain is not used",
    { ...inMain('Dependency lib'), [LIB]: library('DefaultToolchain GNU, outputDir: "$(a"') },
    [],
    { mainConfig: 'Main' },
  ],
  [
    'a private config of the same project',
    app(project('CustomConfig A, private: true', main('Dependency config: A'))),
    [],
  ],
  [
    'a second config of a name that is not built',
    app(project('CustomConfig A', 'CustomConfig A', main())),
    [],
    { mainConfig: 'Main' },
  ],
  [
    'an adapt file that is not chosen',
    { ...inMain(), 'x/Adapt.meta': onMain('Fils a') },
    ['warning unknown-element: Fils'],
    { mainConfig: 'Main' },
  ],
  [
    'an adapt file that is',
    { ...inMain(), 'x/Adapt.meta': onMain('Fils a') },
    ['error unknown-element: Fils'],
    { mainConfig: 'Main', adapt: ['x'] },
  ],
  [
    'a malformed condition in a file that anyone may choose',
    { ...inMain(), 'x/Adapt.meta': adapt('Adapt os: "("', ON_MAIN) },
    ['error invalid-value: "("'],
  ],
]);
