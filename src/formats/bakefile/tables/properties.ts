import {
  ARCHITECTURES,
  MAKEFILE_TOOLSETS,
  makefileName,
  STUDIO_TOOLSETS,
  TOOLSETS,
  VERSIONED_SOLUTIONS,
} from './toolsets.js';

export interface Property {
  readonly type: 'any' | 'bool' | 'enum' | 'id' | 'path' | 'string';
  readonly choices?: readonly string[];
  readonly isList?: boolean;
  readonly isInheritable?: boolean;
  readonly isReadOnly?: boolean;
  /** Absent if the property is empty by default. */
  readonly default?: Default;
}

export type Default =
  | boolean
  | readonly string[]
  | { readonly anchor: string }
  /** The name of the target or module, followed by this. */
  | { readonly afterName: string }
  /** Known only while Bakefile generates, or later still. */
  | 'open';

export type Properties = ReadonlyMap<string, Property>;

type Table = Readonly<Record<string, Property>>;

const STRING: Property = { type: 'string' };
const STRINGS: Property = { type: 'string', isList: true };
const PATH: Property = { type: 'path' };
const PATHS: Property = { type: 'path', isList: true };
const CONDITION: Property = { type: 'bool', isReadOnly: true, default: true };
const BUILTIN: Property = { type: 'string', isReadOnly: true, default: 'open' };

function flag(byDefault: boolean): Property {
  return { type: 'bool', default: byDefault };
}

function choice(choices: readonly string[], byDefault: string): Property {
  return { type: 'enum', choices, default: [byDefault] };
}

function inheritable(table: Table): Table {
  const entries = Object.entries(table);
  return Object.fromEntries(entries.map(([name, own]) => [name, { ...own, isInheritable: true }]));
}

function forEach(names: readonly string[], tableOf: (name: string) => Table): Table {
  return Object.fromEntries(names.flatMap((name) => Object.entries(tableOf(name))));
}

function merge(...tables: Table[]): Properties {
  return new Map(tables.flatMap((table) => Object.entries(table)));
}

const EVERY_TARGET: Table = {
  _condition: CONDITION,
  id: { type: 'id', isReadOnly: true, default: { afterName: '' } },
  deps: { type: 'id', isList: true },
  'pre-build-commands': STRINGS,
  'post-build-commands': STRINGS,
  ...inheritable({
    configurations: { ...STRINGS, default: ['Debug', 'Release'] },
    'vs.property-sheets': PATHS,
  }),
  ...forEach(STUDIO_TOOLSETS, (toolset) => ({
    [`${toolset}.guid`]: { ...STRING, default: 'open' },
    [`${toolset}.projectfile`]: { ...PATH, default: 'open' },
  })),
};

const COMPILED: Table = {
  ...EVERY_TARGET,
  sources: PATHS,
  headers: PATHS,
  basename: { ...STRING, default: { afterName: '' } },
  ...inheritable({
    defines: STRINGS,
    includedirs: PATHS,
    'compiler-options': STRINGS,
    'c-compiler-options': STRINGS,
    'cxx-compiler-options': STRINGS,
    libs: STRINGS,
    libdirs: PATHS,
    'link-options': STRINGS,
    archs: { type: 'enum', choices: ARCHITECTURES, isList: true },
    outputdir: { ...PATH, default: { anchor: '@builddir' } },
    warnings: choice(['no', 'minimal', 'default', 'all', 'max'], 'default'),
    pic: flag(true),
    multithreading: flag(true),
    'allow-undefined': flag(false),
    'win32-crt-linkage': choice(['static', 'dll'], 'dll'),
    'win32-unicode': flag(true),
  }),
};

const PROGRAM = inheritable({
  pic: flag(false),
  'win32-subsystem': choice(['console', 'windows'], 'console'),
});

export const COMMON_TARGET_PROPERTIES = merge(EVERY_TARGET);

export const TARGET_TYPES: ReadonlyMap<string, Properties> = new Map([
  ['program', merge(COMPILED, PROGRAM)],
  ['library', merge(COMPILED)],
  ['shared-library', merge(COMPILED)],
  ['loadable-module', merge(COMPILED, { extension: STRING })],
  ['action', merge(EVERY_TARGET, { commands: STRINGS, inputs: PATHS, outputs: PATHS })],
  ['external', merge(EVERY_TARGET, { file: PATH })],
]);

/** What a module may set for the targets in it, although it does not own them. */
export const HANDED_DOWN_PROPERTIES: Properties = new Map(
  [...merge(COMPILED, PROGRAM)].filter(([, { isInheritable }]) => isInheritable),
);

export const PROJECT_PROPERTIES = merge({ toolset: BUILTIN, config: BUILTIN, arch: BUILTIN });

export const MODULE_PROPERTIES = merge(
  { _srcdir: { ...PATH, isReadOnly: true, default: { anchor: '@srcdir' } } },
  inheritable({ toolsets: { type: 'enum', choices: TOOLSETS, isList: true } }),
  forEach(MAKEFILE_TOOLSETS, (toolset) => ({
    [`${toolset}.makefile`]: { ...PATH, default: [makefileName(toolset) ?? ''] },
  })),
  forEach(STUDIO_TOOLSETS, (toolset) => ({
    [`${toolset}.solutionfile`]: { ...PATH, default: { afterName: '.sln' } },
    [`${toolset}.generate-solution`]: flag(true),
  })),
  forEach(VERSIONED_SOLUTIONS, (name) => ({ [name]: PATH })),
);

export const FILE_PROPERTIES = merge({
  _condition: CONDITION,
  _filename: { ...PATH, isReadOnly: true, default: 'open' },
  'compile-commands': STRINGS,
  'compile-message': STRING,
  dependencies: PATHS,
  outputs: PATHS,
});

export const SETTING_PROPERTIES = merge({
  _condition: CONDITION,
  default: { type: 'any' },
  help: STRING,
});

/** Bakefile passes these on to Visual Studio without knowing them. */
export function isStudioOption(name: string): boolean {
  return /^(?:msvs|vs\d+)\.option\./.test(name);
}

/** The toolsets that read a variable, if it is lost on all others although it would matter. */
export function onlyReadersOf(name: string): readonly string[] | undefined {
  if (name === 'pre-build-commands' || name === 'post-build-commands') return STUDIO_TOOLSETS;
  return isStudioOption(name) ? name.split('.', 1) : undefined;
}

/** The target types and other kinds of scope that have a property of this name. */
export function ownersOf(name: string): string[] {
  const owners: [string, Properties][] = [
    ...TARGET_TYPES,
    ['module', MODULE_PROPERTIES],
    ['file', FILE_PROPERTIES],
    ['setting', SETTING_PROPERTIES],
  ];
  return owners.filter(([, properties]) => properties.has(name)).map(([owner]) => owner);
}
