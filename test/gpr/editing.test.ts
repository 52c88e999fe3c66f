import { expect, test } from 'vitest';
import { seededRandom } from '../../scripts/fuzz/mutate.js';
import { fuzzSamplesOf } from '../../scripts/fuzz/samples.js';
import { lint, openAnalysis } from '../../src/index.js';
import { makeWorkspace } from '../support/workspace.js';
import { editorOf, NAMES, UNCHANGING } from './edit-series.js';

const EDITS = 60;

test.for([1, 2, 3, 4, 5, 6, 7, 8, 9, 10])(
  'after each edit of series %i, the findings are those of a fresh run',
  async (seed) => {
    const random = seededRandom(seed);
    const editors = NAMES.map((name) => [`${name}/${name}.gpr`, editorOf(name, random)]);
    const saved = Object.fromEntries(editors.map(([path, next]) => [path, next()]));
    const texts = { ...saved };
    const open = await openAnalysis({ cwd: makeWorkspace({ ...UNCHANGING, ...saved }) });
    const rules = new Set();

    for (let edit = 0; edit < EDITS; edit++) {
      const [path, next] = random.pick(editors);
      const isUndone = edit % 7 === 6;
      texts[path] = isUndone ? saved[path] : next();
      if (isUndone) open.revert(path);
      else open.update(path, texts[path]);
      const result = await open.lint();
      expect(result, `edit ${edit}`).toEqual(await lint({ files: { ...UNCHANGING, ...texts } }));
      for (const { rule } of result.findings) rules.add(rule);
    }
    expect(rules.size).toBeGreaterThan(4);
  },
);

test.for([
  ['imports it', 'Version := "1";', 'with "../e/e"; abstract project B is end B;'],
  [
    'gives it another scenario',
    `for Source_Dirs use ("../a/" & external ("MODE", "one"));
     package Compiler is for Switches ("a_two.adb") use ("-g"); end Compiler;`,
    `with "../e/e"; abstract project B is
     type Modes is ("one", "two"); Mode : Modes := external ("MODE", "one"); end B;`,
  ],
  [
    'takes the sources beside it',
    'for Source_Dirs use ("empty");',
    'project B is for Source_Dirs use ("../e/src"); end B;',
    { 'e/empty/notes.txt': '', 'e/src/unit.ads': '' },
  ],
])('a project is judged anew when another %s', async ([, body, edited, sources]) => {
  const files = {
    ...UNCHANGING,
    ...sources,
    'e/e.gpr': `project E is ${body} end E;`,
    'b/b.gpr': 'abstract project B is end B;',
  };
  const open = await openAnalysis({ files });
  const before = await open.lint();
  open.update('b/b.gpr', edited);
  const after = await open.lint();
  expect(after).not.toEqual(before);
  expect(after).toEqual(await lint({ files: { ...files, 'b/b.gpr': edited } }));
});

test.for([
  ['.gitignore', ''],
  ['.buildlint.yml', 'exclude: [shown]\n'],
])('an edit of %s changes which files are found', async ([path, text]) => {
  const files = {
    '.gitignore': 'hidden\n',
    '.buildlint.yml': 'exclude: [other]\n',
    'hidden/a.gpr': 'abstract project A is end A;',
    'shown/b.gpr': 'abstract project B is end B;',
  };
  const open = await openAnalysis({ cwd: makeWorkspace(files) });
  expect((await open.lint()).files).toEqual(['shown/b.gpr']);
  open.update(path, text);
  expect((await open.lint()).files).toEqual(text ? [] : ['hidden/a.gpr', 'shown/b.gpr']);
});

test.for([...new Set(fuzzSamplesOf('gpr'))])(
  'an open analysis, which keeps more, has the findings of a single run in $name',
  async ({ root: cwd }) => {
    expect(await lint({ cwd })).toEqual(await (await openAnalysis({ cwd })).lint());
  },
);
