import { childPath, upwardFrom } from '../../../base/paths.js';
import type { Workspace } from '../../../workspace/workspace.js';

/** How the system that a project is built on reads the paths and file names in it. */
export interface Spelling {
  /** The path with "/" as its only separator. */
  slashed(written: string): string;
  /** The workspace path, spelt as on disk as far as it exists there. */
  resolve(workspace: Workspace, folder: string, written: string): string;
  /** A pattern for `expandGlob` that matches what this one does on the system. */
  pattern(written: string): string;
  /** The same for all spellings of one file name. */
  readonly fold: (name: string) => string;
  /** A map by file name, which keeps the spelling that it is given first. */
  byName<Item>(entries?: Iterable<readonly [string, Item]>): Map<string, Item>;
}

export const LINUX: Spelling = {
  slashed: (written) => written,
  resolve: (workspace, folder, written) => workspace.resolve(folder, written),
  pattern: (written) => written,
  fold: (name) => name,
  byName: (entries) => new Map(entries),
};

export const WINDOWS: Spelling = {
  slashed: (written) => written.replaceAll('\\', '/'),
  resolve: (workspace, folder, written) =>
    asOnDisk(workspace, workspace.resolve(folder, WINDOWS.slashed(written))),
  pattern: (written) =>
    written.replace(/\[[^\][]*\]|[a-z]/gi, (token) =>
      token.length > 1 ? token : `[${token.toLowerCase()}${token.toUpperCase()}]`,
    ),
  fold: (name) => name.toLowerCase(),
  byName: (entries) => new CaselessMap(entries),
};

function asOnDisk(workspace: Workspace, path: string): string {
  let found = path;
  for (const above of [...upwardFrom(path)].reverse()) {
    if (workspace.kind(above) !== 'missing') continue;
    const variant = workspace.caseVariant(above);
    if (variant === undefined) break;
    found = above === path ? variant : childPath(variant, path.slice(above.length + 1));
  }
  return found;
}

class CaselessMap<Item> extends Map<string, Item> {
  readonly #spellings = new Map<string, string>();

  constructor(entries: Iterable<readonly [string, Item]> = []) {
    super();
    for (const [name, item] of entries) this.set(name, item);
  }

  override has(name: string): boolean {
    return super.has(this.#keyOf(name));
  }

  override get(name: string): Item | undefined {
    return super.get(this.#keyOf(name));
  }

  override set(name: string, item: Item): this {
    const key = this.#keyOf(name);
    this.#spellings.set(name.toLowerCase(), key);
    return super.set(key, item);
  }

  override delete(name: string): boolean {
    return super.delete(this.#keyOf(name));
  }

  #keyOf(name: string): string {
    return this.#spellings.get(name.toLowerCase()) ?? name;
  }
}
