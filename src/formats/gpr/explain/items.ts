import type { Step, Value as Item } from '../../../model/units.js';
import type { Value } from '../eval/value.js';

/** More would not help anyone who reads them. */
const MOST_STEPS = 40;

interface Visit {
  readonly piece: Value;
  /** The steps from the piece to the whole, first step first. */
  readonly steps: readonly Step[];
  readonly isDoubtful: boolean;
}

/** Each string of the value, with the place where it is written and its way from there. */
export function itemsOf(value: Value): Item[] {
  const items: Item[] = [];
  const pending: Visit[] = [{ piece: value, steps: [], isDoubtful: false }];
  for (let visit = pending.pop(); visit; visit = pending.pop()) {
    const { text, at, step, parts, isKnown } = visit.piece;
    const steps = step ? [step, ...visit.steps.slice(0, MOST_STEPS - 1)] : visit.steps;
    const isDoubtful = visit.isDoubtful || visit.piece.isDoubtful === true;
    if (parts) for (const piece of parts.toReversed()) pending.push({ piece, steps, isDoubtful });
    else items.push({ text, at, steps, unknown: isDoubtful || !isKnown });
  }
  return items;
}
