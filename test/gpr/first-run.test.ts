import { describe, expect, test } from 'vitest';
import { lint } from '../../src/index.js';
import { brief, briefsIn, findingsIn } from '../support/workspace.js';
import {
  app,
  at,
  common,
  empty,
  headed,
  inPart,
  inRelease,
  library,
  MODE,
  part,
  project,
  testFindings,
} from './support.js';

describe('a bare name of a project that the workspace has', () => {
  test('is named in the note', async () => {
    expect(
      await findingsIn({ ...headed('with "lib"; project App'), ...part('project Lib') }),
    ).toMatchObject([
      {
        level: 'note',
        message: expect.stringContaining(
          'not on the search path: it may be installed, or be "lib/lib.gpr"',
        ),
        remedy: 'add "lib" to gpr.projectPath',
      },
    ]);
  });

  test('is followed if it lies beside the importer in another letter case', async () => {
    const findings = await findingsIn({
      ...common(),
      ...headed('with "Common"; project App', 'A := Common.B;'),
    });
    expect(findings.map(brief)).toEqual([
      ...at(1, 'warning unresolved-import'),
      ...at(2, 'error undefined-variable'),
    ]);
    expect(findings[0].fix.edits).toMatchObject([{ text: 'common' }]);
  });

  testFindings([
    [
      'is never the importer itself',
      headed('with "App"; project App'),
      at(1, 'note unresolved-import'),
    ],
    [
      'is taken from the project path first',
      {
        ...common(),
        'p/Common.gpr': common()['common.gpr'],
        ...headed('with "Common"; project App'),
      },
      [],
      { projectPath: ['p'] },
    ],
  ]);
});

const byMode = (name) => part(`project ${name}`, MODE, 'for Source_Dirs use (Mode);');
const SCENARIO = { ...byMode('A'), ...byMode('B'), ...empty('a/debug/a.ads', 'b/debug/b.ads') };
const sound = (name) => ({
  ...part(`project ${name}`),
  ...empty(`${name.toLowerCase()}/util.ads`),
});
const SIBLINGS = {
  ...sound('A'),
  ...sound('B'),
  ...sound('C'),
  ...part('with "a", "b", "c"; project Top'),
};

describe('one cause', () => {
  const dirs = (list) => `for Source_Dirs use (${list});`;
  testFindings([
    ['a scenario that stops several projects', SCENARIO, inPart('a', 3, 'warning missing-path')],
    [
      'the same as configured',
      SCENARIO,
      [...inPart('a', 3, 'error missing-path'), ...inPart('b', 3, 'error missing-path')],
      { externals: { MODE: 'release' } },
    ],
    [
      'two scenarios',
      { ...SCENARIO, ...part('project B', MODE.replace('MODE', 'OTHER'), dirs('Mode')) },
      [...inPart('a', 3, 'warning missing-path'), ...inPart('b', 3, 'warning missing-path')],
    ],
    [
      'a scenario that repeats the configured fault',
      app(MODE, dirs('"gone"'), inRelease(dirs('"gone"'))),
      at(3, 'error missing-path'),
    ],
    [
      'one that has another',
      app(MODE, dirs('"gone"'), inRelease(dirs('"lost"'))),
      [...at(3, 'error missing-path'), ...at(4, 'warning missing-path')],
    ],
    [
      'many missing folders of one project',
      app(dirs('"a", "b", "c", "d"')),
      at(2, 'error missing-path'),
    ],
    ['three', app(dirs('"a", "b", "c"')), Array(3).fill('app.gpr:2 error missing-path')],
    [
      'an importer of projects that share unit names',
      SIBLINGS,
      inPart('top', 1, 'warning gpr/duplicate-source'),
    ],
    [
      'the same below the root',
      { ...SIBLINGS, ...part('with "top"; project Root') },
      inPart('top', 1, 'warning gpr/duplicate-source'),
    ],
    [
      'two imports that share a folder',
      {
        ...part('project A'),
        ...part('project B', dirs('"../a"')),
        ...part('with "a", "b"; project Top'),
      },
      inPart('b', 2, 'error gpr/duplicate-source'),
    ],
  ]);

  test('has the other places as related ones', async () => {
    expect(await findingsIn(SCENARIO)).toMatchObject([
      {
        message: expect.stringContaining('(with MODE=release; and likewise in 1 more place)'),
        related: [{ file: 'b/b.gpr', line: 3 }],
      },
    ]);
  });

  const entry = (name, rule, subject) => ({ file: `${name}/${name}.gpr`, rule, subject, count: 1 });
  const baseline = (...findings) => ({
    '.buildlint-baseline.json': JSON.stringify({ version: 1, findings }),
  });
  const ignoring = (files, rule, ...names) =>
    Object.fromEntries(
      names.map((name) => [
        `${name}/${name}.gpr`,
        `-- buildlint-ignore-file ${rule}\n${files[`${name}/${name}.gpr`]}`,
      ]),
    );
  const folder = (name) => entry(name, 'missing-path', 'Mode | release');
  const unit = (name) => entry(name, 'gpr/duplicate-source', `${name.toUpperCase()} | A`);
  testFindings([
    [
      'a baseline of each project in a scenario',
      { ...SCENARIO, ...baseline(folder('a'), folder('b')) },
      [],
    ],
    [
      'a baseline of the first',
      { ...SCENARIO, ...baseline(folder('a')) },
      inPart('b', 3, 'warning missing-path'),
    ],
    [
      'a comment in the first',
      { ...SCENARIO, ...ignoring(SCENARIO, 'missing-path', 'a') },
      inPart('b', 3, 'warning missing-path'),
    ],
    ['a baseline of the imported projects', { ...SIBLINGS, ...baseline(unit('b'), unit('c')) }, []],
    [
      'a baseline of one of them',
      { ...SIBLINGS, ...baseline(unit('b')) },
      inPart('top', 1, 'warning gpr/duplicate-source'),
    ],
    [
      'comments in the imported projects',
      { ...SIBLINGS, ...ignoring(SIBLINGS, 'gpr/duplicate-source', 'b', 'c') },
      [],
    ],
  ]);
});

