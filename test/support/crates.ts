import { project } from '../gpr/support.js';

/** A manifest whose own lines start on line 4. */
export function manifest(name, ...lines) {
  return [`name = "${name}"`, 'version = "1.2"', 'description = "A crate"', ...lines, ''].join(
    '\n',
  );
}

/** A crate with one source. The declarations of its project start on line 3. */
export function crate(name, folder, lines = [], ...declarations) {
  return {
    [`${folder}alire.toml`]: manifest(name, ...lines),
    [`${folder}.gitignore`]: 'config/\n',
    [`${folder}src/${name}.ads`]: `package ${name} is end ${name};\n`,
    [`${folder}${name}.gpr`]: project(
      `with "config/${name}_config.gpr"; project ${name}`,
      'for Source_Dirs use ("src", "config");',
      ...declarations,
    ),
  };
}

export function app(lines = [], ...declarations) {
  return crate('app', '', lines, ...declarations);
}

/** Four lines that make `app` depend on the crate `lib`. */
export const NEEDS_LIB = ['[[depends-on]]', 'lib = "*"', '[[pins]]', 'lib = { path = "lib" }'];

export function lib(lines = [], ...declarations) {
  return crate('lib', 'lib/', lines, ...declarations);
}

export const USES_SWITCHES =
  'package Compiler is for Switches ("Ada") use App_Config.Ada_Compiler_Switches; end Compiler;';

const variable = (fields) => ['[configuration.variables]', `Size = { ${fields} }`];
const SIZE = variable('type = "Integer", first = 1, last = 4, default = 1');
const values = (line) => ['[configuration.values]', line];
const external = (value) => ['[gpr-set-externals]', `MODE = ${value}`];
const READS_MODE = 'type T is ("a", "b"); Mode : T := external ("MODE", "a");';

/** Each row is a title, the files, and the one error; without one, `alr build` succeeds. */
export const VERDICTS = [
  ['a plain crate', app()],
  ['a pinned crate', { ...app(NEEDS_LIB), ...lib() }],
  ['broken TOML', app(['tags = ["a" "b"]']), 'alire.toml:4 error syntax-error'],
  ['a key twice', app(['name = "app"']), 'alire.toml:4 error syntax-error'],
  ['a table twice', app(['[configuration]', '[configuration]']), 'alire.toml:5 error syntax-error'],
  [
    'a name in upper case',
    { ...app(), 'alire.toml': manifest('App') },
    'alire.toml:1 error invalid-value',
  ],
  ['no name', { 'alire.toml': 'version = "1"\n' }, 'alire.toml:1 error invalid-value'],
  ['[pins]', { ...app(['[pins]', NEEDS_LIB[3]]), ...lib() }, 'alire.toml:4 error syntax-error'],
  ['an absent pin', app(NEEDS_LIB), 'alire.toml:7 error missing-path'],
  [
    'a pin of another crate',
    { ...app(NEEDS_LIB), ...crate('other', 'lib/') },
    'alire.toml:7 error invalid-value',
  ],
  [
    'an absent project file',
    app(['project-files = ["ap.gpr"]']),
    'alire.toml:4 error missing-path',
  ],
  [
    'a renamed crate',
    { ...app(), 'alire.toml': manifest('tool', 'project-files = "app.gpr"') },
    'app.gpr:1 error unresolved-import',
  ],
  [
    'another output folder',
    app(['[configuration]', 'output_dir = "gen"']),
    'app.gpr:1 error unresolved-import',
  ],
  [
    'no generated project',
    app(['[configuration]', 'generate_gpr = false']),
    'app.gpr:1 error unresolved-import',
  ],
  [
    'a quoted flag',
    app(['[configuration]', 'disabled = "false"']),
    'alire.toml:5 error invalid-value',
  ],
  ['an absent main', app([], 'for Main use ("gone.adb");'), 'app.gpr:3 error gpr/unknown-source'],
  ['the generated source', app([], 'for Source_Files use ("app.ads", "app_config.ads");')],
  [
    'an undeclared variable',
    app(SIZE, 'S := App_Config.Width;'),
    'app.gpr:3 error undefined-variable',
  ],
  ['a value in range', app([...SIZE, ...values('app.size = 4')], 'S := App_Config.Size;')],
  [
    'a value out of range',
    app([...SIZE, ...values('app.Size = 5')]),
    'alire.toml:7 error invalid-value',
  ],
  [
    'a value of another type',
    app([...SIZE, ...values('app.Size = "2"')]),
    'alire.toml:7 error invalid-value',
  ],
  [
    'a value for no variable',
    app([...SIZE, ...values('app.Sise = 2')]),
    'alire.toml:7 error unknown-reference',
  ],
  ['a value for no crate', app(values('lob.Size = 2')), 'alire.toml:5 error unknown-reference'],
  [
    'a default outside its choices',
    app(variable('type = "Enum", values = ["A"], default = "a"')),
    'alire.toml:5 error invalid-value',
  ],
  ['a real default', app(variable('type = "Real", first = 0.0, last = 1.0, default = 0.5'))],
  [
    'a whole default for a real',
    app(variable('type = "Real", default = 1')),
    'alire.toml:5 error invalid-value',
  ],
  [
    'a reserved variable',
    app(['[configuration.variables]', 'Crate_Name = { type = "String", default = "" }']),
    'alire.toml:5 error invalid-value',
  ],
  [
    'two values for a variable',
    {
      ...app([...NEEDS_LIB, ...values('lib.Size = 2')]),
      ...lib([...SIZE, ...values('lib.Size = 3')]),
    },
    'alire.toml:9 error gpr/crate-conflict',
  ],
  [
    'one value for an external',
    { ...app([...NEEDS_LIB, ...external('"a"')]), ...lib(external('"a"'), READS_MODE) },
  ],
  [
    'two values for an external',
    { ...app([...NEEDS_LIB, ...external('"b"')]), ...lib(external('"a"'), READS_MODE) },
    'alire.toml:9 error gpr/crate-conflict',
  ],
  [
    "an external outside a dependency's type",
    { ...app([...NEEDS_LIB, ...external('"c"')]), ...lib([], READS_MODE) },
    'lib/lib.gpr:3 error invalid-value',
  ],
  ['an external that is no string', app(external('1')), 'alire.toml:5 error invalid-value'],
  [
    'an unknown profile',
    app(['[build-profiles]', 'app = "debug"']),
    'alire.toml:5 error invalid-value',
  ],
  [
    'a profile for no crate',
    app(['[build-profiles]', 'lob = "release"']),
    'alire.toml:5 error unknown-reference',
  ],
  [
    'an unknown choice',
    app(['[build-switches]', '"*".contracts = "on"'], USES_SWITCHES),
    'alire.toml:5 error invalid-value',
  ],
];
