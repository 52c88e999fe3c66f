import { cached, getOrAdd, groupBy, lazy } from '../../../base/collections.js';
import type { Setting } from './declarations.js';
import type { Link, ProjectFile } from './project-file.js';
import type { Project, Scope } from './project.js';
import type { SourceFile, Sources } from './sources.js';
import { isExtension } from './tree.js';

/**
 * What all builds, in all scenarios, do with a project. A setting that looks useless in its own
 * project may be there for another. It is complete once the builds are resolved, so only rules ask.
 */
export class Usage {
  readonly projects = new Set<Project>();
  readonly imported = new Set<ProjectFile>();
  readonly extended = new Set<ProjectFile>();
  /** The files that a broken one seems to import or extend. */
  readonly namedByBrokenFiles = new Set<ProjectFile>();

  addLinks(links: readonly Link[]): void {
    for (const { clause, target } of links) {
      if (target) (isExtension(clause) ? this.extended : this.imported).add(target);
    }
  }

  /** The project in each scenario. */
  evaluationsOf(file: ProjectFile): readonly Project[] {
    return this.#byFile().get(file) ?? [];
  }

  /** Whether an expression reads the value. */
  isRead({ statement }: Setting): boolean {
    return this.#read().has(statement);
  }

  /** Whether another project does or may inherit, rename or read the setting. */
  isShared({ owner: { file }, node }: Scope, setting: Setting): boolean {
    const mayBeInherited = this.extended.has(file) || this.namedByBrokenFiles.has(file);
    return mayBeInherited || this.#borrowed().has(node) || this.isRead(setting);
  }

  /** Whether another file reads a variable of that name, from whatever project. */
  isReadOutside({ path }: ProjectFile, variable: string): boolean {
    return (
      this.#variableReads()
        .get(variable)
        ?.some(({ at }) => at.path !== path) ?? false
    );
  }

  isSourceFolder(folder: string): boolean {
    return this.#sourceFolders().has(folder);
  }

  /** The files that hold a part of a unit which some other project file has too. */
  readonly contestedAmong = cached(({ files }: Sources): SourceFile[] =>
    [...files.values()].filter(({ unitParts }) =>
      unitParts.some((part) => this.#contested().has(part)),
    ),
  );

  readonly #byFile = lazy(() => groupBy(this.projects, ({ file }) => file));

  readonly #variableReads = lazy(() => {
    const symbols = [...this.projects].flatMap((project) => project.symbols);
    const references = symbols.filter((symbol) => symbol.kind === 'reference');
    return groupBy(
      references.filter(({ role }) => role === 'variable'),
      ({ name }) => name.toLowerCase(),
    );
  });

  readonly #sourceFolders = lazy(
    () => new Set([...this.projects].flatMap(({ sources }) => sources.folders)),
  );

  readonly #read = lazy(
    () => new Set([...this.projects].flatMap(({ readAttributes }) => readAttributes)),
  );

  readonly #borrowed = lazy(() => {
    const packages = [...this.projects].flatMap((project) => [...project.packages.values()]);
    return new Set(packages.map(({ parent }) => parent?.node));
  });

  readonly #contested = lazy(() => {
    const owners = new Map<string, ProjectFile>();
    const contested = new Set<string>();
    for (const { own } of new Set([...this.projects].map(({ sources }) => sources))) {
      for (const { unitParts, owner } of own) {
        for (const part of unitParts)
          if (getOrAdd(owners, part, () => owner) !== owner) contested.add(part);
      }
    }
    return contested;
  });
}
