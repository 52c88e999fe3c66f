import { describe, expect, test } from 'vitest';
import { explainIn, valuesOf } from '../support/workspace.js';
import { fetched, HOST, list, local, shared, withFoo } from './project.js';

/** Present dependencies, each with the text of its `repositories`. */
function needing(lists, files = () => ({})) {
  const all = Object.entries(lists).map(([name, repositories]) =>
    fetched(name, { repositories, ...files(name) }),
  );
  return Object.assign({}, ...all);
}

describe('the build order', () => {
  /** Each dependency offers `probe` a setting, and the offers are taken from the last one built. */
  async function orderOf(own, lists, additional = '') {
    const files = {
      ...shared({ repositories: own + list('probe'), 'probe.build/CC': 'cc' }),
      ...local({ additional_repositories: additional }),
      ...needing(lists, (name) => ({ 'probe.build/CC': name })),
    };
    const { dropped } = await explainIn(files, 'probe');
    return dropped.flatMap(({ values }) => values).reverse();
  }

  test.for([
    ["follows the project's list", list('b', 'a'), { a: '', b: '' }, 'b a'],
    ['takes the later of two lines', list('a', 'b', 'a'), { a: '', b: '' }, 'b a'],
    ['puts what is needed first', list('a', 'b'), { a: list('b'), b: '' }, 'b a'],
    [
      'visits needs in the order written',
      list('a', 'x', 'y'),
      { a: list('y', 'x'), x: '', y: '' },
      'y x a',
    ],
    [
      'sorts the first round, and puts each find in front',
      list('b', 'a'),
      { a: list('x'), b: list('y'), x: '', y: '' },
      'y x b a',
    ],
    [
      'sorts later rounds too',
      list('a'),
      { a: list('c', 'b'), b: list('x'), c: list('y'), x: '', y: '' },
      'y x c b a',
    ],
    [
      'sorts by the URL, not the name',
      'z/a\ny/b\n',
      { a: list('x'), b: list('y'), x: '', y: '' },
      'x y a b',
    ],
    [
      'sorts a URL with the ";" that follows it',
      list('a', 'a-b'),
      { a: list('x'), 'a-b': list('y'), x: '', y: '' },
      'x y a a-b',
    ],
    [
      'is the unsorted list on a cycle',
      list('a', 'b', 'c'),
      { a: list('b'), b: list('a'), c: list('x'), x: '' },
      'x a b c',
    ],
  ])('%s', async ([, own, lists, order]) => {
    expect(await orderOf(own, lists)).toEqual(order.split(' '));
  });

  test('starts with the additional repositories, which are visited last', async () => {
    const lists = { a: list('x'), b: list('y'), x: '', y: '' };
    expect(await orderOf(list('b'), lists, list('a'))).toEqual(['x', 'a', 'y', 'b']);
    const files = {
      ...shared({ repositories: list('b') }),
      ...local({ additional_repositories: list('a') }),
      ...needing({ a: list('x'), b: list('x') }),
    };
    expect((await explainIn(files, 'x')).file).toBe('stashes/b/.bootstrap/repositories');
  });
});

describe('a build setting of foo', () => {
  const bar = (files) => ({ ...withFoo({ repositories: list('foo', 'bar') }), ...files });

  test.for([
    ['a suffixed file of a dependency', fetched('bar', { 'foo.build/CC.linux': 'a' }), ['a']],
    ['no suffixed folder of a dependency', fetched('bar', { 'foo.build.linux/CC': 'a' }), []],
    ['a suffixed folder of the project', shared({ 'foo.build.linux/CC': 'a' }), ['a']],
    ["no other system's folder", shared({ 'foo.build.darwin/CC': 'a' }), []],
    [
      'a plain local file before a suffixed shared one',
      { ...shared({ 'foo.build/CC.linux': 'a' }), ...local({ 'foo.build/CC': 'b' }) },
      ['b'],
    ],
    [
      'what stands beside a final of a dependency',
      { ...fetched('bar', { 'foo.build/final': 'YES', 'foo.build/CC': 'a' }) },
      ['a'],
    ],
    [
      'nothing behind that final',
      {
        ...fetched('bar', { 'foo.build/final': 'YES' }),
        ...fetched('foo', { 'foo.build/CC': 'a' }),
      },
      [],
    ],
    [
      'settings, in spite of a final of the project',
      shared({ 'foo.build/final': 'YES', 'settings/CC': 'a', 'overrides/CC': 'b' }),
      ['a'],
    ],
    [
      'nothing from a dependency behind a final of the project',
      { ...shared({ 'settings/final': 'YES' }), ...fetched('bar', { 'foo.build/CC': 'a' }) },
      [],
    ],
    ['a BOM, as part of the value', shared({ 'foo.build/CC': '\ufeffa\nb' }), ['\ufeffa', 'b']],
    ['a tab, but no line of spaces', shared({ 'foo.build/CC': '  \n\t\n' }), ['\t']],
  ])('is %s', async ([, files, values]) => {
    expect(valuesOf(await explainIn(bar(files), 'foo'), 'CC')).toEqual(values);
  });

  test('a final reaches every later repository, not only the next', async () => {
    const files = shared({
      repositories: list('a', 'b', 'c'),
      'a.build/final': 'YES',
      'settings/CC': 'cc',
    });
    expect((await explainIn(files, 'c')).settings).toEqual({});
  });

  test('is no document, no dotted name, and of a bin only a script', async () => {
    const files = {
      ...withFoo({ 'foo.build/README': 'a', 'foo.build/a.b': 'a', 'settings/a.map.linux': 'a' }),
      ...fetched('foo', { 'bin/helper': 'a' }),
    };
    const { settings, dropped } = await explainIn(files, 'foo');
    expect(settings).toEqual({});
    expect(dropped).toMatchObject([
      { key: 'a.b', values: [], reason: expect.stringContaining('dot') },
      { key: 'a.map', values: [] },
      { key: 'bin/helper', reason: 'not read in this place' },
    ]);
  });

  test('is unknown if it is not text', async () => {
    expect((await explainIn(withFoo({ 'foo.build/BLOB': '\0' }), 'foo')).settings).toMatchObject({
      BLOB: [{ value: '.bootstrap/foo.build/BLOB', unknown: true }],
    });
  });
});

