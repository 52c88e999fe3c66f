import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { lint } from '../../src/index.js';
import { brief, briefsIn, findingsIn, makeWorkspace } from '../support/workspace.js';
import { fetched, list, local, on, shared, withFoo } from './project.js';

describe('invalid-value', () => {
  test.for([
    ['version', '3.16', 'error'],
    ['version', '4', 'error'],
    ['version', 'latest', 'error'],
    ['version', '3.', 'error'],
    ['version', 'v4.0', 'warning'],
    ['configurations', 'Debug lib', 'error'],
    ['foo.build/configurations', 'include', 'error'],
    ['foo.build/dispense_other_product', 'true', 'error'],
    ['settings/dispense_other_product', 'YES ', 'error'],
    ['foo.build/xcode_mangle_header_dash', 'true', 'warning'],
    ['foo.build/build_preferences', 'make cmake', 'error'],
    ['foo.build/build_preferences', 'cmake make', 'warning'],
  ])('%s with %j: %s', async ([file, value, level]) => {
    expect(await briefsIn(withFoo({ [file]: `# c\n${value}\n` }))).toEqual([
      `.bootstrap/${file}:2 ${level} invalid-value`,
    ]);
  });

  test.for([
    ['version', '3.15.99'],
    ['version', '3'],
    ['version', '2.99\n9'],
    ['foo.build/dispense_other_product', 'n'],
    ['foo.build/dispense_other_product', ''],
    ['foo.build/build_preferences', ' script\tcmake\nconfigure'],
  ])('%s with %j is sound', async ([file, value]) => {
    expect(await briefsIn(withFoo({ [file]: value }))).toEqual([]);
  });

  test('only the version that is read counts', async () => {
    const files = { ...withFoo({ version: '4.0' }), ...local({ version: '3.0' }) };
    expect(await briefsIn({ ...files, ...fetched('foo', { version: '9' }) })).toEqual([]);
  });

  test('a value that no repository gets is no error', async () => {
    const hidden = { 'settings/build_preferences': 'make', 'foo.build/build_preferences': 'cmake' };
    expect(await briefsIn(withFoo(hidden))).toEqual([]);
    const unlisted = shared({ repositories: list('foo'), 'bar.build/build_preferences': 'make' });
    expect(await briefsIn(unlisted)).toContain(
      '.bootstrap/bar.build/build_preferences:1 warning invalid-value',
    );
  });
});

describe('final', () => {
  const withTwo = (files) => ({
    ...withFoo({ repositories: list('foo', 'bar'), ...files }),
    ...fetched('bar'),
  });

  test.for(['foo.build/final', 'settings/final'])('%s stops the others', async (file) => {
    expect(await findingsIn(withTwo({ [file]: 'YES' }))).toMatchObject([
      {
        rule: 'mulle/final-stops-others',
        file: `.bootstrap/${file}`,
        message: expect.stringContaining('reaches "bar"'),
      },
    ]);
  });

  test('the build order decides which repository is last', async () => {
    const files = {
      ...withTwo({ 'foo.build/final': 'YES' }),
      ...fetched('foo', { repositories: list('bar') }),
    };
    expect(await briefsIn(files)).toEqual([]);
  });

  test.for([
    ['bar.build/final', 'yes'],
    ['bar.build/final', 'YES '],
    ['overrides/final', 'YES'],
  ])('%s with %j is ineffective', async ([file, value]) => {
    expect(await briefsIn(withTwo({ [file]: value }), on('darwin'))).toEqual([
      `.bootstrap/${file}:1 warning mulle/ineffective-final`,
    ]);
  });

  test.for(['NO', '', '# YES'])('%j is sound', async (value) => {
    expect(await briefsIn(withTwo({ 'foo.build/final': value }))).toEqual([]);
  });
});

