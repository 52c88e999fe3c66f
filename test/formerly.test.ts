import { describe, expect, test, vi } from 'vitest';
import { lint } from '../src/index.js';
import { brief } from './support/workspace.js';

/** A release in which undefined variables became one finding of another rule, in the file `sdks`. */
vi.mock('../rules/undefined-variable.js', async (original) => ({
  default: {
    ...(await original()).default,
    id: 'unknown-reference',
    checks: {
      reference: ({ target, at, name }) => {
        if (target !== 'missing') return undefined;
        const cause = name.startsWith('NOTE') ? name : undefined;
        const formerly = [{ rule: 'undefined-variable', at, key: name, cause }];
        return { message: 'merged', at: { path: '.bootstrap/sdks' }, key: name, formerly };
      },
    },
  },
}));

const SHOWN = ['.bootstrap/sdks error unknown-reference'];
const IGNORE = '# buildlint-ignore undefined-variable\n';
const FILES = { '.bootstrap/sdks': '', '.bootstrap/brews': '${A}\n', '.bootstrap/B': '${A}\n' };

const entry = (name, more) => ({
  file: `.bootstrap/${name}`,
  rule: 'undefined-variable',
  subject: '${A}',
  count: 1,
  ...more,
});
const baseline = (...findings) => ({
  '.buildlint-baseline.json': JSON.stringify({ version: 1, findings }),
});
const ignoring = (name) => ({ [`.bootstrap/${name}`]: `${IGNORE}\${A}\n` });
const configured = (text) => ({ '.buildlint.yml': text });
const resultWith = (parts) => lint({ files: Object.assign({}, FILES, ...parts) });

describe('a finding that stands for two former ones', () => {
  test.for([
    ['a baseline of both', [baseline(entry('brews'), entry('B'))], { baselined: 1 }],
    ['comments on both', [ignoring('brews'), ignoring('B')], { ignored: 1 }],
    ['a comment and a baseline', [ignoring('brews'), baseline(entry('B'))], { baselined: 1 }],
    [
      'an exclusion and a comment',
      [configured('exclude: [.bootstrap/B]'), ignoring('brews')],
      { ignored: 1 },
    ],
    ['turning their rule off', [configured('rules: { undefined-variable: off }')], { ignored: 0 }],
    [
      'a baseline of itself',
      [baseline(entry('sdks', { rule: 'unknown-reference', subject: 'A' }))],
      { baselined: 1 },
    ],
    [
      'a comment on itself',
      [{ '.bootstrap/sdks': '# buildlint-ignore-file unknown-reference' }],
      { ignored: 1 },
    ],
  ])('is held back by %s', async ([, parts, counts]) => {
    expect(await resultWith(parts)).toMatchObject({ findings: [], ...counts });
  });

  test.for([
    ['nothing', []],
    ['a baseline of one', [baseline(entry('brews'))]],
    ['a comment on one, which is not called unused', [ignoring('brews')]],
    [
      'a baseline of fewer than there are now',
      [baseline(entry('brews'), entry('B')), { '.bootstrap/B': '${A}\n${A}' }],
    ],
    [
      'a level for one',
      [configured('overrides: [{ files: [.bootstrap/B], rules: { undefined-variable: note } }]')],
    ],
  ])('shows in spite of %s', async ([, parts]) => {
    expect((await resultWith(parts)).findings.map(brief)).toEqual(SHOWN);
  });

  test('has the level that is set for them', async () => {
    const { findings } = await resultWith([configured('rules: { undefined-variable: warning }')]);
    expect(findings).toMatchObject([{ level: 'warning' }]);
  });

  test('needs only the first in the baseline, if they were notes of one cause', async () => {
    const notes = { '.bootstrap/brews': '${NOTE}', '.bootstrap/B': '${NOTE}' };
    const { findings } = await resultWith([notes, baseline(entry('B', { subject: '${NOTE}' }))]);
    expect(findings).toEqual([]);
  });

  test('does not name them in its JSON', async () => {
    expect(JSON.stringify((await resultWith([])).findings)).not.toContain('undefined-variable');
  });
});
