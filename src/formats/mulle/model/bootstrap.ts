import { groupBy } from '../../../base/collections.js';
import { nameOf } from '../../../base/paths.js';
import type { Place } from '../../../base/source.js';
import { isScript, type System, SYSTEMS } from '../tables/names.js';

export type Role = 'shared' | 'local' | 'dependency';

export interface SettingFile extends Place {
  readonly owner: Bootstrap;
  /** Absent for a file at the top level. */
  readonly folder?: FolderName;
  /** Its path from the top-level folder that it is in, without an OS suffix: `CC`, `bin/build.sh`. */
  readonly key: string;
  readonly system?: System;
  /** A link that leads nowhere is a file that cannot be read. */
  readonly isLink: boolean;
}

export interface FolderName extends Place {
  /** Without an OS suffix. */
  readonly name: string;
  readonly system?: System;
}

export type FilesByKey = ReadonlyMap<string, SettingFile>;

export interface Folder extends FolderName {
  readonly files: FilesByKey;
}

/** What one system sees of a folder. */
export interface Folded {
  readonly top: FilesByKey;
  readonly folders: ReadonlyMap<string, Folder>;
}

/** A `.bootstrap` or `.bootstrap.local` folder. One that does not exist has no files. */
export interface Bootstrap {
  readonly path: string;
  readonly role: Role;
  /** Sorted by path. Hidden files never count. */
  readonly files: readonly SettingFile[];
  /** At any depth of the top-level folder, whatever its OS suffix. */
  filesIn(folder: string): readonly SettingFile[];
  /** By its exact name, without folding. */
  fileAt(relativePath: string): SettingFile | undefined;
  fold(system: System): Folded;
}

export function foldFiles(files: readonly SettingFile[], system: System): Folded {
  const usable = files.filter((file) => isTaken(file, system));
  const byFolder = groupBy(usable, ({ folder }) => folder);
  const folders = new Map<string, Folder>();
  // A plain folder sorts before its suffixed twin, which only stands in for it.
  for (const [folder, files] of byFolder) {
    if (!folder || folders.has(folder.name)) continue;
    folders.set(folder.name, { ...folder, files: preferSuffixed(files) });
  }
  return { top: preferSuffixed(byFolder.get(undefined) ?? []), folders };
}

export function isTaken(file: SettingFile, system: System): boolean {
  return survivesFolding(file, system) && !isUncopiedLink(file);
}

/** By its name alone. */
export function survivesFolding(file: SettingFile, system: System): boolean {
  if ((file.folder?.system ?? system) !== system) return false;
  if (file.system && file.system !== system) return false;
  if (!isDotted(file.key)) return true;
  return file.system !== undefined && !isFoldedTwice(file);
}

export function namesSystem({ system, folder }: SettingFile, named: System): boolean {
  return system === named || folder?.system === named;
}

export function isEverUsed(file: SettingFile): boolean {
  return SYSTEMS.some((system) => survivesFolding(file, system));
}

/** Two folders are folded a second time, on their way to each repository. */
export function isFoldedTwice({ folder }: SettingFile): boolean {
  return folder?.name === 'settings' || folder?.name === 'overrides';
}

/** Folding copies regular files only. A dependency's top-level files are read where they are. */
export function isUncopiedLink({ isLink, owner, folder, key }: SettingFile): boolean {
  if (folder) return isLink && folder.name !== 'config';
  return isLink && owner.role !== 'dependency' && key !== 'version';
}

export function isDotted(key: string): boolean {
  return nameOf(key).includes('.') && !isScript(key);
}

function preferSuffixed(files: readonly SettingFile[]): FilesByKey {
  const byKey = new Map<string, SettingFile>();
  for (const file of files) if (file.system || !byKey.has(file.key)) byKey.set(file.key, file);
  return byKey;
}

/** A variable's name may be a path, such as `settings/CC`. */
export function findIn({ top, folders }: Folded, name: string): SettingFile | undefined {
  const slash = name.indexOf('/');
  if (slash < 0) return top.get(name);
  return folders.get(name.slice(0, slash))?.files.get(name.slice(slash + 1));
}

/** The key under which a repository gets the file. */
export function buildKeyOf({ folder, key }: SettingFile): string {
  return folder?.name === 'bin' ? `bin/${key}` : key;
}
