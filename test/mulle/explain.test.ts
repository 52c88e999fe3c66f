import { expect, test } from 'vitest';
import { explainIn, valuesOf } from '../support/workspace.js';
import { fetched, HOST, list, local, on, shared, withFoo } from './project.js';

const reasons = ({ dropped }) =>
  Object.fromEntries(
    dropped.map(({ file, reason, by }) => [file, by ? `${reason}: ${by.file}` : reason]),
  );

const layered = {
  ...shared({
    repositories: list('app'),
    'lib.build/CC': 'own',
    'lib.build/CXX': 'plain',
    'lib.build/CXX.linux': '# c\nlinux',
    'lib.build/CXX.darwin': 'darwin',
    'lib.build/srcdir': '',
    'settings/CC': 'default',
    'settings/make': 'gmake',
    'overrides/CC': 'forced',
  }),
  ...fetched('app', {
    repositories: list('lib'),
    'lib.build/sdks': 'app',
    'lib.build/srcdir': 'src',
  }),
  ...fetched('lib', {
    repositories: list('base'),
    'lib.build/sdks': 'lib',
    'lib.build/cmake': 'cmake3',
  }),
  ...fetched('base', { 'lib.build/xcconfig': 'base' }),
};

test('each value has the file that won, and the way from there', async () => {
  const explanation = await explainIn(layered, 'lib');
  expect(explanation).toMatchObject({
    kind: 'repository',
    context: 'system linux',
    file: 'stashes/app/.bootstrap/repositories',
    line: 1,
  });
  expect(explanation.settings).toMatchObject({
    CC: [
      {
        value: 'forced',
        file: '.bootstrap/overrides/CC',
        steps: [{ how: 'imposed by', name: 'overrides' }],
      },
    ],
    CXX: [{ value: 'linux', line: 2, steps: [{ how: 'chosen for', name: 'linux' }] }],
    make: [{ value: 'gmake', steps: [{ how: 'inherited from', name: 'settings' }] }],
    sdks: [{ value: 'app', steps: [{ how: 'inherited from', name: 'app' }] }],
    cmake: [{ value: 'cmake3', steps: [{ how: 'shipped with', name: 'lib' }] }],
    srcdir: [],
  });
});

test('each file that does not count has its reason', async () => {
  expect(reasons(await explainIn(layered, 'lib'))).toEqual({
    '.bootstrap/lib.build/CC': 'hidden by overrides: .bootstrap/overrides/CC',
    '.bootstrap/lib.build/CXX': 'replaced by the linux file: .bootstrap/lib.build/CXX.linux',
    '.bootstrap/lib.build/CXX.darwin': 'only for darwin',
    '.bootstrap/settings/CC': 'hidden by overrides: .bootstrap/overrides/CC',
    'stashes/app/.bootstrap/lib.build/srcdir': 'hidden by lib.build: .bootstrap/lib.build/srcdir',
    'stashes/lib/.bootstrap/lib.build/sdks': 'hidden by app: stashes/app/.bootstrap/lib.build/sdks',
    'stashes/base/.bootstrap/lib.build/xcconfig': 'base is built before lib',
  });
});

test('a unit is listed again for the systems on which it differs', async () => {
  const contexts = async (unit) =>
    (await explainIn(layered, unit)).alternatives.map(({ context }) => context);
  expect(await contexts('lib')).toEqual(['system darwin', 'system freebsd', 'system mingw']);
  expect(await contexts('app')).toEqual([]);
  expect(valuesOf(await explainIn(layered, 'lib', on('darwin')), 'CXX')).toEqual(['darwin']);
});

test('final and a local folder say what they cut off', async () => {
  const files = {
    ...shared({
      repositories: list('foo', 'bar'),
      'foo.build/final': 'YES',
      'settings/CC': 'cc',
      'bar.build/CXX': 'c++',
    }),
    ...local({ 'bar.build/make': 'gmake' }),
  };
  expect(reasons(await explainIn(files, 'bar'))).toEqual({
    '.bootstrap/bar.build/CXX': 'its whole folder is replaced: .bootstrap.local/bar.build',
    '.bootstrap/settings/CC': expect.stringContaining('built earlier: .bootstrap/foo.build/final'),
  });
});

test('scripts follow the chain, but overrides only fill a gap', async () => {
  const files = {
    ...withFoo({
      'settings/bin/build.sh': '',
      'overrides/bin/build.sh': '',
      'overrides/bin/update.sh': '',
    }),
    ...fetched('foo', { 'bin/build.sh': '' }),
  };
  const explanation = await explainIn(files, 'foo');
  expect(valuesOf(explanation, 'bin/build.sh')).toEqual(['stashes/foo/.bootstrap/bin/build.sh']);
  expect(valuesOf(explanation, 'bin/update.sh')).toEqual(['.bootstrap/overrides/bin/update.sh']);
});

test('a repository that an absent dependency may bring in has what the project gives it', async () => {
  const files = shared({ repositories: list('foo'), 'zlib.build/CC': 'cc', 'settings/CXX': 'c++' });
  expect(await explainIn(files, 'zlib')).toMatchObject({
    kind: 'unlisted repository',
    settings: { CC: [{ value: 'cc' }], CXX: [{ value: 'c++' }] },
  });
});

test('the project has its top-level settings, expanded', async () => {
  const files = {
    ...shared({ repositories: '${BASE}/foo\n${BASE}/bar;;${GIT_BRANCH}', BASE: 'shared' }),
    ...local({ BASE: HOST }),
  };
  const explanation = await explainIn(files, '.bootstrap');
  expect(explanation.settings.repositories).toMatchObject([
    {
      value: `${HOST}/foo`,
      steps: [{ how: 'with variable', name: 'BASE', file: '.bootstrap.local/BASE' }],
    },
    { value: `${HOST}/bar;;\${GIT_BRANCH}`, unknown: true },
  ]);
  expect(reasons(explanation)).toEqual({
    '.bootstrap/BASE': 'replaced by the local file: .bootstrap.local/BASE',
  });
});
