import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** What git sets for a hook. They describe one repository, and would mislead git in any other. */
const PLACE_VARIABLES = [
  'GIT_DIR',
  'GIT_WORK_TREE',
  'GIT_INDEX_FILE',
  'GIT_COMMON_DIR',
  'GIT_OBJECT_DIRECTORY',
] as const;

/** The top of the working tree that the folder lies in. */
export function topOf(folder: string): string | undefined {
  const named = namedWorkTree();
  for (let top = folder; ; top = dirname(top)) {
    if (top === named || hasGitFolder(top)) return top;
    if (top === dirname(top)) return undefined;
  }
}

/** In a submodule or a linked worktree, `.git` is a file. */
export function hasGitFolder(folder: string): boolean {
  const path = join(folder, '.git');
  return existsSync(join(path, 'HEAD')) || (existsSync(path) && statSync(path).isFile());
}

/** The environment in which git, started at `top`, finds that repository and no other. */
export function environmentAt(top: string): NodeJS.ProcessEnv {
  const environment: NodeJS.ProcessEnv = { ...process.env, GIT_CEILING_DIRECTORIES: dirname(top) };
  const given = PLACE_VARIABLES.filter((name) => process.env[name]);
  const isDescribed = given.length > 0 && top === (namedWorkTree() ?? topOf(currentFolder()));
  // Without GIT_WORK_TREE they come from git itself, which starts a hook at the top.
  const start = process.env.GIT_WORK_TREE ? currentFolder() : top;
  for (const name of given) {
    environment[name] = isDescribed ? resolve(start, process.env[name] ?? '') : undefined;
  }
  return environment;
}

/** With links resolved, and in the letter case that it has on disk. */
export function currentFolder(): string {
  return realpathSync.native('.');
}

function namedWorkTree(): string | undefined {
  const { GIT_DIR, GIT_WORK_TREE } = process.env;
  const isNamed = GIT_DIR && GIT_WORK_TREE && existsSync(GIT_WORK_TREE);
  return isNamed ? realpathSync.native(GIT_WORK_TREE) : undefined;
}
