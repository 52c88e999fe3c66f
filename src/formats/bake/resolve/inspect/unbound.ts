import { groupBy } from '../../../../base/collections.js';
import type { Fact } from '../../../../model/facts.js';
import { WorkBudget } from '../../../../base/limits.js';
import type { Span } from '../../../../base/source.js';
import { fromFirstLine } from '../../model/cycle.js';
import { childrenOf, type Element, isOn, valueOf, withDescendants } from '../../model/element.js';
import { CLAUSES } from '../../wording/clauses.js';
import type { Subject } from './view.js';

/** A use of a name that has no value at that point, unless the environment gives it one. */
export interface Unbound {
  readonly name: string;
  readonly user: Element;
  readonly at: Span;
  /** The `Set`s of that name, which all come too late. */
  readonly later?: readonly [Element, ...Element[]];
  /** A known name that differs only by case. */
  readonly variant?: string;
}

/** An element that reads, or is meant to read, the value of a `Set`. */
export interface Reading {
  readonly user: Element;
  readonly set: Element;
}

const USUAL_IN_ENVIRONMENT = /(?:PATH|FLAGS|^CC|^CXX)$/;

export function judgeUnbound(
  subject: Subject,
  unbound: readonly Unbound[],
  readings: readonly Reading[],
): Fact[] {
  const { config, element, ask } = subject;
  if (unbound.length === 0 || !ask((build) => build.isCertain(config))) return [];
  const inToolchain = new Set(
    childrenOf(element, 'DefaultToolchain').flatMap((one) => withDescendants(one)),
  );
  const facts: Fact[] = [];
  const premature: (Unbound & Reading)[] = [];
  for (const use of unbound) {
    const { later } = use;
    // The main config's toolchain is substituted anew in each config of the build.
    if (inToolchain.has(use.user) && ask((build) => build.isSetAnywhere(use.name))) continue;
    if (!later) facts.push(neverSet(subject, use));
    else if (!mayComeFromOutside(subject, later)) premature.push({ ...use, set: later[0] });
  }
  return [...facts, ...judgePremature(premature, readings)];
}

function neverSet(subject: Subject, { name, at, variant: own }: Unbound): Fact {
  const variant =
    name === name.toUpperCase()
      ? undefined
      : (own ?? subject.ask((build) => build.mainVariables().variantOf(name)));
  const details =
    variant === undefined || isSetByAnotherMain(subject, name)
      ? CLAUSES.fromEnvironment
      : { candidates: [variant], ...CLAUSES.wrongCase };
  return { kind: 'undefined-variable', at, name, ...details };
}

function mayComeFromOutside(subject: Subject, sets: readonly [Element, ...Element[]]): boolean {
  const name = valueOf(sets[0]);
  return (
    USUAL_IN_ENVIRONMENT.test(name) ||
    sets.some((set) => isOn(set, 'env')) ||
    isSetByAnotherMain(subject, name, sets)
  );
}

function isSetByAnotherMain(subject: Subject, name: string, own: readonly Element[] = []): boolean {
  const { session, config, ask } = subject;
  const survey = session.surveyAround(config.project.path);
  if (!survey.isDependedOn(config) && ask((build) => build.isMain(config))) return false;
  if (survey.hasFlawedFile && survey.isDependedOn(config)) return true;
  return survey.setsOfMains(name).some((set) => own.every(({ at }) => at !== set.at));
}

function judgePremature(
  premature: readonly (Unbound & Reading)[],
  readings: readonly Reading[],
): Fact[] {
  const reads = groupBy([...readings, ...premature], ({ user }) => user);
  const tangled = withoutLooseEnds(reads);
  const budget = new WorkBudget();
  const inLoops = new Set<Element>();
  return premature.flatMap(({ name, user, set, at }): Fact[] => {
    if (inLoops.has(user) && inLoops.has(set)) return [];
    const loop = tangled.has(user) ? routeBetween(set, user, reads, budget) : undefined;
    if (!loop) return [{ kind: 'bake/early-use', at, user: valueOf(user), name, setAt: set.at }];
    for (const member of loop) inLoops.add(member);
    const members = loop.map((member) => ({ name: valueOf(member), at: member.at }));
    return [{ kind: 'variable-cycle', ...fromFirstLine(members), ...CLAUSES.setsRunOnce }];
  });
}

/** Drops the elements that nothing left reads, which leaves all loops and spares a long chain. */
function withoutLooseEnds(reads: ReadonlyMap<Element, readonly Reading[]>): Set<Element> {
  const readers: Map<Element, Reading[]> = groupBy([...reads.values()].flat(), ({ set }) => set);
  const left = new Set(reads.keys());
  const loose = [...left].filter((element) => !readers.has(element));
  for (const element of loose) {
    left.delete(element);
    for (const { set } of reads.get(element) ?? []) {
      const remaining = readers.get(set);
      remaining?.pop();
      if (remaining?.length === 0) loose.push(set);
    }
  }
  return left;
}

/** The shortest chain of readings that starts at `from` and ends at `to`. */
function routeBetween(
  from: Element,
  to: Element,
  reads: ReadonlyMap<Element, readonly Reading[]>,
  budget: WorkBudget,
): Element[] | undefined {
  const cameFrom = new Map<Element, Element | undefined>([[from, undefined]]);
  for (const current of cameFrom.keys()) {
    if (cameFrom.has(to)) break;
    budget.spend(1, to.at);
    for (const { set } of reads.get(current) ?? [])
      if (!cameFrom.has(set)) cameFrom.set(set, current);
  }
  if (!cameFrom.has(to)) return undefined;
  const route: Element[] = [];
  for (let step: Element | undefined = to; step; step = cameFrom.get(step)) route.push(step);
  return route.reverse();
}
