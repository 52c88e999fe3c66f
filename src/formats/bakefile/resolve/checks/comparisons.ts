import type { Call } from '../../../../syntax/tree.js';
import type { Project } from '../../model/project.js';
import type { Scope } from '../../model/scope.js';
import { isComparison, nameOfReference, operationsIn } from '../../syntax/access.js';
import { ARCHITECTURES, TOOLSETS } from '../../tables/toolsets.js';
import type { Elsewhere } from './usage.js';

/** Records each comparison of a word with something whose possible values are known. */
export function checkComparisons(project: Project, isMentionedElsewhere: Elsewhere): void {
  const seen = new Set<Call>();
  const { configurationNames, hasPlugin, isIncomplete } = project;
  const domains = new Map([
    ['toolset', hasPlugin ? undefined : TOOLSETS],
    ['config', project.knowsAllNames() ? configurationNames : undefined],
    ['arch', ARCHITECTURES],
  ]);

  const check = (comparison: Call, scope: Scope): void => {
    const reference = comparison.arguments.find((operand) => operand.kind === 'reference');
    const word = comparison.arguments.find((operand) => operand.kind === 'text');
    if (!reference || !word || seen.has(comparison)) return;
    const name = nameOfReference(reference).text;
    const variable = scope.lookup(name);
    const property = variable
      ? variable.property
      : scope.ownerOfProperty(name)?.properties.get(name);
    const domain = variable || isIncomplete ? undefined : domains.get(name);
    if (!domain && !property?.isList) return;
    if (name === 'config' && isMentionedElsewhere(word.value, word.span.path)) return;
    seen.add(comparison);
    const { span: at } = comparison;
    project.effort.spend('look', domain?.length ?? 0, at);
    project.report({ kind: 'bakefile/comparison', at, comparison, name, word, domain });
  };

  for (const { expression, scope } of project.expressions) {
    for (const comparison of operationsIn(expression).filter(isComparison))
      check(comparison, scope);
  }
}
