import { type Span, textOf } from '../../../base/source.js';
import type { Loss } from '../../../model/losses.js';
import type { LossReason } from '../../../model/reasons.js';
import type { Expression } from '../../../syntax/tree.js';
import { itemsWritten } from '../syntax/access.js';
import type { Binding, Copy, Guard, Variable } from './scope.js';

/** The bindings that can contribute to a value, last first. */
export function* contributing(last: Binding): Generator<Binding> {
  for (let binding: Binding | undefined = last; binding; binding = binding.previous) {
    yield binding;
    if (!binding.appends && !binding.guard) return;
  }
}

/** Whether the value is words that are written out, and so the same under all circumstances. */
export function isLiteral({ last: { appends, guard, expression } }: Variable): boolean {
  return !appends && !guard && itemsWritten(expression).every(isWord);
}

function isWord(item: Expression): boolean {
  return item.kind === 'text' && item.token !== 'setting' && item.token !== 'anchor';
}

/** The assignments to this very variable, overwritten ones too, in the order in which they ran. */
export function ownBindings({ last, owner }: Variable): Binding[] {
  const bindings: Binding[] = [];
  let binding: Binding | undefined = last;
  for (; binding?.owner === owner; binding = binding.previous) bindings.push(binding);
  return bindings.reverse();
}

export function replaced(earlier: Binding, later: Binding): Loss {
  return lossOf(earlier, { code: 'bakefile/replaced', earlier, later }, later.name.span);
}

export function missedBy(late: Binding, copy: Copy): Loss {
  return lossOf(late, { code: 'bakefile/copied-before', late, copy }, copy.at);
}

export function lossOf({ name, expression }: Binding, why: LossReason, by?: Span): Loss {
  const values = itemsWritten(expression).map(({ span }) => textOf(span));
  return { key: name.text, values, at: expression.span, why, by };
}

/** The guard and those around it, outermost first. */
export function guardsOf(innermost: Guard | undefined): Guard[] {
  const guards: Guard[] = [];
  for (let guard = innermost; guard; guard = guard.outer) guards.unshift(guard);
  return guards;
}
