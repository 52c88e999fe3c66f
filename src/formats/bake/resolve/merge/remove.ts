import { groupBy } from '../../../../base/collections.js';
import { type Element, keyOf, takesMany } from '../../model/element.js';
import type { Overreach } from '../../model/facts.js';
import { type Casualty, fits } from './combine.js';

/** Applies the elements of a `remove` adapt, and remembers what each of them met. */
export class Removal {
  readonly losses: Casualty[] = [];
  readonly overreaches: Overreach[] = [];
  /** The elements of the adapt that deleted something, or were descended into. */
  readonly matched = new Set<Element>();

  /** The children that `holder` is left with. */
  from(holder: Element, patterns: readonly Element[], key = ''): Element[] {
    const patternsByKind = groupBy(patterns, ({ kind }) => kind);
    return holder.children.flatMap((child) => {
      let rest: Element | undefined = child;
      for (const pattern of patternsByKind.get(child.kind) ?? []) {
        rest &&= this.#apply(pattern, rest, takesMany(holder, child), key);
      }
      return rest ?? [];
    });
  }

  #apply(pattern: Element, element: Element, isInList: boolean, key: string): Element | undefined {
    const isDescribed = fits(pattern, element);
    if (pattern.children.length === 0) {
      if (!isDescribed) return element;
      this.matched.add(pattern);
      this.losses.push({ code: 'bake/removed', element, holderKey: key, by: pattern });
      return undefined;
    }
    // bake descends into every item of a list without looking at its arguments.
    if (!isDescribed && !isInList) return element;
    this.matched.add(pattern);
    const lossesBefore = this.losses.length;
    const children = this.from(element, pattern.children, keyOf(element, key));
    if (this.losses.length === lossesBefore) return element;
    if (!isDescribed) this.overreaches.push({ pattern, victim: element });
    return { ...element, children };
  }
}
