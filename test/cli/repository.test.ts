import { existsSync, rmSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { buildlint, CLI, commit, git, makeRepository, NODE, run } from '../support/process.js';
import { BROKEN_SHARED, dependent, SHARED, withMissing } from '../support/projects.js';
import { brief, makeWorkspace, writeFiles } from '../support/workspace.js';

const BROKEN = withMissing('Old', 'gone');
const ANOTHER_OWNER = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' };
const LOCAL_SUBMODULES = ['-c', 'protocol.file.allow=always'];

async function briefs(cwd, args = [], env = {}) {
  const { stdout, stderr } = await run(NODE, [CLI, ...args, '--format', 'json'], { cwd, env });
  expect(stdout, stderr).not.toBe('');
  return JSON.parse(stdout).findings.map(brief);
}

function bake(element) {
  const config = `ExecutableConfig Main {\nFiles "main.c"\n${element}\nDefaultToolchain GCC\n}`;
  return { 'app/Project.meta': `Project default: Main {\n${config}\n}\n` };
}

function cloneOf(origin, ...options) {
  git(origin, 'config', 'uploadpack.allowFilter', 'true');
  const root = makeWorkspace();
  git(root, 'clone', '--quiet', ...options, pathToFileURL(origin).href, '.');
  return root;
}

function cutOff(root) {
  git(root, 'remote', 'set-url', 'origin', pathToFileURL(join(root, '../nowhere')).href);
}

function commitIgnored(root, files) {
  writeFiles(root, files);
  git(root, 'add', '--force', '.');
  commit(root);
}

describe('what git ignores', () => {
  test('a tracked file is checked, and an untracked one beside it is not', async () => {
    const root = makeRepository({ '.gitignore': 'build/\n' });
    commitIgnored(root, { 'build/fw.gpr': 'project Fw is' });
    writeFiles(root, { 'build/made.gpr': 'project Made is' });
    expect(await briefs(root)).toEqual(['build/fw.gpr:1 error syntax-error']);
  });

  test.for([
    ['the .gitignore at the top', '.gitignore', '/fw/gen/\nold/\n'],
    ['info/exclude', '.git/info/exclude', '/fw/gen/\nold/\n'],
    ['the global file', '../config/git/ignore', 'gen/\nold/\n'],
  ])('%s counts in a workspace below the top', async ([, file, patterns]) => {
    const root = makeRepository({ 'fw/app.gpr': withMissing('App', 'gen', 'gone') });
    writeFiles(root, { [file]: patterns, 'fw/old/old.gpr': BROKEN });
    const env = { XDG_CONFIG_HOME: join(root, '../config') };
    expect(await briefs(root, ['--root', 'fw'], env)).toEqual([
      'app.gpr:2 note missing-path',
      'app.gpr:3 error missing-path',
    ]);
  });

  test.for([
    ['true', 'note'],
    ['false', 'error'],
  ])('with core.ignoreCase %s, a pattern in another case gives: %s', async ([setting, level]) => {
    const root = makeRepository({ '.gitignore': 'GEN/\n', 'app.gpr': withMissing('App', 'gen') });
    git(root, 'config', 'core.ignoreCase', setting);
    expect(await briefs(root)).toEqual([`app.gpr:2 ${level} missing-path`]);
  });

  test('a root that the repository around it ignores is checked on its own', async () => {
    const root = makeRepository({ '.gitignore': 'scratch/\n' });
    writeFiles(root, { 'scratch/old.gpr': BROKEN });
    expect(await briefs(root, ['--root', 'scratch'])).toEqual(['old.gpr:2 error missing-path']);
  });

  test('each checkout in a plain folder has its own answers', async () => {
    const root = makeWorkspace({ 'one/.gitignore': '*.gpr\n' });
    git(join(root, 'one'), 'init', '--quiet');
    commitIgnored(join(root, 'one'), { 'old.gpr': BROKEN });
    writeFiles(root, { 'one/made.gpr': 'project Made is' });
    expect(await briefs(root)).toEqual(['one/old.gpr:2 error missing-path']);
  });

  test('a checkout in an ignored folder is ignored, whatever it tracks', async () => {
    const app = 'with "deps/old/old.gpr";\nabstract project App is\nend App;\n';
    const root = makeRepository({ '.gitignore': 'deps/\n', 'app.gpr': app });
    git(root, 'clone', '--quiet', makeRepository({ 'old.gpr': 'project Old is' }), 'deps/old');
    expect(await briefs(root)).toEqual(['app.gpr note unreadable-file']);
  });

  test('when git fails, its reason is given and the files are still checked', async () => {
    const root = makeRepository({ 'old.gpr': BROKEN });
    writeFiles(root, { '.git/index': 'damaged' });
    const { status, stderr } = await buildlint(root);
    expect(status).toBe(1);
    expect(stderr).toMatch(/git ls-files failed: .*index/);
  });
});

describe('a change in the repository, above the workspace', () => {
  const SINCE = ['--root', 'fw', '--since', 'HEAD~'];

  test('to the .gitignore', async () => {
    const root = makeRepository({
      '.gitignore': 'gen/\n',
      'fw/app.gpr': withMissing('App', 'gen'),
    });
    commit(root, { '.gitignore': '' });
    expect(await briefs(root, SINCE)).toEqual(['app.gpr:2 error missing-path']);
  });

  test('to a project on the project path', async () => {
    const root = makeRepository({
      'libs/shared.gpr': SHARED,
      'fw/app.gpr': dependent('App', 'shared'),
      'fw/.buildlint.yml': 'gpr: { projectPath: [../libs] }\n',
    });
    commit(root, { 'libs/shared.gpr': BROKEN_SHARED });
    expect(await briefs(root, SINCE)).toEqual(['app.gpr:4 error undefined-variable']);
  });
});

describe('a sparse checkout', () => {
  const FILES = {
    'fw/app.gpr': dependent('App', '../base/shared.gpr'),
    'fw/lib.gpr': withMissing('Lib', '../common', '../gone'),
    'base/shared.gpr': BROKEN_SHARED,
    'common/c.ads': '',
  };

  function sparseClone() {
    const root = cloneOf(makeRepository(FILES), '--filter=blob:none', '--sparse');
    git(root, 'sparse-checkout', 'set', 'fw');
    expect(existsSync(join(root, 'base'))).toBe(false);
    return root;
  }

  test('has the findings of a full one', async () => {
    expect(await briefs(sparseClone())).toEqual([
      'fw/app.gpr:4 error undefined-variable',
      'fw/lib.gpr:3 error missing-path',
    ]);
  });

  test('names a file that git cannot fetch, and does not guess at it', async () => {
    const root = sparseClone();
    cutOff(root);
    expect(await briefs(root)).toEqual([
      'base/shared.gpr warning unreadable-file',
      'fw/lib.gpr:3 error missing-path',
    ]);
  });
});

describe('a submodule', () => {
  function withSubmodule(files) {
    const library = makeRepository({ 'shared.gpr': SHARED, 'old.gpr': BROKEN });
    const root = makeRepository(files);
    git(root, ...LOCAL_SUBMODULES, 'submodule', 'add', '--quiet', library, 'fw/hal');
    commit(root);
    return root;
  }

  function bumped() {
    const root = withSubmodule({ 'fw/app.gpr': dependent('App', 'hal/shared.gpr') });
    commit(join(root, 'fw/hal'), { 'shared.gpr': BROKEN_SHARED });
    return root;
  }

  test('that is bumped brings new findings, and keeps its old ones', async () => {
    const root = bumped();
    git(root, 'add', '--all');
    expect(await briefs(root, ['--staged'])).toEqual(['fw/app.gpr:4 error undefined-variable']);
    commit(root);
    const found = await briefs(root, ['--since', 'HEAD~']);
    expect(found).toEqual(['fw/app.gpr:4 error undefined-variable']);
  });

  test('that is added brings all that it holds', async () => {
    const found = await briefs(withSubmodule({}), ['--since', 'HEAD~']);
    expect(found).toEqual(['fw/hal/old.gpr:2 error missing-path']);
  });

  test('that is removed breaks what imports from it', async () => {
    const root = withSubmodule({ 'fw/app.gpr': dependent('App', 'hal/shared.gpr') });
    git(root, 'rm', '--quiet', 'fw/hal');
    const found = await briefs(root, ['--root', 'fw', '--since', 'HEAD']);
    expect(found).toEqual(['app.gpr:1 error unresolved-import']);
  });

  test('that is moved keeps its old findings', async () => {
    const root = withSubmodule({});
    git(root, 'mv', 'fw/hal', 'board');
    expect(await briefs(root)).toEqual(['board/old.gpr:2 error missing-path']);
    expect(await briefs(root, ['--since', 'HEAD'])).toEqual([]);
  });

  test('whose earlier commit cannot be had counts as new', async () => {
    const root = withSubmodule({});
    git(root, 'update-index', '--cacheinfo', `160000,${'1'.repeat(40)},fw/hal`);
    git(root, 'commit', '--quiet', '--message', 'pin');
    commit(root);
    const found = await briefs(root, ['--since', 'HEAD~']);
    expect(found).toEqual(['fw/hal/old.gpr:2 error missing-path']);
  });

  test('excuses a missing path only while it is not checked out', async () => {
    const root = withSubmodule({ 'fw/app.gpr': withMissing('App', 'hal/src') });
    const args = ['--root', 'fw', 'fw/app.gpr'];
    expect(await briefs(root, args)).toEqual(['app.gpr:2 error missing-path']);
    expect(await briefs(cloneOf(root), args)).toEqual(['app.gpr:2 note missing-path']);
  });
});

test.for([
  ['app.gpr', withMissing('App', 'ext/src'), 'app.gpr:2 note missing-path'],
  ['app.gpr', withMissing('App', 'ext'), 'app.gpr:2 note missing-path'],
  ['app.bkl', 'toolsets = gnu;\nimport ext/common.bkl;\n', 'app.bkl:2 note unresolved-import'],
])(
  'in %s, what lies behind a link that leads nowhere is unknown',
  async ([file, content, note]) => {
    const root = makeWorkspace({ [file]: content });
    expect(await briefs(root)).toEqual([note.replace('note', 'error')]);
    symlinkSync('fetched-apart', join(root, 'ext'));
    expect(await briefs(root)).toEqual([note]);
  },
);

test.for([
  ['a source of bake', bake('Files "ext/x.c"'), 'missing-path'],
  ['a project of bake', { ...bake('Dependency ext'), 'roots.bake': '.\n' }, 'unresolved-import'],
  ['a tarball of mulle-bootstrap', { '.bootstrap/tarballs': 'ext/a.tgz\n' }, 'missing-path'],
])('%s behind a link that leads nowhere is unknown', async ([, files, rule]) => {
  const root = makeWorkspace({ ...files, 'app/main.c': '' });
  const levels = async () =>
    (await briefs(root)).filter((one) => one.endsWith(rule)).map((one) => one.split(' ')[1]);
  expect(await levels()).toEqual([expect.stringMatching(/error|warning/)]);
  symlinkSync('fetched-apart', join(root, 'ext'));
  symlinkSync('../fetched-apart', join(root, 'app/ext'));
  expect(await levels()).toEqual(['note']);
});

test.for([
  ['core.autocrlf', { '.git/config': '[core]\nautocrlf = true\n' }],
  ['an eol attribute', { '.git/info/attributes': '* text eol=crlf\n' }],
])('with %s, an earlier revision has the line endings of the disk', async ([, setting]) => {
  const line = 'https://example.com/zlib.git';
  const root = makeRepository({ '.bootstrap/repositories': `${line}\n` });
  writeFiles(root, { ...setting, '.bootstrap/repositories': `${line}\r\n# edited\r\n` });
  expect(await briefs(root)).not.toEqual([]);
  expect(await briefs(root, ['--since', 'HEAD'])).toEqual([]);
});

describe('a revision with a blob that cannot be had', () => {
  function lacking(path) {
    const root = makeRepository({ 'old.gpr': BROKEN, 'notes.txt': 'one', 'unused/x.gpr': SHARED });
    const id = git(root, 'rev-parse', `HEAD:${path}`);
    rmSync(join(root, 'unused'), { recursive: true });
    commit(root, { 'old.gpr': `-- edited\n${BROKEN}`, 'notes.txt': 'two', 'new.txt': 'three' });
    rmSync(join(root, '.git/objects', id.slice(0, 2), id.slice(2)));
    writeFiles(root, { '../config.yml': 'exclude: [unused]\n' });
    return root;
  }
  const SINCE = ['--since', 'HEAD~', '--config', '../config.yml'];

  test.for(['notes.txt', 'unused/x.gpr'])('is no trouble if it is %s', async (path) => {
    expect(await briefs(lacking(path), SINCE)).toEqual([]);
  });

  test('is exit 2 if a build needs it', async () => {
    const { status, stderr } = await buildlint(lacking('old.gpr'), ...SINCE);
    expect(status).toBe(2);
    expect(stderr).toContain('"old.gpr" cannot be read from git');
  });

  test("is fetched in a partial clone, or else fails with git's reason", async () => {
    const origin = makeRepository({ 'old.gpr': BROKEN });
    commit(origin, { 'old.gpr': `-- edited\n${BROKEN}` });
    expect(await briefs(cloneOf(origin, '--filter=blob:none'), ['--since', 'HEAD~'])).toEqual([]);

    const root = cloneOf(origin, '--filter=blob:none');
    cutOff(root);
    const { status, stderr } = await buildlint(root, '--since', 'HEAD~');
    expect(status).toBe(2);
    expect(stderr).toContain('does not appear to be a git repository');
  });
});

test('the GIT_DIR of a hook in a linked worktree does not move the top to --root', async () => {
  const main = makeRepository({ 'fw/shared.gpr': SHARED, 'fw/app.gpr': dependent('App') });
  const root = join(main, '../linked');
  git(main, 'worktree', 'add', '--quiet', root);
  writeFiles(root, { 'fw/shared.gpr': BROKEN_SHARED });
  git(root, 'add', '--all');
  const GIT_DIR = git(root, 'rev-parse', '--absolute-git-dir');
  const env = { GIT_DIR, GIT_INDEX_FILE: join(GIT_DIR, 'index') };
  expect(await briefs(root, ['--root', 'fw', '--staged'], env)).toEqual([
    'app.gpr:4 error undefined-variable',
  ]);
});

describe('a repository of another user', () => {
  test('is read, and nothing that its configuration names is run', async () => {
    const root = makeRepository({
      '.gitattributes': '*.gpr filter=mark\n',
      'old.gpr': BROKEN,
      'app.gpr': dependent('App'),
      'shared.gpr': SHARED,
    });
    commit(root, { 'shared.gpr': BROKEN_SHARED });
    utimesSync(join(root, 'old.gpr'), 1, 1);
    for (const key of ['filter.mark.clean', 'filter.mark.smudge', 'core.fsmonitor']) {
      git(root, 'config', key, 'touch ../mark; cat');
    }
    git(root, 'config', 'filter.mark.required', 'true');
    const found = await briefs(root, ['--since', 'HEAD~'], ANOTHER_OWNER);
    expect(found).toEqual(['app.gpr:4 error undefined-variable']);
    expect(existsSync(join(root, '../mark'))).toBe(false);

    await briefs(root, ['--since', 'HEAD~']);
    expect(existsSync(join(root, '../mark'))).toBe(true);
  });

  test('is not fetched into if its configuration names a program for that', async () => {
    const origin = makeRepository({ 'old.gpr': BROKEN });
    commit(origin, { 'old.gpr': `-- edited\n${BROKEN}` });
    const root = cloneOf(origin, '--filter=blob:none');
    git(root, 'config', 'remote.origin.uploadpack', 'touch ../mark; git-upload-pack');
    const options = { cwd: root, env: ANOTHER_OWNER };
    expect((await run(NODE, [CLI, '--since', 'HEAD~'], options)).status).toBe(2);
    expect(existsSync(join(root, '../mark'))).toBe(false);
  });
});
