import {
  adapt,
  app,
  block,
  compiler,
  GCC,
  inMain,
  LIB,
  library,
  lines,
  main,
  onMain,
  project,
  type Row,
  testRows,
} from './support.js';

const SETTINGS = { variables: { Given: 'given' } };

/** A pattern is reported exactly if it is known and comes out as another name than the file's. */
function names(pattern: string, file: string, ...sets: string[]): Row[] {
  const files = {
    ...inMain('Set Top, value: first', 'Set Top, value: top', 'Dependency lib'),
    [LIB]: library(...sets, `Files "${pattern}.c"`),
  };
  return [
    [
      `${pattern} after ${sets.length} Sets is ${file}`,
      { ...files, [`${file}.c`]: '' },
      [],
      SETTINGS,
    ],
    [
      `${pattern} after ${sets.length} Sets is known`,
      files,
      [`error missing-path: "${pattern}.c"`],
      SETTINGS,
    ],
  ];
}

testRows('the value of a variable in a library', [
  ...names('$(ConfigName)$(/)$(ProjectName)', 'lib/Lib/lib'),
  ...names('$(MainConfigName)_$( MainProjectName! )', 'lib/Main_app'),
  ...names('$(MainProjectDir)/$(ToolchainName)', 'app/GCC'),
  ...names('$(ProjectDir, app)/a', 'app/a'),
  ...names('$(OriginalDir)/a', 'lib/a'),
  ...names('$(Top)', 'lib/top'),
  ...names('$(Top)', 'lib/top_own', 'Set Top, value: "$(Top)_own"'),
  ...names('$(Given)', 'lib/given', 'Set Given, value: own'),
  ...names('$(ConfigName)', 'lib/own', 'Set ConfigName, value: own'),
  ...names('$(B)$(A)', 'lib/xy', 'Set A, value: x', 'Set B, value: "$(A)"', 'Set A, value: y'),
  ...names('$(A_$(ConfigName))', 'lib/x', 'Set A_Lib, value: x'),
]);

const inConfig = (body: string[], findings: string[], others = {}): Row => [
  JSON.stringify(body),
  { ...inMain(...body), ...others },
  findings,
];
const withToolchain = (
  head: string,
  toolchain: string[],
  ...body: string[]
): Record<string, string> =>
  app(
    project(
      block('ExecutableConfig Main', ...body, block(`DefaultToolchain ${head}`, ...toolchain)),
    ),
  );

testRows('variables', [
  inConfig(
    ['Files "$(Time)$(FilterArguments, a).c"', 'IncludeDir "$(A_$(Time))"', 'IncludeDir "a)"'],
    [],
  ),
  inConfig(['IncludeDir a, filter: "$(a"'], []),
  inConfig(['Set A, cmd: "$(b)"'], ['note undefined-variable: "$(b)"']),
  inConfig(
    ['Set Name, value: a', 'IncludeDir "$(name)"'],
    ['warning undefined-variable: "$(name)"'],
  ),
  inConfig(['IncludeDir "$(OutputDir, app)"'], ['warning unknown-reference: "$(OutputDir, app)"']),
  inConfig(
    ['Toolchain outputDirPostfix: "$(OutputDir, app, Main)"'],
    ['error recursive-variable: "$(OutputDir, app, Main)"'],
  ),
  inConfig(
    ['ArtifactName "$(ArtifactNameBase).a"'],
    ['error recursive-variable: "$(ArtifactNameBase).a"'],
  ),
  inConfig(
    ['Set MYPATH, value: "$(MYPATH)"', 'Set CC, value: "$(CC)"', 'Set CXX, value: "$(CXX)"'],
    [],
  ),
  inConfig(
    ['Set PATHS, value: "$(PATHS)"'],
    ['warning recursive-variable: Set PATHS, value: "$(PATHS)"'],
  ),
  inConfig(
    ['Set A, value: "$(C)"', 'Set B, value: "$(A)"', 'Set C, value: "$(B)"'],
    ['warning recursive-variable: Set A, value: "$(C)"'],
  ),
  inConfig(['Dependency lib', 'IncludeDir "$(OutputDir, lib, Lib)"'], [], {
    [LIB]: library('IncludeDir "$(OutputDir, app, Main)"'),
  }),
  inConfig(['Dependency lib', 'Set Name, value: a'], ['warning undefined-variable: "$(name)"'], {
    [LIB]: library('IncludeDir "$(name)"'),
  }),
  [
    "a loop in the toolchain's folder",
    withToolchain('GCC, outputDir: "$(OutputDir)"', []),
    ['error recursive-variable: "$(OutputDir)"'],
  ],
  [
    'a name in the toolchain that only a library sets',
    {
      ...withToolchain('GCC', [compiler('C', 'Define "$(Own)"')], 'Dependency lib'),
      [LIB]: library('Set Own, value: a'),
    },
    [],
  ],
  [
    'what a toolchain never uses',
    withToolchain('GCC', ['LintPolicy "$(a"', 'InternalIncludes "$(b"']),
    [],
  ],
  [
    'a name in another case that another main config sets',
    {
      ...app(
        project(
          main('Dependency lib', 'Set Name, value: a'),
          block('CustomConfig B', 'Set name, value: b', GCC),
        ),
      ),
      [LIB]: library('IncludeDir "$(name)"'),
    },
    ['note undefined-variable: "$(name)"'],
  ],
  [
    "another main config's Set does not reach a main config",
    app(project(main('Set A, value: "$(A)"'), block('CustomConfig B', 'Set A, value: b', GCC))),
    ['warning recursive-variable: Set A, value: "$(A)"'],
  ],
  [
    "an adapt's Set may reach a library",
    {
      ...inMain('Dependency lib'),
      [LIB]: library('Set A, value: "$(A)"'),
      'x/Adapt.meta': onMain('Set A, value: a'),
    },
    [],
  ],
  [
    "so may a broken file's",
    {
      ...inMain('Dependency lib'),
      [LIB]: library('Set A, value: "$(A)"'),
      'other/Project.meta': 'Project {}',
    },
    ['error syntax-error: }'],
  ],
]);

