import { describe, expect, test } from 'vitest';
import { testFindings, wordsOf } from './support.js';

describe('recursive-variable', () => {
  testFindings([
    [
      'the reference that closes the loop',
      'a = $(b); b = $(c); c = «$(a)»; defines = $(a);',
      'recursive-variable',
    ],
    [
      'once for all targets of a template',
      'template t { libs = «$(libs)» m; } program a : t {} program b : t {}',
      'recursive-variable',
    ],
    [
      'once although a file list meets it first',
      'a = $(b); b = a.c «$(a)»; program app { sources { $(a) } }',
      'recursive-variable',
    ],
    [
      'a loop that a file list meets before it is replaced',
      'f = a.c «$(f)»; program app { sources { $(f) } } f = a.c;',
      'recursive-variable',
    ],
    [
      'one through an assignment that is appended to',
      'a = $(b); a += A; a += B; b = «$(a)»; defines = $(a);',
      'recursive-variable',
    ],
    ['a diamond', 'a = A; b = $(a); c = $(a); defines = $(b) $(c);'],
  ]);
});

describe('undefined-variable', () => {
  testFindings([
    ['a target property in a module', 'x = «$(id)»; defines = $(x);', 'undefined-variable'],
    ['in the condition of a target', 'if («$(tests)») program app {}', 'undefined-variable'],
    [
      'an append without a value, and not its readers',
      '«flags» += A; defines = $(flags);',
      'undefined-variable',
    ],
    [
      'a variable of a submodule',
      { 'main.bkl': 'submodule x/x.bkl; defines = «$(v)»;', 'x/x.bkl': 'v = A; libs = $(v);' },
      'undefined-variable',
    ],
    ['in the condition of an empty if', 'if ($(nothing)) {}'],
    [
      'a condition that a file list does not need yet',
      'f = a.c; if ($(more)) f += b.c; program app { sources { $(f) } } more = true;',
    ],
    [
      'names of the prototype',
      '__proto__ = A; defines = $(__proto__) «$(constructor)»;',
      'undefined-variable',
    ],
  ]);
});

describe('invalid-value', () => {
  testFindings([
    ['a list for one value', 'program app { sources { a.c } basename = «a b»; }', 'invalid-value'],
    ['a bare boolean as text', 'defines = «true»;', 'invalid-value'],
    ['a quoted boolean', 'pic = «"true"»;', 'invalid-value'],
    ['a joined enum', 'w = al; warnings = «$(w)l»;', 'invalid-value'],
    ['a list in a joined item', 'l = a b; defines = «X$(l)»;', 'invalid-value'],
    ['at the reference to a word', 'w = loud; warnings = «$(w)»;', 'invalid-value'],
    ['in a dead branch', 'if (false) warnings = «loud»;', 'invalid-value'],
    ['an operand', 'if (true && «yes») defines = A;', 'invalid-value'],
    ['an anchor in a plain variable', 'p = «@src»/x; defines = $(p);', 'invalid-value'],
    [
      'an at sign in a flag',
      'program app { sources { a.c } defines = me«@home»; }',
      'invalid-value',
    ],
    [
      'a placeholder',
      'program app { sources { a.c } a.c::compile-commands = «"cc %(input)"»; a.c::outputs = b.c; }',
      'invalid-value',
    ],
    ['a setting fits any type', 'setting S; pic = $(S); warnings = $(S);'],
    ['an overwritten value', 'warnings = loud; warnings = all;'],
  ]);
});

describe('unknown-reference', () => {
  testFindings([
    [
      'a file that is not listed yet',
      'program app { sources { a.c } «b.c»::dependencies = x; sources { b.c } }',
      'unknown-reference',
    ],
    [
      'a file named through a variable',
      'n = a; program app { sources { $(n).c } } ::app::a.c::dependencies = x;',
    ],
  ]);
});

describe('append-to-scalar', () => {
  testFindings([
    ['in a module', '«outputdir» += bin;', 'append-to-scalar'],
    ['a plain variable', 'x = a; x += b; defines = $(x);'],
  ]);
});

describe('read-only-property', () => {
  testFindings([
    ['id in a target', 'program app { sources { a.c } «id» = x; }', 'read-only-property'],
    ['id in a module', 'id = x; defines = $(id);'],
  ]);
});

describe('shadowed-builtin', () => {
  testFindings([
    ['in a target', 'program app { sources { a.c } «arch» = x86; }', 'warning shadowed-builtin'],
    ['the lists', 'archs = x86; configurations = Debug;'],
  ]);
});

describe('overwritten-value', () => {
  testFindings([
    ['after an append', 'libs += m; «libs» = z;', 'warning overwritten-value'],
    [
      'from another block',
      'libs = m; if (true) libs = z; template t { libs = a; } program app : t { libs = b; }',
    ],
    ['a property that is no list', 'warnings = no; warnings = all;'],
  ]);
});

