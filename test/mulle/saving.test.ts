import { describe, expect, test } from 'vitest';
import { lint } from '../../src/index.js';
import { briefsIn, findingsIn } from '../support/workspace.js';
import { fetched, HOST, list, withFoo } from './project.js';

const BOM = '\ufeff';
const crlf = (text) => text.replaceAll('\n', '\r\n');

function withTwo(files) {
  const settings = { 'foo.build/CC': 'cc', 'bar.build/CC': 'cc', required: 'foo\nbar\n' };
  return {
    ...withFoo({ repositories: list('foo', 'bar'), ...settings, ...files }),
    ...fetched('bar'),
  };
}

describe('a CR or BOM that the tool chokes on is one error with a safe fix', () => {
  test.for([
    ['repositories', crlf(`# c\n${list('foo', 'bar')}\n\n`), 2],
    ['repositories', crlf(list('foo;;;git', 'bar;;;')), 2],
    ['repositories', `${BOM}${list('foo', 'bar')}`, 1],
    ['tarballs', crlf('# c\n\nstashes/foo/CMakeLists.txt\n'), 2],
    ['version', crlf('3.15\n'), 1],
    ['version', `${BOM}# at least\n3.0\n`, 1],
    ['foo.build/build_preferences', crlf('cmake\nconfigure\n'), 1],
    ['foo.build/dispense_other_product', crlf('YES\n\n'), 1],
  ])('%s as %j', async ([file, text, line]) => {
    expect(await findingsIn(withTwo({ [file]: text }))).toMatchObject([
      {
        rule: 'syntax-error',
        level: 'error',
        file: `.bootstrap/${file}`,
        line,
        message: expect.stringContaining(text.startsWith(BOM) ? 'BOM' : 'CRLF'),
        fix: { safe: true },
      },
    ]);
  });

  test('in a variable, however many lines use it', async () => {
    const files = withTwo({ BASE: crlf(`${HOST}\n\n`), repositories: '${BASE}/foo\n${BASE}/bar' });
    expect(await briefsIn(files)).toEqual(['.bootstrap/BASE:1 error syntax-error']);
  });

  test('the fix removes every CR, those of comments too', async () => {
    const [{ fix }] = await findingsIn(withFoo({ repositories: crlf('# c\nfoo\n') }));
    expect(fix.edits).toMatchObject([
      { line: 1, column: 4, endColumn: 5, text: '' },
      { line: 2, column: 4, endColumn: 5, text: '' },
    ]);
  });

  test('where CR alone ends the lines, the fix keeps them apart', async () => {
    const findings = await findingsIn(withFoo({ repositories: 'foo;;a\rbar;;b\r' }));
    expect(findings).toMatchObject([{ fix: { edits: [{ text: '\n' }, { text: '\n' }] } }]);
  });

  test('a BOM turns a comment into a URL', async () => {
    expect(
      await findingsIn(withFoo({ repositories: `${BOM}# the libraries\nfoo\n` })),
    ).toMatchObject([
      { level: 'error', line: 1, fix: { safe: true, removesBom: true, edits: [] } },
    ]);
  });
});

describe('mulle/stray-text', () => {
  test.for([
    ['foo.build/CMAKEFLAGS', crlf('-DA -DB\n')],
    ['foo.build/CMAKEFLAGS', `${BOM}# two # words\n-DA\n`],
    ['foo.build/final', crlf('YES\n')],
    ['required', crlf('foo\nbar\n')],
    ['required', 'foo # needed\n'],
    ['version', crlf('3.15.0\n')],
    ['brews', '  # cmake\n'],
  ])('%s as %j is one warning', async ([file, text]) => {
    expect(await findingsIn(withTwo({ [file]: text }))).toMatchObject([
      {
        rule: 'mulle/stray-text',
        level: 'warning',
        file: `.bootstrap/${file}`,
        line: 1,
        fix: { safe: false },
      },
    ]);
  });

  test('the fix moves a comment above its line', async () => {
    expect(await findingsIn(withFoo({ brews: 'cmake  # new' }))).toMatchObject([
      { column: 8, fix: { edits: [{ column: 1, endColumn: 13, text: '# new\ncmake' }] } },
    ]);
  });

  test.for([
    { 'settings/OTHER_CFLAGS': '# saved elsewhere\r\n-DCOLOUR=#fff' },
    { motd: crlf('issue # 1\n'), README: crlf('issue # 1\n') },
    { repositories: crlf(list('foo;;;git')) },
    { brews: Buffer.from('# caf\xe9\ncmake', 'latin1') },
  ])('is silent for %j', async (files) => {
    expect(await briefsIn(withFoo(files))).toEqual([]);
  });
});

describe('a broken file gives one finding', () => {
  const conflict = '<<<<<<< HEAD\nfoo\n=======\nbar\n>>>>>>> topic\n';

  test.for([
    ['repositories', 'error', conflict, 'merge conflict'],
    ['repositories', 'error', Buffer.from(`${BOM}foo\nbar\n`, 'utf16le'), 'UTF-16'],
    ['repositories', 'error', 'PK\x03\x04\0\0\n$ x\n', 'not text'],
    ['required', 'warning', conflict, 'merge conflict'],
    ['foo.build/build_preferences', 'warning', conflict, 'merge conflict'],
  ])('%s: %s', async ([file, level, content, cause]) => {
    expect(await findingsIn(withTwo({ [file]: content }))).toMatchObject([
      {
        rule: 'syntax-error',
        level,
        file: `.bootstrap/${file}`,
        message: expect.stringContaining(cause),
      },
    ]);
  });

  test('and so does a broken variable', async () => {
    const files = withTwo({
      BASE: Buffer.from(HOST, 'utf16le'),
      repositories: '${BASE}/foo\n${BASE}',
    });
    expect(await briefsIn(files)).toEqual(['.bootstrap/BASE:1 error syntax-error']);
  });
});

test('large and binary files that were left in the folder give none', async () => {
  const large = 'x ${A} # y\n'.repeat(30_000);
  const binary = '\x7fELF\0${A}\r\n # \n';
  const files = {
    log: large,
    tool: binary,
    'dump.sql': large,
    'settings/BLOB': binary,
    'bin/big.sh': large,
  };
  expect(await briefsIn(withFoo(files))).toEqual([]);
});

test('a file that is always dropped is not read, whatever it holds', async () => {
  const files = withFoo({ 'fix.patch': '<<<<<<< HEAD\n', 'logo.png': '\0' });
  expect(await lint({ files })).toMatchObject({ findings: [], files: ['.bootstrap/repositories'] });
});

test('an ignore comment covers the next kept line', async () => {
  const brews = '# buildlint-ignore undefined-variable: set locally\n\n${A}\n${B}\n';
  expect(await briefsIn(withFoo({ brews }))).toEqual([
    '.bootstrap/brews:4 error undefined-variable',
  ]);
});

test.for(['CMAKEFLAGS', 'gits', 'CC.macos', 'foo.build/Debug.map', 'foo.build/cflags'])(
  'a comment in %s ignores a finding about its name',
  async (file) => {
    const [{ rule }] = await findingsIn(withFoo({ [file]: 'x' }));
    expect(await briefsIn(withFoo({ [file]: `# buildlint-ignore-file ${rule}\nx` }))).toEqual([]);
  },
);
