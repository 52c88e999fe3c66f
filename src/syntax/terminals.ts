import type { Bounds } from './grammar.js';

/** In place of where a match ends. */
export const FAILED = -1;

export const ASCII = 128;

/** Matches characters, and gives where they end. */
type Terminal = (input: { readonly text: string }, start: number) => number;

/** A caseless literal is given in capitals. */
export function literal(expected: string, ignoresCase: boolean): Terminal {
  const other = ignoresCase ? expected.toLowerCase() : expected;
  return ({ text }, start) => {
    if (start + expected.length > text.length) return FAILED;
    for (let index = 0; index < expected.length; index++) {
      const unit = text.charCodeAt(start + index);
      if (unit !== other.charCodeAt(index) && unit !== expected.charCodeAt(index)) return FAILED;
    }
    return start + expected.length;
  };
}

export function asciiIn(ranges: readonly Bounds[]): Uint8Array {
  const ascii = new Uint8Array(ASCII);
  for (const [low, high] of ranges) ascii.fill(1, low, high + 1);
  return ascii;
}

export function oneUnit(ranges: readonly Bounds[]): Terminal {
  const isInRanges = (unit: number): boolean =>
    ranges.some(([low, high]) => low <= unit && unit <= high);
  const ascii = asciiIn(ranges);
  return ({ text }, start) => {
    if (start >= text.length) return FAILED;
    const unit = text.charCodeAt(start);
    return (unit < ASCII ? ascii[unit] === 1 : isInRanges(unit)) ? start + 1 : FAILED;
  };
}

export function oneCodePoint(low: number, high: number): Terminal {
  return ({ text }, start) => {
    const point = text.codePointAt(start) ?? -1;
    if (point < low || point > high) return FAILED;
    return start + (point > 0xffff ? 2 : 1);
  };
}
