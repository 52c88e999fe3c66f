import { CONFIG_FILES } from '../engine/config/config.js';
import { coverageOf } from '../engine/coverage.js';
import { BASELINE_FILE, readBaseline, withoutBaselined } from '../engine/filters/baseline.js';
import type { LintResult } from '../engine/finding.js';
import { analyse, type Analysis, type Linter } from '../engine/analysis.js';
import type { Recalled } from '../engine/kept/kept-results.js';
import { withSkipped } from '../engine/skipped-paths.js';
import type { Target } from '../engine/target.js';
import { ROOT } from '../base/paths.js';
import type { Audit } from '../report/page/audit.js';
import type { Overview } from '../report/text.js';
import type { Invocation } from './arguments.js';
import { currentFolder, keptResultsFor, targetOf } from './session.js';

const MOST_SKIPPED_SHOWN = 10;
const SHOWING_OLD_FINDINGS = ['html', 'gitlab'];

type Grounds = Pick<Audit, 'analysis' | 'review'>;

/** What the flags ask to be reported. */
export interface Selection {
  readonly target: Target;
  /** Fixing calls it again after each pass. */
  readonly linter: Linter;
  /** Sentences on what the linter's last result leaves out. */
  readonly remarks: (result: LintResult) => readonly string[];
  /** Of the linter's last result. */
  readonly overview?: () => Overview;
  /** What the linter's last result was made from, where it is kept. */
  readonly grounds?: () => Grounds | undefined;
}

export async function selectPaths(invocation: Invocation): Promise<Selection> {
  const { flags, operands, outputs } = invocation;
  const named = await targetOf(flags, operands);
  const isNamed = operands.length > 0 || flags.main !== undefined;
  const folder = isNamed ? ROOT : currentFolder(named.workspace);
  const target = folder === ROOT ? named : { ...named, focus: [folder] };

  const needsReview = outputs.some(({ format }) => SHOWING_OLD_FINDINGS.includes(format));
  if (flags.since !== undefined && needsReview) return reviewed(target, flags.since);
  if (flags.since !== undefined) {
    const { linter, gaps } = await since(target, flags.since);
    return {
      target,
      linter: async (current) => withSkipped(await linter(current), current),
      remarks: (result) => [...skippedRemarks(result), ...gaps],
    };
  }
  const baseline = readBaseline(target.workspace);
  const kept = named.focus && (await keptResultsFor(invocation, target));
  let last: Analysis | undefined;
  let recalled: Recalled | undefined;
  const linter: Linter = async (current) => {
    recalled = await kept?.recall(current);
    if (recalled) return withSkipped(withoutBaselined(recalled.result, baseline), current);
    const analysed = { ...current, isOnlyRevision: !flags.fix && !flags['fix-unsafe'] };
    last = await (kept ? kept.analyse(analysed) : analyse(analysed));
    return withSkipped(withoutBaselined(last.result(), baseline), current, last);
  };
  const isFirstRun =
    flags.config === undefined &&
    [...CONFIG_FILES, BASELINE_FILE].every((path) => target.workspace.kind(path) === 'missing');
  const overview = (): Overview => ({
    coverage: last ? coverageOf(last) : recalled?.coverage,
    isFirstRun,
  });
  return {
    target,
    linter,
    remarks: skippedRemarks,
    overview,
    grounds: () => last && { analysis: last },
  };
}

/** What is new since the named revision, with all else that the change does. */
async function reviewed(target: Target, base: string): Promise<Selection> {
  const { revisionNamed } = await import('../engine/changes/history.js');
  const { reviewChange } = await import('../engine/changes/review.js');
  const baseline = readBaseline(target.workspace);
  const revision = revisionNamed(target, base);
  let last: Grounds | undefined;
  const linter: Linter = async (current) => {
    const analysis = await analyse(current);
    const review = { ...(await reviewChange(analysis, revision, baseline)), base };
    last = { analysis, review };
    return withSkipped(review.result, current, analysis);
  };
  const remarks = (result: LintResult): string[] => [
    ...skippedRemarks(result),
    ...(revision.gaps ?? []),
  ];
  return { target, linter, remarks, grounds: () => last };
}

function skippedRemarks({ skipped = [] }: LintResult): string[] {
  const shown = skipped.slice(0, MOST_SKIPPED_SHOWN).map(({ message }) => message);
  const more = skipped.length - shown.length;
  return more > 0 ? [...shown, `and ${more} more; --format json lists all that is skipped`] : shown;
}

/** A linter for what is new since the named revision, and what the comparison cannot see. */
export async function since(
  target: Target,
  name: string,
): Promise<{ linter: Linter; gaps: readonly string[] }> {
  const { revisionNamed } = await import('../engine/changes/history.js');
  const { lintChange } = await import('../engine/changes/change.js');
  const baseline = readBaseline(target.workspace);
  const revision = revisionNamed(target, name);
  return {
    linter: (current) => lintChange(current, revision, baseline),
    gaps: revision.gaps ?? [],
  };
}
