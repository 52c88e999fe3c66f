import { getOrAdd, groupBy, lazy, weaklyCached } from '../../../base/collections.js';
import { childPath, folderOf, nameOf, ROOT } from '../../../base/paths.js';
import type { FactOf } from '../../../model/facts.js';
import type { Workspace } from '../../../workspace/workspace.js';
import {
  type Clause,
  isGeneratedConfig,
  type Location,
  type ProjectFile,
  stemOf,
} from '../model/project-file.js';
import type { Excuse } from '../model/reasons.js';
import { describeAbsence, excuseFor } from './absence.js';
import type { Solution } from './alire/solution.js';

/** Where a project file is looked for, after the folder of the one that names it. */
export interface SearchPath {
  readonly projectPath: readonly string[];
  /** The folder of the root project. The tool may be started there, or in the workspace's. */
  readonly rootFolder: string;
  /** The crates that decide what a generated project holds. */
  readonly solution?: Solution;
}

type Reference = FactOf<'reference'>;

type Mention = Pick<Clause, 'written' | 'spelling'>;

/** The paths that a clause may mean from one folder, in the order that the tool tries them. */
export function spellingsOf(
  workspace: Workspace,
  folder: string,
  { written, spelling }: Mention,
): [string, ...string[]] {
  const path = spelling.resolve(workspace, folder, written);
  if (spelling.fold(written).endsWith('.gpr')) return [path];
  return [spelling.resolve(workspace, ROOT, `${path}.gpr`), path];
}

export function findProjectFile(
  workspace: Workspace,
  folder: string,
  mention: Mention,
): string | undefined {
  return spellingsOf(workspace, folder, mention).find((path) => workspace.kind(path) === 'file');
}

/** It gives the same object for the same outcome, so that builds can share what depends on it. */
export class Locator {
  readonly #local = weaklyCached((file: ProjectFile) =>
    file.clauses.map((clause) => {
      const found = findProjectFile(this.workspace, file.folder, clause);
      return found === undefined ? undefined : foundAt(file, clause, found, true);
    }),
  );

  readonly #searched = new WeakMap<Clause, Map<string, Location>>();

  readonly #byStem = lazy(() => groupBy(this.discovered, stemOf));

  constructor(
    private readonly workspace: Workspace,
    private readonly discovered: readonly string[],
  ) {}

  /** Where each of its clauses leads. */
  locate(file: ProjectFile, search: SearchPath): Location[] {
    const local = this.#local(file);
    return file.clauses.map((clause, index) => local[index] ?? this.#search(file, clause, search));
  }

  #search(file: ProjectFile, clause: Clause, search: SearchPath): Location {
    const { projectPath, rootFolder, solution } = search;
    const { workspace } = this;
    const outcomes = getOrAdd(this.#searched, clause, () => new Map());
    // A bare name is left to the project path, and may mean an installed project of that name.
    const startFolders = isBareName(clause) ? [] : [rootFolder, ROOT];
    for (const folder of [...projectPath, ...startFolders]) {
      const found = findProjectFile(workspace, folder, clause);
      if (found === undefined) continue;
      const isMeant = projectPath.includes(folder);
      return getOrAdd(outcomes, `${String(isMeant)} ${folder}`, () => {
        const location = foundAt(file, clause, found);
        if (isMeant) return location;
        const reason = {
          code: 'gpr/found-from-start',
          path: found,
          start: folder,
          folder: file.folder,
        } as const;
        return {
          ...location,
          fact: { ...location.fact, target: 'missing', outcome: 'accepted', reason },
        };
      });
    }
    const usual = excuseForClause(workspace, clause, file.folder, [
      ...projectPath,
      rootFolder,
      ROOT,
    ]);
    const isDependency =
      usual === 'projectPath' && solution?.unknownCrates().includes(stemOf(clause.written));
    const excuse = isDependency ? 'dependency' : usual;
    return getOrAdd(outcomes, excuse ?? '', () => {
      const missing = missingLink(workspace, file, clause, projectPath, excuse);
      return excuse === 'projectPath' ? this.#withNamesakes(file, missing) : missing;
    });
  }

  /** A project that may be installed may also be one that the workspace has. */
  #withNamesakes(file: ProjectFile, missing: Location): Location {
    const { clause, fact } = missing;
    const paths =
      this.#byStem()
        .get(stemOf(clause.written))
        ?.filter((path) => path !== file.path) ?? [];
    const path = paths.find((other) => folderOf(other) === file.folder);
    if (path !== undefined) {
      const name = nameOf(path);
      const candidates = [clause.written.endsWith('.gpr') ? name : name.slice(0, -'.gpr'.length)];
      const reason = { code: 'gpr/found-by-case', path } as const;
      const misspelt = {
        ...referenceIn(file, clause, 'missing'),
        outcome: 'accepted',
        reason,
        candidates,
        hasNamesake: true,
        kin: path,
      } as const;
      return { ...foundAt(file, clause, path), fact: misspelt };
    }
    if (paths.length === 0) return missing;
    return {
      ...missing,
      fact: { ...fact, hasNamesake: true, reason: { code: 'gpr/namesakes', paths } },
    };
  }
}

function excuseForClause(
  workspace: Workspace,
  clause: Clause,
  folder: string,
  otherFolders: readonly string[],
): Excuse | undefined {
  const { written } = clause;
  if (isGeneratedConfig(clause)) return 'generated';
  const excuseIn = (from: string): Excuse | undefined =>
    excuseFor(workspace, spellingsOf(workspace, from, clause)[0], false);
  const own = excuseIn(folder);
  if (own) return own;
  if (isAbsoluteAnywhere(written)) return 'outside';
  if (isBareName(clause)) return 'projectPath';
  // From the top folder, any path that starts with ".." leaves the workspace.
  return otherFolders.map(excuseIn).find((excuse) => excuse && excuse !== 'outside');
}

export function isBareName({ written }: Clause): boolean {
  return /^[^/\\]+$/.test(written);
}

export function isAbsoluteAnywhere(written: string): boolean {
  return /^(?:[A-Za-z]:)?[/\\]/.test(written);
}

function missingLink(
  workspace: Workspace,
  file: ProjectFile,
  clause: Clause,
  projectPath: readonly string[],
  excuse: Excuse | undefined,
): Location {
  const pathIn = (folder: string): string => spellingsOf(workspace, folder, clause)[0];
  const absence = describeAbsence(
    workspace,
    pathIn(file.folder),
    clause.spelling.slashed(clause.written),
    excuse,
  );
  const paths = [file.folder, ...projectPath].map(pathIn);
  // One note is enough for a project, however its importers spell it.
  const name = excuse === 'projectPath' ? clause.written.replace(/\.gpr$/, '') : clause.written;
  const makers = isGeneratedConfig(clause) ? [childPath(file.folder, 'alire.toml')] : [];
  const fact = {
    ...referenceIn(file, clause, 'missing'),
    ...absence,
    name,
    sought: { paths, makers },
  };
  return { clause, paths, isLocal: false, fact };
}

function foundAt(file: ProjectFile, clause: Clause, path: string, isLocal = false): Location {
  const fact = referenceIn(file, clause, { path });
  return { clause, found: path, isLocal, paths: [path], fact };
}

function referenceIn(file: ProjectFile, clause: Clause, target: Reference['target']): Reference {
  return {
    kind: 'reference',
    at: clause.at,
    role: clause === file.extension ? 'parent' : 'import',
    what: 'project',
    name: clause.written,
    within: file.name.text,
    target,
  };
}
