import { lazy } from '../../../base/collections.js';
import { allExpressions } from '../../../syntax/walk.js';
import type { Project } from '../model/project.js';
import { isStudioOption, ownersOf, PROJECT_PROPERTIES } from '../model/properties.js';
import { Module, Target } from '../model/scope.js';
import { ownBindings, type Variable } from '../model/variable.js';
import { nameOfReference } from '../syntax/access.js';
import { lostInTemplate } from '../wording.js';
import { variablesReadBy } from './references.js';

/** Whether another build, which shares the file, mentions the name. */
export type Elsewhere = (name: string, file: string) => boolean;

/** Finds the assignments that have no effect, or come too late to have all of it. */
export function checkUsage(project: Project, isMentionedElsewhere: Elsewhere): void {
  const { variables } = project;
  for (const variable of variables) reportLateAppend(project, variable);
  if (!project.knowsAllNames()) return;

  const read = new Set([...project.consumed, ...project.expressions.flatMap(variablesReadBy)]);
  // One statement of a template or an import makes many variables; any reader justifies it.
  const justified = new Set([...read].flatMap(ownBindings).map(({ name }) => name));
  const readInTemplates = lazy(() => namesReadInTemplates(project));
  const hasUnknownReader = [...project.targets.values()].some(({ isIncomplete }) => isIncomplete);

  for (const variable of variables) {
    const { name, owner, first } = variable;
    if (hasMeaning(variable) || justified.has(first.name) || owner === project.scope) continue;
    if (owner instanceof Module ? hasUnknownReader : !project.knowsAllNames(owner)) continue;
    if (owner instanceof Module && readInTemplates().has(name)) continue;
    reportUnread(project, variable, isMentionedElsewhere);
  }
}

function hasMeaning({ name, owner, property }: Variable): boolean {
  if (owner.kind === 'external' && name === 'archs') return true;
  return property !== undefined || isStudioOption(name) || PROJECT_PROPERTIES.has(name);
}

function reportUnread(project: Project, variable: Variable, isMentionedElsewhere: Elsewhere): void {
  const { name, owner, first, last } = variable;
  const at = first.name.span;
  // An append that had nothing to extend is an error already.
  if (first.appends && !first.previous) return;
  const owners = ownersOf(name);
  const [template, ...through] = first.templates ?? [];
  if (owners.length === 0) {
    const isExtended = ownBindings(variable).some(({ appends }) => appends);
    if (isExtended || isMentionedElsewhere(name, at.path)) return;
    const { candidates } = owner;
    const hides = first.previous?.name.span;
    project.report({ kind: 'bakefile/unread', at, name, candidates, hides }, last.scope);
  } else if (template && owner instanceof Target) {
    project.report({
      kind: 'lost-element',
      at,
      ...lostInTemplate(name, [template, ...through], owner, owners),
    });
  } else if (!(owner instanceof Module && isMentionedElsewhere(name, at.path))) {
    project.report({ kind: 'bakefile/stray-property', at, name, scope: owner, owners });
  }
}

function namesReadInTemplates({ templates }: Project): Set<string> {
  const expressions = allExpressions([...templates.values()].map(({ node }) => node));
  const references = expressions.filter((expression) => expression.kind === 'reference');
  return new Set(references.map((reference) => nameOfReference(reference).text));
}

function reportLateAppend(project: Project, variable: Variable): void {
  const { name, lastCopy: copy } = variable;
  if (!copy || copy.of === variable.last) return;
  const bindings = ownBindings(variable);
  const late = bindings.slice(bindings.indexOf(copy.of) + 1).find(({ appends }) => appends);
  if (late) project.report({ kind: 'bakefile/late-append', at: late.name.span, name, copy });
}
