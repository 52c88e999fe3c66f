// Puts generated workspaces on disk, and says what to run in them.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

const scratch = mkdtempSync(join(tmpdir(), 'buildlint-bench-'));

export const emptyFolder = () => mkdtempSync(join(scratch, 'w'));

export const removeFolders = () => rmSync(scratch, { recursive: true, force: true });

export function workspace(files) {
  const root = emptyFolder();
  for (const [path, content] of files) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return root;
}

/** A run that gave up early would look fast, so each must end in a count and hit no limit. */
export const buildlint = (cwd, ...args) => ({
  cwd,
  command: [process.execPath, CLI, '--root', '.', ...args],
  // What is kept of the workspace is removed with it.
  variables: () => ({ XDG_CACHE_HOME: scratch }),
  check: (output) => / in \d+ build files?/.test(output) && !/error|limit-exceeded/.test(output),
});

/** Loads the projects, and stops at a source that does not exist. */
export const gprbuild = (cwd) => ({
  cwd,
  command: ['gprbuild', '-q', '-p', '-c', '-u', 'none.adb', '-P', 'p0/p0.gpr'],
  check: (output) => output.includes('none.adb') && !output.includes('processing failed'),
});
