import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { UsageError } from '../engine/usage-error.js';
import { didYouMean, nearest, quote } from '../base/text.js';
import { type Flags, type OptionName, OPTIONS } from './options.js';
import { type OutputPlan, planOutputs } from './output-plan.js';
import { type CommandName, COMMANDS, SERVER, type Shape } from './shapes.js';

export interface Invocation extends OutputPlan {
  readonly command: CommandName;
  readonly operands: readonly string[];
  readonly flags: Flags;
  readonly bundleHash?: string;
}

const SUBCOMMANDS = Object.keys(COMMANDS).filter((name) => name !== 'lint');

export function parseInvocation(given: readonly string[]): Invocation {
  const args = protectDashedFiles(given);
  const settings = { args, options: OPTIONS, allowPositionals: true } as const;
  const { tokens } = parseArgs({ ...settings, strict: false, tokens: true });
  const firstOperand = tokens.find(({ kind }) => kind !== 'option');
  const name = firstOperand?.kind === 'positional' ? firstOperand.value : '';
  const command = SUBCOMMANDS.includes(name) ? (name as CommandName) : 'lint';
  const options = tokens.filter((token) => token.kind === 'option');
  for (const option of options) checkOption(option, args, command);

  const { values: flags, positionals } = parseArgs(settings);
  const operands = command === 'lint' ? positionals : positionals.slice(1);
  const shape: Shape = COMMANDS[command];
  if (flags.help || flags.version) return { command, operands, flags, outputs: [] };

  if (flags.lsp) {
    checkShape(SERVER, positionals, flags);
    return { command, operands, flags, outputs: [] };
  }
  if (command === 'lint') checkNotMisspeltCommand(name);
  checkShape(shape, operands, flags);
  return { command, operands, flags, ...planOutputs(options, shape.formats) };
}

/** pre-commit passes file names with no `--` in front of them. */
function protectDashedFiles(args: readonly string[]): string[] {
  return args.map((arg) => {
    const isFlag = arg === '--' || Object.hasOwn(OPTIONS, arg.slice(2)) || /^-[Xh]$/.test(arg);
    return arg.startsWith('-') && !isFlag && existsSync(arg) ? `./${arg}` : arg;
  });
}

interface OptionToken {
  readonly index: number;
  readonly name: string;
  readonly rawName: string;
  readonly value?: string;
  readonly inlineValue?: boolean;
}

function checkOption(token: OptionToken, args: readonly string[], command: CommandName): void {
  const { name, rawName, value, inlineValue } = token;
  if (!Object.hasOwn(OPTIONS, name)) {
    const written = args[token.index]?.split('=')[0] ?? rawName;
    const names =
      command === 'lint' ? Object.keys(OPTIONS) : [...COMMANDS[command].options, 'help'];
    const flags = names.map((option) => `--${option}`);
    const help = command === 'lint' ? '--help' : `${command} --help`;
    const hint = didYouMean(nearest(written, flags)) || `; "buildlint ${help}" lists them`;
    throw new UsageError(`there is no option ${quote(written)}${hint}`);
  }
  if (OPTIONS[name as OptionName].type === 'boolean') {
    if (value !== undefined) throw new UsageError(`${rawName} takes no value`);
  } else if (!value || (!inlineValue && /^-./.test(value))) {
    throw new UsageError(`${rawName} needs a value`);
  }
}

function checkNotMisspeltCommand(word: string): void {
  const suggestion = didYouMean(nearest(word, SUBCOMMANDS));
  if (suggestion && !existsSync(word)) {
    throw new UsageError(`${quote(word)} is neither a command nor a path${suggestion}`);
  }
}

function checkShape(shape: Shape, operands: readonly string[], flags: Flags): void {
  const [least, most] = shape.operands;
  if (operands.length < least || operands.length > most) {
    const fault = operands.length < least ? 'an argument is missing' : 'too many arguments';
    throw new UsageError(`${fault}; the usage is "buildlint ${shape.usage}"`);
  }
  const taken: readonly string[] = [...shape.options, ...(shape.idle ?? [])];
  const stray = Object.keys(flags).find((name) => !taken.includes(name));
  if (stray) throw new UsageError(`--${stray} does not go with "buildlint ${shape.usage}"`);
}
