import { existsSync, realpathSync } from 'node:fs';
import { posix } from 'node:path';
import { commitLinter, pushedCommit, stagedCommit } from '../engine/changes/staged.js';
import { type Finding, INTERNAL_ERROR, type LintResult, placeIdOf } from '../engine/finding.js';
import type { Linter } from '../engine/analysis.js';
import { openRoot, type Target } from '../engine/target.js';
import { Git } from '../host/git.js';
import { quote } from '../base/text.js';
import { PathSet } from '../base/path-set.js';
import { leavesRoot, ROOT } from '../base/paths.js';
import type { Invocation } from './arguments.js';
import { type Selection, since } from './select.js';
import { keptResultsFor, targetOf } from './session.js';

/** What --staged asks for. Under pre-commit, that follows its range of commits and its patterns. */
export async function selectCommit(invocation: Invocation): Promise<Selection> {
  const { flags } = invocation;
  const { PRE_COMMIT, PRE_COMMIT_FROM_REF: from, PRE_COMMIT_TO_REF: to } = process.env;
  const operands = operandsInRoot(invocation);
  const onDisk = await targetOf(flags, operands);
  const named = onDisk.focus ?? (operands.length > 0 ? [ROOT] : []);
  const commit =
    PRE_COMMIT && from && to
      ? await pushedCommit(onDisk, from, to)
      : await stagedCommit(onDisk, named);
  const isLeftOut = PRE_COMMIT ? await leftOutByPreCommit(onDisk, named) : () => false;
  const ofCommit = commitLinter(commit, named, isLeftOut, await keptResultsFor(invocation, onDisk));
  const earlier = flags.since === undefined ? undefined : await since(commit.target, flags.since);

  let hidden = 0;
  const isShown = ({ rule, file }: Finding): boolean => rule === INTERNAL_ERROR || !isLeftOut(file);
  const linter: Linter = async (target) => {
    const all = await ofCommit(target);
    const result = earlier ? common(all, await earlier.linter(target)) : all;
    const findings = result.findings.filter(isShown);
    hidden = result.findings.length - findings.length;
    return { ...result, findings };
  };
  const remarks = ({ files }: LintResult): string[] => [
    ...new Set([...(commit.before.gaps ?? []), ...(earlier?.gaps ?? [])]),
    ...files.filter((file) => commit.unadded.has(file)).map(unaddedRemark),
    ...(hidden > 0 ? [hiddenRemark(hidden)] : []),
  ];
  return { target: commit.target, linter, remarks };
}

/** A hook is passed the build files of the whole repository. */
function operandsInRoot({ flags, operands }: Invocation): readonly string[] {
  if (flags.root === undefined) return operands;
  const root = openRoot(flags.root);
  return operands.filter(
    (path) => !existsSync(path) || !leavesRoot(root.fromNative(realpathSync.native(path))),
  );
}

/** What pre-commit passed by name is not left out, whatever its usual configuration says. */
async function leftOutByPreCommit(
  { workspace }: Target,
  named: readonly string[],
): Promise<(path: string) => boolean> {
  const { readFileFilter } = await import('./pre-commit/file-filter.js');
  const isLeftOut = readFileFilter();
  const prefix = new Git(workspace.root).prefix();
  const passed = new PathSet(named);
  return (path) => !passed.overlaps(path) && isLeftOut(posix.join(prefix, path));
}

function common(result: LintResult, { findings: wanted }: LintResult): LintResult {
  const places = new Set(wanted.map(placeIdOf));
  const findings = result.findings.filter((finding) => places.has(placeIdOf(finding)));
  return { ...result, findings, known: result.findings.length - findings.length };
}

function unaddedRemark(path: string): string {
  return `${quote(path)} is part of a build, but was not added to git, so the commit lacks it`;
}

function hiddenRemark(count: number): string {
  const subject = count === 1 ? '1 finding is' : `${count} findings are`;
  return `${subject} not shown, because of pre-commit's "files" or "exclude"`;
}
