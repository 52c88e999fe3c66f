import { cached, groupBy, lazy } from '../../src/base/collections.js';
import type { Edge, Project, ProjectTree } from '../../src/formats/gpr/index.js';

/** For two projects, the ways to each from the lowest project that reaches both. */
export function forksIn(tree: ProjectTree): (one: Project, other: Project) => [Edge[], Edge[]] {
  const incoming = lazy(() => groupBy(tree.edges, ({ to }) => to));
  const routesTo = cached((goal: Project) => findRoutes(goal, incoming()));
  return (one, other) => {
    const [toOne, toOther] = [routesTo(one), routesTo(other)];
    const fork =
      tree.projects.find((project) => toOne.has(project) && toOther.has(project)) ?? tree.root;
    return [follow(toOne, fork), follow(toOther, fork)];
  };
}

/** For each project that leads to a goal, its first edge on the way. The goal itself has none. */
type Routes = ReadonlyMap<Project, Edge | undefined>;

function findRoutes(goal: Project, incoming: ReadonlyMap<Project, readonly Edge[]>): Routes {
  const routes = new Map<Project, Edge | undefined>([[goal, undefined]]);
  for (const project of routes.keys()) {
    for (const edge of incoming.get(project) ?? []) {
      if (!routes.has(edge.from)) routes.set(edge.from, edge);
    }
  }
  return routes;
}

function follow(routes: Routes, start: Project): Edge[] {
  const way: Edge[] = [];
  for (let edge = routes.get(start); edge; edge = routes.get(edge.to)) way.push(edge);
  return way;
}