const PAIR = { 'app/a.c': '', 'app/a.cpp': '', 'app/a.h': '' };

testRows('sources', [
  inConfig(['Files "C:/a.c"', 'Files "a?.c"', 'Files "/opt/a.c"'], []),
  inConfig(['Files ""'], ['error missing-path: ""']),
  inConfig(['Files "gen/a.c"'], ['note missing-path: "gen/a.c"'], { '.gitignore': 'gen/' }),
  inConfig(['Files "../ext/a.c"'], ['note missing-path: "../ext/a.c"'], {
    '.gitmodules': 'path = ext\n',
    'ext/.git': '',
  }),
  inConfig(['Files "a.c"', 'Dependency lib'], [], {
    [LIB]: library(block('StartupSteps', 'Makefile m')),
  }),
  inConfig(['Files "a.c"', block('PostSteps', 'Touch "a.c"')], ['error missing-path: "a.c"']),
  inConfig(['Files "a.h"', 'PreSteps'], ['error missing-path: "a.h"'], PAIR),
  inConfig(
    ['Files "a.h"', block('Toolchain', compiler('C', 'SrcFileEndings "$(Time)"'))],
    [],
    PAIR,
  ),
  inConfig(['Files "a.c"', block('Toolchain', compiler('CPP', 'SrcFileEndings ".x"'))], [], PAIR),
  inConfig(['Files "a.[ch]"', 'Files "a.c"'], [], PAIR),
  inConfig(['Files "a.*"', 'ExcludeFiles "$(Time)"'], [], PAIR),
  inConfig(
    ['Files "a.*"', 'ExcludeFiles "./a.c"'],
    ['error bake/object-file-clash: Files "a.*"', 'warning bake/exclude-has-no-effect: "./a.c"'],
    PAIR,
  ),
  inConfig(['Files "a.*", compileOnly: true'], [], PAIR),
  inConfig(['Files "**"'], [], { 'app/x/a.c': '', 'app/x/a.cpp': '' }),
  [
    'a step at the start of the build',
    {
      ...inMain(block('StartupSteps', 'Makefile m'), 'Dependency lib'),
      [LIB]: library('Files "a.c"'),
    },
    [],
  ],
  [
    "a user's step comes too late",
    {
      ...inMain(block('PreSteps', 'Touch "../lib/a.c"'), 'Dependency lib'),
      [LIB]: library('Files "a.c"'),
    },
    ['error missing-path: "a.c"'],
  ],
  [
    'another case, where the system ignores it',
    { ...inMain('Files "A.c"'), ...PAIR },
    ['warning missing-path: "A.c"'],
    { os: 'Windows' },
  ],
  [
    'objects that keep their endings',
    { ...withToolchain('GCC, keepObjFileEndings: true', [], 'Files "a.*"'), ...PAIR },
    [],
  ],
  [
    'endings that the main config sets',
    { ...withToolchain('GCC', [compiler('C', 'SrcFileEndings ".h"')], 'Files "a.h"'), ...PAIR },
    [],
  ],
  [
    'a toolchain without C++ endings',
    { ...withToolchain('GreenHills', [], 'Files "a.cpp"'), ...PAIR },
    ['error missing-path: "a.cpp"'],
  ],
  [
    'an unknown toolchain',
    { ...app(project(block('LibraryConfig Lib', 'Files "a.h"', 'Files "a.*"'))), ...PAIR },
    [],
  ],
]);

