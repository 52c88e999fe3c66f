import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { mutate, seededRandom } from '../scripts/fuzz/mutate.js';
import { samplesOf } from '../scripts/fuzz/samples.js';
import { explain, lint, openAnalysis, UsageError } from '../src/index.js';
import { makeWorkspace, text, writeFiles } from './support/workspace.js';

const SHARED = 'abstract project Shared is\n   Flags := ("-g");\nend Shared;\n';
const APP = `with "shared";
project App is
   for Source_Dirs use ();
   package Compiler is
      for Default_Switches ("Ada") use Shared.Flags;
   end Compiler;
end App;
`;
const GPR = { 'shared.gpr': SHARED, 'app.gpr': APP };
const RENAMED = SHARED.replace('Flags', 'Options');

const summary = ({ findings }) => findings.map(({ file, rule }) => `${file} ${rule}`);

describe('files in memory', () => {
  test('are linted and explained with no folder', async () => {
    expect(await lint({ files: GPR })).toMatchObject({
      findings: [],
      files: Object.keys(GPR).sort(),
    });
    const broken = await lint({ files: { ...GPR, 'shared.gpr': RENAMED } });
    expect(summary(broken)).toEqual(['app.gpr undefined-variable']);
    const { settings } = await explain({ files: GPR, unit: 'app' });
    expect(Object.values(settings).flat()).toContainEqual(
      expect.objectContaining({ value: '-g', file: 'shared.gpr', line: 2 }),
    );
  });

  test('stand in for those on disk', async () => {
    const result = await lint({ cwd: makeWorkspace(GPR), files: { 'shared.gpr': RENAMED } });
    expect(summary(result)).toEqual(['app.gpr undefined-variable']);
  });

  test.for([{ 'a.gpr': 1 }, ['a.gpr'], { '../a.gpr': '' }])('%j is a wrong call', async (files) => {
    await expect(lint({ files })).rejects.toThrow(UsageError);
  });
});

describe('an open analysis', () => {
  test('follows updates, and writes nothing', async () => {
    const cwd = makeWorkspace(GPR);
    const analysis = await openAnalysis({ cwd });
    analysis.update('shared.gpr', RENAMED);
    expect(summary(await analysis.lint())).toEqual(['app.gpr undefined-variable']);
    expect(readFileSync(join(cwd, 'shared.gpr'), 'utf8')).toBe(SHARED);
    analysis.update('shared.gpr', null);
    expect(summary(await analysis.lint())).toEqual(['app.gpr unresolved-import']);
    analysis.revert('shared.gpr');
    expect(summary(await analysis.lint())).toEqual([]);
  });

  test('answers for the files as they were when it was asked', async () => {
    const analysis = await openAnalysis({ files: GPR });
    analysis.update('shared.gpr', RENAMED);
    const asked = analysis.lint();
    analysis.update('shared.gpr', SHARED);
    expect(summary(await asked)).toEqual(['app.gpr undefined-variable']);
  });

  test('follows the configuration, and recovers from a bad one', async () => {
    const analysis = await openAnalysis({ files: { ...GPR, 'shared.gpr': RENAMED } });
    analysis.update('.buildlint.yml', 'rules: [');
    await expect(analysis.lint()).rejects.toThrow(UsageError);
    analysis.update('.buildlint.yml', 'rules: { undefined-variable: off }');
    expect(summary(await analysis.lint())).toEqual([]);
  });

  test('sees the disk anew after a reload, and keeps its updates', async () => {
    const cwd = makeWorkspace(GPR);
    const analysis = await openAnalysis({ cwd });
    analysis.update('app.gpr', APP.replace('Flags', 'Options'));
    expect(summary(await analysis.lint())).toEqual(['app.gpr undefined-variable']);
    writeFiles(cwd, { 'shared.gpr': RENAMED });
    await analysis.reload();
    expect(summary(await analysis.lint())).toEqual([]);
  });

  test('refuses a path outside the workspace', async () => {
    const analysis = await openAnalysis({ files: GPR });
    expect(() => analysis.update('../other.gpr', '')).toThrow(UsageError);
  });

  test.for(['bake', 'bakefile', 'gpr', 'mulle'])(
    'after edits in %s is like a fresh one',
    async (format) => {
      const random = seededRandom(1);
      const bytesOf = (files) =>
        Object.fromEntries([...files].map(([path, text]) => [path, Buffer.from(text, 'latin1')]));
      for (const sample of samplesOf(format).filter((_, index) => index % 5 === 0)) {
        const analysis = await openAnalysis({ files: bytesOf(sample.files) });
        await analysis.lint();
        const files = new Map(sample.files);
        for (let round = 0; round < 3; round++) {
          const path = random.pick(sample.mutable);
          files.set(path, mutate(files.get(path), sample.files.get(path), random));
          analysis.update(path, bytesOf(files)[path]);
          expect(await analysis.lint(), sample.name).toEqual(await lint({ files: bytesOf(files) }));
        }
      }
    },
  );
});

