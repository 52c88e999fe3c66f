import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { explain, lint } from '../../src/index.js';

export function writeFiles(root, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
}

/** A folder named `workspace` that holds the files, and is removed when the test ends. */
export function makeWorkspace(files = {}) {
  const parent = realpathSync(mkdtempSync(join(tmpdir(), 'buildlint-')));
  onTestFinished(() => rmSync(parent, { recursive: true, force: true }));
  const root = join(parent, 'workspace');
  mkdirSync(root);
  writeFiles(root, files);
  return root;
}

export async function findingsIn(files, options = {}) {
  return (await lint({ cwd: makeWorkspace(files), ...options })).findings;
}

/** `file:line level rule` */
export function brief({ file, line, level, rule }) {
  return `${file}${line ? `:${line}` : ''} ${level} ${rule}`;
}

export async function briefsIn(files, options = {}) {
  return (await findingsIn(files, options)).map(brief);
}

export function explainIn(files, unit, options = {}) {
  return explain({ cwd: makeWorkspace(files), unit, ...options });
}

export function valuesOf(explanation, key) {
  return (explanation.settings[key] ?? []).map(({ value }) => value);
}

/** Lets a file be written indented, starting on the line after the backtick. No escapes apply. */
export function text(strings, ...values) {
  const lines = String.raw(strings, ...values)
    .split('\n')
    .slice(1);
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return lines.map((line) => (line.trim() ? line.slice(indent) : '')).join('\n');
}
