import { type Blob, blobReader } from './blobs.js';
import type { Git } from './git.js';
import type { Overlay, OverlayFile } from './overlay.js';

/** An earlier state of the workspace, as the files that differ from the disk. */
export interface Revision {
  readonly overlay: Overlay;
  /** The earlier path of each file that was renamed since. */
  readonly formerPaths: ReadonlyMap<string, string>;
}

export interface StagedChanges extends Revision {
  readonly deleted: readonly string[];
}

interface Change {
  /** Absent for an added file. */
  readonly before?: Blob & { readonly mode: string };
  /** Absent for a deleted file. */
  readonly path?: string;
}

const MODES = { absent: '000000', executable: '100755', link: '120000', submodule: '160000' };

const RAW_DIFF = ['diff', '--raw', '-z', '--no-abbrev', '--relative', '--ignore-submodules=all'];

/** Ignored files and the contents of submodules are not in the commit, so they come from the disk. */
export function revisionAt(git: Git, commit: string): Revision {
  const changes = parseChanges(git.fields([...RAW_DIFF, '--find-renames', commit, '--']));
  return undo(git, [...changes, ...untrackedFiles(git).map((path) => ({ path }))]);
}

/** Without the ignored ones, and without other repositories. */
export function untrackedFiles(git: Git): string[] {
  const listed = git.fields(['ls-files', '-z', '--others', '--exclude-standard']);
  return listed.filter((path) => !path.endsWith('/'));
}

/** The state that is staged. */
export function unstagedChanges(git: Git): Revision {
  return undo(git, parseChanges(git.fields([...RAW_DIFF, '--no-renames'])));
}

/** The state before what is staged. */
export function stagedChanges(git: Git): StagedChanges {
  const changes = parseChanges(git.fields([...RAW_DIFF, '--cached', '--no-renames']));
  const deleted = changes.flatMap(({ before, path }) => (before && !path ? [before.path] : []));
  return { ...undo(git, changes), deleted };
}

function parseChanges(fields: readonly string[]): Change[] {
  const changes: Change[] = [];
  for (let index = 0; index < fields.length;) {
    const [mode = '', newMode, id = '', , status = ''] = (fields[index++] ?? '')
      .slice(1)
      .split(' ');
    const formerPath = fields[index++] ?? '';
    const path = status.startsWith('R') ? fields[index++] : formerPath;
    if (status === 'U' || mode === MODES.submodule || newMode === MODES.submodule) continue;
    changes.push({
      before: mode === MODES.absent ? undefined : { path: formerPath, id, mode },
      path: status === 'D' ? undefined : path,
    });
  }
  return changes;
}

function undo(git: Git, changes: readonly Change[]): Revision {
  const blobs = changes.flatMap(({ before }) => before ?? []);
  const read = blobReader(git, blobs);
  const overlay = new Map<string, OverlayFile | null>();
  const formerPaths = new Map<string, string>();
  for (const { path, before } of changes) {
    if (path !== undefined) overlay.set(path, null);
    if (path !== undefined && before && before.path !== path) formerPaths.set(path, before.path);
  }
  for (const blob of blobs) {
    overlay.set(blob.path, {
      content: () => read(blob),
      isLink: blob.mode === MODES.link,
      isExecutable: blob.mode === MODES.executable,
    });
  }
  return { overlay, formerPaths };
}
