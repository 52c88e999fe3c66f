import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { lint } from '../../src/index.js';
import { buildlint, buildlintJson, CLI, NODE, PROJECT, run } from '../support/process.js';
import { MISNAMED, withLibrary, withMissing } from '../support/projects.js';
import { commandsIn } from '../support/runner.js';
import { makeWorkspace } from '../support/workspace.js';

const MIXED = {
  'app.gpr': withMissing('App', 'src'),
  'odd.gpr': MISNAMED,
  'tool.gpr': withLibrary('Tool'),
};

describe('text', () => {
  test('gives the place, the line, an underline, the remedy, notes on one line, and a count', async () => {
    const { stdout, stderr, status } = await buildlint(makeWorkspace(MIXED));
    const lines = stdout.split('\n');
    expect(lines[0]).toMatch(/^app\.gpr:2:25: error: .*"src".* \[missing-path\]$/);
    expect(lines.slice(1, 3)).toEqual([
      '    2 |    for Source_Dirs use ("src");',
      '      |                         ^^^^^',
    ]);
    expect(lines[3]).toMatch(/^ {6}= help: /);
    expect(stdout).toMatch(
      /\ntool\.gpr:1:6: note: .*\n\n1 error, 1 warning, 1 note in 3 build files\. Checked in full: 2 of 3 builds\.\n$/,
    );
    expect([status, stderr]).toEqual([1, '']);
  });

  test('the underline stays under its text after tabs and wide characters', async () => {
    const project = 'project App is\n\tX := "日本"; for Source_Dirs use ("src");\nend App;\n';
    const { stdout } = await buildlint(makeWorkspace({ 'app.gpr': project }));
    const [, source, underline] = stdout.split('\n');
    expect(stdout).toMatch(/^app\.gpr:2:34: /);
    expect(underline.indexOf('^')).toBe(source.indexOf('"src"') + '日本'.length);
  });

  test('says when there is no build file', async () => {
    const ran = await buildlint(makeWorkspace({ 'README.md': '' }));
    expect([ran.status, ran.stdout]).toEqual([0, 'No build file found.\n']);
  });

  test.for([
    [{}, false],
    [{ FORCE_COLOR: '1' }, true],
    [{ FORCE_COLOR: '1', NO_COLOR: '1' }, false],
  ])('with %o, colour is %s', async ([env, isColoured]) => {
    const { stdout } = await run(NODE, [CLI], { cwd: makeWorkspace(MIXED), env });
    expect(stdout.includes('\u001b[')).toBe(isColoured);
  });

  test('--quiet keeps what fails the run', async () => {
    const root = makeWorkspace(MIXED);
    const levels = async (...args) =>
      (await buildlint(root, '--quiet', ...args)).stdout.match(/error|warning|note/g);
    expect(await levels()).toEqual(['error']);
    expect(await levels('--fail-on', 'warning')).toEqual(['error', 'warning']);
  });

  test('a closed pipe ends quietly', async () => {
    const folders = Array.from({ length: 2000 }, (_, index) => `gone${index}`);
    const cwd = makeWorkspace({ 'app.gpr': withMissing('App', ...folders) });
    const { stderr, stdout } = await run('sh', ['-c', '"$0" "$1" | head -n 1', NODE, CLI], { cwd });
    expect([stdout.split('\n').length, stderr]).toEqual([2, '']);
  });
});

test('json is what the library returns', async () => {
  const cwd = makeWorkspace(MIXED);
  expect(await buildlintJson(cwd)).toEqual(await lint({ cwd }));
});

test('github gives workflow commands, worst first', async () => {
  const root = makeWorkspace({ 'a, b.gpr': MISNAMED, 'z.gpr': withMissing('Z', '100%') });
  const { stdout } = await buildlint(root, '--format', 'github');
  expect(commandsIn(stdout)).toMatchObject([
    {
      name: 'error',
      file: 'z.gpr',
      line: '2',
      col: '25',
      message: expect.stringContaining('"100%"'),
    },
    { name: 'warning', file: 'a, b.gpr', title: 'gpr/file-name' },
  ]);
});

