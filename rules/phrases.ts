import type { Fix, Particulars } from '../src/model/facts.js';
import type { Lookup } from '../src/model/symbols.js';
import type { Verdict } from '../src/model/verdict.js';
import { isSpan, type Place, textOf } from '../src/base/source.js';
import { didYouMean, nearest, quote } from '../src/base/text.js';
import type { Report } from './rule.js';

export interface Respelling {
  /** The end of a message; empty if no candidate is near. */
  readonly suggestion: string;
  readonly fix?: Fix;
}

/** Suggests the nearest candidates, and corrects the name at `at` if there is exactly one. */
export function respell(name: string, candidates: Iterable<string> = [], at?: Place): Respelling {
  const matches = nearest(name, candidates);
  const suggestion = didYouMean(matches);
  const [match] = matches;
  if (match === undefined || matches.length > 1 || !at || !isSpan(at)) return { suggestion };

  const written = textOf(at);
  const index = written.indexOf(name);
  if (index < 0 || index !== written.lastIndexOf(name)) return { suggestion };
  const start = at.start + index;
  const edits = [{ at: at.source.span(start, start + name.length), text: match }];
  return { suggestion, fix: { description: `change it to ${quote(match)}`, safe: false, edits } };
}

/**
 * What follows the statement of a fault: the format's reason, and what the tool does about it.
 * Where the tool accepts the fault, the format's reason is what says how.
 */
export function consequence(fact: Verdict & Particulars, tool: string): string {
  const reason = fact.because ? `: ${fact.because}` : '';
  if (fact.refusedOnlyBy) return `, so ${fact.refusedOnlyBy} stops${reason}`;
  if (fact.outcome === 'unknown') return reason || ', so what depends on it is not checked';
  if (fact.outcome === 'accepted') return reason;
  return `, so ${fact.tool ?? tool} stops${reason}`;
}

/** The note for something that may exist where the build runs. */
export function notInWorkspace(fact: Lookup & Verdict & Particulars, tool: string): Report {
  const subject = `${fact.what} ${quote(fact.name)}`;
  const message = `${subject} is ${absence(fact)}${consequence(fact, tool)}`;
  return { message, key: fact.name, cause: subject };
}

export function absence({ hasNamesake }: Pick<Lookup, 'hasNamesake'>): string {
  return hasNamesake ? 'not on the search path' : 'not in the workspace';
}
