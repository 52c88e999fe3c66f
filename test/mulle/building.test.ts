import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { lint } from '../../src/index.js';
import { brief, briefsIn, makeWorkspace } from '../support/workspace.js';
import { check, inFoo, listed, NOT_FETCHED, ofFoo, option } from './findings.js';
import { on, shared, withFoo } from './project.js';

const set = (key, value) => shared({ [`foo.build/${key}`]: value });
const project = (rest) => ({ 'stashes/foo/CMakeLists.txt': `PROJECT (foo ${rest})\n` });
const BESIDE_ABSENT = listed('foo', 'absent');

/** Its foo has an executable configure script, and no CMakeLists.txt. */
async function withConfigure(files) {
  const cwd = makeWorkspace({ ...listed('foo'), 'stashes/foo/configure': '', ...files });
  chmodSync(join(cwd, 'stashes/foo/configure'), 0o755);
  return (await lint({ cwd })).findings.map(brief);
}

describe('CMAKEFLAGS', () => {
  test.for([
    ['-DA=1\n-DB=2', '-DB=2'],
    ['-DA=1 \\\n-DB=a;b', ';'],
    ['-DA=1;', ';'],
    ['-DA=a&b', '&'],
    ['-DA=a|b', '|'],
    ['-DA=f(x)', '('],
    ['-DA=$<CONFIG>', '<'],
    ["-DA=it's", "'"],
    ['-DA="a\\"', '"'],
  ])('as %j break the command at %s', async ([value, marked]) => {
    const { findings } = await lint({ files: { ...withFoo(), ...set('CMAKEFLAGS', value) } });
    const lines = value.split('\n');
    expect(findings).toMatchObject([
      {
        rule: 'mulle/broken-command',
        level: 'error',
        line: lines.length,
        column: lines.at(-1).indexOf(marked) + 1,
      },
    ]);
  });

  test.for([
    "-DA='a;b' \\\n-DB=2",
    '-DA="a;\n(b\\")"',
    '-DA=a\\;b -DB=#fff',
    '-DA=$(echo a; echo b)',
    '-DA=`echo a | sort`',
    '-DA=${HOME:-(none)} 2>&1 </dev/null',
  ])('as %j are sound', async (value) => {
    expect(await briefsIn({ ...withFoo(), ...set('CMAKEFLAGS', value) })).toEqual([]);
  });

  const broken = set('CMAKEFLAGS', '-DA\n-DB');
  const WARNING = 'foo.build/CMAKEFLAGS:2 warning mulle/broken-command';
  const shipped = ofFoo({ 'foo.build/CMAKEFLAGS': '-DA\n-DB' });
  check([
    [
      'with a comment are one error',
      [set('CMAKEFLAGS', '-DA # why')],
      'foo.build/CMAKEFLAGS:1 error mulle/stray-text',
    ],
    ['may go on with a command', [set('CMAKEFLAGS', '-DA ..\nmake all')], WARNING],
    ['are doubted before the fetch', [listed('absent'), broken], WARNING, NOT_FETCHED],
    [
      'count only where they win',
      [shared({ 'settings/CMAKEFLAGS': 'a;b' }), set('CMAKEFLAGS', '')],
    ],
    [
      'are an error in a dependency',
      [shipped],
      inFoo('foo.build/CMAKEFLAGS:2 error mulle/broken-command'),
    ],
    ['unless an absent one may replace them', [shipped, BESIDE_ABSENT], NOT_FETCHED],
    [
      'do not reach a script',
      [broken, set('bin/build.sh', '')],
      'foo.build/bin/build.sh error mulle/script-not-executable',
    ],
  ]);
});

describe.skipIf(process.platform === 'win32')('configure', () => {
  test.for([
    ['configure_flags', '--a\n--b', 'configure_flags:2 error mulle/broken-command'],
    ['configure_flags', '--a # why', 'configure_flags:1 warning mulle/stray-text'],
    ['CMAKEFLAGS', '-DA\n-DB'],
    ['OTHER_CFLAGS', '-g\n-O2'],
  ])('with %s as %j', async ([key, value, ...findings]) => {
    expect(await withConfigure(set(key, value))).toEqual(
      findings.map((text) => `.bootstrap/foo.build/${text}`),
    );
  });

  check([['is not what cmake gets', [set('configure_flags', '--a\n--b')]]]);
});

describe('compiler flags', () => {
  const at = (key, line, level) => `foo.build/${key}:${line} ${level} mulle/broken-command`;
  const twoLines = (key) => set(key, '-g\n-O2');
  const DEFINES = 'GCC_PREPROCESSOR_DEFINITIONS';
  check([
    [
      'on two lines stop a C project',
      [project('C'), twoLines('OTHER_CFLAGS')],
      at('OTHER_CFLAGS', 2, 'error'),
    ],
    [
      'and one that names no language',
      [project('VERSION 1.0'), twoLines('OTHER_CXXFLAGS')],
      at('OTHER_CXXFLAGS', 2, 'error'),
    ],
    [
      'also for the linker',
      [project('LANGUAGES CXX'), twoLines('OTHER_LDFLAGS')],
      at('OTHER_LDFLAGS', 2, 'error'),
    ],
    [
      'are doubted for another language',
      [project('C'), twoLines('OTHER_CXXFLAGS')],
      at('OTHER_CXXFLAGS', 2, 'warning'),
    ],
    ['and where none is known', [twoLines('WARNING_CFLAGS')], at('WARNING_CFLAGS', 2, 'warning')],
    ['may be continued', [project('C'), set('OTHER_CFLAGS', '-g \\\n-O2')]],
    [
      'leave an indented comment to its own rule',
      [project('C'), set('OTHER_CFLAGS', '-g\n # why')],
      'foo.build/OTHER_CFLAGS:2 warning mulle/stray-text',
    ],
    ['get a second -D', [project('C'), set(DEFINES, 'A=1\n-DB')], at(DEFINES, 2, 'error')],
    ['may be definitions on several lines', [project('C'), set(DEFINES, 'A=-D\nB')]],
  ]);
});

