import type { Step } from '../../../../model/units.js';
import { guardsOf } from '../../model/bindings.js';
import type { Item } from '../../model/item.js';
import type { Binding, Guard, Scope, Site } from '../../model/scope.js';
import { type SourceFile, targetOf } from '../../model/targets.js';
import { conditionText } from '../../syntax/access.js';

/** How an item got from where it is written to the variable that `scope` sees. */
export function stepsOfItem(item: Item, scope: Scope): Step[] {
  const bindings = trailOf(item);
  const last = bindings.pop();
  if (!last) return [{ how: 'by default of', name: 'Bakefile' }];
  return [
    ...ingredientSteps(item),
    ...bindings.flatMap(variableSteps),
    ...siteSteps(last),
    ...ownerSteps(last, scope),
    ...exceptions(item),
  ];
}

export function stepsOfFile({ listed, site }: SourceFile, name: Item): Step[] {
  // A name without live references is the listed item itself.
  const bindings = new Set([...trailOf(name), ...trailOf(listed)]);
  return [...ingredientSteps(name), ...[...bindings].flatMap(variableSteps), ...siteSteps(site)];
}

function trailOf(item: Item): Binding[] {
  const bindings: Binding[] = [];
  for (let { trail } = item; trail; trail = trail.earlier) bindings.unshift(trail.binding);
  return bindings;
}

function ingredientSteps({ ingredients = [] }: Item): Step[] {
  return [...new Set(ingredients)].map(({ name, owner }) => ({
    how: owner.parent ? 'using the variable' : 'using the setting',
    name: name.text,
    at: name.span,
  }));
}

function variableSteps(binding: Binding): Step[] {
  const { name, owner } = binding;
  const how = owner.parent ? 'through the variable' : 'through the setting';
  return [...siteSteps(binding), { how, name: name.text, at: name.span }];
}

function siteSteps({ guard, templates = [] }: Site): Step[] {
  return [
    ...guardsOf(guard).map((condition) => conditionStep(condition, false)),
    ...templates.map(({ text, span }, index) => ({
      how: index === 0 ? 'from the template' : 'through the template',
      name: text,
      at: span,
    })),
  ];
}

function ownerSteps({ owner, scope: writer, name }: Binding, scope: Scope): Step[] {
  const steps: Step[] = [];
  const target = targetOf(writer);
  if (target && !targetOf(owner))
    steps.push({ how: 'set by the target', name: target.name, at: target.at });
  if (owner !== scope)
    steps.push({ how: 'inherited from the module', name: owner.at.path, at: name.span });
  return steps;
}

/** The open conditions under which a later assignment replaces the item. */
function exceptions({ conditions }: Item): Step[] {
  return conditions
    .filter(({ isNegated }) => isNegated)
    .map(({ guard }) => conditionStep(guard, true));
}

function conditionStep(guard: Guard, isNegated: boolean): Step {
  const { configuration, expression } = guard;
  if (configuration && !isNegated) {
    return { how: 'in the configuration', name: configuration.text, at: expression.span };
  }
  return {
    how: isNegated ? 'unless' : 'under the condition',
    name: conditionText(expression),
    at: expression.span,
  };
}
