import type { OptionName } from './options.js';

/** What a command takes. Both the parser and the help read it. */
export interface Shape {
  /** The least and the most. */
  readonly operands: readonly [number, number];
  readonly usage: string;
  readonly summary: string;
  /** The first is the default. */
  readonly formats: readonly string[];
  readonly options: readonly OptionName[];
  /** Options that are taken, and have no effect. */
  readonly idle?: readonly OptionName[];
  /** Where an option does something else than its own help says. */
  readonly effects?: Readonly<Record<string, string>>;
}

export interface CommandShape extends Shape {
  readonly details: string;
  readonly examples: readonly (readonly [args: string, effect: string])[];
}

const OF_WORKSPACE = [
  'root',
  'config',
  'external',
  'adapt',
  'main-config',
  'toolset',
  'os',
] as const;
const OF_OUTPUT = ['format', 'output'] as const;
const OF_LINT = ['fail-on', 'quiet', 'since', 'staged', 'fix', 'fix-unsafe'] as const;

export const COMMANDS = {
  lint: {
    operands: [0, Infinity],
    usage: '[PATH...]',
    summary: 'check every build that these files or folders take part in',
    details:
      'Finds the mistakes that inheritance hides in bake, Bakefile, GNAT project and\nmulle-bootstrap build files.',
    formats: ['text', 'json', 'sarif', 'github', 'gitlab', 'markdown', 'html'],
    options: [...OF_WORKSPACE, ...OF_OUTPUT, ...OF_LINT, 'main', 'no-cache'],
    examples: [
      ['--since main', 'what is new since the branch main'],
      ['--format text --format html:audit.html', 'a log and a page from one run'],
    ],
  },
  explain: {
    operands: [0, 2],
    usage: 'explain UNIT [KEY]',
    summary: 'effective settings, where each came from, and what was dropped',
    details:
      'Shows the effective settings of a config, target, project or repository, where each came\nfrom, and what was dropped. KEY is a setting, the start of some, or a word in them.',
    formats: ['text', 'json'],
    options: [...OF_WORKSPACE, ...OF_OUTPUT, 'main'],
    examples: [
      ['explain', 'list the units'],
      ['explain app switches -X MODE=release', "a GNAT project's switches in one scenario"],
    ],
  },
  diff: {
    operands: [1, 1],
    usage: 'diff REF',
    summary: 'how effective settings differ from a git revision',
    details:
      'Shows how the effective settings differ from those of the git revision REF.\nThe exit status is 0 whether or not they do.',
    formats: ['text', 'json', 'markdown'],
    options: [...OF_WORKSPACE, ...OF_OUTPUT, 'main'],
    examples: [['diff HEAD', 'what the changes that are not committed do']],
  },
  graph: {
    operands: [0, Infinity],
    usage: 'graph [PATH...]',
    summary: 'inheritance and imports',
    details:
      'Draws inheritance and imports. With paths, it keeps the units in them, all that those\nbuild on, and all that builds on them.',
    formats: ['mermaid', 'dot'],
    options: [...OF_WORKSPACE, ...OF_OUTPUT, 'main'],
    examples: [['graph lib --format dot --output lib.dot', 'the units around lib, for Graphviz']],
  },
  rules: {
    operands: [0, 1],
    usage: 'rules [ID]',
    summary: "the list of rules, or one rule's page",
    details: "Lists the rules, or shows one rule's reason and examples.",
    formats: ['text', 'json', 'markdown'],
    options: OF_OUTPUT,
    idle: ['root'],
    examples: [['rules missing-path', 'the page of that rule']],
  },
  baseline: {
    operands: [0, 0],
    usage: 'baseline',
    summary: "record today's findings, so that only new ones count",
    details:
      "Records today's findings in .buildlint-baseline.json, so that only new ones count.\nCommit that file.",
    formats: ['text'],
    options: [...OF_WORKSPACE, 'quiet'],
    effects: { quiet: 'no count of what was recorded' },
    examples: [['baseline', 'accept every finding of the workspace']],
  },
} as const satisfies Record<string, CommandShape>;

export type CommandName = keyof typeof COMMANDS;

export const SERVER: Shape = {
  operands: [0, 0],
  usage: '--lsp',
  summary: 'the language server, on standard input and output',
  formats: [],
  options: ['lsp'],
  // Clients add them by habit.
  idle: ['stdio', 'clientProcessId'],
};
