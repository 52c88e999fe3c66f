import type { Hiding } from '../engine/changes/hiding.js';
import type { Finding } from '../engine/finding.js';
import { type Section, tableSection } from './document.js';
import {
  escapeMarkdown,
  findingsTable,
  type MarkdownContext,
  markdownLocation,
  table,
} from './markdown.js';
import { showCounts } from './tally.js';

/** A sentence for the first line of a summary, with a space in front; or nothing. */
export function hidingVerdict({ measures, hidden }: Hiding): string {
  if (measures.length === 0) return '';
  if (hidden.length === 0) return ' This change narrows what is reported, which hides nothing yet.';
  return ` **This change hides ${showCounts(hidden.map(({ finding }) => finding))}.**`;
}

export function hidingSections({ measures, hidden }: Hiding, context: MarkdownContext): Section[] {
  const rows = measures.map(({ at, description }) => [
    escapeMarkdown(description),
    at ? markdownLocation(at, context) : 'the configuration',
  ]);
  const findings = (areNew: boolean): Finding[] =>
    hidden.filter(({ isNew }) => isNew === areNew).map(({ finding }) => finding);
  return [
    ...tableSection('Less is reported', table(['This change', 'Place'], rows)),
    ...tableSection('New findings that this hides', findingsTable(findings(true), context)),
    ...tableSection('Old findings that this hides', findingsTable(findings(false), context)),
  ];
}
