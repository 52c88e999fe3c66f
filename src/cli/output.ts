import { existsSync, mkdirSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { messageOf, UsageError } from '../engine/usage-error.js';
import { quote, visible } from '../base/text.js';
import { type Colours, coloursFor } from '../report/terminal.js';
import type { Flags, Invocation } from './arguments.js';
import { clearProgress } from './progress.js';
import { isTerminal, writeStdout } from './stdout.js';

export const EXIT = { clean: 0, findings: 1, trouble: 2 } as const;

export function coloursOf({ output }: Flags): Colours {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR || output !== undefined) return coloursFor(false);
  if (FORCE_COLOR) return coloursFor(FORCE_COLOR !== '0');
  return coloursFor(isTerminal() && TERM !== 'dumb');
}

/** Writes a command's result to --output, or else to standard output. */
export async function emit(result: string, { flags, format }: Invocation): Promise<void> {
  clearProgress();
  const isInLog = format === 'text' && process.env.GITHUB_ACTIONS === 'true';
  try {
    if (flags.output !== undefined) await writeOutput(flags.output, result);
    else if (!isInLog) await writeStdout(result);
    else await writeStdout((await import('../report/annotations.js')).inertInLog(result));
  } catch (thrown) {
    const destination = flags.output === undefined ? 'the result' : quote(flags.output);
    throw new UsageError(`${destination} cannot be written: ${messageOf(thrown)}`);
  }
}

/** Everything that is not the result goes to standard error. */
export function inform(message: string): void {
  clearProgress();
  process.stderr.write(`buildlint: ${visible(message).replaceAll('##[', '## [')}\n`);
}

async function writeOutput(path: string, content: string): Promise<void> {
  const { writeAtomically } = await import('../host/write.js');
  mkdirSync(dirname(path), { recursive: true });
  if (!existsSync(path)) writeAtomically(path, content);
  else if (statSync(path).isFile()) writeAtomically(realpathSync(path), content);
  else writeFileSync(path, content);
}
