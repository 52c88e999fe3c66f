import { describe, expect, test } from 'vitest';
import { buildlint } from '../support/process.js';
import { withLibrary, withUndefined } from '../support/projects.js';
import { makeWorkspace, writeFiles } from '../support/workspace.js';

const importing = (name, path) => `with "${path}";\nabstract project ${name} is\nend ${name};\n`;
const outputFor = async (files, ...args) => (await buildlint(makeWorkspace(files), ...args)).stdout;

function withErrors(folder, count) {
  return { [`${folder}/wrong.gpr`]: withUndefined('Wrong', count) };
}

test('the notes on one missing project take one line', async () => {
  const output = await outputFor({
    'a.gpr': importing('A', 'xmlada'),
    'b.gpr': importing('B', 'XMLAda.gpr'),
    'c.gpr': importing('C', '../outside/xmlada'),
    'd.gpr': withLibrary('D'),
  });
  expect(output.match(/.*: note: .*/g)).toEqual([
    expect.stringMatching(/^a\.gpr.*"xmlada".*\(\d more notes? on this name\)/),
    expect.stringMatching(/^d\.gpr.*"gnatcoll"/),
  ]);
});

describe('the closing line', () => {
  const SOUND = { 'sound.gpr': 'project Sound is\nend Sound;\n', 'main.adb': '' };

  test.for([
    ['everything is known', {}, /^No findings in 1 build file\.\n$/],
    [
      'two share a note',
      { 'a.gpr': withLibrary('A'), 'b.gpr': withLibrary('B') },
      /1 note in 3 build files\. Checked in full: 1 of 3 builds\.\n$/,
    ],
    [
      'an import has the note',
      { 'a.gpr': importing('A', 'b'), 'b.gpr': withLibrary('B') },
      /full: 1 of \d builds/,
    ],
    ['a file is broken', { 'a.gpr': 'project A is' }, /full: 1 of 2 builds/],
    ['a dependency is not fetched', { '.bootstrap/repositories': 'foo' }, /full: 1 of 2 builds/],
    [
      'the note is turned off',
      { 'a.gpr': withLibrary('A'), '.buildlint.yml': 'rules: { unresolved-import: off }' },
      /^No findings.*full: 1 of 2 builds/,
    ],
  ])('where %s', async ([, files, closing]) => {
    expect(await outputFor({ ...SOUND, ...files })).toMatch(closing);
  });
});

describe('a first run that finds much', () => {
  test.for(['testsuite', "it's [old]/third_party"])(
    'gives the line that leaves out %s',
    async (folder) => {
      const cwd = makeWorkspace({ ...withErrors(`${folder}/a`, 9), ...withErrors('app', 1) });
      const { stdout } = await buildlint(cwd);
      expect(stdout).toContain('9 of the 10 errors lie under one folder');
      writeFiles(cwd, { '.buildlint.yml': stdout.trimEnd().split('\n').at(-1) });
      expect((await buildlint(cwd)).stdout).toMatch(/\n1 error in \d build files?\.\n$/);
    },
  );

  test.for([withErrors('latest', 10), { ...withErrors('tests', 5), ...withErrors('app', 5) }])(
    'otherwise names the baseline',
    async (files) => {
      expect(await outputFor(files)).toMatch(/\n\nTo see only new .*"buildlint baseline".*\n$/);
    },
  );

  test.for([
    ['there are few', withErrors('app', 9), []],
    ['there is a configuration', { '.buildlint.yml': '' }, []],
    ['one is named', { 'other.yml': '' }, ['--config', 'other.yml']],
    ['there is a baseline', { '.buildlint-baseline.json': '{"version":1,"findings":[]}' }, []],
  ])('gives no advice if %s', async ([, files, args]) => {
    expect(await outputFor({ ...withErrors('app', 10), ...files }, ...args)).toMatch(
      / in 1 build file\.\n$/,
    );
  });
});
