import { lazy } from '../../../ir/collections.js';
import type { WorkBudget } from '../../../ir/limits.js';
import { childPath, folderOf } from '../../../workspace/paths.js';
import { GPRBUILD_REFUSES } from '../engines.js';
import type { Project } from '../eval/project.js';
import { isEmptyList, knownStringsOf } from '../eval/value.js';
import { faultyNaming } from '../faults/naming.js';
import type { Session } from '../load/session.js';
import { isGenerated, recordAbsentNames } from './absent-names.js';
import { findFolders, type FolderGroup } from './folders.js';
import { excludedNames, type NameList, selectedNames } from './lists.js';
import { type LostSource, NO_SOURCES, type SourceFile, type Sources, unitParts } from './model.js';
import { Naming } from './naming.js';

/** What is found in the project's own folders. */
export interface Scan {
  readonly files: Map<string, SourceFile>;
  readonly lost: LostSource[];
  readonly irregular: Set<string>;
}

const FILES_PER_STEP = 20;

/** Own files, plus the base's, minus those that they replace, minus the excluded ones. */
export function findSources(project: Project, session: Session, budget: WorkBudget): Sources {
  if (project.file.isAggregate || project.kind === 'configuration') return NO_SOURCES;
  const naming = new Naming(project);
  project.facts.push(...faultyNaming(project, naming));
  const inherited = project.base?.sources ?? NO_SOURCES;
  if (project.kind === 'abstract') return { ...inherited, own: [], lost: [], folders: [] };

  const hasFolders = !isEmptyList(project.own('source_files')?.value);
  const { groups, isComplete } = hasFolders
    ? findFolders(project, session, budget)
    : { groups: [], isComplete: true };
  const folders = groups.flatMap((group) => group.folders);
  const selected = selectedNames(project, session);
  const excluded = excludedNames(project, session);
  const scan = scanFolders(project, session, groups, naming, selected, excluded);
  budget.spend(
    Math.floor((scan.files.size + inherited.files.size) / FILES_PER_STEP),
    project.file.name.span,
  );

  const ownAreKnown = isComplete && naming.isKnown && selected?.isComplete !== false;
  const allAreKnown = ownAreKnown && inherited.isComplete && !project.hasUnknownBase;
  const files = withInherited(scan, inherited);
  const search = { project, session, folders, naming, files };
  if (isComplete) recordAbsentNames(search, selected, allAreKnown ? excluded : undefined);
  exclude(files, excluded, scan.lost);
  return {
    files,
    own: [...files.values()].filter(({ owner }) => owner === project.file),
    lost: scan.lost,
    irregular: new Set([...inherited.irregular, ...scan.irregular]),
    folders,
    isComplete: allAreKnown && excluded?.isComplete !== false,
    mayAlsoHold: (name) =>
      inherited.mayAlsoHold(name) ||
      isGenerated(session.context.workspace, folders, name) ||
      (naming.hasForeignLanguage && !naming.roleOf(name)),
    expectedPaths: lazy(() =>
      expectedNames(project, naming, selected, excluded)
        .filter((name) => !files.has(name))
        .flatMap((name) => folders.map((folder) => childPath(folder, name))),
    ),
  };
}

function scanFolders(
  project: Project,
  { context: { workspace } }: Session,
  groups: readonly FolderGroup[],
  naming: Naming,
  selected: NameList | undefined,
  excluded: NameList | undefined,
): Scan {
  const scan: Scan = { files: new Map(), lost: [], irregular: new Set() };
  for (const { folders, at } of naming.isKnown ? groups : []) {
    for (const { name, path, kind } of folders.flatMap((folder) => workspace.list(folder))) {
      const role =
        kind === 'folder' || selected?.names.has(name) === false ? undefined : naming.roleOf(name);
      if (role === 'irregular') scan.irregular.add(name);
      if (!role || role === 'irregular') continue;
      const file = { ...role, name, path, owner: project.file, at };
      const first = scan.files.get(name);
      if (!first) scan.files.set(name, file);
      else if (!folders.includes(folderOf(first.path))) scan.lost.push({ file, by: first });
      else if (!excluded || (excluded.isComplete && !excluded.names.has(name))) {
        project.facts.push({ kind: 'gpr/ambiguous-source', at, first, second: file });
      } else if (file.units.length > 0) {
        project.facts.push({
          kind: 'gpr/ambiguous-source',
          at,
          first,
          second: file,
          ...GPRBUILD_REFUSES,
        });
      }
    }
  }
  return scan;
}

/** An own file replaces an inherited one of its name, or one that holds the same part of a unit. */
function withInherited({ files: own, lost }: Scan, inherited: Sources): Map<string, SourceFile> {
  const files = new Map(own);
  if (inherited.files.size === 0) return files;
  const byUnit = new Map(
    [...own.values()].flatMap((file) => unitParts(file).map((part) => [part, file])),
  );
  for (const file of inherited.files.values()) {
    const by = own.get(file.name) ?? byUnit.get(unitParts(file)[0] ?? '');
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

function expectedNames(
  project: Project,
  naming: Naming,
  ...lists: (NameList | undefined)[]
): string[] {
  const textsOf = (attribute: string): string[] =>
    knownStringsOf(project.setting(attribute)?.value).map(({ text }) => text);
  return [
    ...lists.flatMap((list) => [...(list?.names.keys() ?? [])]),
    ...naming.exceptions.keys(),
    ...textsOf('interfaces'),
    ...textsOf('main'),
    ...[...textsOf('main'), ...textsOf('library_interface')].flatMap((unit) =>
      naming.fileNamesOf(unit),
    ),
  ];
}
