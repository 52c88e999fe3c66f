import { getOrAdd } from '../../../../base/collections.js';
import type { WorkBudget } from '../../../../base/limits.js';
import type { Reason } from '../../../../model/reasons.js';
import type { Assignment, Expression, Name } from '../../../../syntax/tree.js';
import { referencesIn } from '../../../../syntax/walk.js';
import { replaced } from '../../model/bindings.js';
import type { Project } from '../../model/project.js';
import {
  type Binding,
  firstNames,
  type Scope,
  type Site,
  type Variable,
} from '../../model/scope.js';
import { Module, moduleOf, SourceFile, Target } from '../../model/targets.js';
import { nameOfReference } from '../../syntax/access.js';
import { MODULE_PREFIX } from '../../syntax/statements.js';
import { PROJECT_PROPERTIES } from '../../tables/properties.js';
import { FileLister } from './file-lists.js';

/** The latest assignment to each variable among the statements of one block. */
export type Block = Map<Variable, Binding>;

/** Runs `=`, `+=` and file lists. */
export class Assigner {
  readonly #lister: FileLister;

  constructor(
    private readonly project: Project,
    budget: WorkBudget,
  ) {
    this.#lister = new FileLister(project, budget);
  }

  run(statement: Assignment, site: Site, block: Block): void {
    const { name, value: expression, form, operator } = statement;
    if (!expression) return;
    const isFileList = form === 'sources' || form === 'headers';
    const owner = isFileList ? undefined : this.#scopeNamed(statement.scope ?? [], site.scope);
    if (!owner) {
      this.project.expressions.push({ expression, scope: site.scope });
      if (isFileList) this.#lister.list(form, expression, site);
      return;
    }
    const found = owner.lookup(name.text);
    const appends = operator === 'append';
    const binding = { name, expression, owner, appends, previous: found?.last, ...site };
    this.project.expressions.push(binding);
    if (!this.#isAllowed(binding, found)) return;
    this.#recordName(binding, found);
    if (needsDefaultPic(binding) && !this.project.isIncomplete) {
      this.project.report({ kind: 'bakefile/conditional-pic', at: name.span });
    }

    if (found && found.owner !== owner) {
      this.project.consumed.add(found);
      if (appends) found.lastCopy = { of: found.last, by: owner, at: name.span };
    }
    const variable = getOrAdd(owner.variables, name.text, () => ({
      name: name.text,
      owner,
      property: owner.settable(name.text),
      first: binding,
      last: binding,
    }));
    variable.last = binding;
    this.#noteOverwriting(variable, block.get(variable));
    block.set(variable, binding);
  }

  #isAllowed({ name, owner, scope, appends }: Binding, found: Variable | undefined): boolean {
    const own = owner.settable(name.text);
    const property = own ?? found?.property;
    const isScalar = property && !property.isList && property.type !== 'any';
    if (!(appends && isScalar) && !own?.isReadOnly) return true;
    const kind = appends && isScalar ? 'bakefile/scalar-append' : 'bakefile/read-only';
    this.project.report({ kind, at: name.span, name: name.text }, scope);
    return false;
  }

  #recordName(binding: Binding, found: Variable | undefined): void {
    const { project } = this;
    const { owner, scope, appends } = binding;
    const { text: name, span: at } = binding.name;
    const reference = { kind: 'reference', role: 'variable', at, what: 'variable', name } as const;
    if (appends && !found && !owner.settable(name)) {
      // The variable is made all the same, so that its readers give no further finding.
      const reason: Reason = { code: 'bakefile/nothing-to-extend', name, scope: owner };
      const { candidates } = owner;
      project.report({ ...reference, target: project.absence(owner), candidates, reason }, scope);
      return;
    }
    if (found && (appends || found.owner === owner)) {
      project.report({ ...reference, target: found.first.name.span });
    } else project.report({ kind: 'definition', at, what: 'variable', name });
    if (PROJECT_PROPERTIES.has(name))
      project.report({ kind: 'bakefile/shadowed-builtin', at, name });
  }

  #noteOverwriting({ name, property, last }: Variable, earlier: Binding | undefined): void {
    if (!earlier || last.appends || !property?.isList || mentions(last.expression, name)) return;
    this.project.report({ kind: 'loss', ...replaced(earlier, last) });
  }

  #scopeNamed(prefix: readonly Name[], current: Scope): Scope | undefined {
    let scope: Scope | undefined = current;
    for (const name of prefix) {
      scope &&= name.text === MODULE_PREFIX ? moduleOf(scope) : this.#childOf(scope, name, current);
    }
    return scope;
  }

  #childOf(scope: Scope, { text: name, span: at }: Name, current: Scope): Scope | undefined {
    const children = this.#childrenOf(scope);
    const child = children.get(name);
    const what = scope instanceof Module ? 'target' : 'file';
    const reference = { kind: 'reference', role: 'name', at, what, name } as const;
    if (child) {
      const file = child instanceof SourceFile ? this.#lister.namelessBefore(child) : undefined;
      const reason: Reason | undefined = file && { code: 'bakefile/nameless-file', file };
      this.project.report({ ...reference, target: file ? 'missing' : child.at, reason });
      return child;
    }
    const target = this.project.absence(scope);
    const candidates = target === 'missing' ? firstNames(() => children.keys(), children.size) : [];
    const reason: Reason = { code: 'bakefile/prefix', scope };
    this.project.report({ ...reference, target, candidates, reason }, current);
    if (scope instanceof Target) scope.isIncomplete = true;
    return undefined;
  }

  #childrenOf(scope: Scope): ReadonlyMap<string, Scope> {
    if (scope instanceof Target) return this.#lister.filesByName(scope);
    return scope instanceof Module ? scope.targets : new Map();
  }
}

/** Bakefile works out the default for the other branch, and that of `pic` depends on a target's type. */
function needsDefaultPic({ name, owner, guard, previous }: Binding): boolean {
  return name.text === 'pic' && owner instanceof Module && !!guard && previous?.owner !== owner;
}

function mentions(expression: Expression, name: string): boolean {
  return referencesIn(expression).some((reference) => nameOfReference(reference).text === name);
}
