import type { Source } from '../ir/source.js';
import { matchesSegments, matchesWildcard } from './glob.js';
import { folderOf, ROOT } from './paths.js';
import type { ReadFailure } from './storage.js';

interface Pattern {
  readonly isNegated: boolean;
  readonly isForFolders: boolean;
  /** Takes the names of a path below the folder of the `.gitignore`. */
  matches(names: readonly string[]): boolean;
}

interface Folder {
  readonly isIgnored: boolean;
  /** The `.gitignore` files that apply in it, nearest first. */
  readonly files: readonly { readonly folder: string; readonly patterns: readonly Pattern[] }[];
}

const OUTSIDE: Folder = { isIgnored: false, files: [] };

/** The `.gitignore` files of a workspace, each read when a path below it is first asked about. */
export class GitIgnore {
  readonly #folders = new Map<string, Folder>();

  constructor(private readonly readIn: (folder: string) => Source | ReadFailure) {}

  covers(path: string, isFolder: boolean): boolean {
    return path !== ROOT && isIgnoredIn(this.#folder(folderOf(path)), path, isFolder);
  }

  #folder(path: string): Folder {
    const unknown: string[] = [];
    let folder = this.#folders.get(path);
    for (let next = path; !folder; next = folderOf(next)) {
      unknown.push(next);
      folder = next === ROOT ? OUTSIDE : this.#folders.get(folderOf(next));
    }
    for (const next of unknown.reverse())
      this.#folders.set(next, (folder = this.#enter(folder, next)));
    return folder;
  }

  #enter(parent: Folder, folder: string): Folder {
    if (isIgnoredIn(parent, folder, true)) return { isIgnored: true, files: [] };
    const source = this.readIn(folder);
    if (typeof source === 'string') return parent;
    const patterns = source.text.split(/\r?\n/).flatMap(patternsIn);
    return { isIgnored: false, files: [{ folder, patterns }, ...parent.files] };
  }
}

/** The last pattern that matches, in the nearest file that has one, decides. */
function isIgnoredIn({ isIgnored, files }: Folder, path: string, isFolder: boolean): boolean {
  for (const { folder, patterns } of files) {
    const names = (folder === ROOT ? path : path.slice(folder.length + 1)).split('/');
    const last = patterns.findLast((one) => (isFolder || !one.isForFolders) && one.matches(names));
    if (last) return !last.isNegated;
  }
  return isIgnored;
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
