import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CLI, commit, git, makeRepository, NODE, run } from '../support/process.js';
import { BROKEN_SHARED, dependent, MISNAMED, SHARED, withMissing } from '../support/projects.js';
import { makeWorkspace, writeFiles } from '../support/workspace.js';

const LIBRARY = { 'lib/lib.gpr': withMissing('Lib', 'src'), 'lib/src/lib.ads': '' };
const FILES = {
  ...LIBRARY,
  'base/shared.gpr': SHARED,
  'app/app.gpr': dependent('App', '../base/shared.gpr'),
  'old/old.gpr': withMissing('Old', 'gone'),
};

/** Runs the command line as pre-commit does. */
async function hook(cwd, args = [], env = {}) {
  const ran = await run(NODE, [CLI, '--staged', ...args], {
    cwd,
    env: { PRE_COMMIT: '1', ...env },
  });
  return { ...ran, found: ran.stdout.match(/^[^\s:]+(?=:\d+:\d+: (error|warning))/gm) ?? [] };
}

function stage(root, files) {
  writeFiles(root, files);
  git(root, 'add', '--', ...Object.keys(files));
}

describe('"files" and "exclude" of pre-commit', () => {
  function configured(top, ...hooks) {
    const entries = (hooks.length ? hooks : [{}]).map((more) => ({ id: 'buildlint', ...more }));
    const config = { ...top, repos: [{ hooks: [{ id: 'other', exclude: '.' }, ...entries] }] };
    return makeRepository({ ...FILES, '.pre-commit-config.yaml': JSON.stringify(config) });
  }

  test.for([
    [{ exclude: '^lib/' }, [], []],
    [{ files: '^app/' }, [], []],
    [{}, [{ exclude: '^lib/' }], []],
    [{}, [{ id: 'buildlint-node', files: '^app/' }], []],
    [{ exclude: '(?x)^(\n  docs/ |  # prose [\n  lib/.* \\.gpr\n)\\Z\n' }, [], []],
    [{ exclude: '(?i)\\A(?P<name>LIB)/(?P=name)(?#why)[].]' }, [], []],
    [{ exclude: '(?x)^lib[ ]/' }, [], ['lib/lib.gpr']],
    [{ exclude: '^app/' }, [], ['lib/lib.gpr']],
    [{ files: '^lib/' }, [], ['lib/lib.gpr']],
    [{}, [{ exclude: '^lib/' }, { exclude: '^app/' }], ['lib/lib.gpr']],
  ])('with %j and the hooks %j, a deletion is reported in %j', async ([top, hooks, found]) => {
    const root = configured(top, ...hooks);
    git(root, 'rm', '-r', 'lib/src');
    const ran = await hook(root);
    expect([ran.status, ran.found]).toEqual([found.length, found]);
    expect(ran.stderr.includes('1 finding is not shown')).toBe(found.length === 0);
  });

  test('an excluded file is not checked, but the harm that it does to others is', async () => {
    const root = configured({ exclude: '^(old|base)/' });
    stage(root, { 'old/old.gpr': `\n${FILES['old/old.gpr']}`, 'base/shared.gpr': BROKEN_SHARED });
    expect((await hook(root)).found).toEqual(['app/app.gpr']);
  });

  test('hide nothing that was passed by name, and nothing outside pre-commit', async () => {
    const root = configured({ exclude: '^old/' });
    stage(root, { 'old/old.gpr': `\n${FILES['old/old.gpr']}` });
    expect((await hook(root, ['old/old.gpr'])).found).toEqual(['old/old.gpr']);
    expect((await hook(root, [], { PRE_COMMIT: '' })).found).toEqual(['old/old.gpr']);
  });

  test('a pattern that is not understood hides nothing, and is named', async () => {
    const root = configured({ exclude: '^(?>lib)/' });
    git(root, 'rm', '-r', 'lib/src');
    expect(await hook(root)).toMatchObject({
      found: ['lib/lib.gpr'],
      stderr: expect.stringContaining('"^(?>lib)/" of "exclude"'),
    });
  });
});

describe('--from-ref of pre-commit', () => {
  const between = (root, PRE_COMMIT_FROM_REF, PRE_COMMIT_TO_REF, ...args) =>
    hook(root, args, { PRE_COMMIT_FROM_REF, PRE_COMMIT_TO_REF });

  function withBrokenTopic() {
    const root = makeRepository(FILES);
    git(root, 'switch', '--create', 'topic');
    git(root, 'rm', '-r', 'lib/src');
    commit(root);
    commit(root, { 'README.md': '' });
    return root;
  }

  test('sees a deletion in any of the commits, and no old error', async () => {
    const root = withBrokenTopic();
    expect(await between(root, 'main', 'HEAD')).toMatchObject({
      status: 1,
      found: ['lib/lib.gpr'],
    });
    expect((await between(root, 'HEAD~', 'HEAD')).status).toBe(0);
  });

  test('judges the commit, whatever is checked out, staged or untracked', async () => {
    const root = withBrokenTopic();
    writeFiles(root, LIBRARY);
    expect((await between(root, 'main', 'topic')).found).toEqual(['lib/lib.gpr']);
    git(root, 'add', '--all');
    expect((await between(root, 'main', 'topic')).found).toEqual(['lib/lib.gpr']);
    git(root, 'switch', '--force', 'main');
    expect((await between(root, 'main', 'topic')).found).toEqual(['lib/lib.gpr']);
  });

  test('counts from where the branch left, and not what was mended there since', async () => {
    const root = makeRepository(FILES);
    git(root, 'branch', 'topic');
    commit(root, { 'old/gone/old.ads': '' });
    git(root, 'switch', 'topic');
    commit(root, { 'README.md': '' });
    expect(await between(root, 'main', 'topic')).toMatchObject({ status: 0, found: [] });
  });

  test('a revision that is lacking is exit 2', async () => {
    expect(await between(makeRepository(FILES), 'nothing', 'HEAD')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('"nothing" is not a commit'),
    });
  });
});

