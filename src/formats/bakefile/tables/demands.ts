import { cached, groupBy } from '../../../base/collections.js';
import { words } from '../../../base/text.js';
import { isStudioOption } from './properties.js';
import {
  MAKEFILE_TOOLSETS,
  MSBUILD_TOOLSETS,
  STUDIO_TOOLSETS,
  TOOLSETS,
  VCPROJ_TOOLSETS,
} from './toolsets.js';

/** Names that have no value while Bakefile generates. */
export type OpenNames = readonly ('config' | 'arch' | 'setting')[];

/** What a generator does with a scope, which decides the properties that it reads there. */
export type Use =
  | 'module'
  | 'setting'
  | 'target'
  | 'action'
  | 'binary'
  | 'compiling'
  | 'compiling-c'
  | 'compiling-cxx'
  | 'linking'
  | 'linking-itself'
  | 'linking-shared'
  | 'compiled-file'
  | 'file-with-commands';

/** The open names that a generator cannot write down in a property. */
export interface Demand {
  /** In any condition on its items. */
  readonly choice?: OpenNames;
  /** In a condition that selects the value as a whole. */
  readonly whole?: OpenNames;
  /** In the value itself. */
  readonly text?: OpenNames;
  /** What becomes of a configuration for which it is null, and so does not get its default. */
  readonly unset?: 'refused' | 'accepted';
  /** Set for a flag that counts as true if it is so in any branch. */
  readonly ignoresChoice?: boolean;
}

export const ANY_OPEN: OpenNames = ['config', 'arch', 'setting'];

const CONSTANT: Demand = { choice: ANY_OPEN, text: ANY_OPEN };
const MAKE_TEXT: Demand = { choice: ['arch'], text: ['arch'] };
const MAKE_ITEMS: Demand = { ...MAKE_TEXT, whole: ['config', 'setting'] };
const MAKE_SWITCH: Demand = { text: ANY_OPEN, ignoresChoice: true };
const PER_CONFIGURATION: Demand = { choice: ['setting'] };
const PER_PROJECT: Demand = { choice: ANY_OPEN };

const MAKE = MAKEFILE_TOOLSETS;
const MAKE_BUT_OSX = MAKE.filter((toolset) => toolset !== 'gnu-osx');
const STUDIO = STUDIO_TOOLSETS;
const MSBUILD = MSBUILD_TOOLSETS;
const VCPROJ = VCPROJ_TOOLSETS;

/** In a name, `%` stands for the toolset, and a last `*` for any option of that group. */
const DEMANDS: readonly (readonly [toolsets: readonly string[], Use, names: string, Demand])[] = [
  [TOOLSETS, 'target', 'deps', CONSTANT],

  [MAKE, 'module', '%.makefile', CONSTANT],
  [MAKE, 'setting', 'default help', MAKE_TEXT],
  [MAKE, 'action', 'commands inputs', MAKE_ITEMS],
  [MAKE, 'action', 'outputs', { ...MAKE_ITEMS, choice: ANY_OPEN }],
  [MAKE, 'binary', 'basename extension', MAKE_TEXT],
  [MAKE, 'binary', 'outputdir', MAKE_ITEMS],
  [MAKE, 'compiling', 'defines includedirs compiler-options', MAKE_ITEMS],
  [MAKE, 'compiling', 'warnings', CONSTANT],
  [MAKE, 'compiling', 'multithreading', MAKE_SWITCH],
  [MAKE, 'compiling-c', 'c-compiler-options', MAKE_ITEMS],
  [MAKE, 'compiling-cxx', 'cxx-compiler-options', MAKE_ITEMS],
  [MAKE, 'linking', 'libs libdirs link-options', MAKE_ITEMS],
  [MAKE, 'linking-shared', 'allow-undefined', MAKE_SWITCH],
  [MAKE, 'file-with-commands', 'compile-commands dependencies', MAKE_ITEMS],
  [MAKE, 'file-with-commands', 'outputs', { ...MAKE_ITEMS, ...CONSTANT }],
  [MAKE_BUT_OSX, 'compiling', 'pic', MAKE_SWITCH],
  [['gnu-osx'], 'binary', 'archs', CONSTANT],

  [STUDIO, 'module', '%.solutionfile', CONSTANT],
  [STUDIO, 'binary', '%.guid %.projectfile archs configurations', CONSTANT],
  [STUDIO, 'binary', 'extension win32-subsystem', PER_PROJECT],
  [STUDIO, 'binary', 'basename defines includedirs compiler-options', PER_CONFIGURATION],
  [STUDIO, 'binary', 'c-compiler-options cxx-compiler-options', PER_CONFIGURATION],
  [STUDIO, 'binary', 'pre-build-commands post-build-commands', PER_CONFIGURATION],
  [STUDIO, 'binary', 'outputdir win32-crt-linkage', { ...PER_CONFIGURATION, unset: 'accepted' }],
  [STUDIO, 'binary', 'win32-unicode', { ...PER_CONFIGURATION, text: ANY_OPEN, unset: 'accepted' }],
  [STUDIO, 'binary', 'warnings', { ...PER_CONFIGURATION, text: ['setting'], unset: 'refused' }],
  [STUDIO, 'linking', 'libdirs link-options', PER_CONFIGURATION],
  [STUDIO, 'linking', 'libs', { ...PER_CONFIGURATION, text: ANY_OPEN }],
  [STUDIO, 'file-with-commands', 'compile-commands compile-message', PER_CONFIGURATION],
  [STUDIO, 'file-with-commands', 'dependencies', PER_CONFIGURATION],
  [STUDIO, 'file-with-commands', 'outputs', { ...PER_CONFIGURATION, text: ANY_OPEN }],

  [MSBUILD, 'binary', 'vs.property-sheets %.option.* %.option.Configuration.*', PER_CONFIGURATION],
  [
    MSBUILD,
    'binary',
    '%.option.ClCompile.* %.option.Link.* %.option.Manifest.*',
    PER_CONFIGURATION,
  ],
  [MSBUILD, 'binary', '%.option.Globals.*', PER_PROJECT],
  [MSBUILD, 'compiled-file', '%.option.ClCompile.*', PER_PROJECT],
  [VCPROJ, 'binary', '%.option.*', PER_PROJECT],
  [VCPROJ, 'binary', '%.option.VCCLCompilerTool.*', PER_CONFIGURATION],
  [VCPROJ, 'linking-itself', '%.option.VCLinkerTool.*', PER_CONFIGURATION],
  [VCPROJ, 'compiled-file', '%.option.VCCLCompilerTool.*', PER_PROJECT],
];

const demandsOf = cached((toolset: string) => {
  const rows = DEMANDS.filter(([toolsets]) => toolsets.includes(toolset));
  const entries = rows.flatMap(([, use, names, demand]) =>
    words(names.replaceAll('%', toolset)).map((name) => ({ name, use, demand })),
  );
  return groupBy(entries, ({ name }) => name);
});

/** Absent if the toolset does not read the variable in a scope with these uses, or takes anything. */
export function demandOn(name: string, toolset: string, uses?: readonly Use[]): Demand | undefined {
  const pattern = isStudioOption(name) ? name.replace(/[^.]*$/, '*') : name;
  const entries = demandsOf(toolset).get(pattern);
  return entries?.find(({ use }) => uses?.includes(use) ?? true)?.demand;
}
