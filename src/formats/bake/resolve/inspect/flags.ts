import { words } from '../../../../base/text.js';
import type { Fact } from '../../../../model/facts.js';
import type { Adapt } from '../../model/adapt.js';
import { childrenOf, type Element, isInside, valueOf } from '../../model/element.js';
import type { Config } from '../../model/project.js';
import { FLAG_KINDS } from '../../tables/tool.js';
import { adaptedStates, type Merged, type Merger } from '../merge/merger.js';

type Origin = Config | Adapt;

/**
 * Flags that the last bare `Flags` of a block discards, where its writer did not choose that. A
 * config may mean to replace its ancestors' flags, and an adapt its target's or those of its file.
 */
export function lostFlags(state: Merged, merger: Merger, blocks: readonly Element[]): Fact[] {
  const { config } = state;
  const ancestorsOf = (heir: Config): Config[] =>
    merger.lineage(heir).links.map(({ parent }) => parent);
  const originOf = ({ at }: Element): Origin | undefined =>
    [config, ...ancestorsOf(config), ...adaptedStates(state).map(({ adapt }) => adapt)].find(
      ({ element }) => isInside(at, element),
    );
  const isChosen = (winner?: Origin, loser?: Origin): boolean => {
    if (!winner || !loser || winner === loser) return true;
    if ('block' in winner)
      return !('block' in loser) || winner.element.at.path === loser.element.at.path;
    return !('block' in loser) && ancestorsOf(winner).includes(loser);
  };

  return blocks.flatMap((block) =>
    FLAG_KINDS.flatMap((kind): Fact[] => {
      const list = childrenOf(block, kind).filter((one) => !valueOf(one, 'filter'));
      const last = list.findLastIndex((one) => valueOf(one));
      const flags = list[last];
      if (!flags || last === 0) return [];
      const before = list.slice(0, last);
      const kept = new Set(list.slice(last).flatMap(flagsOf));
      const earlier = before
        .slice(
          Math.max(
            0,
            before.findLastIndex((one) => valueOf(one)),
          ),
        )
        .find(
          (one) =>
            flagsOf(one).some((flag) => !kept.has(flag)) &&
            !isChosen(originOf(flags), originOf(one)),
        );
      return earlier ? [{ kind: 'bake/lost-flags', at: flags.at, flags, earlier, config }] : [];
    }),
  );
}

function flagsOf(flags: Element): string[] {
  return words(`${valueOf(flags)} ${valueOf(flags, 'add')}`);
}
