import { posix } from 'node:path';
import { getOrAdd } from '../../../ir/collections.js';
import type { Fact, Lookup, Particulars, Verdict } from '../../../ir/facts.js';
import { quote } from '../../../ir/wording.js';
import { ROOT } from '../../../workspace/paths.js';
import type { Workspace } from '../../../workspace/workspace.js';
import { BECAUSE, type Excuse } from '../wording.js';
import { describeAbsence, excuseFor } from './absence.js';
import type { Clause, ProjectFile } from './project-file.js';
import type { Session } from './session.js';

/** Where a project file is looked for, after the folder of the one that names it. */
export interface SearchPath {
  readonly projectPath: readonly string[];
  /** The folder of the root project. The tool may be started there, or in the workspace's. */
  readonly rootFolder: string;
}

/** A clause, and what the search made of it. */
export interface Link {
  readonly clause: Clause;
  /** The file that was found, or else those that were looked for. */
  readonly paths: readonly string[];
  readonly isFound: boolean;
  /** Absent if the file is missing or broken. */
  readonly target?: ProjectFile;
  readonly fact?: Fact;
}

export function isGeneratedConfig({ projectName }: Clause): boolean {
  return projectName.endsWith('_config');
}

/** The paths that a clause may mean from one folder, in the order that the tool tries them. */
export function spellingsOf(
  workspace: Workspace,
  folder: string,
  written: string,
): [string, ...string[]] {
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

/** Follows clauses. It gives the same link for the same outcome, so that builds share projects. */
export class Linker {
  readonly #local = new Map<Clause, Link | undefined>();
  readonly #searched = new Map<Clause, Map<string, Link>>();

  constructor(private readonly session: Session) {}

  linksOf(file: ProjectFile, search: SearchPath): Link[] {
    return file.clauses.map(
      (clause) =>
        getOrAdd(this.#local, clause, () => this.#linkIn(file.folder, file, clause)) ??
        this.#search(file, clause, search),
    );
  }

  #linkIn(folder: string, file: ProjectFile, clause: Clause): Link | undefined {
    const { context, usage } = this.session;
    const path = findProjectFile(context.workspace, folder, clause.written);
    if (path === undefined) return undefined;
    const target = this.session.file(path);
    if (target) (clause === file.extension ? usage.extended : usage.imported).add(target);
    return { clause, paths: [path], isFound: true, target };
  }

  #search(file: ProjectFile, clause: Clause, { projectPath, rootFolder }: SearchPath): Link {
    const { workspace } = this.session.context;
    const startFolders = [rootFolder, ROOT];
    const holder = [...projectPath, ...startFolders].find(
      (folder) => findProjectFile(workspace, folder, clause.written) !== undefined,
    );
    const isOnPath = holder !== undefined && projectPath.includes(holder);
    const excuse =
      holder === undefined
        ? excuseForClause(workspace, clause, [file.folder, ...startFolders], projectPath)
        : undefined;
    const outcomes = getOrAdd(this.#searched, clause, () => new Map());
    return getOrAdd(outcomes, [holder, isOnPath, excuse].join('\0'), (): Link => {
      const link = holder === undefined ? undefined : this.#linkIn(holder, file, clause);
      if (!link || holder === undefined)
        return missingLink(workspace, file, clause, projectPath, excuse);
      // A bare name is left to the project path on purpose, as Alire and makefiles set it.
      return isOnPath || isBareName(clause)
        ? link
        : { ...link, fact: foundFromStart(file, link, holder) };
    });
  }
}

function excuseForClause(
  workspace: Workspace,
  clause: Clause,
  [folder = ROOT, ...startFolders]: readonly string[],
  projectPath: readonly string[],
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
  return [...projectPath, ...startFolders]
    .map(excuseIn)
    .find((excuse) => excuse && excuse !== 'outside');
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
): Link {
  const pathIn = (folder: string): string => spellingsOf(workspace, folder, clause.written)[0];
  const absence = describeAbsence(workspace, pathIn(file.folder), clause.written, excuse);
  const paths = [file.folder, ...projectPath].map(pathIn);
  // One note is enough for a project, however its importers spell it.
  const name = excuse === 'projectPath' ? clause.written.replace(/\.gpr$/, '') : clause.written;
  return { clause, paths, isFound: false, fact: lookupFact(file, clause, { ...absence, name }) };
}

function foundFromStart(
  file: ProjectFile,
  { clause, paths: [path = ''] }: Link,
  folder: string,
): Fact {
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
