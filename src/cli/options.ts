import type { parseArgs } from 'node:util';

export interface Option {
  readonly type: 'string' | 'boolean';
  readonly short?: string;
  readonly multiple?: true;
  /** As the help shows it, with its effect. The help leaves out an option that has none. */
  readonly help?: readonly [usage: string, effect: string];
}

const WHAT_TO_READ = {
  since: {
    type: 'string',
    help: ['--since REF', 'only findings that the git revision REF does not have'],
  },
  staged: { type: 'boolean', help: ['--staged', 'PATH plus what is staged in git, deletions too'] },
  main: { type: 'string', help: ['--main FILE', 'only the build that starts at FILE'] },
  root: {
    type: 'string',
    help: [
      '--root DIR',
      'the workspace; by default the nearest folder upward that has\n.buildlint.yml or .git',
    ],
  },
  config: { type: 'string', help: ['--config FILE', 'instead of .buildlint.yml'] },
  'no-cache': {
    type: 'boolean',
    help: ['--no-cache', 'neither use nor keep the result of a run on named files'],
  },
} as const;

const FOR_THE_TOOL = {
  external: {
    type: 'string',
    short: 'X',
    multiple: true,
    help: ['-X NAME=VALUE', 'an external of GNAT projects; may be repeated'],
  },
  adapt: {
    type: 'string',
    multiple: true,
    help: ['--adapt NAME', 'an adapt for bake; may be repeated'],
  },
  'main-config': {
    type: 'string',
    help: ['--main-config NAME', 'the main config for bake, or the configuration for Bakefile'],
  },
  toolset: { type: 'string', help: ['--toolset NAME', 'the toolset for Bakefile'] },
  os: {
    type: 'string',
    help: ['--os NAME', 'the system for bake, GNAT projects and mulle-bootstrap'],
  },
} as const;

const OUTPUT = {
  format: {
    type: 'string',
    help: ['--format FORMAT', 'FORMAT:FILE writes to FILE; may be repeated'],
  },
  output: { type: 'string', help: ['--output FILE', 'instead of standard output'] },
  'fail-on': { type: 'string', help: ['--fail-on LEVEL', 'error (the default), warning or never'] },
  quiet: {
    type: 'boolean',
    help: ['--quiet', 'only errors, and warnings if they fail the run; no closing count'],
  },
} as const;

const FIXES = {
  fix: {
    type: 'boolean',
    help: ['--fix', 'apply the fixes that cannot change what a working build does'],
  },
  'fix-unsafe': { type: 'boolean', help: ['--fix-unsafe', 'also apply those that can'] },
} as const;

export const OPTION_GROUPS: Readonly<Record<string, Readonly<Record<string, Option>>>> = {
  'What to read': WHAT_TO_READ,
  'What the real tool would be given': FOR_THE_TOOL,
  Output: OUTPUT,
  Fixes: FIXES,
};

export const OPTIONS = {
  ...WHAT_TO_READ,
  ...FOR_THE_TOOL,
  ...OUTPUT,
  ...FIXES,
  lsp: { type: 'boolean' },
  stdio: { type: 'boolean' },
  clientProcessId: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
} as const satisfies Record<string, Option>;

export type OptionName = keyof typeof OPTIONS;

export type Flags = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values'];
