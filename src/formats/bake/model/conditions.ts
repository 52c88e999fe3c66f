import { cached, concatMap, groupBy, weaklyCached } from '../../../base/collections.js';
import type { Block, Condition } from './adapt.js';
import { type Element, splitList, valueOf } from './element.js';
import { anyMatches, effortOf } from './patterns.js';
import type { Spend } from './work.js';

/** What a name stands for where a block is tested. */
export interface NameValues {
  readonly values: readonly string[];
  /** Whether something unknown may add more. */
  readonly isOpen: boolean;
}

export interface Test {
  readonly condition: Condition;
  readonly values: readonly string[];
  readonly holds: boolean | undefined;
}

export interface Decision {
  readonly applies: boolean | undefined;
  readonly tests: readonly Test[];
}

export function testBlock(
  block: Block,
  spend: Spend,
  lookUp: (condition: Condition) => NameValues,
): Decision {
  spend('condition', block.conditions.length);
  const tests = block.conditions.map((condition): Test => {
    const { values, isOpen } = lookUp(condition);
    spend('match', effortOf(condition.patterns, values));
    const matches = anyMatches(condition.patterns, values);
    return { condition, values, holds: isOpen && !matches ? undefined : matches };
  });
  const fails = tests.some(({ holds }) => holds === false);
  if (!fails && tests.some(({ holds }) => holds === undefined)) {
    return { applies: undefined, tests };
  }
  return { applies: fails === (block.element.kind === 'Unless'), tests };
}

/** Absent if the config has no `Scope` of this name. */
export function scopeValues(name: string, config: Element): readonly string[] | undefined {
  return scopesIn(config.children)(name);
}

const scopesIn = weaklyCached((elements: readonly Element[]) => {
  const scopes = groupBy(
    elements.filter(({ kind }) => kind === 'Scope'),
    (scope) => valueOf(scope),
  );
  const valuesOf = cached((alike: readonly Element[]) =>
    concatMap(alike, (scope) => splitList(valueOf(scope, 'value'))),
  );
  return (name: string): readonly string[] | undefined => {
    const alike = scopes.get(name);
    return alike && valuesOf(alike);
  };
});
