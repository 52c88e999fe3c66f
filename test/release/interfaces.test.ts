import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { buildlint, buildlintJson, makeRepository, PROJECT } from '../support/process.js';
import { dependent, MISNAMED, SHARED, withMissing } from '../support/projects.js';
import { briefsIn, makeWorkspace, writeFiles } from '../support/workspace.js';
import ruleIds from './rule-ids.json' with { type: 'json' };

const read = (path) => readFileSync(join(PROJECT, path), 'utf8');
const words = (list) => list.trim().split(/\s+/);
const SOUND = { 'shared.gpr': SHARED, 'app.gpr': dependent('App') };

/** The path of every field, such as `findings.fix.safe`. The items of a list count as one. */
function fieldsOf(value) {
  if (Array.isArray(value)) return value.flatMap(fieldsOf);
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) => [
    key,
    ...fieldsOf(inner).map((field) => `${key}.${field}`),
  ]);
}

function expectFields(value, fieldsByPrefix) {
  const fields = fieldsOf(value);
  const promised = Object.entries(fieldsByPrefix).flatMap(([prefix, list]) =>
    words(list).map((name) => prefix + name),
  );
  expect(promised.filter((field) => !fields.includes(field))).toEqual([]);
}

describe('the package', () => {
  test('has its entry points', () => {
    expect(JSON.parse(read('package.json'))).toMatchObject({
      bin: { buildlint: 'dist/cli.js' },
      exports: {
        '.': { types: './dist/index.d.ts', default: './dist/index.js' },
        './config.schema.json': './config.schema.json',
        './package.json': './package.json',
      },
    });
  });

  test('exports its functions, which take their options', async () => {
    const { explain, lint, UsageError } = await import('../../dist/index.js');
    const cwd = makeWorkspace({ ...SOUND, 'misnamed.gpr': MISNAMED });
    const config = { rules: { 'gpr/file-name': 'error' } };
    expect((await lint({ cwd, config })).findings).toMatchObject([{ level: 'error' }]);
    expect((await lint({ cwd, paths: ['app.gpr'] })).findings).toEqual([]);
    expect((await lint({ cwd, main: 'app.gpr' })).files).toEqual(['app.gpr', 'shared.gpr']);
    expect((await explain({ cwd, unit: 'shared', main: 'app.gpr', config })).main).toBe('app.gpr');
    await expect(lint({})).rejects.toBeInstanceOf(UsageError);
  });

  test('exports its types', async () => {
    const { default: ts } = await import('typescript');
    const entry = join(PROJECT, 'dist/index.d.ts');
    const program = ts.createProgram([entry], { noLib: true, types: [] });
    const checker = program.getTypeChecker();
    const module = checker.getSymbolAtLocation(program.getSourceFile(entry));
    expect(checker.getExportsOfModule(module).map(({ name }) => name)).toEqual(
      expect.arrayContaining(
        words(`
          Config ExplainOptions ExplainedLoss ExplainedValue Explanation Finding FindingFix Level
          LintOptions LintResult Location RelatedLocation TextEdit WorkspaceOptions`),
      ),
    );
  });
});

describe('the command line', () => {
  const WORKSPACE =
    '--root . --config other.yml -X A=1 --external B=2 --adapt gcc --main-config Debug --toolset gnu --os linux';
  const OUTPUT = '--main app.gpr --output out';

  test.for([
    `app.gpr ${WORKSPACE} --format text --output out --fail-on error --quiet`,
    '--main app.gpr --format sarif --os mac',
    '--since HEAD --format github --os darwin',
    '--staged --format markdown --os windows',
    '--fix --os mingw',
    '--fix-unsafe --os unix',
    `explain app object_dir ${WORKSPACE} ${OUTPUT} --format text`,
    `diff HEAD ${WORKSPACE} ${OUTPUT} --format text`,
    'diff HEAD --format markdown --os freebsd',
    `graph ${WORKSPACE} ${OUTPUT} --format mermaid`,
    'graph app.gpr --format dot',
    'rules missing-path --root . --format text --output out',
    'rules --format markdown',
    `baseline ${WORKSPACE} --quiet`,
    '--help',
    '-h',
    '--version',
  ])('takes %s', async (line) => {
    const cwd = makeRepository({ ...SOUND, 'other.yml': '' });
    expect(await buildlint(cwd, ...words(line))).toMatchObject({ status: 0 });
  });

  test.for([
    ['wrong.gpr', 1],
    ['wrong.gpr --fail-on never', 0],
    ['misnamed.gpr', 0],
    ['misnamed.gpr --fail-on warning', 1],
    ['--no-such-flag', 2],
    ['--config wrong.yml', 2],
  ])('%s exits with %i', async ([line, status]) => {
    const cwd = makeWorkspace({
      'wrong.gpr': withMissing('Wrong', 'gone'),
      'misnamed.gpr': MISNAMED,
      'wrong.yml': 'no-such-key: 1',
    });
    expect(await buildlint(cwd, ...words(line))).toMatchObject({ status });
  });
});

