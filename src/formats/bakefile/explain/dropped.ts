import type { Dropped } from '../../../model/units.js';
import { textOf } from '../../../base/source.js';
import type { SourceFile, Target } from '../model/scope.js';
import { type Binding, type Guard, guardsOf } from '../model/variable.js';
import { itemsWritten } from '../syntax/access.js';
import type { Evaluator } from '../values/evaluator.js';
import { conditionText } from './steps.js';

type Reason = Pick<Dropped, 'reason' | 'by'>;

export function droppedTarget(evaluator: Evaluator, { name, at, guard }: Target): Dropped {
  const why = unmet(evaluator, guard) ?? { reason: 'its module is not generated for this toolset' };
  return { key: name, values: [], at, ...why };
}

export function droppedFile(evaluator: Evaluator, file: SourceFile, values: string[]): Dropped {
  const reasons = file.listed.conditions.map(({ guard, isNegated }): Reason | undefined => {
    if (!isNegated) return unmet(evaluator, guard);
    const reason = `replaced under the condition ${conditionText(guard)}`;
    return evaluator.decide(guard) === true ? { reason, by: guard.expression.span } : undefined;
  });
  const why = unmet(evaluator, file.guard) ?? reasons.find((reason) => reason !== undefined);
  return { key: file.list, values, at: file.at, reason: 'its condition is false', ...why };
}

/** The assignments that a false condition, a later `=` or an earlier copy keeps from a value. */
export function droppedBindings(evaluator: Evaluator, key: string, last: Binding): Dropped[] {
  const losses: Dropped[] = [];
  const lose = ({ expression }: Binding, why: Reason): void => {
    const values = itemsWritten(expression).map(({ span }) => textOf(span));
    losses.push({ key, values, at: expression.span, ...why });
  };
  let replaced: Reason | undefined;
  for (let binding: Binding | undefined = last; binding; binding = binding.previous) {
    const { guard, appends, owner, name } = binding;
    const why = unmet(evaluator, guard) ?? replaced;
    if (why) lose(binding, why);
    else if (!appends && (!guard || evaluator.decide(guard) === true)) {
      replaced = { reason: 'replaced by a later =', by: name.span };
    }
    for (const late of missedBy(binding)) {
      const reason = `assigned after ${owner.kind} ${owner.name} had taken over the value`;
      lose(late, { reason, by: name.span });
    }
  }
  return losses.reverse();
}

/** What an outer scope assigned after this binding had copied its variable, last first. */
function* missedBy({ previous, owner, name }: Binding): Generator<Binding> {
  if (!previous || previous.owner === owner) return;
  let late = previous.owner.variables.get(name.text)?.last;
  for (; late && late !== previous; late = late.previous) yield late;
}

function unmet(evaluator: Evaluator, innermost: Guard | undefined): Reason | undefined {
  const guard = guardsOf(innermost).find((candidate) => evaluator.decide(candidate) === false);
  if (!guard) return undefined;
  const reason = guard.configuration
    ? `only for configuration ${guard.configuration.text}`
    : `the condition ${conditionText(guard)} is false`;
  return { reason, by: guard.expression.span };
}
