import { expect, test } from 'vitest';
import { briefsIn } from '../support/workspace.js';
import { app, PLUGIN, STUDIO, testFindings, testRule, UNSEEN } from './support.js';

// The edges of the rules that apply to each toolset.

const IN_DEBUG = 'if ($config == Debug)';
const withSubmodule = (main, submodule) => ({
  'main.bkl': `submodule x/x.bkl; ${main}`,
  'x/x.bkl': submodule,
});

testRule('unknown-reference', {
  'deps of an action, for a makefile': 'action a { deps = «gone»; }',
  'deps of an action, for Visual Studio': `${STUDIO} action a { deps = gone; }`,
  'deps of an external project': `${STUDIO} external e { file = e.vcxproj; deps = gone; }`,
  'deps after a plugin': `${PLUGIN} program p { deps = gone; }`,
  'deps of a dropped target': 'if (false) program p { deps = gone; }',
  'a toolset that only a submodule names': withSubmodule(
    'program p { if ($toolset == msvs) deps = «gone»; }',
    `${STUDIO} library l {}`,
  ),
  'a configuration beside an external project': `${STUDIO} external e { file = e.vcxproj; } program p { configurations = Fast; }`,
  'a configuration after a file that is not seen': `${STUDIO} ${UNSEEN} program p { configurations = Fast; }`,
});

testRule('dependency-cycle', {
  'under a condition that is not known': `${UNSEEN} library a { if ($v) deps = a; } program p { deps = a; }`,
  'in a target that may not exist': `${UNSEEN} if ($v) program p { deps = p; }`,
});

testRule('output-conflict', {
  'after a plugin': `${PLUGIN} toolsets = vs2019 vs2022;`,
  'a makefile that is moved': {
    'main.bkl': 'submodule x.bkl;',
    'x.bkl': 'gnu.makefile = x.mk; library l {}',
  },
  'a submodule whose targets are dropped': {
    'main.bkl': 'submodule x.bkl;',
    'x.bkl': 'if (false) library l {}',
  },
  'a submodule that only has submodules': {
    'main.bkl': 'submodule x.bkl;',
    'x.bkl': '«»submodule y/y.bkl;',
    'y/y.bkl': 'library l {}',
  },
  'a solution that is not generated': 'toolsets = vs2019 vs2022; vs2019.generate-solution = false;',
  'a solution for each version':
    'toolsets = msvs vs2022; msvs2019.solutionfile = a/a.sln; program p {}',
  'two versions with one solution': `${STUDIO} msvs2019.solutionfile = a.sln; msvs2022.solutionfile = «a.sln»;`,
  'a project that is moved':
    'toolsets = vs2019 vs2022; vs2019.solutionfile = a.sln; program p { vs2019.projectfile = q.vcxproj; }',
  'two projects with one file': `${STUDIO} program p {} program q { msvs.projectfile = «p.vcxproj»; }`,
  'actions and dropped targets have no project':
    'toolsets = vs2019 vs2022; vs2019.solutionfile = a.sln; action a {} if ($toolset == vs2019) program p {}',
});

testRule('builddir-outside-target', {
  'an overwritten value': 'if (true) outputdir = @builddir; if (true) outputdir = bin;',
  'a value that is extended': 'libdirs = «@builddir»; libdirs += lib;',
  'under an open condition': `${IN_DEBUG} libdirs += «@builddir»;`,
  'under a condition that is not known': `${UNSEEN} if ($v) libdirs += @builddir;`,
  'in a dropped submodule': withSubmodule('', 'outputdir = @builddir;'),
});

testRule('missing-property', {
  'a file that a plugin may set': `${STUDIO} ${PLUGIN} external e {}`,
  'commands for another toolset': app('if ($toolset == msvs) a.c::compile-commands = x;'),
});

testRule('invalid-value', {
  'the file of an external': `${STUDIO} external e { file = «e.mak»; }`,
  'the other files of an external': `${STUDIO} external e { file = e.csproj; } external f { file = f.vcproj; }`,
  'a file that a plugin may read': `${STUDIO} ${PLUGIN} external e { file = e.mak; }`,
  'the known placeholders': app(
    'a.c::compile-commands = "cc %(in) %(out0) %(out1)"; a.c::outputs = x.c y.c;',
  ),
});

testRule('unknown-source-type', {
  'every known one': 'library l { sources { x/a.c x/b.cpp x/c.cxx x/d.cc x/e.xrc } }',
  'none, in a folder with a dot': 'library l { sources { «x.c/a» } }',
  'a header': 'library l { headers { x/a.h } }',
  'an ending that is not known': `${UNSEEN} library l { sources { x/a.$(v) } }`,
});

testRule('warning duplicate-source', {
  headers: 'library l { headers { a.c a.c } }',
  'the second under a condition': `${STUDIO} ${app(`${IN_DEBUG} sources { «a.c» }`)}`,
  'the first under a condition': `${STUDIO} library l { ${IN_DEBUG} sources { a.c } sources { «a.c» } }`,
  'both under one condition': `${STUDIO} library l { ${IN_DEBUG} sources { a.c «a.c» } }`,
  'in the branches of a variable': `${STUDIO} f = a.c; ${IN_DEBUG} f = a.c b.c; library l { sources { $(f) } }`,
  'under a condition that is not known': `${UNSEEN} ${app('if ($v) sources { a.c }')}`,
});

