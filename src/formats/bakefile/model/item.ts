import { concatMap } from '../../../base/collections.js';
import type { Span } from '../../../base/source.js';
import type { Binding, Bound, Guard } from './scope.js';

/** One item of an expanded value, or one of the alternatives for it. Null has no parts. */
export interface Item {
  readonly parts: readonly Part[];
  /** Where its text is written, or joined. */
  readonly at: Span;
  /** The undecided conditions that it depends on. */
  readonly conditions: readonly Condition[];
  readonly isInList?: boolean;
  /** Whether it was joined from a variable that is not set. */
  readonly hasGap?: boolean;
  /** The outermost reference that stands for this one item. */
  readonly usedAt?: Span;
  readonly trail?: Trail;
  /** The assignments that gave the parts which were joined. */
  readonly ingredients?: readonly Binding[];
}

/** The assignments that an item has passed through, last first. */
export interface Trail {
  readonly binding: Binding;
  readonly earlier: Trail | undefined;
}

export type Part =
  /** It has a `source` if it is the value that a built-in was given. */
  | { readonly kind: 'word'; readonly text: string; readonly source?: Open['source'] }
  | Anchor
  /** `true` or `false`, as opposed to the result of an operator. */
  | { readonly kind: 'boolean'; readonly text: string }
  | { readonly kind: 'operation'; readonly text: string; readonly truth: Truth }
  /** A list inside a joined item, which no property takes. */
  | { readonly kind: 'list'; readonly text: string }
  /** A reference in a file list that is looked up again at the end. */
  | { readonly kind: 'live'; readonly text: string; readonly reference: Bound }
  | Open;

export interface Anchor {
  readonly kind: 'anchor';
  readonly text: string;
  readonly at: Span;
}

/** A value that is not known yet; its text is the reference to it. */
export interface Open {
  readonly kind: 'open';
  readonly text: string;
  /** `unknown` is open to this linter only, and must never lead to a finding. */
  readonly source: 'toolset' | 'config' | 'arch' | 'setting' | 'unknown';
  /** The `!` or `!=` through which a condition waits for it. */
  readonly negation?: Span;
}

/** The outcome of a condition, or the values that it waits for. */
export type Truth = boolean | readonly Open[];

export interface Condition {
  readonly guard: Guard;
  readonly isNegated: boolean;
  readonly awaits: readonly Open[];
  /** Whether it chooses one part of a joined item, and not the item. */
  readonly isInPart?: boolean;
}

const NONE = [] as const;

export const UNKNOWN: Open = { kind: 'open', text: '', source: 'unknown' };

export function itemOf(part: Part, at: Span): Item {
  return itemWith([part], at);
}

export function nullAt(at: Span): Item {
  return itemWith(NONE, at);
}

/** Items are copied often, which is several times faster if all have the same fields. */
function itemWith(parts: readonly Part[], at: Span): Item {
  return {
    parts,
    at,
    conditions: NONE,
    isInList: false,
    hasGap: false,
    usedAt: undefined,
    trail: undefined,
    ingredients: undefined,
  };
}

export function isNull({ parts }: Item): boolean {
  return parts.length === 0;
}

/** A list loses its nulls, and with them every item that one of them is joined into. */
export function asList(items: readonly Item[]): Item[] {
  return items.filter((item) => !isNull(item) && !item.hasGap);
}

export function spell({ parts }: Pick<Item, 'parts'>): string {
  let spelt = '';
  for (const { text } of parts) spelt += text;
  return spelt;
}

/** The text of an item that is nothing but text. */
export function plainText(item: Item): string | undefined {
  return !isNull(item) && item.parts.every(({ kind }) => kind === 'word') ? spell(item) : undefined;
}

export function isPlainWord(part: Part): boolean {
  return part.kind === 'word' && !part.source;
}

export function openParts({ parts }: Item): Open[] {
  return concatMap(parts, (part) => {
    if (part.kind === 'operation') return typeof part.truth === 'boolean' ? [] : part.truth;
    return part.kind === 'open' ? [part] : [];
  });
}

export function awaitedBy(conditions: readonly Condition[]): Open[] {
  return conditions.length === 0 ? [] : distinct(concatMap(conditions, ({ awaits }) => awaits));
}

export function distinct(values: readonly Open[]): Open[] {
  if (values.length < 2) return [...values];
  const keyOf = ({ text, negation }: Open): string => (negation ? `!${text}` : text);
  return [...new Map(values.map((value) => [keyOf(value), value])).values()];
}

export function isUnknown(values: readonly Open[]): boolean {
  return values.some(({ source }) => source === 'unknown');
}

/** Whether it waits for something that Bakefile, too, has no value for. */
export function isLeftOpen(truth: Truth): boolean {
  return typeof truth !== 'boolean' && truth.length > 0 && !isUnknown(truth);
}
