import { childPath, folderOf, isWithin, leavesRoot, nameOf, ROOT } from '../base/paths.js';
import type { Storage } from './storage.js';

/** `outside` is beyond the workspace and its configured roots, where nothing is looked at. */
export type PathKind = 'file' | 'folder' | 'missing' | 'outside' | 'dangling-link' | 'other';

export interface Located {
  readonly kind: PathKind;
  /** With every link resolved. */
  readonly real: string;
}

interface Spelling {
  resolve(folder: string, written: string): string;
  absolute(path: string): string;
}

/** As many as Linux follows for one path. */
const MOST_LINKS = 40;

/** Finds what a path leads to, one name at a time, and follows links only as far as may be looked. */
export class Locator {
  readonly #located = new Map<string, Located>([[ROOT, { kind: 'folder', real: ROOT }]]);
  #linksBeingFollowed = 0;

  constructor(
    private readonly paths: Spelling,
    private readonly storage: Storage,
    private readonly extraRoots: readonly string[],
  ) {}

  /** Spares the search for a path that a listing has shown to have no link in it. */
  rememberReal(path: string, kind: PathKind): void {
    this.#located.set(path, { kind, real: path });
  }

  locate(path: string): Located {
    return this.#located.get(path) ?? this.#locateAnew(path);
  }

  #locateAnew(path: string): Located {
    const unlocated: string[] = [];
    let known = path;
    let located: Located | undefined;
    while (!located) {
      located = this.#boundary(known);
      if (located) break;
      unlocated.push(known);
      known = folderOf(known);
      located = this.#located.get(known);
    }
    for (const next of unlocated.reverse()) {
      located = this.#locateIn(located, nameOf(next));
      this.#located.set(next, located);
    }
    return located;
  }

  /** Where the way up from a path outside the root ends: at a configured root, or at once. */
  #boundary(path: string): Located | undefined {
    if (!leavesRoot(path)) return undefined;
    if (this.extraRoots.includes(path)) {
      return { kind: this.storage.list(path) ? 'folder' : 'missing', real: path };
    }
    const absolute = this.paths.absolute(path);
    const root = this.extraRoots.find((extra) => isWithin(absolute, this.paths.absolute(extra)));
    if (root === undefined) return { kind: 'outside', real: path };
    if (isWithin(path, root)) return undefined;
    // A root above the workspace holds paths, such as "..", that are not spelt with its name.
    const parent = this.locate(this.paths.resolve(path, '..'));
    const located = this.#locateIn(parent, nameOf(absolute));
    this.#located.set(path, located);
    return located;
  }

  #locateIn(folder: Located, name: string): Located {
    const path = childPath(folder.real, name);
    const real = leavesRoot(path) ? this.paths.resolve(ROOT, path) : path;
    if (folder.kind === 'outside') return { kind: 'outside', real };
    const stored = folder.kind === 'folder' ? this.storage.list(folder.real)?.get(name) : undefined;
    return stored === 'link' ? this.#follow(real) : { kind: stored ?? 'missing', real };
  }

  #follow(link: string): Located {
    const dangling: Located = { kind: 'dangling-link', real: link };
    const target = this.storage.linkTarget(link);
    if (target === undefined || this.#linksBeingFollowed >= MOST_LINKS) return dangling;
    // Entered before the link is followed, so that a loop which comes back to it ends here.
    this.#located.set(link, dangling);
    this.#linksBeingFollowed++;
    const located = this.locate(this.paths.resolve(folderOf(link), target));
    this.#linksBeingFollowed--;
    const result = located.kind === 'missing' ? dangling : located;
    this.#located.set(link, result);
    return result;
  }
}