test('--output writes the result to a file, and the count to standard error', async () => {
  const root = makeWorkspace(MIXED);
  const ran = await buildlint(root, '--format', 'markdown', '--output', 'out/report.md');
  expect(ran).toEqual({
    status: 1,
    stdout: '',
    stderr: 'buildlint: 1 error, 1 warning, 1 note in 3 build files.\n',
  });
  expect(readFileSync(join(root, 'out/report.md'), 'utf8')).toContain('| **error** | app.gpr:2 |');
});

describe('text from files stays text', () => {
  const HOSTILE = '\u001b[2J\u009b\u202e ##[error]x <b>*a*</b> [a](http://b) | {0}';
  const files = { '::error::\u001b]0;x\u0007/app.gpr': withMissing('App', HOSTILE) };

  test.for(['text', 'json', 'sarif', 'markdown'])(
    '%s has no control character and no command',
    async (format) => {
      const options = { cwd: makeWorkspace(files), env: { GITHUB_ACTIONS: 'true' } };
      const { stdout } = await run(NODE, [CLI, '--format', format], options);
      expect(stdout).toContain('missing-path');
      expect(stdout.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
      expect(commandsIn(stdout)).toEqual([]);
    },
  );

  test('markdown has no markup', async () => {
    const { stdout } = await buildlint(makeWorkspace(files), '--format', 'markdown');
    const row = stdout.trimEnd().split('\n').at(-1);
    expect(row.split('|')).toHaveLength(6);
    expect(row).not.toMatch(/<b>|\*a\*|\]\(|http:\/\//);
  });
});

describe('sarif', () => {
  async function sarifOf(files) {
    const { stdout } = await buildlint(makeWorkspace(files), '--format', 'sarif');
    return JSON.parse(stdout).runs[0];
  }

  test('has help for each rule, and links to related locations', async () => {
    const { tool, results } = await sarifOf({
      'a b.bkl': 'toolsets = gnu;\nx = $(y);\ny = $(x);\n',
    });
    const result = results.find(({ ruleId }) => ruleId === 'recursive-variable');
    expect(tool.driver.rules[result.ruleIndex].help.markdown).toContain('# recursive-variable');
    expect(result.locations[0].physicalLocation.artifactLocation.uri).toBe('a%20b.bkl');
    expect(result.message.text).toContain(`](${result.relatedLocations[0].id})`);
  });

  // The values are those of GitHub's upload action for these files.
  test.for([
    ['', 'c129715d7a2bc9a3:1'],
    [' a\nb\n  \t\tc\n d', '271789c17abda88f:1'],
    [' a\r\nb\r\n  \t\tc\r\n d', '271789c17abda88f:1'],
  ])('the first line of %j has the fingerprint %s', async ([content, hash]) => {
    const { results } = await sarifOf({ 'app.gpr': content });
    expect(results[0].partialFingerprints.primaryLocationLineHash).toBe(hash);
  });

  test('shows a fix', async () => {
    const { results } = await sarifOf({ 'app.gpr': 'abstract project App is\nend Ap;\n' });
    expect(results[0].fixes[0].artifactChanges[0].replacements).toEqual([
      {
        deletedRegion: { startLine: 2, startColumn: 5, endLine: 2, endColumn: 7 },
        insertedContent: { text: 'App' },
      },
    ]);
  });
});

test('the examples show every headline check, in all four formats', async () => {
  const { findings } = await buildlintJson(PROJECT, 'examples');
  const formatsOf = (id) => [
    ...new Set(findings.filter(({ rule }) => rule === id).map(({ file }) => file.split('/')[1])),
  ];
  expect(formatsOf('invalid-inherited-element')).toEqual(['bake', 'bakefile', 'gpr']);
  expect(formatsOf('recursive-variable')).toEqual(['bake', 'bakefile', 'gpr', 'mulle']);
  expect(findings.map(({ rule }) => rule)).toEqual(
    expect.arrayContaining([
      'bake/element-not-inherited',
      'bake/unmatched-adapt-scope',
      'bakefile/srcdir-order',
      'gpr/imports-extended-project',
      'gpr/extended-twice',
      'gpr/invalid-extension',
    ]),
  );
});
