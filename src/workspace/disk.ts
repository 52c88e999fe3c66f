import {
  type Dirent,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  statSync,
} from 'node:fs';
import { join } from 'node:path';
import { cached, getOrAdd } from '../ir/collections.js';
import type { Source } from '../ir/source.js';
import { decode } from './encoding.js';
import type { EntryKind, ReadFailure, Storage } from './storage.js';
import { Workspace } from './workspace.js';

/** Absent unless the folder exists and can be listed. */
export function openWorkspace(folder: string): Workspace | undefined {
  const root = attempt(() => realpathSync(folder));
  if (root === undefined) return undefined;
  const storage = new DiskStorage(root);
  return storage.list('.') && new Workspace(root, storage);
}

class DiskStorage implements Storage {
  readonly #sources = new Map<string, Source>();

  constructor(private readonly root: string) {}

  readonly list = cached((folder: string): Map<string, EntryKind> | undefined => {
    const entries = attempt(() => readdirSync(join(this.root, folder), { withFileTypes: true }));
    if (!entries) return undefined;
    const listing = new Map<string, EntryKind>();
    for (const entry of entries) listing.set(entry.name, kindOf(entry));
    return listing;
  });

  read(path: string, mostBytes: number): Source | ReadFailure {
    const absolute = join(this.root, path);
    const result = attempt(() =>
      statSync(absolute).size > mostBytes
        ? 'too-large'
        : getOrAdd(this.#sources, path, () => decode(path, readFileSync(absolute))),
    );
    return result ?? 'no-access';
  }

  linkTarget(path: string): string | undefined {
    return attempt(() => readlinkSync(join(this.root, path)));
  }

  isExecutable(path: string): boolean | undefined {
    if (process.platform === 'win32') return undefined;
    return attempt(() => (statSync(join(this.root, path)).mode & 0o111) !== 0);
  }
}

function kindOf(entry: Dirent): EntryKind {
  if (entry.isFile()) return 'file';
  if (entry.isDirectory()) return 'folder';
  return entry.isSymbolicLink() ? 'link' : 'other';
}

function attempt<Result>(access: () => Result): Result | undefined {
  try {
    return access();
  } catch {
    return undefined;
  }
}
