import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { lint } from '../../src/index.js';
import { brief, briefsIn, findingsIn, makeWorkspace } from '../support/workspace.js';
import { check, inFoo, listed, NOT_FETCHED, ofFoo, option } from './findings.js';
import { fetched, HOST, list, local, shared, withFoo } from './project.js';

const CONFLICT = '<<<<<<< HEAD\na\n=======\nb\n>>>>>>> topic\n';
const UNKNOWN = '${GIT_BRANCH}';

const embedded = (...lines) => shared({ embedded_repositories: list(...lines) });

describe('a fault in a repository line', () => {
  check([
    ['is none in the branch or tag of an archive', [listed('foo;;a b;zip;c d')]],
    [
      'is none in a branch that an option replaces',
      [listed('foo;;a b'), option('override_branch', 'x')],
    ],
    [
      'is none in what a clone script gets',
      [listed('foo;;a b;;c d'), shared({ 'bin/clone.sh': '' })],
    ],
    ['is none for svn', [listed('foo;;;svn')]],
    ['is none in an scm that is not known', [listed(`foo;;;${UNKNOWN}`)]],
    ['is none for a "#" within a word', [listed('foo;;fix#1')]],
    ['is none for a space in a file URL', [shared({ repositories: 'file:///a b/foo' })]],
    [
      'is an error for a space behind a path',
      [shared({ repositories: '/a/foo.git ' })],
      'repositories:1 error syntax-error',
    ],
    [
      'is none in a line that a later one replaces',
      [listed('foo;;;release', 'foo')],
      'repositories:2 warning mulle/duplicate-repository',
    ],
    [
      'is an error in an embedded one',
      [embedded('a;;x y')],
      'embedded_repositories:1 error syntax-error',
    ],
    [
      'is a warning in an embedded one that is optional',
      [embedded('a;;x y'), shared({ embedded_required: '' })],
      'embedded_repositories:1 warning syntax-error',
    ],
    [
      "is an error in a dependency's embedded one, whatever is required",
      [ofFoo({ embedded_repositories: 'a;;x y' }), shared({ embedded_required: '' })],
      inFoo('embedded_repositories:1 error syntax-error'),
    ],
    [
      'is a warning in an additional one',
      [local({ additional_repositories: 'a;;x y' }), fetched('a')],
      '.bootstrap.local/additional_repositories:1 warning syntax-error',
    ],
    [
      'is an error in an optional one that has no name',
      [shared({ repositories: 'foo\n  # see:', required: 'foo' })],
      'repositories:2 error syntax-error',
    ],
    [
      'is an error in an optional one with an unknown scm',
      [listed('foo;;a b;release'), shared({ required: '' })],
      'repositories:1 error invalid-value',
    ],
    [
      'is none in a list that only gives the order',
      [ofFoo({ repositories: 'a b;;;release', 'repositories.linux': '' })],
    ],
    [
      'is an error in the list that is fetched',
      [ofFoo({ 'repositories.linux': 'a b;;;release' })],
      inFoo('repositories.linux:1 error invalid-value'),
    ],
  ]);
});

describe('a CR', () => {
  check([
    [
      'is a warning in a destination',
      [embedded('a;vendor\r')],
      'embedded_repositories:1 warning syntax-error',
    ],
    [
      'is a warning in an optional repository',
      [listed('foo;;main\r'), shared({ required: '' })],
      'repositories:1 warning syntax-error',
    ],
    [
      'counts where it does most harm',
      [embedded('a;vendor\r', 'b\r')],
      'embedded_repositories:2 error syntax-error',
    ],
    [
      'is found beside a BOM',
      [shared({ brews: '\ufeffa\r\n' })],
      'brews:1 warning mulle/stray-text',
      'brews:1 warning mulle/stray-text',
    ],
    [
      'is found in an option',
      [option('terse', 'YES\r\n')],
      '.bootstrap.local/config/terse:1 warning mulle/stray-text',
    ],
    ['is not looked for in other files of config', [option('mine', 'YES\r\n')]],
    [
      'nor in scripts, documents and helpers',
      [
        shared({
          'a.sh': '${A:-a} # b\r\n',
          README: '${A:-a} # b\r\n',
          'bin/helper': 'a # b\r\n',
          'foo.build/bin/helper': 'a # b\r\n',
        }),
      ],
    ],
    [
      "is not this project's to mend in a dependency",
      [ofFoo({ repositories: 'a;;main\r\n' }), fetched('a')],
    ],
    [
      'is not fatal in a setting that may never be read',
      [listed('absent'), shared({ 'a.build/dispense_other_product': 'YES\r\n' })],
      'a.build/dispense_other_product:1 warning mulle/stray-text',
      NOT_FETCHED,
    ],
    [
      'makes no line of required',
      [shared({ required: 'foo\n\r\n' })],
      'required:2 warning mulle/stray-text',
    ],
    [
      'makes no value of a switch',
      [shared({ 'foo.build/xcode_mangle_header_paths': '\r\nYES\r\n' })],
      'foo.build/xcode_mangle_header_paths:1 warning mulle/stray-text',
    ],
  ]);
});

