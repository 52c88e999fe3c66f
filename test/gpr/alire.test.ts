import { describe, expect, test } from 'vitest';
import {
  app,
  crate,
  lib,
  manifest,
  NEEDS_LIB,
  USES_SWITCHES,
  VERDICTS,
} from '../support/crates.js';
import { buildlint } from '../support/process.js';
import { briefsIn, explainIn, findingsIn, makeWorkspace } from '../support/workspace.js';
import { project, testFindings, testValues } from './support.js';

const OBJECTS = 'for Object_Dir use external ("APP_MODE", "plain");';
const OUTSIDE = ['[[depends-on]]', 'kit = "^1"'];
const ACTION = ['[[actions]]', 'type = "pre-build"', 'command = ["make"]'];
const sets = (name) => ['[gpr-set-externals]', `${name} = "set"`];
const CONTRACTS = ['[build-switches]', '"*".contracts = "yes"'];
const unread = (line) => [`alire.toml:${line} warning gpr/unread-crate-setting`];
const UNREAD_MANIFEST = 'app.gpr:1 note unresolved-import';

// test/integration/alire.check.ts asks alr about the same rows.
test.for(VERDICTS)('%s', async ([, files, error]) => {
  const briefs = await briefsIn(files);
  expect(error ? briefs.filter((brief) => brief.includes(' error ')) : briefs).toEqual(
    error ? [error] : [],
  );
});

describe('manifests that count as absent', () => {
  testFindings([
    ['an empty one', { ...app(), 'alire.toml': '\n' }, [UNREAD_MANIFEST]],
    ['one of comments', { ...app(), 'alire.toml': '# later\n' }, [UNREAD_MANIFEST]],
    ['a template', { ...app(), 'alire.toml': 'name = @_NAME_@\n' }, [UNREAD_MANIFEST]],
    ["one in Alire's cache", { 'alire/cache/x/alire.toml': '[' }, []],
  ]);
});

describe('hostile manifests', () => {
  const withScenarios = (scenarios, others) => ({
    'alire.toml': [
      'name = "app"\nversion = "1.0.0"\ndescription = "a"\n[configuration.variables]',
      ...Array.from(
        { length: scenarios },
        (_, i) => `E${i} = { type = "Enum", values = ["a", "b"], default = "a" }`,
      ),
      ...Array.from({ length: others }, (_, i) => `B${i} = { type = "Boolean", default = true }`),
    ].join('\n'),
    'app.gpr': 'with "config/app_config.gpr"; abstract project App is end App;',
  });

  test('variables count as steps in each scenario', async () => {
    expect(await findingsIn(withScenarios(200, 1000))).toMatchObject([
      { rule: 'limit-exceeded', message: expect.stringContaining('evaluation steps') },
    ]);
    expect(await findingsIn(withScenarios(200, 200))).toEqual([]);
    expect(await findingsIn(withScenarios(20, 1000))).toEqual([]);
  });

  testFindings([
    [
      'deep arrays',
      { 'alire.toml': `a = ${'['.repeat(20_000)}${']'.repeat(20_000)}` },
      ['alire.toml warning limit-exceeded'],
    ],
    [
      'a long dotted key',
      { 'alire.toml': `${'a.'.repeat(500)}a = 1` },
      ['alire.toml:1 warning limit-exceeded'],
    ],
    ['a key of every object', app(['[configuration.__proto__]', 'disabled = true']), []],
    ['a circle of pins', { ...app(NEEDS_LIB), ...lib(['[[pins]]', 'app = { path = ".." }']) }, []],
    [
      'values of any shape',
      app(['configuration = 1', 'build-switches = [[]]', 'environment = "x"', 'actions = 2']),
      [],
    ],
  ]);

  test('a syntax error says why, and who stops', async () => {
    const [{ message }] = await findingsIn({ 'alire.toml': 'name = "app\n' });
    expect(message).toMatch(/so alr stops: it is not valid TOML \(.+\)/);
  });
});

