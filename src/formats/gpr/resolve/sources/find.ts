import { concatMap } from '../../../../base/collections.js';
import type { WorkBudget } from '../../../../base/limits.js';
import { words } from '../../../../base/text.js';
import type { Session } from '../../load/session.js';
import type { Setting } from '../../model/declarations.js';
import { Naming } from '../../model/naming.js';
import type { Project } from '../../model/project.js';
import { type LostSource, NO_SOURCES, type SourceFile, type Sources } from '../../model/sources.js';
import { stringsOf } from '../../model/value.js';
import { generatedIn, recordAbsentNames } from './absent-names.js';
import { findFolders, isMadeFirst } from './folders.js';
import { excludedExceptions, invalidNaming } from './invalid-naming.js';
import { excludedNames, type NameList, selectedNames } from './lists.js';
import { type Scan, scanFolders } from './scan.js';
import type { Search } from './search.js';

const FILES_PER_STEP = 20;

const DECIDING_ATTRIBUTES = new Set(
  words(`source_dirs excluded_source_dirs ignore_source_sub_dirs source_files source_list_file
    excluded_source_files locally_removed_files excluded_source_list_file externally_built library_dir`),
);

/** Most scenarios leave the sources of a project alone, so each outcome is worked out once. */
export function sourcesOf(project: Project, session: Session, budget: WorkBudget): Sources {
  if (project.file.isAggregate || project.file.qualifier === 'configuration') return NO_SOURCES;
  const { workspace } = session.context;
  const search = (): Sources =>
    findSources({ project, session, budget, naming: Naming.of(project), facts: [] });
  // The folders for objects and executables matter only where they stand in for a missing one.
  const stillHolds = ({ absentFolders }: Sources): boolean =>
    absentFolders.every(({ path, isMade }) => isMadeFirst(project, workspace, path) === isMade);
  return session.memory.sources.get(project.file, decidingInputs(project), search, stillHolds);
}

function decidingInputs(project: Project): unknown[] {
  const inputs: unknown[] = [project.links, project.base?.sources];
  const add = ({ statement, index, value }: Setting): void => {
    inputs.push(statement, index, value.mayGrow);
    for (const { text, isKnown, at } of stringsOf(value)) inputs.push(isKnown && text, at);
  };
  const languages = project.setting('languages');
  if (languages) add(languages);
  project.top.settings.forEach((setting) => {
    if (DECIDING_ATTRIBUTES.has(setting.name)) add(setting);
  });
  const naming = project.package('naming');
  if (naming) inputs.push(naming.isOpen, naming.unknownAttributes.size);
  naming?.settings.forEach(add);
  project.package('compiler')?.settings.forEach((setting) => {
    if (setting.name === 'driver') add(setting);
  });
  return inputs;
}

/** Own files, plus the base's, minus those that they replace, minus the excluded ones. */
function findSources(search: Search): Sources {
  const { project, session, budget, naming, facts } = search;
  const inherited = project.base?.sources ?? NO_SOURCES;
  if (project.kind === 'abstract')
    return { ...inherited, own: [], lost: [], folders: [], absentFolders: [], facts };

  facts.push(...invalidNaming(project, naming));
  const { groups, absent, isComplete } = findFolders(search);
  const folders = concatMap(groups, (group) => group.folders);
  const lists = { selected: selectedNames(search), excluded: excludedNames(search) };
  facts.push(...excludedExceptions(project, naming, lists.excluded));
  const scan = scanFolders(search, groups, lists);
  const files = withInherited(project, scan, inherited);
  budget.spend(Math.floor(files.size / FILES_PER_STEP), project.file.name.span);

  const isAllFound =
    isComplete &&
    naming.isKnown &&
    lists.selected?.isComplete !== false &&
    !project.own('source_files')?.value.mayGrow &&
    inherited.isComplete &&
    !project.hasUnknownBase;
  if (isComplete) recordAbsentNames(search, { folders, files, isAllFound }, lists);
  exclude(files, lists.excluded, scan.lost);
  const all = [...files.values()];
  const isGenerated = generatedIn(session, folders);
  return {
    files,
    own: inherited.files.size > 0 ? all.filter(({ owner }) => owner === project.file) : all,
    lost: scan.lost,
    irregular:
      scan.irregular.size > 0
        ? new Set([...inherited.irregular, ...scan.irregular])
        : inherited.irregular,
    folders,
    absentFolders: absent,
    isComplete: isAllFound && lists.excluded?.isComplete !== false,
    mayAlsoHold: (name) =>
      inherited.mayAlsoHold(name) ||
      isGenerated(name) ||
      (naming.hasForeignLanguage && !naming.roleOf(name)),
    facts,
  };
}

/** An own file replaces an inherited one of its name, or one that holds the same part of a unit. */
function withInherited(
  project: Project,
  { files: own, lost }: Scan,
  inherited: Sources,
): Map<string, SourceFile> {
  if (inherited.files.size === 0) return own;
  const files = project.file.spelling.byName(own);
  const byUnit = new Map(
    [...own.values()].flatMap((file) => file.unitParts.map((part) => [part, file])),
  );
  for (const file of inherited.files.values()) {
    const by = own.get(file.name) ?? byUnit.get(file.unitParts[0] ?? '');
    if (by) lost.push({ file, by });
    else files.set(file.name, file);
  }
  return files;
}

/** After an unknown exclusion, no file is certain to be a source. */
function exclude(
  files: Map<string, SourceFile>,
  excluded: NameList | undefined,
  lost: LostSource[],
): void {
  if (excluded?.isComplete === false) files.clear();
  for (const [name, { at }] of excluded?.names ?? []) {
    const file = files.get(name);
    if (file) lost.push({ file, by: at });
    files.delete(name);
  }
}
