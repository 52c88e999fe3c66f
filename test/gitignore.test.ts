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
  '].gpr',
  'é.gpr',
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
  'b[[:digit:]].gpr',
  '[a\\]].gpr',
  '[b-a]*.gpr',
  '[a.gpr',
  '***/a.gpr',
  'a.gpr\t',
  '?.gpr',
  '??.gpr',
  '\ufeffa.gpr',
  Buffer.from('\ufeffa.gpr\n', 'utf16le'),
])('%j leaves the files that git leaves, with a repository and without', async (patterns) => {
  const cwd = makeWorkspace({
    '.gitignore': patterns,
    ...Object.fromEntries(PATHS.map((path) => [path, MISNAMED])),
  });
  const withoutGit = (await lint({ cwd })).files;
  git(cwd, 'init', '--quiet');
  const listed = git(cwd, 'ls-files', '-z', '--others', '--exclude-standard', '*.gpr');
  const byGit = listed.split('\0').filter(Boolean);
  expect(withoutGit).toEqual(byGit);
  expect((await lint({ cwd })).files).toEqual(byGit);
});

test.for([
  [`${'*a'.repeat(30)}*b`, `${'a'.repeat(200)}.gpr`],
  [`${'**/a/'.repeat(15)}b`, `${'a/'.repeat(40)}c.gpr`],
])('%s, which would make a matcher backtrack, is no trouble', async ([pattern, path]) => {
  const cwd = makeWorkspace({ '.gitignore': pattern, [path]: MISNAMED });
  expect((await lint({ cwd })).files).toEqual([path]);
});
