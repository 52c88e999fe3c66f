import { posix } from 'node:path';
import { getOrAdd } from '../../../base/collections.js';
import type { Fact, Lookup, Particulars } from '../../../model/facts.js';
import type { Verdict } from '../../../model/verdict.js';
import { quote } from '../../../base/text.js';
import { childPath, ROOT } from '../../../base/paths.js';
import type { Workspace } from '../../../workspace/workspace.js';
import { BECAUSE, type Excuse } from '../wording.js';
import { describeAbsence, excuseFor } from './absence.js';
import type { Clause, ProjectFile } from './project-file.js';

/** Where a project file is looked for, after the folder of the one that names it. */
export interface SearchPath {
  readonly projectPath: readonly string[];
  /** The folder of the root project. The tool may be started there, or in the workspace's. */
  readonly rootFolder: string;
}

/** Where a clause leads. */
interface Location {
  readonly clause: Clause;
  readonly found?: string;
  /** Whether it is found from the folder of the file that names it. */
  readonly isLocal: boolean;
  /** The file that was found, or else those that were looked for. */
  readonly paths: readonly string[];
  readonly fact?: Fact;
}

export interface Link extends Location {
  /** Absent if the file is missing or broken. */
  readonly target: ProjectFile | undefined;
}

export function isGeneratedConfig({ projectName }: Clause): boolean {
  return projectName.endsWith('_config');
}

/** The paths that a clause may mean from one folder, in the order that the tool tries them. */
function spellingsOf(workspace: Workspace, folder: string, written: string): [string, ...string[]] {
  const path = workspace.resolve(folder, written);
  return written.endsWith('.gpr') ? [path] : [`${path}.gpr`, path];
}

export function findProjectFile(
  workspace: Workspace,
  folder: string,
  written: string,
): string | undefined {
  return spellingsOf(workspace, folder, written).find((path) => workspace.kind(path) === 'file');
}

/** It gives the same object for the same outcome, so that builds can share what depends on it. */
export class Locator {
  readonly #local = new Map<Clause, Location | undefined>();
  readonly #searched = new Map<Clause, Map<string, Location>>();

  constructor(private readonly workspace: Workspace) {}

  locate(file: ProjectFile, clause: Clause, search: SearchPath): Location {
    const local = getOrAdd(this.#local, clause, () => {
      const found = findProjectFile(this.workspace, file.folder, clause.written);
      return found === undefined ? undefined : { clause, found, isLocal: true, paths: [found] };
    });
    return local ?? this.#search(file, clause, search);
  }

  #search(file: ProjectFile, clause: Clause, { projectPath, rootFolder }: SearchPath): Location {
    const { workspace } = this;
    const outcomes = getOrAdd(this.#searched, clause, () => new Map());
    // A bare name is left to the project path, and may mean an installed project of that name.
    const startFolders = isBareName(clause) ? [] : [rootFolder, ROOT];
    for (const folder of [...projectPath, ...startFolders]) {
      const found = findProjectFile(workspace, folder, clause.written);
      if (found === undefined) continue;
      const isMeant = projectPath.includes(folder);
      return getOrAdd(outcomes, `${String(isMeant)} ${folder}`, () => {
        const fact = isMeant ? undefined : foundFromStart(file, clause, found, folder);
        return { clause, found, isLocal: false, paths: [found], fact };
      });
    }
    const excuse = excuseForClause(workspace, clause, file.folder, [
      ...projectPath,
      rootFolder,
      ROOT,
    ]);
    return getOrAdd(outcomes, excuse ?? '', () =>
      missingLink(workspace, file, clause, projectPath, excuse),
    );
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
    excuseFor(workspace, spellingsOf(workspace, from, written)[0], false);
  const own = excuseIn(folder);
  if (own) return own;
  if (isAbsoluteAnywhere(written)) return 'outside';
  if (isBareName(clause)) return 'projectPath';
  // From the top folder, any path that starts with ".." leaves the workspace.
  return otherFolders.map(excuseIn).find((excuse) => excuse && excuse !== 'outside');
}

function isBareName({ written }: Clause): boolean {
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
  const pathIn = (folder: string): string => spellingsOf(workspace, folder, clause.written)[0];
  const absence = describeAbsence(workspace, pathIn(file.folder), clause.written, excuse);
  const paths = [file.folder, ...projectPath].map(pathIn);
  // One note is enough for a project, however its importers spell it.
  const name = excuse === 'projectPath' ? clause.written.replace(/\.gpr$/, '') : clause.written;
  const makers = isGeneratedConfig(clause) ? [childPath(file.folder, 'alire.toml')] : [];
  const fact = lookupFact(file, clause, { ...absence, name, sought: { paths, makers } });
  return { clause, paths, isLocal: false, fact };
}

function foundFromStart(file: ProjectFile, clause: Clause, path: string, folder: string): Fact {
  const relative = posix.relative(`/${file.folder}`, `/${path}`);
  return lookupFact(file, clause, {
    name: clause.written,
    outcome: 'accepted',
    because: BECAUSE.foundFromStart(path, folder),
    remedy: `write ${quote(relative)}, or add its folder to gpr.projectPath`,
  });
}

function lookupFact(
  file: ProjectFile,
  clause: Clause,
  details: Omit<Lookup, 'what'> & Verdict & Particulars,
): Fact {
  const lookup = { at: clause.at, what: 'project', ...details };
  return clause === file.extension
    ? { kind: 'unknown-parent', child: file.name.text, ...lookup }
    : { kind: 'unresolved-import', ...lookup };
}
