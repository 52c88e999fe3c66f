import { expect, test } from 'vitest';
import { explainIn, valuesOf } from '../support/workspace.js';
import { app, empty, inPackage, MODE, project } from './support.js';

const files = {
  'base/base.gpr': project(
    'project Base',
    MODE,
    'Flags := ("-gnatwa");',
    'case Mode is when "debug" => Flags := Flags & "-g"; when others => null; end case;',
    'for Object_Dir use "obj";',
    'package Compiler is for Switches ("Ada") use Flags; for Switches ("C") use ("-Wall"); end Compiler;',
    'package Binder is for Switches ("Ada") use ("-E"); end Binder;',
  ),
  'work/work.gpr': project(
    'project Work extends "../base/base.gpr"',
    'for Excluded_Source_Files use ("old.ads");',
    'package Compiler extends Base.Compiler is for Switches ("C") use ("-O1"); end Compiler;',
    'package Binder is end Binder;',
    'case Mode is when "release" => for Exec_Dir use "bin"; when others => null; end case;',
  ),
  ...empty('base/a.ads', 'base/a.adb', 'base/old.ads', 'work/a.adb'),
};

const stepsOf = ({ steps }) => steps.map(({ how, name }) => `${how} ${name}`);

test('a value has the place where it is written, and its steps', async () => {
  const { settings } = await explainIn(files, 'Work');
  const [, debug] = settings["compiler'switches(ada)"];
  expect(debug).toMatchObject({ value: '-g', file: 'base/base.gpr', line: 4 });
  expect(stepsOf(debug)).toEqual([
    'in the case Mode = "debug"',
    'through Flags',
    'inherited from Base.Compiler',
  ]);
});

test('sources show what they shadow and where they come from', async () => {
  const { settings } = await explainIn(files, 'work');
  expect(settings.sources.map((source) => [source.value, ...stepsOf(source)])).toEqual([
    ['base/a.ads', 'inherited from Base'],
    ['work/a.adb', 'shadows base/a.adb'],
  ]);
});

test('everything that is dropped has its reason', async () => {
  const { dropped } = await explainIn(files, 'work');
  expect(dropped.map(({ key, values, reason }) => `${key} ${values}: ${reason}`)).toEqual([
    'object_dir obj: not inherited from Base',
    "compiler'switches(c) -Wall: overridden in package Compiler of Work",
    "binder'switches(ada) -E: replaced by package Binder of Work",
    'exec_dir bin: not taken, since Mode = "debug"',
    'sources base/a.adb: shadowed by work/a.adb',
    'sources base/old.ads: excluded by Work',
  ]);
});

test('a value that is appended to is not dropped', async () => {
  const compiler = inPackage(
    'Compiler',
    'for Switches ("Ada") use ("-lost");',
    'for Switches ("Ada") use ("-g");',
    `for Switches ("Ada") use Compiler'Switches ("Ada") & "-O2";`,
  );
  const explanation = await explainIn(app(compiler), 'app');
  expect(valuesOf(explanation, "compiler'switches(ada)")).toEqual(['-g', '-O2']);
  expect(explanation.dropped.map(({ values }) => values)).toEqual([['-lost']]);
});

test('a scenario is an alternative only where it makes a difference', async () => {
  expect((await explainIn(files, 'work')).alternatives).toMatchObject([
    { context: 'MODE=release' },
  ]);
  expect((await explainIn(app(MODE), 'app')).alternatives).toEqual([]);
});

test('an unknown value is shown as written', async () => {
  const user = {
    'app.gpr': project('with "gtkada"; project App', 'for Object_Dir use Gtkada.Obj;'),
  };
  const { settings } = await explainIn(user, 'app');
  expect(settings.object_dir).toMatchObject([{ value: 'Gtkada.Obj', unknown: true }]);
});
