import { describe, expect, test } from 'vitest';
import { lint } from '../../src/index.js';
import { findingsIn, makeWorkspace } from '../support/workspace.js';
import {
  adapt,
  APP,
  app,
  block,
  compiler,
  flagged,
  inMain,
  LIB,
  library,
  main,
  project,
  withSettings,
} from './support.js';

const heir = (parents, ...body) =>
  block(`ExecutableConfig Main, extends: ${parents}`, ...body, 'DefaultToolchain GCC');

describe('extends', () => {
  test.for([
    [[heir('Bsae'), 'CustomConfig Base'], ['error unknown-parent: Bsae']],
    [['ExecutableConfig Main, extends: Gone'], ['error unknown-parent: Gone']],
    [
      [heir('B'), 'CustomConfig A, extends: B', 'CustomConfig B, extends: A'],
      ['error inheritance-cycle: B'],
    ],
    [[heir('"A, A"'), 'CustomConfig A'], ['error bake/repeated-ancestor: "A, A"']],
    [[heir('"A, , B"'), 'CustomConfig A', 'CustomConfig B'], []],
    [[heir('A'), 'CustomConfig A', 'LibraryConfig A'], ['error duplicate-definition: A']],
    [
      [heir('A'), block('CustomConfig A', 'Touch "a"')],
      ['warning invalid-inherited-element: ExecutableConfig Main, extends: A'],
    ],
    [
      [block('CustomConfig A', 'Touch "a"'), block('CustomConfig B, extends: A', 'Remove "b"')],
      ['warning bake/step-overridden: Remove "b"'],
    ],
    [[block('CustomConfig A', 'Touch "a"'), block('CustomConfig B, extends: A', 'Touch "b"')], []],
  ])('%j', async ([configs, findings]) => {
    expect(await flagged(app(project(...configs)))).toEqual(findings);
  });

  test('an element that is lost on the way is reported at its first heir only', async () => {
    const base = [block('LibraryConfig A', 'Files "*.c"'), 'CustomConfig B, extends: A'];
    const note = 'note bake/element-not-inherited: CustomConfig B, extends: A';
    expect(await flagged(app(project(...base, 'LibraryConfig C, extends: B', heir('C'))))).toEqual([
      note,
      'warning invalid-inherited-element: LibraryConfig C, extends: B',
    ]);
    expect(await flagged(app(project(...base, heir('B', 'Files "*.c"'))))).toEqual([note]);
  });
});

describe('main configs', () => {
  const stale = block('LibraryConfig Stale', 'Dependency config: Gone');

  test('a fault in a config that no build reaches is a warning', async () => {
    expect(await flagged(app(project(stale, main())))).toEqual(['warning unknown-reference: Gone']);
  });

  test('where the toolchain must come from outside, any config may be built', async () => {
    expect(await flagged(app(project(stale)))).toEqual(['error unknown-reference: Gone']);
  });

  test.for([
    [{ mainConfig: 'Main' }, []],
    [{ mainConfig: 'Lib' }, ['error bake/missing-default-toolchain: LibraryConfig Lib']],
    [{ mainConfig: 'Lib', adapt: ['gcc'] }, [`note unresolved-import: ${APP}`]],
    [{ mainConfig: 'Mian' }, [`error unknown-reference: ${APP}`]],
  ])('with %j', async ([settings, findings]) => {
    const files = { ...app(project(stale, main())), [LIB]: library() };
    expect(await flagged(files, withSettings(settings))).toEqual(findings);
  });

  test('a fault on some systems is a warning that names them', async () => {
    const files = app(
      project(main()),
      adapt('Adapt os: "Mac;Unix"', 'LibraryConfig Main, type: extend', 'Files "m.c"'),
    );
    const [finding] = await findingsIn(files);
    expect(finding).toMatchObject({
      level: 'warning',
      message: expect.stringContaining('only on Mac and Unix'),
    });
    expect(await flagged(files, withSettings({ os: 'Mac' }))).toEqual([
      'error missing-path: "m.c"',
    ]);
    expect(await flagged(files, withSettings({ os: 'Linux' }))).toEqual([]);
  });
});