describe('what is at a position', () => {
  const files = {
    'shared.gpr': SHARED,
    'app.gpr': text`
      with "shared";
      with "xmlada";
      abstract project App is
         A := Shared.Flags;
         B := Gone;
         C := XmlAda.Switches;
      end App;
    `,
    'lib/Project.meta': 'Project {\n  LibraryConfig Lib\n}\n',
    'firmware/Project.meta': text`
      Project default: App {
        CustomConfig Base {
          Set NAME, value: "a"
        }
        ExecutableConfig App, extends: Base {
          Dependency lib, config: Lib
          Dependency elsewhere
          ArtifactName "$(NAME)"
          DefaultToolchain GCC
        }
        CustomConfig Other, extends: Gone
      }
    `,
    'common.bkl': 'flags = A;\ntemplate base {}\n',
    'app.bkl': text`
      toolsets = gnu;
      import common.bkl;
      program app : base {
        defines = $(flags) $(gone);
      }
    `,
    'other.bkl': 'toolsets = gnu;\nimport ../outside.bkl;\nprogram other : far {}\n',
    '.bootstrap/BASE': 'https://example.invalid\n',
    '.bootstrap/BASE.darwin': 'https://darwin.example.invalid\n',
    '.bootstrap/repositories': '${BASE}/foo\n',
    '.bootstrap/brews': '${BASE} ${GONE} ${GIT_BRANCH}\n',
    '.bootstrap/required': 'foo\n',
  };
  const places = (list) => list.map(({ file, line }) => (line ? `${file}:${line}` : file));

  /** Asks at the first letter of the name, where the file first has it. */
  async function sightingOf(file, name) {
    const before = files[file].slice(0, files[file].indexOf(name)).split('\n');
    return (await openAnalysis({ files })).at(file, before.length, before.at(-1).length + 1);
  }

  test.for([
    ['app.gpr', 'shared', 'found', ['shared.gpr']],
    ['app.gpr', 'Shared', 'found', ['shared.gpr:1']],
    ['app.gpr', 'Flags', 'found', ['shared.gpr:2']],
    ['app.gpr', 'Gone', 'missing', []],
    ['app.gpr', 'xmlada', 'unknown', []],
    ['app.gpr', 'Switches', 'unknown', []],
    ['firmware/Project.meta', 'lib', 'found', ['lib/Project.meta']],
    ['firmware/Project.meta', 'Lib', 'found', ['lib/Project.meta:2']],
    ['firmware/Project.meta', 'Gone', 'missing', []],
    ['firmware/Project.meta', 'elsewhere', 'unknown', []],
    ['app.bkl', 'common.bkl', 'found', ['common.bkl']],
    ['app.bkl', 'base', 'found', ['common.bkl:2']],
    ['app.bkl', 'flags', 'found', ['common.bkl:1']],
    ['app.bkl', 'gone', 'missing', []],
    ['other.bkl', 'far', 'unknown', []],
    ['.bootstrap/repositories', 'BASE', 'found', ['.bootstrap/BASE', '.bootstrap/BASE.darwin']],
    ['.bootstrap/required', 'foo', 'found', ['.bootstrap/repositories:1']],
    ['.bootstrap/brews', 'GONE', 'missing', []],
    ['.bootstrap/brews', 'GIT_BRANCH', 'unknown', []],
  ])('in %s, %s is %s', async ([file, name, status, definitions]) => {
    const sighting = await sightingOf(file, name);
    expect(sighting).toMatchObject({ file, name, status });
    expect(places(sighting.definitions)).toEqual(definitions);
  });

  test.for([
    ['shared.gpr', 'Flags', 'variable', ['app.gpr:4']],
    ['lib/Project.meta', 'Lib\n', 'config', ['firmware/Project.meta:6']],
    ['firmware/Project.meta', 'Base', 'config', ['firmware/Project.meta:5']],
    ['firmware/Project.meta', 'NAME', 'variable', ['firmware/Project.meta:8']],
    ['common.bkl', 'base', 'template', ['app.bkl:3']],
    ['.bootstrap/brews', 'BASE', 'variable', ['.bootstrap/brews:1', '.bootstrap/repositories:1']],
    ['.bootstrap/repositories', 'foo', 'repository', ['.bootstrap/required:1']],
  ])('in %s, %j is a %s with its references', async ([file, name, what, references]) => {
    const sighting = await sightingOf(file, name);
    expect([sighting.what, places(sighting.references)]).toEqual([what, references]);
  });

  test('a name covers its own letters and no others', async () => {
    const analysis = await openAnalysis({ files });
    const found = await Promise.all(
      [3, 4, 8, 9].map((column) => analysis.at('shared.gpr', 2, column)),
    );
    expect(found.map((sighting) => sighting?.name)).toEqual([
      undefined,
      'Flags',
      'Flags',
      undefined,
    ]);
  });

  test.for([
    ['shared.gpr', 1, 32],
    ['shared.gpr', 99, 1],
    ['none.gpr', 1, 1],
  ])('nothing is in %s at %i:%i', async ([file, line, column]) => {
    expect(await (await openAnalysis({ files })).at(file, line, column)).toBeUndefined();
  });

  test('follows an update of another file', async () => {
    const analysis = await openAnalysis({ files: GPR });
    expect(await analysis.at('app.gpr', 5, 47)).toMatchObject({ name: 'Flags', status: 'found' });
    analysis.update('shared.gpr', RENAMED);
    expect(await analysis.at('app.gpr', 5, 47)).toMatchObject({ name: 'Flags', status: 'missing' });
  });
});
