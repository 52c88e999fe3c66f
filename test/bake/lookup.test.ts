import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { lint } from '../../src/index.js';
import { explainIn, makeWorkspace, valuesOf } from '../support/workspace.js';
import {
  app,
  APP,
  block,
  inMain,
  LIB,
  library,
  lines,
  main,
  onMain,
  project,
  testRows,
  withSettings,
} from './support.js';

const deep = { ...inMain('Dependency lib'), 'x/y/lib/Project.meta': library() };
const NOT_FOUND = ['error unresolved-import: lib'];

testRows('roots', [
  ['deep enough', { ...deep, 'roots.bake': 'x, 2' }, []],
  ['too shallow', { ...deep, 'roots.bake': 'x, 1' }, NOT_FOUND],
  ['with backslashes', { ...deep, 'roots.bake': 'x\\y' }, []],
  ['the nearest file counts', { ...deep, 'roots.bake': '.', 'app/roots.bake': '.' }, NOT_FOUND],
  ['from the settings', deep, NOT_FOUND, { roots: ['x,1'] }],
  ['from the settings and the file', { ...deep, 'roots.bake': 'app' }, [], { roots: ['x'] }],
  ['from a file that the settings name', { ...deep, 'x/list': 'y, 1' }, [], { roots: ['x/list'] }],
  ['on a drive', { ...inMain(), 'roots.bake': 'C:/sdk' }, ['note missing-path: C:/sdk']],
  [
    'that git ignores',
    { ...inMain(), 'roots.bake': 'gen', '.gitignore': 'gen/' },
    ['note missing-path: gen'],
  ],
  [
    'above the workspace, and too shallow for it',
    { ...deep, 'roots.bake': '.., 3' },
    ['note unresolved-import: lib', 'note missing-path: .., 3'],
  ],
  ['none in the file', { ...deep, 'roots.bake': '# none' }, []],
  [
    "by default, the main project's parent",
    { 'a/app/Project.meta': project(main('Dependency lib')), [LIB]: library() },
    ['note unresolved-import: lib'],
  ],
  ["Unity's file is no second project", { ...deep, [LIB]: 'fileFormatVersion: 2' }, []],
  ['nor is JSON or XML', { [APP]: '{ "a": 1 }', [LIB]: '<?xml version="1.0"?>' }, []],
]);

const twins = { 'a/lib/Project.meta': library(), 'b/lib/Project.meta': library() };

testRows('the name of a dependency', [
  [
    'is known by its last part',
    { ...inMain('Dependency "a/lib"', 'Dependency lib', 'Dependency "a/lib"'), ...twins },
    [],
  ],
  [
    'cannot stand for two projects',
    { ...inMain('Dependency "a/lib"', 'Dependency "b/lib"'), ...twins },
    ['error invalid-value: "b/lib"'],
  ],
  ['has no slash at its end', inMain('Dependency "lib/"'), ['error invalid-value: "lib/"']],
  ['has none at its start', inMain('Dependency "/lib"'), ['error invalid-value: "/lib"']],
  ['has no colon', inMain('Dependency "c:lib"'), ['error invalid-value: "c:lib"']],
  ['has no variable', inMain('Dependency "$(A)"'), ['error invalid-value: "$(A)"']],
]);

describe('the file that the settings choose', () => {
  const marked = (name: string): string => onMain(`IncludeDir "${name}"`);

  test.for([
    ['x', ['x', 'app/x', 'sub/x']],
    ['x', ['app/x', 'sub/x']],
    ['x', ['sub/x', 'x/Adapt.meta']],
    ['x', ['x/Adapt.meta', 'sub/a/x/Adapt.meta']],
    ['x', ['sub/a/x/Adapt.meta', 'sub/b/x/Adapt.meta']],
    ['b\\x', ['sub/c/b/x/Adapt.meta', 'sub/a/x/Adapt.meta']],
    ['x[lib; app]', ['x']],
  ] as const)('%s is the first of %j', async ([item, paths]) => {
    const files = {
      ...inMain(),
      'sub/keep': '',
      ...Object.fromEntries(paths.map((path) => [path, marked(path)])),
    };
    const explanation = await explainIn(
      files,
      'app,Main',
      withSettings({ adapt: [item], roots: ['sub'] }),
    );
    expect(valuesOf(explanation, 'IncludeDir')).toEqual([paths[0]]);
  });
});

