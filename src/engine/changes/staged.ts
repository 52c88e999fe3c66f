import { Git } from '../../host/git.js';
import type { Overlay } from '../../workspace/overlay.js';
import { PathSet } from '../../workspace/path-set.js';
import { ROOT } from '../../workspace/paths.js';
import { stagedChanges, unstagedChanges, untrackedFiles } from '../../host/revisions.js';
import { compareFindings } from './compare.js';
import { byLocation, type Finding, type LintResult } from '../finding.js';
import { isBuildName } from '../formats.js';
import { snapshotAt } from './history.js';
import { type Linter, lintTarget } from '../lint.js';
import { type Target, withOverlay } from '../target.js';

const NOTHING: LintResult = { findings: [], files: [], ignored: 0, baselined: 0 };

/** The target has the files as the commit will have them, but the named ones as they are on disk. */
export function stagedRun(
  onDisk: Target,
  named: readonly string[],
): { target: Target; linter: Linter } {
  const git = new Git(onDisk.workspace.root);
  // Outside a repository this fails with git's own reason, which `diff` would not.
  git.prefix();
  const namedPaths = new PathSet(named);
  const unstaged = [...unstagedChanges(git).overlay].filter(([path]) => !namedPaths.contains(path));
  const { overlay, deleted } = stagedChanges(git);
  // After "git rm --cached" a file is still on disk, but not in the commit.
  const removals = deleted.map((path) => [path, null] as const);
  const target = { ...withOverlay(onDisk, new Map([...unstaged, ...removals])), focus: undefined };
  return { target, linter: stagedLinter(target, named, overlay) };
}

/**
 * Lints what a commit touches: whole builds for the named paths and the staged build files, and for
 * everything else that is staged (deletions, sources, the configuration) only what it brings about.
 */
function stagedLinter({ workspace }: Target, named: readonly string[], overlay: Overlay): Linter {
  const isDirect = (path: string): boolean =>
    isBuildPath(path) && workspace.kind(path) !== 'missing';
  const focus = [...new Set([...named, ...[...overlay.keys()].filter(isDirect)])];
  const indirect = new Map([...overlay].filter(([path]) => !isDirect(path)));

  return async (target) => {
    if (focus.includes(ROOT)) return lintTarget(target);
    const direct = focus.length > 0 ? await lintTarget({ ...target, focus }) : NOTHING;
    if (indirect.size === 0) return direct;

    const { findings } = await lintTarget(target);
    if (findings.length === 0) return direct;
    const before = await snapshotAt(target, { overlay: indirect, formerPaths: new Map() });
    const { added } = compareFindings(before, { workspace: target.workspace, findings });
    return including(direct, added);
  };
}

/** The build files of a run that were never added to git, and so are not in the commit. */
export function untrackedAmong({ workspace }: Target, files: readonly string[]): string[] {
  const untracked = new Set(files.length > 0 ? untrackedFiles(new Git(workspace.root)) : []);
  return files.filter((file) => untracked.has(file));
}

function isBuildPath(path: string): boolean {
  return path.split('/').some(isBuildName);
}

function including(result: LintResult, more: readonly Finding[]): LintResult {
  const findings = [...result.findings, ...more].sort(byLocation);
  const isRepeated = (finding: Finding, index: number): boolean =>
    index > 0 && byLocation(finding, findings[index - 1] ?? finding) === 0;
  return {
    ...result,
    findings: findings.filter((finding, index) => !isRepeated(finding, index)),
    files: [...new Set([...result.files, ...more.map(({ file }) => file)])].sort(),
  };
}
