import { describe, expect, test } from 'vitest';
import { briefsIn, explainIn, findingsIn, valuesOf } from '../support/workspace.js';
import { fetched, HOST, list, local, on, shared, withFoo } from './project.js';

async function expanded(line, variables = {}) {
  return valuesOf(await explainIn(withFoo({ ...variables, brews: line }), '.bootstrap'), 'brews');
}

describe('expansion', () => {
  test.for([
    ['${A}-${A}', ['a-a']],
    ['${A:-other}', ['a']],
    ['${NONE:-x:/y#z}', ['x:/y#z']],
    ['${EMPTY:-default}', ['default']],
    ['${NONE:-${A}/b}', ['a/b']],
    ['${${POINTER}}', ['a']],
    ['${settings/CC}', ['clang']],
    ['<${LINES}>', ['<one', 'two>']],
    ['$A ${A ${1} ${A:-~} ${}', ['$A ${A ${1} ${A:-~} ${}']],
    ['${A:-${SPACED}}', ['${A:-x y}']],
    ['${__proto__:-p} ${constructor:-c}', ['p c']],
  ])('%s', async ([line, lines]) => {
    const variables = {
      A: 'a\n',
      EMPTY: '# nothing\n',
      POINTER: 'A',
      LINES: 'one\n# between\ntwo\n',
      SPACED: 'x y',
      'settings/CC': 'clang',
    };
    expect(await expanded(line, variables)).toEqual(lines);
  });

  test('a local variable is expanded without the shared ones', async () => {
    const files = { ...withFoo({ brews: '${A}', B: 'shared' }), ...local({ A: '${B:-default}' }) };
    expect(valuesOf(await explainIn(files, '.bootstrap'), 'brews')).toEqual(['default']);
  });

  test('values that join into a new reference are unknown', async () => {
    const files = shared({ repositories: '${DOLLAR}{BASE}/foo', DOLLAR: '$', BASE: HOST });
    expect(await briefsIn(files)).toEqual([]);
  });
});

describe('undefined-variable', () => {
  test('marks the reference and suggests a variable', async () => {
    const [finding] = await findingsIn(withFoo({ BRANCH: 'main', brews: '# c\né ${BRANHC}' }));
    expect(finding).toMatchObject({
      rule: 'undefined-variable',
      line: 2,
      column: 3,
      endColumn: 12,
    });
    expect(finding.message).toContain('did you mean "BRANCH"?');
    expect(finding.fix).toMatchObject({ safe: false, edits: [{ column: 5, text: 'BRANCH' }] });
  });

  test.for([
    [{ brews: '${A:-}' }, 'an empty default'],
    [{ brews: '${A-x}' }, 'without ":-"'],
    [{ brews: '${A}', A: '\n' }, 'an empty file'],
    [{ 'setup.sh': 'cd ${HOME}' }, 'every top-level file'],
  ])('says why in %j', async ([files, reason]) => {
    expect(await findingsIn(withFoo(files))).toMatchObject([
      { level: 'error', message: expect.stringContaining(reason) },
    ]);
  });

  test('is reported once, in the variable that has the reference', async () => {
    const files = withFoo({ repositories: '${BASE}/foo', BASE: '${HOST}/lib', brews: '${BASE}' });
    expect(await briefsIn(files)).toEqual(['.bootstrap/BASE:1 error undefined-variable']);
  });

  test('is a warning that names the systems, unless one is configured', async () => {
    const files = withFoo({ brews: '${A}', 'A.darwin': 'a', 'A.linux': 'a' });
    expect(await findingsIn(files)).toMatchObject([
      { level: 'warning', message: expect.stringContaining('only on freebsd and mingw') },
    ]);
    expect(await briefsIn(files, on('mingw'))).toEqual([
      '.bootstrap/brews:1 error undefined-variable',
    ]);
    expect(await briefsIn(files, on('linux'))).toEqual([]);
  });

  test.for(['repositories', 'embedded_repositories'])(
    "is an error in a dependency's %s",
    async (key) => {
      expect(await briefsIn({ ...withFoo(), ...fetched('foo', { [key]: '${A}' }) })).toEqual([
        `stashes/foo/.bootstrap/${key}:1 error undefined-variable`,
      ]);
    },
  );

  test('is silent in what is never expanded', async () => {
    const unread = { motd: '${A}', 'notes.txt': '${A}', 'bin/x.sh': '${A}', 'settings/CC': '${A}' };
    const files = {
      ...withFoo({ ...unread, brews: '${A}' }),
      ...local({ brews: 'cmake' }),
      ...fetched('foo', { UNUSED: '${A}' }),
    };
    expect(await briefsIn(files)).toEqual([]);
  });
});

