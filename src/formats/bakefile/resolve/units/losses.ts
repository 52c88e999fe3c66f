import type { Span } from '../../../../base/source.js';
import type { Loss } from '../../../../model/losses.js';
import { guardsOf, lossOf, missedBy, replaced } from '../../model/bindings.js';
import type { Binding, Guard } from '../../model/scope.js';
import type { SourceFile, Target } from '../../model/targets.js';
import type { Evaluator } from '../values/evaluator.js';

type Cause = Pick<Loss, 'why'> & { readonly by?: Span };

export function lostTarget(evaluator: Evaluator, { name, at, guard }: Target): Loss {
  return { key: name, values: [], at, why: 'bakefile/module-dropped', ...unmet(evaluator, guard) };
}

export function lostFile(evaluator: Evaluator, file: SourceFile, values: string[]): Loss {
  const causes = file.listed.conditions.map(({ guard, isNegated }): Cause | undefined => {
    if (!isNegated) return unmet(evaluator, guard);
    if (evaluator.decide(guard) !== true) return undefined;
    return { why: { code: 'bakefile/replaced-under', guard }, by: guard.expression.span };
  });
  const cause = unmet(evaluator, file.guard) ?? causes.find((found) => found !== undefined);
  return { key: file.list, values, at: file.at, why: 'bakefile/file-dropped', ...cause };
}

/** The assignments that a false condition, a later `=` or an earlier copy keeps from a value. */
export function lostBindings(evaluator: Evaluator, last: Binding): Loss[] {
  const losses: Loss[] = [];
  let replacing: Binding | undefined;
  for (let binding: Binding | undefined = last; binding; binding = binding.previous) {
    const { guard, appends } = binding;
    const cause = unmet(evaluator, guard);
    if (cause) losses.push(lossOf(binding, cause.why, cause.by));
    else if (replacing) losses.push(replaced(binding, replacing));
    else if (!appends && (!guard || evaluator.decide(guard) === true)) replacing = binding;
    for (const loss of tooLateFor(binding)) losses.push(loss);
  }
  return losses.reverse();
}

/** What an outer scope assigned after this binding had copied its variable, last first. */
function* tooLateFor({ previous, owner, name }: Binding): Generator<Loss> {
  if (!previous || previous.owner === owner) return;
  const copy = { of: previous, by: owner, at: name.span };
  let late = previous.owner.variables.get(name.text)?.last;
  for (; late && late !== previous; late = late.previous) yield missedBy(late, copy);
}

function unmet(evaluator: Evaluator, innermost: Guard | undefined): Cause | undefined {
  const guard = guardsOf(innermost).find((candidate) => evaluator.decide(candidate) === false);
  return guard && { why: { code: 'bakefile/unmet', guard }, by: guard.expression.span };
}
