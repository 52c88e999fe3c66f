import type { Unreadable } from '../model/facts.js';
import type { Source } from '../base/source.js';

export type EntryKind = 'file' | 'folder' | 'link' | 'other';

export type ReadFailure = Unreadable | 'missing' | 'too-large';

/** Raw access to one revision of the files. It follows no link; `Workspace` does that. */
export interface Storage {
  /** Absent if the folder cannot be listed. */
  list(folder: string): ReadonlyMap<string, EntryKind> | undefined;
  /** Gives the same object for as long as the content is the same, so that it is parsed once. */
  read(path: string, mostBytes: number): Source | ReadFailure;
  /** Separated by "/". */
  linkTarget(path: string): string | undefined;
  /** Absent where the file system has no execute bit. */
  isExecutable(path: string): boolean | undefined;
}

/** How the system spells the paths of one workspace. */
export interface NativePaths {
  /** Absolute, with links resolved. */
  readonly root: string;
  readonly isWindows: boolean;
  /** The workspace path of a path in the system's own spelling, absolute or from the root. */
  fromNative(path: string): string;
  /** Separated by "/" on every system. */
  absolute(path: string): string;
}
