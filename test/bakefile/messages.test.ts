import { expect, test } from 'vitest';
import { briefsIn } from '../support/workspace.js';
import { app, STUDIO, wordsOf } from './support.js';

test.for([
  ['x = $(x) y;', 'write "x += ..." without the reference'],
  ['x = a; if ($x == a) x = b;', 'not the one before\ngive one of these a value'],
  ['a = $(b); b = $(a);', 'so Bakefile stops\ngive one of these a value'],
  ['libs = $(SDK_DIR);', "write '$(SDK_DIR)' in single quotes"],
  ['libs = $(basename);', 'and this is looked up in a module'],
  ['libs = $(deps);', 'it is a property of targets, and'],
  ['name = a; libs = $(name) $(nmae);', 'did you mean "name"?'],
  ['a = x; libs = $(a) $(a/y);', 'correct the name, or define the variable'],
  ['program p { sources { $(f) } } f = a.c;', 'at the moment it runs'],
  ['flags += a;', '+= needs a value to extend'],
  ['deps += a;', 'which a module cannot extend'],
  [app('a.c::defines += A;'), 'a single file has no such property'],
  ['p::libs = m;', 'a prefix names a target'],
  [app('b.c::outputs = x;'), 'a prefix names a file that program "app" has listed'],
  ['template t : t {}', 'cannot be its own base'],
  ['program p : t {} template t {}', '27: defined only here'],
  ['library l {} program p : l {}', 'only templates can be bases'],
  ['template base {} program p : bsae {}', 'did you mean "base"?'],
  ['configuration C : Relaese;', 'did you mean "Release"?'],
  ['program p {} library p {}', 'unique in the whole project'],
  ['template t {} template t {}', 'all modules share one set of templates'],
  ['progam p {}', 'did you mean "program"?'],
  [{ 'main.bkl': 'srcdir mk; import x.inc;', 'mk/x.inc': '' }, 'not from srcdir'],
  [{ 'main.bkl': 'import mk/comon.inc;', 'mk/common.inc': '' }, 'did you mean "mk/common.inc"?'],
  [{ 'main.bkl': 'import x.bkl;', 'x.bkl': 'import main.bkl;' }, '(main.bkl -> x.bkl -> main.bkl)'],
  [
    { 'main.bkl': 'library l { sources { x/one.c x/ono.c } }', 'x/one.c': '' },
    'all the same\ncorrect the path, or add the source file',
  ],
  ['warnings = a b;', 'it is a list'],
  ['l = a b; libs = x$(l);', 'a list cannot be joined'],
  ['libs = true;', 'booleans, not text'],
  ['w = loud; warnings = $(w);', '5: the value is written here'],
  ['if (false) library l {} program p { deps = l; }', '5: the target is dropped here'],
  ['library core {} program p { deps = croe; }', 'did you mean "core"?'],
  ['program p { configurations = Fast; }', 'makefiles ignore "configurations"'],
  ['if ($gone) program p {}', 'so Bakefile stops\n'],
  [
    'template t { libs = m; } template u : t {} action a : u {}',
    '55: the template is applied here',
  ],
  ['template t { extension = .x; } program p : t {}', 'works here by accident'],
  ['extension = .x;', 'it works by accident'],
  ['action a { extension = .x; }', 'has no effect on action "a"'],
  ['v = 1; libs = $(v); program p { v = 2; }', '1: the outer variable keeps this value'],
  ['template t { v = 1; } program p : t {}', 'no effect (this arises in program "p")'],
  ['toolsets = gnu; if ($toolsets != gnu) {}', 'always true\ncompare $(toolset) instead'],
  ['libdirs = /opt;', 'link-options += -L'],
  ['library l { sources { x/a.h } }', 'move it to "headers"'],
  ['toolsets = vs2019 vs2022;', 'by both vs2019 and vs2022'],
  [
    { 'main.bkl': 'submodule x.bkl;', 'x.bkl': 'library l {}' },
    'for "main.bkl" (gnu) and for "x.bkl" (gnu)',
  ],
  [
    app('if ($config == Debug) sources { x/b.c }'),
    'file "x/b.c" depends on "$(config)", which a makefile cannot',
  ],
  [`${STUDIO} setting S; if ($S) program p {}`, 'whatever the manual says of settings'],
  ['configuration Relase;', 'did you mean "Release"?'],
])('%j is told: %j', async ([files, words]) => {
  expect(await wordsOf(files)).toContain(words);
});

test('a dependency that a built-in names is reported at its use, and an earlier baseline holds it', async () => {
  const files = {
    'a.bkl': 'toolsets = msvs;\nprogram app { sources { a.c }\n  deps = $(toolset); }\n',
    'a.c': '',
  };
  const entry = { file: 'a.bkl', rule: 'unknown-reference', subject: 'msvs', count: 1 };
  const baseline = JSON.stringify({ version: 1, findings: [entry] });
  const shown = 'a.bkl:3 error unknown-reference';
  expect(await briefsIn(files)).toContain(shown);
  expect(await briefsIn({ ...files, '.buildlint-baseline.json': baseline })).not.toContain(shown);
});
