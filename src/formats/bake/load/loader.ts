import { cached, getOrAdd } from '../../../base/collections.js';
import { folderOf, nameOf, ROOT } from '../../../base/paths.js';
import type { Place } from '../../../base/source.js';
import { expandGlob } from '../../../workspace/glob.js';
import type { Workspace } from '../../../workspace/workspace.js';
import type { FormatContext } from '../../format.js';
import type { BakeOptions } from '../../options.js';
import type { Patterns } from '../model/patterns.js';
import type { Absence } from './absences.js';
import { Files } from './files.js';
import { type SearchPath, searchPaths } from './search-path.js';

/** Finds and reads the files of one run. */
export class Loader {
  readonly workspace: Workspace;
  readonly options: BakeOptions;
  readonly files: Files;
  /** The build files that discovery found, without look-alikes. */
  readonly discovered: readonly string[];
  /** Where a fault in the settings is reported. */
  readonly anchor: Place;
  readonly searchPath: (main: string) => SearchPath;
  readonly #globs = new Map<string, readonly string[] | undefined>();

  constructor(
    readonly context: FormatContext,
    readonly patterns: Patterns,
  ) {
    this.workspace = context.workspace;
    this.options = context.options.bake ?? {};
    this.files = new Files(context, patterns);
    this.discovered = context.discovered.filter((path) => !this.files.isLookAlike(path));
    const firstProject = this.discovered.find((path) => nameOf(path) === 'Project.meta');
    this.anchor = { path: context.main ?? firstProject ?? this.discovered[0] ?? ROOT };
    this.searchPath = searchPaths(context, this.files, this.anchor);
  }

  /** Absent if what the pattern names cannot be known. */
  glob(folder: string, pattern: string): readonly string[] | undefined {
    // For Ruby, "**" reaches into folders only where a slash follows.
    const expand = (): string[] | undefined =>
      expandGlob(this.workspace, folder, pattern.replace(/\*\*$/, '*'));
    return getOrAdd(this.#globs, `${folder}\0${pattern}`, expand);
  }

  /** The file or folder that a path leads to from the folder, if there is one. */
  readonly existingIn = cached((folder: string) =>
    cached((written: string): string | undefined => {
      const path = this.workspace.resolve(folder, written);
      return ['file', 'folder'].includes(this.workspace.kind(path)) ? path : undefined;
    }),
  );

  whyNotUnder(searchPath: SearchPath, name: string, fileName: string): Absence {
    const sought = { ending: `${name}/${fileName}` };
    const elsewhere = this.discovered.find((path) => `/${path}`.endsWith(`/${sought.ending}`));
    const folder = elsewhere && folderOf(elsewhere);
    const candidates = searchPath.namesOf(fileName);
    if (!searchPath.isExhaustive) {
      return {
        sought,
        outcome: 'unknown',
        reason: { code: 'bake/roots-unknown', folder, name, names: candidates },
      };
    }
    if (folder) return { sought, reason: { code: 'bake/beyond-roots', folder } };

    const differsByCase = candidates.some((other) => other.toLowerCase() === name.toLowerCase());
    const roots = searchPath.roots.list.map((root) => root.folder);
    return {
      sought,
      candidates,
      reason: differsByCase ? 'bake/folder-case' : { code: 'bake/under-no-root', roots },
    };
  }
}
