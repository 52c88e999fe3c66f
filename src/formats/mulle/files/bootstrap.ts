import { cached, groupBy } from '../../../base/collections.js';
import type { Place } from '../../../base/source.js';
import { nameOf } from '../../../base/paths.js';
import type { Entry, Workspace } from '../../../workspace/workspace.js';
import { isScript, splitSystem, type System, SYSTEMS } from '../names.js';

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
export class Bootstrap {
  /** Sorted by path. Hidden files never count. */
  readonly files: readonly SettingFile[];
  /** The files at any depth of each top-level folder, whatever its OS suffix. */
  readonly filesByFolder: ReadonlyMap<string | undefined, readonly SettingFile[]>;
  /** The systems that a suffix names. */
  readonly systems: ReadonlySet<System | undefined>;
  readonly #filesByPath: FilesByKey;

  constructor(
    private readonly workspace: Workspace,
    readonly path: string,
    readonly role: Role,
  ) {
    this.files = this.#list(path).flatMap((entry) => this.#filesOf(entry));
    this.filesByFolder = groupBy(this.files, ({ folder }) => folder?.name);
    this.systems = new Set(this.files.flatMap(({ system, folder }) => [system, folder?.system]));
    this.#filesByPath = new Map(this.files.map((file) => [file.path, file]));
  }

  /** By its exact name, without folding. */
  fileAt(relativePath: string): SettingFile | undefined {
    return this.#filesByPath.get(`${this.path}/${relativePath}`);
  }

  readonly fold = cached((system: System): Folded => {
    const usable = this.files.filter((file) => survivesFolding(file, system));
    const byFolder = groupBy(usable, ({ folder }) => folder);
    const folders = new Map<string, Folder>();
    // A plain folder sorts before its suffixed twin, which only stands in for it.
    for (const [folder, files] of byFolder) {
      if (!folder || folders.has(folder.name)) continue;
      folders.set(folder.name, { ...folder, files: preferSuffixed(files) });
    }
    return { top: preferSuffixed(byFolder.get(undefined) ?? []), folders };
  });

  #filesOf(entry: Entry): SettingFile[] {
    if (!isPlainFolder(entry)) return [this.#file(entry, entry.name)];
    const { base, system } = splitSystem(entry.name);
    const folder: FolderName =
      this.role === 'dependency'
        ? { path: entry.path, name: entry.name }
        : { path: entry.path, name: base, system };
    return this.#descend(entry).map((file) =>
      this.#file(file, file.path.slice(entry.path.length + 1), folder),
    );
  }

  #file(entry: Entry, name: string, folder?: FolderName): SettingFile {
    const { path, kind } = entry;
    const isLink = entry.isLink && (kind === 'file' || kind === 'folder');
    const { base, system } = splitSystem(name);
    return { path, owner: this, folder, key: base, system, isLink };
  }

  #descend(entry: Entry): Entry[] {
    if (!isPlainFolder(entry)) return [entry];
    return this.#list(entry.path).flatMap((child) => this.#descend(child));
  }

  #list(folder: string): Entry[] {
    return this.workspace.list(folder).filter(({ name }) => !name.startsWith('.'));
  }
}

function isPlainFolder({ kind, isLink }: Entry): boolean {
  return kind === 'folder' && !isLink;
}

export function survivesFolding(file: SettingFile, system: System): boolean {
  if ((file.folder?.system ?? system) !== system) return false;
  if (file.system && file.system !== system) return false;
  if (!isDotted(file.key)) return true;
  return file.system !== undefined && !isFoldedTwice(file);
}

export function isEverUsed(file: SettingFile): boolean {
  return SYSTEMS.some((system) => survivesFolding(file, system));
}

/** Two folders are folded a second time, on their way to each repository. */
export function isFoldedTwice({ folder }: SettingFile): boolean {
  return folder?.name === 'settings' || folder?.name === 'overrides';
}

function isDotted(key: string): boolean {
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
