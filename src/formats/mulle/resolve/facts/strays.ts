import type { Fact } from '../../../../model/facts.js';
import { isStray, type Piece } from '../../model/pieces.js';
import type { Damage } from '../../model/reasons.js';
import { CR } from '../../tables/characters.js';

interface Sighting {
  readonly piece: Piece;
  /** Absent where the character only ends up in a value. */
  readonly damage?: Damage;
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
      if (!damage) return { kind: 'mulle/stray-character', at, piece };
      const reason = { code: 'mulle/stray', piece, ...damage } as const;
      const expected = [text === CR ? 'a line feed' : 'plain text'];
      const outcome = damage.isFatal ? 'refused' : 'accepted';
      return { kind: 'syntax-error', at, found: text, expected, outcome, reason };
    });
  }
}

function rank(damage: Damage | undefined): number {
  return damage ? 1 + Number(damage.isFatal) : 0;
}