const NAMESAKES = { [LIB]: library(), 'app/lib/a': '', 'app/app/a': '', 'tools/a': '' };

testRows('paths', [
  inConfig(
    [
      'Dependency lib',
      'IncludeDir "./lib"',
      'IncludeDir "lib/none"',
      'IncludeDir "lib/$(Time)"',
      'UserLibrary lib',
    ],
    [],
    NAMESAKES,
  ),
  inConfig(
    ['Dependency lib', 'UserLibrary "lib/x.a"'],
    ['warning bake/shadowed-path: "lib/x.a"'],
    NAMESAKES,
  ),
  inConfig(['LinkerScript "app/a"'], ['warning bake/shadowed-path: "app/a"'], NAMESAKES),
  inConfig(['Dependency lib', 'IncludeDir lib'], [], { 'app/lib/Project.meta': library() }),
  inConfig(['Dependency os', block('PostSteps', 'Makefile m, pathTo: "os, tools, $(Time),"')], [], {
    ...NAMESAKES,
    'x/os/Project.meta': library(),
  }),
]);

const mains = (...bodies: string[]): Record<string, string> =>
  app(
    project(
      ...bodies.map((body, index) => block(`ExecutableConfig M${index}`, 'Dependency lib', body)),
    ),
  );
const gone = (head: string, ...scopes: string[]): string =>
  block(head, ...scopes, block('LibraryConfig Lib, project: lib, type: extend', 'Files "gone.c"'));
const GONE = ['error missing-path: "gone.c"'];

testRows('a library that an earlier main config has passed', [
  [
    'meets another toolchain',
    { ...mains(GCC, 'DefaultToolchain TI'), [LIB]: lines(library(), gone('If toolchain: TI')) },
    GONE,
  ],
  [
    'meets another scope',
    {
      ...mains(GCC, lines(GCC, 'Scope a, value: b')),
      [LIB]: lines(library(), gone('If', 'Scope a, value: b')),
    },
    GONE,
  ],
  [
    'meets a condition on the main config',
    { ...mains(GCC, GCC), [LIB]: lines(library(), gone('If mainConfig: M1')) },
    GONE,
  ],
  [
    'asks for the main config',
    { ...mains(GCC, GCC), [LIB]: library('Files "$(MainConfigName).c"'), 'lib/M0.c': '' },
    ['error missing-path: "$(MainConfigName).c"'],
  ],
  [
    'gets a Set that names the main config',
    {
      ...mains(...[0, 1].map(() => lines(GCC, 'Set A, value: "$(ConfigName)"'))),
      [LIB]: library('Files "$(A).c"'),
      'lib/M0.c': '',
    },
    ['error missing-path: "$(A).c"'],
  ],
  [
    'loses the endings of its objects',
    {
      ...mains(`${GCC}, keepObjFileEndings: true`, GCC),
      [LIB]: library('Files "a.*"'),
      'lib/a.c': '',
      'lib/a.S': '',
    },
    ['error bake/object-file-clash: Files "a.*"'],
  ],
  [
    'loses an ending of its sources',
    {
      ...mains(block(GCC, compiler('C', 'SrcFileEndings ".x"')), GCC),
      [LIB]: library('Files "a.x"'),
      'lib/a.x': '',
    },
    ['error missing-path: "a.x"'],
  ],
  [
    'loses a step',
    { ...mains(lines(GCC, 'StartupSteps'), GCC), [LIB]: library('Files "gone.c"') },
    GONE,
  ],
  [
    'takes a replace that is meant for another too',
    {
      ...mains(GCC, lines(GCC, 'Dependency os')),
      [LIB]: library(),
      'os/Project.meta': library(),
      'x/Adapt.meta': adapt(
        'Adapt',
        'CustomConfig Lib, project: "*", type: replace',
        'IncludeDir a',
      ),
    },
    ['warning bake/replace-applies-once: CustomConfig Lib, project: "*", type: replace'],
    { adapt: ['x'] },
  ],
]);
