import type { Overlay } from './overlay.js';

/** An earlier state of the workspace, as the files that differ from the disk. */
export interface Revision {
  /** Also has what differs in the rest of the repository, under paths that begin with "../". */
  readonly overlay: Overlay;
  /** The earlier path of each file that was renamed since. */
  readonly formerPaths: ReadonlyMap<string, string>;
  /** A sentence for each submodule whose change cannot be seen, with the reason. */
  readonly gaps?: readonly string[];
}

export interface StagedChanges extends Revision {
  readonly deleted: readonly string[];
}
