import { compareText } from './paths.js';
import { countLeading } from './sequences.js';

export type Encoding = 'utf8' | 'latin1' | 'utf16le' | 'utf16be';

/** Counted from 1. Columns are UTF-16 code units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A decoded file. Bytes that are not UTF-8 are read as Latin-1, one character for each byte. */
export class Source {
  #lineStarts: number[] | undefined;
  #lineEnd: string | undefined;

  constructor(
    readonly path: string,
    /** Without the byte-order mark; line ends are as saved. */
    readonly text: string,
    readonly encoding: Encoding = 'utf8',
    readonly hasBom = false,
  ) {}

  span(start: number, end: number): Span {
    return { path: this.path, source: this, start, end };
  }

  get lineCount(): number {
    return this.lineStarts.length;
  }

  positionOf(offset: number): Position {
    const starts = this.lineStarts;
    const line = Math.max(
      countLeading(starts, (start) => start <= offset),
      1,
    );
    return { line, column: offset - (starts[line - 1] ?? 0) + 1 };
  }

  /** A column past the end of its line stands for that end. */
  offsetOf({ line, column }: Position): number {
    const { lineStarts, text } = this;
    const last = (lineStarts[line] ?? text.length + 1) - 1;
    return Math.min((lineStarts[line - 1] ?? text.length) + column - 1, last);
  }

  /** Without its line end. */
  lineText(line: number): string {
    const start = this.offsetOf({ line, column: 1 });
    return this.text.slice(start, this.lineStarts[line]).replace(/\r?\n?$/, '');
  }

  /** What a fix must use to start a new line in this file. */
  get lineEnd(): string {
    this.#lineEnd ??= /\r?\n/.exec(this.text)?.[0] ?? (this.text.includes('\r') ? '\r' : '\n');
    return this.#lineEnd;
  }

  private get lineStarts(): number[] {
    if (!this.#lineStarts) {
      const terminator = this.lineEnd.slice(-1);
      this.#lineStarts = [0];
      let at = this.text.indexOf(terminator);
      for (; at >= 0; at = this.text.indexOf(terminator, at + 1)) this.#lineStarts.push(at + 1);
    }
    return this.#lineStarts;
  }
}

/** A whole file or folder, by its path in the workspace. */
export interface Place {
  readonly path: string;
}

/** A stretch of a file's text; `end` is one past its last character. */
export interface Span extends Place {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

export function isSpan(place: Place): place is Span {
  return 'source' in place;
}

export function textOf(span: Span): string {
  return span.source.text.slice(span.start, span.end);
}

export function spanBetween(first: Span, last: Span): Span {
  return first.source.span(first.start, last.end);
}

export function contains(outer: Span, inner: Place): boolean {
  if (!isSpan(inner) || inner.path !== outer.path) return false;
  return inner.start >= outer.start && inner.end <= outer.end;
}

export function lineOf(span: Span): number {
  return span.source.positionOf(span.start).line;
}

/** Equal for equal places, to key a map by. */
export function placeKey(place: Place): string {
  return isSpan(place) ? `${place.path}:${place.start}` : place.path;
}

/** By file, then by position. */
export function comparePlaces(a: Place, b: Place): number {
  return compareText(a.path, b.path) || (isSpan(a) && isSpan(b) ? a.start - b.start : 0);
}
