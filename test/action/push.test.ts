import { describe, expect, test } from 'vitest';
import { startGitHub } from '../support/github.js';
import { commit, git, makeRepository } from '../support/process.js';
import { withMissing } from '../support/projects.js';
import { cutOff, placesOf, runAction, shallowCheckout } from '../support/runner.js';

const NO_COMMIT = '0'.repeat(40);
const ONLY_NEW = ['error added.gpr:2'];
const EVERYTHING = ['error added.gpr:2', 'error old.gpr:2'];

function history(branch = 'main') {
  const origin = makeRepository({ 'old.gpr': withMissing('Old', 'gone') });
  const before = git(origin, 'rev-parse', 'HEAD');
  git(origin, 'checkout', '--quiet', '-B', branch);
  commit(origin, { 'added.gpr': withMissing('Added', 'gone') });
  const sha = commit(origin, { 'README.md': '' });
  return { origin, before, sha, checkout: shallowCheckout(origin, sha) };
}

function push(sha, before, branch = 'main') {
  const payload = { before, repository: { default_branch: 'main' } };
  return { name: 'push', sha, ref: `refs/heads/${branch}`, payload };
}

test('a push is compared with the commit before it', async () => {
  const { checkout, before, sha } = history();
  expect(placesOf(await runAction(checkout, { event: push(sha, before) }))).toEqual(ONLY_NEW);
});

test('a push that git cannot add to is compared through the API', async () => {
  const { origin, checkout, before, sha } = history();
  const github = await startGitHub(origin);
  const ran = await runAction(cutOff(checkout), { github, event: push(sha, before) });
  expect(placesOf(ran)).toEqual(ONLY_NEW);
  expect(github.uploads).toMatchObject([{ commit_sha: sha, ref: 'refs/heads/main' }]);
});

test('the first push of a repository reports everything', async () => {
  const { checkout, sha } = history();
  const ran = await runAction(checkout, { event: push(sha, NO_COMMIT) });
  expect(placesOf(ran)).toEqual(EVERYTHING);
  expect(ran.stdout).toContain('no commit before it');
});

test('the first push of a branch is compared with where it left the default branch', async () => {
  const { checkout, sha } = history('topic');
  expect(placesOf(await runAction(checkout, { event: push(sha, NO_COMMIT, 'topic') }))).toEqual(
    ONLY_NEW,
  );
});

describe.for([
  ['git', () => undefined],
  ['the API', startGitHub],
])('through %s, a branch is compared with where it left the default one', ([, connect]) => {
  test('so its error still counts on the second push', async () => {
    const { origin, checkout, sha } = history('topic');
    const event = push(sha, git(origin, 'rev-parse', 'HEAD~'), 'topic');
    const ran = await runAction(checkout, { event, github: await connect(origin) });
    expect(placesOf(ran)).toEqual(ONLY_NEW);
  });

  test('so an error that a rebase brings along does not count', async () => {
    const { origin, sha: replaced } = history('topic');
    git(origin, 'checkout', '--quiet', 'main');
    commit(origin, { 'theirs.gpr': withMissing('Theirs', 'gone') });
    git(origin, 'rebase', '--quiet', 'main', 'topic');
    const sha = git(origin, 'rev-parse', 'HEAD');
    const options = { event: push(sha, replaced, 'topic'), github: await connect(origin) };
    expect(placesOf(await runAction(shallowCheckout(origin, sha), options))).toEqual(ONLY_NEW);
  });
});

test('looking for that place leaves the history no shorter', async () => {
  const origin = makeRepository({ 'old.gpr': withMissing('Old', 'gone') });
  for (let count = 0; count < 70; count++) git(origin, 'commit', '--allow-empty', '-m', 'more');
  git(origin, 'checkout', '--quiet', '-b', 'topic');
  const sha = commit(origin, { 'added.gpr': withMissing('Added', 'gone') });
  const checkout = shallowCheckout(origin, sha, { fetch: ['--depth=60'] });
  const ran = await runAction(checkout, { event: push(sha, NO_COMMIT, 'topic') });
  expect(placesOf(ran)).toEqual(ONLY_NEW);
  expect(Number(git(checkout, 'rev-list', '--count', 'HEAD'))).toBeGreaterThanOrEqual(60);
});

test('a checkout of another commit than the pushed one is not compared', async () => {
  const { origin, before, sha } = history();
  const ran = await runAction(shallowCheckout(origin, before), { event: push(sha, before) });
  expect(ran.commands[0].message).toContain('the checkout is not the commit of the event');
  expect(ran.status).toBe(1);
});

test('a force push is compared with what it replaced', async () => {
  const { origin, checkout, before, sha } = history();
  git(origin, 'checkout', '--quiet', '-b', 'replaced', before);
  const replaced = commit(origin, { 'draft.txt': '' });
  expect(placesOf(await runAction(checkout, { event: push(sha, replaced) }))).toEqual(ONLY_NEW);
});

test('a force push over a commit that is gone says so, and reports everything', async () => {
  const { origin, checkout, sha } = history();
  const github = await startGitHub(origin);
  const ran = await runAction(checkout, { github, event: push(sha, 'e'.repeat(40)) });
  expect(placesOf(ran)).toEqual(['warning', ...EVERYTHING]);
});

test('a merge group is compared with its base, and uploads nothing', async () => {
  const { origin, checkout, before, sha } = history();
  const github = await startGitHub(origin);
  const ref = 'refs/heads/gh-readonly-queue/main/pr-7';
  const event = { name: 'merge_group', sha, ref, payload: { merge_group: { base_sha: before } } };
  const ran = await runAction(checkout, { github, event, inputs: { 'upload-sarif': 'true' } });
  expect(placesOf(ran)).toEqual(ONLY_NEW);
  expect(github.requests).toEqual([]);
});

test('a full clone stays full', async () => {
  const { origin, before, sha } = history();
  git(origin, 'clone', '--quiet', '--no-local', origin, '../clone');
  git(origin, 'checkout', '--quiet', '-b', 'replaced', before);
  const replaced = commit(origin, { 'draft.txt': '' });
  const clone = `${origin}/../clone`;
  expect(placesOf(await runAction(clone, { event: push(sha, replaced) }))).toEqual(ONLY_NEW);
  expect(git(clone, 'rev-parse', '--is-shallow-repository')).toBe('false');
});
