import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { mutate, seededRandom } from '../scripts/fuzz/mutate.js';
import { samplesOf } from '../scripts/fuzz/samples.js';
import { explain, lint, openAnalysis, UsageError } from '../src/index.js';
import { makeWorkspace, writeFiles } from './support/workspace.js';

const SHARED = 'abstract project Shared is\n   Flags := ("-g");\nend Shared;\n';
const APP = `with "shared";
project App is
   for Source_Dirs use ();
   package Compiler is
      for Default_Switches ("Ada") use Shared.Flags;
   end Compiler;
end App;
`;
const GPR = { 'shared.gpr': SHARED, 'app.gpr': APP };
const RENAMED = SHARED.replace('Flags', 'Options');

const summary = ({ findings }) => findings.map(({ file, rule }) => `${file} ${rule}`);

describe('files in memory', () => {
  test('are linted and explained with no folder', async () => {
    expect(await lint({ files: GPR })).toMatchObject({
      findings: [],
      files: Object.keys(GPR).sort(),
    });
    const broken = await lint({ files: { ...GPR, 'shared.gpr': RENAMED } });
    expect(summary(broken)).toEqual(['app.gpr undefined-variable']);
    const { settings } = await explain({ files: GPR, unit: 'app' });
    expect(Object.values(settings).flat()).toContainEqual(
      expect.objectContaining({ value: '-g', file: 'shared.gpr', line: 2 }),
    );
  });

  test('stand in for those on disk', async () => {
    const result = await lint({ cwd: makeWorkspace(GPR), files: { 'shared.gpr': RENAMED } });
    expect(summary(result)).toEqual(['app.gpr undefined-variable']);
  });

  test.for([{ 'a.gpr': 1 }, ['a.gpr'], { '../a.gpr': '' }])('%j is a wrong call', async (files) => {
    await expect(lint({ files })).rejects.toThrow(UsageError);
  });
});

describe('an open analysis', () => {
  test('follows updates, and writes nothing', async () => {
    const cwd = makeWorkspace(GPR);
    const analysis = await openAnalysis({ cwd });
    analysis.update('shared.gpr', RENAMED);
    expect(summary(await analysis.lint())).toEqual(['app.gpr undefined-variable']);
    expect(readFileSync(join(cwd, 'shared.gpr'), 'utf8')).toBe(SHARED);
    analysis.update('shared.gpr', null);
    expect(summary(await analysis.lint())).toEqual(['app.gpr unresolved-import']);
    analysis.revert('shared.gpr');
    expect(summary(await analysis.lint())).toEqual([]);
  });

  test('answers for the files as they were when it was asked', async () => {
    const analysis = await openAnalysis({ files: GPR });
    analysis.update('shared.gpr', RENAMED);
    const asked = analysis.lint();
    analysis.update('shared.gpr', SHARED);
    expect(summary(await asked)).toEqual(['app.gpr undefined-variable']);
  });

  test('follows the configuration, and recovers from a bad one', async () => {
    const analysis = await openAnalysis({ files: { ...GPR, 'shared.gpr': RENAMED } });
    analysis.update('.buildlint.yml', 'rules: [');
    await expect(analysis.lint()).rejects.toThrow(UsageError);
    analysis.update('.buildlint.yml', 'rules: { undefined-variable: off }');
    expect(summary(await analysis.lint())).toEqual([]);
  });

  test('sees the disk anew after a reload, and keeps its updates', async () => {
    const cwd = makeWorkspace(GPR);
    const analysis = await openAnalysis({ cwd });
    analysis.update('app.gpr', APP.replace('Flags', 'Options'));
    expect(summary(await analysis.lint())).toEqual(['app.gpr undefined-variable']);
    writeFiles(cwd, { 'shared.gpr': RENAMED });
    await analysis.reload();
    expect(summary(await analysis.lint())).toEqual([]);
  });

  test('refuses a path outside the workspace', async () => {
    const analysis = await openAnalysis({ files: GPR });
    expect(() => analysis.update('../other.gpr', '')).toThrow(UsageError);
  });

  test.for(['bake', 'bakefile', 'gpr', 'mulle'])(
    'after edits in %s is like a fresh one',
    async (format) => {
      const random = seededRandom(1);
      const bytesOf = (files) =>
        Object.fromEntries([...files].map(([path, text]) => [path, Buffer.from(text, 'latin1')]));
      for (const sample of samplesOf(format).filter((_, index) => index % 5 === 0)) {
        const analysis = await openAnalysis({ files: bytesOf(sample.files) });
        await analysis.lint();
        const files = new Map(sample.files);
        for (let round = 0; round < 3; round++) {
          const path = random.pick(sample.mutable);
          files.set(path, mutate(files.get(path), sample.files.get(path), random));
          analysis.update(path, bytesOf(files)[path]);
          expect(await analysis.lint(), sample.name).toEqual(await lint({ files: bytesOf(files) }));
        }
      }
    },
  );
});
