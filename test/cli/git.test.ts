import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { buildlint, buildlintJson, commit, git, makeRepository } from '../support/process.js';
import { BROKEN_SHARED, dependent, SHARED, withMissing } from '../support/projects.js';
import { makeWorkspace, text, writeFiles } from '../support/workspace.js';

const FILES = {
  'base/shared.gpr': SHARED,
  'app.gpr': dependent('App', 'base/shared.gpr'),
  'tool.gpr': dependent('Tool', 'base/shared.gpr'),
  'old.gpr': withMissing('Old', 'gone'),
  'lib.gpr': withMissing('Lib', 'src'),
  'src/lib.ads': '',
};

async function placesOf(root, ...args) {
  return (await buildlintJson(root, ...args)).findings.map(({ file, line }) => `${file}:${line}`);
}

describe('--since', () => {
  const since = (root) => placesOf(root, '--since', 'HEAD');

  test('reports what is new, in files that did not change', async () => {
    const root = makeRepository(FILES);
    writeFiles(root, { 'base/shared.gpr': BROKEN_SHARED });
    expect(await since(root)).toEqual(['app.gpr:4', 'tool.gpr:4']);
    expect((await buildlint(root, '--since', 'HEAD')).stdout).toMatch(
      /2 errors in 5 build files \(1 not new\)\.\n$/,
    );
  });

  test('moved lines and renamed files make nothing new, whether or not git knows of the rename', async () => {
    const root = makeRepository(FILES);
    rmSync(join(root, 'old.gpr'));
    writeFiles(root, { 'legacy/old.gpr': `\n\n${FILES['old.gpr']}` });
    expect(await since(root)).toEqual([]);
    git(root, 'add', '--all');
    expect(await since(root)).toEqual([]);
  });

  test('of two alike, the added one is new', async () => {
    const root = makeRepository({ 'app.gpr': withMissing('App', 'gone') });
    writeFiles(root, {
      'app.gpr': withMissing('App', 'gone').replace(
        'is\n',
        'is\n   for Source_List_File use "gone";\n',
      ),
    });
    expect(await since(root)).toEqual(['app.gpr:2']);
  });

  test('sees a deleted folder', async () => {
    const root = makeRepository(FILES);
    rmSync(join(root, 'src'), { recursive: true });
    expect(await since(root)).toEqual(['lib.gpr:2']);
  });

  test('takes ignored files and submodules from the disk', async () => {
    const module = makeRepository({ 'shared.gpr': BROKEN_SHARED });
    const root = makeRepository({
      '.gitignore': 'generated/',
      'generated/shared.gpr': BROKEN_SHARED,
      'app.gpr': dependent('App', 'generated/shared.gpr'),
      'tool.gpr': dependent('Tool', 'module/shared.gpr'),
    });
    git(root, '-c', 'protocol.file.allow=always', 'submodule', 'add', '--quiet', module, 'module');
    commit(root);
    expect(await placesOf(root)).toEqual(['app.gpr:4', 'tool.gpr:4']);
    expect(await since(root)).toEqual([]);
    expect((await buildlint(root, 'diff', 'HEAD')).stdout).toBe('No effective setting changed.\n');
  });

  test('judges each revision by its own configuration', async () => {
    const root = makeRepository({
      'app.gpr': 'project App is\n   for Source_Dirs use (external ("DIR", "."));\nend App;\n',
    });
    writeFiles(root, { '.buildlint.yml': 'gpr: { externals: { DIR: gone } }' });
    expect(await since(root)).toEqual(['app.gpr:2']);
  });

  test('works in a workspace below the top of the repository', async () => {
    const root = makeRepository({ 'fw/.buildlint.yml': '', 'fw/old.gpr': FILES['old.gpr'] });
    writeFiles(root, { 'fw/old.gpr': withMissing('Old', 'lost', 'gone') });
    expect(await since(join(root, 'fw'))).toEqual(['old.gpr:2']);
  });

  test.for([
    ['--since=nothing', 'is not a commit'],
    ['--since=--output=stolen', 'is not a commit'],
  ])('%s is exit 2', async ([flag, reason]) => {
    expect(await buildlint(makeRepository(FILES), flag)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(reason),
    });
  });

  test('outside a repository it is exit 2', async () => {
    const ran = await buildlint(makeWorkspace(FILES), '--since', 'HEAD');
    expect([ran.status, ran.stderr]).toEqual([2, expect.stringContaining('not a git repository')]);
  });
});

