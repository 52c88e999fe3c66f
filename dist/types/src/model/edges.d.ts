import { type Place } from '../base/source.js';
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
export type CycleVerdict = Verdict & {
    readonly reason?: Reason;
};
export interface Cycle extends CycleVerdict {
    /** `imports` if it has edges of several relations. */
    readonly relation: Relation;
    readonly at: Place;
    /** In order; the last leads to the first. */
    readonly edges: readonly Edge[];
}
declare const FIRST_MEMBER: {
    'first-line': (a: Edge, b: Edge) => any;
    'first-name': (a: Edge, b: Edge) => any;
};
export declare const cyclesIn: any;
export {};
