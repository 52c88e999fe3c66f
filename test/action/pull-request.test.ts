import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { startGitHub } from '../support/github.js';
import { git } from '../support/process.js';
import {
  BROKEN_SHARED,
  dependent,
  MISNAMED,
  SHARED,
  withMissing,
  withUndefined,
} from '../support/projects.js';
import {
  cutOff,
  makePullRequest,
  placesOf,
  runAction,
  SERVER,
  shallowCheckout,
} from '../support/runner.js';
import { writeFiles } from '../support/workspace.js';

const NO_UPLOAD = { 'upload-sarif': 'false' };

const BASE = {
  'shared.gpr': `-- Settings\n-- of\n-- all\n${SHARED}`,
  'app.gpr': dependent('App'),
  'old.gpr': withMissing('Old', 'gone'),
  'mended.gpr': withMissing('Mended', 'gone'),
};

/** The change is on line 5 of the head, and on line 7 of the merge. */
function breakingPullRequest() {
  return makePullRequest({
    base: BASE,
    change: {
      'shared.gpr': `-- Settings\n-- of\n-- all\n${BROKEN_SHARED.replace('-O2', '-O0')}`,
      'mended.gpr': withMissing('Mended'),
    },
    meanwhile: {
      'shared.gpr': `-- Two\n-- more\n${BASE['shared.gpr']}`,
      'theirs.gpr': withMissing('Theirs', 'gone'),
    },
  });
}

describe.for([
  ['a shallow merge commit whose base moved', ({ checkout }) => checkout],
  ['a merge commit that git cannot add to', ({ checkout }) => cutOff(checkout)],
  ['the head', ({ origin, head }) => shallowCheckout(origin, head)],
  ['a head that git cannot add to', ({ origin, head }) => cutOff(shallowCheckout(origin, head))],
  [
    'a download without git',
    ({ checkout }) => {
      rmSync(join(checkout, '.git'), { recursive: true });
      return checkout;
    },
  ],
])('on %s', ([, checkOut]) => {
  test('only the new finding counts, on the line of the head that causes it', async () => {
    const pull = breakingPullRequest();
    const github = await startGitHub(pull.origin);
    const ran = await runAction(checkOut(pull), { github, event: pull.event, inputs: NO_UPLOAD });
    expect(placesOf(ran)).toEqual(['error shared.gpr:5']);
    expect(ran.commands[0].message).toContain('app.gpr:4');
    expect(ran.status).toBe(1);
    expect(ran.outputs).toMatchObject({ errors: '1', warnings: '0' });
  });
});

