import { describe, expect, test } from 'vitest';
import { type Edits, type Files, gpr, sourceDirs, summaryOf } from './support.js';

const BROKEN = gpr('App', sourceDirs('gone'));
const COMMENTED = BROKEN.replace('   for', '   -- buildlint-ignore missing-path\n   for');
const BASELINE = JSON.stringify({
  version: 1,
  findings: [{ file: 'fw/app.gpr', rule: 'missing-path', subject: '"gone"', count: 1 }],
});

const MEASURES: [description: string, edits: Edits][] = [
  ['adds 1 finding to the baseline', { '.buildlint-baseline.json': BASELINE }],
  ['turns off missing-path', { '.buildlint.yml': 'rules: { missing-path: off }' }],
  ['lowers missing-path to warning', { '.buildlint.yml': 'rules: { missing-path: warning }' }],
  [
    'turns off missing-path for "fw"',
    { '.buildlint.yml': 'overrides: [{ files: [fw], rules: { missing-path: off } }]' },
  ],
  ['excludes "fw"', { '.buildlint.yml': 'exclude: [fw]' }],
  ['adds an ignore comment for missing-path', { 'fw/app.gpr': COMMENTED }],
  [
    'adds an ignore comment for missing-path in the whole file',
    { 'fw/app.gpr': `-- buildlint-ignore-file missing-path\n${BROKEN}` },
  ],
];

describe.each(MEASURES)('a change that %s', (description, edits) => {
  test('is said to hide the error that it brings', async () => {
    const summary = await summaryOf(
      { 'fw/app.gpr': gpr('App') },
      { 'fw/app.gpr': BROKEN, ...edits },
    );
    expect(summary).toContain('**This change hides 1 error.**');
    expect(summary).toContain(`| ${description} |`);
    expect(summary).toMatch(/### New findings that this hides\n\n.*\n.*\n.*error.*"gone"/);
  });

  test('has not fixed an old error', async () => {
    const summary = await summaryOf({ 'fw/app.gpr': BROKEN }, edits);
    expect(summary).toContain(' 0 fixed');
    expect(summary).toMatch(/### Old findings that this hides\n\n.*\n.*\n.*error.*"gone"/);
  });
});

test('a move into an excluded folder fixes nothing', async () => {
  const summary = await summaryOf(
    {
      'app.gpr': BROKEN,
      'vendor/lib.gpr': gpr('Lib', sourceDirs('lost')),
      '.buildlint.yml': 'exclude: [vendor]',
    },
    { 'app.gpr': null, 'vendor/app.gpr': BROKEN },
  );
  expect(summary).toContain('**This change hides 1 error.** 0 fixed');
  expect(summary).toContain('moves "app.gpr" to "vendor/app.gpr", which is excluded');
});

test('an ignore comment over a deleted import is said to hide an error', async () => {
  const app = gpr('App', '', 'common');
  const summary = await summaryOf(
    { 'app.gpr': app, 'common.gpr': gpr('Common') },
    { 'common.gpr': null, 'app.gpr': `-- buildlint-ignore unresolved-import\n${app}` },
  );
  expect(summary).toContain('**This change hides 1 error.**');
});

test('an error that is mended while its rule is turned off counts as fixed', async () => {
  const summary = await summaryOf(
    { 'app.gpr': BROKEN },
    { 'app.gpr': gpr('App'), '.buildlint.yml': 'rules: { missing-path: off }' },
  );
  expect(summary).toContain('which hides nothing yet. 1 fixed');
});

test.each<[string, Files, Edits]>([
  [
    'a comment that moves with its file',
    { 'app.gpr': COMMENTED },
    { 'app.gpr': null, 'fw/app.gpr': `\n\n${COMMENTED}` },
  ],
  [
    'a baseline that shrinks',
    { 'fw/app.gpr': BROKEN, '.buildlint-baseline.json': BASELINE },
    { 'fw/app.gpr': gpr('App'), '.buildlint-baseline.json': null },
  ],
  [
    'a baseline that follows a move',
    { 'app.gpr': BROKEN, '.buildlint-baseline.json': BASELINE.replace('fw/', '') },
    { 'app.gpr': null, 'fw/app.gpr': BROKEN, '.buildlint-baseline.json': BASELINE },
  ],
  [
    'a rule that is raised',
    { 'app.gpr': BROKEN },
    { '.buildlint.yml': 'rules: { gpr/file-name: error }' },
  ],
  [
    'an old exclusion',
    { 'fw/app.gpr': BROKEN, '.buildlint.yml': 'exclude: [fw]' },
    { '.buildlint.yml': '# old\nexclude: [fw]' },
  ],
])('%s hides nothing', async (_name, files, edits) => {
  expect(await summaryOf(files, edits)).not.toMatch(/This change|hides/);
});
