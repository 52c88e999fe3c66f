'use strict';
const {
  groupBy,
  weaklyCached
} = require("./base-collections.cjs");
const {
  comparePlaces,
  compareText
} = require("./base-source.cjs");

// src/base/cycles.ts
function findCycles(nodes, edgesOf, spent) {
  const cycles = [];
  const visited = /* @__PURE__ */ new Set();
  const depths = /* @__PURE__ */ new Map();
  const stack = [];
  const path = [];
  const enter = (node) => {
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
      } else if (depth !== void 0 && !spent?.has(edge.from) && !spent?.has(edge.to)) {
        const cycle = [...path.slice(depth), edge];
        for (let $items = cycle, $index = 0; $index < $items.length; $index++) {
          const { from } = $items[$index];
          spent?.add(from);
        }
        cycles.push(cycle);
      }
    }
  }
  return cycles;
}

// src/model/edges.ts
var FIRST_MEMBER = {
  "first-line": (a, b) => comparePlaces(a.at, b.at),
  "first-name": (a, b) => compareText(a.from.name, b.from.name)
};
var cyclesIn = weaklyCached((graph) => {
  const leaving = groupBy(graph.edges, ({ from }) => from);
  const spent = graph.mergesTangles ? /* @__PURE__ */ new Set() : void 0;
  const cycles = findCycles(leaving.keys(), (node) => leaving.get(node) ?? [], spent);
  return cycles.flatMap((edges) => judged(graph, edges) ?? []);
});
function judged(graph, found) {
  const { blames = "closing-edge" } = graph;
  const blamed = found.reduce(
    (a, b) => blames === "closing-edge" || FIRST_MEMBER[blames](b, a) < 0 ? b : a
  );
  const start = blames === "closing-edge" ? 0 : found.indexOf(blamed);
  const edges = [...found.slice(start), ...found.slice(0, start)];
  const verdict = graph.verdictOn ? graph.verdictOn(edges) : {};
  const isUniform = edges.every(({ relation: relation2 }) => relation2 === blamed.relation);
  const relation = isUniform ? blamed.relation : "imports";
  return verdict && { ...verdict, relation, at: blamed.at, edges };
}

module.exports = {
  cyclesIn
};
