import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { explain } from '../../src/index.js';
import { buildlint, buildlintJson, PROJECT } from '../support/process.js';
import { dependent, SHARED } from '../support/projects.js';
import { makeWorkspace, text } from '../support/workspace.js';

const FILES = {
  'shared.gpr': SHARED,
  'app.gpr': dependent('App'),
  'lean.gpr': text`
    abstract project Lean extends "shared.gpr" is
       package Compiler is
       end Compiler;
    end Lean;
  `,
  'alone.gpr': 'with "./gone.gpr";\nabstract project Alone is\nend Alone;\n',
};

describe('explain', () => {
  test('shows each value with its place and how it arrived', async () => {
    const { stdout } = await buildlint(makeWorkspace(FILES), 'explain', 'App', 'compiler');
    expect(stdout).toMatch(/^project app {2}app\.gpr:2\n/);
    expect(stdout).toMatch(
      /\ncompiler'default_switches\(ada\)\n {2}-g {3}shared\.gpr:4 {2}\w.*\n {2}-O2 {2}shared\.gpr:4/,
    );
    expect(stdout).not.toContain('object_dir');
  });

  test('shows what was dropped, and why', async () => {
    const { stdout } = await buildlint(makeWorkspace(FILES), 'explain', 'lean.gpr');
    expect(stdout).toMatch(
      /\nDropped\n\ncompiler'default_switches\(ada\)\n {2}-g -O2 +shared\.gpr:4 +\w.*\(lean\.gpr:2\)/,
    );
  });

  test('as json is what the library returns', async () => {
    const cwd = makeWorkspace(FILES);
    expect(await buildlintJson(cwd, 'explain', 'app')).toEqual(await explain({ cwd, unit: 'app' }));
  });

  test('with no unit lists them', async () => {
    const { stdout } = await buildlint(makeWorkspace(FILES), 'explain');
    expect(stdout.match(/^\w+(?= {2})/gm)).toEqual(['alone', 'app', 'lean', 'shared']);
  });

  test.for([
    [['shard'], 'there is no unit "shard"; did you mean "shared"?'],
    [['app', 'objekt_dir'], '"app" has no setting "objekt_dir"; did you mean "object_dir"?'],
  ])('%j gets the nearest name', async ([args, message]) => {
    const ran = await buildlint(makeWorkspace(FILES), 'explain', ...args);
    expect([ran.status, ran.stderr]).toEqual([2, `buildlint: ${message}\n`]);
  });
});

describe('graph', () => {
  test('is Mermaid by default, with the edges of findings marked', async () => {
    const { stdout } = await buildlint(makeWorkspace(FILES), 'graph');
    expect(stdout).toMatch(/^flowchart LR\n/);
    expect(stdout.match(/[=-]+>\|.*\|/g)).toEqual([
      '-->|"with<br>error#58; unresolved-import"|',
      '-->|"with"|',
      '==>|"extends"|',
    ]);
    expect(stdout).toContain('linkStyle 0 stroke:');
  });

  test('around a path leaves out what it has nothing to do with', async () => {
    const { stdout } = await buildlint(makeWorkspace(FILES), 'graph', 'app.gpr', '--format', 'dot');
    expect(stdout.match(/label="[^"]*"/g)).toEqual([
      'label="app\\napp.gpr"',
      'label="shared\\nshared.gpr"',
      'label="with"',
    ]);
  });

  test('names stay text', async () => {
    const root = makeWorkspace({ '"]; click n0 <b>`\\/shared.gpr': SHARED });
    expect((await buildlint(root, 'graph')).stdout).toContain(
      '["shared<br>#34;#93;#59; click n0 #60;b#62;#96;#92;/shared.gpr"]',
    );
    expect((await buildlint(root, 'graph', '--format', 'dot')).stdout).toContain(
      '\\n\\"]; click n0 <b>`\\\\/shared.gpr"]',
    );
  });
});

describe('rules', () => {
  test('lists the rules and shows a page', async () => {
    expect((await buildlint(PROJECT, 'rules')).stdout).toMatch(/^gpr\/file-name +warning +\w/m);
    const page = (await buildlint(PROJECT, 'rules', 'recursive-variable')).stdout;
    expect(page).toMatch(/^recursive-variable \(error\)\n[^]*\nWrong\n[^]*\nRight\n/);
  });

  test('docs/rules.md is current; "npm run docs" writes it', async () => {
    const { stdout } = await buildlint(PROJECT, 'rules', '--format', 'markdown');
    expect(readFileSync(join(PROJECT, 'docs/rules.md'), 'utf8')).toBe(stdout);
  });
});
