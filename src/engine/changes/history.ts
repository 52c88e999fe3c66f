import { quote } from '../../base/text.js';
import { Git } from '../../host/git.js';
import { revisionAt } from '../../host/revisions.js';
import type { Revision } from '../../workspace/revision.js';
import { earlierTarget, type Target } from '../target.js';
import { UsageError } from '../usage-error.js';

export function revisionNamed({ workspace }: Target, name: string): Revision {
  const git = new Git(workspace.root);
  return revisionAt(git, commitNamed(git, name));
}

export function commitNamed(git: Git, name: string): string {
  const commit = git.commitOf(name);
  if (commit !== undefined) return commit;
  // Fails with git's own reason if that is not the revision but the repository.
  git.prefix();
  throw new UsageError(
    `${quote(name)} is not a commit of this repository; in a shallow clone, fetch it first`,
  );
}

/** The target in an earlier revision, where the paths that it names may have had other names. */
export async function targetAt(
  target: Target,
  { overlay, formerPaths }: Revision,
): Promise<Target> {
  const formerPath = (path: string): string => formerPaths.get(path) ?? path;
  const earlier = await earlierTarget(target, overlay);
  const main = target.main === undefined ? undefined : formerPath(target.main);
  if (main !== undefined && earlier.workspace.kind(main) === 'missing') {
    return { ...earlier, main: undefined, focus: [main] };
  }
  // Only a whole run shows that a finding of a build which is selected now was already there.
  return { ...earlier, main, focus: undefined };
}
