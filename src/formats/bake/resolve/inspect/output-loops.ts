import type { Fact } from '../../../../model/facts.js';
import type { Span } from '../../../../base/source.js';
import { fromFirstLine } from '../../model/cycle.js';
import { type Config, fullName } from '../../load/files.js';
import { CLAUSES } from '../../wording/clauses.js';

/** A `$(OutputDir, project, config)` in the `outputDir` of another config. */
export interface OutputLink {
  readonly from: Config;
  readonly to: Config;
  readonly at: Span;
}

/** Follows only the first link of each config, since a folder starts with one other at most. */
export function outputLoops(links: readonly OutputLink[]): Fact[] {
  const unvisited = new Map(links.toReversed().map((link) => [link.from, link]));
  const facts: Fact[] = [];
  for (const first of unvisited.values()) {
    const route: OutputLink[] = [];
    for (let link: OutputLink | undefined = first; link; link = unvisited.get(link.to)) {
      unvisited.delete(link.from);
      route.push(link);
    }
    const start = route.findIndex(({ from }) => from === route.at(-1)?.to);
    if (start < 0) continue;
    const loop = route
      .slice(start)
      .map(({ from, at }) => ({ name: `outputDir of ${fullName(from)}`, at }));
    facts.push({ kind: 'variable-cycle', ...fromFirstLine(loop), ...CLAUSES.endlessSubstitution });
  }
  return facts;
}
