import type { Fact, Fix } from '../../../model/facts.js';
import type { Span } from '../../../base/source.js';
import { BOM, CR } from '../language.js';
import { REASONS } from '../reasons.js';
import { isStray, type Piece } from '../resolve/pieces.js';

interface Sighting {
  readonly piece: Piece;
  /** Absent where the character only ends up in a value. */
  readonly damage?: Damage;
}

export interface Damage {
  /** What the character becomes part of: `the branch`. */
  readonly part: string;
  readonly isFatal: boolean;
}

/** Gathers the CRs and BOMs that reach the tool, to give one fact for each way a file is saved. */
export class Strays {
  readonly #worst = new Map<string, Sighting>();

  add(pieces: readonly Piece[], damage?: Damage): void {
    for (const piece of pieces.filter(isStray)) {
      const key = piece.text + piece.at.path;
      const known = this.#worst.get(key);
      if (!known || rank(damage) > rank(known.damage)) this.#worst.set(key, { piece, damage });
    }
  }

  get facts(): Fact[] {
    return [...this.#worst.values()].map(({ piece, damage }): Fact => {
      const { text, at } = piece;
      const fix = { ...(text === CR ? toLineFeeds(at) : withoutBom(at)), safe: !!damage?.isFatal };
      if (!damage) return { kind: 'mulle/stray-character', at, piece, fix };
      const reason = (text === CR ? REASONS.crlf : REASONS.bom)(damage.part);
      const expected = [text === CR ? 'a line feed' : 'plain text'];
      const outcome = damage.isFatal ? 'refused' : 'accepted';
      return { kind: 'syntax-error', at, found: text, expected, outcome, fix, ...reason };
    });
  }
}

function rank(damage: Damage | undefined): number {
  return damage ? 1 + Number(damage.isFatal) : 0;
}

function toLineFeeds(at: Span): Omit<Fix, 'safe'> {
  const text = at.source.lineEnd === CR ? '\n' : '';
  const edits = occurrences(CR, at).map((span) => ({ at: span, text }));
  return { description: 'end the lines with LF', edits };
}

function withoutBom(at: Span): Omit<Fix, 'safe'> {
  const edits = occurrences(BOM, at).map((span) => ({ at: span, text: '' }));
  return { description: 'remove the byte-order mark', edits, removesBom: at.source.hasBom };
}

function occurrences(character: string, { source }: Span): Span[] {
  const spans: Span[] = [];
  let offset = source.text.indexOf(character);
  for (; offset >= 0; offset = source.text.indexOf(character, offset + 1)) {
    spans.push(source.span(offset, offset + 1));
  }
  return spans;
}
