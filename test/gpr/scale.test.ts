import { describe, expect, test } from 'vitest';
import { lint } from '../../src/index.js';
import { brief, findingsIn, makeWorkspace } from '../support/workspace.js';
import { app, empty, MODE, project } from './support.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** Abstract projects P0, P1 and so on, each with the head that `headOf` gives it. */
function projects(count, headOf) {
  return Object.fromEntries(times(count, (index) => [`p${index}.gpr`, project(headOf(index))]));
}

const importChain = (length) =>
  projects(
    length,
    (index) => `${index + 1 < length ? `with "p${index + 1}";` : ''} abstract project P${index}`,
  );

const typedExternal = (count) => [
  `type T is (${times(count, (index) => `"${index}"`)});`,
  'A : T := external ("A", "0");',
];

const withScenarios = (count, ...lines) => app(...typedExternal(count), ...lines);

const switches = (count) =>
  `package Compiler is for Switches ("Ada") use (${times(count, (index) => `"-D${index}"`)}); end Compiler;`;

const SOURCES = times(4000, (index) => `unit${index}.ads`);

describe('limits', () => {
  test.for([
    [
      'a string that doubles',
      app('A := "ab";', ...times(60, () => 'A := A & A;')),
      'expanded value',
    ],
    ['a list that doubles', app('A := ();', ...times(60, () => 'A := A & A;')), 'expanded value'],
    [
      'many scenarios of a long file',
      withScenarios(200, ...times(1000, (index) => `V${index} := A;`)),
      'evaluation steps',
    ],
    ['many scenarios of a long list', withScenarios(20, switches(4000)), 'evaluation steps'],
    [
      'many scenarios that import a long list',
      {
        'long.gpr': project('abstract project Long', switches(4000)),
        'user.gpr': project('with "long"; abstract project User', ...typedExternal(20)),
      },
      'evaluation steps',
    ],
    ['a chain of imports', importChain(250), 'links in a chain'],
    ['scenarios', withScenarios(300), 'scenarios'],
  ])('%s', async ([, files, limit]) => {
    expect(await findingsIn(files)).toMatchObject([
      { rule: 'limit-exceeded', message: expect.stringContaining(limit) },
    ]);
  });

  test.for([
    ['a chain just under the limit', importChain(200)],
    ['a long list in few scenarios', withScenarios(10, switches(4000))],
    ['a usual list in many scenarios', withScenarios(250, switches(1000))],
    [
      'a long list of sources in many scenarios',
      {
        ...withScenarios(60, `for Source_Files use (${SOURCES.map((name) => `"${name}"`)});`),
        ...empty(...SOURCES),
      },
    ],
    [
      'a list that grows line by line',
      app('for Languages use ();', 'A := ();', ...times(3000, () => 'A := A & "x";')),
    ],
    [
      'stacked diamonds',
      projects(80, (index) => {
        const next = index - (index % 2) + 2;
        return `${next < 80 ? `with "p${next}", "p${next + 1}";` : ''} abstract project P${index}`;
      }),
    ],
  ])('%s is checked', async ([, files]) => {
    expect(await findingsIn(files)).toEqual([]);
  });
});

describe('help that is cut short', () => {
  test.for([
    [200, true],
    [201, false],
  ])('a misplaced switch in a list of %i has a fix: %s', async ([count, hasFix]) => {
    const list = ['"-j2"', ...times(count - 1, (index) => `"-D${index}"`)];
    const files = app(`package Compiler is for Switches ("Ada") use (${list}); end Compiler;`);
    const findings = await findingsIn({ ...files, ...empty('pack.ads') });
    expect(findings.map(({ rule, fix }) => [rule, fix !== undefined])).toEqual([
      ['gpr/misplaced-switch', hasFix],
    ]);
  });

  test.for([
    [100, ['gpr/unused-index']],
    [101, []],
  ])('a misspelt language among %i', async ([count, rules]) => {
    const findings = await findingsIn(
      app(
        `for Languages use (${times(count, (index) => `"language${index}"`)});`,
        'package Compiler is for Switches ("langauge0") use ("-g"); end Compiler;',
      ),
    );
    expect(findings.map(({ rule }) => rule)).toEqual(rules);
  });
});

describe('naming a file', () => {
  const files = {
    'common.gpr': project('abstract project Common', MODE),
    'a/a.gpr': project('with "../common", "xmlada"; project A', 'for Main use ("main.adb");'),
    'b/b.gpr': project('with "xmlada"; project B', 'X := Y;'),
    ...empty('a/pack.ads', 'b/pack.ads'),
  };
  const checked = async (all, path) =>
    (await lint({ cwd: makeWorkspace(all), paths: [path] })).files;

  test.for([
    ['common.gpr', ['a/a.gpr', 'common.gpr']],
    ['b/b.gpr', ['b/b.gpr']],
    ['b/pack.ads', ['b/b.gpr']],
  ])('%s selects its builds', async ([path, expected]) => {
    expect(await checked(files, path)).toEqual(expected);
  });

  test('an aggregate is reached through its pattern', async () => {
    const all = {
      ...files,
      'both.gpr': project('aggregate project Both', 'for Project_Files use ("*/*.gpr");'),
    };
    expect(await checked(all, 'b/b.gpr')).toContain('both.gpr');
  });

  test('a build is reached through a file that git ignores', async () => {
    const cwd = makeWorkspace({
      '.gitignore': 'glue.gpr\n',
      'lib.gpr': project('abstract project Lib'),
      'glue.gpr': project('with "lib"; abstract project Glue'),
      'app.gpr': project('with "glue"; project App', 'X := Y;'),
    });
    const { findings } = await lint({ cwd, paths: ['lib.gpr'] });
    expect(findings.map(brief)).toEqual(['app.gpr:2 error undefined-variable']);
  });
});
