import { cached, getOrAdd, lazy } from '../../../ir/collections.js';
import type { Assignment, UnitNode } from '../../../ir/tree.js';
import type { Project, Scope, Setting } from '../eval/project.js';
import type { SourceFile, Sources } from '../sources/model.js';
import type { ProjectFile } from './project-file.js';

/**
 * What all builds, in all scenarios, do with a project. A setting that looks useless in its own
 * project may be there for another. It is complete once the builds are resolved, so only rules ask.
 */
export class Usage {
  readonly imported = new Set<ProjectFile>();
  readonly extended = new Set<ProjectFile>();
  /** The files that a broken one seems to import or extend. */
  readonly namedByBrokenFiles = new Set<ProjectFile>();
  /** The packages that another renames or extends. */
  readonly borrowedPackages = new Set<UnitNode>();
  /** The attribute declarations whose value an expression reads. */
  readonly readAttributes = new Set<Assignment>();
  /** For each file, its evaluations by what they depend on. */
  readonly evaluations = new Map<ProjectFile, Map<string, Project>>();

  /** The files that hold a part of a unit which some other project file has too. */
  readonly contestedAmong = cached(({ files }: Sources): SourceFile[] =>
    [...files.values()].filter((file) =>
      file.unitParts.some((part) => this.#contested().has(part)),
    ),
  );

  readonly #contested = lazy(() => {
    const projects = [...this.evaluations.values()].flatMap((outcomes) => [...outcomes.values()]);
    const owners = new Map<string, ProjectFile>();
    const contested = new Set<string>();
    for (const { own } of new Set(projects.map(({ sources }) => sources))) {
      for (const file of own) {
        for (const part of file.unitParts) {
          if (getOrAdd(owners, part, () => file.owner) !== file.owner) contested.add(part);
        }
      }
    }
    return contested;
  });

  /** Whether another project does or may inherit or read the setting. */
  isShared({ owner, node }: Scope, { statement }: Setting): boolean {
    return (
      this.extended.has(owner.file) ||
      this.namedByBrokenFiles.has(owner.file) ||
      this.borrowedPackages.has(node) ||
      this.readAttributes.has(statement)
    );
  }
}
