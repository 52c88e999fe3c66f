import { cached } from '../../../base/collections.js';
import { WorkBudget } from '../../../base/limits.js';
import { childPath, folderOf } from '../../../base/paths.js';
import type { Expression } from '../../../syntax/tree.js';
import { ownExpressions } from '../../../syntax/walk.js';
import type { Workspace } from '../../../workspace/workspace.js';
import type { FormatContext } from '../../format.js';
import {
  type Bootstrap,
  type Folded,
  isEverUsed,
  isUncopiedLink,
  type SettingFile,
} from '../model/bootstrap.js';
import { textOfLine } from '../model/pieces.js';
import { destinationOf, type Repository } from '../model/repository.js';
import type { ExpandedSyntax } from '../syntax/expanded.js';
import { language } from '../syntax/language.js';
import {
  holdsBuildSettings,
  isDocument,
  isKnownKey,
  isScript,
  LOCAL_FOLDER,
  LOCAL_ONLY_KEYS,
  OBSOLETE_FOLDER,
  OBSOLETE_KEYS,
  RESERVED_KEY,
  ROOT_KEYS,
  SHARED_FOLDER,
  type System,
} from '../tables/names.js';
import { readBootstrap } from './bootstrap.js';

/** Other programs use the name `.bootstrap` too. */
export function areForeign(files: readonly SettingFile[]): boolean {
  return !files.some(({ folder, key }) =>
    folder
      ? holdsBuildSettings(folder.name) || folder.name === OBSOLETE_FOLDER
      : ROOT_KEYS.has(key) || OBSOLETE_KEYS.has(key) || key === RESERVED_KEY,
  );
}

export function lookAlike(workspace: Workspace, path: string): string | undefined {
  const root = folderOf(path);
  const files = [
    ...readBootstrap(workspace, childPath(root, SHARED_FOLDER), 'shared').files,
    ...readBootstrap(workspace, childPath(root, LOCAL_FOLDER), 'local').files,
  ];
  return areForeign(files) ? "a folder with none of mulle-bootstrap's settings" : undefined;
}

/** What it costs to look up and judge a repository, a tarball, a required name or a reference. */
const STEPS_FOR_AN_ENTRY = 50;

/** A folder that holds `.bootstrap`, `.bootstrap.local` or both, and the way to their contents. */
export class Project {
  readonly workspace: Workspace;
  readonly shared: Bootstrap;
  readonly local: Bootstrap;
  readonly budget = new WorkBudget();
  readonly #budgetOf = cached<string, WorkBudget>(() => new WorkBudget());

  constructor(
    private readonly context: FormatContext,
    readonly syntax: ExpandedSyntax,
    readonly root: string,
  ) {
    this.workspace = context.workspace;
    this.shared = readBootstrap(this.workspace, childPath(root, SHARED_FOLDER), 'shared');
    this.local = readBootstrap(this.workspace, childPath(root, LOCAL_FOLDER), 'local');
  }

  /** The folder that stands for the project. */
  get entry(): string {
    return (this.shared.files.length > 0 ? this.shared : this.local).path;
  }

  get files(): SettingFile[] {
    return [...this.local.files, ...this.shared.files];
  }

  /** A master also builds the projects that have deferred to it. */
  get isMaster(): boolean {
    return this.local.files.some(({ key }) => key === 'is_master' || key === 'minions');
  }

  /** Each top-level entry comes whole from the first of the two folders that has it. */
  readonly merged = cached((system: System): Folded => {
    const local = this.local.fold(system);
    const shared = this.shared.fold(system);
    const sharedTop = [...shared.top].filter(([key]) => !LOCAL_ONLY_KEYS.has(key));
    const folders = [...shared.folders, ...local.folders];
    return {
      top: new Map([...sharedTop, ...local.top]),
      folders: new Map(folders.filter(([name]) => name === 'bin' || holdsBuildSettings(name))),
    };
  });

  folderOf(repository: Repository): string {
    return this.workspace.resolve(this.root, destinationOf(repository));
  }

  /** The `.bootstrap` of the dependency that is fetched to a folder, if it has one. */
  readonly bootstrapIn = cached((folder: string): Bootstrap | undefined => {
    const path = childPath(folder, SHARED_FOLDER);
    const exists = this.workspace.kind(path) === 'folder';
    return exists ? readBootstrap(this.workspace, path, 'dependency') : undefined;
  });

  /** The kept lines; absent if they cannot be known. */
  readonly linesOf = cached((file: SettingFile): readonly Expression[] | undefined => {
    if (isUncopiedLink(file)) return undefined;
    return this.context.parse(file.path, language)?.statements.flatMap(ownExpressions);
  });

  /** The value of a setting that is not expanded. It is empty if there is no file. */
  readonly valueIn = cached((file: SettingFile | undefined): string | undefined =>
    file ? this.linesOf(file)?.map(textOfLine).join('\n') : '',
  );

  /** Each file pays for its own, again for each system that reads the project differently. */
  spendOnEntries({ path }: SettingFile, count: number): void {
    this.#budgetOf(path).spend(STEPS_FOR_AN_ENTRY * count, { path });
  }

  /** A file that folding always drops is read only for a comment that ignores this. */
  readIgnoreComments(): void {
    for (const file of this.files) {
      if (isEverUsed(file)) continue;
      const source = this.workspace.read(file.path);
      if (typeof source !== 'string' && source.text.includes('# buildlint-ignore-file'))
        this.linesOf(file);
    }
  }

  /** A tool option, which is read from the local folder alone. */
  option(key: string): SettingFile | undefined {
    return this.local.fileAt(`config/${key}`);
  }

  /** Whether the file is worth reading unasked. One that was merely left here may hold anything. */
  looksLikeSetting({ path, key }: SettingFile): boolean {
    if (isKnownKey(key)) return true;
    const source = this.workspace.read(path);
    if (typeof source === 'string') return source !== 'too-large' && source !== 'folder';
    if (source.encoding.startsWith('utf16') || source.text.includes('\0')) return false;
    return !(isScript(key) || isDocument(key)) || source.text.includes('${');
  }
}
