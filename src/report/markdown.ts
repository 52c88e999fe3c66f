import type { Finding, Location, LintResult } from '../engine/finding.js';
import { visible } from '../base/text.js';
import { worstFirst } from './annotations.js';
import { type ReportContext, showLocation } from './context.js';
import { fullMessage, tally } from './tally.js';

export interface MarkdownContext extends ReportContext {
  /** Where a location can be seen on the web, and its lines as they count there. */
  readonly link?: (
    location: Location,
  ) => { readonly place: Location; readonly url: string } | undefined;
}

/**
 * Text as Markdown that shows just that text, also in a table. Entities keep markup, HTML and bare
 * addresses from forming; a zero-width space keeps GitHub from notifying an `@name`.
 */
export function escapeMarkdown(text: string): string {
  return visible(text)
    .replace(
      /[&<>\\`*[\]|~$#]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|:(?=\S*:|\/\/)|(?<=www)\./giu,
      (character) => `&#${character.charCodeAt(0)};`,
    )
    .replace(/@(?=\w)/g, '@&#8203;');
}

export function markdownLocation(location: Location, context: MarkdownContext): string {
  const link = context.link?.(location);
  const label = escapeMarkdown(showLocation(context, link?.place ?? location));
  return link ? `[${label}](${link.url})` : label;
}

/** The lines of a table. Cells are Markdown already. */
export function table(headings: readonly string[], rows: readonly (readonly string[])[]): string[] {
  const rule = headings.map(() => '---');
  return [headings, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`);
}

export function findingsTable(findings: readonly Finding[], context: MarkdownContext): string[] {
  const rows = worstFirst(findings).map((finding) => {
    const related = finding.related.map(
      (other) => `${markdownLocation(other, context)}: ${escapeMarkdown(other.message)}`,
    );
    return [
      finding.level === 'error' ? '**error**' : finding.level,
      markdownLocation(finding, context),
      [escapeMarkdown(fullMessage(finding)), ...related].join('<br>'),
      `\`${finding.rule}\``,
    ];
  });
  return table(['Level', 'Place', 'Finding', 'Rule'], rows);
}

export function markdownReport(result: LintResult, context: MarkdownContext): string {
  const findings = result.findings.length ? ['', ...findingsTable(result.findings, context)] : [];
  return ['## buildlint', '', tally(result), ...findings, ''].join('\n');
}
