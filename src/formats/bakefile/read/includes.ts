import type { Cycle } from '../../../model/facts.js';
import type { Import, Tree } from '../../../syntax/tree.js';
import { folderOf } from '../../../base/paths.js';
import type { Workspace } from '../../../workspace/workspace.js';
import type { Catalog } from '../catalog.js';
import { missingFile } from '../missing-file.js';
import type { Inclusion, Project } from '../model/project.js';
import type { Module } from '../model/scope.js';
import { argumentOf } from '../syntax/access.js';
import { LEGACY_INCLUDE, MODULE_RUNS_AGAIN, notInSrcdir } from '../wording.js';

/** Finds the files of `import`, `submodule` and `plugin` statements. */
export class Includer {
  /** For each file, the statement through which it was reached first. */
  readonly #reachedBy = new Map<string, Inclusion>();

  constructor(
    private readonly project: Project,
    private readonly workspace: Workspace,
    private readonly catalog: Catalog,
  ) {}

  /** Absent if this module or one above it has imported the file already. */
  import(statement: Import, module: Module): Tree | undefined {
    const inclusion = this.#note(statement);
    const { lineage } = module;
    if (lineage.some(({ imports }) => imports.has(inclusion.path))) return undefined;
    module.imports.add(inclusion.path);
    if (lineage.some(({ path }) => path === inclusion.path)) {
      this.project.report({
        kind: 'import-cycle',
        ...this.#cycleClosedBy(inclusion),
        outcome: 'accepted',
        ...MODULE_RUNS_AGAIN,
      });
    }
    return this.#read(inclusion);
  }

  submodule(statement: Import, parent: Module): Tree | undefined {
    const inclusion = this.#note(statement);
    if (parent.lineage.every(({ path }) => path !== inclusion.path)) {
      return this.#read(inclusion);
    }
    this.project.report({ kind: 'import-cycle', ...this.#cycleClosedBy(inclusion) });
    return undefined;
  }

  plugin(statement: Import): void {
    const inclusion = this.#note(statement);
    const { path, at, written: name } = inclusion;
    const isThere = this.workspace.kind(path) === 'file';
    if (isThere || this.#mayExistElsewhere(path)) {
      this.project.report({ kind: 'bakefile/plugin', at, name });
    }
    if (!isThere) this.#reportMissing(inclusion);
  }

  #note(statement: Import): Inclusion {
    const { text, span: at } = argumentOf(statement);
    const path = this.workspace.resolve(folderOf(at.path), text);
    const inclusion = { form: statement.form, written: text, path, at };
    this.project.inclusions.push(inclusion);
    if (!this.#reachedBy.has(path)) this.#reachedBy.set(path, inclusion);
    return inclusion;
  }

  #read(inclusion: Inclusion): Tree | undefined {
    const kind = this.workspace.kind(inclusion.path);
    const isAbsent = kind === 'missing' || kind === 'outside';
    const tree = isAbsent ? undefined : this.catalog.treeOf(inclusion.path);
    if (tree) return tree;
    this.project.isIncomplete = true;
    if (isAbsent) this.#reportMissing(inclusion);
    else if (this.catalog.isXml(inclusion.path)) {
      const { at, written: found } = inclusion;
      this.project.report({ kind: 'syntax-error', at, found, ...LEGACY_INCLUDE });
    }
    return undefined;
  }

  #reportMissing({ form, path, at, written: name }: Inclusion): void {
    const what = form === 'import' ? 'imported file' : form;
    const inSrcdir = this.workspace.resolve(this.project.srcdirOf(at.path), name);
    const isExcused = this.#mayExistElsewhere(path);
    // A plugin has a note of its own.
    const sought = { paths: [path], isSilent: isExcused && form === 'plugin' };
    const particulars = isExcused
      ? ({ outcome: 'unknown' } as const)
      : {
          ...missingFile(this.workspace, path, name),
          ...(this.workspace.kind(inSrcdir) === 'file' && notInSrcdir(form)),
        };
    this.project.report({ kind: 'unresolved-import', at, what, name, sought, ...particulars });
  }

  #mayExistElsewhere(path: string): boolean {
    const { workspace } = this;
    if (workspace.kind(path) === 'outside') return true;
    return (
      workspace.caseVariant(path) === undefined &&
      (workspace.isInSubmodule(path) ||
        workspace.isBehindDanglingLink(path) ||
        workspace.isGitIgnored(path))
    );
  }

  #cycleClosedBy(closing: Inclusion): Cycle & Pick<Inclusion, 'at'> {
    const steps = new Set([closing]);
    for (const { at } of steps) {
      const earlier = at.path === closing.path ? undefined : this.#reachedBy.get(at.path);
      if (earlier) steps.add(earlier);
    }
    const members = [...steps].reverse().map(({ at }) => ({ name: at.path, at }));
    return { at: closing.at, members };
  }
}
