import { groupBy, weaklyCached } from '../base/collections.js';
import { findCycles } from '../base/cycles.js';
import { compareText } from '../base/paths.js';
import { comparePlaces, type Place } from '../base/source.js';
import type { Reason } from './reasons.js';
import type { Verdict } from './verdict.js';

export type Relation = 'inherits' | 'imports' | 'reads' | 'depends';

/** Any object of the resolver's. Two edges meet where they hold the same object. */
export interface Vertex {
  readonly name: string;
}

export interface Edge<Node extends Vertex = Vertex> {
  readonly relation: Relation;
  readonly from: Node;
  readonly to: Node;
  readonly at: Place;
}

/** What the units, files or variables of a build lead to. */
export interface Graph<Member extends Edge = Edge> {
  /** In the order in which the tool follows them, which decides the edge that closes a cycle. */
  readonly edges: readonly Member[];
  /** The edge that a cycle is reported at. The other two are the same wherever it is entered. */
  readonly blames?: keyof typeof FIRST_MEMBER | 'closing-edge';
  /** Whether cycles that share a member count as one. */
  readonly mergesTangles?: boolean;
  /** What the tool does about a cycle; nothing if it may never meet it. By default it refuses. */
  verdictOn?(cycle: readonly Member[]): CycleVerdict | undefined;
}

export type CycleVerdict = Verdict & { readonly reason?: Reason };

export interface Cycle extends CycleVerdict {
  /** `imports` if it has edges of several relations. */
  readonly relation: Relation;
  readonly at: Place;
  /** In order; the last leads to the first. */
  readonly edges: readonly Edge[];
}

const FIRST_MEMBER = {
  'first-line': (a: Edge, b: Edge) => comparePlaces(a.at, b.at),
  'first-name': (a: Edge, b: Edge) => compareText(a.from.name, b.from.name),
};

export const cyclesIn = weaklyCached((graph: Graph): readonly Cycle[] => {
  const leaving = groupBy(graph.edges, ({ from }) => from);
  const spent = graph.mergesTangles ? new Set<Vertex>() : undefined;
  const cycles = findCycles(leaving.keys(), (node) => leaving.get(node) ?? [], spent);
  return cycles.flatMap((edges) => judged(graph, edges) ?? []);
});

function judged(graph: Graph, found: readonly Edge[]): Cycle | undefined {
  const { blames = 'closing-edge' } = graph;
  const blamed = found.reduce((a, b) =>
    blames === 'closing-edge' || FIRST_MEMBER[blames](b, a) < 0 ? b : a,
  );
  const start = blames === 'closing-edge' ? 0 : found.indexOf(blamed);
  const edges = [...found.slice(start), ...found.slice(0, start)];
  const verdict = graph.verdictOn ? graph.verdictOn(edges) : {};
  const isUniform = edges.every(({ relation }) => relation === blamed.relation);
  const relation = isUniform ? blamed.relation : 'imports';
  return verdict && { ...verdict, relation, at: blamed.at, edges };
}
