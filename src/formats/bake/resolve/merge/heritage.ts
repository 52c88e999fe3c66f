import { cached, groupBy, lazy } from '../../../../base/collections.js';
import type { Fact } from '../../../../model/facts.js';
import { canHold, type Element, roleIn, takesMany, valueOf } from '../../model/element.js';
import { describeConfig, describeElement } from '../../model/names.js';
import type { Config } from '../../model/project.js';
import type { LossFact } from '../../model/records.js';
import { STEP_KINDS } from '../../tables/schema.js';
import type { Merged, MergeLoss, Merger } from './merger.js';

/** An element that a config could not take from its parent. */
interface Stranded {
  readonly loss: MergeLoss;
  readonly element: Element;
  readonly parent: Config;
}

interface Account {
  readonly facts: readonly Fact[];
  /** What was dropped at or above the config, and no descendant of that place could hold yet. */
  readonly pending: readonly Stranded[];
}

/** Works out what `extends` does to configs, which is the same in every build. */
export class Heritage {
  constructor(private readonly merger: Merger) {}

  /** About the config and its ancestors. */
  readonly factsOf = cached((config: Config): readonly Fact[] => {
    const { links, facts, isBroken } = this.merger.lineage(config);
    if (isBroken) return facts;
    const heirs = new Set(links.map(({ child }) => child));
    return [...facts, ...[...heirs].flatMap((heir) => this.#accountOf(heir).facts)];
  });

  readonly #accountOf: (config: Config) => Account = cached((child) => {
    const spend = this.merger.budgetOf(child.project.path);
    const derived = this.merger.derived(child);
    const facts: Fact[] = [];
    const dropped: Stranded[] = [];
    let inherited: Stranded[] = [];
    for (let state: Merged | undefined = derived; state?.parent; state = state.previous) {
      const parent = state.parent.config;
      facts.push(...state.facts);
      const { pending } = this.#accountOf(parent);
      if (pending.length > 0) spend('copy', inherited.length + pending.length);
      inherited = inherited.concat(pending);
      for (const loss of state.losses.filter(({ why }) => why.code === 'bake/not-held')) {
        const stranded = { loss, element: loss.why.element, parent };
        if (STEP_KINDS.includes(stranded.element.kind)) facts.push(stepNeverRuns(stranded, child));
        else dropped.push(stranded);
      }
    }
    if (dropped.length > 0) {
      const reasons = dropped.map(({ loss }) => loss.why);
      facts.push({ kind: 'bake/narrowed', at: child.element.at, config: child, dropped: reasons });
    }
    const isMissed = missedBy(derived.element);
    const missed = inherited.filter(({ element }) => isMissed(element));
    spend('inspection', missed.length);
    for (const lost of groupBy(missed, ({ element }) => element.kind).values()) {
      if (!derived.isFlawed) facts.push(lostOnTheWay(lost, child));
    }
    const stillLost = inherited.filter(({ element }) => !canHold(child.element, element));
    return { facts, pending: [...stillLost, ...dropped] };
  });
}

/** Whether the config could hold the element, and has nothing in its place. */
function missedBy(config: Element): (element: Element) => boolean {
  const slotOf = (one: Element): string =>
    takesMany(config, one) ? `${roleIn(config, one)} ${valueOf(one)}` : roleIn(config, one);
  const filled = lazy(() => new Set(config.children.map(slotOf)));
  return (element) => canHold(config, element) && !filled().has(slotOf(element));
}

function stepNeverRuns(stranded: Stranded, heir: Config): Fact {
  const { element: step, parent } = stranded;
  return { ...handedTo(heir, stranded), reason: { code: 'bake/step-never-runs', step, parent } };
}

function lostOnTheWay(alike: readonly [Stranded, ...Stranded[]], heir: Config): Fact {
  const [first, second] = alike;
  const lost = alike.map(({ element }) => element);
  return {
    ...handedTo(heir, first, second && first.element.kind),
    reason: {
      code: 'bake/lost-on-the-way',
      lost,
      parent: first.parent,
      gap: first.loss.why.config,
      heir,
    },
  };
}

function handedTo(
  heir: Config,
  { loss, element, parent }: Stranded,
  name = describeElement(element),
): LossFact {
  const [from, to] = [describeConfig(parent), describeConfig(heir)];
  return { ...loss, handover: { element: name, from, to, at: heir.element.at } };
}
