import { expect, test } from 'vitest';
import { explainIn, valuesOf } from '../support/workspace.js';
import { project, UNSEEN } from './support.js';

const explainApp = (files, bakefile = {}) =>
  explainIn(project(files), 'app', { config: { bakefile } });

test.for([
  ['true && true', 'yes'],
  ['true && false', 'no'],
  ['false || true', 'yes'],
  ['false || false', 'no'],
  ['!false', 'yes'],
  ['$arch == x86 || true', 'yes'],
  ['$arch == x86 && false', 'no'],
  ['$arch == x86 || false', 'open'],
  ['!($arch == x86)', 'no'],
  ['$unset', 'no'],
  ['$word', 'open'],
  ['$byArch == a', 'open'],
  ['$unset == ""', 'no'],
  ['true == "true"', 'no'],
  ['(a == a) == true', 'yes'],
  ['$word == "a"', 'yes'],
  ['$single == a', 'no'],
  ['$single == $single', 'yes'],
  ['$toolset == gnu && $config == Debug', 'yes'],
])('the condition %s comes out as %s', async ([condition, outcome]) => {
  const app = await explainApp(`
    if (false) unset = true;
    word = a; single = a; if (false) single += b;
    byArch = a; if ($arch == x86) byArch = b;
    program app { v = no; if (${condition}) v = yes; }`);
  expect(valuesOf(app, 'v')).toEqual(outcome === 'open' ? ['no', 'yes'] : [outcome]);
});

const inFolder = (main, text) => ({ 'main.bkl': main, 'mk/x.bkl': text });

test.for([
  [
    'an inner condition needs the outer one',
    'program app { if (false) if (true) libs = m; }',
    'libs',
    [],
  ],
  [
    'a false = keeps the value of the module',
    'libs = m; program app { if (false) libs = z; }',
    'libs',
    ['m'],
  ],
  ['deps are not inherited', 'deps = l; library l {} program app {}', 'deps', []],
  ['a plain variable shows in the target', 'v = a; program app {}', 'v', ['a']],
  ['a property of another type does not', 'libs = m; action app {}', 'libs', []],
  ['nor does a setting', 'setting S; program app {}', 'S', []],
  ['nor a default that is not known', 'program app {}', 'msvs.guid', []],
  [
    'a reference takes a default',
    'program app { v = $(warnings)-$(pic); }',
    'v',
    ['default-false'],
  ],
  ['a library is position independent', 'library app {}', 'pic', ['true']],
  ['the output folder', 'program app {}', 'outputdir', ['@builddir']],
  [
    'the solution is named after the module',
    'program app { v = $(msvs.solutionfile); }',
    'v',
    ['main.sln'],
  ],
  [
    'a gap is passed on by a second join',
    'if (false) d = d; e = a$(d); program app { libs = $(e)x b; }',
    'libs',
    ['b'],
  ],
  ['a list variable loses a gap too', 'if (false) d = d; program app { v = a$(d) b; }', 'v', ['b']],
  [
    'alternatives are joined one by one',
    'd = a; if ($arch == x86) d = b; program app { basename = $(d)-$(d); }',
    'basename',
    ['a-a', 'a-b', 'b-a', 'b-b'],
  ],
  ['a loop is left as written', 'v = a$(v); program app {}', 'v', ['a$(v)']],
  [
    'a missing name is left as written',
    `${UNSEEN} program app { libdirs = $(sdk)/lib; }`,
    'libdirs',
    ['$(sdk)/lib'],
  ],
  [
    'escapes are decoded',
    `program app { defines = "a\\"b" 'c\\$' ""; }`,
    'defines',
    ['a"b', 'c$', ''],
  ],
  [
    'a template runs once, after its bases',
    'template a { libs += a; } template b : a { libs += b; } program app : b, a { libs += c; }',
    'libs',
    ['a', 'b', 'c'],
  ],
  [
    'a prefix leaves the lookup where it is written',
    'v = outer; program app { v = inner; } app::libs = $(v);',
    'libs',
    ['outer'],
  ],
  [
    'a file has variables of its own',
    'program app { sources { a.c } a.c::outputs = x/../b.c; }',
    'a.c::outputs',
    ['b.c'],
  ],
  [
    'a list in a file list is copied',
    'f = a.c b.c; program app { sources { $(f) } f = c.c; }',
    'sources',
    ['a.c', 'b.c'],
  ],
  [
    'so is a list of one',
    'f = a.c; if (false) f += b.c; program app { sources { $(f) } f = c.c; }',
    'sources',
    ['a.c'],
  ],
  [
    'so is a name with a built-in',
    'f = $(toolset).c; program app { sources { $(f) } f = c.c; }',
    'sources',
    ['gnu.c'],
  ],
  [
    'the last srcdir counts',
    'srcdir a; srcdir b; program app { libdirs = x; }',
    'libdirs',
    ['b/x'],
  ],
  [
    'anchors',
    inFolder(
      'srcdir top; import mk/x.bkl;',
      'program app { libdirs = @srcdir/a @top_srcdir/b @builddir/c; }',
    ),
    'libdirs',
    ['mk/a', 'top/b', '@builddir/c'],
  ],
  [
    'anchors in text',
    inFolder('import mk/x.bkl;', 'program app { defines = @srcdir/../a -I@srcdir/b; }'),
    'defines',
    ['a', '-Imk/b'],
  ],
  [
    'a path property keeps its folder when joined',
    inFolder('import mk/x.bkl; program app { libdirs = $(outputdir)/a; }', 'outputdir = out;'),
    'libdirs',
    ['mk/out/a'],
  ],
  [
    'a plain word does not',
    inFolder('import mk/x.bkl; program app { libdirs = $(d)/a; }', 'd = out;'),
    'libdirs',
    ['out/a'],
  ],
  [
    'a submodule sees the end of its parent',
    inFolder('submodule mk/x.bkl; libs = m;', 'program app { libs += z; }'),
    'libs',
    ['m', 'z'],
  ],
])('%s', async ([, files, key, values]) => {
  expect(valuesOf(await explainApp(files), key)).toEqual(values);
});

