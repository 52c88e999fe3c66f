import { expect, test } from 'vitest';
import { findingsIn } from '../support/workspace.js';
import {
  app,
  common,
  empty,
  extending,
  headed,
  importing,
  inPackage,
  inRelease,
  library,
  MODE,
  part,
  project,
} from './support.js';

const aggregate = (member) =>
  headed('aggregate project App', `for Project_Files use ("${member}");`);
const extended = { ...part('project A'), ...part('project A2 extends "a"') };
const GPR2 = { engine: 'gpr2' };

test.for([
  [
    'declared only in a case arm that is not taken',
    app('Mode := "debug";', inRelease('A := "";'), 'A := A & "x";'),
    GPR2,
  ],
  [
    '"B" is not defined here, so gprbuild stops: Common does not declare it',
    { ...common(), ...importing('B := Common.B;') },
  ],
  ['did you mean "Flags"?', app('Flags := "";', 'B := Flgs;')],
  ['did you mean "Common"?', { ...common(), ...importing('B := Comon.B;') }],
  [
    'a limited with makes no names visible',
    { ...common(), ...headed('limited with "common"; project App', 'B := Common.B;') },
  ],
  ['does not declare it before this line', app(`A := Linker'Linker_Options;`)],
  [
    'project Common does not declare it',
    { ...common(), ...importing('package Ide renames Common.Ide;') },
  ],
  ['it belongs in package Builder', app('for Executable_Suffix use "";')],
  ['it belongs in the project itself', app(inPackage('Compiler', 'for Main use ();'))],
  ['the value given for the external "MODE"', app(MODE), { externals: { MODE: 'fast' } }],
  [
    'label "debug" is repeated',
    app(MODE, 'case Mode is when "debug" | "debug" => null; end case;'),
  ],
  ['no arm for "release", so', app(MODE, 'case Mode is when "debug" => null; end case;')],
  ['write Common.T', { ...common('type T is ("a");'), ...extending('A : T := "a";') }],
  ['the pattern matches no project file', aggregate('*/*.gpr')],
  ['stops; did you mean "a/a.gpr"?', { ...aggregate('a/b.gpr'), ...part('project A') }],
  ['it lies in a submodule', { ...aggregate('a/*.gpr'), '.gitmodules': 'path = a\n' }],
  [
    'did you mean "lib/library"?',
    { ...headed('with "lib/librari"; project App'), 'lib/library.gpr': project('project Library') },
  ],
  [
    'started in the top folder',
    { ...part('project Lib'), 't/t.gpr': project('with "lib/lib"; project T') },
  ],
  [
    '(and likewise "b.c", "c.c" and "d.c")',
    app('for Source_Files use ("a.c", "b.c", "c.c", "d.c");'),
  ],
  ["none of the project's languages", { ...app('for Source_Files use ("a.c");'), ...empty('a.c') }],
  [
    'already the spec suffix of ada',
    app(inPackage('Naming', 'for Body_Suffix ("Ada") use ".ads";')),
  ],
  ['is a library but is abstract', part('abstract project A', library('a'))],
  ['cannot be without sources', part('standard project A', 'for Languages use ();')],
  [
    'as does 1 more source',
    {
      ...part('project A'),
      ...empty('a/x.ads'),
      ...part('with "a"; project B', 'for Source_Dirs use ("../a");'),
    },
  ],
  ['import A2 in place of A', { ...extended, ...part('with "a", "a2"; project Top') }],
  [
    'a base is visible without it',
    { ...part('project A'), ...part('with "a"; project A2 extends "a"') },
  ],
  [
    'then extend B too',
    {
      ...part('project A'),
      ...part('with "a"; project B'),
      ...part('with "b"; project A2 extends "a"'),
    },
  ],
])('a finding says: %s', async ([words, files, gpr = {}]) => {
  const findings = await findingsIn(files, { config: { gpr } });
  expect(findings.map(({ message, remedy }) => `${message}\n${remedy}`)).toEqual([
    expect.stringContaining(words),
  ]);
});
