import { leavesRoot } from '../../base/paths.js';
import { isExcluded } from '../config/config.js';
import { namedDespiteGit, type Target } from '../target.js';

/** The files that builds may read, but on which nothing is reported. */
export function hiddenPaths(target: Target): (path: string) => boolean {
  const { workspace, config } = target;
  const requested = namedDespiteGit(target);
  return (path) =>
    leavesRoot(path) ||
    isExcluded(config, path) ||
    (workspace.isGitIgnored(path) && !requested.contains(path));
}
