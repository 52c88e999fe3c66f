import { cached, getOrAdd } from '../base/collections.js';
import type { Source } from '../base/source.js';
import { bytesOf, decode } from './encoding.js';
import { childPath, folderOf, nameOf, ROOT, upwardFrom } from '../base/paths.js';
import type { EntryKind, ReadFailure, Storage } from './storage.js';

export interface OverlayFile {
  /** Called only if the file is read. For a link, its target. May throw a `GitError`. */
  content(): Uint8Array | ReadFailure;
  readonly isLink?: boolean;
  /** By default, as in the storage underneath. */
  readonly isExecutable?: boolean;
}

/** Stands for a submodule that is not checked out, which is an empty folder. */
export const ABSENT_SUBMODULE: OverlayFile = { content: () => 'folder' };

/** By workspace path; `null` for a file or a submodule that does not exist. */
export type Overlay = ReadonlyMap<string, OverlayFile | null>;

/** A text stands for its bytes in UTF-8. */
export type Content = string | Uint8Array;

export function overlayFile(content: Content): OverlayFile {
  const bytes = typeof content === 'string' ? bytesOf(content) : content;
  return { content: () => bytes };
}

export function overlayOf(files: Iterable<readonly [string, Content | null]>): Overlay {
  return new Map(
    Array.from(files, ([path, content]) => [path, content === null ? null : overlayFile(content)]),
  );
}

/** A file that several overlays share is one `Source` in all of them, and so is parsed once. */
const decoded = new WeakMap<OverlayFile, { readonly size: number; readonly source: Source }>();

/** Another revision of a storage, given by the files that differ. */
export class OverlayStorage implements Storage {
  /** For each folder, the names in it that differ or hold something that does. */
  readonly #touched = new Map<string, Set<string>>();

  constructor(
    private readonly base: Storage,
    private readonly overlay: Overlay,
  ) {
    for (const changed of overlay.keys()) {
      for (const path of upwardFrom(changed)) {
        if (isRootOrAbove(path)) break;
        getOrAdd(this.#touched, folderOf(path), () => new Set()).add(nameOf(path));
      }
    }
  }

  readonly list = cached((folder: string): ReadonlyMap<string, EntryKind> | undefined => {
    if (this.overlay.get(folder) === ABSENT_SUBMODULE) return new Map();
    const touched = this.#touched.get(folder);
    if (!touched) return this.base.list(folder);
    const listing = new Map(this.#isFolderInBase(folder) ? this.base.list(folder) : []);
    for (const name of touched) {
      const kind = this.#kindOfTouched(childPath(folder, name));
      if (kind) listing.set(name, kind);
      else listing.delete(name);
    }
    return listing;
  });

  read(path: string, mostBytes: number): Source | ReadFailure {
    const file = this.overlay.get(path);
    if (file === undefined) return this.base.read(path, mostBytes);
    if (file === null) return 'missing';
    const known = decoded.get(file);
    if (known?.source.path === path) return known.size > mostBytes ? 'too-large' : known.source;
    const content = file.content();
    if (typeof content === 'string') return content;
    if (content.length > mostBytes) return 'too-large';
    const source = decode(path, content);
    decoded.set(file, { size: content.length, source });
    return source;
  }

  linkTarget(path: string): string | undefined {
    const file = this.overlay.get(path);
    if (file === undefined) return this.base.linkTarget(path);
    const content = file?.content();
    return typeof content === 'object' ? new TextDecoder().decode(content) : undefined;
  }

  isExecutable(path: string): boolean | undefined {
    return this.overlay.get(path)?.isExecutable ?? this.base.isExecutable(path);
  }

  /** A folder that the overlay empties is gone, as it would be in git. */
  #kindOfTouched(path: string): EntryKind | undefined {
    const file = this.overlay.get(path);
    if (file === ABSENT_SUBMODULE) return 'folder';
    if (file) return file.isLink ? 'link' : 'file';
    return this.#touched.has(path) && this.list(path)?.size ? 'folder' : undefined;
  }

  /** Checked from the root down, because the base must not be asked to list through a link. */
  #isFolderInBase(folder: string): boolean {
    if (isRootOrAbove(folder)) return true;
    if (this.overlay.has(folder)) return false;
    const parent = folderOf(folder);
    return this.#isFolderInBase(parent) && this.base.list(parent)?.get(nameOf(folder)) === 'folder';
  }
}

function isRootOrAbove(path: string): boolean {
  return path === ROOT || nameOf(path) === '..';
}
