import { existsSync, mkdirSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { messageOf, UsageError } from '../engine/usage-error.js';
import { quote, visible } from '../ir/wording.js';
import { type Colours, coloursFor } from '../report/terminal.js';
import type { Flags, Invocation } from './arguments.js';
import { clearProgress } from './progress.js';

export const EXIT = { clean: 0, findings: 1, trouble: 2 } as const;

export function coloursOf({ output }: Flags): Colours {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR || output !== undefined) return coloursFor(false);
  if (FORCE_COLOR) return coloursFor(FORCE_COLOR !== '0');
  return coloursFor(Boolean(process.stdout.isTTY) && TERM !== 'dumb');
}

/** Writes a command's result to --output, or else to standard output. */
export async function emit(result: string, { flags, format }: Invocation): Promise<void> {
  clearProgress();
  if (flags.output !== undefined) return writeOutput(flags.output, result);
  if (format === 'text' && process.env.GITHUB_ACTIONS === 'true') {
    const { inertInLog } = await import('../report/annotations.js');
    process.stdout.write(inertInLog(result));
  } else {
    process.stdout.write(result);
  }
}

/** Everything that is not the result goes to standard error. */
export function inform(message: string): void {
  clearProgress();
  process.stderr.write(`buildlint: ${visible(message).replaceAll('##[', '## [')}\n`);
}

async function writeOutput(path: string, content: string): Promise<void> {
  const { writeAtomically } = await import('../workspace/write.js');
  try {
    mkdirSync(dirname(path), { recursive: true });
    if (!existsSync(path)) writeAtomically(path, content);
    else if (statSync(path).isFile()) writeAtomically(realpathSync(path), content);
    else writeFileSync(path, content);
  } catch (thrown) {
    throw new UsageError(`${quote(path)} cannot be written: ${messageOf(thrown)}`);
  }
}
