import { cached, lazy } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import type { Source } from '../base/source.js';
import { encode, textOfUnits } from './encoding.js';
import { type IgnoreFile, parseIgnoreFile } from './gitignore.js';
import type { PathKind } from './locator.js';
import { ABSENT_SUBMODULE, type Overlay } from './overlay.js';
import { PathSet } from '../base/path-set.js';
import {
  childPath,
  folderOf,
  joinPath,
  leavesRoot,
  nameOf,
  ROOT,
  upwardFrom,
} from '../base/paths.js';
import type { Repositories, Repository } from './repository.js';
import type { EntryKind, ReadFailure, Storage } from './storage.js';

/** The repositories on disk, and how a workspace differs from the disk. */
export interface Origin {
  readonly repositories: Repositories;
  readonly overlays: readonly Overlay[];
}

/** The files of the workspace, with links followed. */
interface Files {
  kind(path: string): PathKind;
  realPath(path: string): string;
  absolute(path: string): string;
  listing(folder: string): ReadonlyMap<string, EntryKind> | undefined;
  read(path: string): Source | ReadFailure;
}

/** The ignore files that apply in a folder, nearest first, and the path from each to that folder. */
interface Scope {
  readonly isIgnored: boolean;
  readonly files: readonly { readonly ignores: IgnoreFile; readonly way: readonly string[] }[];
}

const IGNORED: Scope = { isIgnored: true, files: [] };
const UNRULED: Scope = { isIgnored: false, files: [] };

/**
 * What git tracks and ignores in one revision of a workspace. Git itself answers for what is on
 * disk. Patterns answer for a path that does not exist, and where there is no repository.
 */
export class Tracking {
  readonly #scopes = new Map<string, Scope>();

  constructor(
    private readonly workspace: Files,
    private readonly storage: Storage,
    private readonly origin: Origin,
  ) {}

  isTracked(path: string): boolean {
    return (
      this.#repositoryIn(folderOf(path))?.tracks(path) === true || this.#overlaid().leadsTo(path)
    );
  }

  isIgnored(path: string, isFolder: boolean): boolean {
    if (path === ROOT || leavesRoot(path)) return false;
    const folder = folderOf(path);
    const repository = this.#repositoryIn(folder);
    if (repository && this.isIgnored(repository.top, true)) return true;
    if (repository && this.workspace.kind(path) !== 'missing') {
      if (this.isTracked(path)) return false;
      const isAsked = this.workspace.realPath(path) === path && !this.#isStrayIn(repository);
      const answer = isAsked ? repository.ignoresOnDisk(path) : undefined;
      if (answer !== undefined) return answer;
    }
    return isIgnoredIn(this.#scopeOf(folder), nameOf(path), isFolder);
  }

  /** A submodule that is checked out holds all that it is going to. */
  isInAbsentSubmodule(path: string): boolean {
    if (leavesRoot(path)) return false;
    const isFilled = (folder: string): boolean =>
      this.#isCheckout(folder) && this.workspace.listing(folder)?.size !== 1;
    return [...upwardFrom(path)].some(
      (folder) => folder !== ROOT && this.#isSubmodule(folder) && !isFilled(folder),
    );
  }

  #isSubmodule(folder: string): boolean {
    const overlay = this.origin.overlays.findLast((one) => one.has(folder));
    if (overlay) return overlay.get(folder) === ABSENT_SUBMODULE;
    const repository = this.#repositoryIn(folderOf(folder));
    if (repository?.tracks(folder)) return repository.submodules.has(folder);
    // An earlier revision, or a download, has no index to say so.
    return this.#declaredSubmodules().has(folder);
  }

