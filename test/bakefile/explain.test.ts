import { expect, test } from 'vitest';
import { explainIn, text, valuesOf } from '../support/workspace.js';

const FILES = {
  'main.bkl': text`
    toolsets = gnu vs2022;
    import mk/common.bkl;
    setting SDK;
    defines = EARLY;
    configuration Profile : Release { libs += prof; }
    program app : tool {
      sources { $(files) }
      defines += APP;
      libdirs = $(SDK)/lib;
      warnings = max;
      if ( $(toolset) == vs2022 ) sources { app.rc }
      if ( $(toolset) == vs2022 && $(arch) == x86 ) defines += NARROW;
    }
    defines += LATE;
    if ( $(toolset) == vs2022 ) program installer {}
  `,
  'mk/common.bkl': text`
    files = a.c b.c;
    template base { includedirs += inc; warnings = all; }
    template tool : base { defines += "NAME=$(id)"; }
  `,
};

const explainFor = (unit, bakefile) => explainIn(FILES, unit, { config: { bakefile } });

/** `value file:line step, step` */
function origins({ settings }, key) {
  return settings[key].map(({ value, file, line, steps }) =>
    `${value} ${file}:${line} ${steps.map(({ how, name }) => `${how} ${name}`).join(', ')}`.trim(),
  );
}

test('takes the first toolset and Debug by default, and lists the variants that differ', async () => {
  const { context, alternatives } = await explainFor('app', {});
  expect(context).toBe('toolset gnu, config Debug');
  expect(alternatives.map((other) => other.context)).toEqual([
    'toolset gnu, config Profile',
    'toolset vs2022, config Debug',
    'toolset vs2022, config Profile',
  ]);
});

test('takes a toolset that builds the target', async () => {
  expect((await explainFor('installer', {})).context).toBe('toolset vs2022, config Debug');
  expect((await explainFor('installer', { toolset: 'gnu' })).dropped).toMatchObject([
    { key: 'installer', reason: 'the condition $(toolset) == vs2022 is false' },
  ]);
});

test('gives the module, template, variable or condition behind each item', async () => {
  const app = await explainFor('app', { toolset: 'vs2022', config: 'Profile' });
  expect(origins(app, 'defines')).toEqual([
    'EARLY main.bkl:4 inherited from the module main.bkl',
    'NAME=app mk/common.bkl:3 from the template tool',
    'APP main.bkl:8',
    'NARROW main.bkl:12 under the condition $(toolset) == vs2022 && $(arch) == x86',
  ]);
  expect(origins(app, 'includedirs')).toEqual([
    'mk/inc mk/common.bkl:2 from the template base, through the template tool',
  ]);
  expect(origins(app, 'sources')).toEqual([
    'mk/a.c mk/common.bkl:1 through the variable files',
    'mk/b.c mk/common.bkl:1 through the variable files',
    'app.rc main.bkl:11 under the condition $(toolset) == vs2022',
  ]);
  expect(origins(app, 'libs')).toEqual([
    'prof main.bkl:5 in the configuration Profile, inherited from the module main.bkl',
  ]);
  expect(origins(app, 'basename')).toEqual(['app main.bkl:6 by default of Bakefile']);
  expect(app.settings.libdirs).toMatchObject([{ value: '$(SDK)/lib', unknown: true }]);
});

test('says what was dropped, and why', async () => {
  const { dropped } = await explainFor('app', {});
  expect(dropped.map(({ key, values, reason }) => `${key} ${values}: ${reason}`).sort()).toEqual([
    'defines LATE: assigned after program app had taken over the value',
    'defines NARROW: the condition $(toolset) == vs2022 && $(arch) == x86 is false',
    'libs prof: only for configuration Profile',
    'sources app.rc: the condition $(toolset) == vs2022 is false',
    'warnings all: replaced by a later =',
  ]);
});

test('explains modules and templates too', async () => {
  expect(valuesOf(await explainFor('main.bkl', {}), 'defines')).toEqual(['EARLY', 'LATE']);
  expect(valuesOf(await explainFor('base', {}), 'warnings')).toEqual(['all']);
});

test.for([
  [
    'a list loses an item with a part that is not set',
    'if (false) d = d; program app { libs = a$(d) b; }',
    'libs',
    ['b'],
  ],
  [
    'a single value loses only that part',
    'if (false) d = d; program app { basename = a$(d); }',
    'basename',
    ['a'],
  ],
  ['null takes the default', 'if (false) warnings = no; program app {}', 'warnings', ['default']],
  [
    'a target appends to its default',
    'program app { configurations += X; }',
    'configurations',
    ['Debug', 'Release', 'X'],
  ],
  [
    'a module has no default to append to',
    'configurations += Debug; program app {}',
    'configurations',
    ['Debug'],
  ],
  [
    'a word in a file list stays live',
    'd = a; template t { sources { $(d)/x.c } } program app : t { d = b; }',
    'sources',
    ['b/x.c'],
  ],
  [
    'a conditional value in a file list is copied',
    'f = a.c; if ($toolset == gnu) f = b.c; program app { sources { $(f) } f = c.c; }',
    'sources',
    ['b.c'],
  ],
  [
    'a list never equals a word',
    'l = a; l += b; program app { if ($l != a) libs = x; }',
    'libs',
    ['x'],
  ],
])('%s', async ([, main, key, values]) => {
  expect(valuesOf(await explainIn({ 'main.bkl': main }, 'app'), key)).toEqual(values);
});