describe('a named path selects the builds that use it', () => {
  const files = {
    ...inMain('Dependency lib', 'Dependency config: Gone'),
    [LIB]: library('Dependency os', 'Dependency hal', 'Files "../shared/a.c"', 'Files "gone.c"'),
    'os/Project.meta': library(),
    'shared/a.c': '',
    'shared/b.c': '',
    'roots.bake': '.',
    'x/Adapt.meta': '',
  };

  test.for([
    ['os/Project.meta', true],
    ['os', true],
    ['shared/a.c', true],
    ['roots.bake', true],
    ['shared/b.c', false],
    ['x/Adapt.meta', false],
    ['x/Adapt.meta', true, { adapt: ['x'] }],
  ] as const)('%s: %s', async ([path, isUsed, bake = {}]) => {
    const { findings } = await lint({ cwd: makeWorkspace(files), paths: [path], config: { bake } });
    expect(findings.some(({ file }) => file === APP)).toBe(isUsed);
  });
});

const collecting = (...body: string[]): Record<string, string> => ({
  'ci/Collection.meta': block('Collection All', ...body),
});

testRows('a collection', [
  [
    'names a config that --do may keep',
    {
      ...app(project(main(), 'CustomConfig Opt, default: off')),
      ...collecting('Project app, config: Opt'),
    },
    ['warning unknown-reference: Opt'],
  ],
  [
    'may name a project by a path',
    { ...inMain(), ...collecting('Project "../os", config: A') },
    [],
  ],
  [
    'may name a config of a broken project',
    { [APP]: 'Project {}', ...collecting('Project app, config: A') },
    ['error syntax-error: }'],
  ],
  [
    'is checked against one project of a partial workspace',
    {
      ...app(project('CustomConfig A')),
      ...collecting('Project app, config: B', 'Project "*", config: C'),
    },
    ['warning bake/collection-matches-nothing: B'],
  ],
  [
    'has a malformed pattern',
    { ...inMain(), ...collecting('Project app, config: "("') },
    ['error invalid-value: "("'],
  ],
  [
    'is defined twice',
    { 'Collection.meta': lines('Collection A', 'Collection A') },
    ['error duplicate-definition: A'],
  ],
  [
    'is misspelt',
    { 'Collection.meta': lines(block('Collection A', 'SubCollection B'), 'Colection B') },
    ['error unknown-element: Colection'],
  ],
  [
    'is checked if the chosen one takes it in',
    {
      'Collection.meta': lines(
        block('Collection A', 'SubCollection B'),
        block('Collection B', 'SubCollection X'),
        block('Collection C', 'SubCollection Y'),
      ),
    },
    ['error unknown-reference: X'],
    { mainConfig: 'A' },
  ],
]);

describe('a link to the folder of a project', () => {
  test.for([
    ['lib', '.store', '.', []],
    ['x/lib', '../.store', '.', ['unresolved-import']],
    ['x/lib', '../.store', '., 2', []],
  ] as const)('at %s, to %s, under the root %j', async ([link, target, root, rules]) => {
    const cwd = makeWorkspace({
      ...inMain('Dependency lib'),
      '.store/Project.meta': library(),
      'x/keep': '',
      'roots.bake': root,
    });
    symlinkSync(target, join(cwd, link));
    expect((await lint({ cwd })).findings.map(({ rule }) => rule)).toEqual(rules);
  });
});
