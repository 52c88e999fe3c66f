import { join } from 'node:path';
import { quote } from '../base/text.js';
import { GitError } from '../workspace/git-error.js';
import { ABSENT_SUBMODULE, type OverlayFile } from '../workspace/overlay.js';
import { childPath, ROOT } from '../base/paths.js';
import type { Revision, StagedChanges } from '../workspace/revision.js';
import { type Blob, filesOf, MODES } from './blobs.js';
import { hasGitFolder } from './git-place.js';
import { Git } from './git.js';
import { onlyItsFolder, pathsFrom, readIndex, readTree } from './tracked.js';

export interface RevisionOptions {
  /** The workspace root, from which paths are given. By default, the folder of the `Git`. */
  readonly root?: string;
  /** Leaves untracked files in the revision, for where they are no part of the change. */
  readonly keepsUntracked?: boolean;
}

/** Paths are from the top of the repository. */
interface Change {
  /** Absent for what was added. */
  readonly before?: Blob;
  /** Absent for what was deleted. */
  readonly after?: Omit<Blob, 'id'>;
}

const RAW = ['--raw', '-z', '--no-abbrev', '--no-ext-diff', '--no-textconv'];

/** Asks for no look into a submodule, which would start a git there that takes no precautions. */
const PINS_ONLY = '--ignore-submodules=dirty';

/** Ignored files are not in the commit, so they come from the disk. */
export function revisionAt(git: Git, commit: string, options: RevisionOptions = {}): Revision {
  const undoing = new Undoing(options.root ?? git.folder, options.keepsUntracked);
  undoing.goBack(git, commit);
  return undoing.revision;
}

/** In the folder of the `Git`, without the ignored ones, and without other repositories. */
export function untrackedFiles(git: Git): string[] {
  return untrackedFromTop(git).map(pathsFrom(git.folder, git));
}

/** In the folder of the `Git`, the outermost untracked ones in which git finds nothing to add. */
export function emptyFolders(git: Git): string[] {
  const list = (...options: string[]): string[] =>
    git.fields([
      'ls-files',
      '-z',
      '--others',
      '--exclude-standard',
      '--directory',
      ...options,
      ...onlyItsFolder(git),
    ]);
  const folders = list().filter((path) => path.endsWith('/'));
  const filled = new Set(folders.length > 0 ? list('--no-empty-directory') : []);
  const fromRoot = pathsFrom(git.folder, git);
  return folders.filter((path) => !filled.has(path)).map((path) => fromRoot(path.slice(0, -1)));
}

/** The commit `from`, as what differs from the commit `to`. */
export function revisionBetween(git: Git, from: string, to: string): Revision {
  const undoing = new Undoing(git.folder, true);
  undoing.undo(git, changesSince(git, from, to));
  return undoing.revision;
}

/** The state that is staged. */
export function unstagedChanges(git: Git): Revision {
  const undoing = new Undoing(git.folder, true);
  undoing.undo(git, changesOf(git, ['diff', '--no-renames']));
  return undoing.revision;
}

/** The state before what is staged. */
export function stagedChanges(git: Git): StagedChanges {
  const changes = changesOf(git, ['diff', '--cached', '--no-renames']);
  const undoing = new Undoing(git.folder, true);
  undoing.undo(git, changes);
  const deleted = changes.flatMap(({ before, after }) => (before && !after ? [before.path] : []));
  return { ...undoing.revision, deleted: deleted.map(pathsFrom(git.folder, git)) };
}

/** Gathers one revision from a repository and its submodules. */
class Undoing {
  readonly revision = {
    overlay: new Map<string, OverlayFile | null>(),
    formerPaths: new Map<string, string>(),
    gaps: new Array<string>(),
  };

  constructor(
    private readonly root: string,
    private readonly keepsUntracked = false,
  ) {}

  goBack(git: Git, commit: string): void {
    const untracked = this.keepsUntracked ? [] : untrackedFromTop(git);
    const added = untracked.map((path) => ({ after: { path, mode: '' } }));
    const changes = [...changesSince(git, commit), ...added];
    this.undo(git, changes);
    if (this.keepsUntracked) return;
    // A submodule at the same commit may still have been edited.
    const changed = new Set(changes.map(({ after }) => after?.path));
    for (const { path, id } of readIndex(git).filter(({ mode }) => mode === MODES.submodule)) {
      const submodule = changed.has(path) ? undefined : checkedOut(git, path);
      if (submodule) this.#goBackIn(submodule, id, pathsFrom(this.root, git)(path));
    }
  }

