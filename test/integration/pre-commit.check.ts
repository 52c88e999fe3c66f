import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { machineWithoutNode } from '../support/no-node.js';
import { commit, git, makeRepository, run } from '../support/process.js';
import { BROKEN_SHARED, dependent, MISNAMED, SHARED, withMissing } from '../support/projects.js';
import { releasedCopy } from '../support/release.js';
import { makeWorkspace, writeFiles } from '../support/workspace.js';

async function hookedRepository({
  hooks = releasedCopy(),
  hook = {},
  top = {},
  stages = ['pre-commit'],
  machine = {},
} = {}) {
  const config = {
    ...top,
    repos: [
      {
        repo: `file://${hooks}`,
        rev: git(hooks, 'rev-parse', 'HEAD'),
        hooks: [{ id: 'buildlint', ...hook }],
      },
    ],
  };
  const cwd = makeRepository({
    '.pre-commit-config.yaml': JSON.stringify(config),
    'base/shared.gpr': SHARED,
    'base/notes.txt': '',
    'app.gpr': dependent('App', 'base/shared.gpr'),
    'lib/lib.gpr': withMissing('Lib', 'src'),
    'lib/src/lib.ads': '',
    'old.gpr': withMissing('Old', 'gone'),
  });
  const env = { PRE_COMMIT_HOME: makeWorkspace(), ...machine };
  const inRepository = async (command, ...args) => {
    const { status, stdout, stderr } = await run(command, args, { cwd, env });
    return { status, output: stdout + stderr };
  };
  const types = stages.map((stage) => `--hook-type=${stage}`);
  expect((await inRepository('pre-commit', 'install', ...types)).status).toBe(0);
  const tryCommit = (files = {}) => {
    writeFiles(cwd, files);
    git(cwd, 'add', '--all');
    return inRepository('git', 'commit', '--message', 'change');
  };
  return { cwd, inRepository, tryCommit };
}

test('a commit is not blocked for a build that it does not touch, and shows its warnings once', async () => {
  const { tryCommit } = await hookedRepository();
  expect((await tryCommit({ 'README.md': 'text' })).status).toBe(0);
  const names = [
    '-odd.gpr',
    'a b.gpr',
    ...Array.from({ length: 10 }, (_, index) => `odd${index}.gpr`),
  ];
  const { status, output } = await tryCommit(
    Object.fromEntries(names.map((name) => [name, MISNAMED])),
  );
  expect(status).toBe(0);
  expect(output.match(/^\d+ warnings.*/gm)).toEqual(['12 warnings in 12 build files.']);
});

test('an edit of a base is blocked for the damage in a dependent', async () => {
  const { tryCommit } = await hookedRepository();
  const { status, output } = await tryCommit({ 'base/shared.gpr': BROKEN_SHARED });
  expect([status, output.match(/^[^\s:]+:\d+/gm)]).toEqual([1, ['app.gpr:4']]);
});

test('a commit that only deletes a needed file is blocked', async () => {
  const { cwd, tryCommit } = await hookedRepository();
  rmSync(join(cwd, 'base/shared.gpr'));
  const { status, output } = await tryCommit();
  expect([status, output.match(/^[^\s:]+:\d+/gm)]).toEqual([1, ['app.gpr:1']]);
});

test('--all-files checks everything', async () => {
  const { cwd, inRepository } = await hookedRepository();
  git(cwd, 'config', 'core.hooksPath', 'none');
  commit(cwd, { '.bootstrap/brews': '${NOTHING}\n' });
  const { status, output } = await inRepository('pre-commit', 'run', '--all-files');
  expect([status, output.match(/^[^\s:]+:\d+/gm)]).toEqual([
    1,
    ['.bootstrap/brews:1', 'old.gpr:2'],
  ]);
});

test('"exclude" keeps a file from being reported', async () => {
  const { tryCommit } = await hookedRepository({ top: { exclude: '^old' } });
  expect((await tryCommit({ 'old.gpr': withMissing('Old', 'gone', 'lost') })).status).toBe(0);
  expect((await tryCommit({ 'new.gpr': withMissing('New', 'gone') })).status).toBe(1);
});

test('a deletion is blocked with --from-ref, and when it is pushed', async () => {
  const { cwd, inRepository } = await hookedRepository({ stages: ['pre-push'] });
  const remote = makeWorkspace();
  git(remote, 'init', '--bare');
  git(cwd, 'remote', 'add', 'origin', remote);
  git(cwd, 'push', '--no-verify', 'origin', 'main');
  rmSync(join(cwd, 'lib/src'), { recursive: true });
  commit(cwd);
  for (const command of [
    ['pre-commit', 'run', '--from-ref', 'origin/main', '--to-ref', 'HEAD'],
    ['git', 'push', 'origin', 'main'],
  ]) {
    const { status, output } = await inRepository(...command);
    expect([status, output.match(/^[^\s:]+:\d+/gm)]).toEqual([1, ['lib/lib.gpr:2']]);
  }
});

test('it runs once for a commit, whichever stages are installed', async () => {
  const stages = ['pre-commit', 'prepare-commit-msg', 'commit-msg', 'post-commit'];
  const { tryCommit } = await hookedRepository({ stages });
  expect((await tryCommit({ 'README.md': '' })).output.match(/hook id: /g)).toHaveLength(1);
});

test('--root works in a linked worktree, beside build files of other folders', async () => {
  const { cwd, inRepository } = await hookedRepository({ hook: { args: ['--root', 'lib'] } });
  const linked = join(makeWorkspace(), 'linked');
  git(cwd, 'worktree', 'add', linked);
  const commitLinked = (files) => {
    writeFiles(linked, files);
    return inRepository('git', '-C', linked, 'commit', '--all', '--message', 'change');
  };
  expect((await commitLinked({ 'base/shared.gpr': BROKEN_SHARED })).status).toBe(0);
  const { status, output } = await commitLinked({ 'lib/lib.gpr': withMissing('Lib', 'gone') });
  expect([status, output.match(/^[^\s:]+:\d+/gm)]).toEqual([1, ['lib.gpr:2']]);
});

test('buildlint-node works on a machine without Node, where buildlint cannot', async () => {
  const hooks = releasedCopy();
  // pre-commit before 4.6.1 would download them, and the test has no registry.
  const manifest = JSON.parse(readFileSync(join(hooks, 'package.json'), 'utf8'));
  rmSync(join(hooks, 'package-lock.json'));
  commit(hooks, { 'package.json': JSON.stringify({ ...manifest, devDependencies: {} }) });
  const machine = await machineWithoutNode();

  const plain = await hookedRepository({ hooks, machine });
  expect((await plain.tryCommit({ 'README.md': '' })).status).toBe(1);

  const { tryCommit } = await hookedRepository({ hooks, machine, hook: { id: 'buildlint-node' } });
  const sound = await tryCommit({ 'README.md': '' });
  expect(sound.status, sound.output).toBe(0);
  const { status, output } = await tryCommit({ 'base/shared.gpr': BROKEN_SHARED });
  expect([status, output.match(/^[^\s:]+:\d+/gm)]).toEqual([1, ['app.gpr:4']]);
});
