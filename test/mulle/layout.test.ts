import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { lint } from '../../src/index.js';
import { brief, briefsIn, findingsIn, makeWorkspace } from '../support/workspace.js';
import { fetched, list, local, on, shared, withFoo } from './project.js';

describe("a file's name and place", () => {
  test.for([
    ['CMAKEFLAGS', 'misplaced-setting'],
    ['search_path', 'misplaced-setting'],
    ['minions', 'misplaced-setting'],
    ['version.linux', 'misplaced-setting'],
    ['foo.build/brews', 'misplaced-setting'],
    ['settings/terse', 'misplaced-setting'],
    ['config/terse', 'misplaced-setting'],
    ['gits', 'unknown-setting'],
    ['Repositories', 'unknown-setting'],
    ['foo.build/CMAKE_FLAGS', 'unknown-setting'],
    ['settings/cflags', 'unknown-setting'],
    ['repositories.osx', 'unknown-os-suffix'],
    ['BASE.netbsd', 'unknown-os-suffix'],
    ['foo.build/srcdir.txt', 'unknown-os-suffix'],
    ['foo.build/bin/build.sh.Linux', 'unknown-os-suffix'],
    ['foo.build/Debug.map', 'dotted-name'],
    ['settings/Debug.map.linux', 'dotted-name'],
  ])('%s: %s', async ([file, rule]) => {
    expect(await briefsIn(withFoo({ [file]: '3' }))).toEqual([
      `.bootstrap/${file} warning mulle/${rule}`,
    ]);
  });

  test.for([
    'sdks',
    'foo.build/sdks',
    'VERSION',
    'base_url',
    'README',
    'README.md',
    'LICENSE.txt',
    'repositories.bak',
    'notes.txt',
    'foo.build/ONLY_ACTIVE_ARCH',
    'foo.build/Debug.map.linux',
    'foo.build/README',
    'foo.build/fix.patch',
    'foo.build/.gitattributes',
    'foo.build/bin/helper',
    'patches/fix.patch',
    'docs/README',
    'scripts/build.sh',
    'zlib.build/.keep',
  ])('%s is sound', async (file) => {
    expect(await briefsIn(withFoo({ [file]: 'x' }))).toEqual([]);
  });

  test('a file that is referenced is a variable, whatever its name', async () => {
    expect(
      await briefsIn(withFoo({ CC: 'a', tag: 'b', brew: 'c', brews: '${CC}${tag}${brew}' })),
    ).toEqual([]);
  });

  test('the local folder has keys of its own', async () => {
    const files = local({ additional_repositories: list('foo'), 'config/terse': 'YES' });
    expect(await briefsIn({ ...files, ...fetched('foo') })).toEqual([]);
  });

  test('a lower-case name with a sibling is a setting', async () => {
    const findings = await findingsIn(withFoo({ base: 'a', 'base.macos': 'b' }));
    expect(findings).toMatchObject([
      { message: expect.stringContaining('did you mean "darwin"?') },
    ]);
  });

  test('build_order is reserved on the systems that copy it', async () => {
    const files = withFoo({ 'build_order.linux': 'foo' });
    expect(await briefsIn(files, on('linux'))).toEqual([
      '.bootstrap/build_order.linux error mulle/reserved-name',
    ]);
    expect(await briefsIn(files, on('darwin'))).toEqual([]);
  });

  test('a link counts as no file', async () => {
    const cwd = makeWorkspace(withFoo({ A: 'a', brews: '${B}' }));
    symlinkSync('A', join(cwd, '.bootstrap/B'));
    symlinkSync('nowhere', join(cwd, '.bootstrap/sdks'));
    symlinkSync('.', join(cwd, '.bootstrap/settings'));
    expect((await lint({ cwd })).findings.map(brief)).toEqual([
      '.bootstrap/B warning mulle/misplaced-setting',
      '.bootstrap/brews:1 error undefined-variable',
      '.bootstrap/sdks warning unreadable-file',
      '.bootstrap/settings warning mulle/misplaced-setting',
    ]);
  });
});

describe('mulle/ignored-folder', () => {
  test.for([
    ['foo/CC', 'foo', 'foo.build'],
    ['foo/bin/build.sh', 'foo', 'foo.build'],
    ['settings/foo/srcdir', 'settings/foo', 'foo.build'],
    ['foo.build/Debug/CC', 'foo.build/Debug', 'foo.build'],
    ['foo.build.macos/CC', 'foo.build.macos', 'foo.build'],
    ['setting/CC', 'setting', 'settings'],
    ['public_settings/srcdir', 'public_settings', '<name>.build'],
  ])('%s', async ([file, folder, target]) => {
    expect(await findingsIn(withFoo({ [file]: 'x' }))).toMatchObject([
      {
        rule: 'mulle/ignored-folder',
        file: `.bootstrap/${folder}`,
        remedy: expect.stringContaining(`.bootstrap/${target}"`),
      },
    ]);
  });

  test('a suffixed folder is passed over only for a plain one that exists on its system', async () => {
    const beside = (file) => withFoo({ 'foo.build.linux/CC': 'a', [file]: 'b' });
    expect(await briefsIn(beside('foo.build/CXX'))).toEqual([
      '.bootstrap/foo.build.linux warning mulle/ignored-folder',
    ]);
    expect(await briefsIn(beside('foo.build/CXX.darwin'))).toEqual([]);
  });
});

describe('discovery', () => {
  const faulty = { gits: '' };
  const at = (folder) => ({ [`${folder}/.bootstrap/gits`]: '' });

  test("another program's folder is not read", async () => {
    const cwd = makeWorkspace(
      shared({ Brewfile: '${A}', 'install.sh': '${A}', 'version.txt': '9' }),
    );
    expect(await lint({ cwd })).toMatchObject({ findings: [], files: [] });
  });

  test('what is fetched or generated is no project, but a nested one is', async () => {
    const files = {
      ...withFoo({
        repositories: list('foo', 'bar;-vendor/bar'),
        embedded_repositories: list('hash'),
      }),
      ...fetched('foo', faulty),
      ...at('stashes/left-over'),
      ...at('-vendor/bar'),
      ...at('hash/tests'),
      ...at('.bootstrap.auto/x'),
      ...at('tests'),
    };
    expect(await briefsIn(files)).toEqual(['tests/.bootstrap/gits warning mulle/unknown-setting']);
  });

  test.for(['a/.bootstrap/gits', 'a/stashes/foo/.bootstrap/brews', 'vendor/x.tgz'])(
    '%s selects its project alone',
    async (path) => {
      const files = {
        ...at('a'),
        ...at('b'),
        'a/.bootstrap/repositories': list('foo'),
        'a/.bootstrap/tarballs': '../vendor/x.tgz',
        'a/stashes/foo/.bootstrap/brews': '',
        'vendor/x.tgz': '',
      };
      expect(await briefsIn(files, { paths: [path] })).toEqual([
        'a/.bootstrap/gits warning mulle/unknown-setting',
      ]);
    },
  );
});
