import type { Span } from '../../../base/source.js';
import { quote } from '../../../base/text.js';
import type { Expression, Name } from '../../../syntax/tree.js';
import type { Properties, Property } from '../tables/properties.js';

/** An unevaluated expression, with the scope in which its references are looked up. */
export interface Bound {
  readonly expression: Expression;
  readonly scope: Scope;
}

/** The condition of an `if` or a `configuration`, within those around it. */
export interface Guard extends Bound {
  readonly outer?: Guard;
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
  readonly previous?: Binding;
}

export interface Variable {
  readonly name: string;
  readonly owner: Scope;
  /** Absent for a name that means nothing to Bakefile in this scope. */
  readonly property?: Property;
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

/** Keeps the search for a misspelling linear in the size of a file. */
const MOST_CANDIDATES = 400;

/** The project, a module, a target, a file or a setting: whatever holds variables. */
export class Scope {
  readonly variables = new Map<string, Variable>();

  constructor(
    /** For a target, its type. */
    readonly kind: string,
    readonly name: string,
    readonly at: Span,
    readonly properties: Properties,
    readonly parent?: Scope,
    /** The condition under which it exists. */
    readonly guard?: Guard,
  ) {}

  get label(): string {
    return `${this.kind} ${quote(this.name)}`;
  }

  /** The variable that a reference from here finds. */
  lookup(name: string): Variable | undefined {
    const own = this.variables.get(name);
    if (own) return own;
    const property = this.properties.get(name);
    return property && !property.isInheritable ? undefined : this.parent?.lookup(name);
  }

  /** The scope whose default a reference takes if it finds no variable. */
  ownerOfProperty(name: string): Scope | undefined {
    return this.properties.has(name) ? this : this.parent?.ownerOfProperty(name);
  }

  /** The property that an assignment here sets. */
  settable(name: string): Property | undefined {
    return this.properties.get(name);
  }

  *visibleNames(): Generator<string> {
    yield* this.variables.keys();
    yield* this.properties.keys();
    if (this.parent) yield* this.parent.visibleNames();
  }

  /** The names that a misspelt one is compared with. */
  get candidates(): Iterable<string> {
    return firstNames(() => this.visibleNames(), MOST_CANDIDATES);
  }
}

/** The variables that references from the scope find, innermost first; settings aside. */
export function visibleVariables(scope: Scope): Variable[] {
  const variables: Variable[] = [];
  for (let outer = scope; outer.parent; outer = outer.parent) {
    for (const [name, variable] of outer.variables) {
      if (scope.lookup(name) === variable) variables.push(variable);
    }
  }
  return variables;
}

/** They are listed only for a fault that gets a suggestion. */
export function firstNames(names: () => Iterable<string>, most: number): Iterable<string> {
  return { [Symbol.iterator]: () => take(names(), most) };
}

function* take(names: Iterable<string>, most: number): Generator<string> {
  let count = 0;
  for (const name of names) {
    if (count++ === most) return;
    yield name;
  }
}
