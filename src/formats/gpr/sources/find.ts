import { getOrAdd } from '../../../ir/collections.js';
import type { Fact } from '../../../ir/facts.js';
import type { WorkBudget } from '../../../ir/limits.js';
import type { Project, Setting } from '../eval/project.js';
import { stringsOf } from '../eval/value.js';
import { faultyNaming } from '../faults/naming.js';
import type { ProjectFile } from '../load/project-file.js';
import type { Session } from '../load/session.js';
import { words } from '../tables/words.js';
import { isGenerated, recordAbsentNames } from './absent-names.js';
import { findFolders } from './folders.js';
import { excludedNames, type NameList, selectedNames } from './lists.js';
import { type LostSource, NO_SOURCES, type SourceFile, type Sources } from './model.js';
import { Naming } from './naming.js';
import { type Scan, scanFolders } from './scan.js';

/** One project's look for its sources, and the faults that it meets. */
export interface Search {
  readonly project: Project;
  readonly session: Session;
  readonly budget: WorkBudget;
  readonly naming: Naming;
  readonly facts: Fact[];
}

const FILES_PER_STEP = 20;

const DECIDING_ATTRIBUTES = words(`languages source_dirs excluded_source_dirs ignore_source_sub_dirs
  source_files source_list_file excluded_source_files locally_removed_files excluded_source_list_file`);

/** Most scenarios leave the sources of a project alone, so each outcome is worked out once. */
export class SourceFinder {
  readonly #found = new Map<ProjectFile, Map<string, Sources>>();

  constructor(private readonly session: Session) {}

  sourcesOf(project: Project, budget: WorkBudget): Sources {
    if (project.file.isAggregate || project.kind === 'configuration') return NO_SOURCES;
    const { session } = this;
    const describe = (setting: Setting | undefined): unknown =>
      setting && [
        session.idOf(setting.statement),
        ...stringsOf(setting.value).map(({ text, isKnown }) => isKnown && text),
      ];
    const naming = project.package('naming');
    const key = JSON.stringify([
      [project.base?.sources, ...project.links].map((input) => input && session.idOf(input)),
      DECIDING_ATTRIBUTES.map((name) => describe(project.setting(name))),
      naming && [
        naming.isOpen,
        naming.unknownAttributes.size,
        ...[...naming.settings.values()].map(describe),
      ],
    ]);
    const outcomes = getOrAdd(this.#found, project.file, () => new Map());
    return getOrAdd(outcomes, key, () =>
      findSources({ project, session, budget, naming: new Naming(project), facts: [] }),
    );
  }
}

/** Own files, plus the base's, minus those that they replace, minus the excluded ones. */
function findSources(search: Search): Sources {
  const { project, session, budget, naming, facts } = search;
  const inherited = project.base?.sources ?? NO_SOURCES;
  if (project.kind === 'abstract') return { ...inherited, own: [], lost: [], folders: [], facts };

  facts.push(...faultyNaming(project, naming));
  const { groups, isComplete } = findFolders(search);
  const folders = groups.flatMap((group) => group.folders);
  const lists = { selected: selectedNames(search), excluded: excludedNames(search) };
  const scan = scanFolders(search, groups, lists);
  const files = withInherited(scan, inherited);
  budget.spend(Math.floor(files.size / FILES_PER_STEP), project.file.name.span);

  const isAllFound =
    isComplete &&
    naming.isKnown &&
    lists.selected?.isComplete !== false &&
    inherited.isComplete &&
    !project.hasUnknownBase;
  if (isComplete) recordAbsentNames(search, { folders, files, isAllFound }, lists);
  exclude(files, lists.excluded, scan.lost);
  return {
    files,
    own: [...files.values()].filter(({ owner }) => owner === project.file),
    lost: scan.lost,
    irregular: new Set([...inherited.irregular, ...scan.irregular]),
    folders,
    isComplete: isAllFound && lists.excluded?.isComplete !== false,
    mayAlsoHold: (name) =>
      inherited.mayAlsoHold(name) ||
      isGenerated(session.context.workspace, folders, name) ||
      (naming.hasForeignLanguage && !naming.roleOf(name)),
    facts,
  };
}

/** An own file replaces an inherited one of its name, or one that holds the same part of a unit. */
function withInherited({ files: own, lost }: Scan, inherited: Sources): Map<string, SourceFile> {
  const files = new Map(own);
  if (inherited.files.size === 0) return files;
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