describe('late-assignment', () => {
  testFindings([
    [
      'after a file list',
      'f = a.c b.c; program app { sources { $(f) } } «f» += c.c;',
      'warning late-assignment',
    ],
    ['with a later copy', 'libs = m; program a { libs += x; } libs += z; program b { libs += y; }'],
    ['with no copy', 'libs = m; program a {} libs += z;'],
  ]);
});

describe('unused-variable', () => {
  testFindings([
    [
      'a misspelt property',
      'program app { sources { a.c } «define» = A; }',
      'warning unused-variable',
    ],
    [
      'an override that no reference sees',
      'v = 1; defines = $(v); program app { sources { a.c } «v» = 2; }',
      'warning unused-variable',
    ],
    [
      'a default that each target overrides',
      'v = 1; template t { defines = $(v); } program app : t { v = 2; }',
    ],
    [
      'read by one target of its template',
      'template t { v = 1; } program a : t { defines = $(v); } program b : t {}',
    ],
    ['read by a template that nothing uses', 'v = 1; template t { defines = $(v); }'],
    [
      'a setting, and an option for Visual Studio',
      'toolsets = msvs; setting CXX; msvs.option.Link.X = true;',
    ],
    [
      'read by another root',
      {
        'main.bkl': 'import x.bkl;',
        'x.bkl': 'v = 1;',
        'other.bkl': 'toolsets = gnu; import x.bkl; defines = $(v);',
      },
    ],
  ]);
});

describe('property-scope', () => {
  testFindings([
    [
      'a module property in a target',
      'toolsets = gnu; program app { sources { a.c } «toolsets» = msvs; }',
      'warning property-scope',
    ],
    [
      'a property of another type',
      'library l { «win32-subsystem» = windows; }',
      'warning property-scope',
    ],
    ['one that is read', 'basename = x; defines = $(basename);'],
    ['archs of an external', 'toolsets = msvs; external e { file = e.vcxproj; archs = x86; }'],
  ]);
});

describe('invalid-inherited-element', () => {
  testFindings([
    [
      'once, in the template',
      'template t { «defines» = A; } action a : t {} action b : t {}',
      'warning invalid-inherited-element',
    ],
    [
      'one that the target reads',
      'template t { defines = A; } action a : t { commands = $(defines); }',
    ],
    ['the right type', 'template t { extension = .so; } loadable-module m : t {}'],
  ]);
});

describe('impossible-comparison', () => {
  testFindings([
    ['either way round', 'if («win32 != $arch») {}', 'warning impossible-comparison'],
    [
      'a list default',
      'program app { sources { a.c } if («$configurations == Debug») {} }',
      'warning impossible-comparison',
    ],
    [
      'a toolset that is not named, and a later configuration',
      'if ($toolset == vs2010 && $config == Fast) {} configuration Fast : Release;',
    ],
    [
      'a configuration of another root',
      {
        'main.bkl': 'import x.bkl;',
        'x.bkl': 'if ($config == Fast) {}',
        'other.bkl': 'toolsets = gnu; configuration Fast : Release; import x.bkl;',
      },
    ],
  ]);
});

describe('absolute-path', () => {
  testFindings([
    [
      'where the text is written',
      'sdk = «"C:/sdk"»; includedirs = $(sdk);',
      'warning absolute-path',
    ],
    ['a source, and no more', 'program app { sources { «/x.c» } }', 'warning absolute-path'],
    [
      'after a setting, an anchor or a make variable',
      "setting S { default = /opt; } libdirs = $(S)/lib @srcdir/lib '$(SDK)/lib';",
    ],
  ]);
});

describe('not-a-path', () => {
  testFindings([
    ['a flag', 'libdirs = «-Llib»;', 'warning not-a-path'],
    ['a folder with a dash', 'libdirs = x-Lib;'],
  ]);
});

describe('backslash-in-path', () => {
  testFindings([
    ['a path', 'outputdir = «"a\\\\b"»;', 'warning backslash-in-path'],
    [
      'a command',
      'toolsets = msvs; program app { sources { a.c } post-build-commands = "copy a\\\\b"; }',
    ],
  ]);
});

describe('doubled-flag', () => {
  testFindings([
    [
      'once for all targets',
      'libs = «-lm»; program a { libs += z; } program b { libs += z; }',
      'warning doubled-flag',
    ],
    ['other flags', 'libs = lm; link-options = -lm; compiler-options = -DX;'],
  ]);
});

test('a fault in a template names the target that it arises in', async () => {
  const words = await wordsOf(
    'template t { defines = $(v); } program a : t { v = 1; } program b : t {}',
  );
  expect(words).toContain('this arises in program "b"');
});

test('a cycle is printed whole', async () => {
  expect(await wordsOf('a = $(b); b = $(c); c = $(a);')).toContain('(a -> b -> c -> a)');
});

test('the short form of a reference is explained', async () => {
  expect(await wordsOf('a = x; includedirs = $(a) $a/y;')).toContain('write $(a)/y');
});
