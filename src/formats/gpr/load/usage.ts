import type { Assignment, UnitNode } from '../../../ir/tree.js';
import type { Project, Scope, Setting } from '../eval/project.js';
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