describe('the project', () => {
  test.for([
    ['${A}', { A: 'shared' }, { A: '' }, ['shared']],
    ['<${A}>', {}, { 'config/empty_expansion_is_error': 'NO' }, ['<>']],
    ['${A}', {}, { 'config/empty_expansion_is_error': 'NO' }, []],
    ['<${A}>', {}, { 'config/empty_expansion_is_error': 'YES' }, ['<${A}>']],
    ['${GIT_BRANCHES}', { GIT_BRANCHES: 'a' }, {}, ['a']],
    ['${MY_GIT_BRANCH}', { MY_GIT_BRANCH: 'a' }, {}, ['a']],
    ['${A}', { A: 'plain', 'A.linux': 'linux' }, {}, ['linux']],
  ])('expands %s with %j and %j', async ([brews, variables, own, values]) => {
    const files = { ...shared({ brews, ...variables }), ...local(own) };
    expect(valuesOf(await explainIn(files, '.bootstrap'), 'brews')).toEqual(values);
  });

  test('has no local-only key from the shared folder, and no script or document', async () => {
    const files = shared({
      brews: '',
      additional_repositories: 'a',
      'setup.sh': '${brews:-a}',
      README: '${brews:-a}',
      'notes.txt': 'a',
      'sdks.darwin': 'a',
    });
    const { settings, dropped } = await explainIn(files, '.bootstrap');
    expect(settings).toEqual({ brews: [] });
    expect(dropped.map(({ key, reason }) => `${key}: ${reason}`)).toEqual([
      'additional_repositories: not read in this place',
      'sdks: only for darwin',
    ]);
  });
});

describe('a repository', () => {
  test.for([
    [`${HOST}/foo/zipball/v1`, 'foo'],
    [`${HOST}/foo/archive/1.zip`, 'foo'],
    [`${HOST}/foo/archive/bar.tar.bz2`, 'bar'],
    [`${HOST}/foo/files/bar.tar.gz`, 'bar'],
  ])('at %s is named %s', async ([repositories, unit]) => {
    expect((await explainIn(shared({ repositories }), unit)).kind).toBe('repository');
  });

  test.for([
    ["the project's variable", { NAME: 'own' }, 'own'],
    ["its own, where the project's is empty", { NAME: '' }, 'plain'],
    ['its own, without a suffix', {}, 'plain'],
  ])('of a dependency is named by %s', async ([, variables, unit]) => {
    const own = { repositories: '${NAME}', NAME: 'plain', 'NAME.linux': 'suffixed' };
    const files = { ...withFoo(variables), ...fetched('foo', own) };
    expect(await explainIn(files, unit)).toMatchObject({ context: 'system linux' });
  });

  test('that is embedded gets no settings, unless it is built too', async () => {
    const files = shared({
      repositories: list('foo'),
      embedded_repositories: list('foo', 'hash'),
      'hash.build/CC': 'cc',
    });
    const hash = await explainIn(files, 'hash');
    expect([hash.kind, hash.settings]).toEqual(['embedded repository', {}]);
    expect(await explainIn(files, 'foo')).toMatchObject({ kind: 'repository', alternatives: [] });
  });

  test('that nothing can bring in is no unit', async () => {
    await expect(explainIn(withFoo({ 'zlib.build/CC': 'cc' }), 'zlib')).rejects.toThrow('zlib');
  });
});
