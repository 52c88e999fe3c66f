import type { Finding, FindingFix, LintResult } from '../engine/finding.js';
import { visible } from '../base/text.js';
import { showLocation } from './context.js';
import { excerpt, GUTTER_WIDTH } from './excerpt.js';
import { tally } from './tally.js';
import { asLines, colourOf, type TerminalContext } from './terminal.js';

const MARGIN = ' '.repeat(GUTTER_WIDTH + 1);

export function textReport(result: LintResult, context: TerminalContext): string {
  return textFindings(result.findings, context) + asLines([context.colours.bold(tally(result))]);
}

/** Errors and warnings with their source, then the notes on one line each. */
export function textFindings(findings: readonly Finding[], context: TerminalContext): string {
  const faults = findings.filter(({ level }) => level !== 'note');
  const notes = findings.filter(({ level }) => level === 'note');
  return asLines([
    ...faults.flatMap((finding) => [headline(finding, context), ...details(finding, context), '']),
    ...notes.map((note) => headline(note, context)),
    ...(notes.length ? [''] : []),
  ]);
}

function headline(finding: Finding, context: TerminalContext): string {
  const { bold, dim } = context.colours;
  const place = bold(`${showLocation(context, finding, 'column')}:`);
  const level = bold(colourOf(finding.level, context.colours)(`${finding.level}:`));
  return `${place} ${level} ${finding.message} ${dim(`[${finding.rule}]`)}`;
}

function details(finding: Finding, context: TerminalContext): string[] {
  const { blue, dim, green } = context.colours;
  const colour = colourOf(finding.level, context.colours);
  const aside = (text: string): string => `${MARGIN}${dim('=')} ${text}`;
  return [
    ...excerpt(context, finding, (width) => colour('^'.repeat(width))),
    ...finding.related.map((other) =>
      aside(`${blue(`${showLocation(context, other, 'column')}:`)} ${other.message}`),
    ),
    ...(finding.remedy ? [aside(`${green('help:')} ${finding.remedy}`)] : []),
    ...(finding.fix ? [aside(`${green('fix:')} ${describeFix(finding.fix)}`)] : []),
  ];
}

export function describeFix({ description, safe }: FindingFix): string {
  return `${visible(description)} (${safe ? '--fix' : '--fix-unsafe'})`;
}
