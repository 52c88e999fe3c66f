import { getOrAdd } from '../../../base/collections.js';
import { enforce } from '../../../base/limits.js';
import { compareText } from '../../../base/paths.js';
import { cyclesIn, type Edge, type Graph } from '../../../model/edges.js';
import type { Project } from '../load/project.js';
import type { Bootstrap, SettingFile } from '../model/bootstrap.js';
import type { Repository } from '../model/repository.js';
import { UNKNOWN } from '../tables/characters.js';
import type { System } from '../tables/names.js';
import type { Lists } from './lists.js';

/** A repository that is fetched and built. */
export interface Dependency {
  readonly name: string;
  /** The line that it is fetched by. */
  readonly repository: Repository;
  /** Whether its folder exists. Nothing is known of what an absent one brings in. */
  readonly isPresent: boolean;
  readonly bootstrap?: Bootstrap;
  /** Its `repositories` for this system, which says what is fetched. */
  readonly list?: SettingFile;
  /** The lines of its plain `repositories`, which alone decide the order. */
  readonly needs: readonly Repository[];
}

export interface Dependencies {
  readonly byName: ReadonlyMap<string, Dependency>;
  readonly fetchOrder: readonly Dependency[];
  /** One that an additional line repeats in other words is in it twice. */
  readonly buildOrder: readonly Dependency[];
  /** Those additional lines, each with the line of the list. */
  readonly repeats: ReadonlyMap<Repository, Repository>;
  readonly graph: Graph;
}

export function resolveDependencies(project: Project, system: System, lists: Lists): Dependencies {
  const { top } = project.merged(system);
  const own = lists.read(top.get('repositories')).named;
  const additional = lists.read(top.get('additional_repositories')).named;
  const open = (repository: Repository): Dependency =>
    openDependency(project, system, lists, repository);
  const byName = new Map([...own, ...additional].map((line) => [line.name, open(line)]));
  const named = (lines: readonly Repository[]): Dependency[] =>
    lines.flatMap(({ name }) => byName.get(name) ?? []);

  const listed = new Map(own.map((line) => [line.name, line]));
  const batches = [own];
  const fetchOrder = new Set<Dependency>();
  let round = [...inFetchOrder(own), ...inFetchOrder(additional)];
  for (let depth = 1; round[0]; depth++) {
    enforce('chainLength', depth, round[0].at);
    const found = named(round).map((dependency) => {
      fetchOrder.add(dependency);
      const added = lists.read(dependency.list).named.filter(({ name }) => !listed.has(name));
      for (const line of added) {
        listed.set(line.name, line);
        getOrAdd(byName, line.name, () => open(line));
      }
      return added;
    });
    for (const added of found) batches.push(added);
    round = inFetchOrder(found.flat());
  }
  // What a dependency brings in goes in front of the list.
  const list = batches.reverse().flat();

  const graph = graphOf(new Set(named([...additional, ...own, ...list])), byName);
  const repeats = repeatsOf(project, additional, listed);
  const isCircular = cyclesIn(graph).length > 0;
  const buildOrder = isCircular
    ? named(list)
    : needsFirst([...additional, ...list], byName, repeats);
  return { byName, fetchOrder: [...fetchOrder], buildOrder, repeats, graph };
}

/** The tool tells entries apart by their whole lines, with the defaults filled in. */
function repeatsOf(
  project: Project,
  additional: readonly Repository[],
  listed: ReadonlyMap<string, Repository>,
): Dependencies['repeats'] {
  const spelt = (line: Repository): string => {
    const { url, branch, scm, tag } = line;
    return [
      url.text,
      project.folderOf(line),
      branch.text || 'master',
      scm.text || 'git',
      tag.text,
    ].join(';');
  };
  return new Map(
    additional.flatMap((line) => {
      const other = listed.get(line.name);
      return other && spelt(other) !== spelt(line) ? [[line, other]] : [];
    }),
  );
}

function openDependency(
  project: Project,
  system: System,
  lists: Lists,
  repository: Repository,
): Dependency {
  const folder = project.folderOf(repository);
  const isPresent = !folder.includes(UNKNOWN) && project.workspace.kind(folder) === 'folder';
  const bootstrap = isPresent ? project.bootstrapIn(folder) : undefined;
  const list = bootstrap?.fold(system).top.get('repositories');
  const needs = lists.read(bootstrap?.fileAt('repositories')).named;
  return { name: repository.name, repository, isPresent, bootstrap, list, needs };
}

/** The tool sorts whole lines. Those of one round differ within the URL, which gives the name. */
function inFetchOrder(repositories: readonly Repository[]): Repository[] {
  return repositories.toSorted((a, b) => compareText(`${a.url.text};`, `${b.url.text};`));
}

function graphOf(all: Iterable<Dependency>, byName: Dependencies['byName']): Graph {
  const edges = [...all].flatMap((from) =>
    from.needs.flatMap(({ name, at }): Edge[] => {
      const to = byName.get(name);
      return to ? [{ relation: 'depends', from, to, at }] : [];
    }),
  );
  return { edges };
}

/** Depth first, each dependency after those that it needs. They must form no cycle. */
function needsFirst(
  starts: readonly Repository[],
  byName: Dependencies['byName'],
  repeats: Dependencies['repeats'],
): Dependency[] {
  const order: Dependency[] = [];
  const done = new Set<Dependency>();
  function visit(line: Repository, depth: number): void {
    const dependency = byName.get(line.name);
    const isRepeat = repeats.has(line);
    if (!dependency || (done.has(dependency) && !isRepeat)) return;
    enforce('chainLength', depth, line.at);
    for (const needed of dependency.needs) visit(needed, depth + 1);
    order.push(dependency);
    if (!isRepeat) done.add(dependency);
  }
  for (const line of starts) visit(line, 1);
  return order;
}