  readonly #declaredSubmodules = lazy((): ReadonlySet<string> => {
    const source = this.workspace.read('.gitmodules');
    if (typeof source === 'string') return new Set();
    const settings = [...source.text.matchAll(/^[ \t]*path[ \t]*=(.*)$/gm)];
    return new Set(settings.map(([, value = '']) => joinPath(value.trim().replaceAll('"', ''))));
  });

  readonly #overlaid = lazy(() => {
    const files = this.origin.overlays.flatMap((overlay) => [...overlay]);
    return new PathSet(files.flatMap(([path, file]) => (file ? [path] : [])));
  });

  #isCheckout(folder: string): boolean {
    return this.workspace.listing(folder)?.has('.git') === true;
  }

  /** The innermost one. */
  readonly #repositoryIn = cached((folder: string): Repository | undefined => {
    if (leavesRoot(folder)) return undefined;
    const { repositories } = this.origin;
    if (this.workspace.realPath(folder) === folder) {
      for (let above = folder; above !== ROOT; above = folderOf(above)) {
        const repository = this.#isCheckout(above) && repositories(above);
        if (repository) return repository;
      }
    }
    return repositories(ROOT);
  });

  /** A root that a repository around it ignores as a whole is no part of that repository. */
  #isStrayIn(repository: Repository): boolean {
    return leavesRoot(repository.top) && this.#scopeAtRoot().isIgnored && !repository.tracks(ROOT);
  }

  #scopeOf(folder: string): Scope {
    const way: string[] = [];
    let scope = this.#scopes.get(folder);
    for (let above = folder; !scope; above = folderOf(above)) {
      way.push(above);
      scope = above === ROOT ? UNRULED : this.#scopes.get(folderOf(above));
    }
    for (let next = way.pop(); next !== undefined; next = way.pop()) {
      scope = this.#enter(scope, next);
      this.#scopes.set(next, scope);
    }
    return scope;
  }

  #enter(parent: Scope, folder: string): Scope {
    const repository = this.#repositoryIn(folder);
    let scope: Scope;
    if (folder === ROOT) {
      scope = repository && !this.#isStrayIn(repository) ? this.#scopeAtRoot() : UNRULED;
    } else if (repository?.top === folder) {
      scope = scopeAtTop(repository);
    } else {
      scope = descend(parent, nameOf(folder));
    }
    const { workspace } = this;
    return !scope.isIgnored && workspace.listing(folder)?.has('.gitignore')
      ? this.#withFileIn(workspace.realPath(folder), scope, repository)
      : scope;
  }

  /** From the top of the repository down, without the root's own file. */
  readonly #scopeAtRoot = lazy((): Scope => {
    const repository = this.origin.repositories(ROOT);
    if (!repository) return UNRULED;
    const depth = repository.top === ROOT ? 0 : repository.top.split('/').length;
    const names = this.workspace.absolute(ROOT).split('/');
    let scope = scopeAtTop(repository);
    for (let level = depth; level > 0; level--) {
      const folder = joinPath('../'.repeat(level));
      scope = descend(this.#withFileIn(folder, scope, repository), names.at(-level) ?? '');
    }
    return scope;
  });

  /** As in git, a link of that name is not followed. */
  #withFileIn(folder: string, scope: Scope, repository: Repository | undefined): Scope {
    if (scope.isIgnored || this.storage.list(folder)?.get('.gitignore') !== 'file') return scope;
    const source = this.storage.read(childPath(folder, '.gitignore'), LIMITS.fileSize.most);
    if (typeof source === 'string') return scope;
    const ignoresCase = repository?.excludes().ignoresCase ?? false;
    const ignores = parseIgnoreFile(textOfUnits(encode(source)), ignoresCase);
    return { isIgnored: false, files: [{ ignores, way: [] }, ...scope.files] };
  }
}

function scopeAtTop(repository: Repository): Scope {
  const { patterns, ignoresCase } = repository.excludes();
  return {
    isIgnored: false,
    files: [{ ignores: parseIgnoreFile(patterns, ignoresCase), way: [] }],
  };
}

function descend(scope: Scope, name: string): Scope {
  if (isIgnoredIn(scope, name, true)) return IGNORED;
  if (scope.files.length === 0) return scope;
  const files = scope.files.map(({ ignores, way }) => ({ ignores, way: [...way, name] }));
  return { isIgnored: false, files };
}

/** The nearest file with a pattern that matches decides. */
function isIgnoredIn({ isIgnored, files }: Scope, name: string, isFolder: boolean): boolean {
  for (const { ignores, way } of files) {
    const verdict = ignores([...way, name], isFolder);
    if (verdict !== undefined) return verdict;
  }
  return isIgnored;
}
