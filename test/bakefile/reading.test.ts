import { expect, test } from 'vitest';
import { briefsIn } from '../support/workspace.js';
import { app, PLUGIN, project, STUDIO, testFindings, testRule, UNSEEN } from './support.js';

// The edges of the rules that apply before any toolset is chosen.

const sharing = (part, other, main = '') => ({
  'main.bkl': `import x.bkl; ${main}`,
  'x.bkl': part,
  'other.bkl': `toolsets = gnu; import x.bkl; ${other}`,
});

testRule('recursive-variable', {
  'a list that reads itself overwrites nothing': 'libs = m; libs = «$(libs)» z;',
  'two loops that share a variable are one': 'a = $(b) $(c); b = «$(a)»; c = $(a);',
  'two separate loops': 'a = «$(a)»; b = «$(b)»;',
  'through an outer condition': 'a = 1; if («$a» == 1) if (true) a = 2;',
  'one that a conditional = leaves': 'a = «$(a)»; if (true) a = 1;',
  'a file list then hides the rest of its target':
    'f = «$(f)»; program p { sources { $(f) } x += y; }',
});

testRule('undefined-variable', {
  'in an overwritten value': 'x = $(gone); x = a; defines = $(x);',
  'in a value that is extended': 'x = «$(gone)»; x += a; defines = $(x);',
  'in an outer condition': 'if («$gone») if (true) defines = A;',
  'in the condition of a file': app('if («$gone») sources { b.c }'),
  'in a condition that only a file list has kept':
    'f = a.c; if («$gone») f = b.c; program p { sources { $(f) } } f = a.c;',
  'behind a variable of a file list': 'f = «$(g)»; program p { sources { $(f) } x += y; } g = a.c;',
  'a name that a target does not inherit':
    'deps = x; program p { defines = $(deps); } libs = $(deps);',
  'a file reads its target': app('v = 1; a.c::compile-message = "$(v) $(id)";'),
  'after a file that is not seen': `${UNSEEN} x += a; defines = $(y);`,
  'after a plugin': `${PLUGIN} x += a; defines = $(y);`,
  'after a mere mention of a plugin': '// plugin\ndefines = «$(y)»;',
});

testRule('unknown-parent', {
  'in a template, and nothing in its targets': 'template t : «u» {} program p : t { x += $(y); }',
  'after a plugin': `${PLUGIN} program p : «t» {}`,
  'a template named like a configuration': 'program p : «Debug» {}',
  'a configuration is no template': 'configuration C : Debug; program p : «C» {}',
  'before a file that is not seen': `program p : «t» {} ${UNSEEN}`,
});

testRule('unknown-element', {
  'after a file that is not seen': `${UNSEEN} doc d {}`,
  'and no variable that it may read': 'v = 1; «doc» d { w = 2; }',
});

testRule('unknown-reference', {
  'a prefix, and nothing else in its target': app('«x.c»::compile-commands = a; y += b;'),
  'a prefix after a file that is not seen': `${UNSEEN} lib::defines = A;`,
  'a target of another module': {
    'main.bkl': 'program p {} submodule x/x.bkl;',
    'x/x.bkl': '«p»::libs = m;',
  },
  'a file listed after the first prefix': app(
    'a.c::dependencies = x; sources { b.c } b.c::dependencies = x;',
  ),
});

testRule('duplicate-definition', {
  'definitions that two siblings import': {
    'main.bkl': 'submodule x/x.bkl; submodule y/y.bkl;',
    'x/x.bkl': 'import ../all.bkl;',
    'y/y.bkl': 'import ../all.bkl;',
    'all.bkl': 'setting S; template t {} configuration C : Debug;',
  },
  'a target that the parent has imported': {
    'main.bkl': 'import all.bkl; import ./all.bkl; submodule x/x.bkl;',
    'x/x.bkl': 'import ../all.bkl;',
    'all.bkl': 'library l {}',
  },
  'the first template stays':
    'template t { v = 1; } template «t» {} program p : t { libs = $(v); }',
  'the body of the second setting is not run': 'setting S; setting «S» { help = $(gone); }',
});

