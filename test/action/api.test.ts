import { randomBytes } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { packed } from '../../src/action/upload.js';
import { startGitHub } from '../support/github.js';
import { MISNAMED, withMissing, withUndefined } from '../support/projects.js';
import { makePullRequest, runAction, shallowCheckout } from '../support/runner.js';
import { writeFiles } from '../support/workspace.js';

const READ_ONLY = { status: 403, body: { message: 'Resource not accessible by integration' } };
const BAD_GATEWAY = { status: 502, body: { message: 'Bad Gateway' } };

/** One old error and one new warning, so the step passes unless something else fails it. */
async function setUp({ intercept, from } = {}) {
  const pull = makePullRequest({
    base: { 'old.gpr': withMissing('Old', 'gone') },
    change: { 'odd.gpr': MISNAMED },
    from,
  });
  const github = await startGitHub(pull.origin, intercept);
  const runWith = (inputs, checkout = pull.checkout) =>
    runAction(checkout, { github, event: pull.event, inputs });
  return { ...pull, github, runWith };
}

const onPost = (response) => (request) => (request.method === 'POST' ? response : undefined);

function once(intercept) {
  let isSpent = false;
  return (request, answer) => {
    const response = isSpent ? undefined : intercept(request, answer);
    isSpent ||= response !== undefined;
    return response;
  };
}

const remarksOf = ({ commands }) => commands.filter(({ file }) => !file);

