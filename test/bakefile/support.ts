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
    const { places, findings } = await lintMarked(files);
    expect(places).toHaveLength(wanted.length);
    expect(findings.map(summary)).toEqual(wanted.map((kind, index) => `${kind} ${places[index]}`));
  });
}

/** Files by title, in which each «» is a finding of this kind. Notes aside, there must be no other. */
export function testRule(kind, rows) {
  test.for(Object.entries(rows))(`${kind}: %s`, async ([, files]) => {
    const { places, findings } = await lintMarked(files);
    const faults = findings.filter(({ level }) => level !== 'note');
    expect(faults.map(summary)).toEqual(places.map((place) => `${kind} ${place}`));
  });
}

async function lintMarked(files) {
  const marked = Object.entries(project(files)).sort(([a], [b]) => (a < b ? -1 : 1));
  const places = marked.flatMap(([path, text]) => rangesIn(text).map((at) => `${path}:${at}`));
  const plain = Object.fromEntries(marked.map(([path, text]) => [path, unmarked(text)]));
  return { places, findings: await findingsIn({ 'a.c': '', 'b.c': '', ...plain }) };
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

/** Makes every name that is not found possible. */
export const UNSEEN = 'import ../sdk/sdk.bkl;';
export const PLUGIN = 'plugin ../sdk/tools.py;';

export const STUDIO = 'toolsets = msvs;';

/** A program that has something to compile. */
export function app(body) {
  return `program app { sources { a.c } ${body} }`;
}

/** The one finding of a project, as its message, its remedy and what it says of other places. */
export async function wordsOf(files) {
  const findings = await findingsIn({ 'a.c': '', ...project(files) });
  expect(findings).toHaveLength(1);
  const [{ message, remedy, related }] = findings;
  return [message, remedy, ...related.map((other) => `${other.column}: ${other.message}`)].join(
    '\n',
  );
}
