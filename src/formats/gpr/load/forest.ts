import { getOrAdd } from '../../../base/collections.js';
import type { Fact } from '../../../model/facts.js';
import { enforce } from '../../../base/limits.js';
import { type Environment, withAggregate } from './aggregates.js';
import type { ProjectFile } from './project-file.js';
import { type LoadRequest, TreeLoader } from './tree-loader.js';
import type { Edge, ProjectTree } from './tree.js';

/** The tree of the root, and then those of an aggregate's members at any depth. */
export function loadTrees(
  request: LoadRequest,
  root: ProjectFile,
  environment: Environment,
): ProjectTree[] {
  const first = new TreeLoader(request, root, environment);
  const shared = withAggregate(request.session, environment, first.root);
  const loaders = new Map([[root.identity, first]]);
  const ways = new Map<TreeLoader, readonly Edge[]>([[first, []]]);
  const trees: ProjectTree[] = [];
  for (const [loader, wayHere] of ways) {
    const members = loader.root.kind === 'aggregate' ? loader.membersOf(loader.root) : [];
    const edges = members.map(({ file, at }) => {
      const member = getOrAdd(loaders, file.identity, () => new TreeLoader(request, file, shared));
      const edge: Edge = { from: loader.root, to: member.root, relation: 'aggregates', at };
      const way = [...wayHere, edge];
      enforce('chainLength', way.length, at);
      if (ways.has(member)) loader.facts.push(...cycleIn(way));
      else ways.set(member, way);
      return edge;
    });
    trees.push(loader.finish(shared, edges));
  }
  return trees;
}

/** `way` leads from the root aggregate through nested ones. */
function cycleIn(way: readonly Edge[]): Fact[] {
  const start = way.findIndex(({ from }) => from === way.at(-1)?.to);
  if (start < 0) return [];
  const members = way.slice(start).map(({ from, at }) => ({ name: from.name, at }));
  // Every aggregate is a root, so each of them finds this cycle, and all must report one place.
  const { at } = members.reduce((a, b) => (a.at.path < b.at.path ? a : b));
  return [{ kind: 'import-cycle', at, members, remedy: 'take one out of Project_Files' }];
}
