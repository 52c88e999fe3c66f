import { describe, expect, test } from 'vitest';
import { startGitHub } from '../support/github.js';
import { MISNAMED, withMissing } from '../support/projects.js';
import { makePullRequest, runAction, shallowCheckout } from '../support/runner.js';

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
    const { github, runWith } = await setUp();
    const user = { login: 'stranger', type: 'User' };
    for (let id = 1; id <= 120; id++)
      github.comments.push({ id, user, body: '<!-- buildlint -->' });
    await runWith(COMMENT);
    expect(github.comments[120].body).toContain('New: 1 warning');
    await runWith({ ...COMMENT, paths: 'old.gpr' });
    expect(github.comments).toHaveLength(121);
    expect(github.comments[120].body).toContain('No new finding');
    expect(github.comments[0].body).toBe('<!-- buildlint -->');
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
