import { concatMap, groupBy } from '../../../../base/collections.js';
import { childPath, folderOf, isWithin, nameOf, ROOT } from '../../../../base/paths.js';
import type { Span } from '../../../../base/source.js';
import { matchesWildcard } from '../../../../workspace/glob.js';
import type { Workspace } from '../../../../workspace/workspace.js';
import { describeAbsence, excuseFor, firstMissing } from '../../load/absence.js';
import { isAbsoluteAnywhere } from '../../load/links.js';
import { GPRBUILD_REFUSES } from '../../model/engines.js';
import { isGeneratedConfig } from '../../model/project-file.js';
import type { Project } from '../../model/project.js';
import type { Excuse } from '../../model/reasons.js';
import type { AbsentFolder } from '../../model/sources.js';
import { isEmptyList, knownStringsOf, stringValue, type Value } from '../../model/value.js';
import { PLACEHOLDER } from '../../tables/words.js';
import { MOST_SEPARATE, type Search } from './search.js';

/** The folders of one entry of `Source_Dirs`: one, or with `**` all under it. */
export interface FolderGroup {
  readonly folders: readonly string[];
  readonly at: Span;
}

export interface SourceFolders {
  readonly groups: readonly FolderGroup[];
  readonly absent: readonly AbsentFolder[];
  readonly isComplete: boolean;
}

interface Entry {
  /** Without its `**`. */
  readonly written: string;
  readonly path: string;
  readonly at: Span;
}

const RECURSIVE = /(?:^|[/\\])\*\*[/\\]?$/;

/** It leads up out of share/gpr, to a folder for includes, or through a word that is to be replaced. */
const INSTALLED_PATH = /^\.\.|include|[A-Z]{3}|[%$]/;

const FOLDERS_PER_STEP = 10;

export function findFolders(search: Search): SourceFolders {
  const { project, session, budget } = search;
  if (isEmptyList(project.own('source_files')?.value))
    return { groups: [], absent: [], isComplete: true };
  const { workspace } = session.context;
  const listed = project.own('source_dirs')?.value;
  const excluded = project.own('excluded_source_dirs')?.value;
  const ignored = knownStringsOf(project.own('ignore_source_sub_dirs')?.value).map(({ text }) =>
    project.file.spelling.pattern(text),
  );
  const absent: AbsentFolder[] = [];
  const missing: Entry[] = [];
  const expand = ({ text, at }: Value): string[] => {
    const written = text.replace(RECURSIVE, '');
    const path = project.pathOf(written);
    if (workspace.kind(path) !== 'folder') {
      const isMade = isMadeFirst(project, workspace, path);
      absent.push({ path, isMade });
      const isEmpty = isMade && !excuseFor(workspace, path, true);
      if (isEmpty) session.memory.otherInputs(project.file).add(path);
      else missing.push({ written, path, at });
      return [];
    }
    const top = workspace.realPath(path);
    if (written === text) return [top];
    const folders = foldersUnder(workspace, top, ignored);
    budget.spend(Math.floor(folders.length / FOLDERS_PER_STEP), at);
    return folders;
  };

  const taken = new Set(excluded && concatMap(knownStringsOf(excluded), expand));
  const entries = listed ? knownStringsOf(listed) : [stringValue('.', project.file.name.span)];
  const groups = entries.map((entry) => {
    const folders = expand(entry).filter((folder) => !taken.has(folder));
    for (const folder of folders) taken.add(folder);
    return { folders, at: entry.at };
  });
  if (missing.length > 0) recordMissing(search, missing);
  // With an unknown exclusion, no folder is certain to count.
  if (excluded?.isKnown === false) return { groups: [], absent, isComplete: false };
  return {
    groups,
    absent,
    isComplete: missing.length === 0 && listed?.isKnown !== false && !listed?.mayGrow,
  };
}

/** gprbuild makes the folders for objects and executables before it looks for those of the sources. */
export function isMadeFirst(project: Project, workspace: Workspace, path: string): boolean {
  const isMade = (folder: string | undefined): boolean =>
    folder !== undefined && isWithin(folder, path);
  return (
    workspace.kind(path) === 'missing' &&
    !project.mayBeExternallyBuilt &&
    (isMade(project.folder('object_dir')) || isMade(project.folder('exec_dir')))
  );
}

/** The entries that lie under one missing folder have one cause, so the first stands for them. */
function recordMissing({ project, session, facts }: Search, entries: readonly Entry[]): void {
  const { workspace } = session.context;
  for (const { path } of entries) session.memory.otherInputs(project.file).add(path);
  const groups = groupBy(entries, ({ path }) => firstMissing(workspace, path));
  const causes = [...groups.values()].filter(([{ path }]) => !awaitsConfig(project, path));
  for (const [{ written, path, at }] of causes) {
    // A path that starts with "/" is inside the workspace if it comes from 'Project_Dir.
    const isElsewhere =
      isAbsoluteAnywhere(written) && !written.startsWith(workspace.absolute(ROOT));
    const excuse = isElsewhere
      ? 'outside'
      : (excuseFor(workspace, path, true) ?? excuseAsInstalled(project, workspace, written));
    facts.push({
      kind: 'reference',
      at,
      role: 'path',
      what: 'source folder',
      kin: causes.length > MOST_SEPARATE ? project.file.path : undefined,
      name: written.startsWith('/') && !isElsewhere ? path : written,
      ...describeAbsence(workspace, path, project.file.spelling.slashed(written), excuse),
      ...(!excuse && onlyGprbuildMisses(project, workspace, path) ? GPRBUILD_REFUSES : {}),
    });
  }
}

function excuseAsInstalled(
  project: Project,
  workspace: Workspace,
  written: string,
): Excuse | undefined {
  const library = project.folder('library_dir');
  const lacksLibrary =
    library === undefined ? project.own('library_dir') : workspace.kind(library) !== 'folder';
  if (project.choice('externally_built') === 'true' && lacksLibrary && INSTALLED_PATH.test(written))
    return 'installed';
  return PLACEHOLDER.test(written) ? 'placeholder' : undefined;
}

/** GPR2 looks at no folder of a project without languages, and does not lower the case of 'Name. */
function onlyGprbuildMisses(project: Project, workspace: Workspace, folder: string): boolean {
  if (isEmptyList(project.setting('languages')?.value)) return true;
  const { name, key, tree } = project.file;
  const withName = childPath(folderOf(folder), nameOf(folder).replace(key, name.text));
  return (
    withName !== folder &&
    workspace.kind(withName) === 'folder' &&
    /'name\b/i.test(tree.source.text)
  );
}

/** Whether the folder comes with a generated project, whose absence already has its note. */
function awaitsConfig({ chain }: Project, folder: string): boolean {
  return chain
    .flatMap(({ links }) => links)
    .filter(({ clause, found }) => found === undefined && isGeneratedConfig(clause))
    .some(
      ({ paths }) => nameOf(folder) === 'config' || paths.some((path) => isWithin(path, folder)),
    );
}

function foldersUnder(workspace: Workspace, top: string, ignored: readonly string[]): string[] {
  const folders = new Set([top]);
  for (const folder of folders) {
    for (const { name, path, kind } of workspace.list(folder)) {
      if (kind !== 'folder' || name === '.git') continue;
      if (!ignored.some((pattern) => matchesWildcard(pattern, name)))
        folders.add(workspace.realPath(path));
    }
  }
  return [...folders];
}
