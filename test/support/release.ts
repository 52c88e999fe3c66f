import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { commit, git, makeRepository, PROJECT } from './process.js';

/** A git repository of the project's files as they are now, committed or not. */
export function releasedCopy() {
  const copy = makeRepository({});
  const tracked = git(PROJECT, 'ls-files', '-z', '--', ':!test', ':!dist')
    .split('\0')
    .filter(Boolean);
  for (const path of [...tracked, 'dist']) {
    if (existsSync(join(PROJECT, path)))
      cpSync(join(PROJECT, path), join(copy, path), { recursive: true });
  }
  commit(copy);
  return copy;
}
