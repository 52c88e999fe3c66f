import { cached, concatMap } from '../../../../base/collections.js';
import type { Reference } from '../../../../syntax/tree.js';
import { referencesIn } from '../../../../syntax/walk.js';
import { contributing, guardsOf } from '../../model/bindings.js';
import type { Binding, Bound, Variable } from '../../model/scope.js';
import { nameOfReference } from '../../syntax/access.js';

export interface Read {
  readonly reference: Reference;
  readonly variable?: Variable;
}

/** What the parts of a value read, in the order written. */
export interface Reading {
  readonly parts: number;
  readonly reads: readonly Read[];
}

export function readsOf({ expression, scope }: Bound): Read[] {
  return referencesIn(expression).map((reference) => ({
    reference,
    variable: scope.lookup(nameOfReference(reference).text),
  }));
}

/** A value as far as one binding. */
interface Stage {
  readonly parts: number;
  /** Those of the last binding that has any. */
  readonly reads?: Link;
}

interface Link {
  readonly own: readonly Read[];
  readonly earlier: Link | undefined;
}

/** Reads final values, conditions included. Many may append to one, which is gone through once. */
export class ValueReader {
  readonly #stages = new Map<Binding, Stage>();
  readonly #readsOf = cached(readsOf);

  read({ last }: Variable): Reading {
    const { parts, reads } = this.#stageAfter(last);
    const lists: (readonly Read[])[] = [];
    for (let link = reads; link; link = link.earlier) lists.push(link.own);
    return { parts, reads: concatMap(lists.reverse(), (own) => own) };
  }

  #stageAfter(last: Binding): Stage {
    let stage: Stage = { parts: 0 };
    const unread: Binding[] = [];
    for (const binding of contributing(last)) {
      const known = this.#stages.get(binding);
      if (known) {
        stage = known;
        break;
      }
      unread.push(binding);
    }
    for (const binding of unread.reverse()) {
      const parts = [...guardsOf(binding.guard), binding];
      const own = concatMap(parts, this.#readsOf);
      const reads = own.length > 0 ? { own, earlier: stage.reads } : stage.reads;
      stage = { parts: stage.parts + parts.length, reads };
      this.#stages.set(binding, stage);
    }
    return stage;
  }
}
