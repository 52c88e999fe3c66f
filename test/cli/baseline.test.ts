import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildlint, buildlintJson } from '../support/process.js';
import { MISNAMED, withMissing } from '../support/projects.js';
import { brief, makeWorkspace, writeFiles } from '../support/workspace.js';

const FILE = '.buildlint-baseline.json';

/** As version 1 is written. Every later release must read it. */
const VERSION_1 = {
  version: 1,
  findings: [
    { file: 'app.gpr', rule: 'missing-path', subject: '"gone"', count: 1 },
    { file: 'app.gpr', rule: 'missing-path', subject: '"lost"', count: 1 },
  ],
};

const APP = { 'app.gpr': withMissing('App', 'lost', 'gone') };
const baselineOf = (root) => readFileSync(join(root, FILE), 'utf8');

test('is written sorted and versioned', async () => {
  const root = makeWorkspace(APP);
  expect(await buildlint(root, 'baseline')).toMatchObject({
    status: 0,
    stdout: `Recorded 2 errors in ${FILE}.\n`,
  });
  expect(JSON.parse(baselineOf(root))).toEqual(VERSION_1);
});

test.for([
  ['plain', (json) => json],
  ['with a BOM and CRLF', (json) => `\ufeff${json.replaceAll('\n', '\r\n')}`],
  ['as UTF-16', (json) => Buffer.from(`\ufeff${json}`, 'utf16le')],
])('saved %s, it holds findings back when their lines move', async ([, save]) => {
  const root = makeWorkspace({
    'app.gpr': `\n\n  ${APP['app.gpr']}`,
    [FILE]: save(JSON.stringify(VERSION_1, null, 2)),
  });
  expect(await buildlint(root)).toMatchObject({
    status: 0,
    stdout: 'No findings in 1 build file (2 baselined).\n',
  });
});

test('a further finding of the same kind still shows', async () => {
  const root = makeWorkspace({
    'app.gpr': withMissing('App', 'new', 'lost', 'gone').replace(
      'end',
      'for Source_List_File use "gone";\nend',
    ),
    [FILE]: JSON.stringify(VERSION_1),
  });
  const { findings } = await buildlintJson(root);
  expect(findings.map(brief)).toEqual([
    'app.gpr:2 error missing-path',
    'app.gpr:5 error missing-path',
  ]);
});

test('writing it again drops what was fixed, also from a subfolder', async () => {
  const root = makeWorkspace({ ...APP, '.buildlint.yml': '', 'sub/odd.gpr': MISNAMED });
  await buildlint(root, 'baseline');
  writeFiles(root, { 'app.gpr': withMissing('App', 'lost') });
  await buildlint(join(root, 'sub'), 'baseline');
  expect(JSON.parse(baselineOf(root)).findings.map(({ file }) => file)).toEqual([
    'app.gpr',
    'sub/odd.gpr',
  ]);
});

test.for([
  ['{ "version": 1, "findings": [', 'is not valid JSON'],
  ['{\n<<<<<<< HEAD\n}', 'line 2 is a merge conflict marker'],
  ['null', 'no valid "version"'],
  ['{ "version": 1, "findings": [{ "file": "a" }] }', 'finding 1 lacks'],
  ['{ "version": 2, "entries": {} }', 'use a newer buildlint'],
])('%j is an error, and is left untouched', async ([content, reason]) => {
  const root = makeWorkspace({ ...APP, [FILE]: content });
  for (const args of [[], ['baseline']]) {
    expect(await buildlint(root, ...args)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(reason),
    });
  }
  expect(baselineOf(root)).toBe(content);
});
