import { placeKey, type Span } from '../../../base/source.js';
import type { Name, Text, UnitNode } from '../../../syntax/tree.js';
import type { Definition, Project } from '../model/project.js';
import type { Scope } from '../model/scope.js';
import { BUILTIN_CONFIGURATIONS } from '../model/toolsets.js';
import type { Binding } from '../model/variable.js';
import { duplicate, unknownBase } from '../wording.js';

/** Adds a template or configuration. Absent if it is there already. */
export function define(project: Project, node: UnitNode, name: Name): Definition | undefined {
  const definitions = definitionsFor(project, node);
  const earlier = definitions.get(name.text);
  const mayRepeat = isBuiltin(node, name.text);
  if (!mayRepeat && earlier?.node === node) return undefined;
  if (!mayRepeat && !isFirstDefinition(project, node.form, name, earlier?.name.span))
    return undefined;
  const definition = { name, node, ...findBases(project, node, name) };
  definitions.set(name.text, definition);
  return definition;
}

/** Adds a setting and the project variable that stands for it, unless it is there already. */
export function defineSetting(project: Project, setting: Scope, name: Name): boolean {
  const earlier = project.settings.get(name.text)?.at;
  if (earlier && placeKey(earlier) === placeKey(name.span)) return false;
  if (!isFirstDefinition(project, 'setting', name, earlier)) return false;
  project.settings.set(name.text, setting);
  project.scopes.push(setting);

  const { scope: owner } = project;
  const expression: Text = { kind: 'text', span: name.span, value: name.text, token: 'setting' };
  const { guard } = setting;
  const binding: Binding = {
    name,
    expression,
    scope: owner,
    owner,
    guard,
    appends: false,
    previous: undefined,
  };
  owner.variables.set(name.text, {
    name: name.text,
    owner,
    property: undefined,
    first: binding,
    last: binding,
  });
  return true;
}

export function isFirstDefinition(
  project: Project,
  what: string,
  { text: name, span: at }: Name,
  first: Span | undefined,
): boolean {
  if (!first) return true;
  project.report({
    kind: 'duplicate-definition',
    at,
    what,
    name,
    first,
    ...duplicate(what, at, first),
  });
  return false;
}

/** A base must be defined before it is named, so there can be no cycle. */
export function findBases(
  project: Project,
  node: UnitNode,
  child: Name,
): Pick<Definition, 'bases' | 'lacksBase'> {
  const definitions = definitionsFor(project, node);
  const what = node.form === 'configuration' ? node.form : 'template';
  const names = node.parents.map(({ name }) => name);
  const missing = names.filter(({ text }) => !definitions.has(text) && !isBuiltin(node, text));
  for (const base of project.isIncomplete ? [] : missing) {
    project.unknownBases.push({ what, base, child });
  }
  return {
    bases: names.flatMap(({ text }) => definitions.get(text) ?? []),
    lacksBase: missing.length > 0,
  };
}

/** Waits for the end of the project, to tell a base that comes too late from one that never does. */
export function reportUnknownBases(project: Project): void {
  for (const { what, base, child } of project.unknownBases) {
    const definitions = what === 'template' ? project.templates : project.configurations;
    const later = definitions.get(base.text)?.name;
    const names = what === 'template' ? [...definitions.keys()] : project.configurationNames;
    project.report({
      kind: 'unknown-parent',
      at: base.span,
      what,
      name: base.text,
      child: child.text,
      candidates: later ? [] : names,
      ...unknownBase(what, child, later, project.targets.has(base.text)),
    });
  }
}

function definitionsFor(project: Project, { form }: UnitNode): Map<string, Definition> {
  return form === 'configuration' ? project.configurations : project.templates;
}

function isBuiltin({ form }: UnitNode, name: string): boolean {
  return form === 'configuration' && BUILTIN_CONFIGURATIONS.includes(name);
}
