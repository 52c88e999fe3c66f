import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { describe, expect, test } from 'vitest';
import { buildlint, PROJECT, run } from '../support/process.js';
import { MISNAMED, withMissing } from '../support/projects.js';
import { makeWorkspace } from '../support/workspace.js';

const TOOL_FOLDER = join(PROJECT, '.ci/tools/node_modules/@microsoft/sarif-multitool-linux');
const MULTITOOL = join(TOOL_FOLDER, 'Sarif.Multitool');

/** The OASIS schema where the reference material is at hand, and else the Multitool's copy of it. */
const SCHEMA = [
  join(PROJECT, '../shared/sarif-schema-2.1.0.json'),
  join(TOOL_FOLDER, 'sarif-2.1.0.json'),
].find(existsSync);

const ODDITIES = {
  'größe #1 100%/a b.gpr': MISNAMED,
  'app.gpr': withMissing('App', '{0} [a](b)'),
  'empty.gpr': '',
  'bom.bkl': '\ufefftoolsets = gnu;\n',
  '.bootstrap/brews': 'zlib\n',
  '.bootstrap/public_settings/CC': 'clang\n',
};

/** The tool exits with 0 whatever it finds, so its own report is read. */
async function multitoolErrors(sarif) {
  const cwd = makeWorkspace({ 'in.sarif': sarif });
  const env = { DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: '1', HOME: cwd };
  await run(MULTITOOL, ['validate', 'in.sarif', '--output', 'out.sarif', '--level', 'Error'], {
    cwd,
    env,
  });
  return JSON.parse(readFileSync(join(cwd, 'out.sarif'), 'utf8').replace(/^\ufeff/, '')).runs[0]
    .results;
}

const sarifOf = async (root) => (await buildlint(root, '--root', '.', '--format', 'sarif')).stdout;

describe.for([
  ['the examples', () => join(PROJECT, 'examples')],
  ['all test cases', () => join(PROJECT, 'test/cases')],
  ['odd names, folders and fixes', () => makeWorkspace(ODDITIES)],
  ['no findings', () => makeWorkspace()],
])('SARIF for %s', ([, rootOf]) => {
  test('follows the OASIS schema, and passes the SARIF Multitool', async () => {
    const sarif = await sarifOf(rootOf());
    const ajv = addFormats(new Ajv({ strict: false, unicodeRegExp: false }));
    ajv.validate(JSON.parse(readFileSync(SCHEMA, 'utf8')), JSON.parse(sarif));
    expect(ajv.errors).toBeNull();
    expect(await multitoolErrors(sarif)).toEqual([]);
  });
});

test('the Multitool does notice a fault', async () => {
  const sarif = await sarifOf(makeWorkspace(ODDITIES));
  expect(await multitoolErrors(sarif.replace('"ruleIndex": 0', '"ruleIndex": 99'))).not.toEqual([]);
});
