import { cached } from '../ir/collections.js';
import type { Source } from '../ir/source.js';
import { matchesSegments, matchesWildcard } from './glob.js';
import { childPath, folderOf, ROOT, upwardFrom } from './paths.js';
import type { ReadFailure } from './storage.js';

interface Pattern {
  readonly isNegated: boolean;
  readonly isForFolders: boolean;
  /** Takes the names of a path below the folder of the `.gitignore`. */
  matches(names: readonly string[]): boolean;
}

/** The `.gitignore` files of a workspace, each read when a path below it is first asked about. */
export class GitIgnore {
  readonly #ignoredFolders = new Map<string, boolean>([[ROOT, false]]);

  constructor(private readonly read: (path: string) => Source | ReadFailure) {}

  covers(path: string, isFolder: boolean): boolean {
    if (isFolder) return this.#coversFolder(path);
    return this.#coversFolder(folderOf(path)) || this.#isListed(path, false);
  }

  #coversFolder(path: string): boolean {
    let isIgnored = this.#ignoredFolders.get(path);
    if (isIgnored !== undefined) return isIgnored;
    isIgnored = false;
    for (const folder of [...upwardFrom(path)].reverse()) {
      isIgnored ||= this.#ignoredFolders.get(folder) ?? this.#isListed(folder, true);
      this.#ignoredFolders.set(folder, isIgnored);
    }
    return isIgnored;
  }

  /** The last pattern that matches, in the nearest file that has one, decides. */
  #isListed(path: string, isFolder: boolean): boolean {
    for (const folder of upwardFrom(folderOf(path))) {
      const patterns = this.#patternsOf(folder);
      if (patterns.length === 0) continue;
      const names = (folder === ROOT ? path : path.slice(folder.length + 1)).split('/');
      const last = patterns.findLast(
        (one) => (isFolder || !one.isForFolders) && one.matches(names),
      );
      if (last) return !last.isNegated;
    }
    return false;
  }

  readonly #patternsOf = cached((folder: string): Pattern[] => {
    const source = this.read(childPath(folder, '.gitignore'));
    return typeof source === 'string' ? [] : source.text.split(/\r?\n/).flatMap(patternsIn);
  });
}

/** Not left to a library, because those backtrack, and one line of stars would stall a run. */
function patternsIn(line: string): Pattern[] {
  const trimmed = line.trimEnd();
  const written = trimmed.endsWith('\\') ? line.slice(0, trimmed.length + 1) : trimmed;
  if (written === '' || written.startsWith('#')) return [];
  const isNegated = written.startsWith('!');
  const isForFolders = written.endsWith('/');
  const glob = written.slice(isNegated ? 1 : 0, isForFolders ? -1 : undefined);
  // A closing "/**" is what lies in the folder, and not the folder itself.
  const segments = glob
    .replace(/^\//, '')
    .replace(/\/\*\*$/, '/**/*')
    .split('/');
  const matches: Pattern['matches'] = glob.includes('/')
    ? (names) => matchesSegments(segments, names)
    : (names) => matchesWildcard(glob, names.at(-1) ?? '');
  return [{ isNegated, isForFolders, matches }];
}
