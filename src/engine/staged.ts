import { Git } from '../workspace/git.js';
import { ROOT } from '../workspace/paths.js';
import { stagedChanges } from '../workspace/revision.js';
import { compareFindings } from './compare.js';
import { byLocation, type Finding, type LintResult } from './finding.js';
import { FORMATS } from './formats.js';
import { snapshotAt } from './history.js';
import { type Linter, lintTarget } from './lint.js';
import { type Target, withOverlay } from './target.js';

const NOTHING: LintResult = { findings: [], files: [], ignored: 0, baselined: 0 };

/**
 * Lints what a commit touches: whole builds for the named paths and the staged build files, and for
 * everything else that is staged (deletions, sources, the configuration) only what it brings about.
 */
export function stagedLinter({ workspace }: Target, named: readonly string[]): Linter {
  const { overlay, deleted } = stagedChanges(new Git(workspace.root));
  // After "git rm --cached" a file is still on disk, but not in the commit.
  const removals = new Map(deleted.map((path) => [path, null]));
  const isDirect = (path: string): boolean => !removals.has(path) && isBuildPath(path);
  const focus = [...new Set([...named, ...[...overlay.keys()].filter(isDirect)])];
  const indirect = new Map([...overlay].filter(([path]) => !isDirect(path)));

  return async (onDisk) => {
    const target = { ...withOverlay(onDisk, removals), focus: undefined };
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

function isBuildPath(path: string): boolean {
  return path.split('/').some((name) => FORMATS.some(({ names }) => names.test(name)));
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
