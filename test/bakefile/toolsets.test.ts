import { describe, expect, test } from 'vitest';
import { testFindings, wordsOf } from './support.js';

describe('unknown-reference', () => {
  testFindings([
    [
      'a dependency that one toolset drops',
      'toolsets = gnu msvs; if ($toolset == gnu) library l {} program app { sources { a.c } deps = «l»; }',
      'unknown-reference',
    ],
    [
      'one under the same condition',
      'toolsets = gnu msvs; if ($toolset == gnu) library l {} program app { sources { a.c } if ($toolset == gnu) deps = l; }',
    ],
    [
      'one in a submodule for other toolsets',
      {
        'main.bkl':
          'toolsets = gnu msvs; submodule x/x.bkl; program app { sources { a.c } deps = «l»; }',
        'x/x.bkl': 'toolsets = msvs; library l {}',
      },
      'unknown-reference',
    ],
    [
      'a configuration, for Visual Studio',
      'toolsets = gnu msvs; program app { sources { a.c } configurations = «Fast»; }',
      'unknown-reference',
    ],
    [
      'a configuration, for makefiles',
      'program app { sources { a.c } configurations = «Fast»; }',
      'warning unknown-reference',
    ],
  ]);
});

describe('toolsets that differ are not taken for each other', () => {
  testFindings([
    [
      'a dependency for the second alone',
      'toolsets = gnu msvs; program app { sources { a.c } if ($toolset == msvs) deps = «l»; }',
      'unknown-reference',
    ],
    [
      'one through a variable',
      'toolsets = gnu msvs; library k {} x = k; if ($toolset == msvs) x = «l»; program app { sources { a.c } deps = $(x); }',
      'unknown-reference',
    ],
    [
      'one of an action, which only a makefile follows',
      'toolsets = msvs gnu; action run { commands = x; deps = «l»; }',
      'unknown-reference',
    ],
    [
      'a source that the second has in place of another',
      'toolsets = gnu msvs; program app { sources { a.c } if ($toolset == gnu) sources { b.c } if ($toolset == msvs) sources { «a.c» } }',
      'warning duplicate-source',
    ],
    [
      'a source that only the first compiles',
      'toolsets = msvs gnu; program app { sources { a.c «res/a.rc» } }',
      'unknown-source-type',
    ],
  ]);

  test('a fault of the dependencies that they share names each', async () => {
    const words = await wordsOf('toolsets = gnu msvs; program app { sources { a.c } deps = l; }');
    expect(words).toContain('(for gnu and msvs)');
  });
});

describe('dependency-cycle', () => {
  testFindings([
    [
      'that is linked',
      'library a { deps = b; } library b { deps = «a»; } program p { deps = a; }',
      'dependency-cycle',
    ],
    [
      'that nothing links',
      'library a { deps = b; } library b { deps = «a»; }',
      'warning dependency-cycle',
    ],
    [
      'through a shared library',
      'shared-library a { deps = b; } library b { deps = «a»; }',
      'warning dependency-cycle',
    ],
    ['a diamond', 'library a {} library b { deps = a; } program p { deps = a b; }'],
  ]);
});

describe('output-conflict', () => {
  testFindings([
    [
      'two studios, once',
      'toolsets = vs2019 «vs2022»; program app { sources { a.c }  }',
      'output-conflict',
    ],
    [
      'projects beside two solutions',
      'toolsets = vs2019 vs2022; vs2022.solutionfile = «b.sln»; program app {}',
      'output-conflict',
    ],
    [
      'two modules in one folder',
      { 'main.bkl': 'submodule x.bkl;', 'x.bkl': '«»library l {}' },
      'output-conflict',
    ],
    [
      'an empty submodule in that folder',
      { 'main.bkl': 'submodule x.bkl;', 'x.bkl': 'template t {}' },
    ],
    [
      'projects of two kinds',
      'toolsets = gnu gnu-osx vs2008 vs2022; vs2008.solutionfile = old.sln; program app {}',
    ],
  ]);
});

describe('builddir-outside-target', () => {
  testFindings([
    [
      'in a plain variable',
      'g = «@builddir»/g; program app { sources { a.c } includedirs = $(g); }',
      'builddir-outside-target',
    ],
    [
      'in a template, or for no toolset',
      'if ($toolset == msvs) outputdir = @builddir; template t { outputdir = @builddir; } program app : t {}',
    ],
  ]);
});

describe('missing-property', () => {
  testFindings([
    ['file', 'toolsets = msvs; external «e» {}', 'missing-property'],
    ['outputs', 'program app { sources { a.c } a.c::«compile-commands» = x; }', 'missing-property'],
    ['of a target that is dropped', 'if ($toolset == msvs) external e {}'],
  ]);
});

