import {
  type Dirent,
  readdirSync,
  readFileSync,
  readSync,
  closeSync,
  fstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  statSync,
} from 'node:fs';
import { join, sep } from 'node:path';
import { cached } from '../base/collections.js';
import type { Source } from '../base/source.js';
import { decode } from '../workspace/encoding.js';
import { OverlayStorage } from '../workspace/overlay.js';
import { leavesRoot, ROOT } from '../base/paths.js';
import type { EntryKind, NativePaths, ReadFailure, Storage } from '../workspace/storage.js';
import { Workspace } from '../workspace/workspace.js';
import { attempt } from './attempt.js';
import { Git } from './git.js';
import { nativePaths } from './native.js';
import { GitRepository } from './repository.js';

/** Absent unless the folder exists and can be listed. */
export function openWorkspace(folder: string): Workspace | undefined {
  const root = attempt(() => realpathSync.native(folder));
  if (root === undefined) return undefined;
  const paths = nativePaths(root);
  const disk = new DiskStorage(paths);
  if (!disk.list(ROOT)) return undefined;

  const repositories = cached((path: string): GitRepository | undefined => {
    const git = new Git(join(root, path));
    const isFound = path === ROOT ? git.top !== undefined : git.top === git.folder;
    return isFound ? new GitRepository(git, root) : undefined;
  });
  const origin = { paths, repositories, overlays: [] };
  const onDisk = new Workspace(disk, origin);
  const sparse = repositories(ROOT)?.sparseFiles((path) => onDisk.kind(path) !== 'missing');
  return sparse?.size ? new Workspace(new OverlayStorage(disk, sparse), origin) : onDisk;
}

/** Nearly every build file fits, and is then read without asking for its size first. */
const SCRATCH = Buffer.allocUnsafe(64 * 1024);

interface LoadedFile {
  readonly size: number;
  /** Absent if the file is too large. */
  readonly source?: Source;
}

class DiskStorage implements Storage {
  readonly #files = new Map<string, LoadedFile>();

  constructor(private readonly paths: NativePaths) {}

  readonly list = cached((folder: string): Map<string, EntryKind> | undefined => {
    const entries = attempt(() => readdirSync(this.#absolute(folder), { withFileTypes: true }));
    if (!entries) return undefined;
    const listing = new Map<string, EntryKind>();
    for (const entry of entries) listing.set(entry.name, kindOf(entry));
    return listing;
  });

  read(path: string, mostBytes: number): Source | ReadFailure {
    const known = this.#files.get(path) ?? attempt(() => this.#load(path, mostBytes));
    if (!known) return 'no-access';
    return known.source && known.size <= mostBytes ? known.source : 'too-large';
  }

  linkTarget(path: string): string | undefined {
    return attempt(() => readlinkSync(this.#absolute(path)).replaceAll(sep, '/'));
  }

  isExecutable(path: string): boolean | undefined {
    if (this.paths.isWindows) return undefined;
    return attempt(() => (statSync(this.#absolute(path)).mode & 0o111) !== 0);
  }

  #load(path: string, mostBytes: number): LoadedFile {
    const descriptor = openSync(this.#absolute(path), 'r');
    try {
      const length = readSync(descriptor, SCRATCH, 0, SCRATCH.length, 0);
      const isWhole = length < SCRATCH.length;
      const size = isWhole ? length : fstatSync(descriptor).size;
      if (size > mostBytes) return { size };
      const bytes = isWhole ? SCRATCH.subarray(0, size) : readFileSync(descriptor);
      const file = { size, source: decode(path, bytes) };
      this.#files.set(path, file);
      return file;
    } finally {
      closeSync(descriptor);
    }
  }

  #absolute(path: string): string {
    return leavesRoot(path) ? this.paths.absolute(path) : `${this.paths.root}/${path}`;
  }
}

function kindOf(entry: Dirent): EntryKind {
  if (entry.isFile()) return 'file';
  if (entry.isDirectory()) return 'folder';
  return entry.isSymbolicLink() ? 'link' : 'other';
}
