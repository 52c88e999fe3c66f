import ignore, { type Ignore } from 'ignore';
import { cached } from '../ir/collections.js';
import type { Source } from '../ir/source.js';
import { childPath, folderOf, ROOT, upwardFrom } from './paths.js';
import type { ReadFailure } from './storage.js';

/** The `.gitignore` files of a workspace, each read when a path below it is first asked about. */
export class GitIgnore {
  readonly #ignoredFolders = new Map<string, boolean>([[ROOT, false]]);

  constructor(private readonly read: (path: string) => Source | ReadFailure) {}

  covers(path: string, isFolder: boolean): boolean {
    if (isFolder) return this.#coversFolder(path);
    return this.#coversFolder(folderOf(path)) || this.#isListed(path, '');
  }

  #coversFolder(path: string): boolean {
    let isIgnored = this.#ignoredFolders.get(path);
    if (isIgnored !== undefined) return isIgnored;
    isIgnored = false;
    for (const folder of [...upwardFrom(path)].reverse()) {
      isIgnored ||= this.#ignoredFolders.get(folder) ?? this.#isListed(folder, '/');
      this.#ignoredFolders.set(folder, isIgnored);
    }
    return isIgnored;
  }

  /** The nearest file that says anything about the path decides. */
  #isListed(path: string, suffix: string): boolean {
    for (const folder of upwardFrom(folderOf(path))) {
      const below = folder === ROOT ? path : path.slice(folder.length + 1);
      const verdict = this.#patternsOf(folder)?.test(below + suffix);
      if (verdict?.ignored || verdict?.unignored) return verdict.ignored;
    }
    return false;
  }

  readonly #patternsOf = cached((folder: string): Ignore | undefined => {
    const source = this.read(childPath(folder, '.gitignore'));
    if (typeof source === 'string') return undefined;
    return ignore({ ignorecase: false, allowRelativePaths: true }).add(source.text);
  });
}
