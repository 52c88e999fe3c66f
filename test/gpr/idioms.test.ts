import { expect, test } from 'vitest';
import { findingsIn } from '../support/workspace.js';
import { app, empty, inPackage, MODE, project, testFindings } from './support.js';

const listed = 'for Source_Files use ("b.ads");';

testFindings([
  [
    'a bare name that an aggregate at the top also has',
    {
      'kit.gpr': project('aggregate project Kit', 'for Project_Files use ();'),
      't/t.gpr': project('with "kit"; project T'),
    },
    ['t/t.gpr:1 note unresolved-import'],
  ],
  [
    'folders from an unset list',
    app('for Source_Dirs use (".") & External_As_List ("DIRS", ",");', listed),
    [],
  ],
  [
    'folders from an empty default',
    app('for Source_Dirs use Split (External ("DIRS", ""), " ") & ".";', listed),
    [],
  ],
  [
    'many names of one list',
    app('for Source_Files use ("a.ads", "b.ads", "c.ads", "d.ads");'),
    ['app.gpr:2 error gpr/unknown-source'],
  ],
  [
    'a prefix that names a package and a missing import',
    {
      'app.gpr': project(
        'with "install"; project App',
        inPackage('Install', 'for Prefix use Install.Dir;'),
      ),
    },
    ['app.gpr:1 note unresolved-import'],
  ],
  [
    "an arm in a package that assigns the project's variable",
    app(
      MODE,
      'S := "";',
      inPackage(
        'Compiler',
        'case Mode is when "debug" => S := ("-g"); when others => S := (); end case;',
        'for Switches ("Ada") use S;',
      ),
    ),
    [],
    { engine: 'gprbuild' },
  ],
  ['a Python template', { 'a.gpr': 'project %(name)s is end %(name)s;' }, []],
]);

test('an unfinished list fails at the word that ends it', async () => {
  const findings = await findingsIn(app('X := ("a",'));
  expect(findings).toMatchObject([
    { line: 3, column: 1, message: expect.stringContaining('found "end"') },
  ]);
});

test('a folder under Project_Dir is shown as a path of the workspace', async () => {
  const [{ message }] = await findingsIn({
    ...app(`for Source_Dirs use (Project'Project_Dir & "src");`),
    ...empty('a.ads'),
  });
  expect(message).toContain('source folder "src"');
});