describe('what is not known', () => {
  check([
    ['names no variable', [shared({ brews: `\${A_${UNKNOWN}}` })]],
    ['is no missing tarball', [shared({ tarballs: `${UNKNOWN}.tgz` })]],
    ['is no required name', [shared({ required: UNKNOWN })]],
    ['is no duplicate', [listed('foo', UNKNOWN, UNKNOWN)]],
    ['is no clash of destinations', [embedded(`a;${UNKNOWN}`, `b;${UNKNOWN}`)]],
    [
      'may be the repository that a name is for',
      [listed('foo', UNKNOWN), shared({ 'Foo.build/CC': 'cc', required: 'Foo' })],
    ],
    ['may be an embedded repository', [embedded(UNKNOWN), shared({ embedded_required: 'a' })]],
    ['may bring in a .bootstrap', [listed('foo', UNKNOWN), shared({ 'overrides/CC': 'cc' })]],
    [
      'leaves no note beside a broken list',
      [listed('absent'), shared({ embedded_repositories: CONFLICT })],
      'embedded_repositories:1 error syntax-error',
    ],
    [
      'may refer to a top-level file, but not to one in a folder',
      [shared({ brews: CONFLICT, CC: 'cc', 'foo.build/brews': 'a' })],
      'brews:1 warning syntax-error',
      'foo.build/brews warning mulle/misplaced-setting',
    ],
    [
      'is anything that a master builds',
      [local({ minions: '${A}' }), shared({ 'zlib.build/CC': 'cc' })],
    ],
    [
      'does not excuse an embedded name',
      [listed('absent'), shared({ embedded_required: 'a' })],
      'embedded_required:1 warning mulle/unmatched-required',
      NOT_FETCHED,
    ],
    [
      'includes what another system has not fetched',
      [shared({ 'repositories.darwin': 'absent', 'zlib.build/CC': 'cc' })],
    ],
    [
      'includes what a broken list of another system names',
      [shared({ 'repositories.darwin': UNKNOWN, 'Foo.build/CC': 'cc' })],
    ],
  ]);
});

describe('a value', () => {
  check([
    [
      'is judged in the option that stands in for it',
      [option('build_preferences', 'make'), shared({ 'foo.build/build_preferences': '' })],
      '.bootstrap.local/config/build_preferences:1 error invalid-value',
    ],
    [
      'is judged in the option for configurations',
      [option('configurations', 'Frameworks')],
      '.bootstrap.local/config/configurations:1 error invalid-value',
    ],
    [
      'is not judged in an option that a setting hides',
      [option('configurations', 'lib'), shared({ configurations: 'Debug' })],
    ],
    [
      'is not judged in an option that does not exist',
      [option('dispense_other_product', 'true')],
      '.bootstrap.local/config/dispense_other_product warning mulle/misplaced-setting',
    ],
    [
      'is expanded at the top level',
      [shared({ configurations: '${A}', A: 'lib' })],
      'configurations:1 error invalid-value',
    ],
    ['is not expanded in a build folder', [shared({ 'foo.build/configurations': '${A:-lib}' })]],
    [
      'is one error, though an unlisted repository may read it too',
      [listed('absent'), shared({ 'settings/build_preferences': 'make', 'a.build/CC': 'cc' })],
      NOT_FETCHED,
      'settings/build_preferences:1 error invalid-value',
    ],
    [
      'with a trailing comment is reported as that alone',
      [shared({ 'foo.build/build_preferences': 'xcodebuild # c', 'foo.build/final': 'YES # c' })],
      'foo.build/build_preferences:1 warning mulle/stray-text',
      'foo.build/final:1 warning mulle/stray-text',
    ],
    [
      'may be any word for yes or no',
      [
        shared({
          'foo.build/dispense_other_product': '1',
          'foo.build/xcode_mangle_header_dash': 'y',
          'foo.build/xcode_mangle_header_paths': '0',
          'foo.build/xcode_mangle_include_prefix': 'no',
        }),
      ],
    ],
    [
      'is not two of them',
      [shared({ 'foo.build/xcode_mangle_include_prefix': 'YES\nYES' })],
      'foo.build/xcode_mangle_include_prefix:1 warning invalid-value',
    ],
    ['of version may have spaces around it', [shared({ version: ' 3.15 ' })]],
    [
      'of version is the shared one if the local is empty',
      [shared({ version: '4.0' }), local({ version: '' })],
      'version:1 error invalid-value',
    ],
    ['of a top-level final is not judged', [shared({ final: 'yes', brews: '${final}' })]],
  ]);
});

