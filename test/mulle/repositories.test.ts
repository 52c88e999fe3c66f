import { describe, expect, test } from 'vitest';
import { briefsIn, findingsIn } from '../support/workspace.js';
import { fetched, HOST, list, local, on, shared, withFoo } from './project.js';

const FOO = `${HOST}/foo`;
const LIST = '.bootstrap/repositories';

describe('a repository line', () => {
  test.for([
    [`${FOO};;release # stable`, 'syntax-error', 'release # stable', 'starts no comment'],
    [`${FOO};;;git;v 1`, 'syntax-error', 'v 1', 'part of the tag'],
    [` ${FOO}`, 'syntax-error', ` ${FOO}`, 'white space'],
    ['\t', 'syntax-error', '\t', 'white space'],
    ['  # see:', 'syntax-error', '  # see:', 'indented'],
    [';vendor', 'syntax-error', ';vendor', 'expected a URL'],
    [`${FOO};;$BRANCH`, 'syntax-error', '$BRANCH', 'without braces'],
    ['${BASE/foo', 'syntax-error', '${BASE/foo', 'never closed'],
    ['${BASE:-a+b}/foo', 'syntax-error', '${BASE:-a+b}/foo', 'with "+"'],
    [`${FOO};;\${SPACED}`, 'syntax-error', '${SPACED}', 'part of the branch'],
    [`${FOO};;;\${SCM:-release}`, 'invalid-value', 'release', 'not valid for the scm'],
    [`${FOO};;;symlink`, 'invalid-value', 'symlink', 'only on request'],
    ['../foo', 'invalid-value', '../foo', '".."'],
    [`${HOST}/.foo`, 'invalid-value', `${HOST}/.foo`, 'first dot'],
  ])('%j is one %s', async ([line, rule, marked, reason]) => {
    const findings = await findingsIn(withFoo({ repositories: `# c\n${line}\n`, SPACED: 'a b' }));
    const column = line.lastIndexOf(marked) + 1;
    expect(findings).toMatchObject([
      { rule, level: 'error', file: LIST, line: 2, column, endColumn: column + marked.length },
    ]);
    expect(findings[0].message).toContain(reason);
  });

  test.for([
    `${FOO};; release ;;;`,
    `${FOO}/;;;git;v1`,
    `${FOO}/archive/1.0.tar.gz;;;tar?shasum256=00`,
    `${FOO}/tarball/v1;;;tar`,
    'git@example.invalid:foo.git',
    '/Volumes/Shared Code/foo',
    `${HOST}/a..b/foo`,
    '${GIT_REMOTE_ORIGIN}/foo;;${GIT_BRANCH}',
    '${BASE:-${GIT_REMOTE_ORIGIN}}/foo',
  ])('%j is sound, and names foo', async (repositories) => {
    expect(await briefsIn(withFoo({ repositories, 'foo.build/CC': 'cc' }))).toEqual([]);
  });

  test('a fetch that fails is a warning if the repository is optional', async () => {
    const repositories = `${FOO}\n${HOST}/bar;;a b`;
    const files = (required) => ({ ...withFoo({ repositories, required }), ...fetched('bar') });
    expect(await briefsIn(files('foo'))).toEqual([`${LIST}:2 warning syntax-error`]);
    expect(await briefsIn(files('bar'))).toEqual([`${LIST}:2 error syntax-error`]);
  });

  test('a clone script gives a URL its own meaning', async () => {
    expect(await briefsIn(withFoo({ repositories: '$MIRROR/foo', 'bin/clone.sh': '' }))).toEqual(
      [],
    );
  });

  test("a dependency's line is reported only where it stops the tool", async () => {
    const withList = (repositories) => ({
      ...withFoo({ repositories: list('foo', 'bar') }),
      ...fetched('foo', { repositories }),
      ...fetched('bar'),
      ...fetched('baz'),
    });
    const error = ['stashes/foo/.bootstrap/repositories:1 error invalid-value'];
    expect(await briefsIn(withList(`${HOST}/baz;;a b`))).toEqual([]);
    expect(await briefsIn(withList(`${HOST}/bar;;;release`))).toEqual([]);
    expect(await briefsIn(withList(`${HOST}/baz;;;release`))).toEqual(error);
    expect(await briefsIn(withList(`${HOST}/bar;;;symlink`))).toEqual(error);
  });
});

describe('mulle/duplicate-repository', () => {
  test('reports the later line of one file', async () => {
    const files = withFoo({ repositories: list('foo.a', 'foo.b;stashes/foo') });
    expect(await findingsIn(files)).toMatchObject([
      { rule: 'mulle/duplicate-repository', line: 2, related: [{ line: 1 }] },
    ]);
  });

  test('is silent across files and for another case', async () => {
    const files = withFoo({
      repositories: list('foo', 'Foo;other'),
      embedded_repositories: list('foo'),
    });
    expect(await briefsIn({ ...files, 'other/a.c': '' })).toEqual([]);
  });
});

