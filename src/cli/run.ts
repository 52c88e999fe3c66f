import version from 'generated:version';
import { messageOf, UsageError } from '../engine/usage-error.js';
import { GitError } from '../workspace/git-error.js';
import { type Invocation, parseInvocation } from './arguments.js';
import * as lint from './commands/lint.js';
import { helpOf } from './help.js';
import { EXIT, inform } from './output.js';
import { partsUsed } from './parts-used.js';
import type { CommandName } from './shapes.js';
import { writeStdout } from './stdout.js';

export { whenRunIsLong } from './long-run.js';
export { partsUsed };

interface Command {
  run(invocation: Invocation): Promise<number>;
}

const COMMANDS: Readonly<Record<CommandName, () => Command | Promise<Command>>> = {
  lint: () => lint,
  explain: () => import('./commands/explain.js'),
  diff: () => import('./commands/diff.js'),
  graph: () => import('./commands/graph.js'),
  rules: () => import('./commands/rules.js'),
  baseline: () => import('./commands/baseline.js'),
};

/** Gives the exit status. Results are kept only for a bundle, whose hash tells when they lapse. */
export async function run(args: readonly string[], bundleHash?: string): Promise<number> {
  try {
    const invocation = parseInvocation(args);
    if (invocation.flags.help || invocation.flags.version) {
      await writeStdout(invocation.flags.help ? helpOf(invocation.command) : `${version}\n`);
      return EXIT.clean;
    }
    if (invocation.flags.lsp) return await (await import('../lsp/main.js')).serve();
    const { outputs, caution } = invocation;
    if (outputs.length > 1) (await import('./output-files.js')).checkPlacesDiffer(outputs);
    if (caution !== undefined && !invocation.flags.quiet) inform(caution);
    partsUsed.add(invocation.command);
    for (const { format } of outputs) partsUsed.add(format);
    const command = await COMMANDS[invocation.command]();
    return await command.run({ ...invocation, bundleHash });
  } catch (thrown) {
    const isExpected = thrown instanceof UsageError || thrown instanceof GitError;
    inform(isExpected ? thrown.message : `internal fault: ${messageOf(thrown)}`);
    return EXIT.trouble;
  }
}
