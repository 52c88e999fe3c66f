import { textOf } from '../../../../base/source.js';
import type { Reference } from '../../../../syntax/tree.js';
import { type Item, itemOf, type Truth, UNKNOWN } from '../../model/item.js';
import type { Bound, Scope } from '../../model/scope.js';
import { Expander } from './expander.js';

/** Yields the items of every branch, as Bakefile sees them while it checks types. */
export class Survey extends Expander {
  protected override readonly mostExceptions: number = 0;

  override decide(): Truth {
    return [UNKNOWN];
  }

  protected override operate(): Truth {
    return [UNKNOWN];
  }
}

/**
 * Expands a file list at the moment it runs. Lists and conditional values are copied; a reference to
 * one plain word or path stays live, so that a target can still override what its template set.
 */
export class Snapshot extends Survey {
  protected override readonly mostExceptions = Infinity;
  readonly copied: { readonly reference: Reference; readonly scope: Scope }[] = [];

  protected override reference(reference: Reference, scope: Scope): readonly Item[] {
    const items = super.reference(reference, scope);
    if (!isPlain(items)) {
      this.copied.push({ reference, scope });
      return items;
    }
    const live: Bound = { expression: reference, scope };
    return [
      itemOf({ kind: 'live', text: textOf(reference.span), reference: live }, reference.span),
    ];
  }
}

function isPlain([item, ...others]: readonly Item[]): boolean {
  if (!item || others.length > 0 || item.isInList || item.conditions.length > 0) return false;
  return item.parts.every(({ kind }) => kind !== 'open' && kind !== 'list');
}
