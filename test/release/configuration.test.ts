import { expect, test } from 'vitest';
import { MISNAMED, withMissing } from '../support/projects.js';
import { briefsIn, explainIn, text, valuesOf } from '../support/workspace.js';

const EVERY_KEY = text`
  # yaml-language-server: $schema=node_modules/buildlint/config.schema.json
  exclude: ['vendor/**']
  rules:
    gpr/file-name: off
    missing-path: warning
    mulle/unknown-setting: error
  overrides:
    - files: ['legacy/**']
      rules: { missing-path: note }
  bake:
    mainConfig: Release
    adapt: [tuning]
    roots: ['.', 'deep/down/below, 1']
    os: Windows
    variables: { BOARD: 1.10 }
  bakefile:
    toolset: vs2022
    config: Release
  gpr:
    externals: { MODE: release }
    projectPath: [libs]
    engine: gprbuild
  mulle:
    os: darwin
`;

const FILES = {
  '.buildlint.yml': EVERY_KEY,
  'vendor/excluded.gpr': withMissing('Excluded', 'gone'),
  'legacy/old.gpr': withMissing('Old', 'gone'),
  'recent.gpr': withMissing('Recent', 'gone'),
  'misnamed.gpr': MISNAMED,
  'libs/base.gpr': 'abstract project Base is\n Origin := "projectPath";\nend Base;\n',
  'tool.gpr': text`
    with "base";
    abstract project Tool is
       for Object_Dir use external ("MODE", "debug");
       for Exec_Dir use Base.Origin;
    end Tool;
  `,
  'engine.gpr': 'abstract project Engine is\n A := Lower ("A");\nend Engine;\n',
  'firmware/Project.meta': text`
    Project default: Debug {
      CustomConfig Debug {
        DefaultToolchain GCC
      }
      CustomConfig Release {
        Dependency driver, config: Lib
        DefaultToolchain GCC
      }
    }
  `,
  'deep/down/below/driver/Project.meta': text`
    Project {
      LibraryConfig Lib {
        Files "board-$(BOARD).c"
      }
    }
  `,
  'tuning/Adapt.meta': text`
    Adapt os: Windows, mainConfig: Release {
      LibraryConfig Lib, project: driver, type: extend {
        ArtifactName "tuned.a"
      }
    }
  `,
  'viewer.bkl': text`
    toolsets = gnu vs2022;
    program viewer {
      if ($(toolset) == vs2022 && $(config) == Release) defines = CHOSEN;
    }
  `,
  '.bootstrap/brews': 'plain\n',
  '.bootstrap/brews.darwin': 'darwin\n',
  '.bootstrap/gits': '',
};

test('a configuration with every key decides what is reported, and at which level', async () => {
  expect(await briefsIn(FILES)).toEqual([
    '.bootstrap/gits error mulle/unknown-setting',
    'deep/down/below/driver/Project.meta:3 warning missing-path',
    'engine.gpr:2 error gpr/engine-specific',
    'legacy/old.gpr:2 note missing-path',
    'recent.gpr:2 warning missing-path',
  ]);
});

test.for([
  ['driver,Lib', 'ArtifactName', ['tuned.a']],
  ['viewer', 'defines', ['CHOSEN']],
  ['tool', 'object_dir', ['release']],
  ['tool', 'exec_dir', ['projectPath']],
  ['.bootstrap', 'brews', ['darwin']],
])('and what %s has for %s', async ([unit, key, values]) => {
  expect(valuesOf(await explainIn(FILES, unit), key)).toEqual(values);
});

test.for([
  ['bake', 'os', 'Linux Mac Unix Windows'],
  ['bakefile', 'toolset', 'gnu gnu-osx gnu-suncc msvs vs2003 vs2005 vs2008 vs2010 vs2012'],
  ['bakefile', 'toolset', 'vs2013 vs2015 vs2017 vs2019 vs2022'],
  ['gpr', 'engine', 'gprbuild gpr2'],
  ['mulle', 'os', 'darwin freebsd linux mingw'],
])('%s.%s takes %s', async ([format, key, values]) => {
  for (const value of values.split(' ')) {
    expect(await briefsIn({ '.buildlint.yml': `${format}: { ${key}: ${value} }` })).toEqual([]);
  }
});
