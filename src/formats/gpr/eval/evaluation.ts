import type { Fact } from '../../../model/facts.js';
import type { WorkBudget } from '../../../base/limits.js';
import type { Step } from '../../../model/units.js';
import type { Span } from '../../../base/source.js';
import type { Assignment, Name } from '../../../syntax/tree.js';
import { GPR2_REFUSES, GPRBUILD_REFUSES } from '../engines.js';
import type { EngineFeature } from '../facts.js';
import type { Session } from '../load/session.js';
import type { Kind } from '../tables/attributes.js';
import type { Project } from './project.js';
import type { Scope, Variable } from './scope.js';
import type { Value } from './value.js';

export interface External {
  readonly text: string;
  /** The value of the aggregate's `External` that gives it; absent if the user does. */
  readonly from?: Value;
}

export type Externals = ReadonlyMap<string, External>;

/** Whether the tool runs the declarations at hand: `possible` under a case on an unknown value. */
export type Reach = 'taken' | 'possible' | 'skipped';

/** Where the one pass over a project's declarations has got to. */
export class Evaluation {
  scope: Scope;
  reach: Reach = 'taken';
  /** The case arms around the declaration at hand, outermost first. */
  conditions: readonly Step[] = [];
  /** The declaration whose value is being worked out. */
  declaring: Assignment | undefined;
  /** Variables of this scope that are declared only in arms that were skipped. */
  skippedVariables = new Map<string, Variable>();

  constructor(
    readonly project: Project,
    readonly externals: Externals,
    readonly session: Session,
    readonly budget: WorkBudget,
  ) {
    this.scope = project.top;
  }

  /** A fault that does not depend on the arm that it stands in. */
  record(fact: Fact): void {
    this.project.facts.push(fact);
  }

  /** A wrong name or kind, which gprbuild finds in every arm and GPR2 only in the one it takes. */
  recordDeclarationFault(fact: Fact): void {
    if (this.reach === 'taken' || fact.outcome === 'accepted') this.record(fact);
    else if (fact.refusedOnlyBy !== GPR2_REFUSES.refusedOnlyBy) {
      this.record({ ...fact, ...GPRBUILD_REFUSES });
    }
  }

  /** A wrong value, which shows only where the tool works it out. */
  recordValueFault(fact: Fact): void {
    if (this.reach === 'taken') this.record(fact);
  }

  /** The names from which a rule may pick a correction. Comparing them counts as work. */
  candidates(declarations: Iterable<{ readonly name: Name }>, at: Span): string[] {
    const names = Array.from(declarations, ({ name }) => name.text);
    this.budget.spend(names.length, at);
    return names;
  }

  recordFeature(feature: EngineFeature, name: string, at: Span, verdict = GPRBUILD_REFUSES): void {
    this.record({ kind: 'gpr/engine-feature', feature, name, at, ...verdict });
  }

  /** Whether the value may be of the expected kind. If not, that is recorded. */
  expectKind(value: Value, expected: Kind, what: string, at: Span, verdict = {}): boolean {
    if (value.kind === undefined || value.kind === expected) return true;
    this.recordDeclarationFault({ kind: 'gpr/wrong-kind', at, what, expected, ...verdict });
    return false;
  }
}
