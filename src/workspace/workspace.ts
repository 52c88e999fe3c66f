import { cached, groupBy } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import { Source } from '../base/source.js';
import { Locator, type PathKind } from './locator.js';
import { ABSENT_SUBMODULE, type Overlay, OverlayStorage } from './overlay.js';
import {
  childPath,
  compareText,
  leavesRoot,
  nameOf,
  pathFrom,
  ROOT,
  upwardFrom,
} from '../base/paths.js';
import type { Repository } from './repository.js';
import type { EntryKind, NativePaths, ReadFailure, Storage } from './storage.js';
import { type Origin, Tracking } from './tracking.js';

export interface Entry {
  readonly name: string;
  readonly path: string;
  /** Of what it leads to, if it is a link. */
  readonly kind: PathKind;
  readonly isLink: boolean;
}

/** Another workspace in which the same paths exist and are ignored, and only these files have other contents. */
export interface Edit {
  readonly original: Workspace;
  /** Real paths. */
  readonly paths: ReadonlySet<string>;
}

/**
 * The only way to the linted files. Every path is looked up in its folder's listing, so letter case
 * counts on any file system, and no link or `..` leads out.
 */
export class Workspace {
  readonly #tracking: Tracking;
  readonly #locator: Locator;

  constructor(
    /** These three are only for making another workspace of the same files. */
    readonly storage: Storage,
    readonly origin: Origin & { readonly paths: NativePaths },
    /** Configured folders that may be read although they lie outside the root. */
    readonly extraRoots: readonly string[] = [],
    /** Lets a resolver keep what it worked out for the original. */
    readonly editOf?: Edit,
  ) {
    this.#locator = editOf ? editOf.original.#locator : new Locator(this, storage, extraRoots);
    this.#tracking = new Tracking(this, storage, origin);
  }

  /** Absolute, with links resolved. */
  get root(): string {
    return this.origin.paths.root;
  }

  get isOnWindows(): boolean {
    return this.origin.paths.isWindows;
  }

  /** The one that the root lies in. */
  get repository(): Repository | undefined {
    return this.origin.repositories(ROOT);
  }

  /** The name of the root folder. */
  get name(): string {
    return nameOf(this.absolute(ROOT));
  }

  withExtraRoots(extraRoots: readonly string[]): Workspace {
    const areSame = extraRoots.join('\0') === this.extraRoots.join('\0');
    return areSame ? this : new Workspace(this.storage, this.origin, extraRoots);
  }

  withOverlay(overlay: Overlay): Workspace {
    const isEdit = [...overlay].every(
      ([path, file]) =>
        file &&
        file !== ABSENT_SUBMODULE &&
        !file.isLink &&
        this.kind(path) === 'file' &&
        this.realPath(path) === path &&
        this.#leavesIgnoringAlone(path),
    );
    const editOf = isEdit ? { original: this, paths: new Set(overlay.keys()) } : undefined;
    return new Workspace(
      new OverlayStorage(this.storage, overlay),
      { ...this.origin, overlays: [...this.origin.overlays, overlay] },
      this.extraRoots,
      editOf,
    );
  }

  /** A file of an overlay counts as tracked. */
  #leavesIgnoringAlone(file: string): boolean {
    const isIgnored = [...upwardFrom(file)].some((path) => this.isGitIgnored(path));
    return !isIgnored && nameOf(file) !== '.gitignore';
  }

  /** The workspace path of a relative or absolute path that a file in `folder` names. */
  resolve(folder: string, written: string): string {
    if (written.startsWith('/')) return this.fromNative(written);
    const joined = pathFrom(folder, written);
    return leavesRoot(joined) ? this.fromNative(joined) : joined;
  }

  /** The workspace path of a path in this system's own spelling, absolute or from the root. */
  fromNative(path: string): string {
    return this.origin.paths.fromNative(path);
  }

  /** Separated by "/" on every system. */
  absolute(path: string): string {
    return this.origin.paths.absolute(path);
  }

  kind(path: string): PathKind {
    return this.#locator.locate(path).kind;
  }

  /** The same for every spelling of one file. */
  realPath(path: string): string {
    return this.#locator.locate(path).real;
  }

  /** Sorted by name; empty for anything but a folder. */
  readonly list = cached(
    (folder: string): readonly Entry[] =>
      this.editOf?.original.list(folder) ??
      this.listWhere(folder, () => true).sort((a, b) => compareText(a.name, b.name)),
  );

  /** In no order and uncached, for going through many folders that hold little of interest. */
  listWhere(folder: string, wanted: (name: string, isPlainFile: boolean) => boolean): Entry[] {
    const entries: Entry[] = [];
    const isReal = this.realPath(folder) === folder && !leavesRoot(folder);
    this.listing(folder)?.forEach((stored, name) => {
      if (!wanted(name, stored === 'file')) return;
      const path = childPath(folder, name);
      const isLink = stored === 'link';
      if (isReal && !isLink) this.#locator.rememberReal(path, stored);
      entries.push({ name, path, isLink, kind: isLink ? this.kind(path) : stored });
    });
    return entries;
  }

  /** The names in it, with links not followed. Absent unless it is a folder that can be listed. */
  listing(folder: string): ReadonlyMap<string, EntryKind> | undefined {
    const { kind, real } = this.#locator.locate(folder);
    return kind === 'folder' ? this.storage.list(real) : undefined;
  }

  readonly read = cached((path: string) => this.readUpTo(path, LIMITS.fileSize.most));

  readUpTo(path: string, mostBytes: number): Source | ReadFailure {
    const { kind, real } = this.#locator.locate(path);
    if (kind !== 'file') return kind === 'other' ? 'not-a-file' : kind;
    const source = this.storage.read(real, mostBytes);
    if (typeof source === 'string' || real === path) return source;
    return new Source(path, source.text, source.encoding, source.hasBom);
  }

  /** Absent where the file system has no execute bit. */
  isExecutable(path: string): boolean | undefined {
    const { kind, real } = this.#locator.locate(path);
    return kind === 'file' ? this.storage.isExecutable(real) : undefined;
  }

  /** For a missing path, the existing one that differs from it only by letter case. */
  caseVariant(path: string): string | undefined {
    if (this.kind(path) !== 'missing') return undefined;
    let found = ROOT;
    for (const name of path.split('/')) {
      const exact = childPath(found, name);
      const next =
        this.kind(exact) === 'missing'
          ? this.#byFoldedName(found).get(name.toLowerCase())?.[0].path
          : exact;
      if (next === undefined) return undefined;
      found = next;
    }
    return found;
  }

  readonly #byFoldedName = cached((folder: string) =>
    groupBy(this.list(folder), ({ name }) => name.toLowerCase()),
  );

  /** Of a folder, whether it holds something tracked. */
  isTracked(path: string): boolean {
    return this.#tracking.isTracked(path);
  }

  /** Whether git ignores the path, which need not exist. What it tracks, it does not ignore. */
  isGitIgnored(path: string, isFolder = this.kind(path) === 'folder'): boolean {
    return this.#tracking.isIgnored(path, isFolder);
  }

  /** Whether the path, which need not exist, lies in a submodule that is not checked out. */
  isInSubmodule(path: string): boolean {
    return this.#tracking.isInAbsentSubmodule(path);
  }

  /** Whether the path is a link that leads nowhere, or lies behind one. */
  isBehindDanglingLink(path: string): boolean {
    return [...upwardFrom(path)].some((above) => this.kind(above) === 'dangling-link');
  }
}
