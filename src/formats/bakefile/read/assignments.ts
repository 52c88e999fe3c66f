import { getOrAdd } from '../../../base/collections.js';
import type { WorkBudget } from '../../../base/limits.js';
import type { Assignment, Expression, Name } from '../../../syntax/tree.js';
import type { Project } from '../model/project.js';
import { PROJECT_PROPERTIES } from '../model/properties.js';
import { Module, type Scope, Target } from '../model/scope.js';
import type { Binding, Site, Variable } from '../model/variable.js';
import { nameOfReference, referencesIn } from '../syntax/access.js';
import { MODULE_PREFIX } from '../syntax/statements.js';
import { nothingToExtend, unknownPrefix } from '../wording.js';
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
    this.project.expressions.push({ expression, scope: site.scope });
    if (form === 'sources' || form === 'headers') {
      this.#lister.list(form, expression, site);
      return;
    }
    const owner = this.#scopeNamed(statement.scope ?? [], site.scope);
    if (!owner) return;
    const found = owner.lookup(name.text);
    const appends = operator === 'append';
    const binding = { name, expression, owner, appends, previous: found?.last, ...site };
    if (!this.#isAllowed(binding, found)) return;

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

  #isAllowed(binding: Binding, found: Variable | undefined): boolean {
    const {
      name: { text: name, span: at },
      owner,
      scope,
      appends,
    } = binding;
    const own = owner.settable(name);
    const property = own ?? found?.property;
    if (appends && property && !property.isList && property.type !== 'any') {
      this.project.report({ kind: 'bakefile/scalar-append', at, name }, scope);
      return false;
    }
    if (own?.isReadOnly) {
      this.project.report({ kind: 'bakefile/read-only', at, name }, scope);
      return false;
    }
    if (appends && !own && !found) {
      if (this.project.knowsAllNames(owner)) this.#reportNothingToExtend(binding);
      // The variable is made all the same, so that its readers give no further finding.
    } else if (PROJECT_PROPERTIES.has(name)) {
      this.project.report({ kind: 'bakefile/shadowed-builtin', at, name });
    }
    return true;
  }

  #reportNothingToExtend({ name: { text: name, span: at }, owner, scope }: Binding): void {
    const { candidates } = owner;
    this.project.report(
      { kind: 'undefined-variable', at, name, candidates, ...nothingToExtend(name, owner) },
      scope,
    );
  }

  #noteOverwriting({ name, property, last }: Variable, earlier: Binding | undefined): void {
    if (!earlier || last.appends || !property?.isList || mentions(last.expression, name)) return;
    const { span: at } = last.name;
    this.project.report({ kind: 'bakefile/overwriting', at, name, earlier, later: last });
  }

  #scopeNamed(prefix: readonly Name[], current: Scope): Scope | undefined {
    let scope = current;
    for (const { text: name, span: at } of prefix) {
      const inner = name === MODULE_PREFIX ? moduleOf(scope) : this.#childrenOf(scope).get(name);
      if (inner) {
        scope = inner;
        continue;
      }
      if (this.project.knowsAllNames(scope)) {
        const candidates = [...this.#childrenOf(scope).keys()];
        this.project.report(
          { kind: 'unknown-reference', at, name, candidates, ...unknownPrefix(scope) },
          current,
        );
      }
      if (scope instanceof Target) scope.isIncomplete = true;
      return undefined;
    }
    return scope;
  }

  #childrenOf(scope: Scope): ReadonlyMap<string, Scope> {
    if (scope instanceof Target) return this.#lister.filesByName(scope);
    return scope instanceof Module ? scope.targets : new Map();
  }
}

function moduleOf(scope: Scope | undefined): Module | undefined {
  return !scope || scope instanceof Module ? scope : moduleOf(scope.parent);
}

function mentions(expression: Expression, name: string): boolean {
  return referencesIn(expression).some((reference) => nameOfReference(reference).text === name);
}
