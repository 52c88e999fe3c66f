import type { Verdict } from '../../../ir/facts.js';
import type { WorkBudget } from '../../../ir/limits.js';
import type { Span } from '../../../ir/source.js';
import { matchesWildcard } from '../../../workspace/glob.js';
import { isWithin, nameOf, ROOT } from '../../../workspace/paths.js';
import type { Workspace } from '../../../workspace/workspace.js';
import { GPRBUILD_REFUSES } from '../engines.js';
import type { Project } from '../eval/project.js';
import { isEmptyList, knownStringsOf, stringValue, type Value } from '../eval/value.js';
import { describeAbsence, excuseFor } from '../load/absence.js';
import { isAbsoluteAnywhere, isGeneratedConfig } from '../load/links.js';
import type { Session } from '../load/session.js';

/** The folders of one entry of `Source_Dirs`: one, or with `**` all under it. */
export interface FolderGroup {
  readonly folders: readonly string[];
  readonly at: Span;
}

export interface SourceFolders {
  readonly groups: readonly FolderGroup[];
  readonly isComplete: boolean;
}

const RECURSIVE = /(?:^|[/\\])\*\*[/\\]?$/;

export function findFolders(project: Project, session: Session, budget: WorkBudget): SourceFolders {
  const listed = project.own('source_dirs')?.value;
  const excluded = project.own('excluded_source_dirs')?.value;
  const hasNoLanguage = isEmptyList(project.setting('languages')?.value);
  const expand = (entry: Value, verdict: Verdict): string[] | undefined => {
    const folders = expandEntry(project, session, entry, verdict);
    budget.spend(Math.ceil((folders?.length ?? 0) / FOLDERS_PER_STEP), entry.at);
    return folders;
  };

  const taken = new Set(knownStringsOf(excluded).flatMap((entry) => expand(entry, {}) ?? []));
  let isComplete = listed?.isKnown ?? true;
  const entries = listed ? knownStringsOf(listed) : [stringValue('.', project.file.name.span)];
  const groups = entries.map((entry) => {
    const all = expand(entry, hasNoLanguage ? GPRBUILD_REFUSES : {});
    if (!all) isComplete = false;
    const folders = (all ?? []).filter((folder) => !taken.has(folder));
    for (const folder of folders) taken.add(folder);
    return { folders, at: entry.at };
  });
  // With an unknown exclusion, no folder is certain to count.
  return excluded?.isKnown === false ? { groups: [], isComplete: false } : { groups, isComplete };
}

const FOLDERS_PER_STEP = 10;

/** Absent if the folder is not there, which is recorded. */
function expandEntry(
  project: Project,
  session: Session,
  { text, at }: Value,
  verdict: Verdict,
): string[] | undefined {
  const { workspace } = session.context;
  const written = text.replace(RECURSIVE, '');
  const path = workspace.resolve(project.file.folder, written);
  if (workspace.kind(path) === 'folder') {
    const ignored = knownStringsOf(project.own('ignore_source_sub_dirs')?.value).map(
      (name) => name.text,
    );
    const top = workspace.realPath(path);
    return written === text ? [top] : foldersUnder(workspace, top, ignored);
  }

  session.addInput(project.file, path);
  if (awaitsConfig(project, path)) return undefined;
  // A path that starts with "/" is inside the workspace if it comes from 'Project_Dir.
  const isElsewhere = isAbsoluteAnywhere(written) && !written.startsWith(workspace.absolute(ROOT));
  const excuse = isElsewhere ? 'outside' : excuseFor(workspace, path, true);
  project.facts.push({
    kind: 'missing-path',
    at,
    what: 'source folder',
    name: written,
    ...describeAbsence(workspace, path, written, excuse),
    ...(excuse ? {} : verdict),
  });
  return undefined;
}

/** Whether the folder comes with a generated project, whose absence already has its note. */
function awaitsConfig({ chain }: Project, folder: string): boolean {
  return chain
    .flatMap(({ links }) => links)
    .filter(({ clause, isFound }) => !isFound && isGeneratedConfig(clause))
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
