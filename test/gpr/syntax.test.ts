import { describe, expect, test } from 'vitest';
import { briefsIn, findingsIn } from '../support/workspace.js';
import { app, empty, project, testFindings } from './support.js';

test.for([
  ['X := "a"\nY := "b";', 3, 1, 'expected ";" but found "Y"', 'end what comes before'],
  ['X := "abc;', 2, 6, 'must end on its own line', 'closing quote'],
  ["X := 'abc';", 2, 6, 'a string', 'double quotes'],
  ['X := ("a",);', 2, 11, 'cannot end with a comma', 'remove the comma'],
  ['X = "a";', 2, 3, 'expected ":="', 'assign with'],
  ['X := "a" + "b";', 2, 10, '"+" cannot stand here', '"&"'],
  ['# note', 2, 1, '"#" cannot stand here', '"--"'],
  ['with "a";', 2, 1, '"with" cannot stand here', 'above the project'],
  ['if X then', 2, 1, '"if" cannot stand here', 'use a case'],
  ['Use := "a";', 2, 1, 'reserved word', ''],
  ['package P is type T is ("a"); end P;', 2, 14, 'inside a package', 'move it'],
  ['package Compiler renames Common;', 2, 26, 'a project and its package', 'name both'],
  ["case Project'Name is when others => null; end case;", 2, 6, 'by an attribute', 'variable'],
])('%j is one syntax error', async ([code, line, column, message, remedy]) => {
  expect(await findingsIn(app(code))).toMatchObject([
    {
      rule: 'syntax-error',
      line,
      column,
      message: expect.stringContaining(message),
      remedy: expect.stringContaining(remedy),
    },
  ]);
});

test.for([
  ['a byte-order mark', (text) => `\ufeff${text}`],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['no final newline', (text) => text.trimEnd()],
  ['a Latin-1 comment', (text) => Buffer.from(`${text}-- Gr\u00fc\u00dfe\n`, 'latin1')],
])('%s changes no finding', async ([, save]) => {
  const text = project('project App', '\tfor Source_Dirs use ("gone"); -- "x');
  expect(await briefsIn({ 'app.gpr': save(text) })).toEqual(['app.gpr:2 error missing-path']);
});

describe('a broken file has no follow-on findings', () => {
  testFindings([
    [
      'in a project that reads it',
      {
        'common.gpr': 'abstract project Common is X end Common;',
        'app.gpr': project('with "common"; project App', 'for Main use (Common.X, "x.adb");'),
      },
      ['common.gpr:1 error syntax-error'],
    ],
    [
      'in a base that is invalid alone',
      {
        'base.gpr': project('abstract project Base', 'for Languages use ("C");'),
        'app.gpr': 'project App extends "base.gpr" is X end App;',
      },
      ['app.gpr:1 error syntax-error'],
    ],
    [
      'in a base whose main the extension has',
      {
        'base/base.gpr': project('project Base', 'for Main use ("main.adb");'),
        'app.gpr': 'project App extends "base/base.gpr" is X end App;',
        ...empty('main.adb', 'base/pack.ads'),
      },
      ['app.gpr:1 error syntax-error'],
    ],
  ]);
});

describe('look-alikes', () => {
  testFindings([
    ['a template with placeholders', { 'a.gpr': 'project @_NAME_@ is end @_NAME_@;' }, []],
    ['a template with braces', { 'a.gpr': 'project {{ name }} is end {{ name }};' }, []],
    ['a template with dollars', { 'a.gpr': 'project $Name is end $Name;' }, []],
    ["Alire's cache", { 'alire/cache/x/x.gpr': 'broken' }, []],
    ['a Ghidra project', empty('firmware.gpr', 'firmware.rep/project.prp'), []],
    ['an empty project file is none', empty('a.gpr'), ['a.gpr:1 error syntax-error']],
    [
      'nor is a dollar in a string',
      app('X := "$ORIGIN" & Y;'),
      ['app.gpr:2 error undefined-variable'],
    ],
  ]);
});
