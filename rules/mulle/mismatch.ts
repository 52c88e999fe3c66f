import { nearest, quote } from '../../src/base/text.js';
import { isEmbedded, type Roster } from '../../src/formats/mulle/index.js';
import type { Related } from '../../src/model/facts.js';

/** Comparing each line of one long list with each of another would take quadratic time. */
const MOST_CANDIDATES = 200;

export interface Mismatch {
  /** A clause that says what the name is instead; empty if it is nothing that is known. */
  readonly explanation: string;
  readonly suggestions: readonly string[];
  readonly related: readonly Related[];
}

/** Absent if the name may yet turn out to be that of a repository of the wanted kind. */
export function mismatchOf(
  name: string,
  roster: Roster,
  kind: 'built' | 'embedded',
): Mismatch | undefined {
  const wanted = roster[kind];
  const meant = roster.meantBy(name);
  if (!meant) {
    if (kind === 'built' && !roster.isComplete) return undefined;
    const candidates = wanted.size > MOST_CANDIDATES ? [] : wanted.keys();
    return { explanation: '', suggestions: nearest(name, candidates), related: [] };
  }
  const related = [{ at: meant.at, message: `this line gives the name ${quote(meant.name)}` }];
  if (!wanted.has(meant.name)) {
    const state = isEmbedded(meant) ? 'embedded, and is never built' : 'not embedded';
    return { explanation: `: ${quote(meant.name)} is ${state}`, suggestions: [], related };
  }
  const explanation =
    meant.name.toLowerCase() === name.toLowerCase()
      ? ': letter case counts'
      : ': a name is the last part of the URL, up to its first dot';
  return { explanation, suggestions: [meant.name], related };
}
