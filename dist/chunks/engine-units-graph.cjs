'use strict';
const {
  SEVERITY,
  locate
} = require("./engine-finding.cjs");
const {
  closure,
  getOrAdd,
  groupBy
} = require("./base-collections.cjs");
const {
  compareText
} = require("./base-source.cjs");

// src/engine/units/graph.ts
function graphOf(found, findings) {
  const nodes = /* @__PURE__ */ new Map();
  const edges = /* @__PURE__ */ new Map();
  const findingAt = findingFinder(findings);
  const units = found.toSorted((a, b) => compareText(a.unit.path, b.unit.path));
  for (let $items = units, $index = 0; $index < $items.length; $index++) {
    const { format, unit } = $items[$index];
    {
      const nodeOf = ({ name, path }) => getOrAdd(nodes, `${format}\0${path}\0${name}`, () => ({ id: `n${nodes.size}`, name, path }));
      const from = nodeOf(unit);
      for (let $items2 = unit.links, $index2 = 0; $index2 < $items2.length; $index2++) {
        const { kind, label, at, ...link } = $items2[$index2];
        {
          const to = nodeOf(link.to);
          const create = () => ({ from, to, kind, label, finding: findingAt(locate(at)) });
          getOrAdd(edges, `${from.id} ${to.id} ${label}`, create);
        }
      }
    }
  }
  return { nodes: [...nodes.values()], edges: [...edges.values()] };
}
function around(graph, paths) {
  const seeds = graph.nodes.filter(({ path }) => path !== "" && paths.overlaps(path));
  const below = reach(graph, seeds, "from", "to");
  const above = reach(graph, seeds, "to", "from");
  return restrict(graph, /* @__PURE__ */ new Set([...below, ...above]));
}
function restrict({ nodes, edges }, kept) {
  return {
    nodes: nodes.filter((node) => kept.has(node)),
    edges: edges.filter(({ from, to }) => kept.has(from) && kept.has(to))
  };
}
function reach({ edges }, seeds, tail, head) {
  const leaving = groupBy(edges, (edge) => edge[tail]);
  return closure(seeds, (node) => leaving.get(node)?.map((edge) => edge[head]) ?? []);
}
function findingFinder(findings) {
  const marks = findings.filter(({ level }) => level !== "note").sort((a, b) => SEVERITY[b.level] - SEVERITY[a.level]).flatMap((finding) => [finding, ...finding.related].map((place) => ({ finding, place })));
  const byFile = groupBy(marks, ({ place }) => place.file);
  return (link) => byFile.get(link.file)?.find(({ place }) => overlap(place, link))?.finding;
}
function overlap(a, b) {
  return startsBeforeEnd(a, b) && startsBeforeEnd(b, a);
}
function startsBeforeEnd({ line = 0, column = 0 }, other) {
  const { endLine = 0, endColumn = 1 } = other;
  return line < endLine || line === endLine && column < endColumn;
}

module.exports = {
  graphOf,
  around,
  restrict,
  reach,
  findingFinder
};