testRule('invalid-value', {
  'a condition that is a word': 'v = yes; if («$v») defines = A;',
  'operands of a comparison are any type': 'if (a == b) multithreading = a != b;',
  'an operand in a value': 'pic = !«yes»;',
  'a joined boolean': 'v = true; pic = «$(v)$(v)»;',
  'a joined setting for a choice': 'setting S; warnings = «$(S)x»;',
  'a boolean for a choice': 'warnings = «true»;',
  'a joined name of a target': 'v = l; library lib {} program p { deps = «$(v)ib»; }',
  'a list for one value, once': 'v = a b; warnings = «$(v)»;',
  'a default of a setting is any type': 'setting S { default = a true; }',
  'what is not known': `${UNSEEN} warnings = $(v)x; pic = $(v)x;`,
  'a variable that may be unset': 'if (false) v = true; pic = $(v);',
  'a toolset that a plugin may add': `${PLUGIN} toolsets = ninja; warnings = «loud»;`,
  'two anchors': 'd = @srcdir/a; includedirs = «@srcdir/$(d)»;',
  'an anchor in a conditional or extended plain variable':
    'if (true) v = @x; w = a; w += @x; u = $(v) $(w); u += a;',
  'an anchor in a string that is not written out': 'defines = a@b;',
  'an anchor in a file list': 'library l { headers { «@src»/a.h } }',
  'a copy of the module is not checked again': 'defines = «true»; program p { defines += A; }',
});

testRule('append-to-scalar', {
  'one that only the module owns': 'warnings = all; action a { «warnings» += no; }',
  'the default of a setting': 'setting S { default = a; default += b; }',
  'and its value is not checked': '«warnings» += loud;',
});

testRule('read-only-property', { 'and its value is not checked': 'program p { «id» = $(gone); }' });

testRule('warning overwritten-value', {
  'an append': 'libs = m; libs += z;',
  'a plain variable': 'x = a; x = b; libs = $(x);',
  'the same name in two scopes': app('::libs = m; libs = z;'),
});

testRule('warning late-assignment', {
  'a later = is meant to differ': 'libs = m; program a { libs += x; } if (true) libs = z;',
  'an append before the copy': 'libs = m; libs += z; program a { libs += x; } if (true) libs = y;',
  'an inner = copies nothing': 'libs = m; program a { libs = x; } libs += z;',
  'a word in a file list is no copy': 'd = a; program p { sources { $(d).c } } v = b; v += $(d);',
  'in spite of a file that is not seen': `${UNSEEN} libs = m; program a { libs += x; } «libs» += z;`,
});

testRule('warning unused-variable', {
  'one that is extended': 'v = a; v += b;',
  'one that a target extends': 'v = a; program p { v += b; }',
  'one that a target replaces under a condition':
    'v = a; program p { if (true) v = b; libs = $(v); }',
  'one that only a condition reads': 'v = true; if ($v) {}',
  'one that only an overwritten value reads': 'v = a; w = $(v); w = b; libs = $(w);',
  'after a file that is not seen': `${UNSEEN} v = a;`,
  'in a target, although a template reads the name':
    'template t { libs = $(v); } program p { «v» = a; }',
  'in a file of its own, although another root has the name': sharing(
    '',
    'v = 1; libs = $(v);',
    '«v» = 1;',
  ),
  'in a shared file, which no root reads': sharing('«v» = 1;', ''),
  'in a comment of the same build': sharing('«v» = 1;', '', '// v'),
  'what only looks like an option of Visual Studio':
    'toolsets = vs2010; «my.vs2010.option.X» = a; vs2010.option.X = a;',
});

testRule('warning property-scope', {
  'one that another root reads': sharing('basename = x;', 'libs = $(basename);'),
  'in a target, whatever other roots mention': sharing(
    'library l { «commands» = x; }',
    'gnu.makefile = m; // commands',
  ),
  'archs of an action': 'action a { «archs» = x86; }',
  'in an imported template that sets its module':
    'template t { ::«basename» = x; } program p : t {}',
});

