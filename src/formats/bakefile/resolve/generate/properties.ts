import { cached, getOrAdd } from '../../../../base/collections.js';
import { isLiteral } from '../../model/bindings.js';
import { type Scope, type Variable, visibleVariables } from '../../model/scope.js';
import { isReadByAccident, SourceFile, Target } from '../../model/targets.js';
import { demandOn, type Use } from '../../tables/demands.js';
import { isStudioOption } from '../../tables/properties.js';
import type { Evaluator } from '../values/evaluator.js';
import { Demands } from './demands.js';
import { checkOutcome } from './outcomes.js';
import type { Selection } from './selection.js';

/** By kind of scope and its uses. */
type Unchecked = Map<string, Set<Variable>>;

/** Holds the variables that a toolset reads in a scope against what it can write down. */
export class PropertyChecker {
  constructor(private readonly selection: Selection) {}

  check(scope: Scope, uses: readonly Use[]): void {
    for (const variable of scope.variables.values()) this.#checkVariable(scope, variable, uses);
    const { parent } = scope;
    if (!parent || scope instanceof SourceFile || this.#handedDown(parent).length === 0) return;
    const unchecked = this.#uncheckedIn(scope, parent, uses);
    for (const variable of unchecked) {
      if (scope.lookup(variable.name) !== variable) continue;
      unchecked.delete(variable);
      this.#checkVariable(scope, variable, uses);
    }
  }

  #checkVariable(scope: Scope, variable: Variable, uses: readonly Use[]): void {
    const { selection } = this;
    const { name } = variable;
    selection.project.effort.spend('item', 1, scope.at);
    const isRead =
      scope.properties.has(name) || isStudioOption(name) || isReadByAccident(name, scope);
    const demand = isRead && demandOn(name, selection.toolset, uses);
    if (!demand) return;
    selection.project.effort.spend('evaluation', 1, scope.at);
    // Every toolset can write down words, and they come out as they are written.
    if (isLiteral(variable)) return;
    if (new Demands(selection, scope).property(variable, demand))
      checkOutcome(selection, scope, variable, demand);
  }

  /** Scopes that are used alike have the same faults in what they inherit, and the first is named. */
  #uncheckedIn(scope: Scope, parent: Scope, uses: readonly Use[]): Set<Variable> {
    const instances = scope instanceof Target ? this.selection.instancesOf(scope) : undefined;
    const key = `${scope.kind} ${uses.join()}`;
    return getOrAdd(
      this.#unchecked(parent)(instances),
      key,
      () => new Set(this.#handedDown(parent)),
    );
  }

  readonly #unchecked = cached<Scope, (instances: readonly Evaluator[] | undefined) => Unchecked>(
    () => cached((): Unchecked => new Map()),
  );

  readonly #handedDown = cached((parent: Scope): Variable[] =>
    visibleVariables(parent).filter(({ name }) => demandOn(name, this.selection.toolset)),
  );
}
