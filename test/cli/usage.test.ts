import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  buildlint,
  buildlintJson,
  CLI,
  makeRepository,
  NODE,
  PROJECT,
  run,
} from '../support/process.js';
import { BROKEN_SHARED, dependent, MISNAMED, SHARED, withMissing } from '../support/projects.js';
import { brief, makeWorkspace, text } from '../support/workspace.js';

const briefsOf = async (...args) => (await buildlintJson(...args)).findings.map(brief);

test.for([
  [['--fromat', 'json'], 'there is no option "--fromat"; did you mean "--format"?'],
  [
    ['--format', 'xml'],
    '"xml" is not valid for --format; use text, json, sarif, github, gitlab, markdown or html',
  ],
  [['rules', '--toolse'], 'there is no option "--toolse"; "buildlint rules --help" lists them'],
  [['graph', '--toolse'], 'there is no option "--toolse"; did you mean "--toolset"?'],
  [['--fail-on'], '--fail-on needs a value'],
  [['--since', '--quiet'], '--since needs a value'],
  [['--quiet=yes'], '--quiet takes no value'],
  [['-X', 'MODE'], '-X takes NAME=VALUE, not "MODE"'],
  [['--os', 'linus'], '"linus" is not valid for --os; did you mean "linux"?'],
  [['--toolset', 'gnuu'], '"gnuu" is not valid for --toolset; did you mean "gnu"?'],
  [['ap.gpr'], '"ap.gpr" does not exist; did you mean "app.gpr"?'],
  [['explian'], '"explian" is neither a command nor a path; did you mean "explain"?'],
  [['diff'], 'an argument is missing; the usage is "buildlint diff REF"'],
  [['graph', '--fix'], '--fix does not go with "buildlint graph [PATH...]"'],
  [['rules', 'file-name'], 'there is no rule "file-name"; did you mean "gpr/file-name"?'],
  [['--root', 'nowhere'], 'the workspace "nowhere" is not a readable folder'],
  [['--config', 'none.yml'], 'the configuration "none.yml" does not exist'],
])('%j is wrong usage', async ([args, message]) => {
  const ran = await buildlint(makeWorkspace({ 'app.gpr': MISNAMED }), ...args);
  expect(ran).toEqual({ status: 2, stdout: '', stderr: `buildlint: ${message}\n` });
});

test('--version and --help', async () => {
  const { version } = JSON.parse(readFileSync(join(PROJECT, 'package.json'), 'utf8'));
  expect(await buildlint(PROJECT, '--version')).toEqual({
    status: 0,
    stdout: `${version}\n`,
    stderr: '',
  });
  expect((await buildlint(PROJECT, 'explain', '--help')).stdout).toContain('Usage:');
});

test.for([
  [{ 'odd.gpr': MISNAMED }, [], 0],
  [{ 'odd.gpr': MISNAMED }, ['--fail-on', 'warning'], 1],
  [{ 'app.gpr': withMissing('App', 'src') }, ['--fail-on', 'never'], 0],
])('the exit status follows --fail-on (%#)', async ([files, args, status]) => {
  expect((await buildlint(makeWorkspace(files), ...args)).status).toBe(status);
});

describe('paths', () => {
  const FILES = {
    'base/shared.gpr': BROKEN_SHARED,
    'my apps/app.gpr': dependent('App', '../base/shared.gpr'),
    'other/other.gpr': withMissing('Other', 'gone'),
    '-odd.gpr': MISNAMED,
  };

  test('a base reports the damage in its dependents, and nothing unrelated', async () => {
    const { findings } = await buildlintJson(makeRepository(FILES), 'base/shared.gpr');
    expect(findings.map(({ file, line }) => [file, line])).toEqual([['my apps/app.gpr', 4]]);
  });

  test('a name may start with a dash', async () => {
    expect(await briefsOf(makeRepository(FILES), '-odd.gpr')).toEqual([
      '-odd.gpr:1 warning gpr/file-name',
    ]);
  });

  test('from a subfolder, that folder is checked and paths start there', async () => {
    const { stdout } = await buildlint(join(makeRepository(FILES), 'base'));
    expect(stdout.match(/^\S.*?:\d+/gm)).toEqual(['../my apps/app.gpr:4']);
  });

  test('a path outside the workspace is refused', async () => {
    const ran = await buildlint(makeRepository(FILES), '..');
    expect([ran.status, ran.stderr]).toEqual([
      2,
      expect.stringContaining('is outside the workspace'),
    ]);
  });
});

