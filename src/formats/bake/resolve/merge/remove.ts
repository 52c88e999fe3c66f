import { groupBy, lazy, weaklyCached } from '../../../../base/collections.js';
import type { Span } from '../../../../base/source.js';
import { type Element, keyOf, takesMany } from '../../model/element.js';
import type { Overreach } from '../../model/facts.js';
import type { Spend } from '../../model/work.js';
import { type Casualty, fits, textOfArgument } from './combine.js';

/** Applies the elements of a `remove` adapt, and remembers what each of them met. */
export class Removal {
  readonly losses: Casualty[] = [];
  readonly overreaches: Overreach[] = [];
  /** The elements of the adapt that deleted something, or were descended into. */
  readonly matched = new Set<Element>();

  constructor(private readonly spend: Spend) {}

  /** The children that `holder` is left with: the very same list, if it loses nothing. */
  from(holder: Element, patterns: readonly Element[]): readonly Element[] {
    const { at, children } = holder;
    const last = lastSpared.get(at);
    const isAgain = last?.children === children;
    if (isAgain && patterns.every((one) => isForOneName(one) && !last.names().has(nameOf(one))))
      return children;
    const kept = this.#sift(holder, patterns, '');
    if (kept === children && !isAgain)
      lastSpared.set(at, { children, names: lazy(() => new Set(children.map(nameOf))) });
    return kept;
  }

  #sift(holder: Element, patterns: readonly Element[], key: string): readonly Element[] {
    const concerning = indexOf(patterns);
    const { children } = holder;
    let kept: Element[] | undefined;
    children.forEach((child, index) => {
      const candidates = concerning(child);
      if (candidates.length > 0) this.spend('comparison', candidates.length);
      let rest: Element | undefined = child;
      for (const pattern of candidates) {
        rest &&= this.#apply(pattern, rest, takesMany(holder, child), key);
      }
      if (rest !== child) kept ??= children.slice(0, index);
      if (rest) kept?.push(rest);
    });
    return kept ?? children;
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
    if (element.children.length === 0) return element;
    this.spend('descent');
    this.spend('sift', element.children.length);
    const children = this.#sift(element, pattern.children, keyOf(element, key));
    if (children === element.children) return element;
    if (!isDescribed) this.overreaches.push({ pattern, victim: element });
    return { ...element, children };
  }
}

/** By config, the last children that a removal left alone. The next may well meet them again. */
const lastSpared = new WeakMap<
  Span,
  { readonly children: readonly Element[]; readonly names: () => ReadonlySet<string> }
>();

const NONE: readonly Element[] = [];

/** Gives the patterns that may act on an element, in their order. Most can on one name only. */
const indexOf = weaklyCached((patterns: readonly Element[]) => {
  const byKind = new Map(
    [...groupBy(patterns, ({ kind }) => kind)].map(([kind, all]) => [
      kind,
      { all, byName: all.every(isForOneName) ? groupBy(all, nameOf) : undefined },
    ]),
  );
  return (element: Element): readonly Element[] => {
    const ofKind = byKind.get(element.kind);
    return (ofKind?.byName ? ofKind.byName.get(nameOf(element)) : ofKind?.all) ?? NONE;
  };
});

function isForOneName(pattern: Element): boolean {
  return pattern.children.length === 0 && pattern.arguments.has(pattern.type.bare ?? '');
}

function nameOf(element: Element): string {
  return textOfArgument(element, element.type.bare ?? '');
}