describe('the folder that is built', () => {
  const MISSING = 'foo.build/srcdir:1 error missing-path';
  const lib = { 'stashes/foo/lib/CMakeLists.txt': '' };
  const doc = { 'stashes/foo/doc/index.html': '' };
  check([
    ['must exist', [set('srcdir', 'src')], MISSING],
    [
      'also if it is inherited',
      [shared({ 'settings/srcdir': 'src' })],
      'settings/srcdir:1 error missing-path',
    ],
    ['must have something to build', [doc, set('srcdir', 'doc')], MISSING],
    [
      'for which a plain configure does not do',
      [{ 'stashes/foo/a/configure': '' }, set('srcdir', 'a')],
      ...(process.platform === 'win32' ? [] : [MISSING]),
    ],
    ['counts from the repository, even with a slash', [lib, set('srcdir', '/lib')]],
    ['is not known before the fetch', [listed('absent'), set('srcdir', 'src')], NOT_FETCHED],
    [
      'nor in a folder that has only a .bootstrap',
      [listed('a'), { 'stashes/a/.bootstrap/a.build/srcdir': 'src' }],
    ],
    ['nor outside the workspace', [set('srcdir', '../../../a')]],
    [
      'nor in a submodule',
      [set('srcdir', 'a/b'), { '.gitmodules': '[submodule "a"]\npath = stashes/foo/a\n' }],
    ],
    [
      'may be made by a script of the project',
      [set('srcdir', 'src'), shared({ 'bin/clone.sh': '' })],
    ],
    [
      'or of the repository',
      [set('srcdir', 'src'), set('bin/pre-build.sh', '')],
      'foo.build/bin/pre-build.sh error mulle/script-not-executable',
    ],
    [
      'may get a script from an absent dependency',
      [doc, set('srcdir', 'doc'), BESIDE_ABSENT],
      NOT_FETCHED,
    ],
    ['or another name', [ofFoo({ 'foo.build/srcdir': 'src' }), BESIDE_ABSENT], NOT_FETCHED],
    [
      'with a comment is reported as that alone',
      [lib, set('srcdir', 'lib # why')],
      'foo.build/srcdir:1 warning mulle/stray-text',
    ],
    [
      'must suit a preference',
      [set('build_preferences', 'xcodebuild configure')],
      'foo.build/build_preferences:1 error invalid-value',
    ],
    ['is not judged without a setting', [listed('a'), { 'stashes/a/a.c': '' }]],
  ]);

  test('may be for xcodebuild on darwin', async () => {
    const files = { ...withFoo(), ...set('build_preferences', 'xcodebuild') };
    expect(await briefsIn(files, on('darwin'))).toEqual([]);
  });
});

describe('an option with a choice', () => {
  const invalid = (key) => `.bootstrap.local/config/${key}:1 error invalid-value`;
  check([
    ['takes no other word', [option('dispense_style', 'flat')], invalid('dispense_style')],
    [
      'is read by the fetch',
      [listed(), option('brew_permissions', 'NO')],
      invalid('brew_permissions'),
    ],
    ['or only by a build', [listed(), option('dispense_style', 'flat')]],
    [
      'may be one of them, or empty',
      [option('dispense_style', 'auto\n'), option('brew_permissions', '')],
    ],
    [
      'is spoilt by a CR',
      [option('brew_permissions', 'none\r\n')],
      '.bootstrap.local/config/brew_permissions:1 error syntax-error',
    ],
    [
      'which a comment for stray text still covers',
      [option('brew_permissions', '# buildlint-ignore mulle/stray-text\nnone\r\n')],
    ],
  ]);
});

describe.skipIf(process.platform === 'win32')('a script without the execute bit', () => {
  const script = (folder) => shared({ [`${folder}/bin/pre-build.sh`]: '' });
  const at = (folder, level) => `${folder}/bin/pre-build.sh ${level} mulle/script-not-executable`;
  check([
    [
      'may lose to that of the absent repository',
      [listed('absent'), script('settings')],
      NOT_FETCHED,
      at('settings', 'warning'),
    ],
    [
      'but not of another',
      [BESIDE_ABSENT, script('settings')],
      NOT_FETCHED,
      at('settings', 'error'),
    ],
    [
      'except in overrides',
      [BESIDE_ABSENT, script('overrides')],
      at('overrides', 'warning'),
      NOT_FETCHED,
    ],
    [
      "never loses in the repository's folder",
      [listed('a'), script('a.build')],
      at('a.build', 'error'),
      NOT_FETCHED,
    ],
  ]);
});
