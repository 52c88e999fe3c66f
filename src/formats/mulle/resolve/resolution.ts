import { cached } from '../../../base/collections.js';
import type { Project } from '../load/project.js';
import { type Folded, namesSystem, type SettingFile } from '../model/bootstrap.js';
import type { Line } from '../model/pieces.js';
import type { Repository } from '../model/repository.js';
import type { Fetching } from '../model/roster.js';
import { holdsBuildSettings, repositoryOfFolder, type System } from '../tables/names.js';
import { type Chain, Chains } from './chain.js';
import { type Dependencies, resolveDependencies } from './dependencies.js';
import { Expander } from './expansion.js';
import { Lists } from './lists.js';

/** What one system makes of a project. */
export interface Resolution extends Fetching {
  readonly project: Project;
  readonly system: System;
  readonly merged: Folded;
  readonly expander: Expander;
  /** The top-level files of the project that are expanded, used or not. */
  readonly expanded: readonly SettingFile[];
  readonly lists: Lists;
  readonly tarballs: readonly Line[];
  readonly dependencies: Dependencies;
  /** In build order. */
  readonly chains: readonly Chain[];
  /** For the build folders that only an absent dependency could have a use for. */
  readonly possible: readonly Chain[];
  readonly absent: readonly Repository[];
}

const NOT_EXPANDED = new Set(['motd', 'minions', 'config', 'bin']);

export function resolve(project: Project, system: System): Resolution {
  const merged = project.merged(system);
  const expander = new Expander(project, system);
  const expanded = [...merged.top.values()].filter(
    (file) => isExpanded(file) && project.looksLikeSetting(file),
  );
  for (const file of expanded) expander.linesOf(file);

  const lists = new Lists(expander, project.syntax);
  const dependencies = resolveDependencies(project, system, lists);
  const all = [...dependencies.byName.values()];
  const embedded = lists.read(merged.top.get('embedded_repositories')).named;
  const isCertain = lists.all.every((list) => list.isCertain);

  for (const { bootstrap } of all) lists.read(bootstrap?.fileAt('embedded_repositories'));
  const tops = dependencies.fetchOrder.flatMap(({ bootstrap }) => bootstrap?.fold(system) ?? []);
  const tarballs = expandJoinedLists([merged, ...tops], expander);

  const absent = all.filter(({ isPresent }) => !isPresent).map(({ repository }) => repository);
  const isComplete = isCertain && absent.length === 0 && !project.isMaster;
  const chains = new Chains(project, system, dependencies.buildOrder);
  const unlisted = buildFolderNames(merged).filter((name) => !dependencies.byName.has(name));
  return {
    project,
    system,
    merged,
    expander,
    expanded,
    lists,
    tarballs,
    dependencies,
    fetched: [...embedded, ...all.map(({ repository }) => repository)],
    chains: chains.built,
    possible: isComplete ? [] : unlisted.map((name) => chains.possible(name)),
    absent,
    isCertain,
    isComplete,
  };
}

/**
 * Gives the tarballs. Nothing checks a formula, but a reference in one must expand. The tool overlooks
 * a failure in a dependency's list if there is no earlier list to join it to.
 */
function expandJoinedLists(folders: readonly Folded[], expander: Expander): Line[] {
  const listsOf = (key: string): SettingFile[] => folders.flatMap(({ top }) => top.get(key) ?? []);
  const [brews, tarballs] = [listsOf('brews'), listsOf('tarballs')];
  const isOverlooked = (file: SettingFile): boolean =>
    file.owner.role === 'dependency' && (file === brews[0] || file === tarballs[0]);
  const linesOf = cached((file: SettingFile) =>
    isOverlooked(file) ? expander.linesIfSound(file) : (expander.linesOf(file) ?? []),
  );
  const all = [...brews, ...tarballs];
  for (const file of [...all.filter((list) => !isOverlooked(list)), ...all]) linesOf(file);
  return tarballs.flatMap(linesOf);
}

function isExpanded({ key }: SettingFile): boolean {
  return !NOT_EXPANDED.has(key) && !holdsBuildSettings(key);
}

function buildFolderNames({ folders }: Folded): string[] {
  return [...folders.keys()].flatMap((folder) => repositoryOfFolder(folder) ?? []);
}

/** Whether another system would see the same files, so that it need not be resolved. */
export function holdsFor({ project, system, dependencies }: Resolution, other: System): boolean {
  const fetched = [...dependencies.byName.values()].flatMap(({ bootstrap }) => bootstrap ?? []);
  return [project.local, project.shared, ...fetched].every(
    ({ files }) => !files.some((file) => namesSystem(file, system) || namesSystem(file, other)),
  );
}
