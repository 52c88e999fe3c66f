import { enforce, LIMITS } from '../../../base/limits.js';
import type { Place, Source } from '../../../base/source.js';
import type { Item } from './item.js';

/** In evaluation steps, by the time and the memory that each takes. */
const COSTS = {
  /** An item, a name or an assignment that is only passed over. */
  look: 0.1,
  /** An item that is made or copied, and kept. */
  item: 1,
  /** An assignment, a condition or a variable that is evaluated or checked. */
  evaluation: 3,
  /** A file, for one toolset. */
  file: 5,
  /** A file as it is listed, or a target for one toolset. */
  scope: 10,
  /** A fault, or an evaluator for one configuration. */
  record: 20,
} as const;

/** Shorter texts are part of the cost of their item. */
const LONG_TEXT = { characters: 200, steps: 40 };

/**
 * Bounds the products in a build, of toolsets, configurations, targets and what these inherit.
 * Files that are together longer than one may be get more steps in proportion.
 */
export class Effort {
  #spent = 0;
  #length = 0;

  /** A file counts once for each module that runs it. */
  allowFor({ text }: Source): void {
    this.#length += text.length;
  }

  spend(on: keyof typeof COSTS, count: number, at: Place): void {
    this.#add(COSTS[on] * count, at);
  }

  spendOnText(text: string, at: Place): void {
    this.#add(stepsOf(text), at);
  }

  /** Also for their parts, conditions and text, of which one item may have thousands. */
  spendOnItems(on: 'look' | 'item', items: readonly Item[], at: Place): void {
    let steps = COSTS[on] * items.length;
    for (const { parts, conditions } of items) {
      steps += COSTS.look * (parts.length - 1 + conditions.length);
      for (const { text } of parts) steps += stepsOf(text);
    }
    this.#add(steps, at);
  }

  #add(steps: number, at: Place): void {
    this.#spent += steps;
    enforce('work', this.#spent / Math.max(1, this.#length / LIMITS.fileSize.most), at);
  }
}

function stepsOf({ length }: string): number {
  return Math.floor(length / LONG_TEXT.characters) * LONG_TEXT.steps;
}
