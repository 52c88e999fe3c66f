import { concatMap } from '../../../../base/collections.js';
import type { Span } from '../../../../base/source.js';
import { type Condition, isLeftOpen, isNull, type Item, spell } from '../../model/item.js';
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
  const conditions = concatMap(items, (item) => item.conditions).filter(({ awaits }) =>
    isLeftOpen(awaits),
  );
  if (demand.ignoresChoice) checkSwitch(selection, scope, variable, conditions);
  else checkNegations(selection, conditions);
  const target = targetOf(scope);
  if (!target) return;
  if (demand.unset && conditions.length > 0 && items.some(isNull)) {
    checkDefault(selection, target, variable, demand.unset);
  }
  if (selection.project.knowsAllNames(target)) checkGaps(selection, target, variable);
}

function checkNegations(selection: Selection, conditions: readonly Condition[]): void {
  const negations = new Set<Span>();
  for (const { awaits } of conditions)
    for (const { negation } of awaits) if (negation) negations.add(negation);
  for (const negation of negations)
    selection.reportOnce({ kind: 'bakefile/negation', at: negation, negation });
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
  const kind = 'bakefile/unset-part';
  // Without the folder that it starts from, a path is better left out.
  const isNews = (gap: Item): boolean =>
    !selection.hasReported(kind, gap.at) && !/^(?:\/|$)/.test(spell(gap));
  const possible = selection.evaluator.gapsIn(variable).filter(isNews);
  if (possible.length === 0) return;
  for (const evaluator of [selection.evaluator, ...selection.instancesOf(target)]) {
    const holds = ({ guard, isNegated }: Condition): boolean =>
      evaluator.decide(guard) === !isNegated;
    selection.project.effort.spend('look', possible.length, target.at);
    if (!possible.some((gap) => gap.conditions.every(holds) && isNews(gap))) continue;
    const isBaked = evaluator === selection.evaluator;
    for (const gap of evaluator.gapsIn(variable)) {
      if (gap.conditions.length > 0 || !isNews(gap)) continue;
      const instance = isBaked ? undefined : describe(selection, target, evaluator);
      selection.reportOnce({ kind, at: gap.at, name, item: gap.at, instance });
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
