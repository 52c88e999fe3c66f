import { lazy } from '../../../../base/collections.js';
import { quote } from '../../../../base/text.js';
import type { Fact } from '../../../../model/facts.js';
import type { Name } from '../../../../syntax/tree.js';
import { allExpressions } from '../../../../syntax/walk.js';
import { lossOf, missedBy, ownBindings } from '../../model/bindings.js';
import type { Project } from '../../model/project.js';
import type { Binding, Variable } from '../../model/scope.js';
import { isReadByAccident, Module, Target } from '../../model/targets.js';
import { nameOfReference } from '../../syntax/access.js';
import { isStudioOption, ownersOf, PROJECT_PROPERTIES } from '../../tables/properties.js';

/** Whether another build, which shares the file, mentions the name. */
export type Elsewhere = (name: string, file: string) => boolean;

/** Finds the assignments that have no effect, or come too late to have all of it. */
export function checkUsage(project: Project, isMentionedElsewhere: Elsewhere): void {
  const { variables } = project;
  for (const variable of variables) reportLateAppend(project, variable);
  if (!project.knowsAllNames()) return;

  // One statement of a template or an import makes many variables; any reader justifies it.
  const justified = new Set([...project.consumed].flatMap(ownBindings).map(({ name }) => name));
  const readInTemplates = lazy(() => namesReadInTemplates(project));
  const hasUnknownReader = [...project.targets.values()].some(({ isIncomplete }) => isIncomplete);

  for (const variable of variables) {
    const { name, owner, first } = variable;
    if (hasMeaning(variable) || justified.has(first.name) || owner === project.scope) continue;
    if (owner instanceof Module ? hasUnknownReader : !project.knowsAllNames(owner)) continue;
    if (owner instanceof Module && readInTemplates().has(name)) continue;
    reportUnread(project, variable, isMentionedElsewhere);
  }
  for (const scope of project.targets.values()) {
    const file =
      scope.isCompiled || scope.isIncomplete
        ? undefined
        : scope.files.find(({ site }) => !site.templates);
    if (file)
      project.report({ kind: 'bakefile/stray-property', at: file.at, name: file.list, scope });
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
  const [template] = first.templates ?? [];
  if (ownersOf(name).length === 0) {
    const isExtended = ownBindings(variable).some(({ appends }) => appends);
    if (isExtended || isMentionedElsewhere(name, at.path)) return;
    const { candidates } = owner;
    const hides = first.previous?.name.span;
    project.report({ kind: 'bakefile/unread', at, name, candidates, hides }, last.scope);
  } else if (template && owner instanceof Target) {
    project.report(lostInTemplate(first, template, owner));
  } else if (!(owner instanceof Module && isMentionedElsewhere(name, at.path))) {
    project.report({ kind: 'bakefile/stray-property', at, name, scope: owner });
  }
}

function lostInTemplate(binding: Binding, template: Name, target: Target): Fact {
  const { text: name, span: at } = binding.name;
  const named = binding.templates?.at(-1)?.text;
  const appliedAt = target.node.parents.find((base) => base.name.text === named)?.span ?? target.at;
  const from = `template ${quote(template.text)}`;
  const isTolerated = isReadByAccident(name, target);
  return {
    kind: 'loss',
    ...lossOf(binding, 'bakefile/no-property'),
    handover: { element: name, from, to: target.label, at, isTolerated },
    reason: { code: 'bakefile/other-target-type', name, target, appliedAt },
  };
}

function namesReadInTemplates({ templates }: Project): Set<string> {
  const expressions = allExpressions([...templates.values()].map(({ node }) => node));
  const references = expressions.filter((expression) => expression.kind === 'reference');
  return new Set(references.map((reference) => nameOfReference(reference).text));
}

function reportLateAppend(project: Project, variable: Variable): void {
  const { lastCopy: copy } = variable;
  if (!copy || copy.of === variable.last) return;
  const bindings = ownBindings(variable);
  const late = bindings.slice(bindings.indexOf(copy.of) + 1).find(({ appends }) => appends);
  if (late) project.report({ kind: 'loss', ...missedBy(late, copy) });
}