describe('overrides', () => {
  const withBootstrap = (files) => ({ ...withFoo(files), ...fetched('foo', { brews: '' }) });

  test.for(['foo.build/CC', 'settings/CC', 'foo.build/CC.linux'])('shadow %s', async (file) => {
    expect(await findingsIn(withBootstrap({ [file]: 'a', 'overrides/CC': 'b' }))).toMatchObject([
      {
        rule: 'mulle/shadowed-setting',
        file: `.bootstrap/${file}`,
        related: [{ file: '.bootstrap/overrides/CC' }],
      },
    ]);
  });

  test.for([
    { 'foo.build/CC': 'a', 'overrides/CC.darwin': 'b' },
    { 'foo.build/CC': 'a', 'overrides/CC': 'b', 'foo.build/final': 'YES' },
    { 'foo.build/bin/update.sh': '', 'overrides/bin/update.sh': '' },
  ])('do not shadow %j', async (files) => {
    expect(await briefsIn(withBootstrap(files))).toEqual([]);
  });

  test('local ones are a choice for one machine', async () => {
    const files = { ...withBootstrap({ 'foo.build/CC': 'a' }), ...local({ 'overrides/CC': 'b' }) };
    expect(await briefsIn(files)).toEqual([]);
  });

  test('abort with GNU tar, if no dependency has a .bootstrap', async () => {
    const overrides = { 'overrides/CC': 'cc' };
    const files = withFoo(overrides);
    expect(await briefsIn(files, on('mingw'))).toEqual([
      '.bootstrap/overrides error mulle/overrides-abort',
    ]);
    expect(await findingsIn(files)).toMatchObject([
      { level: 'warning', message: expect.stringContaining('only on linux and mingw') },
    ]);
    expect(await briefsIn(files, on('freebsd'))).toEqual([]);
    expect(
      await briefsIn(shared({ repositories: list('foo'), ...overrides }), on('linux')),
    ).toEqual(['.bootstrap/repositories note mulle/not-fetched']);
  });
});

describe('mulle/local-hides-folder', () => {
  const files = withFoo({ 'settings/CC': 'a', 'settings/CXX': 'b' });

  test('names what is lost', async () => {
    expect(await findingsIn({ ...files, ...local({ 'settings/CC': 'c' }) })).toMatchObject([
      {
        rule: 'mulle/local-hides-folder',
        file: '.bootstrap.local/settings',
        related: [{ file: '.bootstrap/settings/CXX' }],
      },
    ]);
  });

  test.for([
    { 'settings/CC': 'c', 'settings/CXX': '' },
    { 'settings/.keep': '', README: '' },
  ])('is silent for %j', async (own) => {
    expect(await briefsIn({ ...files, ...local(own) })).toEqual([]);
  });
});

describe.skipIf(process.platform === 'win32')('mulle/script-not-executable', () => {
  test.for(['foo.build/bin/build.sh', 'settings/bin/pre-build.sh', 'bin/post-build.sh'])(
    '%s',
    async (script) => {
      const cwd = makeWorkspace(withFoo({ [script]: 'make' }));
      expect((await lint({ cwd })).findings.map(brief)).toEqual([
        `.bootstrap/${script} error mulle/script-not-executable`,
      ]);
      chmodSync(join(cwd, '.bootstrap', script), 0o755);
      expect((await lint({ cwd })).findings).toEqual([]);
    },
  );

  test("a dependency's bin holds its own scripts", async () => {
    expect(await briefsIn({ ...withFoo(), ...fetched('foo', { 'bin/build.sh': '' }) })).toEqual([
      'stashes/foo/.bootstrap/bin/build.sh error mulle/script-not-executable',
    ]);
  });

  test('a script matters as far as it is run', async () => {
    const preferring = (ways) =>
      withFoo({ 'foo.build/bin/build.sh': '', 'foo.build/build_preferences': ways });
    expect(await briefsIn(preferring('cmake'))).toEqual([]);
    expect(await briefsIn(preferring('cmake script'))).toEqual([
      '.bootstrap/foo.build/bin/build.sh warning mulle/script-not-executable',
    ]);
    expect(await briefsIn(withFoo({ 'bin/build.sh': '', 'foo.build/bin/common.sh': '' }))).toEqual(
      [],
    );
  });
});