test('a configuration runs the bodies of its bases first', async () => {
  const main =
    'configuration Debug { libs += a; } configuration B : Debug { libs += b; } configuration C : B { libs += c; } program app {}';
  expect(valuesOf(await explainApp(main, { config: 'C' }), 'libs')).toEqual(['a', 'b', 'c']);
});

test.for([
  ['v = a; program app { libs = x$(v); }', 'using the variable v'],
  ['setting S; program app { libs = x$(S); }', 'using the setting S'],
  ['setting S; program app { libs = $(S); }', 'through the setting S'],
  [
    'if (true) v = a; w = $(v); program app { libs = $(w); }',
    'under the condition true, through the variable v, through the variable w',
  ],
  [
    'program p { ::libs = a; } program app {}',
    'set by the target p, inherited from the module main.bkl',
  ],
  ['program app { libs = a; if ($arch ==\n x86) libs = b; }', 'unless $arch == x86'],
])('%j gives the steps: %s', async ([main, steps]) => {
  const [first] = (await explainApp(main)).settings.libs;
  expect(first.steps.map(({ how, name }) => `${how} ${name}`).join(', ')).toBe(steps);
});

test.for([
  ['program app { libs = a; if (true) libs = b; }', ['libs a: replaced by a later =']],
  ['program app { libs = a; if ($arch == x86) libs = b; libs += c; }', []],
  ['libs = a b; program app { libs = c; }', ['libs a,b: replaced by a later =']],
  [
    'f = a.c; if (true) f = b.c; program app { sources { $(f) } }',
    ['sources a.c: replaced under the condition true', 'f a.c: replaced by a later ='],
  ],
  [
    inFolder('submodule mk/x.bkl;', 'toolsets = msvs; program app {}'),
    ['app : its module is not generated for this toolset'],
  ],
])('%j drops %j', async ([files, reasons]) => {
  const { dropped } = await explainApp(files, { toolset: 'gnu' });
  expect(dropped.map(({ key, values, reason }) => `${key} ${values}: ${reason}`)).toEqual(reasons);
});

test('a condition on $(config) gives a variant for each configuration that differs', async () => {
  const { alternatives } = await explainApp(
    'program app { if ($config == Release) sources { a.c } }',
  );
  expect(alternatives.map(({ context }) => context)).toEqual(['toolset gnu, config Release']);
});

test('a template that shares its name with a target is shown as written, with a prefix', async () => {
  const files = project('template app { if ($x) libs = "m" $(y); } program app : app {}');
  expect((await explainIn(files, 'template:app')).settings.libs).toMatchObject([
    { value: 'm', steps: [{ how: 'under the condition', name: '$x' }] },
    { value: '$(y)', unknown: true },
  ]);
});
