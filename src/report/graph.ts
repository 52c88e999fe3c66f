import type { Graph, GraphEdge, GraphNode } from '../engine/units/graph.js';
import { shorten, visible } from '../base/text.js';
import type { ReportContext } from './context.js';
import { asLines } from './terminal.js';

const LONGEST_LABEL = 80;
const FINDING_COLOURS = { error: '#d1242f', warning: '#bf8700', note: '#59636e' };
const HIGHLIGHT = '#fff8c5';

const MERMAID_ARROWS = { inherits: '==>', adapts: '-.->', imports: '-->' };
const DOT_STYLES = { inherits: 'bold', adapts: 'dashed', imports: 'solid' };

export function mermaid(
  { nodes, edges }: Graph,
  context: ReportContext,
  highlighted: readonly GraphNode[] = [],
): string {
  const label = (lines: string[]): string => `"${lines.map(escapeMermaid).join('<br>')}"`;
  return asLines([
    'flowchart LR',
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
    }),
  ]);
}

export function dot({ nodes, edges }: Graph, context: ReportContext): string {
  const label = (lines: string[]): string => `label="${lines.map(escapeDot).join('\\n')}"`;
  return asLines([
    'digraph buildlint {',
    '  rankdir=LR;',
    '  node [shape=box, fontname="Helvetica"];',
    '  edge [fontname="Helvetica", fontsize=10];',
    ...nodes.map((node) => {
      const style = node.path ? '' : ', style=dashed';
      return `  ${node.id} [${label(nodeLabel(node, context))}${style}];`;
    }),
    ...edges.map((edge) => {
      const colour = edge.finding && FINDING_COLOURS[edge.finding.level];
      const marks = colour ? `, color="${colour}", fontcolor="${colour}"` : '';
      const attributes = `${label(edgeLabel(edge))}, style=${DOT_STYLES[edge.kind]}${marks}`;
      return `  ${edge.from.id} -> ${edge.to.id} [${attributes}];`;
    }),
    '}',
  ]);
}

function nodeLabel({ name, path }: GraphNode, context: ReportContext): string[] {
  const place = path ? context.showPath(path) : '(not read)';
  const lines = name === path ? [place] : [name, place];
  return lines.map((line) => visible(shorten(line, LONGEST_LABEL)));
}

function edgeLabel({ label, finding }: GraphEdge): string[] {
  return [visible(label), ...(finding ? [`${finding.level}: ${finding.rule}`] : [])];
}

/** Only what is plainly harmless stays as it is. */
function escapeMermaid(text: string): string {
  return text.replace(
    /[^\p{L}\p{N} .,/_()-]/gu,
    (character) => `#${character.codePointAt(0) ?? 0};`,
  );
}

function escapeDot(text: string): string {
  return text
    .replace(/["\\]/g, '\\$&')
    .replace(/[&#]/g, (character) => `&#${character.charCodeAt(0)};`);
}