describe('a name or place', () => {
  check([
    [
      'is free in bin and config',
      [
        shared({ 'bin/gits': '', 'bin/CC': '', 'foo.build/bin/brews': '' }),
        local({ 'config/gits': '', 'config/terse.osx': '' }),
      ],
    ],
    [
      'is wrong for an option with a suffix',
      [option('terse.linux', 'YES')],
      '.bootstrap.local/config/terse.linux warning mulle/misplaced-setting',
    ],
    ['is free for a .map outside a build folder', [shared({ 'link.map': '' })]],
    ['is free for a dotted name that has a system', [shared({ 'foo.build/CC.x.linux': '' })]],
    ['is free for a document with a sibling', [shared({ README: '', 'README.txt': '' })]],
    ['is free for a helper with an ending', [shared({ 'bin/CC.py': '' })]],
    [
      'is wrong for a script with an unknown suffix',
      [shared({ 'bin/mine.sh.osx': '' })],
      'bin/mine.sh.osx warning mulle/unknown-os-suffix',
    ],
    [
      'is wrong beside a suffixed sibling',
      [shared({ 'base.linux': '', 'base.osx': '' })],
      'base.osx warning mulle/unknown-os-suffix',
    ],
    [
      'is a misspelling up to two edits',
      [shared({ tarbal: '', tarba: '' })],
      'tarbal warning mulle/unknown-setting',
    ],
    [
      'is free in a folder that a reference reads',
      [shared({ 'mine/CC': 'cc', brews: '${mine/CC}' })],
    ],
    [
      'is free for a file that another system refers to',
      [shared({ CC: 'cc', 'brews.darwin': '${CC}' })],
    ],
    [
      'is free in a folder that is named for nothing',
      [shared({ 'notes/ideas': '', 'foo/Notes': '' })],
    ],
    [
      "is wrong in a folder with a repository's name",
      [shared({ 'foo/ideas': '' })],
      'foo warning mulle/ignored-folder',
    ],
    ['makes no build folder of files that are dropped', [shared({ 'zlib.build/fix.patch': '' })]],
    [
      'makes no twin of a folder for another system',
      [shared({ 'foo.build/CC': '', 'foo.build.darwin/CC': '' })],
    ],
    [
      'is not lost to a local folder if it is a document',
      [shared({ 'settings/README': '' }), local({ 'settings/CC': '' })],
    ],
    [
      'is not lost in a folder that is not read',
      [shared({ 'notes/a': '' }), local({ 'notes/b': '' })],
    ],
    ['is no unexpanded variable in an option', [shared({ A: 'a' }), option('build_dir', '${A}')]],
  ]);

  test
    .skipIf(process.platform === 'win32')
    .for([
      ['.bootstrap/version', '.bootstrap/version:1 error invalid-value'],
      [
        '.bootstrap.local/config/build_preferences',
        '.bootstrap.local/config/build_preferences:1 error invalid-value',
      ],
      ['stashes/foo/.bootstrap/tarballs', inFoo('tarballs:1 error missing-path')],
      [
        '.bootstrap/foo.build/bin/build.sh',
        '.bootstrap/foo.build/bin/build.sh warning mulle/misplaced-setting',
      ],
      ['.bootstrap/notes'],
    ])('of a link at %s decides whether it is read', async ([path, ...findings]) => {
    const cwd = makeWorkspace({
      ...withFoo(),
      ...local({ README: '' }),
      target: '4.0',
      [join(path, '../.keep')]: '',
    });
    symlinkSync(join(cwd, 'target'), join(cwd, path));
    expect((await lint({ cwd })).findings.map(brief)).toEqual(findings);
  });
});

describe('inheritance', () => {
  const withBootstrap = ofFoo({ brews: '' });
  check([
    [
      'shadows no local setting',
      [withBootstrap, shared({ 'overrides/CC': 'a' }), local({ 'foo.build/CC': 'b' })],
    ],
    ['shadows nothing in bin', [withBootstrap, shared({ 'overrides/CC': 'a', 'bin/CC': 'b' })]],
    [
      'shadows no final',
      [withBootstrap, shared({ 'overrides/final': '', 'foo.build/final': 'NO' })],
    ],
    [
      'shadows nothing behind a final',
      [
        listed('foo', 'a'),
        fetched('a'),
        shared({ 'foo.build/final': 'YES', 'a.build/CC': 'a', 'overrides/CC': 'b' }),
      ],
      'foo.build/final warning mulle/final-stops-others',
    ],
    [
      'shadows a setting before a final',
      [
        withBootstrap,
        listed('foo', 'a'),
        fetched('a'),
        shared({ 'a.build/final': 'YES', 'foo.build/CC': 'a', 'overrides/CC': 'b' }),
      ],
      'foo.build/CC warning mulle/shadowed-setting',
    ],
    ['does not abort without a repository', [listed(), shared({ 'overrides/CC': 'a' })]],
    [
      'does not abort if one of two has a .bootstrap',
      [listed('a', 'foo'), fetched('a'), withBootstrap, shared({ 'overrides/CC': 'a' })],
    ],
    [
      'is not stopped for others by a dependency',
      [listed('foo', 'a'), fetched('a', { 'foo.build/final': 'YES' })],
    ],
  ]);
});