describe('what bake does not substitute or compile', () => {
  const outside = 'Flags "$(OutputDir, lib!, Lib)"';
  const inLinker = (...flags) =>
    app(
      project(block('CustomConfig Main', block('DefaultToolchain GCC', block('Linker', ...flags)))),
    );

  test.for([
    [[outside, 'Flags add: "-g"'], ['unknown-reference']],
    [[outside, 'LibPrefixFlags "-g"'], ['unknown-reference']],
    [[outside, 'Flags "-g"'], ['bake/flags-overwritten']],
    [['Flags remove: "$(OutputDir, lib!, Lib)"'], []],
  ])('the flags %j of a DefaultToolchain', async ([flags, rules]) => {
    expect((await findingsIn(inLinker(...flags))).map(({ rule }) => rule)).toEqual(rules);
  });

  test.for(['IncludeDir "$(OutputDir!,)"', 'ArtifactName "a.$(ArtifactNameBase)"'])(
    '%s',
    async (statement) => expect(await flagged(inMain(statement))).toEqual([]),
  );

  test.for([
    ['Main', 'error'],
    ['Other', 'warning'],
  ])('a malformed condition on %s: %s', async ([target, level]) => {
    const files = app(
      project(main(), 'CustomConfig Other'),
      adapt('Adapt os: "("', `CustomConfig ${target}, type: extend`),
    );
    expect(await flagged(files, withSettings({ mainConfig: 'Main' }))).toEqual([
      `${level} invalid-value: "("`,
    ]);
  });
});

describe('dependencies and roots', () => {
  const roots = { 'roots.bake': '.\n' };

  test.for([
    ['Dependency lbi', {}, ['note unresolved-import: lbi']],
    ['Dependency lbi', roots, ['error unresolved-import: lbi']],
    [
      'Dependency os',
      { 'roots.bake': '.\n../sdk\n' },
      ['note unresolved-import: os', 'note missing-path: ../sdk'],
    ],
    [
      'Dependency os',
      { 'roots.bake': '.\nsdk # gone\n' },
      ['note unresolved-import: os', 'error missing-path: sdk'],
    ],
    ['Dependency lib', { 'roots.bake': '..\n' }, ['note missing-path: ..']],
    [
      'Dependency os',
      { ...roots, '.gitmodules': 'path = ext\n', 'ext/.git': '' },
      ['note unresolved-import: os'],
    ],
    [
      'Dependency os',
      { ...roots, '.hidden/os/Project.meta': library() },
      ['error unresolved-import: os'],
    ],
    ['Dependency os', { ...roots, '.gitignore': 'os\n', 'os/Project.meta': library() }, []],
    ['Dependency "../lib"', {}, ['error invalid-value: "../lib"']],
    ['Dependency lib, config: "$(C)"', {}, ['error invalid-value: "$(C)"']],
    ['Dependency lib, config: Lb', {}, ['error unknown-reference: Lb']],
    [
      'Dependency lib',
      { 'old/lib/Project.meta': library() },
      ['warning bake/ambiguous-project: lib'],
    ],
    ['Dependency "old\\lib"', { 'old/lib/Project.meta': library() }, []],
    [
      'Dependency lib',
      { [LIB]: block('Project default: L', 'LibraryConfig L, private: true') },
      ['error bake/private-config: Dependency lib'],
    ],
    ['Dependency lib', { [LIB]: library('Dependency app, config: Main') }, []],
  ])('%s with %j', async ([dependency, others, findings]) => {
    expect(await flagged({ ...inMain(dependency), [LIB]: library(), ...others })).toEqual(findings);
  });

  test('naming a file checks the builds that it takes part in, and no other', async () => {
    const cwd = makeWorkspace({
      ...inMain('Dependency lib, config: Gone', 'Files "main.c"'),
      'app/main.c': '',
      [LIB]: library(),
      'other/Project.meta': 'Project {}',
    });
    for (const path of [LIB, 'app/main.c']) {
      const { findings, files } = await lint({ cwd, paths: [path] });
      expect(findings.map(({ rule }) => rule)).toEqual(['unknown-reference']);
      expect(files).toEqual([APP, LIB]);
    }
  });
});

