'use strict';
const {
  around,
  graphOf
} = require("./engine-units-graph.cjs");
const {
  repositoryContext,
  targetOf
} = require("./cli-session.cjs");
const {
  EXIT,
  emit,
  inform
} = require("./cli-output.cjs");
const {
  asLines
} = require("./get-east-asian-width.cjs");
require("./cli-stdout.cjs");
const {
  analyse
} = require("./engine-resolve.cjs");
require("./engine-judge.cjs");
require("./rules-syntax-error.cjs");
require("./engine-finding.cjs");
require("./workspace-tracking.cjs");
require("./workspace-git-error.cjs");
require("./workspace-overlay.cjs");
require("./workspace-encoding.cjs");
require("./engine-usage-error.cjs");
require("./rule-ids.cjs");
require("./workspace-glob.cjs");
const {
  PathSet
} = require("./base-path-set.cjs");
require("./syntax-parse.cjs");
require("./rules-queries.cjs");
require("./syntax-walk.cjs");
require("./rules-wording.cjs");
require("./syntax-mismatch.cjs");
require("./rules-phrases.cjs");
require("./base-cycles.cjs");
require("./syntax-matcher.cjs");
require("./base-limits.cjs");
require("./base-collections.cjs");
require("./base-source.cjs");
require("./syntax-syntax-fault.cjs");
const {
  shorten,
  visible
} = require("./fastest-levenshtein.cjs");
require("./helpers.cjs");

// src/report/graph.ts
var LONGEST_LABEL = 80;
var FINDING_COLOURS = { error: "#d1242f", warning: "#bf8700", note: "#59636e" };
var HIGHLIGHT = "#fff8c5";
var MERMAID_ARROWS = { inherits: "==>", adapts: "-.->", imports: "-->" };
var DOT_STYLES = { inherits: "bold", adapts: "dashed", imports: "solid" };
function mermaid({ nodes, edges }, context, highlighted = []) {
  const label = (lines) => `"${lines.map(escapeMermaid).join("<br>")}"`;
  return asLines([
    "flowchart LR",
    ...nodes.map((node) => `  ${node.id}[${label(nodeLabel(node, context))}]`),
    ...edges.map((edge) => {
      const arrow = `${MERMAID_ARROWS[edge.kind]}|${label(edgeLabel(edge))}|`;
      return `  ${edge.from.id} ${arrow} ${edge.to.id}`;
    }),
    ...nodes.filter(({ path }) => !path).map(({ id }) => `  style ${id} stroke-dasharray:4 4`),
    ...highlighted.map(({ id }) => `  style ${id} fill:${HIGHLIGHT},color:#000`),
    ...edges.flatMap(({ finding }, index) => {
      const colour = finding && FINDING_COLOURS[finding.level];
      return colour ? [`  linkStyle ${index} stroke:${colour},color:${colour}`] : [];
    })
  ]);
}
function dot({ nodes, edges }, context) {
  const label = (lines) => `label="${lines.map(escapeDot).join("\\n")}"`;
  return asLines([
    "digraph buildlint {",
    "  rankdir=LR;",
    '  node [shape=box, fontname="Helvetica"];',
    '  edge [fontname="Helvetica", fontsize=10];',
    ...nodes.map((node) => {
      const style = node.path ? "" : ", style=dashed";
      return `  ${node.id} [${label(nodeLabel(node, context))}${style}];`;
    }),
    ...edges.map((edge) => {
      const colour = edge.finding && FINDING_COLOURS[edge.finding.level];
      const marks = colour ? `, color="${colour}", fontcolor="${colour}"` : "";
      const attributes = `${label(edgeLabel(edge))}, style=${DOT_STYLES[edge.kind]}${marks}`;
      return `  ${edge.from.id} -> ${edge.to.id} [${attributes}];`;
    }),
    "}"
  ]);
}
function nodeLabel({ name, path }, context) {
  const place = path ? context.showPath(path) : "(not read)";
  const lines = name === path ? [place] : [name, place];
  return lines.map((line) => visible(shorten(line, LONGEST_LABEL)));
}
function edgeLabel({ label, finding }) {
  return [visible(label), ...finding ? [`${finding.level}: ${finding.rule}`] : []];
}
function escapeMermaid(text) {
  return text.replace(
    /[^\p{L}\p{N} .,/_()-]/gu,
    (character) => `#${character.codePointAt(0) ?? 0};`
  );
}
function escapeDot(text) {
  return text.replace(/["\\]/g, "\\$&").replace(/[&#]/g, (character) => `&#${character.charCodeAt(0)};`);
}

// src/cli/commands/graph.ts
async function run(invocation) {
  const { flags, operands } = invocation;
  const target = await targetOf(flags, operands);
  const analysis = await analyse(target);
  const whole = graphOf(analysis.units(), analysis.result().findings);
  const graph = target.focus ? around(whole, new PathSet(target.focus)) : whole;
  const context = repositoryContext(target, flags);
  await emit(invocation, ({ format }) => (format === "dot" ? dot : mermaid)(graph, context));
  if (graph.nodes.length === 0) inform("there is no config, target, project or repository to draw");
  return EXIT.clean;
}
module.exports = {
  run
};
