import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { beforeAll, expect, test } from 'vitest';
import { PROJECT } from './support/process.js';

const eslint = new ESLint({ cwd: PROJECT, overrideConfig: tseslint.configs.disableTypeChecked });

async function faultsOf(filePath, code) {
  const [{ messages }] = await eslint.lintText(`${code}\n`, { filePath });
  return messages.map(({ messageId, message }) => messageId ?? message);
}

beforeAll(() => faultsOf('src/base/new.ts', ''), 120_000);

test.for([
  ['src/cli/new.ts', '../engine/new.js', []],
  ['src/engine/new.ts', '../report/new.js', ['upward']],
  ['src/host/new.ts', '../engine/new.js', ['upward']],
  ['rules/new.ts', '../src/host/new.js', ['upward']],
  ['src/formats/gpr/load/new.ts', '../../../../rules/new.js', ['upward']],
  ['src/workspace/new.ts', '../formats/new.js', ['upward']],
  ['src/base/new.ts', '../model/new.js', ['upward']],
  ['src/host/new.ts', 'node:fs', []],
  ['src/engine/new.ts', 'node:path', ['node']],
  ['src/formats/gpr/load/new.ts', 'fs', ['node']],
  ['rules/gpr/new.ts', '../../src/formats/gpr/index.js', []],
  ['rules/gpr/new.ts', '../../src/formats/gpr/model/new.js', ['deep']],
  ['src/engine/new.ts', '../formats/gpr/load/new.js', ['deep']],
  ['rules/gpr/new.ts', '../../src/formats/bake/index.js', ['otherFormat']],
  ['rules/new.ts', './bake/new.js', ['otherFormat']],
  ['src/formats/new.ts', './bake/index.js', ['otherFormat']],
  ['src/formats/gpr/load/new.ts', '../../bake/index.js', ['otherFormat']],
  ['src/formats/gpr/resolve/new.ts', '../load/new.js', []],
  ['src/formats/gpr/load/new.ts', '../resolve/new.js', ['backward']],
  ['src/formats/gpr/syntax/new.ts', '../model/new.js', ['backward']],
  ['src/formats/gpr/syntax/new.ts', '../../../model/new.js', []],
  ['src/formats/gpr/other/new.ts', '../load/new.js', ['unplaced']],
])('%s importing %s gives %j', async ([file, imported, faults]) => {
  expect(await faultsOf(file, `import '${imported}';`)).toEqual(faults);
});

test.for([
  "export type { PathSet } from './path-set.js';",
  "export type Paths = import('./path-set.js').PathSet;",
  "await import('./path-set.js');",
])('a circle is found in: %s', async (code) => {
  expect(await faultsOf('src/base/paths.ts', code)).toEqual(['circle']);
  expect(await faultsOf('src/base/new.ts', code)).toEqual([]);
});

test.for(['export const { env } = process;', 'export type Bytes = Buffer;'])(
  'only those who may touch the machine can write: %s',
  async (code) => {
    expect(await faultsOf('src/workspace/new.ts', code)).toHaveLength(1);
    expect(await faultsOf('src/host/new.ts', code)).toEqual([]);
  },
);
