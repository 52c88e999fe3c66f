import type { Finding, FindingFix, LintResult } from '../engine/finding.js';
import { groupBy } from '../base/collections.js';
import { nameOf } from '../base/paths.js';
import { plural, visible } from '../base/text.js';
import type { Coverage } from '../engine/coverage.js';
import { showLocation } from './context.js';
import { excerpt, GUTTER_WIDTH } from './excerpt.js';
import { nextStep } from './next-step.js';
import { tally } from './tally.js';
import { asLines, colourOf, type TerminalContext } from './terminal.js';

const MARGIN = ' '.repeat(GUTTER_WIDTH + 1);

/** What is known of a run that compares with no revision. */
export interface Overview {
  readonly coverage?: Coverage;
  /** Set if there is neither a configuration nor a baseline. */
  readonly isFirstRun?: boolean;
}

export function textReport(
  result: LintResult,
  context: TerminalContext,
  { coverage, isFirstRun }: Overview = {},
): string {
  const closing = context.colours.bold(tally(result) + shortfall(coverage));
  const advice = isFirstRun ? nextStep(result.findings) : undefined;
  return (
    textFindings(result.findings, context) + asLines(advice ? [closing, '', ...advice] : [closing])
  );
}

function shortfall(coverage: Coverage | undefined): string {
  if (!coverage || coverage.checkedInFull === coverage.builds) return '';
  return ` Checked in full: ${coverage.checkedInFull} of ${plural(coverage.builds, 'build')}.`;
}

/** Errors and warnings with their source, then the notes on one line each. */
export function textFindings(findings: readonly Finding[], context: TerminalContext): string {
  const faults = findings.filter(({ level }) => level !== 'note');
  const notes = findings.filter(({ level }) => level === 'note');
  return asLines([
    ...faults.flatMap((finding) => [headline(finding, context), ...details(finding, context), '']),
    ...[...groupBy(notes, topicOf).values()].map(([first, ...others]) => {
      const more = ` (${plural(others.length, 'more note')} on this name)`;
      return headline(others.length ? { ...first, message: first.message + more } : first, context);
    }),
    ...(notes.length ? [''] : []),
  ]);
}

/** Files import one project by different paths, in any letter case, with its ending or without. */
function topicOf(note: Finding): Finding | string {
  if (note.rule !== 'unresolved-import') return note;
  const name = nameOf(note.subject.replaceAll('"', '').toLowerCase());
  return name.replace(/\.gpr$/, '');
}

function headline(finding: Finding, context: TerminalContext): string {
  const { bold, dim } = context.colours;
  const place = bold(`${showLocation(context, finding, 'column')}:`);
  const level = bold(colourOf(finding.level, context.colours)(`${finding.level}:`));
  return `${place} ${level} ${finding.message} ${dim(`[${finding.rule}]`)}`;
}

const MOST_RELATED = 5;

function details(finding: Finding, context: TerminalContext): string[] {
  const { blue, dim, green } = context.colours;
  const colour = colourOf(finding.level, context.colours);
  const aside = (text: string): string => `${MARGIN}${dim('=')} ${text}`;
  const unlisted = finding.related.length - MOST_RELATED;
  return [
    ...excerpt(context, finding, (width) => colour('^'.repeat(width))),
    ...finding.related
      .slice(0, MOST_RELATED)
      .map((other) =>
        aside(`${blue(`${showLocation(context, other, 'column')}:`)} ${other.message}`),
      ),
    ...(unlisted > 0 ? [aside(dim(`and ${plural(unlisted, 'more place')}`))] : []),
    ...(finding.remedy ? [aside(`${green('help:')} ${finding.remedy}`)] : []),
    ...(finding.fix ? [aside(`${green('fix:')} ${describeFix(finding.fix)}`)] : []),
  ];
}

export function describeFix({ description, safe }: FindingFix): string {
  return `${visible(description)} (${safe ? '--fix' : '--fix-unsafe'})`;
}
