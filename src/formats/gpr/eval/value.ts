import { enforce } from '../../../ir/limits.js';
import type { Step } from '../../../ir/model.js';
import { type Span, textOf } from '../../../ir/source.js';
import type { Kind } from '../tables/attributes.js';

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
  /** The pieces of a list, or the one value that `step` passed on. */
  readonly parts?: readonly Value[];
  readonly step?: Step;
  /** How many pieces it holds, at any depth. */
  readonly size: number;
  /** The external that sets this string, or would if it were given. */
  readonly external?: string;
}

export function stringValue(text: string, at: Span): Value {
  enforce('valueSize', text.length, at);
  return { kind: 'string', text, at, isKnown: true, size: 1 };
}

export function unknownValue(kind: Kind | undefined, at: Span): Value {
  return { kind, text: textOf(at), at, isKnown: false, size: 1 };
}

export function listValue(parts: readonly Value[], at: Span): Value {
  const size = parts.reduce((sum, part) => sum + part.size, 1);
  enforce('valueSize', size, at);
  return {
    kind: 'list',
    text: '',
    at,
    isKnown: parts.every(({ isKnown }) => isKnown),
    parts,
    size,
  };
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
  enforce('valueSize', value.size + 1, value.at);
  return { ...value, parts: [value], step, size: value.size + 1 };
}

/** What an arm assigns under a case on an unknown value. Only explain shows what is in it. */
export function doubtful(value: Value): Value {
  const { kind, at, size } = value;
  enforce('valueSize', size + 1, at);
  return { ...unknownValue(kind, at), isDoubtful: true, parts: [value], size: size + 1 };
}

/** The items of a list, each where it enters the list. An unknown one may stand for many. */
export function stringsOf(value: Value | undefined): Value[] {
  const strings: Value[] = [];
  const pending = value ? [value] : [];
  for (let piece = pending.pop(); piece; piece = pending.pop()) {
    if (!piece.parts || piece.kind === 'string' || piece.isDoubtful) strings.push(piece);
    else for (const part of piece.parts.toReversed()) pending.push(part);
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
  return stringsOf(value).filter(({ isKnown }) => isKnown);
}

export function isEmptyList(value: Value | undefined): boolean {
  return value?.kind === 'list' && stringsOf(value).length === 0;
}

/** Whether the value is made from the other, as after `use Compiler'Switches (…) & …`. */
export function holds(value: Value, other: Value): boolean {
  const origin = originOf(other);
  const pieces = new Set([value]);
  for (const piece of pieces) {
    if (piece === origin) return true;
    for (const part of piece.parts ?? []) pieces.add(part);
  }
  return false;
}
