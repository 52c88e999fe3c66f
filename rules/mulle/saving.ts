import type { Span } from '../../src/base/source.js';
import { CR, type Piece } from '../../src/formats/mulle/index.js';
import type { Report } from '../rule.js';

/** How to rid a file of a CR or BOM. That is safe only where the tool fails with it. */
export function savedWithout({ text, at }: Piece, safe: boolean): Pick<Report, 'remedy' | 'fix'> {
  const replacement = text === CR && at.source.lineEnd === CR ? '\n' : '';
  const edits = occurrences(text, at).map((span) => ({ at: span, text: replacement }));
  if (text === CR) {
    const fix = { description: 'end the lines with LF', safe, edits };
    return { remedy: 'save the file with LF line ends', fix };
  }
  const removesBom = at.source.hasBom;
  const fix = { description: 'remove the byte-order mark', safe, edits, removesBom };
  return { remedy: 'save the file as UTF-8 without a BOM', fix };
}

export function nameOfStray({ text }: Piece): string {
  return text === CR ? 'CR' : 'BOM';
}

function occurrences(character: string, { source }: Span): Span[] {
  const spans: Span[] = [];
  let offset = source.text.indexOf(character);
  for (; offset >= 0; offset = source.text.indexOf(character, offset + 1)) {
    spans.push(source.span(offset, offset + 1));
  }
  return spans;
}
