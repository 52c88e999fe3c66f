import { expect, test } from 'vitest';
import { findingsIn } from '../support/workspace.js';
import { app, empty, inPackage, project } from './support.js';

/** The line of the only finding after its fix, and whether that is safe. */
async function fixed(files) {
  const [{ file, line, fix }, ...others] = await findingsIn(files);
  expect(others).toEqual([]);
  const text = fix.edits.reduceRight(
    (before, edit) =>
      before.slice(0, edit.column - 1) + edit.text + before.slice(edit.endColumn - 1),
    files[file].split('\n')[line - 1],
  );
  return [text, fix.safe];
}

test.for([
  [
    'the end of a project',
    { 'app.gpr': 'project App is\nend Ap; -- done\n' },
    'end App; -- done',
    true,
  ],
  ['the end of a package', app('package Compiler is', 'end Linker;'), 'end Compiler;', true],
  [
    "a package that replaces its base's",
    {
      'base.gpr': project(
        'abstract project Base',
        inPackage('Linker', 'for Switches ("C") use ("-s");'),
      ),
      'middle.gpr': project('abstract project Middle extends "base"'),
      'app.gpr': project(
        'project App extends "middle"',
        'package Linker is -- ours',
        'end Linker;',
      ),
    },
    'package Linker extends Base.Linker is -- ours',
    false,
  ],
  ['a misspelt attribute', app('for Objet_Dir use "o";'), 'for Object_Dir use "o";', false],
  [
    'a misspelt main',
    { ...app('for Main use ("mian.adb");'), ...empty('main.adb') },
    'for Main use ("main.adb");',
    false,
  ],
  ['a string for a list', app('for Languages use "C";'), 'for Languages use ("C");', false],
])('%s', async ([, files, text, isSafe]) => {
  expect(await fixed(files)).toEqual([text, isSafe]);
});
