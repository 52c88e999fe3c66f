import { cached } from '../../../base/collections.js';
import { folderOf } from '../../../base/paths.js';
import type { CycleVerdict, Edge, Graph, Vertex } from '../../../model/edges.js';
import type { FactOf } from '../../../model/facts.js';
import type { Import, Tree } from '../../../syntax/tree.js';
import type { Workspace } from '../../../workspace/workspace.js';
import type { Inclusion, Project } from '../model/project.js';
import { Module } from '../model/targets.js';
import { argumentOf } from '../syntax/access.js';
import type { Catalog } from './catalog.js';
import { missingFile } from './missing-file.js';

const RUNS_AGAIN: CycleVerdict = { outcome: 'accepted', reason: 'bakefile/module-runs-again' };

type Include = Edge & Inclusion;

/** Finds the files of `import`, `submodule` and `plugin` statements. */
export class Includer {
  readonly #edges: Include[] = [];
  readonly graph: Graph<Include> = {
    edges: this.#edges,
    verdictOn: (cycle) => (cycle.at(-1)?.form === 'import' ? RUNS_AGAIN : {}),
  };

  /** A file is a vertex once for each module that it runs in. */
  readonly #filesOf = cached<Module, (path: string) => Vertex>(() => cached((name) => ({ name })));

  constructor(
    private readonly project: Project,
    private readonly workspace: Workspace,
    private readonly catalog: Catalog,
  ) {}

  /** Absent if this module or one above it has imported the file already. */
  import(statement: Import, module: Module): Tree | undefined {
    const inclusion = this.#find(statement);
    const { lineage } = module;
    if (lineage.some(({ imports }) => imports.has(inclusion.path))) return undefined;
    module.imports.add(inclusion.path);
    this.#link(inclusion, module, module);
    const running = lineage.find(({ path }) => path === inclusion.path);
    if (running && running !== module) this.#link(inclusion, module, running);
    return this.#read(inclusion);
  }

  submodule(statement: Import, parent: Module): Module | undefined {
    const inclusion = this.#find(statement);
    const running = parent.lineage.find(({ path }) => path === inclusion.path);
    const tree = running ? undefined : this.#read(inclusion);
    const module = tree && new Module(tree, parent, inclusion.at);
    const entered = running ?? module;
    if (entered) this.#link(inclusion, parent, entered);
    return module;
  }

  plugin(statement: Import): void {
    const { path, at, written: name } = this.#find(statement);
    if (this.workspace.kind(path) === 'file' || this.#mayExistElsewhere(path)) {
      this.project.report({ kind: 'bakefile/plugin', at, name });
    }
  }

  #find(statement: Import): Inclusion {
    const { form } = statement;
    const { text: name, span: at } = argumentOf(statement);
    const path = this.workspace.resolve(folderOf(at.path), name);
    const inclusion = { form, written: name, path, at };
    const isThere = form === 'plugin' ? this.workspace.kind(path) === 'file' : this.#exists(path);
    this.project.inclusions.push(inclusion);
    this.project.report({
      kind: 'reference',
      role: 'import',
      at,
      what: form === 'import' ? 'imported file' : form,
      name,
      ...(isThere ? { target: { path } } : { target: 'missing', ...this.#absence(inclusion) }),
    });
    return inclusion;
  }

  #link(inclusion: Inclusion, including: Module, included: Module): void {
    const from = this.#filesOf(including)(inclusion.at.path);
    const to = this.#filesOf(included)(inclusion.path);
    this.#edges.push({ relation: 'imports', from, to, ...inclusion });
  }

  #read({ path, at, written: found }: Inclusion): Tree | undefined {
    const tree = this.#exists(path) ? this.catalog.treeOf(path) : undefined;
    if (tree) return tree;
    this.project.isIncomplete = true;
    if (this.catalog.isXml(path)) {
      this.project.report({ kind: 'syntax-error', at, found, reason: 'bakefile/legacy-include' });
    }
    return undefined;
  }

  #absence({ form, path, at, written }: Inclusion): Partial<Omit<FactOf<'reference'>, 'target'>> {
    const isExcused = this.#mayExistElsewhere(path);
    // A plugin has a note of its own.
    const sought = { paths: [path], isSilent: isExcused && form === 'plugin' };
    if (isExcused) return { sought, outcome: 'unknown' };
    const inSrcdir = this.workspace.resolve(this.project.srcdirOf(at.path), written);
    const isInSrcdir = this.workspace.kind(inSrcdir) === 'file';
    return {
      sought,
      ...missingFile(this.workspace, path, written),
      ...(isInSrcdir && { reason: { code: 'bakefile/not-in-srcdir', form } }),
    };
  }

  #exists(path: string): boolean {
    const kind = this.workspace.kind(path);
    return kind !== 'missing' && kind !== 'outside';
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
}
