// How bake's findings and lookups become the records that all formats share.

import { cyclesIn, type CycleVerdict, type Edge, type Graph } from '../../../model/edges.js';
import type { Fact, FactKind, FactOf } from '../../../model/facts.js';
import type { LossReason } from '../../../model/reasons.js';
import type { Role } from '../../../model/symbols.js';
import { type Element, keyOf, placeOf, valueOf, valuesOf } from './element.js';
import { describeAdapt, describeElement, tellingArgument } from './names.js';
import type { MetaFile } from './project.js';
import type { Skip } from './reasons.js';

export type ValueFault = Partial<Omit<FactOf<'invalid-value'>, 'kind'>>;

export type Mention = Omit<FactOf<'reference'>, 'kind' | 'role' | 'target'>;

export type LossFact = FactOf<'loss'>;

type Target = FactOf<'reference'>['target'];

/** The faults that stop bake unless they say otherwise. */
const REFUSALS = new Set<FactKind>([
  'invalid-value',
  'bake/contents',
  'bake/repeated-ancestor',
  'bake/private-config',
  'bake/object-clash',
]);

export function reference(role: Role, mention: Mention, target: Target): Fact {
  return { kind: 'reference', role, target, ...mention };
}

export function missing(role: Role, mention: Mention): Fact {
  return reference(role, mention, 'missing');
}

/** The target of a name that the file does not define. */
export function absenceIn({ hidesNames }: MetaFile): Target {
  return hidesNames ? 'obscured' : 'missing';
}

export function definitionOf(element: Element, what: string, earlier?: Element): Fact {
  const redefines = earlier && placeOf(earlier);
  return { kind: 'definition', at: placeOf(element), what, name: valueOf(element), redefines };
}

export function invalidValue(element: Element, attribute: string, details: ValueFault): Fact {
  const { kind, type } = element;
  return {
    kind: 'invalid-value',
    at: placeOf(element, attribute),
    value: valueOf(element, attribute),
    what: attribute === type.bare ? kind : `${attribute} of ${kind}`,
    ...details,
  };
}

/** Nothing if there is no edge. A cycle is one finding wherever it is entered. */
export function graphOf(edges: readonly Edge[], verdictOn?: Graph['verdictOn']): FactOf<'graph'>[] {
  const graph: Graph = { edges, blames: 'first-line', verdictOn };
  return edges.slice(0, 1).map(({ at }) => ({ kind: 'graph', at, graph }));
}

/** The loss of a whole element, or of one of its arguments. */
export function lossOf(
  element: Element,
  why: LossReason,
  holderKey = '',
  attribute = tellingArgument(element),
): LossFact {
  const key = keyOf(element, holderKey);
  if (attribute === undefined) return { kind: 'loss', key, values: [], at: element.at, why };
  return {
    kind: 'loss',
    key: attribute === element.type.bare ? key : `${key}:${attribute}`,
    values: valuesOf(element, attribute),
    at: element.arguments.get(attribute)?.at ?? element.at,
    why,
  };
}

export function lossOfAdapt(why: Skip): LossFact {
  const { children, at } = why.adapt.element;
  return {
    kind: 'loss',
    key: describeAdapt(why.adapt),
    values: children.map(describeElement),
    at,
    why,
  };
}

export function isRefusal(fact: Fact): boolean {
  if (fact.outcome !== undefined) return false;
  if (fact.kind === 'reference') return fact.target === 'missing';
  if (fact.kind === 'definition') return fact.redefines !== undefined;
  if (fact.kind === 'graph') return cyclesIn(fact.graph).some(({ outcome }) => !outcome);
  return REFUSALS.has(fact.kind);
}

/** The fact as it stands in a place where bake does not look. */
export function excused(fact: Fact): Fact {
  if (!isRefusal(fact)) return fact;
  if (fact.kind !== 'graph') return { ...fact, ...excuseFor(fact) };
  const { graph } = fact;
  const verdictOn = (cycle: readonly Edge[]): CycleVerdict =>
    excuseFor(graph.verdictOn?.(cycle) ?? {});
  return { ...fact, graph: { ...graph, verdictOn } };
}

function excuseFor({ reason }: CycleVerdict): CycleVerdict {
  return { outcome: 'accepted', reason: { code: 'bake/unreached', fault: reason } };
}
