import { cached, getOrAdd } from '../../../../base/collections.js';
import { enforce } from '../../../../base/limits.js';
import type { Fact } from '../../../../model/facts.js';
import type { LossReason } from '../../../../model/reasons.js';
import type { Step } from '../../../../model/units.js';
import type { Adapt } from '../../model/adapt.js';
import { arriving, canHold, type Element, valueOf } from '../../model/element.js';
import type { Overreach } from '../../model/facts.js';
import { adaptStep } from '../../model/names.js';
import type { Config } from '../../model/project.js';
import type { Displacement, DisplacementCode } from '../../model/reasons.js';
import { type LossFact, lossOf } from '../../model/records.js';
import { budgets, type Spend } from '../../model/work.js';
import { type Casualty, Combination, offer, replace } from './combine.js';
import { traceLineage } from './lineage.js';
import { Removal } from './remove.js';

export interface MergeLoss extends LossFact {
  readonly why: Extract<LossReason, { code: DisplacementCode }>;
}

/** A config at one point of its merging. Builds that merge it alike share the object. */
export interface Merged {
  readonly config: Config;
  readonly element: Element;
  /** Whether a parent or a statement is missing from it because bake refuses that. */
  readonly isFlawed: boolean;
  /** The last merge: what it started from, what was merged in, and what came of it. */
  readonly previous?: Merged;
  readonly parent?: Merged;
  readonly adapt?: Adapt;
  readonly losses: readonly MergeLoss[];
  /** What the rules are to judge. */
  readonly facts: readonly Fact[];
}

/** The configs of one build as they stand. bake merges them in place. */
export type States = Map<Config, Merged>;

/** Makes each distinct merge once, however many builds need it. */
export class Merger {
  /** Counts the work on what a file holds, over all builds. */
  readonly budgetOf = budgets();
  readonly lineage = cached((config: Config) =>
    traceLineage(config, this.budgetOf(config.project.path)),
  );
  readonly #results = new Map<Merged, Map<object, Merged>>();

  /**
   * bake merges a config's parents anew whenever it meets the config. That only repeats elements,
   * so it matters to `explain` and to no finding, and is done only if `repeats` is set.
   */
  constructor(readonly repeats: boolean) {}

  readonly #written = cached((config: Config): Merged => {
    return { config, element: config.element, isFlawed: config.isFlawed, losses: [], facts: [] };
  });

  /** The config with its parents and no adapt. */
  readonly derived = cached((config: Config) => this.derive(config, new Map()));

  derive(config: Config, states: States): Merged {
    const { links, isBroken } = this.lineage(config);
    const current = (one: Config): Merged => states.get(one) ?? this.#written(one);
    const due = this.repeats ? links : links.filter(({ child }) => !states.has(child));
    for (const { child, parent } of due) {
      states.set(child, this.#inherit(current(child), current(parent)));
    }
    return isBroken ? this.#flawed(current(config)) : current(config);
  }

  /** `elements` are those that the adapt still has: a `replace` gives its own away. */
  adapt(target: Merged, adapt: Adapt, elements = this.elementsOf(adapt)): Merged {
    return this.#once(target, elements, () => {
      const spend = this.budgetOf(target.config.project.path);
      const {
        children,
        losses,
        overreaches = [],
      } = applyAdapt(target.element, adapt, elements, spend);
      const element = { ...withMergeInc(target.element, adapt), children };
      const { config, isFlawed } = target;
      return {
        config,
        element,
        isFlawed,
        previous: target,
        adapt,
        ...record(losses, { config, adapt }, overreaches),
      };
    });
  }

  readonly elementsOf = cached((adapt: Adapt): readonly Element[] =>
    adapt.type === 'remove' ? [...adapt.element.children] : passOn(adapt.element, adaptStep(adapt)),
  );

  /** What is left of the elements of a `replace` once `target` has taken those it can hold. */
  leftOver(elements: readonly Element[], target: Element): readonly Element[] {
    const remaining = getOrAdd(this.#leftOvers, elements, () => new Map());
    return getOrAdd(remaining, target.kind, () => elements.filter((one) => !canHold(target, one)));
  }

  readonly #leftOvers = new Map<readonly Element[], Map<string, readonly Element[]>>();

  readonly #flawed = cached((state: Merged): Merged => ({ ...state, isFlawed: true }));

  readonly #heritage = cached(({ config, element }: Merged) =>
    passOn(element, { how: 'inherited from', name: config.name, at: element.at }),
  );

  #inherit(child: Merged, parent: Merged): Merged {
    return this.#once(child, parent, () => {
      const { held, losses } = offer(child.element, this.#heritage(parent));
      const combination = new Combination(false);
      const children = combination.children(child.element, held, child.element.children);
      return {
        config: child.config,
        element: { ...child.element, children },
        isFlawed: child.isFlawed || parent.isFlawed,
        previous: child,
        parent,
        ...record([...losses, ...combination.losses], {
          config: child.config,
          parent: parent.config,
        }),
      };
    });
  }

  readonly #sizeOf = cached(sizeOf);

  #once(state: Merged, other: object, merge: () => Merged): Merged {
    const results = getOrAdd(this.#results, state, () => new Map());
    return getOrAdd(results, other, () => {
      const spend = this.budgetOf(state.config.project.path);
      spend('merge');
      const result = merge();
      const size = this.#sizeOf(result.element.children);
      enforce('valueSize', size, result.element.at);
      spend('copy', size);
      spend('loss', result.losses.length);
      return result;
    });
  }
}