describe('recursive-variable', () => {
  test('prints the whole cycle once, from its first file', async () => {
    const files = withFoo({ A: '${D}', D: '${B}', B: '# b\nx${C}', C: '${D:-d}', brews: '${C}' });
    const findings = await findingsIn(files);
    expect(findings).toMatchObject([
      { rule: 'recursive-variable', level: 'error', file: '.bootstrap/B', line: 2, column: 2 },
    ]);
    expect(findings[0].message).toContain('B -> C -> D -> B');
    expect(findings[0].related.map(({ file }) => file)).toEqual(['.bootstrap/C', '.bootstrap/D']);
  });

  test('a suffixed file cannot build on the plain one', async () => {
    const files = withFoo({ A: 'a', 'A.linux': '${A}b' });
    expect(await briefsIn(files, on('linux'))).toEqual([
      '.bootstrap/A.linux:1 error recursive-variable',
    ]);
  });

  test('a diamond is no cycle, nor is one that a stronger file breaks', async () => {
    expect(await briefsIn(withFoo({ A: '${B}${C}', B: '${D}', C: '${D}', D: 'd' }))).toEqual([]);
    expect(await briefsIn({ ...withFoo({ A: '${B}', B: '${A}' }), ...local({ B: 'b' }) })).toEqual(
      [],
    );
  });
});

describe('mulle/unexpanded-variable', () => {
  test("fires for the project's variables alone", async () => {
    const files = withFoo({
      OPT: '-O2',
      'settings/OTHER_CFLAGS': '${HOME} $OPT ${OPT:-x} ${OPTS}',
    });
    expect(await findingsIn(files)).toMatchObject([
      { rule: 'mulle/unexpanded-variable', line: 1, column: 14, endColumn: 23 },
    ]);
  });
});

describe('limits', () => {
  function variables(count, valueFrom) {
    const chain = Array.from({ length: count }, (_, i) => [`V${i}`, valueFrom(`\${V${i + 1}}`)]);
    return { ...Object.fromEntries(chain), [`V${count}`]: 'x' };
  }

  test.for([
    ['a value that doubles', variables(40, (next) => next + next), 'in an expanded value'],
    [
      'two long values in one line',
      { A: 'x'.repeat(60_000), brews: '${A}${A}' },
      'in an expanded value',
    ],
    ['a long chain', variables(250, (next) => next), 'links in a chain'],
    ['deep nesting', { A: `${'${A'.repeat(150)}${'}'.repeat(150)}` }, 'levels of nesting'],
    [
      'lines that multiply',
      { ...variables(14, (next) => `${next}\n${next}`), brews: '${V0}\n'.repeat(99) },
      'evaluation steps',
    ],
    ['too many tarballs', { tarballs: '/a\n'.repeat(40_001) }, 'evaluation steps'],
    ['too many repositories', { embedded_repositories: 'a\n'.repeat(40_001) }, 'evaluation steps'],
    ['too many references', { brews: '${A:-}'.repeat(40_001) }, 'evaluation steps'],
    [
      'a long list that two systems read',
      { tarballs: '/a\n'.repeat(20_001), 'brews.darwin': 'a' },
      'evaluation steps',
    ],
    ['an oversized list', { brews: 'x\n'.repeat(200_000) }, 'bytes in a file'],
  ])('%s ends in one finding', async ([, files, limit]) => {
    expect(await findingsIn(withFoo(files))).toMatchObject([
      { rule: 'limit-exceeded', message: expect.stringContaining(limit) },
    ]);
  });

  test('each file may have as many entries, and formulas do not count', async () => {
    const files = { tarballs: '/a\n'.repeat(40_000), brews: 'a\n'.repeat(40_001) };
    expect(await briefsIn(withFoo(files))).toEqual([]);
  });

  test('text that is written out is no expanded value', async () => {
    expect(await briefsIn(withFoo({ A: 'a', brews: `${'x'.repeat(110_000)}\${A}` }))).toEqual([]);
  });

  test('dependencies stacked in diamonds are resolved', async () => {
    const layers = Array.from({ length: 40 }, (_, i) => {
      const files = i < 39 ? { repositories: list(`a${i + 1}`, `b${i + 1}`) } : {};
      return { ...fetched(`a${i}`, files), ...fetched(`b${i}`, files) };
    });
    expect(
      await briefsIn(Object.assign(shared({ repositories: list('a0', 'b0') }), ...layers)),
    ).toEqual([]);
  });
});
