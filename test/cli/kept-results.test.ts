import { readdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { seededRandom } from '../../scripts/fuzz/mutate.js';
import { run as runCommandLine } from '../../src/cli/run.js';
import { editorOf, NAMES, UNCHANGING } from '../gpr/edit-series.js';
import { buildlint, CLI, commit, git, makeRepository, NODE, run } from '../support/process.js';
import { brief, makeWorkspace, writeFiles } from '../support/workspace.js';

const FILLERS = Array.from({ length: 100 }, (_, index) => `f${index}`);

const FILLING = {
  ...Object.fromEntries(
    FILLERS.map((name) => [`fill/${name}.gpr`, `abstract project ${name} is end ${name};\n`]),
  ),
  'fill/fill.gpr': `${FILLERS.map((name) => `with "${name}";\n`).join('')}abstract project Fill is end Fill;\n`,
};

const FILES = {
  ...FILLING,
  'shared/shared.gpr': `project Shared is
   type Mode_Type is ("debug", "release");
   Mode : Mode_Type := external ("MODE", "debug");
   Common := ("-gnatwa");
end Shared;
`,
  'shared/base.ads': '',
  'lib/lib.gpr': `with "../shared/shared";
project Lib is
   Version := "1";
   Folders := ("src");
   Extra := ("-g");
   for Source_Dirs use Folders;
   package Compiler is
      for Switches ("Ada") use Shared.Common & Extra & ("-O1");
      case Shared.Mode is
         when "debug" => null;
         when "release" => for Switches ("one.ads") use ("-O2");
      end case;
   end Compiler;
end Lib;
`,
  'lib/src/one.ads': '',
  'lib/spare/two.ads': '',
  'app/app.gpr': `with "../lib/lib", "../fill/fill";
project App is
   for Source_Dirs use ("src");
   package Compiler is
      for Switches ("Ada") use ("-O2 -g");
   end Compiler;
end App;
`,
  'app/src/two.ads': '',
};

const LIB = 'lib/lib.gpr';
const libWith = (from, to) => ({ [LIB]: FILES[LIB].replace(from, to) });
const appWith = (from, to) => ({ 'app/app.gpr': FILES['app/app.gpr'].replace(from, to) });

function edit(root, path, from, to) {
  const text = readFileSync(join(root, path), 'utf8');
  expect(text).toContain(from);
  writeFiles(root, { [path]: text.replace(from, to) });
}

const editing = (path, from, to) => (root) => edit(root, path, from, to);
const writing = (files) => (root) => writeFiles(root, files);

/** Runs with a cache folder of their own. A run that used the record does not write it again. */
function withCache(root) {
  const folder = makeWorkspace();
  const recordPath = () =>
    readdirSync(folder, { recursive: true })
      .filter((path) => path.includes('results-'))
      .map((path) => join(folder, path))[0];
  const stamp = () => recordPath() && statSync(recordPath(), { bigint: true }).mtimeNs;
  const lint = async (...args) => {
    const before = stamp();
    const env = { XDG_CACHE_HOME: folder };
    const output = await run(NODE, [CLI, ...args], { cwd: root, env });
    return { output, isReused: before !== undefined && before === stamp() };
  };
  return { folder, lint, recordPath, stamp };
}

async function afterChange({ files, change, second = [LIB] }) {
  const root = makeRepository({ ...FILES, ...files });
  const { lint, recordPath } = withCache(root);
  const before = await lint(LIB, '--format', 'json');
  expect(recordPath()).toBeDefined();
  change?.(root);
  const after = await lint(...second, '--format', 'json');
  expect(after.output).toEqual(await buildlint(root, ...second, '--format', 'json', '--no-cache'));
  return { ...after, before: before.output };
}

describe('the result of a run on named files is used again after', () => {
  test.each(
    Object.entries({
      'no change': {},
      'a comment': { change: editing(LIB, 'project Lib', '-- the library\nproject Lib') },
      'another switch': { change: editing(LIB, '"-O1"', '"-O2", "-gnata"') },
      'one more list of switches': {
        change: editing(LIB, 'end Compiler', 'for Switches ("C") use ("-O3");\nend Compiler'),
      },
      'a variable of switches': { change: editing(LIB, '"-g"', '"-gnatn"') },
      'a variable that nothing reads': { change: editing(LIB, '"1"', '"2"') },
      'an edit below a finding': {
        files: libWith('with', 'with "installed";\nwith'),
        change: editing(LIB, '"-O1"', '"-O2"'),
      },
      'an edit of a source': { change: writing({ 'lib/src/one.ads': 'package One is end;' }) },
      'naming another file of the same builds': { second: ['fill/f7.gpr'] },
      'an edit of a file that is not named': {
        change: writing({ 'fill/f7.gpr': '\nabstract project f7 is end f7;' }),
      },
    }),
  )('%s', async (_, scenario) => {
    const { isReused, output } = await afterChange(scenario);
    expect(JSON.parse(output.stdout).findings.map(brief)).toContain(
      'app/app.gpr:5 error gpr/malformed-switch',
    );
    expect(isReused).toBe(true);
  });

  test('a new baseline, which applies to it', async () => {
    const root = makeRepository(FILES);
    const { lint } = withCache(root);
    writeFiles(root, { '.buildlint-baseline.json': '{ "version": 1, "findings": [] }' });
    expect((await lint(LIB)).output.status).toBe(1);
    await buildlint(root, 'baseline');
    expect(await lint(LIB)).toEqual({
      output: { ...(await buildlint(root, LIB, '--no-cache')), status: 0 },
      isReused: true,
    });
  });
});

describe('a run on named files sees', () => {
  const USER = {
    'user/user.gpr':
      'with "../shared/shared";\nproject User is\n for Main use ("gone.adb");\nend User;',
    'user/three.ads': '',
  };
  const AGGREGATE = {
    'all.gpr': `aggregate project Top is
      for Project_Files use ("app/app.gpr");
      for External ("LEVEL") use "s -E";
    end Top;`,
    ...libWith(
      'package Compiler is',
      `Level := external ("LEVEL", "s");
       Shown := Level;
       package Binder is for Switches ("Ada") use ("-Es"); end Binder;
       package Compiler is`,
    ),
  };

  test.each(
    Object.entries({
      'a wrong switch': { change: editing(LIB, '"-O1"', '"-O1 -g"') },
      'a wrong switch in another scenario': { change: editing(LIB, '"-O2"', '"-O2 -g"') },
      "a wrong switch under an aggregate's external": {
        files: AGGREGATE,
        change: editing(LIB, '"-Es"', '"-E" & Level'),
      },
      'a mended switch': { change: editing('app/app.gpr', '"-O2 -g"', '"-O2"') },
      'a syntax error': { change: editing(LIB, 'end Lib;', 'end Lib') },
      'a clash with a sibling, through a variable': {
        files: { 'lib/spare/one.ads': '' },
        change: editing(LIB, '"src"', '"spare"'),
      },
      'a clash with a sibling, through a new source': {
        change: writing({ 'lib/src/two.ads': '' }),
      },
      'a clash through switches that are read as folders': {
        files: {
          [LIB]: `project Lib is
            package Binder is for Switches ("Ada") use ("-src"); end Binder;
            for Source_Dirs use Binder'Switches ("Ada");
          end Lib;`,
          'lib/-src/one.ads': '',
          'lib/-spare/two.ads': '',
        },
        change: editing(LIB, '"-src"', '"-spare"'),
      },
      "that an import's list has lost its last reader": {
        change: editing(LIB, 'Shared.Common & ', ''),
      },
      'what an importer makes of a variable': {
        files: appWith('("src")', '("src" & Lib.Version)'),
        change: editing(LIB, '"1"', '""'),
      },
      'what an extension makes of a variable': {
        files: {
          'more/more.gpr': `project More extends "../lib/lib" is
            package Binder is for Switches ("Ada") use (Version); end Binder;
          end More;`,
          'more/four.ads': '',
          ...libWith('"1"', '"-Es"'),
        },
        change: editing(LIB, '"-Es"', '"-Es -E"'),
      },
      'a switch that makes it a project for Windows': {
        files: {
          [LIB]: `project Lib is
            for Source_Dirs use ("src");
            for Main use ("TOOL.adb");
            package Compiler is for Switches ("C") use ("-mwindows"); end Compiler;
          end Lib;`,
          'lib/src/tool.adb': '',
        },
        change: editing(LIB, '"-mwindows"', '"-g"'),
      },
      "a move of another build's finding": {
        files: { 'app/src/one.ads': '' },
        change: editing(LIB, 'project Lib', '\nproject Lib'),
      },
      'an ignore comment': {
        change: editing(
          'app/app.gpr',
          'end App;',
          'end App; -- buildlint-ignore-file gpr/malformed-switch',
        ),
      },
      'a new importer': {
        change: writing({
          'other.gpr': 'with "lib/lib";\nproject Other is for Mian use (); end Other;',
        }),
      },
      'a project that becomes an importer': {
        files: USER,
        change: editing('user/user.gpr', 'shared/shared', 'lib/lib'),
      },
      'the further builds of another named file': { files: USER, second: ['shared/shared.gpr'] },
      'the idle ignore comment of another named file': {
        files: {
          'fill/f7.gpr': '-- buildlint-ignore-file missing-path\nabstract project F7 is end F7;',
        },
        second: ['fill/f7.gpr'],
      },
      'a removed folder': { change: (root) => rmSync(join(root, 'lib/src'), { recursive: true }) },
      'a new link': {
        files: libWith('"src"', '"link"'),
        change: (root) => symlinkSync('spare', join(root, 'lib/link')),
      },
      'an edited list of sources': {
        files: {
          ...libWith('package', 'for Source_List_File use "list";\npackage'),
          'lib/list': 'one.ads\n',
        },
        change: writing({ 'lib/list': 'gone.ads\n' }),
      },
      'what git has begun to ignore': {
        change: (root) => {
          git(root, 'rm', '--quiet', '--cached', 'app/app.gpr');
          writeFiles(root, { '.git/info/exclude': 'app.gpr\n' });
        },
      },
      'another configuration': {
        files: { '.buildlint.yml': '{}' },
        change: writing({ '.buildlint.yml': 'rules: { gpr/malformed-switch: off }' }),
      },
      'another external': { second: [LIB, '-X', 'MODE=neither'] },
    }),
  )('%s', async (_, scenario) => {
    const { before, output } = await afterChange(scenario);
    expect(JSON.parse(output.stdout).findings).not.toEqual(JSON.parse(before.stdout).findings);
  });
});

test.for([1, 2, 3, 4])('series %i of random edits gives the results of full runs', async (seed) => {
  const random = seededRandom(seed);
  const editors = NAMES.map((name) => [`${name}/${name}.gpr`, editorOf(name, random)]);
  const imports = NAMES.map((name) => `with "${name}/${name}";`).join('');
  const root = makeWorkspace({
    ...FILLING,
    ...UNCHANGING,
    ...Object.fromEntries(editors.map(([path, next]) => [path, next()])),
    'top.gpr': `${imports} with "fill/fill"; abstract project Top is end Top;`,
  });
  const { folder, stamp } = withCache(root);
  vi.stubEnv('XDG_CACHE_HOME', folder);
  onTestFinished(() => vi.unstubAllEnvs());
  const resultOf = async (path, ...flags) => {
    const file = join(folder, 'output.json');
    const output = ['--format', 'json', '--output', file, '--quiet', '--fail-on', 'warning'];
    await runCommandLine(['--root', root, join(root, path), ...output, ...flags], 'a hash');
    return readFileSync(file, 'utf8');
  };

  let reused = 0;
  for (let count = 0; count < 80; count++) {
    const [path, next] = random.pick(editors);
    const switches = random.pick(['"-g"', '"-O2"', '"-lm"', '"-g", "-O1"']);
    const text = readFileSync(join(root, path), 'utf8');
    const edited = count % 2 ? text.replace(/"-\w+"(?![^]*"-\w+")/, switches) : next();
    writeFiles(root, { [path]: edited.replace(/end$/, `end ${path[0]};`) });
    const before = stamp();
    const result = await resultOf(path);
    expect(result, `edit ${count}`).toBe(await resultOf(path, '--no-cache'));
    if (before !== undefined && before === stamp() && edited !== text) reused++;
  }
  expect(reused).toBeGreaterThan(0);
});

describe('the kept result', () => {
  test.each(
    Object.entries({
      empty: () => '',
      'cut short': (bytes) => bytes.subarray(0, bytes.length - 100),
      'changed in one place': (bytes) => bytes.toString().replace('"error"', '"note" '),
      'of another program': () => 'nullnull',
      'of another release': (bytes) =>
        bytes.toString().replaceAll('"key":"[\\"', '"key":"[\\"0').replaceAll('"error"', '"note"'),
    }),
  )('is replaced if it is %s', async (_, damage) => {
    const { lint, recordPath } = withCache(makeWorkspace(FILES));
    const { output } = await lint(LIB);
    writeFileSync(recordPath(), damage(readFileSync(recordPath())));
    expect(await lint(LIB)).toEqual({ output, isReused: false });
    expect(await lint(LIB)).toEqual({ output, isReused: true });
  });

  test.each([
    ['a whole run', FILES, []],
    ['--no-cache', FILES, [LIB, '--no-cache']],
    ['a small build', { ...FILES, ...appWith(', "../fill/fill"', '') }, [LIB]],
    ['a workspace with another format', { ...FILES, 'a.bkl': 'toolsets = gnu;' }, [LIB]],
    ['a crate', { ...FILES, 'app/alire.toml': 'name = "app"\nversion = "1.0.0"\n' }, [LIB]],
  ])('is not written for %s', async (_, files, args) => {
    const { lint, recordPath } = withCache(makeWorkspace(files));
    expect((await lint(...args)).output.stdout).toContain('gpr/malformed-switch');
    expect(recordPath()).toBeUndefined();
  });
});

describe('the hook', () => {
  async function afterFirstCommit(files, change) {
    const root = makeRepository({ ...FILES, ...files });
    const { lint } = withCache(root);
    const hook = async () => {
      git(root, 'add', '--all');
      const result = await lint('--staged', LIB);
      expect(result.output).toEqual(await buildlint(root, '--staged', LIB, '--no-cache'));
      return result;
    };
    edit(root, LIB, '"1"', '"2"');
    await hook();
    commit(root);
    edit(root, LIB, '"-O1"', '"-O2"');
    change(root);
    return { ...(await hook()), hook };
  }

  test('uses the result of the commit before', async () => {
    const { isReused, output } = await afterFirstCommit({}, writing({ 'lib/src/one.ads': '--' }));
    expect(output.stdout).toContain('gpr/malformed-switch');
    expect(isReused).toBe(true);
  });

  test('sees what the commit does to a build that is not named', async () => {
    const files = {
      'far/far.gpr': 'project Far is\n for Source_List_File use "list";\nend Far;',
      'far/list': 'five.ads\n',
      'far/five.ads': '',
    };
    const { output } = await afterFirstCommit(files, writing({ 'far/list': 'gone.ads\n' }));
    expect(output.stdout).toContain('gone.ads');
  });

  test('passes a sound commit whose base git cannot give', async () => {
    const { output } = await afterFirstCommit(appWith('"-O2 -g"', '"-g"'), (root) => {
      const blob = git(root, 'rev-parse', `HEAD:${LIB}`);
      rmSync(join(root, '.git/objects', blob.slice(0, 2), blob.slice(2)));
    });
    expect(output).toMatchObject({ status: 0, stderr: '' });
  });

  test('still compares with the last commit when it is run again', async () => {
    const { output, hook } = await afterFirstCommit({}, (root) => {
      rmSync(join(root, 'lib/src'), { recursive: true });
      writeFiles(root, { '.gitignore': '/lib/src\n' });
    });
    expect(output.stdout).toMatch(/error: .*this change/);
    expect((await hook()).output).toEqual(output);
  });
});
