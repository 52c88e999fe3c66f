import { expect, test } from 'vitest';
import { lint } from '../src/index.js';
import { git } from './support/process.js';
import { MISNAMED } from './support/projects.js';
import { makeWorkspace } from './support/workspace.js';

const PATHS = [
  'a.gpr',
  'b1.gpr',
  '#c.gpr',
  '!d.gpr',
  'e f/a.gpr',
  'lib/a.gpr',
  'lib/obj/a.gpr',
  'src/lib/b2.gpr',
  'src/x/lib/a.gpr',
  '{a}/a.gpr',
];

test.for([
  'a.gpr',
  '/a.gpr',
  'lib',
  '/lib/',
  'a.gpr/',
  'lib/a.gpr',
  'lib/**\n!lib/a.gpr',
  'lib/\n!lib/a.gpr',
  '**/lib/*.gpr',
  'src/**/a.gpr',
  'src/*/a.gpr',
  'b[0-1].gpr',
  'b[!1].gp?',
  '#c.gpr\n\\!d.gpr',
  '\\#c.gpr  \r\ne\\ f',
  '*\n!*/\n!a.*',
  '{a}\n{lib,src}',
  '/**',
])('%j leaves the files that git leaves', async (patterns) => {
  const cwd = makeWorkspace({
    '.gitignore': patterns,
    ...Object.fromEntries(PATHS.map((path) => [path, MISNAMED])),
  });
  git(cwd, 'init', '--quiet');
  const byGit = git(cwd, 'ls-files', '--others', '--exclude-standard', '*.gpr').split('\n');
  expect((await lint({ cwd })).files).toEqual(byGit.filter(Boolean));
});

test('a pattern that would make a matcher backtrack is no trouble', async () => {
  const path = `${'a'.repeat(200)}.gpr`;
  const cwd = makeWorkspace({ '.gitignore': `${'*a'.repeat(30)}*b\n`, [path]: MISNAMED });
  expect((await lint({ cwd })).files).toEqual([path]);
});
