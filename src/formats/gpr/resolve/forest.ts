import { getOrAdd } from '../../../base/collections.js';
import { enforce } from '../../../base/limits.js';
import type { Graph } from '../../../model/edges.js';
import { type Environment, withAggregate } from '../load/aggregates.js';
import type { ProjectFile } from '../model/project-file.js';
import type { Edge, ProjectTree } from '../model/tree.js';
import { type LoadRequest, TreeLoader } from './tree-loader.js';

/** The tree of the root, and then those of an aggregate's members at any depth. */
export function loadTrees(
  request: LoadRequest,
  root: ProjectFile,
  environment: Environment,
): [ProjectTree, ...ProjectTree[]] {
  const first = new TreeLoader(request, root, environment);
  const shared = withAggregate(request.session, environment, first.root);
  if (first.root.kind !== 'aggregate') return [first.finish(shared, [])];

  const loaders = new Map([[root.identity, first]]);
  const depths = new Map<TreeLoader, number>();
  const treeOf = (loader: TreeLoader, depth: number): ProjectTree => {
    const members = loader.root.kind === 'aggregate' ? loader.membersOf(loader.root) : [];
    const edges = members.map(({ file, at }): Edge => {
      const member = getOrAdd(loaders, file.identity, () => new TreeLoader(request, file, shared));
      enforce('chainLength', depth + 1, at);
      if (member !== first && !depths.has(member)) depths.set(member, depth + 1);
      return { from: loader.root, to: member.root, relation: 'aggregates', at };
    });
    return loader.finish(shared, edges);
  };
  const trees: [ProjectTree, ...ProjectTree[]] = [treeOf(first, 0)];
  for (const [loader, depth] of depths) trees.push(treeOf(loader, depth));
  first.facts.push({ kind: 'graph', at: root.name.span, graph: graphOfMembers(trees) });
  return trees;
}

/** Every aggregate is a root, so each of them finds a cycle, and all must report one place. */
function graphOfMembers(trees: readonly ProjectTree[]): Graph {
  return {
    edges: trees.flatMap(({ members }) =>
      members.map((edge) => ({ ...edge, relation: 'imports' })),
    ),
    blames: 'first-line',
    verdictOn: () => ({ reason: 'gpr/member-cycle' }),
  };
}