describe('fetching', () => {
  check([
    ['has no clash of a repository with itself', [embedded('foo;stashes/foo')]],
    [
      "blames the project's line for a clash with a dependency's",
      [embedded('a;stashes/b'), ofFoo({ repositories: 'b' }), fetched('b')],
      'embedded_repositories:1 warning mulle/destination-clash',
    ],
    [
      "discards a dependency's destination",
      [ofFoo({ repositories: 'a;vendor/a' }), { 'vendor/a/a.c': '' }],
      NOT_FETCHED,
    ],
    ['takes no file for a fetched repository', [listed('a'), { 'stashes/a': '' }], NOT_FETCHED],
    ["gives no advice on a dependency's list", [ofFoo({ repositories: 'a\na.zip' }), fetched('a')]],
    ['finds no cycle in a list for one system', [ofFoo({ 'repositories.linux': 'foo' })]],
    [
      'finds a cycle among additional repositories',
      [local({ additional_repositories: 'a' }), fetched('a', { repositories: 'a' })],
      'stashes/a/.bootstrap/repositories:1 warning mulle/dependency-cycle',
    ],
    [
      'hands an archive to git if that is named',
      [listed('foo.tar;;;git')],
      'repositories:1 warning mulle/archive-without-scm',
    ],
    [
      'may bring a tarball with an embedded repository',
      [embedded('a'), shared({ tarballs: 'a/b.tgz' })],
      'tarballs:1 note missing-path',
    ],
    [
      'may bring one into stashes',
      [shared({ tarballs: 'stashes/a/b.tgz' })],
      'tarballs:1 note missing-path',
    ],
    [
      'may find one in a submodule',
      [shared({ tarballs: 'a/b.tgz' }), { '.gitmodules': '[submodule "a"]\n\tpath = a\n' }],
      'tarballs:1 note missing-path',
    ],
    [
      'takes no folder for a tarball',
      [shared({ tarballs: 'stashes/foo' })],
      'tarballs:1 error missing-path',
    ],
  ]);
});

describe('a project', () => {
  test.for([
    [shared({ 'settings/cflags': '' }), '.bootstrap/settings/cflags warning mulle/unknown-setting'],
    [
      shared({ 'public_settings/CC': '' }),
      '.bootstrap/public_settings warning mulle/ignored-folder',
    ],
    [shared({ build_order: '' }), '.bootstrap/build_order error mulle/reserved-name'],
    [
      local({ additional_repositories: 'a' }),
      '.bootstrap.local/additional_repositories note mulle/not-fetched',
    ],
  ])('is known by %j alone', async ([files, finding]) => {
    expect(await briefsIn(files)).toEqual([finding]);
  });

  test('that fetches into its own folder or beside it hides no other', async () => {
    const files = {
      'a/.bootstrap/embedded_repositories': 'x;.\ny;../b',
      'a/tests/.bootstrap/gits': '',
      'b/.bootstrap/gits': '',
    };
    expect(await briefsIn(files)).toEqual([
      'a/tests/.bootstrap/gits warning mulle/unknown-setting',
      'b/.bootstrap/gits warning mulle/unknown-setting',
    ]);
  });
});

test.for([
  [{ repositories: `${HOST}/foo.zip;;;git` }, 'archive-without-scm'],
  [{ repositories: '${URL}', URL: `${HOST}/foo.zip` }, 'archive-without-scm'],
  [{ required: '${NAME}', NAME: 'Foo' }, 'unmatched-required'],
  [{ required: 'abe', repositories: 'abc;stashes\nabd;stashes/foo' }, 'unmatched-required'],
  [{ 'foo.build/final': 'never' }, 'ineffective-final'],
  [{ 'foo.build/final': '\t\nyes' }, 'ineffective-final'],
])('no fix is guessed for %j', async ([files, rule]) => {
  const findings = await findingsIn(withFoo(files));
  expect(findings.map((finding) => [finding.rule, finding.fix])).toEqual([
    [`mulle/${rule}`, undefined],
  ]);
});