describe('sources and paths', () => {
  const tree = {
    'app/a.c': '',
    'app/a.S': '',
    'app/b.h': '',
    'app/lib/inc/x.h': '',
    [LIB]: library(),
  };

  test.for([
    [['Files "c.c"'], ['error missing-path: "c.c"']],
    [['Files "A.c"'], ['error missing-path: "A.c"']],
    [['Files "b.h"'], ['error missing-path: "b.h"']],
    [
      ['Set N, value: c', 'Files "$(ProjectDir)/$(N).c"'],
      ['error missing-path: "$(ProjectDir)/$(N).c"'],
    ],
    [['Files "./a.c"', 'Files "$(ProjectDir)/a.c"', 'Files "{a,z}.c"', 'Files "none/*.c"'], []],
    [['Files "b.h"', block('Toolchain', compiler('C', 'SrcFileEndings ".c, .h"'))], []],
    [['Files "c.c"', block('PreSteps', 'Touch "c.c"')], []],
    [['Files "c.c"', 'Set V, cmd: "./generate"'], []],
    [['Files "$(OutputDir)/c.c"'], []],
    [['Files "a.c"', 'Files "*.S"'], ['error bake/object-file-clash: Files "*.S"']],
    [['Files "a.*"', 'ExcludeFiles "*.S"'], []],
    [['Files "a.c"', 'Files "./a.S"'], ['error bake/object-file-clash: Files "./a.S"']],
    [['Files "a.c"', 'Files "../app/a.S"'], []],
    [['Files "a.c"', 'Files "$(ProjectDir)/a.S"'], []],
    [['Files "a.*"', 'Files "a.S", compileOnly: true'], []],
    [['Files "a.c"', 'Files "a.c", linkDirectly: true', 'Files "a.S"'], []],
    [['Files "$(ProjectDir, app)a.c"'], []],
    [['IncludeDir "lib/inc"', 'Dependency lib'], ['warning bake/shadowed-path: "lib/inc"']],
    [['IncludeDir "lib/inc"'], []],
    [
      [block('PostSteps', 'Makefile "m", pathTo: "lib, gone"')],
      ['error unknown-reference: "lib, gone"'],
    ],
  ])('%j', async ([body, findings]) => {
    expect(await flagged({ ...tree, ...inMain(...body) })).toEqual(findings);
  });

  test('a step anywhere below a config may write its sources', async () => {
    const files = {
      ...inMain('Files "gen.c"', 'Dependency lib'),
      [LIB]: library('Dependency gen, config: Run'),
      'gen/Project.meta': project(block('CustomConfig Run', 'CommandLine "./generate"')),
    };
    expect(await flagged(files)).toEqual([]);
  });

  test('a shared library is judged anew for a main config that differs', async () => {
    const board = (name) =>
      block(
        `ExecutableConfig ${name}`,
        `Set B, value: ${name}`,
        'Dependency lib',
        'DefaultToolchain GCC',
      );
    const files = {
      ...app(project(board('arm'), board('ppc'))),
      [LIB]: library('Files "$(B).c"'),
      'lib/arm.c': '',
    };
    expect(await flagged(files)).toEqual(['error missing-path: "$(B).c"']);
    expect(await flagged({ ...files, 'lib/ppc.c': '' })).toEqual([]);
  });
});