describe('mulle/archive-without-scm', () => {
  test.for([
    ['foo.tar.gz', ';;;tar'],
    ['foo.zip;stashes/foo', ';;zip'],
    ['foo.tgz;;', ';tar'],
  ])('completes %s', async ([line, text]) => {
    const column = list(line).length;
    expect(await findingsIn(withFoo({ repositories: list(line) }))).toMatchObject([
      { rule: 'mulle/archive-without-scm', fix: { safe: false, edits: [{ column, text }] } },
    ]);
  });

  test.for(['foo.zip;;;zip', 'foo.zipper', 'foo.tar.git'])('is silent for %s', async (line) => {
    expect(await briefsIn(withFoo({ repositories: list(line) }))).toEqual([]);
  });
});

describe('mulle/destination-clash', () => {
  test('compares folders, however they are spelt', async () => {
    expect(
      await briefsIn(withFoo({ embedded_repositories: list('a;src/x', 'b;/src/./x/') })),
    ).toEqual(['.bootstrap/embedded_repositories:2 warning mulle/destination-clash']);
  });

  test('is silent for a common parent', async () => {
    expect(await briefsIn(withFoo({ embedded_repositories: list('a;src/a', 'b;src/b') }))).toEqual(
      [],
    );
  });
});

describe('names that match no repository', () => {
  const names = { 'zlib.build/CC': 'cc', required: 'foo\nzlib' };

  test('are warnings once everything is fetched', async () => {
    expect(await briefsIn(withFoo(names))).toEqual([
      '.bootstrap/required:2 warning mulle/unmatched-required',
      '.bootstrap/zlib.build warning mulle/unmatched-build-folder',
    ]);
  });

  test('give one note while a dependency is absent', async () => {
    expect(await briefsIn(shared({ repositories: list('foo', 'bar'), ...names }))).toEqual([
      `${LIST} note mulle/not-fetched`,
    ]);
  });

  test('are silent for an indirect dependency, and in a master project', async () => {
    const indirect = { ...fetched('foo', { repositories: list('zlib') }), ...fetched('zlib') };
    expect(await briefsIn({ ...withFoo(names), ...indirect })).toEqual([]);
    expect(await briefsIn({ ...withFoo(names), ...local({ is_master: '' }) })).toEqual([]);
  });

  test.for(['Zlib-1', 'zlib-1.2', 'z', 'hash'])(
    '%s.build is certain without a fetch',
    async (name) => {
      const files = shared({
        repositories: list('zlib-1.2.tgz;vendor/z;;tar'),
        embedded_repositories: list('hash'),
        [`${name}.build/CC`]: 'cc',
      });
      expect(await briefsIn(files)).toContain(
        `.bootstrap/${name}.build warning mulle/unmatched-build-folder`,
      );
    },
  );

  test('embedded_required is held against the embedded repositories', async () => {
    const files = withFoo({
      embedded_repositories: list('hash'),
      embedded_required: 'hash\nfoo\nHash',
    });
    expect(await findingsIn(files)).toMatchObject([
      { line: 2, message: expect.stringContaining('"foo" is not embedded') },
      { line: 3, fix: { safe: false, edits: [{ text: 'hash' }] } },
    ]);
  });
});

describe('fetched dependencies', () => {
  test('a cycle is reported at the line that closes it', async () => {
    const files = {
      ...withFoo(),
      ...fetched('foo', { repositories: list('a') }),
      ...fetched('a', { repositories: list('b') }),
      ...fetched('b', { repositories: `# c\n${list('a')}` }),
    };
    const findings = await findingsIn(files);
    expect(findings).toMatchObject([
      { rule: 'mulle/dependency-cycle', file: 'stashes/b/.bootstrap/repositories', line: 2 },
    ]);
    expect(findings[0].message).toContain('a -> b -> a');
  });

  describe('mulle/os-list-mismatch', () => {
    const foo = fetched('foo', { repositories: list('dl'), 'repositories.linux': '' });

    test('fires on the system whose list drops a repository', async () => {
      const files = { ...withFoo(), ...foo, ...fetched('dl') };
      expect(await briefsIn(files, on('linux'))).toEqual([
        'stashes/foo/.bootstrap/repositories:1 error mulle/os-list-mismatch',
      ]);
      expect(await briefsIn(files, on('darwin'))).toEqual([]);
    });

    test('is silent if something else fetches it, or may', async () => {
      const listed = { ...withFoo({ repositories: list('foo', 'dl') }), ...foo, ...fetched('dl') };
      expect(await briefsIn(listed, on('linux'))).toEqual([]);
      const open = { ...withFoo({ repositories: list('foo', 'absent') }), ...foo };
      expect(await briefsIn(open, on('linux'))).toEqual([`${LIST} note mulle/not-fetched`]);
    });
  });
});

describe('missing-path', () => {
  test('a relative tarball must exist', async () => {
    const tarballs = 'vendor/a.tgz\nvendor/A.tgz\nvendor/none.tar\n/opt/b.tgz';
    expect(await findingsIn({ ...withFoo({ tarballs }), 'vendor/a.tgz': '' })).toMatchObject([
      {
        rule: 'missing-path',
        level: 'error',
        line: 2,
        message: expect.stringContaining('letter case'),
      },
      { rule: 'missing-path', level: 'error', line: 3 },
    ]);
  });

  test.for(['stashes/foo/a.tgz', 'downloads/a.tgz', '../a.tgz'])(
    '%s cannot be known',
    async (tarballs) => {
      expect(await briefsIn({ ...withFoo({ tarballs }), '.gitignore': 'downloads/' })).toEqual([
        '.bootstrap/tarballs:1 note missing-path',
      ]);
    },
  );
});
