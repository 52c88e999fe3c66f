import { countByLevel, type Finding, type LintResult } from '../engine/finding.js';
import type { Review } from '../engine/changes/review.js';
import { groupBy } from '../base/collections.js';
import { plural } from '../base/text.js';
import { changesTable, headline, remarkList } from './diff.js';
import { type Section, tableSection } from './document.js';
import { mermaid } from './graph.js';
import { hidingSections, hidingVerdict } from './hiding.js';
import {
  escapeMarkdown,
  findingsTable,
  type MarkdownContext,
  markdownLocation,
  table,
} from './markdown.js';
import { showCounts, tally } from './tally.js';

/** GitHub draws no larger diagram, and a comment must have room for more than the diagram. */
const LONGEST_DIAGRAM = 20_000;

/** The summary of a run that reports everything. */
export function auditSummary(
  result: LintResult,
  remarks: readonly string[],
  context: MarkdownContext,
): Section[] {
  const faults = result.findings.filter(({ unchecked }) => !unchecked);
  const unchecked = result.findings.filter((finding) => finding.unchecked);
  const byRule = countTable('Rule', faults, ({ rule }) => `\`${rule}\``);
  const byFile = countTable('File', faults, ({ file }) => markdownLocation({ file }, context));
  return [
    opening(tally(result), remarks),
    ...tableSection('By rule', byRule),
    ...tableSection('By file', byFile),
    ...tableSection('Findings', findingsTable(faults, context)),
    ...tableSection('Could not be checked', findingsTable(unchecked, context)),
  ];
}

/** The summary of a change. Fixed findings have their places in the base. */
export function reviewSummary(
  review: Review,
  remarks: readonly string[],
  context: MarkdownContext,
  baseContext: MarkdownContext,
): Section[] {
  const { added, fixed, kept, diff, hiding } = review;
  const verdict = added.length ? `**New: ${showCounts(added)}.**` : '**No new finding.**';
  const counts = `${verdict}${hidingVerdict(hiding)} ${fixed.length} fixed, ${kept.length} old. ${headline(diff)}`;
  const unitRemarks = remarkList(diff);
  const withCauses = added.map((finding) => withCause(finding, review));
  return [
    opening(counts, remarks),
    ...tableSection('New findings', findingsTable(withCauses, context)),
    ...hidingSections(hiding, context),
    ...tableSection('Effective settings', changesTable(diff, context)),
    ...(unitRemarks.length ? [{ opening: unitRemarks }] : []),
    ...diagram(review, context),
    ...tableSection('Fixed findings', findingsTable(fixed, baseContext)),
    ...tableSection(plural(kept.length, 'old finding'), findingsTable(kept, context), true),
  ];
}

function opening(counts: string, remarks: readonly string[]): Section {
  const quoted = remarks.flatMap((remark) => ['', `> ${escapeMarkdown(remark)}`]);
  return { opening: ['## buildlint', '', counts, ...quoted] };
}

function withCause(finding: Finding, { causes }: Review): Finding {
  const cause = causes.get(finding);
  if (!cause) return finding;
  return {
    ...finding,
    related: [{ ...cause, message: 'this change causes it' }, ...finding.related],
  };
}

function diagram({ affected, touched, undrawnUnits }: Review, context: MarkdownContext): Section[] {
  if (affected.nodes.length === 0) return [];
  const text = mermaid(affected, context, touched).trimEnd();
  const more =
    undrawnUnits > 0 ? ` ${plural(undrawnUnits, 'more unit is', 'more units are')} not drawn.` : '';
  const body =
    text.length > LONGEST_DIAGRAM
      ? ['There are too many links to draw; `buildlint graph` prints them.']
      : [`Units in changed files are yellow.${more}`, '', '```mermaid', text, '```'];
  return [{ opening: ['### Affected units', '', ...body] }];
}

/** Most errors first. */
function countTable(
  heading: string,
  findings: readonly Finding[],
  labelOf: (finding: Finding) => string,
): string[] {
  const rows = [...groupBy(findings, labelOf)]
    .map(([label, group]) => ({ label, ...countByLevel(group) }))
    .sort((a, b) => b.error - a.error || b.warning - a.warning || b.note - a.note)
    .map(({ label, error, warning, note }) => [label, `${error}`, `${warning}`, `${note}`]);
  return table([heading, 'Errors', 'Warnings', 'Notes'], rows);
}
