import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildlint } from '../support/process.js';
import { SHARED } from '../support/projects.js';
import { makeWorkspace, text } from '../support/workspace.js';

const WRONG_END = 'abstract project App is\nend Ap;\n';
const RIGHT_END = 'abstract project App is\nend App;\n';

const read = (root, path, encoding = 'utf8') => readFileSync(join(root, path), encoding);

test('text shows a fix and the flag that applies it', async () => {
  expect((await buildlint(makeWorkspace({ 'app.gpr': WRONG_END }))).stdout).toMatch(
    /= fix: .* \(--fix\)\n/,
  );
});

test('a fix keeps encoding, line ends, comments and mode, and a second run changes nothing', async () => {
  const saved = (project) => `-- Grüße\n${project}`.replaceAll('\n', '\r\n');
  const root = makeWorkspace({ 'app.gpr': Buffer.from(saved(WRONG_END), 'latin1') });
  chmodSync(join(root, 'app.gpr'), 0o750);
  expect(await buildlint(root, '--fix')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('fixed app.gpr:3'),
  });
  expect(read(root, 'app.gpr', 'latin1')).toBe(saved(RIGHT_END));
  const { mode, ino } = statSync(join(root, 'app.gpr'));
  expect(mode & 0o777).toBe(0o750);

  expect((await buildlint(root, '--fix')).stderr).toBe('');
  expect(statSync(join(root, 'app.gpr')).ino).toBe(ino);
  expect(readdirSync(root)).toEqual(['app.gpr']);
});

test('fixes that depend on each other are all made in one run', async () => {
  const root = makeWorkspace({ 'app.bkl': '\ufefftoolsets = gnu;\nsrcdir src;\n' });
  expect((await buildlint(root, '--fix')).status).toBe(0);
  expect(read(root, 'app.bkl')).toBe('srcdir src;\ntoolsets = gnu;\n');
});

test('only --fix-unsafe makes a package extend that of its base', async () => {
  const app = text`
    abstract project App extends "shared.gpr" is
       package Compiler is
          for Default_Switches ("C") use ("-Os");
       end Compiler;
    end App;
  `;
  const root = makeWorkspace({ 'shared.gpr': SHARED, 'app.gpr': app });
  expect((await buildlint(root, '--fix')).stdout).toContain('(--fix-unsafe)');
  expect(read(root, 'app.gpr')).toBe(app);
  await buildlint(root, '--fix-unsafe');
  expect(read(root, 'app.gpr')).toBe(
    app.replace('Compiler is', 'Compiler extends Shared.Compiler is'),
  );
});

test('a fix that brings a new error is not kept, and holds up no other', async () => {
  const cyclic = 'with "./lower.gpr";\nabstract project Upper is\nend Upper;\n';
  const misspelt = 'with "./uper.gpr";\nabstract project Lower is\nend Lower;\n';
  const root = makeWorkspace({ 'upper.gpr': cyclic, 'lower.gpr': misspelt, 'app.gpr': WRONG_END });
  const { stderr } = await buildlint(root, '--fix-unsafe');
  expect(stderr).toContain('left lower.gpr:1 as it is');
  expect([read(root, 'lower.gpr'), read(root, 'app.gpr')]).toEqual([misspelt, RIGHT_END]);
});

test('a link stays a link, and nothing outside the workspace is written', async () => {
  const root = makeWorkspace({
    'real/app.txt': WRONG_END,
    'user.gpr': 'with "app";\nabstract project User is\nend User;\n',
    '../lib/app.gpr': WRONG_END,
    '.buildlint.yml': 'gpr: { projectPath: [../lib] }',
  });
  symlinkSync('app.txt', join(root, 'real/app.gpr'));
  await buildlint(root, '--fix');
  expect(lstatSync(join(root, 'real/app.gpr')).isSymbolicLink()).toBe(true);
  expect([read(root, 'real/app.txt'), read(root, '../lib/app.gpr')]).toEqual([
    RIGHT_END,
    WRONG_END,
  ]);
});

test('only the selected builds are fixed', async () => {
  const root = makeWorkspace({ 'a/app.gpr': WRONG_END, 'b/app.gpr': WRONG_END });
  await buildlint(root, '--fix', 'a');
  expect([read(root, 'a/app.gpr'), read(root, 'b/app.gpr')]).toEqual([RIGHT_END, WRONG_END]);
});
