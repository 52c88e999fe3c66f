import type { Cycle } from '../../../model/facts.js';
import type { Span } from '../../../base/source.js';
import { compareText } from '../../../base/paths.js';

/** Turns a loop to start at its first line, so that it is one finding wherever it is entered. */
export function fromFirstLine(
  loop: readonly { readonly name: string; readonly at: Span }[],
): Cycle & { readonly at: Span } {
  const first = loop.reduce((a, b) =>
    (compareText(b.at.path, a.at.path) || b.at.start - a.at.start) < 0 ? b : a,
  );
  const index = loop.indexOf(first);
  return { at: first.at, members: [...loop.slice(index), ...loop.slice(0, index)] };
}
