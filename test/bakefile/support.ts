import { expect, test } from 'vitest';
import { findingsIn } from '../support/workspace.js';

/** A workspace whose root is main.bkl. Unless it names toolsets, a last line names gnu. */
export function project(files) {
  const all = typeof files === 'string' ? { 'main.bkl': files } : files;
  const main = all['main.bkl'];
  return { ...all, 'main.bkl': main.includes('toolsets') ? main : `${main}\ntoolsets = gnu;\n` };
}

/**
 * Each row is a title, the files, and the findings in order as `level rule`, or only `rule` for an
 * error. In the files, «» marks the exact range of each finding; there must be no other.
 */
export function testFindings(rows) {
  test.for(rows)('%s', async ([, files, ...wanted]) => {
    const marked = Object.entries(project(files)).sort(([a], [b]) => (a < b ? -1 : 1));
    const places = marked.flatMap(([path, text]) => rangesIn(text).map((at) => `${path}:${at}`));
    const plain = Object.fromEntries(marked.map(([path, text]) => [path, unmarked(text)]));
    const findings = await findingsIn({ 'a.c': '', 'b.c': '', ...plain });

    expect(places).toHaveLength(wanted.length);
    expect(findings.map(summary)).toEqual(wanted.map((kind, index) => `${kind} ${places[index]}`));
  });
}

function summary({ level, rule, file, line, column, endLine, endColumn }) {
  const kind = `${level === 'error' ? '' : `${level} `}${rule.replace('bakefile/', '')}`;
  return `${kind} ${file}:${line}:${column}-${endLine}:${endColumn}`;
}

function unmarked(text) {
  return text.replace(/[«»]/g, '');
}

function rangesIn(text) {
  const position = (offset) => {
    const lines = unmarked(text.slice(0, offset)).split('\n');
    return `${lines.length}:${lines.at(-1).length + 1}`;
  };
  return [...text.matchAll(/«[^»]*»/g)].map(
    ({ 0: range, index }) => `${position(index)}-${position(index + range.length)}`,
  );
}

/** The one finding of a project, as its message and remedy. */
export async function wordsOf(files) {
  const findings = await findingsIn({ 'a.c': '', ...project(files) });
  expect(findings).toHaveLength(1);
  return `${findings[0].message}\n${findings[0].remedy}`;
}