  undo(git: Git, changes: readonly Change[]): void {
    const { overlay, formerPaths, gaps } = this.revision;
    const fromRoot = pathsFrom(this.root, git);
    const undone: Blob[] = [];
    for (const { before, after } of changes) {
      if (before?.mode === MODES.submodule && after?.mode === MODES.submodule) {
        const submodule = checkedOut(git, after.path);
        const name = quote(fromRoot(after.path));
        if (!submodule) gaps.push(`The submodule ${name} changed, but is not checked out.`);
        else this.#goBackIn(submodule, before.id, fromRoot(before.path));
        continue;
      }
      if (before) undone.push(before);
      if (after) overlay.set(fromRoot(after.path), null);
      if (before && after && before.path !== after.path) {
        formerPaths.set(fromRoot(after.path), fromRoot(before.path));
      }
    }
    const blobs = undone.filter(({ mode }) => mode !== MODES.submodule);
    const files = filesOf(git, blobs);
    for (const { path } of undone) overlay.set(fromRoot(path), files.get(path) ?? ABSENT_SUBMODULE);
  }

  #goBackIn(submodule: Git, commit: string, formerPath: string): void {
    const { overlay, gaps } = this.revision;
    const path = pathsFrom(this.root, submodule)(ROOT);
    try {
      if (submodule.commitOf(commit) === undefined) fetchCommit(submodule, commit);
      if (formerPath === path) this.goBack(submodule, commit);
      else this.#moveBack(submodule, commit, path, formerPath);
    } catch (thrown) {
      if (!(thrown instanceof GitError)) throw thrown;
      gaps.push(
        `The earlier commit of the submodule ${quote(path)} cannot be had (${thrown.message}), so all that it brings counts as new.`,
      );
      overlay.set(path, null).set(formerPath, ABSENT_SUBMODULE);
    }
  }

  /** Nothing of it is on disk at its former path, so every file comes from the commit. */
  #moveBack(submodule: Git, commit: string, path: string, formerPath: string): void {
    const { overlay, formerPaths } = this.revision;
    const entries = readTree(submodule, commit);
    const blobs = entries.filter(({ mode }) => mode !== MODES.submodule);
    const files = filesOf(submodule, blobs);
    overlay.set(path, null).set(childPath(formerPath, '.git'), { content: () => 'not-a-file' });
    for (const entry of entries) {
      overlay.set(childPath(formerPath, entry.path), files.get(entry.path) ?? ABSENT_SUBMODULE);
      formerPaths.set(childPath(path, entry.path), childPath(formerPath, entry.path));
    }
  }
}

function checkedOut({ folder, top = folder }: Git, path: string): Git | undefined {
  return hasGitFolder(join(top, path)) ? new Git(join(top, path)) : undefined;
}

/** No branch moves, and a full clone stays full. */
function fetchCommit(git: Git, commit: string): void {
  const isShallow = git.attempt(['rev-parse', '--is-shallow-repository']) === 'true';
  const depth = isShallow ? ['--depth=1'] : [];
  git.run(['fetch', '--no-tags', '--no-recurse-submodules', ...depth, 'origin', commit]);
}

function untrackedFromTop(git: Git): string[] {
  const args = ['ls-files', '-z', '--others', '--exclude-standard', ...onlyItsFolder(git)];
  return git.fields(args).filter((path) => !path.endsWith('/'));
}

/** Up to a second commit, or else to the disk. */
function changesSince(git: Git, ...commits: [string] | [string, string]): Change[] {
  try {
    return changesOf(git, ['diff', '--find-renames', ...commits]);
  } catch (thrown) {
    if (!(thrown instanceof GitError)) throw thrown;
    // This reads no blob, so one that is lacking matters only if a build turns out to need it.
    const command = commits.length === 1 ? ['diff-index'] : ['diff-tree', '-r'];
    return changesOf(git, [...command, '--find-renames=100%', ...commits]);
  }
}

function changesOf(git: Git, [command = '', ...args]: readonly string[]): Change[] {
  const fields = git.fields([command, ...RAW, PINS_ONLY, ...args, '--']);
  const changes: Change[] = [];
  for (let index = 0; index < fields.length;) {
    const header = (fields[index++] ?? '').slice(1);
    const [mode = '', newMode = '', id = '', , status = ''] = header.split(' ');
    const formerPath = fields[index++] ?? '';
    const path = status.startsWith('R') ? (fields[index++] ?? '') : formerPath;
    if (status === 'U') continue;
    changes.push({
      before: mode === MODES.absent ? undefined : { path: formerPath, id, mode },
      after: status === 'D' ? undefined : { path, mode: newMode },
    });
  }
  return changes;
}
