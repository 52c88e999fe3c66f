import type { Span } from '../../../base/source.js';
import type { Expression, Name } from '../../../syntax/tree.js';
import type { Property } from './properties.js';
import type { Scope } from './scope.js';

/** An unevaluated expression, with the scope in which its references are looked up. */
export interface Bound {
  readonly expression: Expression;
  readonly scope: Scope;
}

/** The condition of an `if` or a `configuration`, within those around it. */
export interface Guard extends Bound {
  readonly outer: Guard | undefined;
  /** Set where the condition stands for the body of this configuration. */
  readonly configuration?: Name;
}

/** The circumstances in which a statement runs. */
export interface Site {
  readonly scope: Scope;
  readonly guard?: Guard;
  /** The template that holds the statement, then those through which the target got it. */
  readonly templates?: readonly Name[];
}

/** One `=` or `+=` as it ran. It never changes, so to hold it is to hold a copy of the value. */
export interface Binding extends Bound, Site {
  readonly name: Name;
  /** The scope whose variable it sets; a `::` prefix makes that another than its own. */
  readonly owner: Scope;
  readonly appends: boolean;
  /** The value that lookup found when it ran, in this scope or an outer one. */
  readonly previous: Binding | undefined;
}

export interface Variable {
  readonly name: string;
  readonly owner: Scope;
  /** Absent for a name that means nothing to Bakefile in this scope. */
  readonly property: Property | undefined;
  readonly first: Binding;
  last: Binding;
  /** The latest moment at which an inner `+=` or a file list took its value. */
  lastCopy?: Copy;
}

export interface Copy {
  readonly of: Binding;
  readonly by: Scope;
  readonly at: Span;
}

/** The bindings that can contribute to a value, last first. */
export function* contributing(last: Binding): Generator<Binding> {
  for (let binding: Binding | undefined = last; binding; binding = binding.previous) {
    yield binding;
    if (!binding.appends && !binding.guard) return;
  }
}

/** The assignments to this very variable, overwritten ones too, in the order in which they ran. */
export function ownBindings({ last, owner }: Variable): Binding[] {
  const bindings: Binding[] = [];
  let binding: Binding | undefined = last;
  for (; binding?.owner === owner; binding = binding.previous) bindings.push(binding);
  return bindings.reverse();
}

/** The guard and those around it, outermost first. */
export function guardsOf(innermost: Guard | undefined): Guard[] {
  const guards: Guard[] = [];
  for (let guard = innermost; guard; guard = guard.outer) guards.unshift(guard);
  return guards;
}
