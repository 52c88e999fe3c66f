import type { Span } from '../../../base/source.js';
import type { Fact } from '../../../model/facts.js';
import type { Externals } from './declarations.js';
import type { Relation } from './project-file.js';
import type { Project } from './project.js';

export interface Edge {
  readonly from: Project;
  readonly to: Project;
  readonly relation: Relation | 'aggregates';
  readonly at: Span;
}

/** The projects that the tool loads into one name space. Each member of an aggregate has its own. */
export interface ProjectTree {
  readonly root: Project;
  /** Each after those that it imports or extends. */
  readonly projects: readonly Project[];
  /** Within the tree, which includes the members of aggregate libraries. */
  readonly edges: readonly Edge[];
  /** For each project that is extended, the edges that do so. */
  readonly extensions: ReadonlyMap<Project, readonly [Edge, ...Edge[]]>;
  /** If the root is a plain aggregate, the edges to the roots of its members' trees. */
  readonly members: readonly Edge[];
  /** The projects on which someone may start the tool, so that their mains count. */
  readonly starts: readonly Project[];
  /** What went wrong while it was loaded. */
  readonly facts: readonly Fact[];
}

/** A build as configured, or in one of its other scenarios. */
export interface Outcome {
  readonly scenario?: string;
  readonly externals: Externals;
  readonly trees: readonly ProjectTree[];
}

export function isImport({ relation }: Edge): boolean {
  return relation === 'with' || relation === 'limited with';
}

export function isExtension({ relation }: Pick<Edge, 'relation'>): boolean {
  return relation === 'extends' || relation === 'extends all';
}

export function isMembership({ relation }: Edge): boolean {
  return relation === 'aggregates';
}
