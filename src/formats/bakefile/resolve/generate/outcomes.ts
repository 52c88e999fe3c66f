import { type Condition, isLeftOpen, isNull, spell } from '../../model/item.js';
import type { Project } from '../../model/project.js';
import type { Scope, Variable } from '../../model/scope.js';
import { type Target, targetOf } from '../../model/targets.js';
import type { Demand } from '../../tables/demands.js';
import { isStudioOption, onlyReadersOf } from '../../tables/properties.js';
import type { Evaluator } from '../values/evaluator.js';
import { Demands, placeOf } from './demands.js';
import type { Selection } from './selection.js';

// What Bakefile accepts, and writes down as something other than the file says.

export function checkOutcome(
  selection: Selection,
  scope: Scope,
  variable: Variable,
  demand: Demand,
): void {
  const items = selection.evaluator.valueOfVariable(variable);
  const conditions = items
    .flatMap((item) => item.conditions)
    .filter(({ awaits }) => isLeftOpen(awaits));
  if (demand.ignoresChoice) checkSwitch(selection, scope, variable, conditions);
  else checkNegations(selection, conditions);
  const target = targetOf(scope);
  if (!target) return;
  if (demand.unset && conditions.length > 0 && items.some(isNull)) {
    checkDefault(selection, target, variable, demand.unset);
  }
  if (selection.evaluator.gapsIn(variable).length > 0) checkGaps(selection, target, variable);
}

function checkNegations(selection: Selection, conditions: readonly Condition[]): void {
  for (const { negation } of new Set(conditions.flatMap(({ awaits }) => awaits))) {
    if (negation) selection.report({ kind: 'bakefile/negation', at: negation, negation });
  }
}

function checkSwitch(
  selection: Selection,
  scope: Scope,
  variable: Variable,
  conditions: readonly Condition[],
): void {
  const { name } = variable;
  const items = selection.evaluator.valueOfVariable(variable);
  const byDefault = scope.properties.get(name)?.default === true;
  const meant = new Set(items.map((item) => (isNull(item) ? byDefault : spell(item) === 'true')));
  const at = placeOf(selection, conditions.at(-1)?.guard);
  if (!at || meant.size < 2) return;
  const value = items.some((item) => spell(item) === 'true');
  selection.report({ kind: 'bakefile/ignored-condition', at, name, value });
}

function checkDefault(
  selection: Selection,
  target: Target,
  { name, last }: Variable,
  outcome: Demand['unset'],
): void {
  const unset = selection
    .instancesOf(target)
    .find((each) => each.itemsOf(target, name).length === 0);
  if (!unset || !selection.project.knowsAllNames(target)) return;
  const instance = describe(selection, target, unset);
  const { span: at } = last.name;
  if (outcome === 'accepted')
    selection.report({ kind: 'bakefile/lost-default', at, name, instance });
  else new Demands(selection, target).report({ what: 'unset', name, instance }, at);
}

function checkGaps(selection: Selection, target: Target, variable: Variable): void {
  const { name } = variable;
  for (const evaluator of selection.project.knowsAllNames(target)
    ? [selection.evaluator, ...selection.instancesOf(target)]
    : []) {
    const isBaked = evaluator === selection.evaluator;
    for (const gap of evaluator.gapsIn(variable)) {
      // Without the folder that it starts from, a path is better left out.
      if (gap.conditions.length > 0 || /^(?:\/|$)/.test(spell(gap))) continue;
      const instance = isBaked ? undefined : describe(selection, target, evaluator);
      selection.report({ kind: 'bakefile/unset-part', at: gap.at, name, item: gap.at, instance });
    }
  }
}

/** `Release`, or `Release for x86_64` where the target has several platforms. */
function describe(
  { evaluator, writesMakefiles }: Selection,
  target: Target,
  { circumstances }: Evaluator,
): string {
  const { config = '', arch = '' } = circumstances;
  const hasSeveral = !writesMakefiles && evaluator.itemsOf(target, 'archs').length > 1;
  return hasSeveral ? `${config} for ${arch}` : config;
}

/** Finds the values that only a toolset which the project does not name would read. */
export function checkReaders(
  project: Project,
  selections: readonly Selection[],
  isShared: (file: string) => boolean,
): void {
  const toolsets = selections.map(({ toolset }) => toolset);
  for (const variable of project.knowsAllNames() ? project.variables : []) {
    const { name, owner, first } = variable;
    const readers = onlyReadersOf(name);
    if (!readers || readers.some((reader) => toolsets.includes(reader))) continue;
    const { span: at } = first.name;
    const target = targetOf(owner);
    const isStray = !isStudioOption(name) && !variable.property;
    if (isStray || project.consumed.has(variable) || isShared(at.path)) continue;
    const hasValue = ({ evaluator, targets }: Selection): boolean =>
      (!target || targets.has(target.name)) &&
      evaluator.itemsOf(owner, name).some(({ trail }) => trail?.binding.owner === owner);
    if (selections.some(hasValue))
      project.report({ kind: 'bakefile/ignored-by-toolsets', at, name, toolsets });
  }
}