describe('what is not certain', () => {
  const importing = (path) => ({
    'app.gpr': project(`with "${path}"; project App`, 'for Source_Dirs use ("src");'),
  });
  testFindings([
    [
      'a table that is opened again, which alr accepts',
      app(['configuration.disabled = false', '[configuration]']),
      ['alire.toml:5 warning syntax-error', UNREAD_MANIFEST],
    ],
    ['a key of a later Alire', app(['[test]', 'runner = "alire"']), []],
    [
      'a misspelt key',
      app(['project_files = ["app.gpr"]']),
      ['alire.toml:4 warning unknown-element'],
    ],
    [
      'an unknown system',
      app(["[environment.'case(os)'.darwin]", 'A.set = "b"']),
      ['alire.toml:4 warning unknown-element'],
    ],
    [
      'a value for a crate that a dependency may bring',
      app([...OUTSIDE, '[configuration.values]', 'far.X = 1']),
      [],
    ],
    ['a pin to a repository', app(['[[pins]]', 'kit = { url = "https://example.org/kit" }']), []],
    [
      'a pin that git ignores',
      { ...app(NEEDS_LIB), '.gitignore': 'lib\n' },
      ['alire.toml:7 note missing-path'],
    ],
    ['a crate without any project', { 'alire.toml': manifest('proof') }, []],
    [
      'a crate with a project of another name',
      { 'alire.toml': manifest('tool'), 'app.gpr': project('abstract project App') },
      ['alire.toml:1 error missing-path'],
    ],
    [
      'a project that an action may write',
      { ...app(ACTION), ...importing('config/kit_config.gpr') },
      [UNREAD_MANIFEST],
    ],
    [
      "a dependency's configuration",
      { ...app(OUTSIDE), ...importing('config/kit_config.gpr') },
      [UNREAD_MANIFEST],
    ],
    [
      'a configuration by its bare name',
      { ...app(), ...importing('kit_config') },
      [UNREAD_MANIFEST],
    ],
    [
      'a committed configuration is overwritten',
      {
        ...app([], 'P := App_Config.Build_Profile;'),
        '.gitignore': '',
        'config/app_config.gpr': project('abstract project App_Config'),
      },
      [],
    ],
  ]);
});

describe('the project path', () => {
  const user = { 'app.gpr': project('with "lib"; project App', 'for Source_Dirs use ("src");') };
  testFindings([
    ['holds a pinned crate', { ...app(NEEDS_LIB), ...lib(), ...user }, []],
    ['lacks a crate that is not pinned', { ...app(), ...lib(), ...user }, [UNREAD_MANIFEST]],
    [
      'holds what the environment adds',
      {
        ...app(['[environment]', 'GPR_PROJECT_PATH.prepend = "${CRATE_ROOT}/lib"']),
        ...lib(),
        ...user,
      },
      [],
    ],
  ]);

  const sharing = (...lines) => ({
    ...app([...NEEDS_LIB, ...lines], 'for Source_Dirs use Project\'Source_Dirs & ("lib/src");'),
    ...lib(),
  });
  test('a dependency is imported automatically, unless that is switched off', async () => {
    expect(await briefsIn(sharing())).toContain('app.gpr:3 error gpr/duplicate-source');
    expect(await briefsIn(sharing('[configuration]', 'auto_gpr_with = false'))).toEqual([]);
  });
});