testRule('warning missing-path', {
  'the output of a file': app('a.c::compile-commands = x; a.c::outputs = g.c; sources { g.c }'),
  'in a git submodule': {
    'main.bkl': 'library l { sources { lib/x.c } }',
    'lib/y.c': '',
    '.gitmodules': '[submodule "lib"]\n\tpath = lib\n',
  },
  'in a folder that has only folders': {
    'main.bkl': 'library l { sources { lib/x.c } }',
    'lib/sub/y.c': '',
  },
  'one that git ignores, but that differs only by case': {
    'main.bkl': 'library l { sources { «A.c» } }',
    '.gitignore': 'A.c\n',
  },
  'one that make expands': `library l { headers { '$(OUT).h' '\${OUT}.h' } }`,
  'behind a setting': 'setting S; library l { headers { $(S)/../x.h } }',
  'behind the root': withSubmodule(
    '',
    'library l { sources { @top_srcdir/a.c «@top_srcdir/x.c» } }',
  ),
});

testRule('unsupported-by-toolset', {
  'a setting under $(config)': 'if («$config == Debug») setting S;',
  'a target under $(config), for a makefile': 'if (true) if («$config == Debug») program p {}',
  'a target under $(config), for Visual Studio': `${STUDIO} ${IN_DEBUG} program p {}`,
  'a target under $(arch), for Visual Studio': `${STUDIO} if («$arch == x86») program p {}`,
  'a condition that is partly not known': `${UNSEEN} ${app('if ($config == Debug && $v) sources { b.c }')}`,
  'text under a condition that is not known': `${UNSEEN} ${app('if ($v) defines += $(arch);')}`,
  'a target that a plugin defines': `${PLUGIN} doc d { ${IN_DEBUG} deps = d; }`,
  'a setting in deps': 'setting S; program p { deps = «$(S)»; }',
  'deps under a condition, and not their names':
    'program p { if («$config == Debug») deps = gone; }',
  'a flag under $(arch)': app('if («$arch == x86») c-compiler-options += -m32;'),
  'a flag for C++':
    'library l { sources { x/a.cc } cxx-compiler-options = «-m$(arch)»; c-compiler-options = -m$(arch); }',
  'flags without sources': `library l { headers { a.c } defines = A$(arch); ${IN_DEBUG} warnings = all; }`,
  'flags of a file with commands': app(
    'a.c::compile-commands = x; a.c::outputs = g.c; defines = A$(arch);',
  ),
  'warnings under $(config)': app('if («$config == Debug») warnings = all;'),
  'warnings from a setting': 'setting S; program p { sources { a.c } warnings = «$(S)»; }',
  'commands of an action': 'action a { commands = «"make $(arch)"»; }',
  'a replacement that is itself replaced': app(`${IN_DEBUG} defines = A; if (true) defines = B;`),
  'a replacement before a dead one': app(`${IN_DEBUG} «defines» = A; if (false) defines = B;`),
  'a replacement that is then extended': app(`${IN_DEBUG} defines = A; defines += C;`),
  'a replacement of one value': app(`${IN_DEBUG} basename = d;`),
  '$(config) in the name of a source': 'library l { sources { «x/$(config).c» $(config)/y.c } }',
  '$(arch) in the folder of a source':
    'library l { sources { «$(arch)/y.c» } headers { $(arch).h } }',
  '$(config) in a name, for Visual Studio': `${STUDIO} library l { sources { «x/$(config).c» $(arch)/y.c } headers { $(config).h } }`,
  'a source under a setting, for Visual Studio': `${STUDIO} setting S; library l { if («$S == a») sources { a.c } if ($S == b) headers { b.c } }`,
  'libs of a static library under a setting': `${STUDIO} setting S; library l { if ($S == a) libs += m; }`,
  'libs of a program under a setting': `${STUDIO} setting S; program p { if («$S == a») libs += m; }`,
  'a setting in a flag, for Visual Studio': `${STUDIO} setting S; ${app('defines = A$(S);')}`,
  'arm64 for a makefile': app('archs = arm64;'),
  '$(toolset) and @top_builddir in a makefile': app('libdirs = lib/$(toolset) @top_builddir;'),
  'an action of another module that has outputs': withSubmodule(
    'program p { deps = g; }',
    'action g { outputs = g.c; }',
  ),
  'an action of another module that a plugin may complete': withSubmodule(
    `${PLUGIN} program p { deps = g; }`,
    'action g {}',
  ),
  'an action of the same module, and a library of another': withSubmodule(
    'action g {} program p { deps = g l; }',
    'library l {}',
  ),
});

testFindings([
  [
    'a missing base hides the type of a source',
    'library l : «t» { sources { x/a.zig } }',
    'unknown-parent',
  ],
  [
    'a backslash is not also a missing file',
    'library l { headers { "x«\\a».h" } }',
    'warning unnecessary-escape',
  ],
  [
    'an unknown toolset is not generated for',
    'toolsets = «gcc»; program p { deps = gone; }',
    'invalid-value',
  ],
]);

test('files are looked for without any toolset', async () => {
  expect(await briefsIn({ 'main.bkl': '\nlibrary l { sources { x.c } }' })).toEqual([
    'main.bkl:1 note bakefile/no-toolsets',
    'main.bkl:2 warning missing-path',
  ]);
});

test('the configured toolset keeps every submodule, and yields to those that are named', async () => {
  const config = { bakefile: { toolset: 'gnu' } };
  expect(
    await briefsIn(withSubmodule('program p { deps = l; }', 'library l {}'), { config }),
  ).toEqual([]);
  expect(
    await briefsIn({ 'main.bkl': `${STUDIO} external e { file = e.vcxproj; }` }, { config }),
  ).toEqual([]);
});
