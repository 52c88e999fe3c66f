import { cached } from '../../../../base/collections.js';
import type { Span } from '../../../../base/source.js';
import { cyclesIn, type Edge } from '../../../../model/edges.js';
import type { Fact } from '../../../../model/facts.js';
import type { Absence } from '../../load/absences.js';
import {
  childrenOf,
  type Element,
  isOn,
  placeOf,
  spanOfName,
  valueOf,
  withDescendants,
} from '../../model/element.js';
import { graphOf, missing, reference } from '../../model/records.js';
import type { Subject } from './view.js';

/** A use of a name that has no value at that point, unless the environment gives it one. */
export interface Unbound {
  readonly name: string;
  readonly user: Element;
  readonly at: Span;
  readonly spellings: () => readonly Span[];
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
  if (unbound.length === 0) return [];
  if (!ask((build) => build.isCertain(config))) return unbound.map(asFarAsKnown);
  const inToolchain = new Set(
    childrenOf(element, 'DefaultToolchain').flatMap((one) => withDescendants(one)),
  );
  const facts: Fact[] = [];
  const premature: (Unbound & Reading)[] = [];
  const isFromOutside = cached((sets: readonly [Element, ...Element[]]) =>
    mayComeFromOutside(subject, sets),
  );
  for (const use of unbound) {
    const { later } = use;
    // The main config's toolchain is substituted anew in each config of the build.
    const isExcused = inToolchain.has(use.user) && ask((build) => build.isSetAnywhere(use.name));
    facts.push(later || isExcused ? asFarAsKnown(use) : neverSet(subject, use));
    if (later && !isExcused && !isFromOutside(later)) premature.push({ ...use, set: later[0] });
  }
  return [...facts, ...judgePremature(premature, readings)];
}

function asFarAsKnown({ name, at, spellings, later }: Unbound): Fact {
  const mention = { at: spanOfName(at, name), what: 'variable', name, spellings };
  return reference('variable', mention, later ? placeOf(later[0]) : 'obscured');
}

function neverSet(subject: Subject, { name, at, spellings, variant: own }: Unbound): Fact {
  const variant =
    name === name.toUpperCase()
      ? undefined
      : (own ?? subject.ask((build) => build.mainVariables().variantOf(name)));
  const absence: Absence =
    variant === undefined || isSetByAnotherMain(subject, name)
      ? { outcome: 'unknown', reason: 'bake/from-environment' }
      : { outcome: 'accepted', reason: 'bake/variable-case', candidates: [variant] };
  return missing('variable', { at, what: 'variable', name, spellings, ...absence });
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
  const places = new Set(own.map(({ at }) => at));
  return survey.setsOfMains(name).some(({ at }) => !places.has(at));
}

function judgePremature(
  premature: readonly (Unbound & Reading)[],
  readings: readonly Reading[],
): Fact[] {
  if (premature.length === 0) return [];
  const vertexOf = cached((element: Element) => ({ name: valueOf(element) }));
  const edges = [...premature, ...readings].map(({ user, set }): Edge => ({
    relation: 'reads',
    from: vertexOf(user),
    to: vertexOf(set),
    at: user.at,
  }));
  const graphs = graphOf(edges, () => ({ outcome: 'accepted', reason: 'bake/sets-run-once' }));
  const inLoops = new Set(
    graphs
      .flatMap(({ graph }) => cyclesIn(graph))
      .flatMap((cycle) => cycle.edges.map(({ from }) => from)),
  );
  const early = premature
    .filter(({ user, set }) => !inLoops.has(vertexOf(user)) || !inLoops.has(vertexOf(set)))
    .map(({ name, user, set, at }): Fact => ({
      kind: 'bake/early-use',
      at,
      user: valueOf(user),
      name,
      setAt: set.at,
    }));
  return [...graphs, ...early];
}
