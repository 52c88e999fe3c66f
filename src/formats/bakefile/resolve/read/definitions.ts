import { placeKey, type Span } from '../../../../base/source.js';
import type { FactOf } from '../../../../model/facts.js';
import type { Reason } from '../../../../model/reasons.js';
import type { Lookup } from '../../../../model/symbols.js';
import type { Name, Text, UnitNode } from '../../../../syntax/tree.js';
import type { Base, Project, Template } from '../../model/project.js';
import type { Scope } from '../../model/scope.js';
import { BUILTIN_CONFIGURATIONS } from '../../tables/toolsets.js';

/** Keeps the templates, configurations, settings and targets, each in a namespace of its own. */
export class Definer {
  /** These wait for the end, to tell a base that comes too late from one that never does. */
  readonly #unfound: { readonly base: Base; readonly child: Name }[] = [];

  constructor(private readonly project: Project) {}

  /** Adds a template or configuration. Absent if it is there already. */
  template(node: UnitNode, name: Name): Template | undefined {
    const namespace = this.#namespace(node.form);
    const earlier = isBuiltin(node.form, name.text) ? undefined : namespace.get(name.text);
    if (earlier?.node === node || !this.define(node.form, name, earlier?.name.span))
      return undefined;
    const template = { name, node, ...this.basesOf(node, name) };
    namespace.set(name.text, template);
    return template;
  }

  /** Adds a setting and the project variable that stands for it, unless it is there already. */
  setting(setting: Scope, name: Name): boolean {
    const { settings, scopes, scope: owner } = this.project;
    const earlier = settings.get(name.text)?.at;
    if (earlier && placeKey(earlier) === placeKey(name.span)) return false;
    if (!this.define('setting', name, earlier)) return false;
    settings.set(name.text, setting);
    scopes.push(setting);

    const expression: Text = { kind: 'text', span: name.span, value: name.text, token: 'setting' };
    const first = { name, expression, scope: owner, owner, guard: setting.guard, appends: false };
    owner.variables.set(name.text, { name: name.text, owner, first, last: first });
    return true;
  }

  /** Returns whether this is the first definition. */
  define(what: string, { text: name, span: at }: Name, redefines: Span | undefined): boolean {
    const reason: Reason | undefined =
      redefines &&
      (placeKey(redefines) === placeKey(at)
        ? 'bakefile/file-runs-twice'
        : { code: 'bakefile/one-namespace', what });
    this.project.report({ kind: 'definition', at, what, name, redefines, reason });
    return !redefines;
  }

  /** A base must be defined before it is named, so there can be no cycle. */
  basesOf(node: UnitNode, child: Name): Pick<Template, 'bases' | 'lacksBase'> {
    const what = node.form === 'configuration' ? node.form : 'template';
    const namespace = this.#namespace(what);
    const all = node.parents.map((parent): Base => ({
      parent,
      what,
      named: namespace.get(parent.name.text),
    }));
    const bases = all.filter(({ parent, named }) => named ?? !isBuiltin(what, parent.name.text));
    for (const base of bases) {
      if (base.named || this.project.isIncomplete) {
        this.project.report(referenceTo(base, child, base.named?.name.span ?? 'obscured'));
      } else this.#unfound.push({ base, child });
    }
    this.project.bases.set(node, all);
    const found = bases.flatMap(({ named }) => named ?? []);
    return { bases: found, lacksBase: found.length < bases.length };
  }

  finish(): void {
    const { project } = this;
    const names = {
      template: [...project.templates.keys()],
      configuration: project.configurationNames,
    };
    for (const base of [...project.bases.values()].flat()) {
      base.named ??= this.#namespace(base.what).get(base.parent.name.text);
    }
    for (const { base, child } of this.#unfound) {
      const { what, parent } = base;
      const later = this.#namespace(what).get(parent.name.text)?.name;
      project.report({
        ...referenceTo(base, child, 'missing'),
        candidates: later ? [] : names[what],
        reason: this.#whyNotFound(base, child, later),
      });
    }
  }

  #whyNotFound({ what, parent }: Base, child: Name, later: Name | undefined): Reason | undefined {
    if (later === child) return { code: 'bakefile/own-base', what };
    if (later) return { code: 'bakefile/late-base', what, later: later.span };
    const isTarget = what === 'template' && this.project.targets.has(parent.name.text);
    return isTarget ? 'bakefile/base-is-target' : undefined;
  }

  #namespace(form: string): Map<string, Template> {
    return form === 'configuration' ? this.project.configurations : this.project.templates;
  }
}

function referenceTo(
  { what, parent }: Base,
  child: Name,
  target: Lookup['target'],
): FactOf<'reference'> {
  const { text: name, span: at } = parent.name;
  return { kind: 'reference', role: 'parent', at, what, name, within: child.text, target };
}

function isBuiltin(form: string, name: string): boolean {
  return form === 'configuration' && BUILTIN_CONFIGURATIONS.includes(name);
}
