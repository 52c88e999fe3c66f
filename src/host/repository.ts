import { readFileSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { lazy } from '../base/collections.js';
import { GitError } from '../workspace/git-error.js';
import type { Overlay } from '../workspace/overlay.js';
import { folderOf, ROOT, upwardFrom } from '../base/paths.js';
import type { Excludes, Repository } from '../workspace/repository.js';
import { attempt } from './attempt.js';
import { type Blob, filesOf, MODES } from './blobs.js';
import type { Git } from './git.js';
import { onlyItsFolder, pathsFrom, readIndex } from './tracked.js';

/** Asks git once for what is tracked, and for the rest only when an untracked path is met. */
export class GitRepository implements Repository {
  readonly top: string;
  readonly failure?: string;
  readonly submodules = new Set<string>();
  readonly #tracked = new Set<string>();
  readonly #skipped: Blob[] = [];
  readonly #fromRoot: (path: string) => string;

  constructor(
    private readonly git: Git,
    root: string,
  ) {
    this.#fromRoot = pathsFrom(root, git);
    this.top = this.#fromRoot(ROOT);
    try {
      this.#listTracked();
    } catch (thrown) {
      if (!(thrown instanceof GitError)) throw thrown;
      this.failure = thrown.message;
    }
  }

  tracks(path: string): boolean {
    return this.#tracked.has(path);
  }

  ignoresOnDisk(path: string): boolean | undefined {
    const ignored = this.#ignored();
    return ignored && [...upwardFrom(path)].some((above) => ignored.has(above));
  }

  readonly excludes = lazy((): Excludes => {
    if (this.failure !== undefined) return { patterns: '', ignoresCase: false };
    const { git } = this;
    const configHome = process.env.XDG_CONFIG_HOME || join(homedir(), '.config');
    const files = [
      git.attempt(['config', '--type=path', 'core.excludesFile']) ?? join(configHome, 'git/ignore'),
      git.attempt(['rev-parse', '--git-path', 'info/exclude']) ?? '',
    ];
    return {
      patterns: files.map((file) => bytesOf(resolve(git.top ?? git.folder, file))).join('\n'),
      ignoresCase: git.attempt(['config', '--type=bool', 'core.ignoreCase']) === 'true',
    };
  });

  /** The tracked files that a sparse checkout leaves off the disk. */
  sparseFiles(isOnDisk: (path: string) => boolean): Overlay {
    const absent = this.#skipped.filter(({ path }) => !isOnDisk(this.#fromRoot(path)));
    const files = [...filesOf(this.git, absent)].map(([path, file]) => {
      const content = (): ReturnType<typeof file.content> => {
        try {
          return file.content();
        } catch (thrown) {
          if (thrown instanceof GitError) return 'not-fetched';
          throw thrown;
        }
      };
      return [this.#fromRoot(path), { ...file, content }] as const;
    });
    return new Map(files);
  }

  #listTracked(): void {
    for (const entry of readIndex(this.git)) {
      const path = this.#fromRoot(entry.path);
      if (entry.mode === MODES.submodule) this.submodules.add(path);
      else if (entry.isSkipped) this.#skipped.push(entry);
      for (let next = path; !this.#tracked.has(next); next = folderOf(next))
        this.#tracked.add(next);
    }
  }

  readonly #ignored = lazy((): ReadonlySet<string> | undefined => {
    if (this.failure !== undefined) return undefined;
    const options = ['-z', '--others', '--ignored', '--exclude-standard', '--directory'];
    const listed = this.git.attempt(['ls-files', ...options, ...onlyItsFolder(this.git)], {
      isOffline: true,
    });
    if (listed === undefined) return undefined;
    const paths = listed.split('\0').slice(0, -1);
    const ignored = new Set(paths.map((path) => this.#fromRoot(path.replace(/\/$/, ''))));
    // Git also lists a folder that no pattern matches if all in it is ignored, and then that too.
    for (const path of [...ignored]) if (path !== ROOT) ignored.delete(folderOf(path));
    return ignored;
  });
}

function bytesOf(file: string): string {
  return attempt(() => (statSync(file).isFile() ? readFileSync(file, 'latin1') : '')) ?? '';
}
