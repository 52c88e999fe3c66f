import type { Cycle } from '../../../model/facts.js';
import { enforce } from '../../../base/limits.js';
import { compareText } from '../../../base/paths.js';
import type { Bootstrap } from '../files/bootstrap.js';
import type { Project } from '../files/project.js';
import type { System } from '../names.js';
import type { Lists } from './lists.js';
import { UNKNOWN } from './pieces.js';
import { destinationOf, type Repository } from './repository.js';

/** A repository that is fetched and built. */
export interface Dependency {
  readonly name: string;
  /** The line that it is fetched by. */
  readonly repository: Repository;
  /** Whether its folder exists. Nothing is known of what an absent one brings in. */
  readonly isPresent: boolean;
  readonly bootstrap?: Bootstrap;
  /** The lines of its plain `repositories`, which alone decide the order. */
  readonly needs: readonly Repository[];
}

export interface Dependencies {
  readonly byName: ReadonlyMap<string, Dependency>;
  readonly buildOrder: readonly Dependency[];
  readonly cycles: readonly Cycle[];
}

export function resolveDependencies(project: Project, system: System, lists: Lists): Dependencies {
  const { top } = project.merged(system);
  const own = lists.read(top.get('repositories')).named;
  const additional = lists.read(top.get('additional_repositories')).named;
  const open = (repository: Repository): Dependency => openDependency(project, lists, repository);
  const byName = new Map([...own, ...additional].map((line) => [line.name, open(line)]));

  const batches = [own];
  let round = [...inFetchOrder(own), ...inFetchOrder(additional)];
  while (round.length > 0) {
    const found = round.map(({ name }) => {
      const list = byName.get(name)?.bootstrap?.fold(system).top.get('repositories');
      const added = lists.read(list).named.filter((line) => !byName.has(line.name));
      for (const line of added) byName.set(line.name, open(line));
      return added;
    });
    for (const added of found) batches.push(added);
    round = inFetchOrder(found.flat());
  }
  // What a dependency brings in goes in front of the list.
  const list = batches.reverse().flat();

  const { cycles } = walk([...additional, ...own, ...list], byName);
  const buildOrder =
    cycles.length > 0
      ? list.flatMap(({ name }) => byName.get(name) ?? [])
      : walk([...additional, ...list], byName).order;
  return { byName, buildOrder, cycles };
}

export function folderOfRepository({ workspace, root }: Project, repository: Repository): string {
  return workspace.resolve(root, destinationOf(repository));
}

function openDependency(project: Project, lists: Lists, repository: Repository): Dependency {
  const folder = folderOfRepository(project, repository);
  const isPresent = !folder.includes(UNKNOWN) && project.workspace.kind(folder) === 'folder';
  const bootstrap = isPresent ? project.bootstrapIn(folder) : undefined;
  const needs = lists.read(bootstrap?.fileAt('repositories')).named;
  return { name: repository.name, repository, isPresent, bootstrap, needs };
}

/** The tool sorts whole lines. Those of one round differ within the URL, which gives the name. */
function inFetchOrder(repositories: readonly Repository[]): Repository[] {
  return repositories.toSorted((a, b) => compareText(`${a.url.text};`, `${b.url.text};`));
}

/** Depth first, each dependency after those that it needs. */
function walk(
  starts: readonly Repository[],
  byName: ReadonlyMap<string, Dependency>,
): { order: Dependency[]; cycles: Cycle[] } {
  const done = new Set<Dependency>();
  const cycles: Cycle[] = [];
  const trail: Repository[] = [];

  function visit(line: Repository): void {
    const dependency = byName.get(line.name);
    if (!dependency || done.has(dependency)) return;
    const start = trail.findIndex(({ name }) => name === line.name);
    if (start >= 0) {
      cycles.push(cycleOf(trail.slice(start), line));
      return;
    }
    enforce('chainLength', trail.push(line), line.at);
    dependency.needs.forEach(visit);
    trail.pop();
    done.add(dependency);
  }

  starts.forEach(visit);
  return { order: [...done], cycles };
}

/** Its last member has the line that closes it. */
function cycleOf(trail: readonly Repository[], closing: Repository): Cycle {
  return {
    members: trail.map(({ name }, index) => ({ name, at: (trail[index + 1] ?? closing).at })),
  };
}
