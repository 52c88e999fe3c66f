import { cached, getOrAdd } from '../../../../base/collections.js';
import { enforce, WorkBudget } from '../../../../base/limits.js';
import { folderOf } from '../../../../base/paths.js';
import type { Span } from '../../../../base/source.js';
import type {
  Expression,
  Import,
  Name,
  Statement,
  Tree,
  UnitNode,
} from '../../../../syntax/tree.js';
import { childExpressions } from '../../../../syntax/walk.js';
import type { Workspace } from '../../../../workspace/workspace.js';
import type { Catalog } from '../../load/catalog.js';
import { Includer } from '../../load/includes.js';
import type { Project, Template } from '../../model/project.js';
import { Scope, type Site } from '../../model/scope.js';
import { Module, Target } from '../../model/targets.js';
import { argumentOf, statementsOfForm } from '../../syntax/access.js';
import { SETTING_PROPERTIES, TARGET_TYPES } from '../../tables/properties.js';
import { Assigner, type Block } from './assignments.js';
import { Definer } from './definitions.js';

/** Submodules that are named twice double at each level, and each costs more than a statement. */
const STEPS_OF_AN_INCLUDE = 50;

/** What a template or configuration holds is run, and kept, once for each that is based on it. */
const STEPS_OF_A_REPEAT = 25;

/** A module while its statements run. */
interface Frame {
  readonly module: Module;
  /** Submodules run after the whole of their parent. */
  readonly queued: Import[];
  /** The import, in the module's own file, that is running. */
  readonly importedAt?: Span;
}

/**
 * Runs a project's statements. A misplaced definition runs as if it stood where it belongs, and a
 * misplaced include counts as unreadable, so that the finding of its place is the only one.
 */
export class Interpreter {
  readonly #budget = new WorkBudget();
  /** Each module pays for its own, since a large build may well have more of them in all. */
  readonly #repeats = cached<Module, WorkBudget>(() => new WorkBudget());
  readonly #assigner: Assigner;
  readonly #definer: Definer;
  readonly #includer: Includer;
  /** The configurations that have a body, each with the module that ran it. */
  readonly #configured = new Map<UnitNode, Module>();
  #depth = 0;

  constructor(
    private readonly project: Project,
    private readonly workspace: Workspace,
    catalog: Catalog,
  ) {
    this.#assigner = new Assigner(project, this.#budget);
    this.#definer = new Definer(project);
    this.#includer = new Includer(project, workspace, catalog);
  }

  run(): void {
    const { project } = this;
    this.#runModule(new Module(project.root, project.scope));
    project.report({ kind: 'graph', at: project.scope.at, graph: this.#includer.graph });
    this.#definer.finish();
  }

  #runModule(module: Module): void {
    this.project.modules.push(module);
    this.project.scopes.push(module);
    const frame: Frame = { module, queued: [] };
    this.#runFile(module.tree, frame);
    const top = this.project.srcdirOf(this.project.scope.at.path);
    module.isBelowTop = this.project.srcdirOf(module.path) !== top;
    for (const statement of frame.queued) {
      const submodule = this.#includer.submodule(statement, module);
      if (!submodule) continue;
      module.submodules.push(submodule);
      this.#nested(argumentOf(statement), () => {
        this.#runModule(submodule);
      });
    }
  }

  #runFile(tree: Tree, frame: Frame): void {
    const { statements } = tree;
    const { path, text } = tree.source;
    this.project.files.add(tree);
    this.project.effort.allowFor(tree.source);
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
      if (site.templates ?? site.guard?.configuration)
        this.#repeats(frame.module).spend(STEPS_OF_A_REPEAT * itemsIn(statement), statement.span);
      if (statement.kind === 'assignment') this.#assigner.run(statement, site, block);
      else if (statement.kind === 'import') this.#include(statement, site, frame);
      else if (statement.kind === 'unit') this.#declare(statement, site, frame);
      else if (statement.kind === 'conditional' && statement.subject) {
        const guard = { expression: statement.subject, scope: site.scope, outer: site.guard };
        this.project.expressions.push(guard);
        this.#runBlock(statement.body, { ...site, guard }, frame);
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
          this.#runFile(tree, { importedAt: argumentOf(statement).span, ...frame });
        });
    }
  }

  #declare(node: UnitNode, site: Site, frame: Frame): void {
    const { name, form } = node;
    if (!name) return;
    if (form === 'target') this.#target(node, name, site, frame);
    else if (form === 'setting') this.#setting(node, name, site, frame);
    else if (form === 'template') this.#definer.template(node, name);
    else this.#configuration(node, name, frame);
  }

  #target(node: UnitNode, id: Name, { guard }: Site, frame: Frame): void {
    const { project } = this;
    const { module } = frame;
    const type = node.attributes[0]?.name ?? id;
    const target = new Target(type.text, id, node, module, guard);
    project.scopes.push(target);
    if (this.#definer.define('target', id, project.targets.get(id.text)?.at)) {
      project.targets.set(id.text, target);
      module.targets.set(id.text, target);
    }
    if (target.isIncomplete) {
      project.report({
        kind: 'reference',
        role: 'element',
        target: project.absence(),
        at: type.span,
        what: 'target type',
        name: type.text,
        candidates: [...TARGET_TYPES.keys(), 'template', 'setting'],
        reason: 'bakefile/target-type',
      });
    }

    const { bases, lacksBase } = this.#definer.basesOf(node, id);
    target.isIncomplete ||= lacksBase;
    const applied = new Set<Template>();
    const apply = (template: Template, through: readonly Name[]): void => {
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
    const definition = this.#definer.template(node, name);
    const { module: scope, importedAt: at } = frame;
    if (!definition) {
      const first = this.#configured.get(node);
      if (first && at && !scope.lineage.includes(first)) {
        this.project.report({ kind: 'bakefile/skipped-configuration', at, name: name.text, first });
      }
      return;
    }
    const guard = { expression: isConfiguration(name), scope, configuration: name };
    const run = ({ bases, node: { body } }: Template): void => {
      for (const base of bases)
        this.#nested(base.name, () => {
          run(base);
        });
      if (body.length > 0) this.#configured.set(node, scope);
      this.#runBlock(body, { scope, guard }, frame);
    };
    run(definition);
  }

  #setting(node: UnitNode, name: Name, { guard }: Site, frame: Frame): void {
    const { text, span } = name;
    const scope = new Scope('setting', text, span, SETTING_PROPERTIES, frame.module, guard);
    if (this.#definer.setting(scope, name)) this.#runBlock(node.body, { scope, guard }, frame);
  }

  #nested(link: Name, run: () => void): void {
    enforce('chainLength', ++this.#depth, link.span);
    run();
    this.#depth--;
  }
}

function itemsIn(statement: Statement): number {
  const value = statement.kind === 'assignment' ? statement.value : undefined;
  return Math.max(value ? childExpressions(value).length : 0, 1);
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
