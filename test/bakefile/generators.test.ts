import { expect, test } from 'vitest';
import { explainIn, findingsIn, valuesOf } from '../support/workspace.js';
import { app, PLUGIN, project, STUDIO, testRule, UNSEEN } from './support.js';

// What the generators refuse, and what they write other than the file says.

const IN_DEBUG = 'if ($config == Debug)';
const BY_CONFIG = 'if («$config == Debug»)';
const BY_SETTING = 'if («$S == on»)';
const BY_ARCH = 'if («$arch == x86»)';

const generating = (body) =>
  `library l { sources { x/a.y } x/a.y::compile-commands = yacc; x/a.y::outputs = g.c; ${body} }`;
const linking = (body) => `library l { ${body} } program p { deps = l; }`;
const withFolders = (main, x, y = '') => ({
  'main.bkl': `${main} submodule x/x.bkl; submodule y/y.bkl;`,
  'x/x.bkl': x,
  'y/y.bkl': y,
});

testRule('unknown-source-type', {
  'for Visual Studio': `${STUDIO} library l { sources { «x/a.def» «x/a.h» «x/a.CPP» «x/a» } }`,
  'what Visual Studio takes': `${STUDIO} library l { sources { x/a.rc x/b.idl x/c.xrc x/d.natvis } headers { x/a.def } }`,
  'a visualizer before MSBuild': 'toolsets = vs2008; library l { sources { «x/a.natvis» } }',
  'with commands': `${STUDIO} ${generating('')}`,
});

testRule('unsupported-by-toolset', {
  'a project that depends on an action': `${STUDIO} action g {} library l { deps = «g»; }`,
  'an action that depends on one': `${STUDIO} action g {} action h { deps = g; }`,
  'two outputs of an action': 'action g { outputs = a.c «b.c» c.c; }',
  'two outputs that no makefile has': `${STUDIO} action g { outputs = a.c b.c; }`,
  'outputs of an action under a condition': `action g { ${BY_CONFIG} outputs += a.c; }`,
  'a setting as the output of an action': 'setting S; action g { outputs = $(S); }',
  'a list chosen through variables': `x = A; ${IN_DEBUG} «x» = B; y = $(x); ${app('defines = $(y);')}`,
  'the same as one item of a list': `x = A; ${IN_DEBUG} x = B; ${app('defines += $(x); libs = $(x) m;')}`,
  'a name that becomes conditional': `library l { f = a; sources { x/$(f).c } ${BY_CONFIG} f = b; }`,
  'a folder that does, for a makefile': `library l { f = x; sources { $(f)/a.c } ${IN_DEBUG} f = y; }`,
  'a folder that does, for Visual Studio': `${STUDIO} library l { f = x; headers { $(f)/a.h } ${BY_CONFIG} f = y; }`,
  'a built-in in a library, for Visual Studio': `${STUDIO} ${app('libs = «z$(config)»; libdirs = $(config);')}`,
  'flags of a linked library': `${STUDIO} setting S; ${linking(`${BY_SETTING} libs += z;`)}`,
  'the same for a makefile': linking(`${BY_ARCH} link-options += -m32;`),
  'flags of a library behind a shared one': `library k { if ($arch == x86) libs += z; } library l { deps = k; }`,
  'commands of a file, replaced': generating(`${IN_DEBUG} x/a.y::«compile-commands» = bison;`),
  'commands of a file, extended': generating(`${IN_DEBUG} x/a.y::compile-commands += ls;`),
  'outputs of a file, extended': generating(`${BY_CONFIG} x/a.y::outputs += g.h;`),
  'the same for Visual Studio': `${STUDIO} ${generating(`${IN_DEBUG} x/a.y::outputs += g.h;`)}`,
  'a built-in in the outputs of a file': `${STUDIO} ${generating('x/a.y::outputs += «$(config).h»;')}`,
  'dependencies of a file without commands': app(`${IN_DEBUG} a.c::dependencies = x;`),
  'an option of a file': `${STUDIO} ${app(`${BY_CONFIG} a.c::msvs.option.ClCompile.X = y;`)}`,
  'an option of a target': `${STUDIO} setting S; ${app(`${IN_DEBUG} msvs.option.X = y; ${BY_SETTING} msvs.option.Link.X = y;`)}`,
  'a global option': `${STUDIO} ${app(`${BY_CONFIG} msvs.option.Globals.X = y;`)}`,
  'an option that is not read': `${STUDIO} setting S; ${app('if ($S == on) msvs.option.Lib.X = y;')}`,
  'a setting that no platform gets to': `${STUDIO} setting S; ${app('if ($arch == x86_64 && $S == on) { libs += z; sources { b.c } }')}`,
  'one that a platform gets to': `${STUDIO} setting S; ${app('if («$arch == x86 && $S == on») libs += z;')}`,
  'an item of a configuration that the target lacks': `${STUDIO} configuration P : Debug { libs += z$(toolset); } ${app('')}`,
  'one of a configuration that it has': `${STUDIO} configuration Debug { libs += «z$(toolset)»; } ${app('')}`,
  'an option of a whole project before MSBuild': `toolsets = vs2008; ${app(`${BY_CONFIG} vs2008.option.X = y;`)}`,
  'a setting in a configuration that the target lacks': `${STUDIO} setting S; y = a; if ($S == on) y = b; configuration P : Debug { libs += z$(y); } ${app('')}`,
  'a built-in in a library under a condition': `${STUDIO} ${app(`${IN_DEBUG} libs += z$(config);`)}`,
  'property sheets': `${STUDIO} setting S; ${app(`${BY_SETTING} vs.property-sheets += a;`)}`,
  'archs for macOS': `toolsets = gnu-osx; ${app(`${BY_CONFIG} archs += x86;`)}`,
  'archs for another makefile': app(`${IN_DEBUG} archs += x86;`),
  'an extension': `${STUDIO} loadable-module m { ${BY_CONFIG} extension = .x; }`,
  'a project file': `${STUDIO} ${app('msvs.projectfile = «$(config).vcxproj»;')}`,
  'a makefile': `${BY_CONFIG} gnu.makefile = Debug.mk;`,
  toolsets: `toolsets = gnu; ${BY_CONFIG} toolsets += gnu-osx;`,
  'a flag that is a comparison': app('pic = «$config == Debug»;'),
  '$(arch) in a setting': 'setting S { default = «lib/$(arch)»; }',
  '@srcdir in a setting':
    'setting S { default = «@srcdir»/lib; } setting T { default = @top_srcdir; }',
  'the same through a variable': 'd = @srcdir/lib; setting S { default = $(d); }',
  'the same for Visual Studio only': `${STUDIO} setting S { default = @srcdir/lib; }`,
  'a warning level for one configuration': `${STUDIO} configuration Debug { «warnings» = all; } ${app('')}`,
  'one for each': `${STUDIO} configuration Debug { warnings = all; } configuration Release { warnings = no; } ${app('')}`,
  'one for the only one': `${STUDIO} configuration Debug { warnings = all; } ${app('configurations = Debug;')}`,
  'one for one platform': `${STUDIO} archs = x86 x86_64; if ($arch == x86) «warnings» = all; ${app('')}`,
  'one for the default platform': `${STUDIO} if ($arch == x86) warnings = all; ${app('')}`,
  '$@ with two outputs': generating(`x/a.y::outputs += g.h; x/a.y::compile-commands += «'ls $@'»;`),
  '$@ with one': generating(`x/a.y::compile-commands += 'ls $@';`),
});

