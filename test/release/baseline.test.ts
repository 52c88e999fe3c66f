import { expect, test } from 'vitest';
import { lint } from '../../src/index.js';
import { makeWorkspace, writeFiles } from '../support/workspace.js';
import recorded from './baselines.json' with { type: 'json' };

const identityOf = ({ file, rule, subject }) => `${file} ${rule} ${subject}`;

test.for(recorded)('a baseline covers $rule in $format', async ({ rule, files, baseline }) => {
  const entries = baseline.findings.filter((entry) => entry.rule === rule);
  const identities = entries.map(identityOf);
  const cwd = makeWorkspace(files);
  const found = async () =>
    (await lint({ cwd })).findings.map(identityOf).filter((id) => identities.includes(id));

  expect(await found()).toEqual(expect.arrayContaining(identities));
  writeFiles(cwd, { '.buildlint-baseline.json': JSON.stringify(baseline) });
  expect(await found()).toEqual([]);
});
