import { Git } from '../../host/git.js';
import {
  emptyFolders,
  revisionAt,
  revisionBetween,
  stagedChanges,
  unstagedChanges,
  untrackedFiles,
} from '../../host/revisions.js';
import type { Overlay } from '../../workspace/overlay.js';
import { PathSet } from '../../base/path-set.js';
import { leavesRoot, ROOT } from '../../base/paths.js';
import type { Revision } from '../../workspace/revision.js';
import { readBaseline, withoutBaselined } from '../filters/baseline.js';
import { byLocation, type Finding, type LintResult, placeIdOf } from '../finding.js';
import { isBuildName } from '../formats.js';
import { analyse, type Linter } from '../analysis.js';
import type { KeptResults } from '../kept/kept-results.js';
import { earlierTarget, type Target, withOverlay } from '../target.js';
import { lintAnalysedChange, lintChange } from './change.js';
import { commitNamed } from './history.js';

/** What a hook is asked about: a commit in the making, or those of a push taken as one. */
export interface Commit {
  readonly target: Target;
  /** The state before it, as what differs from the target. */
  readonly before: Revision;
  /** The files and empty folders that the target has although they were never added to git. */
  readonly unadded: ReadonlySet<string>;
}

const NOTHING: LintResult = { findings: [], files: [], ignored: 0, baselined: 0 };

/** The target has the files as the commit will have them, but the named ones as they are on disk. */
export async function stagedCommit(onDisk: Target, named: readonly string[]): Promise<Commit> {
  const git = new Git(onDisk.workspace.root);
  // Outside a repository this fails with git's own reason, which `diff` would not.
  git.prefix();
  const namedPaths = new PathSet(named);
  const unstaged = [...unstagedChanges(git).overlay].filter(([path]) => !namedPaths.contains(path));
  const before = stagedChanges(git);
  // After "git rm --cached" a file is still on disk, but not in the commit.
  const overlay = new Map([...unstaged, ...removalOf(before.deleted)]);
  const unadded = new Set([...untrackedFiles(git), ...bareFolders(onDisk, git)]);
  return { target: await wholeTarget(onDisk, overlay), before, unadded };
}

/** The commit `to`, which need not be checked out, with all that it has done since it left `from`. */
export async function pushedCommit(onDisk: Target, from: string, to: string): Promise<Commit> {
  const git = new Git(onDisk.workspace.root);
  const [start, end] = [commitNamed(git, from), commitNamed(git, to)];
  const fork = git.attempt(['merge-base', start, end]) ?? start;
  const overlay = new Map([
    ...removalOf(bareFolders(onDisk, git)),
    ...revisionAt(git, end).overlay,
  ]);
  const before = revisionBetween(git, fork, end);
  return { target: await wholeTarget(onDisk, overlay), before, unadded: new Set() };
}

/**
 * Lints what a commit touches: whole builds for the named paths and its build files, and for all
 * else (deletions, sources, the configuration, what is left out) only what it brings about.
 */
export function commitLinter(
  { target: { workspace }, before, unadded }: Commit,
  named: readonly string[],
  isLeftOut: (path: string) => boolean,
  kept: KeptResults | undefined,
): Linter {
  const baseline = readBaseline(workspace);
  const changed = [...before.overlay.keys()];
  const isGone = (path: string): boolean => workspace.kind(path) === 'missing';
  const isDirect = (path: string): boolean =>
    isBuildPath(path) && !leavesRoot(path) && !isGone(path) && !isLeftOut(path);
  const focus = [...new Set([...named, ...changed.filter(isDirect)])];
  const reachesFurther = !changed.every(isDirect);

  const lintTouched: Linter = async (target) => {
    if (focus.includes(ROOT)) return lintChange(target, before, baseline, focus);
    const withFurther = async (direct: LintResult, { workspace } = target): Promise<LintResult> => {
      if (!reachesFurther) return direct;
      const { findings } = await lintChange({ ...target, workspace }, before, baseline);
      return including(direct, findings);
    };
    if (focus.length === 0) return withFurther(NOTHING);
    const focused = { ...target, focus };
    const recalled = await kept?.recallUnchanged(focused, before.overlay);
    if (recalled) {
      const direct = withoutBaselined(recalled.result, baseline);
      return recalled.isWhole ? direct : withFurther(direct);
    }
    const after = await (kept ? kept.analyse(focused) : analyse(focused));
    return withFurther(await lintAnalysedChange(after, before, baseline, focus), after.target);
  };

  // A build file that was never added stays, and is told of by name.
  const lacking = removalOf([...unadded].filter((path) => !isBuildPath(path)));
  const mayNeedThem = lacking.size > 0 && (focus.length > 0 || changed.some(isGone));
  return async (target) => {
    const result = { ...(await lintTouched(target)), known: undefined };
    if (!mayNeedThem) return result;
    const bare = { ...withOverlay(target, lacking), focus: reachesFurther ? undefined : focus };
    const { findings } = await lintChange(bare, before, baseline);
    return including(result, findings.filter(({ level }) => level !== 'note').map(asUnadded));
  };
}

async function wholeTarget(onDisk: Target, overlay: Overlay): Promise<Target> {
  return { ...(await earlierTarget(onDisk, overlay)), focus: undefined };
}

/** A folder of ignored files is not among them: whatever makes those files also makes the folder. */
function bareFolders({ workspace }: Target, git: Git): string[] {
  return emptyFolders(git).filter((path) => workspace.list(path).length === 0);
}

function removalOf(paths: readonly string[]): Overlay {
  return new Map(paths.map((path) => [path, null]));
}

/** The build still works here, and fails only for whoever checks the commit out. */
function asUnadded(finding: Finding): Finding {
  return {
    ...finding,
    level: 'warning',
    message: `without what was not added to git, ${finding.message}`,
    remedy: 'add it with "git add"; git keeps a folder only if there is a file in it',
    fix: undefined,
  };
}

function isBuildPath(path: string): boolean {
  return path.split('/').some(isBuildName);
}

function including(result: LintResult, more: readonly Finding[]): LintResult {
  const places = new Set(result.findings.map(placeIdOf));
  const added = more.filter((finding) => !places.has(placeIdOf(finding)));
  return {
    ...result,
    findings: [...result.findings, ...added].sort(byLocation),
    files: [...new Set([...result.files, ...added.map(({ file }) => file)])].sort(),
  };
}
