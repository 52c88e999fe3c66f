import { cached, groupBy, lazy } from '../../../base/collections.js';
import type { Entry, Workspace } from '../../../workspace/workspace.js';
import {
  type Bootstrap,
  type FolderName,
  foldFiles,
  type Role,
  type SettingFile,
} from '../model/bootstrap.js';
import { BUILD_SUFFIX, splitSystem } from '../tables/names.js';

export function readBootstrap(workspace: Workspace, path: string, role: Role): Bootstrap {
  const files: SettingFile[] = [];
  const byPath = lazy(() => new Map(files.map((file) => [file.path, file])));
  const byFolder = lazy(() => groupBy(files, ({ folder }) => folder?.name));
  const owner: Bootstrap = {
    path,
    role,
    files,
    filesIn: (folder) => byFolder().get(folder) ?? [],
    fileAt: (relativePath) => byPath().get(`${path}/${relativePath}`),
    fold: cached((system) => foldFiles(files, system)),
  };
  for (const entry of visibleIn(workspace, path)) {
    // The tool changes into a dependency's build folder before it looks for files.
    const isFollowed = role === 'dependency' && entry.name.endsWith(BUILD_SUFFIX);
    const start = isFollowed ? { ...entry, isLink: false } : entry;
    const folder = isPlainFolder(start) ? folderNameOf(entry, role) : undefined;
    for (const leaf of leavesOf(workspace, folder ? start : entry)) {
      const { base: key, system } = splitSystem(leaf.path.slice((folder ?? owner).path.length + 1));
      const isLink = leaf.isLink && (leaf.kind === 'file' || leaf.kind === 'folder');
      files.push({ path: leaf.path, owner, folder, key, system, isLink });
    }
  }
  return owner;
}

/** A dependency's folders are taken by their plain names. */
function folderNameOf({ path, name }: Entry, role: Role): FolderName {
  const { base, system } = splitSystem(name);
  return role === 'dependency' ? { path, name } : { path, name: base, system };
}

function leavesOf(workspace: Workspace, entry: Entry): Entry[] {
  if (!isPlainFolder(entry)) return [entry];
  return visibleIn(workspace, entry.path).flatMap((child) => leavesOf(workspace, child));
}

function visibleIn(workspace: Workspace, folder: string): Entry[] {
  return workspace.list(folder).filter(({ name }) => !name.startsWith('.'));
}

function isPlainFolder({ kind, isLink }: Entry): boolean {
  return kind === 'folder' && !isLink;
}
