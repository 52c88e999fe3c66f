import { existsSync, mkdirSync, realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { type Config, searchedFolders } from '../engine/config/config.js';
import { withProjectPath } from '../engine/config/project-path.js';
import { openRoot, openTarget, readConfig, type Target } from '../engine/target.js';
import { UsageError } from '../engine/usage-error.js';
import { quote } from '../base/text.js';
import { leavesRoot, ROOT } from '../base/paths.js';
import type { Workspace } from '../workspace/workspace.js';
import { writeAtomically } from '../host/write.js';
import type { Inputs } from './inputs.js';
import type { Site } from './site.js';

// The files, the configuration among them, may be a stranger's. `outer` is GITHUB_WORKSPACE, and
// nothing that they say may lead out of it.

export function openContainedTarget(outer: Workspace, site: Site, inputs: Inputs): Promise<Target> {
  const folder = outer.absolute(site.workingDirectory);
  const root = openRoot(outer.absolute(site.root));
  const paths = site.paths.map((path) => outer.absolute(path));
  const chosen = inputs.config === undefined ? undefined : resolve(folder, inputs.config);
  const neighbours = site.neighbours.map((path) => outer.absolute(path));
  return openTarget(root, { paths, neighbours }, async (workspace) => {
    const config = await readChosenConfig(outer, workspace, chosen);
    for (const searched of searchedFolders(config)) {
      const path = workspace.absolute(workspace.resolve(ROOT, searched));
      requireInside(outer, path, `the configured folder ${quote(searched)}`);
    }
    // The environment is the workflow's, so it may name any folder.
    return withProjectPath(config, workspace, process.env.GPR_PROJECT_PATH, folder);
  });
}

/** As a real path in `outer`. */
export function containedWorkingDirectory(outer: Workspace, inputs: Inputs): string {
  const folder = resolve(outer.root, inputs.workingDirectory);
  requireInside(outer, folder, `the working-directory ${quote(inputs.workingDirectory)}`);
  return outer.fromNative(existsSync(folder) ? realpathSync.native(folder) : folder);
}

/** The workflow may name a place outside; a link in the checkout may not lead there. */
export function writeContained(outer: Workspace, path: string, content: string): void {
  if (!leavesRoot(outer.fromNative(path))) {
    requireInside(outer, dirname(path), `the folder of ${quote(outer.fromNative(path))}`);
  }
  mkdirSync(dirname(path), { recursive: true });
  writeAtomically(path, content);
}

function readChosenConfig(
  outer: Workspace,
  workspace: Workspace,
  chosen?: string,
): Promise<Config> {
  if (chosen === undefined) return readConfig(workspace);
  const path = workspace.fromNative(chosen);
  if (!leavesRoot(path)) return readConfig(workspace, path);
  return readConfig(outer, outer.fromNative(workspace.absolute(path)));
}

function requireInside(outer: Workspace, path: string, what: string): void {
  let existing = path;
  while (!existsSync(existing)) existing = dirname(existing);
  if (leavesRoot(outer.fromNative(realpathSync(existing)))) {
    throw new UsageError(`${what} is outside GITHUB_WORKSPACE, so it is not used`);
  }
}
