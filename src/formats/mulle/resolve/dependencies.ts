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
  readonly buildOrder: readonly Dependency[];
  readonly graph: Graph;
}

export function resolveDependencies(project: Project, system: System, lists: Lists): Dependencies {
  const { top } = project.merged(system);
  const own = lists.read(top.get('repositories')).named;
  const additional = lists.read(top.get('additional_repositories')).named;
  const open = (repository: Repository): Dependency =>
    openDependency(project, system, lists, repository);
  const byName = new Map([...own, ...additional].map((line) => [line.name, open(line)]));

  const batches = [own];
  let round = [...inFetchOrder(own), ...inFetchOrder(additional)];
  for (let depth = 1; round[0]; depth++) {
    enforce('chainLength', depth, round[0].at);
    const found = round.map(({ name }) => {
      const added = lists
        .read(byName.get(name)?.list)
        .named.filter((line) => !byName.has(line.name));
      for (const line of added) byName.set(line.name, open(line));
      return added;
    });
    for (const added of found) batches.push(added);
    round = inFetchOrder(found.flat());
  }
  // What a dependency brings in goes in front of the list.
  const list = batches.reverse().flat();

  const named = (lines: readonly Repository[]): Dependency[] =>
    lines.flatMap(({ name }) => byName.get(name) ?? []);
  const graph = graphOf(new Set(named([...additional, ...own, ...list])), byName);
  const buildOrder =
    cyclesIn(graph).length > 0 ? named(list) : needsFirst([...additional, ...list], byName);
  return { byName, buildOrder, graph };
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
function needsFirst(starts: readonly Repository[], byName: Dependencies['byName']): Dependency[] {
  const order = new Set<Dependency>();
  function visit({ name, at }: Repository, depth: number): void {
    const dependency = byName.get(name);
    if (!dependency || order.has(dependency)) return;
    enforce('chainLength', depth, at);
    for (const line of dependency.needs) visit(line, depth + 1);
    order.add(dependency);
  }
  for (const line of starts) visit(line, 1);
  return [...order];
}
