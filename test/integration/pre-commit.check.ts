import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { commit, git, makeRepository, run } from '../support/process.js';
import { BROKEN_SHARED, dependent, MISNAMED, SHARED, withMissing } from '../support/projects.js';
import { releasedCopy } from '../support/release.js';
import { makeWorkspace, writeFiles } from '../support/workspace.js';

async function hookedRepository() {
  const hooks = releasedCopy();
  const config = {
    repos: [
      {
        repo: `file://${hooks}`,
        rev: git(hooks, 'rev-parse', 'HEAD'),
        hooks: [{ id: 'buildlint' }],
      },
    ],
  };
  const cwd = makeRepository({
    '.pre-commit-config.yaml': JSON.stringify(config),
    'base/shared.gpr': SHARED,
    'base/notes.txt': '',
    'app.gpr': dependent('App', 'base/shared.gpr'),
    'old.gpr': withMissing('Old', 'gone'),
  });
  const env = { PRE_COMMIT_HOME: makeWorkspace() };
  const inRepository = async (command, ...args) => {
    const { status, stdout, stderr } = await run(command, args, { cwd, env });
    return { status, output: stdout + stderr };
  };
  expect((await inRepository('pre-commit', 'install')).status).toBe(0);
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
