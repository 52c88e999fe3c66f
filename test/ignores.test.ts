import { describe, expect, test } from 'vitest';
import { lint } from '../src/index.js';
import { dependent } from './support/projects.js';
import { briefsIn, findingsIn, makeWorkspace, text } from './support/workspace.js';

const gpr = (body) => ({ 'app.gpr': `project App is\n${body}\nend App;\n` });

describe.for([
  [
    'bake',
    'app/Project.meta',
    '#',
    'unknown-parent',
    ['Project {\n', 'ExecutableConfig Main, extends: Nothing {\nDefaultToolchain GCC\n}\n}\n'],
  ],
  [
    'Bakefile',
    'app.bkl',
    '//',
    'unknown-parent',
    ['toolsets = gnu;\n', 'program app : nothing { sources { generated/a.c } }\n'],
  ],
  [
    'GPR',
    'app.gpr',
    '--',
    'missing-path',
    ['project App is\n', 'for Source_Dirs use ("gone");\nend App;\n'],
  ],
  ['mulle-bootstrap', '.bootstrap/brews', '#', 'undefined-variable', ['zlib\n', '${NOTHING}\n']],
])('in %s', ([, path, mark, rule, [before, faulty]]) => {
  const lintWith = (content) => lint({ cwd: makeWorkspace({ [path]: content }) });

  test('a comment covers the next statement, and is counted', async () => {
    const result = await lintWith(`${before}${mark} buildlint-ignore ${rule}: known\n${faulty}`);
    expect(result).toMatchObject({ findings: [], ignored: 1 });
  });

  test('a comment covers the file, from anywhere in it', async () => {
    const result = await lintWith(`${before}${faulty}${mark} buildlint-ignore-file ${rule}\n`);
    expect(result).toMatchObject({ findings: [], ignored: 1 });
  });

  test('a comment covers no other rule, and is then a warning', async () => {
    const { findings } = await lintWith(
      `${before}${mark} buildlint-ignore import-cycle\n${faulty}`,
    );
    expect(findings.map((finding) => finding.rule)).toEqual(['unused-ignore', rule]);
  });
});

test.for([
  ['at the end of its line', 'for Source_Dirs use ("a"); -- buildlint-ignore missing-path', []],
  [
    'for a statement of several lines',
    '-- buildlint-ignore missing-path\n\nfor Source_Dirs use ("a",\n"b");',
    [],
  ],
  [
    'at the end of a statement of several lines',
    'for Source_Dirs use ("a",\n"b"); -- buildlint-ignore missing-path',
    [],
  ],
  [
    'above one item of a list',
    'for Source_Dirs use ("a",\n-- buildlint-ignore missing-path\n"b");',
    ['app.gpr:2 error missing-path'],
  ],
  [
    'for the statement before only',
    'X := "a"; -- buildlint-ignore missing-path\nfor Source_Dirs use ("a");',
    ['app.gpr:2 warning unused-ignore', 'app.gpr:3 error missing-path'],
  ],
  [
    'inside a string',
    'for Source_Dirs use ("-- buildlint-ignore missing-path");',
    ['app.gpr:2 error missing-path'],
  ],
  [
    'only mentioned',
    '-- Do not use buildlint-ignore missing-path here.\nfor Source_Dirs use ("a");',
    ['app.gpr:3 error missing-path'],
  ],
])('a comment %s', async ([, body, expected]) => {
  expect(await briefsIn(gpr(body))).toEqual(expected);
});

test('a block comment may name several rules', async () => {
  const file = text`
    toolsets = gnu;
    /* buildlint-ignore bakefile/absolute-path, bakefile/doubled-flag*/
    program app { includedirs = /usr/include; libs = -lm; sources { generated/a.c } }
  `;
  expect(await briefsIn({ 'app.bkl': file })).toEqual([]);
});

test('a comment that names no rule, or a wrong one, is a warning', async () => {
  const findings = await findingsIn(
    gpr('-- buildlint-ignore: why\n-- buildlint-ignore mising-path\nnull;'),
  );
  expect(findings.map(({ level, message }) => `${level}: ${message}`)).toEqual([
    'warning: this ignore comment names no rule, so it suppresses nothing',
    'warning: there is no rule "mising-path", so this comment suppresses nothing; did you mean "missing-path"?',
  ]);
});

test('a comment is not called unused while a file of its build is broken', async () => {
  const app = `-- buildlint-ignore-file unknown-reference\n${dependent('App')}`;
  expect(await briefsIn({ 'app.gpr': app, 'shared.gpr': 'abstract project' })).toEqual([
    'shared.gpr:1 error syntax-error',
  ]);
});

test('a syntax error can be ignored for a file', async () => {
  expect(await briefsIn({ 'app.gpr': '-- buildlint-ignore-file syntax-error\nproject' })).toEqual(
    [],
  );
});
