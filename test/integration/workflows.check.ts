import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { PROJECT, run } from '../support/process.js';
import { makeWorkspace } from '../support/workspace.js';

const VALIDATOR = join(PROJECT, '.ci/tools/node_modules/.bin/action-validator');

const WORKFLOWS = ['.github/workflows', 'examples/workflows'].flatMap((folder) =>
  readdirSync(join(PROJECT, folder)).map((name) => `${folder}/${name}`),
);

const load = (path) => parse(readFileSync(join(PROJECT, path), 'utf8'));

test.for(['action.yml', ...WORKFLOWS])('%s is valid', async (path) => {
  expect(await run(VALIDATOR, [path], { cwd: PROJECT })).toMatchObject({ status: 0 });
});

test('the validator does notice a fault', async () => {
  const cwd = makeWorkspace({ 'wrong.yml': 'on: push\njobs:\n  a:\n    step: []\n' });
  expect((await run(VALIDATOR, ['wrong.yml'], { cwd })).status).not.toBe(0);
});

test.for(WORKFLOWS)('%s gives the Action only inputs that it has', (path) => {
  const steps = Object.values(load(path).jobs).flatMap((job) => job.steps);
  const given = steps
    .filter(({ uses }) => /^OWNER\/buildlint@|^\.\/$/.test(uses))
    .flatMap((step) => Object.keys(step.with ?? {}));
  expect(Object.keys(load('action.yml').inputs)).toEqual(expect.arrayContaining(given));
});

test('the audit of an organisation gathers one table, worst first', async () => {
  const { audit, table } = load('examples/workflows/organisation-audit.yml').jobs;
  const cwd = makeWorkspace();
  const runScriptOf = (job, env) =>
    run('bash', ['-e', '-c', job.steps.find((step) => step.run).run], { cwd, env });
  for (const [REPOSITORY, ERRORS, WARNINGS] of [
    ['acme/a', '2', '0'],
    ['acme/b', '10', '1'],
    ['acme/c', '', ''],
  ]) {
    await runScriptOf(audit, { REPOSITORY, ERRORS, WARNINGS, GITHUB_SERVER_URL: '' });
  }
  await runScriptOf(table, { GITHUB_STEP_SUMMARY: 'summary.md' });
  expect(
    readFileSync(join(cwd, 'summary.md'), 'utf8')
      .replace(/\(.*\)/g, '')
      .split('\n')
      .slice(2),
  ).toEqual([
    '| [acme/b] | 10 | 1 |',
    '| [acme/a] | 2 | 0 |',
    '| [acme/c] | not checked | not checked |',
    '',
  ]);
});