type AdaptedState = Merged & Required<Pick<Merged, 'adapt' | 'previous'>>;

/** The state after each adapt, in the order applied. */
export function adaptedStates(last: Merged): AdaptedState[] {
  const states: AdaptedState[] = [];
  for (let state = last; isAdapted(state); state = state.previous) states.push(state);
  return states.reverse();
}

function isAdapted(state: Merged): state is AdaptedState {
  return state.adapt !== undefined;
}

/** Of the element that has these children. */
function sizeOf(children: readonly Element[]): number {
  let size = 1;
  for (const child of children) size += sizeOf(child.children);
  return size;
}

function passOn({ children }: Element, step: Step): Element[] {
  return children.map((child) => arriving(child, [step]));
}

function applyAdapt(
  target: Element,
  { type }: Adapt,
  elements: readonly Element[],
  spend: Spend,
): { children: readonly Element[]; losses: Casualty[]; overreaches?: Overreach[] } {
  const { held, losses } = offer(target, elements);
  if (type === 'remove') {
    const removal = new Removal(spend);
    const children = removal.from(target, held);
    return { children, losses: removal.losses, overreaches: removal.overreaches };
  }
  if (type === 'replace') {
    const replaced = replace(target, held);
    return { children: replaced.children, losses: [...losses, ...replaced.losses] };
  }
  const combination = new Combination(type === 'push_front');
  const children = combination.children(target, target.children, held);

  return { children, losses: [...losses, ...combination.losses] };
}

function record(
  casualties: readonly Casualty[],
  merge: Omit<Displacement, 'element'>,
  overreaches: readonly Overreach[] = [],
): Pick<Merged, 'losses' | 'facts'> {
  const losses = casualties.map(({ code, element, attribute, holderKey, by }): MergeLoss => {
    const why = { code, element, by, ...merge };
    const displacer = by?.arguments.get(attribute ?? '') ?? by ?? merge.config.element;
    return { ...lossOf(element, why, holderKey, attribute), why, by: displacer.at };
  });
  const facts = overreaches.map((one): Fact => ({
    kind: 'bake/overreach',
    at: one.pattern.at,
    ...one,
  }));
  return {
    losses,
    facts: [...facts, ...losses.filter(({ why }) => why.code === 'bake/other-step')],
  };
}

function withMergeInc(target: Element, adapt: Adapt): Element {
  const given = adapt.element.arguments.get('mergeInc');
  const [value, current] = [valueOf(adapt.element, 'mergeInc'), valueOf(target, 'mergeInc')];
  if (!given || !value) return target;
  const changed = new Map(target.arguments);
  if (adapt.type === 'remove') {
    if (value === current) changed.delete('mergeInc');
  } else if (current !== 'no') {
    changed.set('mergeInc', arriving(given, [adaptStep(adapt)]));
  }
  return { ...target, arguments: changed };
}
