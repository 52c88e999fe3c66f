/** What git says of one working tree. Paths are workspace paths. */
export interface Repository {
  /** The root, a folder above it, or, for a submodule or another checkout, a folder in it. */
  readonly top: string;
  /** Git's reason if it cannot list the files. The repository then seems to track nothing. */
  readonly failure?: string;
  readonly submodules: ReadonlySet<string>;
  /** Of a folder, whether it holds something tracked. */
  tracks(path: string): boolean;
  /** For an untracked path that is on disk. Absent if git cannot say. */
  ignoresOnDisk(path: string): boolean | undefined;
  excludes(): Excludes;
}

/** What decides beside the `.gitignore` files. */
export interface Excludes {
  /** The user's global file and then `info/exclude`, a character for each byte. */
  readonly patterns: string;
  readonly ignoresCase: boolean;
}

/** The repository whose top is this folder; for the root, the one that it lies in. */
export type Repositories = (folder: string) => Repository | undefined;