describe('--staged', () => {
  const staged = (root, ...paths) => placesOf(root, '--staged', ...paths);

  test('with nothing staged, checks only the named paths', async () => {
    const root = makeRepository(FILES);
    expect(await staged(root)).toEqual([]);
    expect(await staged(root, 'old.gpr')).toEqual(['old.gpr:2']);
  });

  test('checks the builds of a staged file, and no others', async () => {
    const root = makeRepository(FILES);
    writeFiles(root, { 'base/shared.gpr': BROKEN_SHARED, 'README.md': '' });
    git(root, 'add', '--all');
    writeFiles(root, { 'unstaged.gpr': withMissing('Unstaged', 'gone') });
    expect(await staged(root)).toEqual(['app.gpr:4', 'tool.gpr:4']);
  });

  test.for([
    [['rm', 'src/lib.ads'], ['lib.gpr:2']],
    [['rm', '--cached', 'src/lib.ads'], ['lib.gpr:2']],
    [
      ['mv', 'base/shared.gpr', 'shared.gpr'],
      ['app.gpr:1', 'tool.gpr:1'],
    ],
    [['rm', 'tool.gpr'], []],
  ])('after git %j it reports %j', async ([command, places]) => {
    const root = makeRepository({ ...FILES, 'base/notes.txt': '' });
    git(root, ...command);
    expect(await staged(root)).toEqual(places);
  });

  test('reads what is staged, and names a build file that was never added', async () => {
    const root = makeRepository(FILES);
    writeFiles(root, { 'lib.gpr': `with "./extra.gpr";\n${withMissing('Lib', 'gone')}` });
    git(root, 'add', '--all');
    writeFiles(root, {
      'lib.gpr': FILES['lib.gpr'],
      'extra.gpr': 'abstract project Extra is end Extra;',
    });
    const { stdout, stderr } = await buildlint(root, '--staged');
    expect(stdout).toMatch(/^lib\.gpr:3:.*\n.*"gone"/);
    expect(stderr).toContain('"extra.gpr" is part of a build, but was not added to git');
  });

  test('works before the first commit', async () => {
    const root = makeWorkspace(FILES);
    git(root, 'init', '--quiet');
    git(root, 'add', '--all');
    expect(await staged(root)).toEqual(['old.gpr:2']);
  });
});

describe('diff', () => {
  test('shows one change once, with its reach and its origin', async () => {
    const root = makeRepository(FILES);
    writeFiles(root, { 'base/shared.gpr': SHARED.replace('-O2', '-O0') });
    expect((await buildlint(root, 'diff', 'HEAD')).stdout).toBe(text`
      compiler'default_switches(ada): -O2 became -O0 in 3 projects, from base/shared.gpr:4
        app, shared and tool

      1 change to the effective settings of 3 projects.
    `);
    expect((await buildlint(root, 'diff', 'HEAD', '--format', 'markdown')).stdout).toContain(
      '<code>-O2</code> became <code>-O0</code> | **3 projects**',
    );
  });

  test.for([
    [
      'bake',
      'app/Project.meta',
      'Project {\n LibraryConfig Base {\n  Files "old*"\n }\n ExecutableConfig Main, extends: Base {\n  DefaultToolchain GCC\n }\n}\n',
      'app,Main',
    ],
    [
      'Bakefile',
      'app.bkl',
      'toolsets = gnu;\ntemplate base { defines = old; }\nprogram app : base { sources { a.c } }\n',
      'app',
    ],
    ['mulle-bootstrap', '.bootstrap/settings/CC', 'old\n', 'zlib'],
  ])('follows inheritance in %s', async ([, path, content, unit]) => {
    const root = makeRepository({
      [path]: content,
      '.bootstrap/repositories': 'https://example.invalid/zlib\n',
    });
    writeFiles(root, { [path]: content.replace('old', 'new') });
    const { changes } = await buildlintJson(root, 'diff', 'HEAD');
    expect(changes).toMatchObject([
      {
        origin: { file: path },
        units: expect.arrayContaining([expect.objectContaining({ unit })]),
      },
    ]);
  });

  test('names the scenario of a change that the default one does not have', async () => {
    const project = text`
      abstract project App is
         type Mode_Type is ("debug", "release");
         Mode : Mode_Type := external ("MODE", "debug");
         case Mode is
            when "debug" => for Object_Dir use "debug";
            when "release" => for Object_Dir use "old";
         end case;
      end App;
    `;
    const root = makeRepository({ 'app.gpr': project });
    writeFiles(root, { 'app.gpr': project.replace('"old"', '"new"') });
    expect((await buildlint(root, 'diff', 'HEAD')).stdout).toMatch(
      /old became new in 1 project.*\n {2}app, only for .*MODE=release/,
    );
  });

  test('an edit that reaches several settings is one change', async () => {
    const project =
      'abstract project App is\nX := "old";\nfor Object_Dir use X;\nfor Exec_Dir use X;\nend App;\n';
    const root = makeRepository({ 'app.gpr': project });
    writeFiles(root, { 'app.gpr': project.replace('old', 'new') });
    expect((await buildlint(root, 'diff', 'HEAD')).stdout).toMatch(
      /^exec_dir and object_dir: old became new in 1 project, from app\.gpr:2\n/,
    );
  });

  test('a broken base is no change to its dependents', async () => {
    const root = makeRepository(FILES);
    writeFiles(root, { 'base/shared.gpr': 'abstract project' });
    expect(await buildlintJson(root, 'diff', 'HEAD')).toMatchObject({
      changes: [],
      removedUnits: [],
      notCompared: ['base/shared.gpr'],
    });
    expect((await buildlint(root, 'explain', 'app')).stdout).toContain(
      'base/shared.gpr cannot be read',
    );
  });

  test('a renamed file changes nothing, and a broken one is named', async () => {
    const root = makeRepository({ 'a/shared.gpr': SHARED, 'old.gpr': FILES['old.gpr'] });
    renameSync(join(root, 'a'), join(root, 'b'));
    writeFiles(root, { 'old.gpr': 'project' });
    expect(await buildlintJson(root, 'diff', 'HEAD')).toEqual({
      changes: [],
      addedUnits: [],
      removedUnits: [],
      notCompared: ['old.gpr'],
    });
  });
});
