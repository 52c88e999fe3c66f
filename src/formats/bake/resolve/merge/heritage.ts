import { cached, groupBy } from '../../../../base/collections.js';
import type { Fact } from '../../../../model/facts.js';
import { canHold, type Element, roleIn, takesMany, valueOf } from '../../model/element.js';
import type { Config } from '../../load/files.js';
import { STEP_KINDS } from '../../tables/schema.js';
import { lostOnTheWay, stepNeverRuns } from '../../wording/losses.js';
import type { Merged, Merger } from './merger.js';

/** An element that a config could not take from its parent. */
export interface Stranded {
  readonly element: Element;
  readonly parent: Config;
  readonly child: Config;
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
    const derived = this.merger.derived(child);
    const facts: Fact[] = [];
    const dropped: Stranded[] = [];
    let inherited: Stranded[] = [];
    for (let state: Merged | undefined = derived; state?.parent; state = state.previous) {
      const parent = state.parent.config;
      facts.push(...state.facts);
      inherited = inherited.concat(this.#accountOf(parent).pending);
      for (const { why, element } of state.losses) {
        if (why !== 'not-held') continue;
        if (STEP_KINDS.includes(element.kind))
          facts.push(stepNeverRuns({ element, parent, child }));
        else dropped.push({ element, parent, child });
      }
    }
    if (dropped.length > 0) {
      facts.push({ kind: 'bake/narrowed', at: child.element.at, config: child, dropped });
    }
    const missed = inherited.filter(({ element }) => isMissedBy(derived.element, element));
    for (const lost of groupBy(missed, ({ element }) => element.kind).values()) {
      if (!derived.isFlawed) facts.push(lostOnTheWay(lost, child));
    }
    const stillLost = inherited.filter(({ element }) => !canHold(child.element, element));
    return { facts, pending: [...stillLost, ...dropped] };
  });
}

/** Whether the config could hold the element, and has nothing in its place. */
function isMissedBy(config: Element, element: Element): boolean {
  const restates = (own: Element): boolean =>
    roleIn(config, own) === roleIn(config, element) &&
    (!takesMany(config, own) || valueOf(own) === valueOf(element));
  return canHold(config, element) && !config.children.some(restates);
}
