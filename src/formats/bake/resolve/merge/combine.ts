import { getOrAdd, groupBy, weaklyCached } from '../../../../base/collections.js';
import {
  canHold,
  type Element,
  keyOf,
  opened,
  roleIn,
  takesMany,
  valueOf,
} from '../../model/element.js';
import type { DisplacementCode } from '../../model/reasons.js';

/** An element, or one of its arguments, that a merge leaves behind. */
export interface Casualty {
  readonly code: DisplacementCode;
  readonly element: Element;
  readonly attribute?: string;
  /** The key of the element that held it; empty for the config itself. */
  readonly holderKey: string;
  readonly by?: Element;
}

/** Lays the elements of a child or an adapt (the upper) over those of a parent or target. */
export class Combination {
  readonly losses: Casualty[] = [];

  constructor(private readonly upperFirst: boolean) {}

  /** The children of `holder`, which can hold all that are given. */
  children(
    holder: Element,
    lower: readonly Element[],
    upper: readonly Element[],
    key = '',
  ): readonly Element[] {
    if (lower.length === 0 || upper.length === 0) return lower.length ? lower : upper;
    const lowerByRole = groupBy(lower, (child) => roleIn(holder, child));
    const upperByRole = groupBy(upper, (child) => roleIn(holder, child));
    const shared = [...lowerByRole].map(([role, below]) => {
      const above = upperByRole.get(role);
      upperByRole.delete(role);
      if (!above) return below;
      if (role === 'compiler') return this.#compilers(below, above, key);
      if (!takesMany(holder, below[0])) return this.#single(below[0], above[0], key);
      return this.upperFirst ? [...above, ...below] : [...below, ...above];
    });
    // On long lists, concat is many times faster than flat.
    return new Array<Element>().concat(...shared, ...upperByRole.values());
  }

  #single(lower: Element, upper: Element, holderKey: string): Element {
    if (lower.kind !== upper.kind) {
      this.losses.push({ code: 'bake/other-step', element: upper, holderKey, by: lower });
      return lower;
    }
    const [below, above] = [opened(lower), opened(upper)];
    for (const attribute of below.arguments.keys()) {
      if (above.arguments.has(attribute) && !agreeOn(attribute, below, above)) {
        this.losses.push({
          code: 'bake/overridden',
          element: below,
          attribute,
          holderKey,
          by: above,
        });
      }
    }
    return {
      ...above,
      arguments: new Map([...below.arguments, ...above.arguments]),
      children: this.children(above, below.children, above.children, keyOf(above, holderKey)),
    };
  }

  /** Only the first upper block of a language merges. */
  #compilers(lower: readonly Element[], upper: readonly Element[], holderKey: string): Element[] {
    const merged = new Map<Element, Element>();
    const order = new Set<Element>();
    const upperByLanguage = groupBy(upper, (block) => valueOf(block));
    const lowerLanguages = [...new Set(lower.map((block) => valueOf(block)))];
    for (const below of lower) {
      const above = upperByLanguage.get(valueOf(below))?.[0];
      if (above) merged.set(above, this.#single(below, merged.get(above) ?? above, holderKey));
      order.add(above ?? below);
    }
    for (const above of upper.filter((block) => !merged.has(block))) {
      if (lowerLanguages.some((language) => language !== valueOf(above))) order.add(above);
      else this.losses.push({ code: 'bake/second-block', element: above, holderKey });
    }
    return [...order].map((block) => merged.get(block) ?? block);
  }
}

function agreeOn(attribute: string, a: Element, b: Element): boolean {
  return textOfArgument(a, attribute) === textOfArgument(b, attribute);
}

/** Equal for arguments that agree. */
export function textOfArgument(element: Element, attribute: string): string {
  const values = element.arguments.get(attribute)?.values ?? [];
  return values.length > 1 ? values.join('\0') : (values[0] ?? valueOf(element, attribute));
}

/** Whether `element` has every argument that `pattern` sets. */
export function fits(pattern: Element, element: Element): boolean {
  for (const name of pattern.arguments.keys()) if (!agreeOn(name, pattern, element)) return false;
  return true;
}

/** Sorts elements into those that `holder` has a role for, and the losses. */
export function offer(holder: Element, elements: readonly Element[]): Offer {
  return getOrAdd(offersOf(elements), holder.kind, () => {
    const losses = elements
      .filter((element) => !canHold(holder, element))
      .map((element): Casualty => ({ code: 'bake/not-held', element, holderKey: '' }));
    return {
      held: losses.length ? elements.filter((one) => canHold(holder, one)) : elements,
      losses,
    };
  });
}

interface Offer {
  readonly held: readonly Element[];
  readonly losses: readonly Casualty[];
}

/** By the kind of the holder. */
const offersOf = weaklyCached<readonly Element[], Map<string, Offer>>(() => new Map());

export function replace(
  target: Element,
  elements: readonly Element[],
): { children: Element[]; losses: Casualty[] } {
  const slotOf = (child: Element): string =>
    takesMany(target, child) ? child.kind : roleIn(target, child);
  const replacements = groupBy(elements, slotOf);
  const kept: Element[] = [];
  const losses: Casualty[] = [];
  for (const element of target.children) {
    const by = replacements.get(slotOf(element))?.[0];
    if (by) losses.push({ code: 'bake/replaced', element, holderKey: '', by });
    else kept.push(element);
  }
  return { children: [...kept, ...elements], losses };
}