describe('JSON', () => {
  const LOCATION = 'file line column endLine endColumn';
  const FILES = {
    '.bootstrap/repositories': 'foo\nfoo\nbar;;${GIT_BRANCH}\n',
    '.bootstrap/brews': '\ufeffcmake\n',
    '.bootstrap/settings/CC': 'cc',
    '.bootstrap/settings/CC.darwin': 'clang',
    '.bootstrap/settings/CXX': 'c++',
    '.bootstrap/foo.build/CXX': 'g++ # newer',
  };

  test('of findings', async () => {
    const cwd = makeRepository({ 'README.md': '' });
    writeFiles(cwd, FILES);
    expectFields(await buildlintJson(cwd, '--since', 'HEAD'), {
      '': 'files ignored baselined known',
      'findings.': `rule level message remedy subject unchecked ${LOCATION}`,
      'findings.related.': `message ${LOCATION}`,
      'findings.fix.': 'description safe removesBom',
      'findings.fix.edits.': `text ${LOCATION}`,
    });
  });

  test('of explain', async () => {
    const cwd = makeWorkspace(FILES);
    const explanations = [
      await buildlintJson(cwd, 'explain', 'foo'),
      await buildlintJson(cwd, 'explain', '.bootstrap'),
    ];
    expectFields(explanations, {
      '': `unit kind format main context brokenFiles ${LOCATION}`,
      'settings.CC.': `value steps.how steps.name steps.file ${LOCATION}`,
      'settings.repositories.': 'unknown',
      'dropped.': `key values reason by.file ${LOCATION}`,
      'alternatives.': 'main context',
    });
    expectFields(await buildlintJson(cwd, 'explain'), { 'units.': 'unit kind format file' });
  });

  test('of diff', async () => {
    const cwd = makeRepository(FILES);
    writeFiles(cwd, {
      '.bootstrap/repositories': 'foo\nbaz',
      '.bootstrap/settings/CC.darwin': 'x',
    });
    expectFields(await buildlintJson(cwd, 'diff', 'HEAD'), {
      '': 'notCompared',
      'changes.': 'format key removed added',
      'changes.origin.': `revision ${LOCATION}`,
      'changes.units.': 'unit kind file contexts',
      'addedUnits.': 'unit kind file',
      'removedUnits.': 'unit kind file',
    });
  });
});

test('every rule id is listed, and can be configured', async () => {
  const rules = await buildlintJson(makeWorkspace(), 'rules');
  expectFields(rules, { '': 'id summary level' });
  expect(rules.map(({ id }) => id)).toEqual(expect.arrayContaining(ruleIds));
  const config = { rules: Object.fromEntries(ruleIds.map((id) => [id, 'off'])) };
  expect(await briefsIn({ 'misnamed.gpr': MISNAMED }, { config })).toEqual([]);
});

test('the pre-commit hook has its id', () => {
  expect(parse(read('.pre-commit-hooks.yaml')).map(({ id }) => id)).toContain('buildlint');
});

test('the Action has its inputs, their defaults and its outputs, and requires no input', () => {
  const { inputs, outputs } = parse(read('action.yml'));
  expect(inputs).toMatchObject({
    paths: {},
    'working-directory': { default: '.' },
    config: {},
    'fail-on': { default: 'error' },
    'only-new': { default: 'true' },
    'sarif-file': { default: 'buildlint.sarif' },
    'upload-sarif': { default: 'auto' },
    comment: { default: 'false' },
    token: { default: '${{ github.token }}' },
  });
  expect(Object.values(inputs).filter(({ required }) => required)).toEqual([]);
  expect(Object.keys(outputs)).toEqual(
    expect.arrayContaining(['sarif-file', 'errors', 'warnings']),
  );
});
