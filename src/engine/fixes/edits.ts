import { Source } from '../../base/source.js';
import { decode, encode } from '../../workspace/encoding.js';
import type { FindingFix } from '../finding.js';

interface Range {
  readonly start: number;
  readonly end: number;
}

function rangesOf(source: Source, { edits }: FindingFix): (Range & { readonly text: string })[] {
  return edits.map(({ line, column, endLine, endColumn, text }) => ({
    start: source.offsetOf({ line, column }),
    end: source.offsetOf({ line: endLine, column: endColumn }),
    text,
  }));
}

/** As many of one file's fixes as can be made together; the others wait for the next pass. */
export function independent<Item extends { readonly fix: FindingFix }>(
  source: Source,
  items: readonly Item[],
): Item[] {
  const taken: Range[] = [];
  return items.filter(({ fix }) => {
    const ranges = rangesOf(source, fix);
    if (ranges.some((a) => taken.some((b) => a.start <= b.end && b.start <= a.end))) return false;
    for (const range of ranges) taken.push(range);
    return true;
  });
}

/** The file's new bytes. Absent if its encoding cannot hold the new text. */
export function applyEdits(source: Source, fixes: readonly FindingFix[]): Uint8Array | undefined {
  const edits = fixes.flatMap((fix) => rangesOf(source, fix)).sort((a, b) => a.start - b.start);
  let text = '';
  let copied = 0;
  for (const edit of edits) {
    text += source.text.slice(copied, edit.start) + edit.text;
    copied = Math.max(copied, edit.end);
  }
  text += source.text.slice(copied);

  const hasBom = source.hasBom && !fixes.some(({ removesBom }) => removesBom);
  const bytes = encode(new Source(source.path, text, source.encoding, hasBom));
  return decode(source.path, bytes).text === text ? bytes : undefined;
}