describe('unknown-source-type', () => {
  testFindings([
    [
      'for a makefile',
      {
        'main.bkl': 'toolsets = gnu msvs; program app { sources { a.c } sources { «a.rc» } }',
        'a.rc': '',
      },
      'unknown-source-type',
    ],
    [
      'only for Visual Studio',
      {
        'main.bkl':
          'toolsets = gnu msvs; program app { sources { a.c } if ($toolset == msvs) sources { a.rc } }',
        'a.rc': '',
      },
    ],
  ]);
});

describe('duplicate-source', () => {
  testFindings([
    [
      'spelt in two ways',
      'program app { sources { a.c } sources { «./a.c» } }',
      'warning duplicate-source',
    ],
    [
      'in exclusive branches',
      'toolsets = msvs; program app { sources { a.c } if ($config == Debug) sources { b.c } if ($config != Debug) sources { b.c } }',
    ],
  ]);
});

describe('missing-path', () => {
  testFindings([
    [
      'once for all toolsets',
      'toolsets = gnu msvs; program app { sources { a.c } headers { «a.h» } }',
      'warning missing-path',
    ],
    [
      'generated, ignored or in an empty folder',
      {
        'main.bkl':
          'action g { outputs = g.c; } program app { sources { a.c } sources { g.c local.c @builddir/x.c lib/x.c } }',
        '.gitignore': 'local.c\n',
        'lib/.keep': '',
      },
    ],
    [
      'for a toolset that is not named',
      'program app { sources { a.c } if ($toolset == msvs) sources { win.c } }',
    ],
  ]);
});

describe('unsupported-by-toolset', () => {
  testFindings([
    ['an external in a makefile', 'external «e» { file = e.vcxproj; }', 'unsupported-by-toolset'],
    [
      '$(arch) in a path',
      'program app { sources { a.c } libdirs = «lib/$(arch)»; }',
      'unsupported-by-toolset',
    ],
    [
      '$(arch) in a flag that no command uses',
      'library l { sources { a.c } libdirs = $(arch); cxx-compiler-options = $(arch); }',
    ],
    [
      'a file under $(config)',
      'program app { sources { a.c } if («$config == Debug») sources { b.c } }',
      'unsupported-by-toolset',
    ],
    [
      'outputdir under $(config)',
      'program app { sources { a.c } if («$config == Debug») outputdir = debug; }',
      'unsupported-by-toolset',
    ],
    [
      'a part of outputdir under $(config)',
      'd = r; if ($config == Debug) d = d; program app { sources { a.c } outputdir = bin/$(d); }',
    ],
    [
      'a list replaced under $(config)',
      'program app { sources { a.c } if ($config == Debug) «defines» = A; }',
      'unsupported-by-toolset',
    ],
    [
      'a list extended under $(config)',
      'program app { sources { a.c } if ($config == Debug) defines += A; }',
    ],
    [
      '$(toolset) tested too late',
      'program app { sources { a.c } if («$arch == x86 && $toolset == msvs») defines += A; }',
      'unsupported-by-toolset',
    ],
    [
      '$(toolset) tested first',
      'program app { sources { a.c } if ($toolset == msvs && $arch == x86) defines += A; }',
    ],
    [
      'an action of another module',
      {
        'main.bkl': 'submodule x/x.bkl; program app { sources { a.c } deps = «g»; }',
        'x/x.bkl': 'action g {}',
      },
      'unsupported-by-toolset',
    ],
    [
      'deps under $(config)',
      'library l {} toolsets = msvs; program app { sources { a.c } if («$config == Debug») deps = l; }',
      'unsupported-by-toolset',
    ],
    [
      'arm64',
      'toolsets = msvs; program app { sources { a.c } archs = x86 «arm64»; }',
      'unsupported-by-toolset',
    ],
    [
      'a property under a setting',
      'setting S; toolsets = msvs; program app { sources { a.c } if («$S == a») defines += A; }',
      'unsupported-by-toolset',
    ],
    [
      'archs under $(config)',
      'toolsets = msvs; program app { sources { a.c } if («$config == Debug») archs = x86; }',
      'unsupported-by-toolset',
    ],
    [
      '$(toolset) in a list',
      'toolsets = msvs; program app { sources { a.c } libdirs = «lib/$(toolset)»; }',
      'unsupported-by-toolset',
    ],
    [
      '$(toolset) in a single value',
      'toolsets = msvs; program app { sources { a.c } outputdir = bin/$(toolset); }',
    ],
    [
      '@top_builddir',
      'toolsets = msvs; program app { sources { a.c } includedirs = «@top_builddir»; }',
      'unsupported-by-toolset',
    ],
    [
      'what Visual Studio can choose',
      'toolsets = msvs; program app { sources { a.c } if ($config == Debug && $arch == x86) { sources { b.c } outputdir = d; defines = A; } }',
    ],
  ]);
});

test('a finding names the toolsets that it arises for', async () => {
  const words = await wordsOf('toolsets = gnu gnu-osx msvs; external e { file = e.vcxproj; }');
  expect(words).toContain('(for gnu and gnu-osx)');
});
