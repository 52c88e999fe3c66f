import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { explain, lint } from '../../src/index.js';
import { valuesOf } from './workspace.js';

const testFolder = fileURLToPath(new URL('..', import.meta.url));
const known = JSON.parse(readFileSync(join(testFolder, 'known-disagreements.json'), 'utf8'));

/** The cases of test/cases/<format>, each with the real tool's verdict and values. */
export function casesOf(format) {
  const folder = join(testFolder, 'cases', format);
  return readFileSync(join(folder, 'cases.jsonl'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
    .map((entry) => ({ ...entry, cwd: join(folder, entry.dir) }));
}

function isAt(finding, { rule, file, line }) {
  const isKind = rule ? finding.rule === rule : finding.level === 'error';
  const coversLine = !line || (finding.line <= line && line <= finding.endLine);
  return isKind && finding.file === file && coversLine;
}

export function testCases(format) {
  const agreed = casesOf(format).filter(({ id }) => !known[`${format}/written/${id}`]);
  test.for(agreed)('$id', async ({ cwd, main, config = {}, ...expected }) => {
    const { findings } = await lint({ cwd, main, config });

    const errors = findings.filter(({ level }) => level === 'error');
    if (expected.expect === 'accept') expect(errors).toEqual([]);
    else expect(errors).not.toEqual([]);

    const missing = expected.findings?.filter((wanted) => !findings.some((f) => isAt(f, wanted)));
    expect(missing ?? []).toEqual([]);
    expect(findings.filter(({ rule }) => expected.absent?.includes(rule))).toEqual([]);

    for (const { unit, key, is } of expected.values ?? []) {
      const explanation = await explain({ cwd, main, config, unit });
      expect(valuesOf(explanation, key), `${unit} ${key}`).toEqual(is);
    }
  });
}
