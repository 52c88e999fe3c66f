import { diffArrays } from 'diff';

/** A stretch in which two lists differ. The starts are indexes, from 0. */
export interface Hunk<Item> {
  readonly oldStart: number;
  readonly removed: readonly Item[];
  readonly newStart: number;
  readonly added: readonly Item[];
}

/** Beyond this many edits, a list counts as replaced whole. */
const MOST_EDITS = 2000;

export function hunksBetween<Item>(
  before: readonly Item[],
  after: readonly Item[],
  comparator?: (a: Item, b: Item) => boolean,
): Hunk<Item>[] {
  const parts = diffArrays([...before], [...after], { comparator, maxEditLength: MOST_EDITS });
  if (!parts) return [{ oldStart: 0, removed: before, newStart: 0, added: after }];
  const hunks: Hunk<Item>[] = [];
  let [oldStart, newStart] = [0, 0];
  parts.forEach(({ added, removed, value }, index) => {
    const next = parts[index + 1];
    if (removed) {
      hunks.push({ oldStart, removed: value, newStart, added: next?.added ? next.value : [] });
    } else if (added && !parts[index - 1]?.removed) {
      hunks.push({ oldStart, removed: [], newStart, added: value });
    }
    if (!added) oldStart += value.length;
    if (!removed) newStart += value.length;
  });
  return hunks;
}

/** Each with its line end. */
export function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** A checkout may have other line ends than the commit. */
export function lineHunks(before: string, after: string): Hunk<string>[] {
  return hunksBetween(linesOf(before), linesOf(after), (a, b) => a.trimEnd() === b.trimEnd());
}
