import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { explain } from '../../src/index.js';
import { project } from '../gpr/support.js';
import { app, lib, NEEDS_LIB, VERDICTS } from '../support/crates.js';
import { run } from '../support/process.js';
import { makeWorkspace, writeFiles } from '../support/workspace.js';

/** With no index, so that alr has nowhere to fetch from. */
const SETTINGS = `[index]
auto_community = false
[toolchain]
assistant = false
[distribution]
disable_detection = true
`;

async function build(cwd) {
  const home = makeWorkspace({ 'config.toml': SETTINGS });
  const env = { HOME: home, ALR_CONFIG: home };
  const setting = await run('alr', ['config', '--global', '--get', 'index.auto_community'], {
    cwd: home,
    env,
  });
  expect(setting.stdout.trim()).toBe('false');
  return run('alr', ['--non-interactive', 'build'], { cwd, env });
}

test.for(VERDICTS)('alr agrees on %s', async ([, files, error]) => {
  const { status, stdout, stderr } = await build(makeWorkspace(files));
  expect(status === 0, stdout + stderr).toBe(error === undefined);
});

const switches = (...lines) => app(['[build-switches]', ...lines]);

const CONFIGURATIONS = [
  ['the defaults', app()],
  ['validation', app(['[build-profiles]', 'app = "Validation"'])],
  ['a dependency', { ...app(NEEDS_LIB), ...lib() }, 'lib'],
  [
    'a profile for all',
    { ...app([...NEEDS_LIB, '[build-profiles]', '"*" = "validation"']), ...lib() },
    'lib',
  ],
  [
    'a named profile beside one for all',
    app(['[build-profiles]', 'app = "release"', '"*" = "validation"']),
  ],
  [
    'chosen words',
    switches(
      '"*".optimization = "Size"',
      '"*".runtime_checks = "overflow"',
      '"*".ada_version = "Ada12"',
    ),
  ],
  [
    'own switches',
    switches(
      'development.optimization = ["-O1"]',
      '"*".optimization = "size"',
      'release.contracts = "yes"',
    ),
  ],
  [
    'a case',
    app([
      "[build-profiles.'case(os)']",
      'windows = { app = "validation" }',
      `'...' = { app = "release" }`,
    ]),
  ],
  [
    'variables',
    {
      ...app([...NEEDS_LIB, '[configuration.values]', 'lib.kind = "Big"', 'lib.Count = -3']),
      ...lib([
        '[configuration.variables]',
        'Kind = { type = "Enum", values = ["Small", "Big"], default = "Small" }',
        'Count = { type = "Integer", last = 0x10, default = 1 }',
        'Fast = { type = "Boolean", default = true }',
        'Title = { type = "String", default = "a b" }',
      ]),
    },
    'lib',
  ],
];

test.for(CONFIGURATIONS)(
  'the generated project is the real one for %s',
  async ([, files, name = 'app']) => {
    const built = makeWorkspace(files);
    expect((await build(built)).status).toBe(0);
    const folder = name === 'app' ? '' : `${name}/`;
    const real = readFileSync(join(built, `${folder}config/${name}_config.gpr`), 'utf8');
    const variables = [...new Set(real.match(/(?<=^ *)\w+(?= :)/gm))].filter(
      (variable) => !/^Alire_Host_(Arch|Distro)$/.test(variable),
    );
    expect(variables).toContain('Build_Profile');

    const probe = {
      [`${folder}${name}.gpr`]: project(
        `with "config/${name}_config.gpr"; project ${name}`,
        'package Probe is',
        ...variables.map((variable) => `for Read_${variable} use ${name}_Config.${variable};`),
        'end Probe;',
      ),
    };
    const valuesIn = async (cwd) => {
      const main = cwd === built ? `${folder}${name}.gpr` : 'app.gpr';
      const { settings } = await explain({ cwd, main, unit: name });
      return variables.map((variable) => [
        variable,
        settings[`probe'read_${variable.toLowerCase()}`]
          .map(({ value }) => value)
          // Alire 2 adds it, and Debian may still have Alire 1.
          .filter((value) => value !== '-gnatW8'),
      ]);
    };
    writeFiles(built, probe);
    for (const path of Object.keys(files)) if (path.endsWith('.toml')) rmSync(join(built, path));
    expect(await valuesIn(makeWorkspace({ ...files, ...probe }))).toEqual(await valuesIn(built));
  },
);