describe('variables', () => {
  test.for([
    [
      ['Set A, value: "$(B)"', 'Set B, value: "$(A)"'],
      ['warning recursive-variable: Set A, value: "$(B)"'],
    ],
    [
      ['Set A, value: "$(B)"', 'Set B, value: b'],
      ['warning bake/variable-used-before-set: "$(B)"'],
    ],
    [['Set A, value: a', 'Set A, value: "$(A) b"', 'IncludeDir "$(B)"', 'Set B, value: b'], []],
    [['Set CFLAGS, value: "$(CFLAGS) -g"', 'Set A, value: "$(A)", env: true'], []],
    [['Set ProjectDir, value: "$(ProjectDir)/src"'], []],
    [
      ['Set A, value: "$(ArtifactName)"', 'ArtifactName "$(A)"'],
      ['error recursive-variable: "$(ArtifactName)"'],
    ],
    [['Set A, value: "$(ArtifactName)"', 'Set B, value: b', 'ArtifactName "$(B)"'], []],
    [['Toolchain outputDir: "$(OutputDir)/x"'], ['error recursive-variable: "$(OutputDir)/x"']],
    [['IncludeDir "$(projectDir)"'], ['warning undefined-variable: "$(projectDir)"']],
    [['IncludeDir "$(PROJECTDIR!)"'], ['note undefined-variable: "$(PROJECTDIR!)"']],
    [['IncludeDir "$(constructor)"'], ['note undefined-variable: "$(constructor)"']],
    [['IncludeDir "$(ProjectDir, lib)"'], ['warning unknown-reference: "$(ProjectDir, lib)"']],
    [['IncludeDir "$(ProjectDir, lib!)"'], ['error unknown-reference: "$(ProjectDir, lib!)"']],
    [
      ['IncludeDir "$(A_$(ConfigName)"', 'Set A_Main, value: a'],
      ['error invalid-value: "$(A_$(ConfigName)"'],
    ],
  ])('%j', async ([body, findings]) => {
    expect(await flagged(inMain(...body), withSettings({ variables: {} }))).toEqual(findings);
  });

  test('a library may add to a variable that some main config sets', async () => {
    const test = block('ExecutableConfig Test', 'Dependency lib', 'DefaultToolchain GCC');
    const appends = { [LIB]: library('Set OPTS, value: "$(OPTS) -g"') };
    expect(
      await flagged({ ...appends, ...app(project(test, main('Set OPTS, value: a'))) }),
    ).toEqual([]);
    expect(await flagged({ ...appends, ...app(project(test)) })).toEqual([
      'warning recursive-variable: Set OPTS, value: "$(OPTS) -g"',
    ]);
  });
});

test('output folders of two configs that lie in each other', async () => {
  const under = (config) => `Toolchain outputDir: "$(OutputDir, ${config})/x"`;
  const user = inMain('Dependency lib', under('lib, Lib'));
  expect(await flagged({ ...user, [LIB]: library(under('app, Main')) })).toEqual([
    'error recursive-variable: "$(OutputDir, lib, Lib)/x"',
  ]);
  expect(await flagged({ ...user, [LIB]: library() })).toEqual([]);
});

test('a library whose only user is broken has no follow-on findings', async () => {
  const lib = library('Set OPTS, value: "$(OPTS) $(MORE)"', 'Files "generated.c"');
  expect(await flagged({ [APP]: 'Project {}', [LIB]: lib })).toEqual(['error syntax-error: }']);
});

test('a later main config still sees the steps below a library that is already checked', async () => {
  const files = {
    ...inMain('Dependency lib'),
    [LIB]: library('Dependency gen'),
    'gen/Project.meta': library(block('PostSteps', 'Touch "../tool/gen.c"')),
    'tool/Project.meta': project(
      main('Dependency lib', 'Files "gen.c"', 'IncludeDir "$(ProjectDir!, gen)"'),
    ),
  };
  expect(await flagged(files)).toEqual([]);
});

test('a dependency that shares the name of the main config needs no toolchain', async () => {
  const files = { ...inMain('Dependency lib, config: Main'), [LIB]: project('LibraryConfig Main') };
  expect(await flagged(files, withSettings({ mainConfig: 'Main' }))).toEqual([]);
  expect(await flagged(files, { main: LIB, ...withSettings({ mainConfig: 'Main' }) })).toEqual([
    'error bake/missing-default-toolchain: LibraryConfig Main',
  ]);
});