test('the summary has new, fixed and old findings, the settings and a graph, with no token', async () => {
  const { checkout, event, head } = breakingPullRequest();
  const { summary } = await runAction(checkout, { event });
  expect(summary).toContain('**New: 1 error.** 1 fixed, 2 old.');
  expect(summary).toContain(`[app.gpr:4](${SERVER}/acme/rover/blob/${head}/app.gpr#L4)`);
  expect(summary).toContain(`[theirs.gpr:2](${SERVER}/acme/rover/blob/${event.sha}/theirs.gpr#L2)`);
  expect(summary).toMatch(
    /<code>-O2<\/code> became <code>-O0<\/code> \| \*\*2 projects.*shared\.gpr:7/,
  );
  expect(summary).toMatch(/### Fixed findings[^#]*mended\.gpr:2/);
  expect(summary).toContain('```mermaid\nflowchart LR');
});

test('old findings alone do not fail, also in a renamed file', async () => {
  const { origin, checkout, event } = makePullRequest({
    base: BASE,
    change(root) {
      rmSync(join(root, 'old.gpr'));
      return { 'legacy/old.gpr': `\n\n${BASE['old.gpr']}` };
    },
  });
  for (const prepare of [cutOff, () => shallowCheckout(origin, event.sha)]) {
    const github = await startGitHub(origin);
    const ran = await runAction(prepare(checkout), { github, event, inputs: NO_UPLOAD });
    expect([ran.status, ran.commands]).toEqual([0, []]);
  }
});

test('only-new: false reports everything', async () => {
  const { checkout, event } = breakingPullRequest();
  const ran = await runAction(checkout, { event, inputs: { 'only-new': 'false' } });
  expect(placesOf(ran)).toEqual(['error app.gpr:4', 'error old.gpr:2', 'error theirs.gpr:2']);
});

test('a base that cannot be had is said, and everything is reported', async () => {
  const { checkout, event } = makePullRequest({ base: BASE, change: { 'README.md': '' } });
  const ran = await runAction(cutOff(checkout), { event });
  expect(placesOf(ran)).toEqual(['warning', 'error mended.gpr:2', 'error old.gpr:2']);
  expect(ran.summary).toContain('The base cannot be had');
  expect(ran.status).toBe(1);
});

test('files that an earlier step downloaded are no part of the change', async () => {
  const { checkout, event } = makePullRequest({ base: BASE, change: { 'odd.gpr': MISNAMED } });
  writeFiles(checkout, { 'vendor/theirs.gpr': withMissing('Theirs', 'gone') });
  const ran = await runAction(checkout, { event });
  expect([ran.status, placesOf(ran)]).toEqual([0, ['warning odd.gpr:1']]);
});

describe('a base whose contents git cannot fetch', () => {
  function blobless(change) {
    const { origin, event } = makePullRequest({ base: BASE, change });
    git(origin, 'config', 'uploadpack.allowFilter', 'true');
    const checkout = shallowCheckout(origin, event.sha, { fetch: ['--filter=blob:none'] });
    return { origin, event, checkout: cutOff(checkout) };
  }
  const edit = { 'old.gpr': `-- Moved\n${BASE['old.gpr']}`, 'odd.gpr': MISNAMED };
  const move = (root) => {
    rmSync(join(root, 'old.gpr'));
    return { 'legacy/old.gpr': edit['old.gpr'], 'odd.gpr': MISNAMED };
  };

  test.for([
    ['an edit', edit],
    ['a move', move],
  ])('is read through the API after %s', async ([, change]) => {
    const { origin, event, checkout } = blobless(change);
    const github = await startGitHub(origin);
    const ran = await runAction(checkout, { github, event, inputs: NO_UPLOAD });
    expect([ran.status, placesOf(ran)]).toEqual([0, ['warning odd.gpr:1']]);
  });

  test('is said with the reasons of both, where the API cannot be asked', async () => {
    const { event, checkout } = blobless(edit);
    const ran = await runAction(checkout, { event });
    expect(ran.commands[0].message).toMatch(
      /^The base cannot be had \(.*git cat-file failed.*; there is no token/,
    );
    expect(ran.status).toBe(1);
  });
});

test('through the API, a change beside the working directory counts', async () => {
  const { origin, checkout, event } = makePullRequest({
    base: {
      'libs/shared.gpr': SHARED,
      'fw/app.gpr': dependent('App', 'shared'),
      'fw/.buildlint.yml': 'gpr: { projectPath: [../libs] }',
    },
    change: { 'libs/shared.gpr': BROKEN_SHARED },
  });
  const github = await startGitHub(origin);
  const inputs = { ...NO_UPLOAD, 'working-directory': 'fw' };
  const ran = await runAction(cutOff(checkout), { github, event, inputs });
  expect([ran.status, ran.outputs.errors]).toEqual([1, '1']);
});

test('GPR_PROJECT_PATH is searched in both revisions', async () => {
  const { checkout, event } = makePullRequest({
    base: { 'libs/shared.gpr': SHARED, 'app.gpr': dependent('App', 'shared') },
    change: { 'libs/shared.gpr': BROKEN_SHARED },
  });
  expect((await runAction(checkout, { event })).status).toBe(0);
  const ran = await runAction(checkout, { event, env: { GPR_PROJECT_PATH: 'libs' } });
  expect([ran.status, placesOf(ran)]).toEqual([1, ['error libs/shared.gpr:2']]);
});

describe('with many changed files and no git to ask', () => {
  async function runWith(count) {
    const notes = (content) =>
      Object.fromEntries(
        Array.from({ length: count - 1 }, (_, index) => [`doc/${index}.txt`, content]),
      );
    const { origin, checkout, event } = makePullRequest({
      base: { ...BASE, ...notes('a') },
      change: { ...notes('b'), 'shared.gpr': BASE['shared.gpr'].replace('Folder', 'Directory') },
    });
    const github = await startGitHub(origin);
    return { github, ran: await runAction(cutOff(checkout), { github, event, inputs: NO_UPLOAD }) };
  }

  test('3,000 are paged through, and only build files are fetched', async () => {
    const { github, ran } = await runWith(3000);
    expect(placesOf(ran)).toEqual(['error shared.gpr:5']);
    expect(github.requests.filter((request) => request.endsWith('/files'))).toHaveLength(30);
    expect(github.requests.filter((request) => request.includes('.txt'))).toEqual([]);
  });

  test('more than the API lists are not taken for unchanged', async () => {
    const { ran } = await runWith(3001);
    expect(ran.commands[0].message).toContain('lists only 3000');
    expect(ran.outputs.errors).toBe('3');
  });
});

test('of 500 findings the worst are annotated, and all are in the summary', async () => {
  const warnings = Array.from({ length: 20 }, (_, index) => [`a${index}.gpr`, MISNAMED]);
  const { origin, checkout, event } = makePullRequest({
    base: BASE,
    change: { 'many.gpr': withUndefined('Many', 480), ...Object.fromEntries(warnings) },
  });
  const github = await startGitHub(origin);
  const ran = await runAction(checkout, { github, event, inputs: { comment: 'true' } });
  expect(ran.commands.map(({ name }) => name)).toEqual([
    ...Array(10).fill('error'),
    ...Array(10).fill('warning'),
  ]);
  expect(ran.outputs).toMatchObject({ errors: '480', warnings: '20' });
  expect(ran.summary).toContain('480 findings have no annotation');
  expect(ran.summary.match(/^\| \*\*error\*\* \| \[many/gm)).toHaveLength(480);
  expect(github.comments[0].body.length).toBeLessThanOrEqual(65_536);
  expect(github.comments[0].body).toMatch(/\d+ more did not fit here/);
  expect(github.uploads[0].results).toHaveLength(502);
});

test('a summary that would be too large is cut, and says so', async () => {
  const folders = ['a', 'b', 'c'].map((letter) => '<'.repeat(100) + letter);
  const projects = Array.from({ length: 500 }, (_, index) => [
    `many${index}.gpr`,
    withMissing(`Many${index}`, ...folders),
  ]);
  const { checkout, event } = makePullRequest({ base: BASE, change: Object.fromEntries(projects) });
  const { summary } = await runAction(checkout, { event });
  expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(1024 * 1024);
  expect(summary).toMatch(/\d+ more did not fit here/);
  expect(summary).toContain('2 old findings');
});
