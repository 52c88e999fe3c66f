import { expect, test } from 'vitest';
import { findingsIn } from '../support/workspace.js';
import { project } from './support.js';

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');
const chain = (first, count, step) =>
  `v0 = ${first};\n${lines(count, (i) => `v${i + 1} = ${step(`$(v${i})`)};`)}`;

const programs = (count, body = '') => lines(count, (i) => `program p${i}{${body}}`);
const sharedSources = (files, targets) =>
  `all = ${lines(files, (i) => `generated/s${i}.c`)}; ${programs(targets, 'sources { $(all) }')}`;
const listedConfigurations = (
  count,
) => `toolsets = msvs; ${lines(count, (i) => `configuration C${i} : Debug { warnings = all; }`)}
  configurations = ${lines(count, (i) => `C${i}`)}; program p {}`;
const sharedFolder = (length) => `outputdir = ${'a'.repeat(length)}; ${programs(300)}`;

const STUDIOS = 'vs2003 vs2005 vs2008 vs2010 vs2012 vs2013 vs2015 vs2017 vs2019 vs2022 msvs';
const targetsFor = (count, studios) => `toolsets = gnu gnu-osx ${studios};
  ${studios
    .split(' ')
    .map((toolset) => `${toolset}.solutionfile = ${toolset}/a.sln;`)
    .join('')} ${programs(count)}`;

const SOURCES = ['a.c', 'b.c', 'c.c', 'd.c', 'e.c', 'f.c'];
const LARGE_PROJECT = `toolsets = gnu gnu-osx vs2010 vs2017;
  vs2017.solutionfile = new/main.sln;
  ${lines(10, (i) => `configuration C${i} : Debug { defines += C${i}; libs += c${i}; }`)}
  configurations = Debug Release ${lines(10, (i) => `C${i}`)};
  archs = x86 x86_64;
  defines += ${lines(60, (i) => `D${i}`)};
  template common {
    if ($(config) == Release) { defines += NDEBUG; }
    if ($(toolset) == gnu) compiler-options += -g;
  }
  ${lines(2000, (i) => `program p${i} : common { sources { ${SOURCES.join(' ')} } defines += P${i}; ${i ? `deps = p${i >> 1};` : ''} }`)}`;

test.for([
  [
    'a list that doubles',
    `${chain('a', 60, (v) => `${v} ${v}`)} defines = $(v60);`,
    'expanded value',
  ],
  [
    'a file name that doubles',
    `${chain('a', 60, (v) => v + v)} program p { sources { $(v60) } }`,
    'expanded value',
  ],
  ['a chain of variables', `${chain('a', 300, (v) => v)} defines = $(v300);`, 'links in a chain'],
  [
    'a chain of templates',
    `template t0 {} ${lines(300, (i) => `template t${i + 1} : t${i} {}`)} program p : t300 {}`,
    'links in a chain',
  ],
  [
    'a long template in many targets',
    `template t { ${lines(300, (i) => `defines += D${i};`)} } ${lines(300, (i) => `program p${i} : t {}`)}`,
    'evaluation steps',
  ],
  ['many sources in many targets', sharedSources(500, 500), 'evaluation steps'],
  [
    'many configurations that each decide all conditions',
    listedConfigurations(850),
    'evaluation steps',
  ],
  ['many targets for many toolsets', targetsFor(16_000, STUDIOS), 'evaluation steps'],
  [
    'many sources for many toolsets',
    targetsFor(0, STUDIOS) + sharedSources(100, 400),
    'evaluation steps',
  ],
  ['a long path in many targets', sharedFolder(50_000), 'evaluation steps'],
  ['nested conditions', `${'if (true) '.repeat(150)} defines = A;`, 'nesting'],
  [
    'submodules that double',
    {
      'main.bkl': 'submodule m0.bkl;',
      ...Object.fromEntries(
        Array.from({ length: 40 }, (_, i) => [
          `m${i}.bkl`,
          i < 39 ? `submodule m${i + 1}.bkl;`.repeat(2) : '',
        ]),
      ),
    },
    'evaluation steps',
  ],
])('%s ends at a limit', async ([, files, limit]) => {
  const findings = await findingsIn(project(files));
  expect(findings).toMatchObject([
    { rule: 'limit-exceeded', message: expect.stringContaining(limit) },
  ]);
});

test.for([
  [
    'conditions that double',
    `${chain('true', 60, (v) => `${v} && ${v}`)} program p { if ($v60) libs = m; }`,
  ],
  [
    'stacked diamonds of templates',
    `template a0 {} template b0 {} ${lines(60, (i) => `template a${i + 1} : a${i}, b${i} {} template b${i + 1} : a${i}, b${i} {}`)} program p : a60 {}`,
  ],
  [
    'a long chain of deps',
    `library l0 {} ${lines(1000, (i) => `library l${i + 1} { deps = l${i}; }`)} program p { deps = l1000; }`,
  ],
  ['some sources in many targets', sharedSources(20, 500)],
  ['some configurations that each decide all conditions', listedConfigurations(100)],
  ['many targets for some toolsets', targetsFor(16_000, 'msvs')],
  ['many sources for some toolsets', targetsFor(0, 'msvs') + sharedSources(100, 400)],
  ['a short path in many targets', sharedFolder(1000)],
  [
    'a project of 2,000 targets, 12 configurations and 4 toolsets',
    { 'main.bkl': LARGE_PROJECT, ...Object.fromEntries(SOURCES.map((name) => [name, ''])) },
  ],
  [
    'many options for many targets',
    `toolsets = msvs; ${lines(2000, (i) => `msvs.option.X${i} = a;`)} ${programs(2000)}`,
  ],
  [
    'a build that has more steps because its files are longer',
    {
      'main.bkl': `import a.bkl; import b.bkl; ${listedConfigurations(850)}`,
      'a.bkl': `// ${'a'.repeat(250_000)}\n`,
      'b.bkl': `// ${'b'.repeat(250_000)}\n`,
    },
  ],
  ['many assignments to one variable', `program p { ${lines(1000, (i) => `defines += D${i};`)} }`],
])('%s is checked in full', async ([, files]) => {
  expect(await findingsIn(project(files))).toEqual([]);
});

test.for([
  ['other configurations', 'configurations = Debug;', 'configurations = Debug Release;'],
  ['a value of its own', 'warnings = no;', ''],
])(
  'an inherited fault is found after a target that escapes it by %s',
  async ([, first, second]) => {
    const text = `toolsets = msvs; if ($(config) == Debug) warnings = all;
    program first { ${first} } program second { ${second} } program third { ${second} }`;
    expect(await findingsIn(project(text))).toMatchObject([
      { rule: 'bakefile/unsupported-by-toolset', message: expect.stringContaining('"second"') },
    ]);
  },
);
