import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { startGitHub } from '../support/github.js';
import { commit, git, makeRepository } from '../support/process.js';
import { BROKEN_SHARED, dependent, withMissing } from '../support/projects.js';
import {
  makePullRequest,
  placesOf,
  runAction,
  SERVER,
  shallowCheckout,
} from '../support/runner.js';
import { makeWorkspace, writeFiles } from '../support/workspace.js';

/** git's own switch for a repository of another user, as a container job finds it. */
const CONTAINER = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' };
const NOTHING_CHECKED = /^## buildlint\n\n\*\*Nothing of this pull request was checked: /;
const SCHEDULE = { name: 'schedule', sha: 'f'.repeat(40) };
const BROKEN = { 'app.gpr': withMissing('App', 'gone') };

function breakingPullRequest() {
  return makePullRequest({
    base: {
      'fw/app.gpr': withMissing('App'),
      'fw/old.gpr': withMissing('Old', 'gone'),
      'fw/README.md': '',
    },
    change: { 'fw/app.gpr': withMissing('App', 'gone') },
  });
}

const removeGit = (root) => rmSync(join(root, '.git'), { recursive: true });

function urisOf({ results }) {
  return results.map(({ locations }) => locations[0].physicalLocation.artifactLocation.uri);
}

describe.for([
  ['a clone', () => undefined, {}],
  ['a clone in a container', () => undefined, CONTAINER],
  ['a download', removeGit, {}],
])('%s with a path', ([, prepare, env]) => {
  test.for([
    [{}, 'buildlint.sarif', 'buildlint/'],
    [{ paths: 'src/main/fw' }, 'buildlint.sarif', 'buildlint/'],
    [{ 'working-directory': 'src/main' }, 'src/main/buildlint.sarif', 'buildlint/'],
    [{ 'working-directory': 'src/main/fw' }, 'src/main/fw/buildlint.sarif', 'buildlint/fw/'],
  ])('counts from the top of the repository, with %j', async ([inputs, sarifFile, category]) => {
    const { origin, event } = breakingPullRequest();
    const workspace = makeWorkspace();
    prepare(shallowCheckout(origin, event.sha, { root: join(workspace, 'src/main') }));
    const github = await startGitHub(origin);
    const ran = await runAction(workspace, { github, event, env, inputs });
    expect([ran.status, placesOf(ran)]).toEqual([1, ['error fw/app.gpr:2']]);
    expect(urisOf(github.uploads[0])).toEqual(['fw/app.gpr', 'fw/old.gpr']);
    expect(github.uploads[0].sarif.runs[0].automationDetails.id).toBe(category);
    expect(existsSync(join(workspace, sarifFile))).toBe(true);
  });
});

test('of several checkouts, that of the pull request is taken', async () => {
  const { origin, event } = breakingPullRequest();
  const workspace = makeWorkspace();
  const tools = makeRepository({ 'tools.gpr': withMissing('Tools', 'gone') });
  shallowCheckout(tools, git(tools, 'rev-parse', 'HEAD'), { root: join(workspace, 'a-tools') });
  shallowCheckout(origin, git(origin, 'rev-parse', 'main'), { root: join(workspace, 'base') });
  shallowCheckout(origin, event.sha, { root: join(workspace, 'change') });
  expect(placesOf(await runAction(workspace, { event }))).toEqual(['error fw/app.gpr:2']);
});

test('an import from a checkout beside it is followed', async () => {
  const { origin, event } = makePullRequest({
    base: { 'app.gpr': withMissing('App') },
    change: { 'app.gpr': dependent('App', '../lib/shared.gpr') },
  });
  const workspace = makeWorkspace({ 'lib/shared.gpr': BROKEN_SHARED });
  shallowCheckout(origin, event.sha, { root: join(workspace, 'main') });
  expect(placesOf(await runAction(workspace, { event }))).toEqual(['error app.gpr:4']);
});

describe('the pull request is recognised', () => {
  test('under a commit of an earlier step', async () => {
    const { checkout, event } = breakingPullRequest();
    commit(checkout, { VERSION: '1' });
    expect(placesOf(await runAction(checkout, { event }))).toEqual(['error fw/app.gpr:2']);
  });

  test('on its branch, which has moved on', async () => {
    const { origin, event } = breakingPullRequest();
    git(origin, 'checkout', '--quiet', 'topic');
    const checkout = shallowCheckout(origin, commit(origin, { VERSION: '1' }));
    git(checkout, 'checkout', '--quiet', '-b', 'topic');
    expect(placesOf(await runAction(checkout, { event }))).toEqual(['error fw/app.gpr:2']);
  });
});

