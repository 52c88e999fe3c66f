import { spawnSync } from 'node:child_process';
import { GitError } from './git-error.js';

export interface GitOptions {
  readonly input?: string;
  readonly timeoutMs?: number;
}

/** Git, run in one folder. No shell is involved, and paths never count as patterns. */
export class Git {
  constructor(private readonly folder: string) {}

  run(args: readonly string[], { input, timeoutMs }: GitOptions = {}): Buffer {
    const { status, stdout, stderr, error } = spawnSync('git', ['--literal-pathspecs', ...args], {
      cwd: this.folder,
      env: { ...process.env, GIT_OPTIONAL_LOCKS: '0', GIT_TERMINAL_PROMPT: '0' },
      input,
      timeout: timeoutMs,
      maxBuffer: Infinity,
    });
    if (error) throw new GitError(`git cannot be run: ${error.message}`);
    if (status === 0) return stdout;
    const [reason = ''] = stderr.toString().trim().split('\n');
    throw new GitError(`git ${args[0] ?? ''} failed: ${reason.replace(/^fatal: /, '')}`);
  }

  /** Absent if git fails. */
  attempt(args: readonly string[], options?: GitOptions): string | undefined {
    try {
      return this.run(args, options).toString().replace(/\n$/, '');
    } catch (thrown) {
      if (thrown instanceof GitError) return undefined;
      throw thrown;
    }
  }

  /** The fields of output that was asked for with `-z`. */
  fields(args: readonly string[]): string[] {
    return this.run(args).toString().split('\0').slice(0, -1);
  }

  /** The folder's path in its repository: empty, or ending in "/". Throws outside a repository. */
  prefix(): string {
    return this.run(['rev-parse', '--show-prefix']).toString().replace(/\n$/, '');
  }

  commitOf(revision: string): string | undefined {
    return this.attempt([
      'rev-parse',
      '--verify',
      '--quiet',
      '--end-of-options',
      `${revision}^{commit}`,
    ]);
  }
}
