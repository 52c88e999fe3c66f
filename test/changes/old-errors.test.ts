import { describe, expect, test } from 'vitest';
import {
  bakefile,
  bakeLibrary,
  bakeMain,
  bakeProject,
  type Edits,
  type Files,
  gpr,
  newIn,
  sourceDirs,
} from './support.js';

const OLD = { 'old/old.gpr': gpr('Old', sourceDirs('gone')), 'app.gpr': gpr('App') };
const IMPORTS_OLD = { 'app.gpr': gpr('App', '', 'old/old.gpr') };
const USES_UTIL = bakeProject(bakeMain('Main', 'Dependency util, config: Bad'));
const BAKE = {
  'a/Project.meta': USES_UTIL,
  'b/Project.meta': bakeProject(bakeMain('Main')),
  'util/Project.meta': bakeProject(bakeLibrary('Bad', 'Files "gone.c"'), bakeLibrary('Good')),
};
const LICENCE = '--  This line stands for one of a long licence.\n'.repeat(30);
const NETWORK = gpr(
  'Net',
  `${sourceDirs('gone')}\n   for Object_Dir use "obj";\n   package Compiler is\n      for Switches ("Ada") use ("-g");\n   end Compiler;`,
);

function library(name: string): string {
  return `library ${gpr(name, 'for Library_Name use "x";')}`;
}

describe('an old error is new when it stops a build that was sound', () => {
  test.each<[string, Files, Edits, string]>([
    ['a GNAT project', OLD, IMPORTS_OLD, '"app.gpr"'],
    ['a syntax error', { ...OLD, 'old/old.gpr': 'project Old' }, IMPORTS_OLD, '"app.gpr"'],
    [
      'a project that a broken one imports',
      { ...OLD, 'top.gpr': gpr('Top', '', 'app', 'old/old.gpr') },
      IMPORTS_OLD,
      '"app.gpr"',
    ],
    [
      'an error in the baseline',
      {
        ...OLD,
        '.buildlint-baseline.json': JSON.stringify({
          version: 1,
          findings: [{ file: 'old/old.gpr', rule: 'missing-path', subject: '"gone"', count: 1 }],
        }),
      },
      IMPORTS_OLD,
      '"app.gpr"',
    ],
    [
      'a second user of a bake config',
      BAKE,
      { 'b/Project.meta': USES_UTIL },
      'Main in "b/Project.meta"',
    ],
    [
      'a Bakefile',
      {
        'a.bkl': bakefile('import bad.bkl;'),
        'b.bkl': bakefile('makefile = b.mk;'),
        'bad.bkl': 'program p : gone {}\n',
      },
      { 'b.bkl': bakefile('makefile = b.mk;', 'import bad.bkl;') },
      '"b.bkl"',
    ],
  ])('%s', async (_name, files, edits, build) => {
    expect(await newIn(files, edits)).toEqual([
      expect.stringContaining(`this old error now stops the build of ${build}, which was sound: `),
    ]);
  });
});

describe('an old error stays old', () => {
  test.each<[string, Files, Edits]>([
    [
      'in a build that was broken already',
      { ...OLD, 'app.gpr': gpr('App', sourceDirs('lost')) },
      { 'app.gpr': gpr('App', sourceDirs('lost'), 'old/old.gpr') },
    ],
    [
      'if its project imports a sound one',
      OLD,
      { 'old/old.gpr': gpr('Old', sourceDirs('gone'), '../app.gpr') },
    ],
    ['if its importer is deleted', { ...OLD, ...IMPORTS_OLD }, { 'app.gpr': null }],
    [
      'if a build uses another config of its file',
      BAKE,
      { 'b/Project.meta': USES_UTIL.replace('Bad', 'Good') },
    ],
    [
      'in a renamed GNAT project',
      { 'my_app.gpr': library('My_App') },
      { 'my_app.gpr': null, 'tool.gpr': library('Tool') },
    ],
    [
      'at another depth',
      { 'app.gpr': gpr('App', sourceDirs('gone')) },
      { 'app.gpr': null, 'gnat/app.gpr': gpr('App', sourceDirs('../gone')) },
    ],
    [
      'in a renamed bake project',
      BAKE,
      {
        util: null,
        'base/Project.meta': BAKE['util/Project.meta'],
        'a/Project.meta': USES_UTIL.replace('util', 'base'),
      },
    ],
    [
      'in a renamed bake config',
      { 'a/Project.meta': bakeProject(bakeMain('One, extends: One')) },
      { 'a/Project.meta': bakeProject(bakeMain('Two, extends: Two')) },
    ],
    [
      'in a renamed Bakefile target',
      { 'one.bkl': bakefile('program one { deps = one; }') },
      { 'one.bkl': null, 'two.bkl': bakefile('program two { deps = two; }') },
    ],
    [
      'in a moved mulle project',
      { 'a/.bootstrap/tarballs': 'z.tar\n' },
      { a: null, 'b/c/.bootstrap/tarballs': '../z.tar\n' },
    ],
  ])('%s', async (_name, files, edits) => {
    expect(await newIn(files, edits)).toEqual([]);
  });
});

describe('an unrelated error is new', () => {
  test.each<[string, Files, Edits]>([
    ['beside a deleted file with a like one', OLD, { old: null, 'net/net.gpr': NETWORK }],
    [
      'even if git takes the two for one file',
      { 'old.gpr': LICENCE + OLD['old/old.gpr'] },
      { 'old.gpr': null, 'net.gpr': LICENCE + NETWORK },
    ],
    ['in a renamed project', OLD, { old: null, 'net/net.gpr': gpr('Net', sourceDirs('lost')) }],
    ['in a copy', OLD, { 'net/net.gpr': gpr('Net', sourceDirs('gone')) }],
  ])('%s', async (_name, files, edits) => {
    expect(await newIn(files, edits)).toEqual([
      expect.stringMatching(/^error .*net.gpr: source folder/),
    ]);
  });
});

test.each<[string, string, string, string]>([
  [
    'bake config',
    'a/Project.meta',
    bakeProject(bakeMain('One', 'Files "gone.c"'), bakeMain('Two')),
    bakeProject(bakeMain('One'), bakeMain('Two', 'Files "gone.c"')),
  ],
  [
    'Bakefile target',
    'a.bkl',
    bakefile('program p { deps = gone; }', 'program q {}'),
    bakefile('program p {}', 'program q { deps = gone; }'),
  ],
  [
    'mulle repository',
    '.bootstrap/repositories',
    'h/foo;;;dev\nh/bar\n',
    'h/foo;;dev\nh/bar;;;dev\n',
  ],
])('a mended error does not pay for the same in another %s', async (_name, file, before, after) => {
  expect(await newIn({ [file]: before }, { [file]: after })).toEqual([
    expect.stringMatching(/^error .*"(gone|dev)/),
  ]);
});

test('an old error stays old when its target changes places with another', async () => {
  const targets = ['program p { deps = gone; }', 'program q {}'];
  expect(
    await newIn({ 'a.bkl': bakefile(...targets) }, { 'a.bkl': bakefile(...targets.toReversed()) }),
  ).toEqual([]);
});
