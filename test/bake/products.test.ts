// Files in which two long lists act on each other.
import { describe, expect, test } from 'vitest';
import { explain, lint } from '../../src/index.js';
import { findingsIn, makeWorkspace, valuesOf } from '../support/workspace.js';
import { adapt, APP, app, block, GCC, inMain, lines, main, project } from './support.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const rulesOf = (findings) => [...new Set(findings.map(({ rule }) => rule))];
const rulesIn = async (files, options?) => rulesOf(await findingsIn(files, options));

const mains = (count, body?) =>
  times(count, (n) => block(`CustomConfig M${n}`, GCC, ...(body?.(n) ?? [])));
const users = (count, of) =>
  mains(count, (n) => [`Set V, value: v${n}`, `Dependency config: ${of}`]);
const chain = (count, ...body) =>
  times(count, (n) =>
    block(`LibraryConfig D${n}`, n ? `Dependency config: D${n - 1}` : [], ...body),
  );
const heirs = (count, of, kind = 'CustomConfig') =>
  times(count, (n) => `${kind} H${n}, extends: ${of}`);
const includes = (count, name = 'a') => times(count, (n) => `IncludeDir ${name}${n}`);
const sources = (count) => times(count, (n) => `Files "a${n}*"`);
const removing = (...body) => adapt('Adapt', 'LibraryConfig Main, type: remove', ...body);
const scoped = (scopes, target = 'Main') =>
  block('Adapt', scopes, `CustomConfig ${target}, type: extend`);
const collected = (configs, ...text) => ({
  ...app(project(...configs)),
  'app/Collection.meta': lines(...text),
});

/** What is multiplied, a length within the budget and one past it, and the files for a length. */
const PRODUCTS: [string, number, number, (length: number) => object][] = [
  [
    'main configs and their dependencies',
    100,
    450,
    (n) => app(project(...users(n, `D${n - 1}`), ...chain(n))),
  ],
  [
    'main configs and the variables that they hand down',
    100,
    600,
    (n) => app(project(...users(n, 'D0'), ...chain(1, `IncludeDir "${'$(V)'.repeat(n)}"`))),
  ],
  [
    'main configs and missing projects',
    300,
    400,
    (n) => app(project(...users(n, 'D0'), ...chain(1, ...times(n, (p) => `Dependency p${p}`)))),
  ],
  [
    'main configs and the facts of their file',
    300,
    2200,
    (n) => app(project(...mains(n)), ...times(n, () => block('If'))),
  ],
  [
    'main configs and conditions',
    100,
    1100,
    (n) =>
      app(
        project(...mains(n)),
        scoped(
          times(n, (s) => `Scope s${s}, value: a`),
          '__MAIN__',
        ),
      ),
  ],
  [
    'configs and the patterns of an adapt',
    100,
    2600,
    (n) => app(project(...mains(n)), scoped([], `"${times(n, (p) => `X${p}*;`).join('')}M0"`)),
  ],
  [
    'values and patterns',
    300,
    3000,
    (n) =>
      app(
        project(main(`Scope s, value: "${times(n, (v) => `v${v}`).join(';')}"`)),
        scoped(`Scope s, value: "${times(n, (p) => `w${p}*`).join(';')}"`),
      ),
  ],
  [
    'scopes and the conditions that fit none',
    300,
    2000,
    (n) =>
      app(
        project(main(...times(n, (v) => `Scope s, value: v${v}`))),
        ...times(n, (v) => scoped(`Scope s, value: w${v}`)),
      ),
  ],
  [
    'elements and removals that match none',
    300,
    2200,
    (n) => app(project(main(...includes(n))), removing(...includes(n, 'b'))),
  ],
  [
    'blocks and removals that reach into each',
    100,
    800,
    (n) =>
      app(
        project(main(...times(n, (f) => block(`Files "a${f}*"`, 'Define a')))),
        removing(...times(n, (f) => block(`Files b${f}`, 'Define b'))),
      ),
  ],
  [
    'heirs and their ancestors',
    300,
    3000,
    (n) =>
      app(
        project(
          'CustomConfig P0',
          ...times(180, (p) => `CustomConfig P${p + 1}, extends: P${p}`),
          ...heirs(n, 'P180'),
        ),
      ),
  ],
  [
    'heirs and what they cannot hold',
    300,
    500,
    (n) => app(project(block('LibraryConfig B', ...sources(n)), ...heirs(n, 'B'))),
  ],
  [
    'heirs and what was lost before them',
    100,
    750,
    (n) =>
      app(
        project(
          block('LibraryConfig B', ...sources(n)),
          'CustomConfig C, extends: B',
          ...heirs(n, 'C', 'LibraryConfig'),
        ),
      ),
  ],
  [
    'heirs and the adapts for their base',
    100,
    1100,
    (n) =>
      app(project(main(), 'CustomConfig B', ...heirs(n, 'B')), ...times(n, () => scoped([], 'B'))),
  ],
  [
    'missing sources and the configs that may write them',
    100,
    1500,
    (n) =>
      app(
        project(
          main(`Dependency config: D${n - 1}`, block('PreSteps', 'Touch a')),
          ...chain(n, 'Files a'),
        ),
      ),
  ],
  [
    'a chain of collections and its exclusions',
    300,
    1500,
    (n) =>
      collected(
        [main()],
        ...times(n, (c) =>
          block(
            `Collection C${c}`,
            'Project app, config: Main',
            'Exclude app, config: X',
            c ? `SubCollection C${c - 1}` : [],
          ),
        ),
      ),
  ],
  [
    'the lines of a collection and configs',
    100,
    750,
    (n) =>
      collected(mains(n), block('Collection C', ...times(n, () => 'Project app, config: "*"'))),
  ],
  [
    'the exclusions of a collection and configs',
    300,
    2600,
    (n) =>
      collected(
        mains(n),
        block(
          'Collection C',
          'Project app, config: "*"',
          ...times(n, (x) => `Exclude app, config: X${x}`),
        ),
      ),
  ],
];

