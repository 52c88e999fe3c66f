import { closure } from '../../../base/collections.js';
import { LimitExceeded, LIMITS } from '../../../base/limits.js';
import { type Span, textOf } from '../../../base/source.js';
import { shorten } from '../../../base/text.js';
import type { Step } from '../../../model/units.js';
import type { Kind } from '../tables/attributes.js';

const LONGEST_SHOWN = 200;
const CHARACTERS_PER_PIECE = 100;
const LARGEST = LIMITS.valueSize.most;
const NO_PARTS: readonly Value[] = [];

/** A string or a list. It shares the values that it is made from, so that no reading copies a list. */
export interface Value {
  /** Absent if not even that is known. */
  readonly kind: Kind | undefined;
  /** Of a string. An unknown one has its text as written. */
  readonly text: string;
  readonly at: Span;
  /** For a list, whether all of it is. */
  readonly isKnown: boolean;
  /** Whether `parts` holds just one of the values that it may have. */
  readonly isDoubtful?: boolean;
  /** Whether an external that is not set, and so adds nothing, could add to it. */
  readonly mayGrow?: boolean;
  /** The pieces of a list, or the one value that `step` passed on. */
  readonly parts?: readonly Value[];
  readonly step?: Step;
  /** How many pieces it holds, at any depth. A long string counts as several. */
  readonly size: number;
  /** The external that sets this string, or would if it were given. */
  readonly external?: string;
}

/** All values get the same fields in the same order, which keeps reading them fast. */
function create(
  kind: Kind | undefined,
  text: string,
  at: Span,
  isKnown: boolean,
  size: number,
  parts?: readonly Value[],
): Draft {
  if (size > LARGEST || text.length > LARGEST) throw new LimitExceeded('valueSize', at);
  return {
    kind,
    text,
    at,
    isKnown,
    isDoubtful: undefined,
    mayGrow: undefined,
    parts,
    step: undefined,
    size,
    external: undefined,
  };
}

type Draft = { -readonly [Field in keyof Value]: Value[Field] };

function sizeOf(text: string): number {
  return Math.ceil((text.length + 1) / CHARACTERS_PER_PIECE);
}

export function stringValue(text: string, at: Span): Value {
  return create('string', text, at, true, sizeOf(text));
}

export function joinedValue(strings: readonly Value[], at: Span): Value {
  let joined = '';
  for (const { text } of strings) {
    joined += text;
    if (joined.length > LARGEST) break;
  }
  return stringValue(joined, at);
}

export function unknownValue(kind: Kind | undefined, at: Span): Value {
  const text = shorten(textOf(at), LONGEST_SHOWN);
  return create(kind, text, at, false, sizeOf(text));
}

export function listValue(parts: readonly Value[], at: Span): Value {
  let size = 1;
  let isKnown = true;
  let mayGrow = false;
  for (const part of parts) {
    size += part.size;
    if (!part.isKnown) isKnown = false;
    if (part.mayGrow) mayGrow = true;
  }
  const list = create('list', '', at, isKnown, size, parts);
  list.mayGrow = mayGrow;
  return list;
}

export function listOfTexts(texts: readonly string[], at: Span): Value {
  return listValue(
    texts.map((text) => stringValue(text, at)),
    at,
  );
}

export function emptyValue(kind: Kind, at: Span): Value {
  return kind === 'list' ? listValue([], at) : stringValue('', at);
}

/** The same value, one step further on its way. */
export function through(value: Value, step: Step): Value {
  return movedTo(value, step, value.at);
}

/** The value as an expression at another place reads it. */
export function movedTo(value: Value, step: Step, at: Span): Value {
  const moved = create(value.kind, value.text, at, value.isKnown, value.size + 1, [value]);
  moved.step = step;
  moved.external = value.external;
  moved.isDoubtful = value.isDoubtful;
  moved.mayGrow = value.mayGrow;
  return moved;
}

/** What an arm assigns under a case on an unknown value. Only explain shows what is in it. */
export function doubtful(value: Value): Value {
  const { kind, text, at, size } = value;
  return { ...create(kind, text || '…', at, false, size + 1, [value]), isDoubtful: true };
}

function isItem({ kind, parts, isDoubtful }: Value): boolean {
  return !parts || kind === 'string' || isDoubtful === true;
}

/** The items of a list, each where it enters the list. An unknown one may stand for many. */
export function stringsOf(value: Value | undefined): Value[] {
  const strings: Value[] = [];
  if (!value) return strings;
  const pending: (Value | undefined)[] = [value];
  for (let piece = pending.pop(); piece; piece = pending.pop()) {
    const { parts = NO_PARTS } = piece;
    if (isItem(piece)) strings.push(piece);
    else for (let index = parts.length - 1; index >= 0; index--) pending.push(parts[index]);
  }
  return strings;
}

/** The value as it was before any step. */
export function originOf(value: Value): Value {
  let origin = value;
  while (origin.step && origin.parts?.[0]) origin = origin.parts[0];
  return origin;
}

export function knownStringsOf(value: Value | undefined): Value[] {
  const strings = stringsOf(value);
  return value?.isKnown ? strings : strings.filter(({ isKnown }) => isKnown);
}

export function isEmptyList(value: Value | undefined): boolean {
  if (value?.kind !== 'list') return false;
  let first: Value | undefined = value;
  while (first && !isItem(first)) first = first.parts?.[0];
  return !first && stringsOf(value).length === 0;
}

/** Whether the value is made from the other, as after `use Compiler'Switches (…) & …`. */
export function holds(value: Value, other: Value): boolean {
  return closure([value], ({ parts = [] }) => parts).has(originOf(other));
}
