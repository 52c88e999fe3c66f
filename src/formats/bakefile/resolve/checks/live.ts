import { contributing } from '../../model/bindings.js';
import type { Project } from '../../model/project.js';
import type { Bound, Guard, Scope, Variable } from '../../model/scope.js';
import { SourceFile } from '../../model/targets.js';

// Bakefile checks only what the variables finally hold: not an overwritten value, nor an empty `if`.

/** The values that make up a variable, in the order written. */
export function partsOf({ last }: Variable): Bound[] {
  return [...contributing(last)].reverse();
}

export interface Live {
  readonly values: ReadonlySet<Bound>;
  readonly conditions: ReadonlySet<Guard>;
}

export function liveExpressions({ scopes }: Project): Live {
  const values = new Set<Bound>();
  const conditions = new Set<Guard>();
  const addConditions = (innermost: Guard | undefined): void => {
    for (let guard = innermost; guard && !conditions.has(guard); guard = guard.outer) {
      conditions.add(guard);
    }
  };
  for (const scope of scopes) {
    guardsOfScope(scope).forEach(addConditions);
    for (const { last } of scope.variables.values()) {
      for (const binding of contributing(last)) {
        if (values.has(binding)) break;
        values.add(binding);
        addConditions(binding.guard);
      }
    }
  }
  return { values, conditions };
}

function guardsOfScope(scope: Scope): (Guard | undefined)[] {
  const copied = scope instanceof SourceFile ? scope.listed.conditions : [];
  return [scope.guard, ...copied.map(({ guard }) => guard)];
}