testRule('warning impossible-comparison', {
  'a toolset': 'if («$toolset == gcc») {}',
  'a toolset that a plugin may add': `${PLUGIN} if ($toolset == ninja || $config == Fast) {}`,
  'after a file that is not seen': `${UNSEEN} if ($toolset == ninja || $config == Fast || $arch == mips) {}`,
  'a list that is set': 'if («$toolsets == gnu») {}',
  'a plain variable': 'v = a b; if ($v == c) {}',
  'two references': 'if ($toolset == $arch) {}',
  'a toolset, whatever other roots mention': sharing('if («$toolset == gcc») {}', '// gcc'),
});

testRule('warning absolute-path', {
  'after a part that is not set': 'if (false) d = x; includedirs = $(d)/inc;',
  'a drive, and not a word with a colon': 'includedirs = «"d:"» "a:b";',
  'text that is no path': 'defines = /x "-Ia" "`b`"; libs = /x;',
});

testRule('warning not-a-path', { 'as a source, and no more': 'library l { headers { «-Ia.h» } }' });

testRule('warning glued-comment', { 'inside a word': 'defines = a//b;' });

testRule('warning mixed-and-or', { 'a comparison or a negation': 'if (a == b && !true) {} // ||' });

testRule('misplaced-statement', {
  'an import in a target, and not what it defines': {
    'main.bkl': 'program p { «import x.bkl;» libs = $(v); }',
    'x.bkl': 'warnings = loud;',
  },
  'a semicolon beside a statement': 'if (true) { ; libs = m; }',
  'a semicolon as the body of a target': 'program p { ; }',
  'a body of nothing but requires': '«if (true») requires 1.0;',
  'a conditional configuration': 'if (true) «configuration Debug»;',
});

testRule('unresolved-import', {
  'one that git ignores': { 'main.bkl': 'import local.bkl;', '.gitignore': 'local.bkl\n' },
  'one that git ignores, but that differs only by case': {
    'main.bkl': 'import «Local.bkl»;',
    'local.bkl': '',
    '.gitignore': 'Local.bkl\n',
  },
  'a plugin': 'plugin «p.py»;',
  'with backslashes, and not the fragment that it means': {
    'main.bkl': 'import «"mk\\\\part.bkl"»;',
    'mk/part.bkl': 'program p : t {}',
  },
});

testRule('missing-property', {
  'an import in a comment makes no fragment': {
    'main.bkl': '// import x.bkl;',
    'x.bkl': `${STUDIO} external «e» {}`,
  },
  'a quoted import makes one': {
    'main.bkl': 'template t {} import "x.bkl";',
    'x.bkl': 'program p : t {}',
  },
});

testFindings([
  [
    'a shadowed built-in is compared as a variable',
    '«arch» = mips; if ($arch == mips) {}',
    'warning shadowed-builtin',
  ],
  [
    'a root that names toolsets is no fragment',
    { 'main.bkl': 'import «Part.bkl»;', 'part.bkl': 'toolsets = gnu; program p : «t» {}' },
    'unresolved-import',
    'unknown-parent',
  ],
  ['a failed append of a property is not also stray', '«deps» += a;', 'undefined-variable'],
]);

test('no-toolsets waits for a file that is not seen', async () => {
  expect(await briefsIn({ 'main.bkl': UNSEEN })).toEqual(['main.bkl:1 note unresolved-import']);
});

test('a circle of files that another circle includes has no root of its own', async () => {
  const files = {
    'a.bkl': 'import b.bkl; program p : t {}',
    'b.bkl': 'import a.bkl;',
    'y.bkl': 'import z.bkl;',
    'z.bkl': 'template t {} import a.bkl; import y.bkl;',
  };
  const config = { bakefile: { toolset: 'gnu' } };
  expect(await briefsIn(files, { config })).toEqual(['z.bkl:1 warning import-cycle']);
});

test('a plugin selects the build that loads it', async () => {
  const files = project('plugin tools.py;');
  expect(await briefsIn({ ...files, 'tools.py': '' }, { paths: ['tools.py'] })).toEqual([
    'main.bkl:1 note bakefile/plugin-not-run',
  ]);
});