describe('that nothing of the pull request was checked', () => {
  test('fails the step without a checkout, which closes no alert', async () => {
    const { origin, event } = breakingPullRequest();
    const github = await startGitHub(origin);
    const ran = await runAction(makeWorkspace(), { github, event, inputs: { comment: 'true' } });
    expect(ran.summary).toMatch(NOTHING_CHECKED);
    expect(ran.commands[0]).toEqual({
      name: 'error',
      message: expect.stringContaining('run actions/checkout'),
    });
    expect(github.comments[0].body).toContain('Nothing of this pull request was checked');
    expect([ran.status, github.uploads]).toEqual([1, []]);
  });

  test.for([
    ['error', 1, 'error'],
    ['never', 0, 'warning'],
  ])('is said on the base branch, with fail-on %s', async ([level, status, name]) => {
    const { origin, event } = makePullRequest({
      base: { 'app.gpr': withMissing('App') },
      change: BROKEN,
    });
    const sha = git(origin, 'rev-parse', 'main');
    const ran = await runAction(shallowCheckout(origin, sha), {
      event: { ...event, name: 'pull_request_target', sha, ref: 'refs/heads/main' },
      inputs: { 'fail-on': level },
    });
    expect(ran.summary).toMatch(NOTHING_CHECKED);
    expect([ran.status, placesOf(ran)]).toEqual([status, [name]]);
  });

  test('is a warning where the repository has no build file', async () => {
    const { checkout, event } = makePullRequest({ base: { a: '' }, change: { b: '' } });
    const ran = await runAction(checkout, { event });
    expect(ran.summary).toMatch(NOTHING_CHECKED);
    expect([ran.status, placesOf(ran)]).toEqual([0, ['warning']]);
  });
});

describe('an audit', () => {
  async function audit(url, { prepare = () => undefined, env, inputs } = {}) {
    const audited = makeRepository(BROKEN);
    git(audited, 'remote', 'add', 'origin', url);
    prepare(audited);
    const github = await startGitHub(audited);
    const ran = await runAction(join(audited, '..'), {
      github,
      env,
      event: SCHEDULE,
      inputs: { 'working-directory': 'workspace', 'fail-on': 'never', ...inputs },
    });
    return { ran, receivers: github.uploads.map(({ repository }) => repository) };
  }
  const LANDER = `${SERVER}/acme/lander`;

  test.for([
    ['in a container', LANDER, { env: CONTAINER }],
    ['over SSH', 'git@git.example.invalid:acme/lander.git', {}],
    ['without working-directory', LANDER, { inputs: { 'working-directory': '.' } }],
  ])('%s uploads to the audited repository', async ([, url, options]) => {
    expect((await audit(url, options)).receivers).toEqual(['acme/lander']);
  });

  const damage = (root) => writeFiles(root, { '.git/config': '[broken' });
  test.for([
    ['another server', 'https://other.example.invalid/acme/lander', undefined, /origin is not/],
    ['a repository that git cannot read', LANDER, damage, /bad config line/],
    ['a download', LANDER, removeGit, /not in a git checkout/],
  ])('of %s uploads nowhere, and says why', async ([, url, prepare, reason]) => {
    const { ran, receivers } = await audit(url, { prepare });
    expect([ran.status, receivers, ran.outputs.errors]).toEqual([0, [], '1']);
    expect(ran.summary).toMatch(reason);
    expect(ran.summary).not.toContain('/acme/rover/blob');
  });

  test.for([
    ['audit.yml', ['acme/rover']],
    ['another.yml', []],
  ])('of a download that holds the workflow %s uploads to %j', async ([name, receivers]) => {
    const root = makeWorkspace({ ...BROKEN, [`.github/workflows/${name}`]: '' });
    const github = await startGitHub(root);
    const env = { GITHUB_WORKFLOW_REF: 'acme/rover/.github/workflows/audit.yml@refs/heads/main' };
    await runAction(root, { github, env, event: SCHEDULE });
    expect(github.uploads.map(({ repository }) => repository)).toEqual(receivers);
  });
});

test('a finding in a submodule is shown on the line that names the submodule', async () => {
  const root = makeRepository({ 'README.md': '' });
  const library = `file://${makeRepository(BROKEN)}`;
  git(root, '-c', 'protocol.file.allow=always', 'submodule', 'add', '--quiet', library, 'hal');
  const sha = commit(root);
  const github = await startGitHub(root);
  const ran = await runAction(root, { github, event: { name: 'schedule', sha } });
  expect(placesOf(ran)).toEqual(['error .gitmodules:2']);
  expect(ran.commands[0].message).toMatch(/^hal\/app\.gpr:2: /);
  expect(ran.summary).toContain(`[hal/app.gpr:2](${SERVER}/acme/rover/blob/${sha}/.gitmodules#L2)`);
  expect(urisOf(github.uploads[0])).toEqual(['.gitmodules']);
  expect(github.uploads[0].results[0].message.text).toMatch(/^hal\/app\.gpr:2: /);
});