describe('the upload', () => {
  test('holds the whole repository, and is waited for', async () => {
    const { github, runWith, event } = await setUp();
    const ran = await runWith({ paths: 'odd.gpr' });
    expect(ran.status).toBe(0);
    expect(github.uploads).toMatchObject([{ commit_sha: event.sha, ref: 'refs/pull/7/merge' }]);
    expect(github.uploads[0].results.map(({ ruleId }) => ruleId)).toEqual([
      'missing-path',
      'gpr/file-name',
    ]);
    expect(github.polls).toBe(2);
  });

  test('goes to the head, where that is checked out', async () => {
    const { github, runWith, origin, head } = await setUp();
    await runWith({}, shallowCheckout(origin, head));
    expect(github.uploads).toMatchObject([{ commit_sha: head, ref: 'refs/pull/7/head' }]);
  });

  describe.for([
    ['from a fork', { from: 'stranger/rover', intercept: onPost(READ_ONLY) }],
    [
      'without code scanning',
      { intercept: onPost({ status: 403, body: { message: 'Code Security must be enabled' } }) },
    ],
  ])('%s', ([, options]) => {
    test('is one line of information with auto', async () => {
      const ran = await (await setUp(options)).runWith({});
      expect([ran.status, remarksOf(ran)]).toEqual([0, []]);
      expect(ran.stdout.match(/code scanning/g)).toHaveLength(1);
    });

    test('fails the step with true', async () => {
      const ran = await (await setUp(options)).runWith({ 'upload-sarif': 'true' });
      expect([ran.status, remarksOf(ran)]).toMatchObject([1, [{ name: 'error' }]]);
      expect(ran.outputs.warnings).toBe('1');
    });
  });

  test.for([
    ['a 502', BAD_GATEWAY],
    [
      'a secondary rate limit',
      {
        status: 403,
        headers: { 'retry-after': '1' },
        body: { message: 'You have exceeded a secondary rate limit' },
      },
    ],
    [
      'the hourly rate limit',
      {
        status: 429,
        headers: { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1' },
        body: { message: 'API rate limit exceeded' },
      },
    ],
  ])('recovers from %s', async ([, response]) => {
    const { github, runWith } = await setUp({ intercept: once(onPost(response)) });
    expect((await runWith({ 'upload-sarif': 'true' })).status).toBe(0);
    expect(github.uploads).toHaveLength(1);
  });

  test('whose state cannot be asked is only a warning', async () => {
    const { github, runWith } = await setUp({
      intercept: ({ path }) => (path.includes('/sarifs/') ? READ_ONLY : undefined),
    });
    const ran = await runWith({ 'upload-sarif': 'true' });
    expect([ran.status, remarksOf(ran)]).toMatchObject([0, [{ name: 'warning' }]]);
    expect(github.uploads).toHaveLength(1);
  });

  test('that is refused as too large is sent once', async () => {
    const tooLarge = { status: 413, body: { message: 'Payload Too Large' } };
    const { github, runWith } = await setUp({ intercept: onPost(tooLarge) });
    expect((await runWith({ 'upload-sarif': 'true' })).status).toBe(1);
    expect(github.requests).toHaveLength(1);
  });

  test('is held to 10 MB once compressed', () => {
    expect(packed('x'.repeat(11_000_000)).length).toBeLessThan(100_000);
    expect(() => packed(randomBytes(10_100_000).toString('base64'))).toThrow('10 MB');
  });

  test('says when code scanning will not keep all results', async () => {
    const { github, runWith, checkout } = await setUp();
    for (let index = 0; index < 50; index++)
      writeFiles(checkout, { [`p${index}.gpr`]: withUndefined(`P${index}`, 100) });
    const ran = await runWith({ 'only-new': 'false' });
    expect(github.uploads[0].results).toHaveLength(5002);
    expect(remarksOf(ran)).toEqual([
      { name: 'warning', message: expect.stringContaining('keeps only the 5000') },
    ]);
  });

  test.for([
    ['auto', 0, 'warning'],
    ['true', 1, 'error'],
  ])('whose processing fails, with %s', async ([setting, status, name]) => {
    const failed = { body: { processing_status: 'failed', errors: ['a location is invalid'] } };
    const { runWith } = await setUp({
      intercept: ({ path }) => (path.includes('/sarifs/') ? failed : undefined),
    });
    const ran = await runWith({ 'upload-sarif': setting });
    expect(ran.status).toBe(status);
    expect(remarksOf(ran)).toEqual([
      { name, message: expect.stringContaining('a location is invalid') },
    ]);
  });
});

describe('the comment', () => {
  const COMMENT = { comment: 'true', 'upload-sarif': 'false' };

  test('is kept up to date, beyond the first page and beside an imitation', async () => {
    const { github, runWith, checkout } = await setUp();
    const user = { login: 'stranger', type: 'User' };
    for (let id = 1; id <= 120; id++)
      github.comments.push({ id, user, body: '<!-- buildlint -->' });
    await runWith(COMMENT);
    expect(github.comments[120].body).toContain('New: 1 warning');
    writeFiles(checkout, { 'odd.gpr': withMissing('Odd') });
    await runWith(COMMENT);
    expect(github.comments).toHaveLength(121);
    expect(github.comments[120].body).toContain('No new finding');
    expect(github.comments[0].body).toBe('<!-- buildlint -->');
  });

  test('is one for each selection of paths, however they are written', async () => {
    const { github, runWith } = await setUp();
    for (const paths of ['odd.gpr', 'old.gpr', './odd.gpr', '.'])
      await runWith({ ...COMMENT, paths });
    const [selected, whole, ...others] = github.comments.map(({ body }) => body);
    expect(selected).toMatch(/New: 1 warning[^]*<sub>paths: \.\/odd\.gpr<\/sub>/);
    expect(whole).toMatch(/^<!-- buildlint -->\n/);
    expect(others).toEqual([]);
  });

  test('is one for each category, as is the upload', async () => {
    const { github, runWith } = await setUp();
    for (const category of ['', 'linux', 'mac']) await runWith({ comment: 'true', category });
    await runWith({ ...COMMENT, category: 'mac', paths: 'odd.gpr' });
    expect(github.comments).toHaveLength(3);
    expect(github.uploads.map(({ sarif }) => sarif.runs[0].automationDetails.id)).toEqual([
      'buildlint/',
      'buildlint:linux/',
      'buildlint:mac/',
    ]);
  });

  test('and the summary tell of a bad configuration', async () => {
    const { github, runWith, checkout } = await setUp();
    await runWith(COMMENT);
    writeFiles(checkout, { '.buildlint.yml': 'exlude: []' });
    const { status, summary } = await runWith(COMMENT);
    expect([status, github.comments.length]).toEqual([1, 1]);
    for (const text of [summary, github.comments[0].body]) {
      expect(text).toMatch(/## buildlint\n\n\*\*Nothing of this pull request was checked.*exlude/);
    }
  });

  test('is written for a change that only hides a finding, with a warning', async () => {
    const { origin, checkout, event } = makePullRequest({
      base: { 'app.gpr': withMissing('App') },
      change: { 'odd.gpr': MISNAMED, '.buildlint.yml': 'rules: { gpr/file-name: off }' },
    });
    const github = await startGitHub(origin);
    const ran = await runAction(checkout, { github, event, inputs: COMMENT });
    expect([ran.status, ran.commands]).toEqual([
      0,
      [{ name: 'warning', message: 'This change hides 1 new finding; see the summary.' }],
    ]);
    expect(github.comments[0].body).toContain('gpr/file-name');
  });

  test('is not written twice when the answer is lost', async () => {
    const lost = (request, answer) =>
      request.method === 'POST' ? answer() && BAD_GATEWAY : undefined;
    const { github, runWith } = await setUp({ intercept: once(lost) });
    await runWith(COMMENT);
    expect(github.comments).toHaveLength(1);
  });

  test('is no failure with a read-only token', async () => {
    const ran = await (await setUp({ intercept: onPost(READ_ONLY) })).runWith(COMMENT);
    expect([ran.status, remarksOf(ran)]).toEqual([0, []]);
    expect(ran.stdout).toContain('No comment is written');
  });

  test('is not written by default', async () => {
    const { github, runWith } = await setUp();
    await runWith({ 'upload-sarif': 'false' });
    expect(github.requests).toEqual([]);
  });
});