testRule('invalid-value', {
  'an output that there is not': generating('x/a.y::compile-commands += «"ls %(out1)"»;'),
  'a misspelt anchor in a setting': `${STUDIO} setting S { default = «@src»/lib; }`,
});

testRule('unknown-reference', {
  'a file behind one that has no name yet':
    'setting S; library l { sources { $(S)/x.c a.c } «a.c»::dependencies = x; }',
  'a file before it':
    'setting S; library l { headers { $(S)/x.h } sources { a.c $(S)/x.c } a.c::dependencies = x; }',
});

testRule('misplaced-statement', {
  'pic under a condition in a module': 'if (false) «pic» = true;',
  'in a submodule, whatever its parent sets': withFolders(
    'pic = false;',
    'if (true) «pic» = true;',
  ),
  'after a plain one, or in a target': `pic = false; if (true) pic = true; ${app('if (true) pic = false;')}`,
});

testRule('warning negation-in-makefile', {
  'of $(config)': app('if («$config != Debug») defines += A;'),
  'of a setting, through a variable': `setting S; off = «!($S == on)»; ${app('if ($off) libs += m;')}`,
  'once for all targets': `if («$config != Debug») defines += A; ${app('')} library l { sources { a.c } }`,
  'of what Bakefile knows': app('if ($toolset != msvs && $config == Debug) defines += A;'),
  'for Visual Studio': `toolsets = gnu msvs; ${app('if ($toolset == msvs && $config != Debug) defines += A;')}`,
  'in a flag that no command uses': 'library l { if ($config != Debug) defines += A; }',
  'of what is not known': `${UNSEEN} ${app('if ($v != a) defines += A;')}`,
});

testRule('warning ignored-condition', {
  'that turns pic on': app(`${BY_CONFIG} pic = true;`),
  'that turns threads off': app(`${BY_CONFIG} multithreading = false;`),
  'that changes nothing': app(`${IN_DEBUG} multithreading = true;`),
  'pic for macOS': `toolsets = gnu-osx; ${app(`${IN_DEBUG} pic = true;`)}`,
  'for Visual Studio': `${STUDIO} ${app(`${IN_DEBUG} pic = true;`)}`,
});

testRule('warning lost-default', {
  'the runtime': `${STUDIO} configuration Release { «win32-crt-linkage» = static; } ${app('')}`,
  'the output folder': `${STUDIO} ${IN_DEBUG} «outputdir» = debug; ${app('')}`,
  'after a plain value': `${STUDIO} win32-unicode = true; ${IN_DEBUG} win32-unicode = false; ${app('')}`,
  'in a target': `${STUDIO} ${app(`${IN_DEBUG} win32-unicode = false;`)}`,
  'by toolset': `${STUDIO} if ($toolset == gnu) win32-unicode = false; ${app('')}`,
});

