import { concatMap, mapPresent } from '../../../../base/collections.js';
import { enforce, type WorkBudget } from '../../../../base/limits.js';
import { type Span, textOf } from '../../../../base/source.js';
import { isNull, type Item, itemOf, nullAt } from '../../model/item.js';

/** One of the parts that touch, with its alternatives. */
export interface Piece {
  readonly at: Span;
  readonly items: readonly Item[];
}

/** One item for each combination of the pieces' alternatives. */
export function join(pieces: readonly Piece[], at: Span, budget: WorkBudget): Item[] {
  let combinations: Item[][] = [[]];
  for (const alternatives of pieces.map(alternativesOf)) {
    const [only] = alternatives;
    budget.spend(combinations.length * alternatives.length, at);
    if (only && alternatives.length === 1) {
      for (const combination of combinations) combination.push(only);
    } else if (only) {
      enforce('valueSize', combinations.length * alternatives.length, at);
      combinations = concatMap(combinations, (start) =>
        alternatives.map((next) => [...start, next]),
      );
    }
  }
  return combinations.map((combination) => combine(combination, at, budget));
}

function alternativesOf({ at, items }: Piece): readonly Item[] {
  const single = items.filter(({ isInList }) => !isInList);
  if (single.length === items.length) return single;
  return [...single, itemOf({ kind: 'list', text: textOf(at) }, at)];
}

function combine(items: readonly Item[], at: Span, budget: WorkBudget): Item {
  let size = 0;
  for (const item of items) {
    for (const { text } of item.parts) size += text.length || 1;
    enforce('valueSize', size, at);
    budget.spend(item.parts.length + item.conditions.length, at);
  }
  return {
    ...nullAt(at),
    parts: concatMap(items, ({ parts }) => parts),
    conditions: concatMap(items, ({ conditions }) =>
      conditions.map((condition) => ({ ...condition, isInPart: true })),
    ),
    hasGap: items.some((item) => isNull(item) || item.hasGap),
    ingredients: mapPresent(items, ({ trail }) => trail?.binding),
  };
}