describe('what gprbuild users expect', () => {
  const APP = text`
    project App is
       for Source_Dirs use (external ("SOURCES", "."));
    end App;
  `;

  test('-X sets an external', async () => {
    const root = makeWorkspace({ 'app.gpr': APP });
    expect(await briefsOf(root)).toEqual([]);
    expect(await briefsOf(root, '-XSOURCES=gone')).toEqual(['app.gpr:2 error missing-path']);
  });

  test('an ignore comment is not called unused in one chosen scenario', async () => {
    const root = makeWorkspace({
      'app.gpr': `-- buildlint-ignore-file missing-path\n${APP.replace('"."', '"gone"')}`,
    });
    expect(await briefsOf(root, '-XSOURCES=.')).toEqual([]);
  });

  test('GPR_PROJECT_PATH is searched, also outside the workspace', async () => {
    const cwd = makeWorkspace({
      'app.gpr': dependent('App', 'shared'),
      '../lib/shared.gpr': SHARED,
    });
    expect(await briefsOf(cwd)).toEqual(['app.gpr:1 note unresolved-import']);
    const env = { GPR_PROJECT_PATH: `/nowhere:${join(cwd, '../lib')}` };
    expect((await run(NODE, [CLI], { cwd, env })).stdout).toBe('No findings in 2 build files.\n');
  });
});

describe('the cache of compiled code', () => {
  async function runWithHome(HOME, env = {}) {
    const cwd = makeWorkspace({ 'odd.gpr': MISNAMED });
    const { status, stdout, stderr } = await run(NODE, [CLI], {
      cwd,
      env: { HOME, XDG_CACHE_HOME: '', ...env },
    });
    expect([status, stdout, stderr]).toEqual([0, expect.stringContaining('1 warning'), '']);
  }

  test('is written once, and replaced when it is damaged', async () => {
    const home = makeWorkspace();
    await runWithHome(home);
    const folder = join(home, '.cache/buildlint');
    const file = join(folder, readdirSync(folder)[0]);
    const { ino } = statSync(file);
    await runWithHome(home);
    expect(statSync(file).ino).toBe(ino);

    writeFileSync(file, 'lint text gpr\nrubbish');
    await runWithHome(home);
    expect(statSync(file).size).toBeGreaterThan(100_000);
  });

  test('that a run on many files writes serves that run again, and a small one', async () => {
    const home = makeWorkspace();
    const projects = Array.from({ length: 120 }, (_, n) => [
      `p${n}.gpr`,
      `abstract project P${n} is end P${n};`,
    ]);
    const cwd = makeWorkspace({ ...Object.fromEntries(projects), 'odd.gpr': MISNAMED });
    const folder = join(home, '.cache/buildlint');
    const inodeAfter = async (...paths) => {
      const { status, stderr } = await run(NODE, [CLI, '--format', 'sarif', ...paths], {
        cwd,
        env: { HOME: home, XDG_CACHE_HOME: '' },
      });
      expect([status, stderr]).toEqual([0, '']);
      return statSync(join(folder, readdirSync(folder)[0])).ino;
    };
    const written = await inodeAfter();
    const small = await inodeAfter('odd.gpr', '--no-cache');
    expect([await inodeAfter(), small]).toEqual([written, written]);
  });

  test('can be switched off, and need not be writable', async () => {
    const home = makeWorkspace({ file: '' });
    await runWithHome(home, { NODE_DISABLE_COMPILE_CACHE: '1' });
    await runWithHome(join(home, 'file'));
    expect(readdirSync(home)).toEqual(['file']);
  });
});
