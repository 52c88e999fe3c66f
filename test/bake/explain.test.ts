import { expect, test } from 'vitest';
import { explainIn, valuesOf } from '../support/workspace.js';
import { adapt, app, block, LIB, library, lines, main, project, withSettings } from './support.js';

const losses = ({ dropped }) =>
  dropped.map(({ key, values, reason }) => `${key} [${values}] ${reason}`);

test('each element names the parents and the adapt that it came from', async () => {
  const files = app(
    project(
      block('CustomConfig A', 'IncludeDir "a"', 'DefaultToolchain GCC, outputDir: "out"'),
      'CustomConfig B, extends: A',
      block('ExecutableConfig Main, extends: B', 'IncludeDir "own"', 'DefaultToolchain CLANG'),
    ),
    adapt('If os: Linux', 'CustomConfig Main, type: push_front', 'IncludeDir "linux"'),
  );
  const explanation = await explainIn(files, 'app,Main');
  const origins = (key) =>
    explanation.settings[key].map(({ value, line, steps }) => [
      value,
      line,
      ...steps.map(({ name }) => name),
    ]);

  expect(origins('IncludeDir')).toEqual([
    ['linux', 14, 'If os: Linux (push_front Main)'],
    ['a', 3, 'A', 'B'],
    ['own', 8],
  ]);
  expect(origins('DefaultToolchain')).toEqual([['CLANG', 9]]);
  expect(origins('DefaultToolchain:outputDir')).toEqual([['out', 4, 'A', 'B']]);
  expect(losses(explanation)).toEqual(['DefaultToolchain [GCC] overridden by Main']);
  expect(explanation.alternatives).toMatchObject([{ context: 'main config app,Main on Windows' }]);
});

test('elements that are removed, replaced, switched off or not inherited are listed', async () => {
  const files = app(
    project(
      block('ExecutableConfig A', 'MapFile "m"', 'Files "*.c"', 'IncludeDir "a"'),
      block('LibraryConfig Lib, extends: A', 'Set X, default: off', 'DefaultToolchain GCC'),
    ),
    adapt('Adapt', 'LibraryConfig Lib, type: remove', 'IncludeDir "a"'),
    adapt('Adapt', 'LibraryConfig Lib, type: replace', 'Files "*.cpp"'),
  );
  expect(losses(await explainIn(files, 'app,Lib'))).toEqual([
    'Set [X] switched off by default: off',
    'MapFile [m] not inherited from A: Lib is a LibraryConfig, which cannot hold MapFile',
    'IncludeDir [a] removed by Adapt (remove Lib)',
    'Files [*.c] replaced by Adapt (replace Lib)',
  ]);
});

test('each adapt that does not apply says why', async () => {
  const files = {
    ...app(
      project(
        'CustomConfig Base',
        block('ExecutableConfig Main, extends: Base', 'Dependency lib', 'DefaultToolchain GCC'),
      ),
      block(
        'Adapt toolchain: Diab, mainConfig: Main',
        'Scope cpu, value: arm',
        'CustomConfig Main, type: extend',
      ),
      adapt('Unless toolchain: GCC', 'CustomConfig Main, type: extend'),
      adapt('Adapt', 'CustomConfig Main, type: extend, strict: true'),
      adapt('Adapt', 'CustomConfig Base, type: extend'),
    ),
    [LIB]: lines(library(), adapt('Adapt', 'CustomConfig Main, project: app, type: extend')),
    'x/Adapt.meta': adapt('Adapt', 'CustomConfig __ALL__, project: __ALL__, type: extend'),
  };
  const { dropped } = await explainIn(files, 'app,Main', withSettings({ adapt: ['x[lib]'] }));
  expect(dropped.map(({ reason }) => reason)).toEqual([
    'bake.adapt limits its file to other projects',
    'its condition fails: toolchain is "GCC", not "Diab"; cpu is not set, and must be "arm"',
    'it is an Unless, and toolchain matches "GCC"',
    'it is strict, and is a CustomConfig while this is an ExecutableConfig',
    'it names Base, and adapts do not apply to the parents of a config',
    'its file is read after app,Main is finished',
  ]);
});

test('a library is explained for each main config that makes it differ', async () => {
  const other = (name) =>
    block(`ExecutableConfig ${name}`, 'Dependency lib', 'DefaultToolchain Diab');
  const files = {
    ...app(project(main('Dependency lib'), other('A'), other('B'))),
    [LIB]: lines(
      library(),
      adapt('If toolchain: Diab', 'CustomConfig Lib, type: extend', 'IncludeDir "d"'),
    ),
  };
  const usual = await explainIn(files, 'lib,Lib');
  expect([usual.context, ...usual.alternatives.map(({ context }) => context)]).toEqual([
    'main config app,Main',
    'main config app,A',
  ]);
  expect(valuesOf(usual, 'IncludeDir')).toEqual([]);
  expect(
    valuesOf(await explainIn(files, 'lib,Lib', withSettings({ mainConfig: 'B' })), 'IncludeDir'),
  ).toEqual(['d']);
});

test('without a main config, a condition on it is unknown', async () => {
  const files = {
    [LIB]: lines(library(), adapt('If toolchain: GCC', 'CustomConfig Lib, type: extend')),
  };
  const { dropped } = await explainIn(files, 'lib,Lib');
  expect(dropped).toMatchObject([{ reason: 'it is not known whether toolchain matches "GCC"' }]);
});

test('labelled values stay in step with the names of their elements', async () => {
  const body = [
    'IncludeDir "a"',
    'IncludeDir "b", inherit: true',
    'Dependency config: Main',
    'MapFile',
  ];
  const explanation = await explainIn(app(project(main(...body))), 'app,Main');
  const keys = ['IncludeDir:inherit', 'IncludeDir:system', 'Dependency', 'MapFile'];
  expect(keys.map((key) => valuesOf(explanation, key))).toEqual([
    ['false', 'true'],
    [],
    ['app'],
    [''],
  ]);
});