describe('the project file of a vendored library', () => {
  const leftover = (head = 'with "../shared/opts", "../x/x"; project Lib', first = '') => ({
    'vendor/lib/lib.gpr': first + project(head, 'for Source_Dirs use ("src", "gone");'),
    ...empty('vendor/lib/src/lib.ads'),
  });
  const using = (head = 'project App') => headed(head, 'for Source_Dirs use ("vendor/lib/src");');
  const note = ['vendor/lib/lib.gpr:1 note unresolved-import'];
  testFindings([
    ['is one note', { ...leftover(), ...using() }, note],
    [
      'when it alone is named',
      { ...leftover(), ...using() },
      note,
      {},
      { paths: ['vendor/lib/lib.gpr'] },
    ],
    [
      'leaves its comments in use',
      { ...leftover(undefined, '-- buildlint-ignore-file missing-path\n'), ...using() },
      ['vendor/lib/lib.gpr:2 note unresolved-import'],
    ],
  ]);

  test.for([
    ['nothing uses its sources', leftover()],
    ['their user does not load', { ...leftover(), ...using('with "gone/gone"; project App') }],
    [
      'their user lies in its folder',
      { ...leftover(), 'vendor/lib/t.gpr': project('project T', 'for Source_Dirs use ("src");') },
    ],
    [
      'it is imported',
      { ...leftover(), ...using(), 't.gpr': project('with "vendor/lib/lib"; abstract project T') },
    ],
    [
      'one of its imports is there',
      { ...leftover(), ...using(), 'vendor/x/x.gpr': project('abstract project X') },
    ],
  ])('keeps its errors if %s', async ([, files]) => {
    expect(await briefsIn(files)).toContain('vendor/lib/lib.gpr:2 error missing-path');
  });
});

describe('a project for the installed tree', () => {
  const installed = (built, folder, kind) =>
    headed(
      'library project App',
      `for Externally_Built use "${built}";`,
      `for Source_Dirs use ("${folder}");`,
      library('app', kind),
    );
  testFindings([
    [
      'with absent folders and placeholders',
      installed('true', 'PREFIX/include', 'KIND'),
      at(3, 'note missing-path'),
    ],
    [
      'with a wrong word',
      installed('true', 'include', 'shared'),
      [...at(3, 'note missing-path'), ...at(4, 'error invalid-value')],
    ],
    ['whose folders are there', installed('true', '.', 'KIND'), at(4, 'error invalid-value')],
    [
      'whose library is there',
      { ...installed('true', 'include', 'static'), ...empty('lib/a.ali') },
      at(3, 'error missing-path'),
    ],
    [
      'with the folders of a source tree',
      installed('true', 'src', 'static'),
      at(3, 'error missing-path'),
    ],
    ['that is built here', installed('false', 'include', 'static'), at(3, 'error missing-path')],
    [
      "with configure's placeholders",
      installed('@BUILT@', '@prefix@/include', '@kind@'),
      at(3, 'note missing-path'),
    ],
  ]);
});

describe('a pattern without matches', () => {
  const matching = (pattern, submodule) => ({
    ...headed('aggregate project App', `for Project_Files use ("${pattern}");`),
    '.gitmodules': `path = ${submodule}\n`,
    ...empty('parts/README', `${submodule}/.keep`),
  });
  testFindings([
    ['above a submodule', matching('parts/**/*.gpr', 'parts/x/lexer'), at(2, 'note missing-path')],
    [
      'that leads through one',
      matching('parts/*/gnat/*.gpr', 'parts/lexer'),
      at(2, 'note missing-path'),
    ],
    [
      'that does not go down to it',
      matching('parts/*.gpr', 'parts/lexer'),
      at(2, 'error missing-path'),
    ],
    ['beside one', matching('parts/**/*.gpr', 'vendor/zlib'), at(2, 'error missing-path')],
  ]);
});

test.for([
  app(MODE, 'case Mode is when "fast" => null; when others => null; end case;'),
  app('Range := "";'),
  app('for Excluded_Source_Files use ("a.ads");'),
])('a warning of what stops gprbuild says so: %j', async (files) => {
  const { findings } = await lint({ files });
  expect(findings).toMatchObject([
    { level: 'warning', message: expect.stringContaining('so gprbuild stops') },
  ]);
});

describe('what a crate takes from elsewhere', () => {
  const crate = (head, ...lines) => ({
    'alire.toml': ['name = "app"', 'version = "1.0.0"', 'description = "x"', ...lines].join('\n'),
    ...headed(head),
  });
  const pins = (...paths) => [
    '[[pins]]',
    ...paths.map((path, index) => `dep${index} = { path = "${path}" }`),
  ];

  test.for([
    ['aunit.gpr', 'a dependency of the crate'],
    ['xmlada', 'may be installed'],
  ])('the note for %s says: %s', async ([name, words]) => {
    const findings = await findingsIn(
      crate(`with "${name}"; project App`, '[[depends-on]]', 'aunit = "*"'),
    );
    expect(findings).toMatchObject([{ level: 'note', message: expect.stringContaining(words) }]);
  });

  testFindings([
    [
      'pins outside are one note, and a wrong one keeps its error',
      crate('project App', ...pins('../a', '../b', 'gone')),
      ['alire.toml:5 note missing-path', 'alire.toml:7 error missing-path'],
    ],
  ]);
});
