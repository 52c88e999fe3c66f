import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { explain } from '../../src/index.js';
import { briefsIn, explainIn, makeWorkspace, valuesOf } from '../support/workspace.js';
import { check, inFoo, listed, ofFoo } from './findings.js';
import { fetched, list, local, on, shared, withFoo } from './project.js';

describe("a failed expansion in a dependency's list", () => {
  const at = (file, level) => inFoo(`${file}:1 ${level} undefined-variable`);
  const failing = ofFoo({ tarballs: '${A}' });
  check([
    [
      'is overlooked in the first tarballs, whose lines are lost',
      [ofFoo({ tarballs: '${A}\nnone.tgz' })],
      at('tarballs', 'warning'),
    ],
    ['and in the first brews', [ofFoo({ brews: '${A}', A: '${B}' })], at('A', 'warning')],
    [
      'as is a variable that reads itself',
      [ofFoo({ tarballs: '${A}\nnone.tgz', A: '${A}' })],
      inFoo('A:1 warning recursive-variable'),
    ],
    [
      'but not one that never ends',
      [ofFoo({ brews: '${A}', A: '${B}', B: '${A}' })],
      inFoo('A:1 error recursive-variable'),
    ],
    [
      "stops the tool behind the project's list",
      [failing, shared({ tarballs: '' })],
      at('tarballs', 'error'),
    ],
    [
      'and behind that of one fetched earlier',
      [failing, listed('foo', 'a'), fetched('a', { tarballs: '' })],
      at('tarballs', 'error'),
    ],
    [
      'but not of one fetched later',
      [failing, listed('z', 'foo'), fetched('z', { tarballs: '' })],
      at('tarballs', 'warning'),
    ],
    [
      'stops it if a joined list reads the variable too',
      [ofFoo({ brews: '${A}', tarballs: '${A}', A: '${B}' }), shared({ tarballs: '' })],
      at('A', 'error'),
    ],
  ]);
});

describe('an additional line', () => {
  const additional = (line) => local({ additional_repositories: list(line) });
  const REPEAT = '.bootstrap.local/additional_repositories:1 warning mulle/duplicate-repository';
  check([
    ['does not replace one of the list', [additional('foo;;dev')], REPEAT],
    [
      'whose faults stay',
      [listed('foo;;a b'), additional('foo')],
      REPEAT,
      'repositories:1 error syntax-error',
    ],
    ['may say the same in other words', [additional('foo;stashes/foo;master;git')]],
    [
      "may replace a dependency's",
      [ofFoo({ repositories: list('a') }), fetched('a'), additional('a;;dev')],
    ],
  ]);

  test.for([
    ['a;;dev', list('b', 'a'), '', [], ['from a']],
    ['a', list('b', 'a'), '', ['from b'], []],
    ['a;;dev', list('b'), list('a'), ['from b'], []],
  ])('%s decides who inherits', async ([line, repositories, ofB, ...values]) => {
    const files = {
      ...shared({ repositories }),
      ...additional(line),
      ...fetched('a', { 'b.build/CC': 'from a' }),
      ...fetched('b', { 'a.build/CC': 'from b', repositories: ofB }),
    };
    const units = [await explainIn(files, 'a'), await explainIn(files, 'b')];
    expect(units.map((unit) => valuesOf(unit, 'CC'))).toEqual(values);
  });
});

describe('a local folder', () => {
  const ABORT = '.bootstrap.local error mulle/local-folder-abort';
  check([
    ['for another system aborts the fetch', [local({ 'foo.build/CC.darwin': 'cc' })], ABORT],
    ['as do a note and an empty folder', [local({ 'notes.txt': '', 'settings/.keep': '' })], ABORT],
    ['with a file for this system does not', [local({ 'foo.build/CC.linux': 'cc' })]],
    ['nor with a script', [local({ 'setup.sh': '' })]],
    ['nor with a plain file in a folder for another', [local({ 'foo.build.darwin/CC': 'cc' })]],
    ['nor with only a hidden file', [local({ '.keep': '' })]],
  ]);

  test('aborts only with GNU tar, and only beside a shared one', async () => {
    const own = local({ 'brews.freebsd': 'cmake' });
    expect(await briefsIn({ ...withFoo(), ...own }, on('darwin'))).toEqual([]);
    expect(await briefsIn(own, on('linux'))).toEqual([]);
  });
});

describe.skipIf(process.platform === 'win32')('a symbolic link', () => {
  async function explained(files, link, target, unit) {
    const cwd = makeWorkspace(files);
    symlinkSync(join(cwd, target), join(cwd, link));
    return explain({ cwd, unit });
  }

  test('hides no weaker setting', async () => {
    const files = withFoo({ A: 'a', 'settings/CC': 'cc', 'foo.build/CXX': '' });
    const foo = await explained(files, '.bootstrap/foo.build/CC', '.bootstrap/A', 'foo');
    expect(valuesOf(foo, 'CC')).toEqual(['cc']);
    expect(foo.dropped).toMatchObject([{ key: 'CC', reason: 'a symbolic link is not copied' }]);
  });

  test('leaves a reference its default', async () => {
    const files = withFoo({ A: 'a', brews: '${B:-default}' });
    const project = await explained(files, '.bootstrap/B', '.bootstrap/A', '.bootstrap');
    expect(valuesOf(project, 'brews')).toEqual(['default']);
  });

  test("is followed as a dependency's build folder", async () => {
    const files = { ...withFoo(), ...ofFoo({ brews: '' }), 'stashes/foo/real/CC': 'cc' };
    const link = 'stashes/foo/.bootstrap/foo.build';
    expect(valuesOf(await explained(files, link, 'stashes/foo/real', 'foo'), 'CC')).toEqual(['cc']);
  });
});
