import type { WorkBudget } from '../../../../base/limits.js';
import type { Span } from '../../../../base/source.js';
import type { CycleVerdict } from '../../../../model/edges.js';
import type { Fact, FactOf } from '../../../../model/facts.js';
import type { Step } from '../../../../model/units.js';
import type { Verdict } from '../../../../model/verdict.js';
import type { Assignment, Name, Reference } from '../../../../syntax/tree.js';
import type { Session } from '../../load/session.js';
import type { Externals, Variable } from '../../model/declarations.js';
import { GPR2_REFUSES, GPRBUILD_REFUSES, underEngine } from '../../model/engines.js';
import type { EngineFeature } from '../../model/facts.js';
import type { Project, Scope } from '../../model/project.js';
import type { Value } from '../../model/value.js';
import { SWITCHES_VARIABLE } from '../../tables/alire.js';
import type { Kind } from '../../tables/attributes.js';

const CRATE_SWITCHES = SWITCHES_VARIABLE.toLowerCase();

/** Whether the tool runs the declarations at hand: `possible` under a case on an unknown value. */
export type Reach = 'taken' | 'possible' | 'skipped';

/** What there is to say about a name that leads nowhere. */
export type Miss = Verdict & Pick<FactOf<'reference'>, 'reason' | 'candidates' | 'within' | 'kin'>;

/** Where the one pass over a project's declarations has got to. */
export class Evaluation {
  scope: Scope;
  reach: Reach = 'taken';
  /** The case arms around the declaration at hand, outermost first. */
  conditions: readonly Step[] = [];
  /** The declaration whose value is being worked out. */
  declaring: Assignment | undefined = undefined;
  /** Variables of this scope that are declared only in arms that were skipped. */
  skippedVariables: Map<string, Variable> | undefined = undefined;
  /** In lower case, what the projects that could not be loaded are likely to be called. */
  readonly unloadedImports: ReadonlySet<string> | undefined;
  readonly isInTemplate: boolean;
  readonly #isNavigated: boolean;

  constructor(
    readonly project: Project,
    readonly externals: Externals,
    readonly session: Session,
    readonly budget: WorkBudget,
  ) {
    this.scope = project.top;
    this.unloadedImports = unloadedImportsOf(project);
    this.isInTemplate = project.file.isTemplate;
    this.#isNavigated = session.context.isNavigated;
  }

  /** A fault that does not depend on the arm that it stands in. */
  record(fact: Fact): void {
    this.project.facts.push(fact);
  }

  /** A wrong name or kind, which gprbuild finds in every arm and GPR2 only in the one it takes. */
  recordDeclarationFault(fact: Fact): void {
    const judged = this.inThisArm(fact);
    if (judged) this.record(judged);
  }

  inThisArm<Judged extends Verdict>(fault: Judged): Judged | undefined {
    if (this.reach === 'taken' || fault.outcome === 'accepted') return fault;
    return fault.refusedOnlyBy === GPR2_REFUSES.refusedOnlyBy
      ? undefined
      : { ...fault, ...GPRBUILD_REFUSES };
  }

  define(what: string, name: Name): void {
    this.project.symbolCount++;
    if (!this.#isNavigated) return;
    this.project.symbols.push({ kind: 'definition', at: name.span, what, name: name.text });
  }

  /** Records a definition of a name that must be unique, and is not. */
  redefine(what: string, { text, span }: Name, first: Span, details: Miss = {}): void {
    this.record({ kind: 'definition', at: span, what, name: text, redefines: first, ...details });
  }

  /** Records where the name of a variable, type, package, project or attribute leads. */
  refer(what: string, name: Name, target: Span | 'obscured'): void {
    this.project.symbolCount++;
    if (this.#isNavigated) this.project.symbols.push(referenceTo(what, name, target));
  }

  /** `key` is the name in lower case. */
  referToVariable(key: string, name: Name, target: Span | 'obscured'): void {
    const { project } = this;
    project.usedVariables.push(key);
    if (key === CRATE_SWITCHES && !project.readCrateSwitches.includes(target))
      project.readCrateSwitches = [...project.readCrateSwitches, target];
    this.refer('variable', name, target);
  }

  recordMissing(what: string, name: Name, miss: Miss): void {
    this.recordDeclarationFault({ ...referenceTo(what, name, 'missing'), ...miss });
  }

  recordRead(reference: Reference, value: Value | undefined): void {
    if (this.#isNavigated) this.project.reads.push({ reference, value });
  }

  /** Records a declaration that reads what it declares, where there is nothing yet to read. */
  recordSelfReading({ text, span: at }: Name, fault: CycleVerdict | undefined): void {
    const [verdict] = underEngine(fault ? [fault] : [], this.session.engine);
    const itself = { name: text };
    const edges = [{ relation: 'reads', from: itself, to: itself, at }] as const;
    this.record({ kind: 'graph', at, graph: { edges, verdictOn: () => verdict } });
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
  expectKind(value: Value, expected: Kind, what: string, at: Span, verdict?: Verdict): boolean {
    if (value.kind === undefined || value.kind === expected) return true;
    this.recordDeclarationFault({ kind: 'gpr/wrong-kind', at, what, expected, ...verdict });
    return false;
  }
}

function unloadedImportsOf({ links, loaded }: Project): Set<string> | undefined {
  if (!loaded.includes(undefined)) return undefined;
  const unloaded = links.filter(
    ({ clause }, index) => !loaded[index] && clause.relation !== 'limited with',
  );
  return new Set(unloaded.map(({ clause }) => clause.projectName));
}

function referenceTo(
  what: string,
  { text: name, span: at }: Name,
  target: FactOf<'reference'>['target'],
): FactOf<'reference'> {
  const role = what === 'variable' ? 'variable' : 'name';
  return { kind: 'reference', at, role, what, name, target };
}

/** The record of a word that is not in the tool's vocabulary at that place. */
export function unknownElement(what: string, { text, span }: Name, miss: Miss): Fact {
  return {
    kind: 'reference',
    at: span,
    role: 'element',
    what,
    name: text,
    target: 'missing',
    ...miss,
  };
}