test('deleting a project that was imported by its bare name fails the hook', async () => {
  const root = makeRepository({ 'shared.gpr': SHARED, 'app.gpr': dependent('App') });
  git(root, 'rm', 'shared.gpr');
  expect(await hook(root)).toMatchObject({ status: 1, found: ['app.gpr'] });
  commit(root);
  const range = { PRE_COMMIT_FROM_REF: 'HEAD~', PRE_COMMIT_TO_REF: 'HEAD' };
  expect(await hook(root, [], range)).toMatchObject({ status: 1, found: ['app.gpr'] });
});

describe('what was never added to git', () => {
  const NEEDS_NET = { 'lib/lib.gpr': withMissing('Lib', 'src', 'net') };

  test.for([
    ['a folder of sources', (root) => writeFiles(root, { 'lib/net/net.ads': '' })],
    ['an empty folder', (root) => mkdirSync(join(root, 'lib/net'))],
  ])('%s that the commit names is a warning', async ([, create]) => {
    const root = makeRepository(LIBRARY);
    stage(root, NEEDS_NET);
    create(root);
    const { status, stdout } = await hook(root, ['lib/lib.gpr']);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^lib\/lib\.gpr:3:\d+: warning: .*not added to git.*"net"/);
  });

  test('is not told once it is added, if it is ignored, or if no build needs it', async () => {
    const root = makeRepository({ ...LIBRARY, '.gitignore': 'lib/made/*' });
    writeFiles(root, { 'lib/made/made.ads': '', 'lib/notes.txt': '' });
    stage(root, {
      'lib/lib.gpr': withMissing('Lib', 'src', 'net', 'made'),
      'lib/net/net.ads': '',
    });
    expect(await hook(root)).toMatchObject({ status: 0, found: [], stderr: '' });
  });
});

describe('--root', () => {
  test('passes over the build files of other folders', async () => {
    const root = makeRepository(LIBRARY);
    const files = { 'tools/odd.gpr': MISNAMED, 'lib/odd.gpr': MISNAMED };
    stage(root, files);
    expect(await hook(root, ['--root', 'lib', ...Object.keys(files)])).toMatchObject({
      status: 0,
      found: ['odd.gpr'],
    });
    git(root, 'rm', '--force', 'lib/odd.gpr');
    expect(await hook(root, ['--root', 'lib', 'tools/odd.gpr'])).toMatchObject({
      status: 0,
      found: [],
    });
  });

  test('sees the harm done by a file elsewhere that the workspace searches', async () => {
    const root = makeRepository({
      'base/shared.gpr': SHARED,
      'app/app.gpr': dependent('App'),
      'app/.buildlint.yml': 'gpr: { projectPath: [../base] }',
    });
    stage(root, { 'base/shared.gpr': BROKEN_SHARED });
    expect((await hook(root, ['--root', 'app', 'base/shared.gpr'])).found).toEqual(['app.gpr']);
  });

  test('works with the GIT_DIR that git sets in a linked worktree', async () => {
    const linked = join(makeWorkspace(), 'linked');
    git(makeRepository(FILES), 'worktree', 'add', '--quiet', linked);
    const env = { GIT_DIR: git(linked, 'rev-parse', '--absolute-git-dir') };
    expect((await hook(linked, ['--root', 'lib'], env)).status).toBe(0);
    git(linked, 'rm', '-r', 'lib/src');
    expect((await hook(linked, ['--root', 'lib'], env)).found).toEqual(['lib.gpr']);
  });
});

describe('the version of Node', () => {
  function runAs(version, env = {}) {
    const cwd = makeWorkspace({
      'version.cjs': `Object.defineProperty(process.versions, 'node', { value: '${version}' });`,
    });
    return run(NODE, ['--require', './version.cjs', CLI, '--version'], { cwd, env });
  }

  test.for(['8.17.0', '18.20.4', '20.9.0', '20.11.1'])('%s gets one sentence', async (version) => {
    expect(await runAs(version)).toEqual({
      status: 2,
      stdout: '',
      stderr: `buildlint: Node 20.12 or later is needed, and this is ${version}\n`,
    });
  });

  test.for(['20.12.0', '22.0.0'])('%s is enough', async (version) => {
    expect(await runAs(version)).toMatchObject({ status: 0, stderr: '' });
  });

  test('under pre-commit the sentence names the other hook', async () => {
    expect((await runAs('18.20.4', { PRE_COMMIT: '1' })).stderr).toContain('buildlint-node');
  });
});

test('a damaged block in the cache of compiled code is harmless, and is replaced', async () => {
  const cwd = makeWorkspace({ 'odd.gpr': MISNAMED });
  const env = { XDG_CACHE_HOME: makeWorkspace() };
  const sound = await run(NODE, [CLI], { cwd, env });
  const folder = join(env.XDG_CACHE_HOME, 'buildlint');
  const file = join(folder, readdirSync(folder)[0]);
  const damaged = readFileSync(file).fill(0, 4096, 65_536);
  writeFileSync(file, damaged);
  expect(await run(NODE, [CLI], { cwd, env })).toEqual(sound);
  expect(readFileSync(file).equals(damaged)).toBe(false);
});
