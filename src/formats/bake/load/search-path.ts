import { cached, getOrAdd, groupBy, lazy } from '../../../base/collections.js';
import { childPath, compareText, folderOf, nameOf, ROOT, upwardFrom } from '../../../base/paths.js';
import type { Place } from '../../../base/source.js';
import type { Workspace } from '../../../workspace/workspace.js';
import type { FormatContext } from '../../format.js';
import type { Files } from './files.js';
import {
  configuredRoots,
  joinRoots,
  readRootsFile,
  type Root,
  type Roots,
} from './root-folders.js';

interface Found {
  /** Each Project.meta and Adapt.meta, in the order in which bake tries them. */
  readonly paths: readonly string[];
  /** Whether a submodule that is not checked out may hold more. */
  readonly hasHoles: boolean;
}

/** The roots that a main project is built with, and what lies under them. */
export class SearchPath {
  constructor(
    private readonly workspace: Workspace,
    private readonly files: Files,
    readonly roots: Roots,
    /** Whether the user named the roots. Otherwise bake may be given any others. */
    private readonly isDeclared: boolean,
  ) {}

  readonly #found = lazy((): Found => {
    const parts = this.roots.list.map((root) => search(this.workspace, root));
    const paths = [...new Set(parts.flatMap((part) => part.paths))];
    return { paths, hasHoles: parts.some((part) => part.hasHoles) };
  });

  readonly #byName = lazy(() =>
    groupBy(this.paths, (path) => `${this.files.nameOfProject(path)}/${nameOf(path)}`),
  );

  /** Equal for equal roots. */
  get key(): string {
    return this.roots.list.map(({ folder, depth }) => `${folder},${depth}`).join('\0');
  }

  get paths(): readonly string[] {
    return this.#found().paths;
  }

  /** Whether something under the roots cannot be seen. */
  get isPartial(): boolean {
    return this.roots.isPartial || this.#found().hasHoles;
  }

  /** Whether what is not found here is not found by bake. */
  get isExhaustive(): boolean {
    return this.isDeclared && !this.isPartial;
  }

  /** The files whose path ends in `ending`, such as `a/b/Project.meta`. */
  readonly find = cached((ending: string): readonly string[] => {
    const named = this.#byName().get(ending.split('/').slice(-2).join('/')) ?? [];
    const fitting = named.filter(
      (path) =>
        this.workspace.absolute(path).endsWith(`/${ending}`) && !this.files.isLookAlike(path),
    );
    return [...groupBy(fitting, (path) => this.workspace.realPath(path)).values()].map(
      ([first]) => first,
    );
  });

  readonly findProject = cached((name: string) => this.find(`${name}/Project.meta`));

  /** The names of the folders that hold such a file. */
  readonly namesOf = cached((fileName: string): string[] =>
    this.paths
      .filter((path) => nameOf(path) === fileName)
      .map((path) => this.files.nameOfProject(path)),
  );
}

/** Gives the search path of a build that starts at a file. Builds with the same roots share it. */
export function searchPaths(
  context: FormatContext,
  files: Files,
  anchor: Place,
): (main: string) => SearchPath {
  const { workspace } = context;
  const shared = new Map<string, SearchPath>();
  const declaredRoots = new Map<string | undefined, Roots>();
  return cached((main: string) => {
    const folder = folderOf(main);
    const file = [...upwardFrom(folder)]
      .map((above) => childPath(above, 'roots.bake'))
      .find((path) => workspace.kind(path) === 'file');
    const declared = getOrAdd(declaredRoots, file, () =>
      joinRoots([
        configuredRoots(context, anchor),
        ...(file === undefined ? [] : [readRootsFile(context, file)]),
      ]),
    );
    if (declared.list.length > 0 || declared.isPartial) {
      return getOrAdd(shared, `${file}`, () => new SearchPath(workspace, files, declared, true));
    }
    const list = [{ folder: folderOf(folder), depth: Infinity }];
    const create = (): SearchPath => new SearchPath(workspace, files, { ...declared, list }, false);
    return getOrAdd(shared, `${file}\0${folderOf(folder)}`, create);
  });
}

/** Ignores .gitignore, as bake does. Without a depth, bake follows only the links at the top. */
function search(workspace: Workspace, root: Root): Found {
  const paths: string[] = [];
  const followed = new Set<string>();
  const isWanted = (name: string, isPlainFile: boolean): boolean =>
    isPlainFile ? name === 'Project.meta' || name === 'Adapt.meta' : !name.startsWith('.');
  const isFirstVisit = (link: string): boolean =>
    followed.size < followed.add(workspace.realPath(link)).size;
  let hasHoles = false;

  const queue = [{ folder: root.folder, level: 0 }];
  for (const { folder, level } of queue) {
    const entries = workspace.listWhere(folder, isWanted);
    if (entries.length === 0 && folder !== ROOT && workspace.isInSubmodule(folder)) {
      hasHoles ||= !workspace.isInSubmodule(folderOf(folder));
    }
    for (const { name, path, kind, isLink } of entries) {
      const mayBeProject = kind === 'dangling-link' && !name.includes('.');
      if (kind === 'outside' || mayBeProject) hasHoles = true;
      if (isWanted(name, true)) paths.push(path);
      if (kind !== 'folder' || level >= root.depth) continue;
      if (!isLink || level === 0 || (root.depth < Infinity && isFirstVisit(path))) {
        queue.push({ folder: path, level: level + 1 });
      }
    }
  }
  return { paths: paths.sort(compareText), hasHoles };
}