describe.for(PRODUCTS)('%s', ([, within, past, filesOf]) => {
  test(`${within} of each are checked in full`, async () => {
    expect(await rulesIn(filesOf(within))).not.toContain('limit-exceeded');
  });

  test(`${past} of each use up the budget`, async () => {
    const messages = (await findingsIn(filesOf(past))).map(({ message }) => message);
    expect(messages).toContainEqual(expect.stringContaining('evaluation steps'));
  });
});

test('a large project is checked in full: 300 configs of 300 elements, and 50 adapts', async () => {
  const base = block('CustomConfig Base', GCC, ...times(300, (n) => `IncludeDir "$(SDK)/a${n}"`));
  const onOne = (n) =>
    adapt('Adapt toolchain: GCC', `CustomConfig H${n}, type: remove`, `IncludeDir "$(SDK)/a${n}"`);
  expect(await rulesIn(app(project(base, ...heirs(300, 'Base')), ...times(50, onOne)))).toEqual([
    'undefined-variable',
  ]);
});

test('so is one whose configs all differ with the system', async () => {
  const elements = times(300, (n) => `IncludeDir "$(Top)/a${n}"`);
  const onAll = (head) => adapt(head, 'CustomConfig __ALL__, type: extend', 'IncludeDir b');
  const files = app(
    project(
      block('CustomConfig Base', GCC, 'Set Top, value: a', ...elements),
      ...heirs(300, 'Base'),
    ),
    ...['Mac', 'Windows'].map((os) => onAll(`Adapt os: ${os}`)),
    ...times(48, (n) => onAll(`Adapt mainConfig: H${n}`)),
  );
  expect(await rulesIn(files)).toEqual([]);
});

test('so is one where many adapts add to every config and take away in vain', async () => {
  const onAll = (type, body) => adapt('Adapt', `CustomConfig __ALL__, type: ${type}`, body);
  const files = app(
    project(block('CustomConfig Base', GCC, ...includes(300)), ...heirs(300, 'Base')),
    ...includes(8, 'added').map((one) => onAll('extend', one)),
    ...includes(8, 'absent').map((one) => onAll('remove', one)),
  );
  expect(await rulesIn(files)).toEqual(['bake/remove-matches-nothing']);
});

test('one adapt removes thousands of elements', async () => {
  const cwd = makeWorkspace(app(project(main(...includes(5001))), removing(...includes(5000))));
  expect((await lint({ cwd })).findings).toEqual([]);
  expect(valuesOf(await explain({ cwd, unit: 'app,Main' }), 'IncludeDir')).toEqual(['a5000']);
});

test('thousands of uses see the last of thousands of Sets above them', async () => {
  const sets = times(3000, (n) => [`Set V, value: "v${n}"`, `Set W${n}, value: "$(V)"`]);
  const files = { ...inMain(...sets.flat(), 'Files "$(W1500).c"'), 'app/v1500.c': '' };
  expect(await rulesIn(files)).toEqual([]);
});

test('both ends of a long chain of main configs are explained', async () => {
  const links = mains(900, (n) => [
    `IncludeDir a${n}`,
    ...(n < 899 ? [`Dependency config: M${n + 1}`] : []),
  ]);
  const cwd = makeWorkspace(app(project(...links)));
  for (const n of [0, 899]) {
    const explanation = await explain({ cwd, unit: `app,M${n}` });
    expect(valuesOf(explanation, 'IncludeDir')).toEqual([`a${n}`]);
  }
});

describe('a file that has used up its budget', () => {
  const files = app(
    project(block('CustomConfig Base', GCC, ...includes(1000)), ...heirs(600, 'Base')),
  );

  test('can be named', async () => {
    expect(await rulesIn(files, { paths: [APP] })).toEqual(['limit-exceeded']);
  });

  test('still explains the configs that were checked', async () => {
    const explanation = await explain({ cwd: makeWorkspace(files), unit: 'app,H0' });
    expect(valuesOf(explanation, 'IncludeDir')).toHaveLength(1000);
  });
});
