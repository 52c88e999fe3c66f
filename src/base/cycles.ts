interface Arrow<Node> {
  readonly from: Node;
  readonly to: Node;
}

/**
 * Searches depth first from each node in turn. A cycle is its edges, the closing one last. Nodes in
 * `spent` start or close no cycle, and those of each cycle are added, so a tangle is found once.
 */
export function findCycles<Node, Edge extends Arrow<Node>>(
  nodes: Iterable<Node>,
  edgesOf: (node: Node) => Iterable<Edge>,
  spent?: Set<Node>,
): Edge[][] {
  const cycles: Edge[][] = [];
  const visited = new Set<Node>();
  const depths = new Map<Node, number>();
  const stack: { readonly node: Node; readonly edges: Iterator<Edge, unknown> }[] = [];
  const path: Edge[] = [];
  const enter = (node: Node): void => {
    visited.add(node);
    depths.set(node, stack.length);
    stack.push({ node, edges: edgesOf(node)[Symbol.iterator]() });
  };

  for (const start of nodes) {
    if (!visited.has(start)) enter(start);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const next = top.edges.next();
      if (next.done) {
        depths.delete(top.node);
        stack.pop();
        path.pop();
        continue;
      }
      const edge = next.value;
      const depth = depths.get(edge.to);
      if (!visited.has(edge.to)) {
        path.push(edge);
        enter(edge.to);
      } else if (depth !== undefined && !spent?.has(edge.from) && !spent?.has(edge.to)) {
        const cycle = [...path.slice(depth), edge];
        for (const { from } of cycle) spent?.add(from);
        cycles.push(cycle);
      }
    }
  }
  return cycles;
}
