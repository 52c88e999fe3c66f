import type { Location } from '../engine/finding.js';
import { visible } from '../base/text.js';
import { sourceOf } from './context.js';
import { type TerminalContext, widthOf } from './terminal.js';

const MOST_BEFORE = 80;
const MOST_MARKED = 120;
const MOST_AFTER = 60;

export const GUTTER_WIDTH = 5;

/** The first line of a location, and under it a mark. Empty for a location that has no line. */
export function excerpt(
  context: TerminalContext,
  { file, line, column = 1, endLine, endColumn }: Location,
  mark: (width: number) => string,
): string[] {
  const source = line === undefined ? undefined : sourceOf(context, file);
  if (!source || line === undefined) return [];
  const text = source.lineText(line);
  const start = column - 1;
  const end = Math.min(
    start + MOST_MARKED,
    endLine === line && endColumn ? endColumn - 1 : text.length,
  );

  const from = Math.max(0, start - MOST_BEFORE);
  const before = (from > 0 ? '…' : '') + printable(text.slice(from, start));
  const marked = printable(text.slice(start, end));
  const after = printable(text.slice(end, end + MOST_AFTER));
  const cut = text.length > end + MOST_AFTER ? '…' : '';

  const { dim } = context.colours;
  return [
    `${dim(`${String(line).padStart(GUTTER_WIDTH)} |`)} ${before}${marked}${after}${cut}`,
    `${dim(`${' '.repeat(GUTTER_WIDTH)} |`)} ${' '.repeat(widthOf(before))}${mark(Math.max(1, widthOf(marked)))}`,
  ];
}

function printable(text: string): string {
  return visible(text.replaceAll('\t', '    '));
}
