import { spawnSync } from 'node:child_process';
import { GitError } from './git-error.js';

export interface GitOptions {
  readonly input?: string;
}

/** A fetch can stall, and so can git itself on a hostile .gitignore. */
const TIMEOUT_MS = 120_000;

/** Git, run in one folder. No shell is involved, and paths never count as patterns. */
export class Git {
  constructor(private readonly folder: string) {}

  run(args: readonly string[], { input }: GitOptions = {}): Buffer {
    const { status, stdout, stderr, error } = spawnSync('git', ['--literal-pathspecs', ...args], {
      cwd: this.folder,
      env: { ...process.env, GIT_OPTIONAL_LOCKS: '0', GIT_TERMINAL_PROMPT: '0' },
      input,
      timeout: TIMEOUT_MS,
      maxBuffer: Infinity,
    });
    if (error) throw new GitError(`git cannot be run: ${error.message}`);
    if (status === 0) return stdout;
    const [reason = ''] = stderr.toString().trim().split('\n');
    throw new GitError(`git ${args[0] ?? ''} failed: ${reason.replace(/^fatal: /, '')}`);
  }

  /** Absent if git fails. */
  attempt(args: readonly string[]): string | undefined {
    try {
      return this.run(args).toString().replace(/\n$/, '');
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
