import type { RE2JS } from 're2js';
import { cached, getOrAdd } from '../../../base/collections.js';
import type { Fact } from '../../../model/facts.js';
import type { WorkBudget } from '../../../base/limits.js';
import type { Source } from '../../../base/source.js';
import { childPath, folderOf, nameOf } from '../../../base/paths.js';
import type { FormatContext } from '../../format.js';
import type { Engine } from '../engines.js';
import { evaluateProject } from '../eval/declarations.js';
import { Evaluation, type Externals } from '../eval/evaluation.js';
import { Project } from '../eval/project.js';
import type { Circumstances } from '../facts.js';
import { lostElements } from '../faults/lost-elements.js';
import { faultyValues } from '../faults/values.js';
import { sourcesOf } from '../sources/find.js';
import { language } from '../syntax/language.js';
import type { Link, SearchPath } from './links.js';
import { type Memory, memoryFor } from './memory.js';
import type { ProjectFile } from './project-file.js';
import { Usage } from './usage.js';

/** One run over one revision: it reads the files, and notes what all its builds do with them. */
export class Session implements Circumstances {
  readonly engine: Engine;
  readonly memory: Memory;
  readonly usage = new Usage();
  /** Of the files that find all they name beside them, and so whatever the search path. */
  readonly #localLinks = new Map<ProjectFile, readonly Link[]>();

  constructor(
    readonly context: FormatContext,
    /** Absent if the pattern cannot be matched in linear time. */
    readonly compilePattern: (pattern: string) => RE2JS | undefined,
  ) {
    this.engine = context.options.gpr?.engine;
    this.memory = memoryFor(context);
  }

  /** Absent if it is missing or broken. */
  readonly file = cached((path: string): ProjectFile | undefined => {
    const canonical = childPath(this.context.workspace.realPath(folderOf(path)), nameOf(path));
    if (canonical !== path) return this.file(canonical);
    const tree = this.context.parse(path, language);
    const file = tree && this.memory.fileOf(tree);
    // The engine reports a list that cannot be read only to a run that asks for it.
    for (const list of file ? this.memory.lists(file) : []) this.context.peek(list);
    return file;
  });

  readList(file: ProjectFile, written: string): Source | undefined {
    const path = this.context.workspace.resolve(file.folder, written);
    this.memory.otherInputs(file).add(path);
    if (this.context.workspace.kind(path) !== 'file') return undefined;
    this.memory.lists(file).add(path);
    return this.context.peek(path);
  }

  linksOf(file: ProjectFile, search: SearchPath): readonly Link[] {
    const known = this.#localLinks.get(file);
    if (known) return known;
    const locations = file.clauses.map((clause) =>
      this.memory.locator.locate(file, clause, search),
    );
    const targets = locations.map(({ found }) =>
      found === undefined ? undefined : this.file(found),
    );
    const links = this.memory.links.get(file, [...locations, ...targets], () =>
      locations.map((location, index) => ({ ...location, target: targets[index] })),
    );
    this.usage.addLinks(links);
    if (locations.every(({ isLocal }) => isLocal)) this.#localLinks.set(file, links);
    return links;
  }

  evaluate(
    file: ProjectFile,
    links: readonly Link[],
    loaded: ReadonlyMap<Link, Project>,
    externals: Externals,
    budget: WorkBudget,
  ): Project {
    const inputs: unknown[] = [links, ...loaded.values()];
    for (const name of file.externalNames)
      inputs.push(externals.get(name)?.from ?? externals.get(name)?.text);
    const project = this.memory.projects.get(file, inputs, () => {
      const fresh = new Project(file, links, loaded, this.context.workspace);
      evaluateProject(new Evaluation(fresh, externals, this, budget));
      fresh.sources = sourcesOf(fresh, this, budget);
      fresh.facts.push(...faultyValues(fresh), ...lostElements(fresh, this.engine));
      return fresh;
    });
    this.usage.projects.add(project);
    return project;
  }

  readonly #fileFacts = new Map<ProjectFile, Fact>();

  /** The same objects for every build, so that each is judged once. */
  readonly factsOf = cached((project: Project): Fact[] => {
    const { engine, usage } = this;
    const { file, facts, sources } = project;
    const at = file.name.span;
    const ofFile = getOrAdd(this.#fileFacts, file, (): Fact => ({
      kind: 'gpr/file',
      at,
      file,
      engine,
      usage,
    }));
    return [
      ofFile,
      { kind: 'gpr/project', at, project, engine, usage },
      ...facts,
      ...sources.facts,
    ];
  });
}
