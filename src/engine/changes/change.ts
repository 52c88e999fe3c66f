import { PathSet } from '../../base/path-set.js';
import { ROOT } from '../../base/paths.js';
import type { Revision } from '../../workspace/revision.js';
import { type Baseline, notInBaseline } from '../filters/baseline.js';
import { folded } from '../filters/fold.js';
import { byLocation, type Finding, type LintResult, type Location, placeIdOf } from '../finding.js';
import { analyse, type Analysis } from '../analysis.js';
import { resultOf } from '../result.js';
import type { Target } from '../target.js';
import { type Comparison, compareFindings } from './compare.js';
import { targetAt } from './history.js';
import { Lapses } from './lapses.js';
import { skippedFiles } from './skipped.js';
import { type Change, changeBetween } from './states.js';
import { newlyStopping } from './stopped.js';

/** The new and the old findings are those that the baseline leaves. */
export interface Verdict extends Comparison {
  /** All findings of the later revision, before the baseline. */
  readonly result: LintResult;
  /** For an old error that stops another build now, the import that leads to it. */
  readonly leads: ReadonlyMap<Finding, Location>;
  /** The new findings that the later revision has by itself, and that do not say why they are new. */
  readonly unexplained: readonly Finding[];
}

/**
 * What is new since the revision, and also what is old in the builds that the paths `oldIn` take
 * part in; all after the baseline.
 */
export async function lintChange(
  target: Target,
  revision: Revision,
  baseline: Baseline,
  oldIn: readonly string[] = [],
): Promise<LintResult> {
  return lintAnalysedChange(await analyse(target), revision, baseline, oldIn);
}

export async function lintAnalysedChange(
  after: Analysis,
  revision: Revision,
  baseline: Baseline,
  oldIn: readonly string[],
): Promise<LintResult> {
  const { target } = after;
  const isSpotless =
    after.examination().diagnostics.length + skippedFiles(after, revision.overlay.keys()).length ===
    0;
  if (isSpotless) return { ...after.result(), known: 0 };

  const wanted = new PathSet(oldIn);
  const wantsAll = (target.focus ?? [ROOT]).every((path) => wanted.contains(path));
  const earlier = await targetAt(target, revision);
  // Where old and new are reported alike, only the excuses need the past, and only of these builds.
  const focus =
    wantsAll && baseline.length === 0 && target.focus
      ? [...target.focus, ...revision.overlay.keys()]
      : earlier.focus;
  const before = await analyse({ ...earlier, focus });
  const { result, added, kept } = judgeChange(changeBetween(before, after, revision), baseline);

  const old = wantsAll ? kept : await among(kept, target, oldIn);
  return {
    ...result,
    findings: folded([...added, ...old].sort(byLocation)),
    baselined: result.findings.length - added.length - kept.length,
    known: kept.length - old.length,
  };
}

async function among(
  findings: readonly Finding[],
  target: Target,
  focus: readonly string[],
): Promise<Finding[]> {
  if (findings.length === 0 || focus.length === 0) return [];
  const selected = new Set((await analyse({ ...target, focus })).result().findings.map(placeIdOf));
  return findings.filter((finding) => selected.has(placeIdOf(finding)));
}

export function judgeChange(change: Change, baseline: Baseline): Verdict {
  const { before, after, renames } = change;
  const old = before.result().findings;
  const diagnostics = new Lapses(change).diagnostics();
  const result = resultOf(after.target, { ...after.examination(), diagnostics });
  const { added, kept, fixed } = compareFindings(
    { workspace: before.target.workspace, findings: old },
    { workspace: after.target.workspace, findings: result.findings },
    renames,
  );
  const stopping = newlyStopping(change, { before: old, after: result.findings }, kept);

  // The baseline goes to the old findings first, so that it does not hide a new one that is like them.
  // It accepts an error for the builds that had it, and not for one more.
  const reported = new Set(notInBaseline([...kept, ...added], baseline));
  const fresh = added.filter((finding) => reported.has(finding));
  const plain = new Set(after.result().findings.map(levelAndPlace));
  const stoppers = [...stopping.values()];
  return {
    result,
    added: [...fresh, ...stoppers.map(({ finding }) => finding)].sort(byLocation),
    kept: kept.filter((finding) => reported.has(finding) && !stopping.has(finding)),
    fixed,
    leads: new Map(stoppers.flatMap(({ finding, lead }) => (lead ? [[finding, lead]] : []))),
    unexplained: fresh.filter((finding) => plain.has(levelAndPlace(finding))),
  };
}

function levelAndPlace(finding: Finding): string {
  return `${finding.level}\0${placeIdOf(finding)}`;
}
