import { getOrAdd } from '../../../base/collections.js';
import { enforce, WorkBudget } from '../../../base/limits.js';
import type { Expression, Import, Name, Statement, Tree, UnitNode } from '../../../syntax/tree.js';
import { folderOf } from '../../../base/paths.js';
import type { Workspace } from '../../../workspace/workspace.js';
import type { Catalog } from '../catalog.js';
import type { Definition, Project } from '../model/project.js';
import { SETTING_PROPERTIES, TARGET_TYPES } from '../model/properties.js';
import { Module, Scope, Target } from '../model/scope.js';
import type { Site } from '../model/variable.js';
import { argumentOf, statementsOfForm } from '../syntax/access.js';
import { Assigner, type Block } from './assignments.js';
import {
  define,
  defineSetting,
  findBases,
  isFirstDefinition,
  reportUnknownBases,
} from './definitions.js';
import { Includer } from './includes.js';

/** Submodules that are named twice double at each level, and each costs more than a statement. */
const STEPS_OF_AN_INCLUDE = 50;

/** A module while its statements run. */
interface Frame {
  readonly module: Module;
  /** Submodules run after the whole of their parent. */
  readonly queued: Import[];
}

/**
 * Runs a project's statements. A misplaced definition runs as if it stood where it belongs, and a
 * misplaced include counts as unreadable, so that the finding of its place is the only one.
 */
export class Interpreter {
  readonly #budget = new WorkBudget();
  readonly #assigner: Assigner;
  readonly #includer: Includer;
  #depth = 0;

  constructor(
    private readonly project: Project,
    private readonly workspace: Workspace,
    catalog: Catalog,
  ) {
    this.#assigner = new Assigner(project, this.#budget);
    this.#includer = new Includer(project, workspace, catalog);
  }

  run(): void {
    this.#runModule(this.project.root);
    reportUnknownBases(this.project);
  }

  #runModule(tree: Tree, parent?: Module): void {
    const { modules, scopes, scope: top } = this.project;
    const module = new Module(tree, parent ?? top);
    modules.push(module);
    scopes.push(module);
    parent?.submodules.push(module);

    const frame: Frame = { module, queued: [] };
    this.#runFile(tree, frame);
    for (const statement of frame.queued) {
      const submodule = this.#includer.submodule(statement, module);
      if (submodule)
        this.#nested(argumentOf(statement), () => {
          this.#runModule(submodule, module);
        });
    }
  }

  #runFile(tree: Tree, frame: Frame): void {
    const { statements } = tree;
    const { path, text } = tree.source;
    this.project.files.add(tree);
    const srcdir = text.includes('srcdir') && statementsOfForm(statements, 'srcdir').at(-1);
    if (srcdir) {
      getOrAdd(this.project.srcdirs, path, () =>
        this.workspace.resolve(folderOf(path), argumentOf(srcdir).text),
      );
    }
    this.#runBlock(statements, { scope: frame.module }, frame);
  }

  #runBlock(statements: readonly Statement[], site: Site, frame: Frame): void {
    const block: Block = new Map();
    for (const statement of statements) {
      this.#budget.spend(1, statement.span);
      if (statement.kind === 'assignment') this.#assigner.run(statement, site, block);
      else if (statement.kind === 'import') this.#include(statement, site, frame);
      else if (statement.kind === 'unit') this.#declare(statement, site, frame);
      else if (statement.kind === 'conditional' && statement.subject) {
        const condition = { expression: statement.subject, scope: site.scope };
        this.project.expressions.push(condition);
        const guard = { outer: site.guard, ...condition };
        this.#runBlock(
          statement.body,
          { scope: site.scope, guard, templates: site.templates },
          frame,
        );
      }
    }
  }

  #include(statement: Import, { scope, guard }: Site, frame: Frame): void {
    this.#budget.spend(STEPS_OF_AN_INCLUDE, statement.span);
    if (statement.form === 'plugin') this.#includer.plugin(statement);
    else if (guard || scope !== frame.module) this.project.isIncomplete = true;
    else if (statement.form === 'submodule') frame.queued.push(statement);
    else {
      const tree = this.#includer.import(statement, frame.module);
      if (tree)
        this.#nested(argumentOf(statement), () => {
          this.#runFile(tree, frame);
        });
    }
  }

  #declare(node: UnitNode, site: Site, frame: Frame): void {
    const { name, form } = node;
    if (!name) return;
    if (form === 'target') this.#target(node, name, site, frame);
    else if (form === 'setting') this.#setting(node, name, site, frame);
    else if (form === 'template') define(this.project, node, name);
    else this.#configuration(node, name, frame);
  }

  #target(node: UnitNode, id: Name, { guard }: Site, frame: Frame): void {
    const { project } = this;
    const { module } = frame;
    const type = node.attributes[0]?.name ?? id;
    const target = new Target(type.text, id, node, module, guard);
    project.scopes.push(target);
    if (isFirstDefinition(project, 'target', id, project.targets.get(id.text)?.at)) {
      project.targets.set(id.text, target);
      module.targets.set(id.text, target);
    }
    if (target.isIncomplete && project.knowsAllNames()) {
      project.report({
        kind: 'unknown-element',
        at: type.span,
        what: 'target type',
        name: type.text,
        candidates: [...TARGET_TYPES.keys(), 'template', 'setting'],
        remedy: `use one of ${[...TARGET_TYPES.keys()].join(', ')}`,
      });
    }

    const { bases, lacksBase } = findBases(project, node, id);
    target.isIncomplete ||= lacksBase;
    const applied = new Set<Definition>();
    const apply = (template: Definition, through: readonly Name[]): void => {
      if (applied.has(template)) return;
      applied.add(template);
      target.isIncomplete ||= template.lacksBase;
      const templates = [template.name, ...through];
      enforce('chainLength', templates.length, template.name.span);
      for (const base of template.bases) apply(base, templates);
      this.#budget.spend(1, id.span);
      this.#runBlock(template.node.body, { scope: target, templates }, frame);
    };
    for (const base of bases) apply(base, []);
    this.#runBlock(node.body, { scope: target }, frame);
  }

  /** `configuration N : B { body }` is `if ($(config) == N) { the whole body of B; body }`. */
  #configuration(node: UnitNode, name: Name, frame: Frame): void {
    const definition = define(this.project, node, name);
    if (!definition) return;
    const scope = frame.module;
    const guard = {
      expression: isConfiguration(name),
      scope,
      outer: undefined,
      configuration: name,
    };
    const run = ({ bases, node: { body } }: Definition): void => {
      for (const base of bases)
        this.#nested(base.name, () => {
          run(base);
        });
      this.#runBlock(body, { scope, guard }, frame);
    };
    run(definition);
  }

  #setting(node: UnitNode, name: Name, { guard }: Site, frame: Frame): void {
    const scope = new Scope(
      'setting',
      name.text,
      name.span,
      SETTING_PROPERTIES,
      frame.module,
      guard,
    );
    if (defineSetting(this.project, scope, name))
      this.#runBlock(node.body, { scope, guard }, frame);
  }

  #nested(link: Name, run: () => void): void {
    enforce('chainLength', ++this.#depth, link.span);
    run();
    this.#depth--;
  }
}

function isConfiguration({ text, span }: Name): Expression {
  return {
    kind: 'call',
    span,
    name: { text: '==', span },
    arguments: [
      { kind: 'reference', span, path: [{ text: 'config', span }] },
      { kind: 'text', span, value: text, token: 'word' },
    ],
  };
}
