import { describe, expect, test } from 'vitest';
import { briefsIn, findingsIn } from '../support/workspace.js';
import { at, empty, extending, importing, project, testFindings, testValues } from './support.js';

const STORE = 'type Kind is ("disk", "none"); Store : Kind := "@STORE@";';
const NOTE = at(1, 'note unresolved-import');
const READS_NOTHING = importing('X := Common.Absent;');

function template(...declarations) {
  return { 'common.gpr.in': project('abstract project Common', ...declarations) };
}

describe('a template stands in for its project', () => {
  testFindings([
    ['a sound importer', { ...template(STORE), ...importing('X := Common.Store;') }, NOTE],
    [
      'a variable that it lacks',
      { ...template(STORE), ...READS_NOTHING },
      [...NOTE, ...at(2, 'error undefined-variable')],
    ],
    [
      'a value of its type without an arm',
      { ...template(STORE), ...importing('case Common.Store is when "disk" => null; end case;') },
      [...NOTE, ...at(2, 'warning gpr/case-coverage')],
    ],
    [
      'a base',
      { ...template(STORE), ...extending('X := Store;', 'Y := Absent;') },
      [...at(1, 'note unknown-parent'), ...at(3, 'error undefined-variable')],
    ],
    [
      'on the project path',
      { 'site/common.gpr.in': template(STORE)['common.gpr.in'], ...READS_NOTHING },
      [...NOTE, ...at(2, 'error undefined-variable')],
      { projectPath: ['site'] },
    ],
    [
      'a fault of its own',
      { ...template(STORE, 'X := Absent;'), ...importing() },
      [...NOTE, 'common.gpr.in:3 error undefined-variable'],
    ],
    [
      'but not for one that is there',
      {
        ...template(STORE),
        'common.gpr': project('abstract project Common', 'Absent := "";'),
        ...READS_NOTHING,
      },
      [],
    ],
  ]);

  test('the note names it', async () => {
    const [{ message }] = await findingsIn({ ...template(STORE), ...importing() });
    expect(message).toContain('"common.gpr.in" is read instead');
  });

  test.for(['common.gpr.in', 'base.gpr'])('%s concerns the importer', async (path) => {
    const files = {
      'base.gpr': project('abstract project Base', 'Items := ("a");'),
      'common.gpr.in': project('with "base"; abstract project Common', STORE, 'Dir := Base.Items;'),
      ...importing('for Object_Dir use Common.Dir;'),
    };
    expect(await briefsIn(files, { paths: [path] })).toContain('app.gpr:2 error gpr/wrong-kind');
  });
});

describe('a placeholder is unknown', () => {
  const using = importing('for Source_Dirs use (Common.Dir);', 'for Main use ("main.adb");');
  testFindings([
    ...['"@srcdir@/src"', '@DIR@', '"src" & @MORE@', '"${DIR}"', '"%DIR%"', '"__DIR__"'].map(
      (value) => [value, { ...template(STORE, `Dir := ${value};`), ...using }, NOTE],
    ),
    [
      'but the rest is not',
      { ...template(STORE, 'Dir := "src";'), ...using },
      [...NOTE, ...at(2, 'error missing-path')],
    ],
    [
      'a bare one may be a list',
      { ...template('Dirs := @DIRS@;'), ...importing('for Source_Dirs use Common.Dirs;') },
      NOTE,
    ],
    [
      'in an import',
      {
        'common.gpr.in': project('with "@top@/gtk"; abstract project Common', 'X := Gtk.Flags;'),
        ...importing(),
      },
      NOTE,
    ],
    [
      'and has its own note in a folder of a project file',
      { ...template(STORE), ...importing('for Source_Dirs use ("@srcdir@");') },
      [...NOTE, ...at(2, 'note missing-path')],
    ],
    [
      'nor bare in a project file',
      { 'common.gpr': project('abstract project Common', 'X := @X@;'), ...importing() },
      ['common.gpr:2 error syntax-error'],
    ],
  ]);

  testValues('source_dirs', [
    [
      'explain shows what is fixed',
      {
        ...template('Dirs := ("src", @MORE@);'),
        ...importing('for Source_Dirs use Common.Dirs;'),
        ...empty('src/a.ads'),
      },
      ['src', '?'],
    ],
  ]);
});

describe('a template whose shape is open stays a note', () => {
  testFindings(
    [
      '@DECLARATIONS@',
      'Flags := ("-g" @MORE@);',
      'type T is ("a", "@B@");',
      'X := "a"; case X is when "@B@" => null; end case;',
      'X := external ("@NAME@", "a");',
      'X := Split (@ARGUMENTS@);',
      'package Compiler is for Switches ("@FILE@") use (); end Compiler;',
      'type T is ("a"); X : T := "SET_BY_SED";',
    ].map((code) => [code, { ...template(code), ...READS_NOTHING }, NOTE]),
  );
});
