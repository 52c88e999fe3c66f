import { getOrAdd, groupBy } from '../../../base/collections.js';
import { enforce, type WorkBudget } from '../../../base/limits.js';
import { nameOf } from '../../../base/paths.js';
import type { CycleVerdict, Graph, Vertex } from '../../../model/edges.js';
import type { Fact } from '../../../model/facts.js';
import { type Environment, findMembers, type Member } from '../load/aggregates.js';
import type { Session } from '../load/session.js';
import { GPRBUILD_REFUSES } from '../model/engines.js';
import type { Clause, Link, ProjectFile } from '../model/project-file.js';
import type { Project } from '../model/project.js';
import { type Edge, isExtension, type ProjectTree } from '../model/tree.js';
import { duplicateProject } from './duplicate-names.js';
import { resolveProject } from './project.js';

export interface LoadRequest {
  readonly session: Session;
  readonly budget: WorkBudget;
  /** Whether the tool may also be started on a file that this build only imports. */
  readonly isStart: (file: ProjectFile) => boolean;
}

interface Step {
  readonly file: ProjectFile;
  readonly clause: Clause;
  readonly target: ProjectFile;
}

function graphOf(steps: readonly Step[]): Graph {
  const vertices = new Map<string, Vertex>();
  const vertexOf = ({ identity, name }: ProjectFile): Vertex =>
    getOrAdd(vertices, identity, () => ({ name: name.text }));
  const edges = steps.map(({ file, clause, target }): Graph['edges'][number] => ({
    relation: isExtension(clause) ? 'inherits' : 'imports',
    from: vertexOf(file),
    to: vertexOf(target),
    at: clause.at,
  }));
  return { edges, verdictOn };
}

/** Only a limited with may close a cycle. */
function verdictOn(cycle: Graph['edges']): CycleVerdict {
  return cycle.every(({ relation }) => relation === 'inherits')
    ? {}
    : { reason: 'gpr/import-cycle' };
}

const NO_EXTENSIONS: ProjectTree['extensions'] = new Map();

/** Up to so many, comparing each with each costs less than a table. */
const FEW_LINKS = 8;

function hasEarlierNamesake({ target }: Link, index: number, links: readonly Link[]): boolean {
  return links.findIndex((other) => other.target?.key === target?.key) < index;
}

/** Loads the projects of one tree, each after those that its evaluation reads. */
export class TreeLoader {
  readonly root: Project;
  readonly #projects = new Map<string, Project>();
  readonly #edges: Edge[] = [];
  readonly facts: Fact[] = [];
  /** The clauses that an evaluation waits for, in the order that they are followed. */
  readonly #followed: Step[] = [];
  /** The identities of the files that are being loaded, outermost first. */
  readonly #open: string[] = [];
  /** The projects that name some which no evaluation waits for. */
  readonly #unfinished: Project[] = [];
  #hasCycle = false;

  constructor(
    private readonly request: LoadRequest,
    root: ProjectFile,
    private environment: Environment,
  ) {
    this.root = this.#load(root);
  }

  membersOf(aggregate: Project): Member[] {
    return findMembers(this.request.session, aggregate, this.facts);
  }

  /** Adds what no evaluation waits for: limited imports, and the members of aggregate libraries. */
  finish(environment: Environment, members: readonly Edge[]): ProjectTree {
    this.environment = environment;
    for (const from of this.#unfinished) {
      for (const { clause, target } of from.links) {
        if (!target || clause.relation !== 'limited with') continue;
        this.#edges.push({
          from,
          to: this.#load(target),
          relation: clause.relation,
          at: clause.at,
        });
      }
      for (const { file, at } of from.kind === 'aggregate library' ? this.membersOf(from) : []) {
        this.#edges.push({ from, to: this.#load(file), relation: 'aggregates', at });
      }
    }
    const projects = [...this.#projects.values()];
    if (this.#hasCycle) {
      const graph = graphOf(this.#followed);
      this.facts.push({ kind: 'graph', at: this.root.file.name.span, graph });
    }
    const extensions = this.#edges.filter(isExtension);
    return {
      root: this.root,
      projects,
      edges: this.#edges,
      extensions: extensions.length > 0 ? groupBy(extensions, ({ to }) => to) : NO_EXTENSIONS,
      members,
      starts: projects.filter(
        (project) => project === this.root || this.request.isStart(project.file),
      ),
      facts: this.facts,
    };
  }

  #load(file: ProjectFile): Project {
    const known = this.#projects.get(file.identity);
    if (known) return known;
    const { session, budget } = this.request;
    const links = session.linksOf(file, this.environment.search);
    budget.spend(1 + links.length, file.name.span);

    const passedOver = this.#namesakesAmong(links);
    this.#open.push(file.identity);
    const loaded = links.map((link) =>
      passedOver?.has(link) ? undefined : this.#follow(file, link),
    );
    this.#open.pop();

    const from = resolveProject(
      session,
      { file, links, loaded, externals: this.environment.externals },
      budget,
    );
    enforce('chainLength', from.chain.length - 1, file.name.span);
    this.#projects.set(file.identity, from);
    links.forEach(({ clause: { relation, at } }, index) => {
      const to = loaded[index];
      if (to) this.#edges.push({ from, to, relation, at });
    });
    if (file.isAggregate || loaded.includes(undefined)) this.#unfinished.push(from);
    return from;
  }

  /** Of two imports with one file name and one project name, GPR2 reads only the first. */
  #namesakesAmong(links: readonly Link[]): Set<Link> | undefined {
    if (links.length < 2) return undefined;
    if (links.length <= FEW_LINKS && !links.some(hasEarlierNamesake)) return undefined;
    const named = new Map<string, ProjectFile>();
    const namesakes = new Set<Link>();
    for (const link of links) {
      const { clause, target } = link;
      if (!target || clause.relation !== 'with') continue;
      const first = getOrAdd(named, target.key, () => target);
      if (first.identity === target.identity || nameOf(first.path) !== nameOf(target.path))
        continue;
      this.facts.push({ ...duplicateProject(target, first), ...GPRBUILD_REFUSES });
      namesakes.add(link);
    }
    return namesakes;
  }

  #follow(file: ProjectFile, { clause, target }: Link): Project | undefined {
    if (!target || clause.relation === 'limited with') return undefined;
    enforce('chainLength', this.#open.length, clause.at);
    this.#followed.push({ file, clause, target });
    const known = this.#projects.get(target.identity);
    if (known) return known;
    if (!this.#open.includes(target.identity)) return this.#load(target);
    this.#hasCycle = true;
    return undefined;
  }
}
