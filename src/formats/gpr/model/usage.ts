import { cached, concatMap, getOrAdd, groupBy, lazy } from '../../../base/collections.js';
import { type Recollections, Witness } from '../../../base/recall.js';
import type { Recall } from '../../../model/facts.js';
import type { Setting } from './declarations.js';
import type { Link, ProjectFile } from './project-file.js';
import type { Project, Scope } from './project.js';
import type { SourceFile, Sources } from './sources.js';
import { isExtension } from './tree.js';

/**
 * What all builds, in all scenarios, do with a project. A setting that looks useless in its own
 * project may be there for another. It is complete once the builds are resolved, so only rules ask.
 * Every answer goes through the witness, since a later revision reuses verdicts that rest on it.
 */
export class Usage {
  readonly #projects = new Set<Project>();
  readonly #imported = new Set<ProjectFile>();
  readonly #extended = new Set<ProjectFile>();
  readonly #namedByBrokenFiles = new Set<ProjectFile>();
  readonly #witness: Witness<Usage>;

  constructor(verdicts: Recollections<Usage>) {
    this.#witness = new Witness<Usage>(this, verdicts);
  }

  addProject(project: Project): void {
    this.#projects.add(project);
  }

  addLinks(links: readonly Link[]): void {
    for (const { clause, target } of links) {
      if (target) (isExtension(clause) ? this.#extended : this.#imported).add(target);
    }
  }

  addNamedByBrokenFile(file: ProjectFile): void {
    this.#namedByBrokenFiles.add(file);
  }

  /** The checks of a project or a file read nothing of its fact but that and the circumstances. */
  readonly recall: Recall = (fact, judge) => {
    if (fact.kind !== 'gpr/project' && fact.kind !== 'gpr/file') return judge(fact);
    const subject = fact.kind === 'gpr/project' ? fact.project : fact.file;
    return this.#witness.recall(subject, () => judge(fact));
  };

  get projects(): ReadonlySet<Project> {
    return this.#witness.ask((usage) => usage.#projects);
  }

  isImported(file: ProjectFile): boolean {
    return this.#witness.ask((usage) => usage.#imported.has(file));
  }

  isExtended(file: ProjectFile): boolean {
    return this.#witness.ask((usage) => usage.#extended.has(file));
  }

  /** Whether a broken file seems to import or extend it. */
  isNamedByBrokenFile(file: ProjectFile): boolean {
    return this.#witness.ask((usage) => usage.#namedByBrokenFiles.has(file));
  }

  /** The project in each scenario. */
  evaluationsOf(file: ProjectFile): readonly Project[] {
    return this.#witness.ask((usage) => usage.#byFile().get(file) ?? []);
  }

  /** Whether an expression reads the value. */
  isRead({ statement }: Setting): boolean {
    return this.#witness.ask((usage) => usage.#read().has(statement));
  }

  /** Whether another project does or may inherit, rename or read the setting. */
  isShared({ owner: { file }, node }: Scope, setting: Setting): boolean {
    const mayBeInherited = this.isExtended(file) || this.isNamedByBrokenFile(file);
    return mayBeInherited || this.#isBorrowed(node) || this.isRead(setting);
  }

  #isBorrowed(node: Scope['node']): boolean {
    return this.#witness.ask((usage) => usage.#borrowed().has(node));
  }

  /** Whether another file reads a variable of that name, from whatever project. */
  isReadOutside({ path }: ProjectFile, variable: string): boolean {
    return this.#witness.ask((usage) =>
      (usage.#variableUses().get(variable) ?? []).some(({ file }) => file.path !== path),
    );
  }

  isSourceFolder(folder: string): boolean {
    return this.#witness.ask((usage) => usage.#sourceFolders().has(folder));
  }

  /** The files that hold a part of a unit which some other project file has too. */
  contestedAmong(sources: Sources): readonly SourceFile[] {
    return this.#witness.ask((usage) =>
      usage.#contested().size > 0 ? usage.#contestedAmong(sources) : [],
    );
  }

  readonly #contestedAmong = cached(({ files }: Sources): SourceFile[] =>
    [...files.values()].filter(({ unitParts }) =>
      unitParts.some((part) => this.#contested().has(part)),
    ),
  );

  readonly #byFile = lazy(() => groupBy(this.#projects, ({ file }) => file));

  readonly #variableUses = lazy(() => {
    const uses = concatMap(this.#projects, ({ file, usedVariables }) =>
      usedVariables.map((variable) => ({ file, variable })),
    );
    return groupBy(uses, ({ variable }) => variable);
  });

  readonly #allSources = lazy(() => new Set([...this.#projects].map(({ sources }) => sources)));

  readonly #sourceFolders = lazy(
    () => new Set(concatMap(this.#allSources(), ({ folders }) => folders)),
  );

  readonly #read = lazy(
    () => new Set(concatMap(this.#projects, ({ readAttributes }) => readAttributes)),
  );

  readonly #borrowed = lazy(() => {
    const packages = concatMap(this.#projects, (project) => [...project.packages.values()]);
    return new Set(packages.map(({ parent }) => parent?.node));
  });

  readonly #contested = lazy(() => {
    const owners = new Map<string, ProjectFile>();
    const contested = new Set<string>();
    for (const { own } of this.#allSources()) {
      for (const { unitParts, owner } of own) {
        for (const part of unitParts)
          if (getOrAdd(owners, part, () => owner) !== owner) contested.add(part);
      }
    }
    return contested;
  });
}
