import { describe, expect, test } from 'vitest';
import { findingsIn } from '../support/workspace.js';
import { app, at, empty, headed, project, testFindings, testValues } from './support.js';

const WINDOWS = { os: 'windows' };
const BASE = { 'lib/base.gpr': project('abstract project Base') };
const SOURCES = empty('src/ui/main.adb', 'src/ui/icons.ads');
const IN_UI = 'for Source_Dirs use ("src/ui");';

const SPELLINGS = [
  ['an import', { ...headed('with "LIB\\Base"; project App'), ...BASE }],
  ['an import with its ending', { ...headed('with "lib/Base.GPR"; project App'), ...BASE }],
  ['a base', { ...headed('project App extends ".\\lib\\base.gpr"'), ...BASE }],
  ['a source folder', app('for Source_Dirs use (".\\Src\\UI\\");')],
  ['a recursive folder', app('for Source_Dirs use ("SRC\\**");')],
  ['an excluded folder', app('for Excluded_Source_Dirs use ("src\\ui");')],
  [
    'a list file',
    { ...app(IN_UI, 'for Source_List_File use "src\\List";'), 'src/list': 'Main.adb' },
  ],
  ['a listed source', app(IN_UI, 'for Source_Files use ("Main.ADB");')],
  ['an excluded source', app(IN_UI, 'for Excluded_Source_Files use ("Icons.ads");')],
  ['a main', app(IN_UI, 'for Main use ("Main.adb", "MAIN");')],
  ['a source in capitals', { ...app('for Main use ("tool.adb");'), ...empty('Tool.ADB') }],
  ['an interface', app(IN_UI, 'for Interfaces use ("Icons.ads");')],
  [
    'a naming exception',
    app(IN_UI, 'package Naming is for Spec ("Art") use "Icons.ads"; end Naming;'),
  ],
  [
    'an index',
    app(IN_UI, 'package Compiler is for Switches ("Main.adb") use ("-g"); end Compiler;'),
  ],
  ...['Lib\\Base.gpr', 'LIB\\B*.gpr'].map((member) => [
    `the member ${member}`,
    {
      ...headed('aggregate project App', `for Project_Files use ("${member}");`),
      'lib/base.gpr': project('project Base'),
      ...empty('lib/base.ads'),
    },
  ]),
];

describe('gpr.os', () => {
  test.for(SPELLINGS)('%s is found on Windows alone', async ([, files]) => {
    const workspace = { ...SOURCES, ...empty('top.ads'), ...files };
    expect(await findingsIn(workspace, { config: { gpr: WINDOWS } })).toEqual([]);
    expect(await findingsIn(workspace)).not.toEqual([]);
  });

  testValues('sources', [
    [
      'sources keep their names on disk',
      {
        ...app('for Source_Dirs use ("SRC\\ui");', 'for Source_Files use ("MAIN.adb");'),
        ...SOURCES,
      },
      ['src/ui/main.adb'],
      WINDOWS,
    ],
  ]);

  test('a folder that no system has is not blamed on its backslash', async () => {
    const files = { ...app('for Source_Dirs use ("src\\dialogs");'), ...SOURCES };
    const [{ level, message }] = await findingsIn(files, { config: { gpr: WINDOWS } });
    expect(level).toBe('error');
    expect(message).not.toContain('backslash');
  });

  test.for(['src\\ui', 'Src/ui'])('the remedy for %s names the setting', async (folder) => {
    const [{ remedy }] = await findingsIn({
      ...app(`for Source_Dirs use ("${folder}");`),
      ...SOURCES,
    });
    expect(remedy).toContain('gpr.os');
  });
});

describe('with no setting', () => {
  const FOLDER = 'for Source_Dirs use ("src\\ui");';
  const ERROR = at(2, 'error missing-path');
  const linking = (code) => ({
    ...app(FOLDER, 'for Main use ("main.adb");', `package Linker is ${code} end Linker;`),
    ...SOURCES,
  });
  const GUI = 'for Switches ("Ada") use ("-mwindows");';
  const choosing = (name, label) =>
    linking(
      `${name} := external ("V", "${label}"); case ${name} is when "${label}" => ${GUI} end case;`,
    );
  const beside = (...paths) => ({ ...app(FOLDER), ...SOURCES, ...empty(...paths) });

  testFindings([
    ['a switch for Windows', linking(GUI), []],
    ['a library of Windows', linking('for Switches ("Ada") use ("-lole32");'), []],
    ['but no other library', linking('for Switches ("Ada") use ("-lcrc32");'), ERROR],
    ['a switch in one mode', choosing('Mode', 'fast'), []],
    ['but not under a label that is a system', choosing('Kind', 'Windows_NT'), ERROR],
    ['nor in a case on the system', choosing('Is_Win', 'yes'), ERROR],
    [
      'a binding to Windows',
      { ...headed('with "win32ada"; project App', FOLDER), ...SOURCES },
      at(1, 'note unresolved-import'),
    ],
    ['scripts for Windows', beside('build.cmd'), []],
    ['but not with a shell script', beside('build.cmd', 'build.sh'), ERROR],
    ['nor with a makefile', beside('build.bat', 'Makefile'), ERROR],
    ['nor in another folder', beside('docs/make.bat'), ERROR],
    ['linux overrules them', { ...linking(GUI), ...empty('build.cmd') }, ERROR, { os: 'linux' }],
  ]);
});