describe('what nothing reads', () => {
  testFindings([
    ['an external that is read', app(sets('APP_MODE'), OBJECTS), []],
    [
      'an external that a pinned crate reads',
      { ...app([...NEEDS_LIB, ...sets('APP_MODE')]), ...lib([], OBJECTS) },
      [],
    ],
    ['an external', app(sets('OTHER'), OBJECTS), unread(5)],
    ['one that a dependency may read', app([...OUTSIDE, ...sets('KIT_MODE')], OBJECTS), []],
    ['one that an action may read', app([...ACTION, ...sets('OTHER')], OBJECTS), []],
    [
      'a misspelt one beside a dependency',
      app([...OUTSIDE, ...sets('APP_MDOE')], OBJECTS),
      unread(7),
    ],
    ['a key under the wrong table', app([...OUTSIDE, ...sets('project-files')]), unread(7)],
    [
      'an ignore comment',
      app([
        '[gpr-set-externals]',
        '# buildlint-ignore gpr/unread-crate-setting',
        'A = ""',
        'B = ""',
      ]),
      unread(7),
    ],
    ['switches', app(CONTRACTS), unread(4)],
    ['switches that are read', app(CONTRACTS, USES_SWITCHES), []],
    [
      "switches of which only another crate's are read",
      { ...app(NEEDS_LIB, USES_SWITCHES), ...lib(CONTRACTS) },
      ['lib/alire.toml:4 warning gpr/unread-crate-setting'],
    ],
  ]);
});

describe('externals', () => {
  const under = (selector, label) => [
    `[gpr-set-externals.'case(${selector})'.${label}]`,
    'APP_MODE = "set"',
  ];
  testValues('object_dir', [
    ['from the manifest', app(sets('APP_MODE'), OBJECTS), ['set']],
    ['from a dependency', { ...app(NEEDS_LIB, OBJECTS), ...lib(sets('APP_MODE')) }, ['set']],
    [
      "the user's first",
      app(sets('APP_MODE'), OBJECTS),
      ['mine'],
      { externals: { APP_MODE: 'mine' } },
    ],
    ['not for another system', app(under('os', 'windows'), OBJECTS), ['plain']],
    [
      'for the system that is set',
      app(under('os', 'windows'), OBJECTS),
      ['set'],
      { os: 'windows' },
    ],
    ['unknown for some processor', app(under('host-arch', 'arm'), OBJECTS), ['?']],
    [
      'not for a project that no manifest names',
      { ...crate('tool', '', sets('APP_MODE')), 'app.gpr': project('project App', OBJECTS) },
      ['plain'],
    ],
  ]);
});

test('a switch is traced to the line of the manifest that decides it', async () => {
  const files = app(['[build-profiles]', 'app = "release"', ...CONTRACTS], USES_SWITCHES);
  const values = (await explainIn(files, 'app')).settings["compiler'switches(ada)"];
  const origin = (text) => {
    const { file, line, steps } = values.find(({ value }) => value === text);
    return `${file}:${line} ${steps[0].how} ${steps[0].name}`;
  };
  expect(origin('-O3')).toBe('alire.toml:5 from the profile release');
  expect(origin('-gnata')).toBe('alire.toml:7 chosen by build-switches.*.contracts');
});

test('explain names the crate or aggregate that a project is built for', async () => {
  const contextsOf = async (files, unit) => {
    const { context, alternatives } = await explainIn(files, unit);
    return [context, ...alternatives.map((other) => other.context)];
  };
  const pinned = { ...app([...NEEDS_LIB, ...sets('APP_MODE')]), ...lib([], OBJECTS) };
  expect(await contextsOf(pinned, 'lib')).toContain('crate app');

  const aggregated = {
    'whole.gpr': project(
      'aggregate project Whole',
      'for Project_Files use ("part.gpr");',
      'for External ("APP_MODE") use "set";',
    ),
    'part.gpr': project('project Part', OBJECTS),
  };
  expect(await contextsOf(aggregated, 'part')).toContain('in aggregate Whole');
  const { stdout } = await buildlint(
    makeWorkspace(aggregated),
    'explain',
    'part',
    '--main',
    'whole.gpr',
  );
  expect(stdout).toContain('in aggregate Whole');
  expect(stdout).not.toContain('for in');
});

test('a build can start at a manifest', async () => {
  const files = { ...app([], 'X := Y;'), ...lib([], 'X := Y;') };
  expect(await briefsIn(files, { main: 'lib/alire.toml' })).toEqual([
    'lib/lib.gpr:3 error undefined-variable',
  ]);
});