testRule('warning unset-part', {
  'in one configuration': `${IN_DEBUG} d = d; ${app('libs += «z$(d)»;')}`,
  'for one toolset': `toolsets = gnu msvs; if ($toolset == msvs) d = d; ${app('libs += «z$(d)»;')}`,
  'with an empty default': `d = ""; ${IN_DEBUG} d = d; ${app('libs += z$(d);')}`,
  'under the same condition': `${IN_DEBUG} d = d; ${app(`${IN_DEBUG} libs += z$(d);`)}`,
  'set in each configuration': `${IN_DEBUG} d = d; if ($config == Release) d = r; ${app('libs += z$(d);')}`,
  'a whole item': `${IN_DEBUG} d = d; ${app('libs += $(d);')}`,
});

testRule('warning skipped-configuration', {
  'in the second sibling': {
    ...withFolders('', 'import ../c.bkl;', 'import «../c.bkl»;'),
    'c.bkl': 'configuration C : Debug { libs += m; }',
  },
  'without a body': {
    ...withFolders('', 'import ../c.bkl;', 'import ../c.bkl;'),
    'c.bkl': 'configuration C : Debug; configuration Debug { libs += m; }',
  },
  'imported by the parent': {
    ...withFolders('import c.bkl;', 'import ../c.bkl;'),
    'c.bkl': 'configuration C : Debug { libs += m; }',
  },
});

testRule('warning ignored-by-toolsets', {
  'build events in makefiles': app('«post-build-commands» = strip;'),
  'with Visual Studio too': `toolsets = gnu msvs; ${app('post-build-commands = strip;')}`,
  'an option of another version': `toolsets = vs2019; «vs2010.option.X» = y; ${app('')}`,
  'under a condition on that version': `toolsets = vs2019; if ($toolset == vs2010) vs2010.option.X = y; ${app('')}`,
  'one that is read as a variable': `toolsets = vs2019; vs2010.option.X = y; ${app('vs2019.option.X = $(vs2010.option.X);')}`,
  'in a file that another root shares': {
    'main.bkl': 'import x.bkl;',
    'x.bkl': app('msvs.option.X = y;'),
    'other.bkl': `${STUDIO} import x.bkl;`,
  },
  'after a plugin': `${PLUGIN} ${app('post-build-commands = strip;')}`,
});

testRule('warning output-conflict', {
  'one path in two spellings': withFolders('', 'gnu.makefile = «../GNUmakefile»; library l {}'),
  'two submodules of one name': {
    'main.bkl': 'submodule x/b.bkl; submodule «y/b.bkl»;',
    'x/b.bkl': 'library x {}',
    'y/b.bkl': 'library y {}',
  },
  'two targets with one file': 'program p {} program q { basename = «p»; }',
  'two kinds of file': 'program p {} library q { basename = p; }',
  'two folders': 'program p {} program q { basename = p; outputdir = bin; }',
});

testRule('warning doubled-flag', {
  'the ending of a library': 'libs = «ws2_32.lib» «z.a» ":libz.a" python3.9;',
});

testRule('warning quoted-anchor', {
  'in a path': 'includedirs = «"@top_srcdir/inc"» @top_srcdir/"a b" "@types";',
  'in text': 'defines = "@srcdir";',
});

testRule('warning property-scope', {
  'sources of an action': 'action a { sources { «a.c» b.c } }',
  'from a template that it shares': 'template t { sources { a.c } } action a : t {}',
});

test('an ignore comment at a setting covers its uses, which were once reported there', async () => {
  const main =
    '// buildlint-ignore bakefile/unsupported-by-toolset\nsetting S;\nprogram p { deps = $(S); }';
  expect(await findingsIn(project(main))).toEqual([]);
});

const DEBUG_STATIC = `${STUDIO} ${IN_DEBUG} win32-crt-linkage = static; program app {}`;

test.for([
  ['a negation never holds in a makefile', app('if ($config != Debug) libs = a;'), 'libs', []],
  ['nor does one of a setting', `setting S; ${app('if ($S != a) libs += a;')}`, 'libs', []],
  [
    'it does for Visual Studio',
    `${STUDIO} ${app('if ($config != Debug) libs = a;')}`,
    'libs',
    ['a'],
  ],
  ['a flag is on if any branch has it on', app(`${IN_DEBUG} pic = true;`), 'pic', ['true']],
  ['a default is lost to another configuration', DEBUG_STATIC, 'win32-crt-linkage', []],
  [
    'an anchor in the middle anchors the whole',
    `d = @top_srcdir/z; ${app('libdirs = ../$(d);')}`,
    'libdirs',
    ['../z'],
  ],
  [
    'an output folder that a submodule leaves unset is its own',
    withFolders('', 'if (false) outputdir = bin; program app {}'),
    'outputdir',
    ['x'],
  ],
])('%s', async ([, files, key, values]) => {
  const config = { bakefile: { config: 'Release' } };
  expect(valuesOf(await explainIn(project(files), 'app', { config }), key)).toEqual(values);
});
