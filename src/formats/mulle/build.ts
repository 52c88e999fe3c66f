import { cached, lazy } from '../../base/collections.js';
import type { Fact } from '../../model/facts.js';
import type { Build } from '../../model/build.js';
import { childPath } from '../../base/paths.js';
import { unitsOf } from './explain/units.js';
import type { Project } from './files/project.js';
import { SHARED_FOLDER, type System, SYSTEMS } from './names.js';
import { overridesAlone } from './record/building.js';
import { layoutFacts } from './record/layout.js';
import { systemFacts } from './record/system-facts.js';
import { folderOfRepository } from './resolve/dependencies.js';
import { intended } from './resolve/pieces.js';
import { holdsFor, resolve, type Resolution } from './resolve/resolution.js';
import { Roster } from './resolve/roster.js';

export interface ProjectBuild extends Build {
  /** The folders that it fetches into, on any system. */
  readonly destinations: readonly string[];
}

/** Judges the given system, or else all four. Some facts need all four in either case. */
export function buildOf(project: Project, configured: System | undefined): ProjectBuild {
  const bySystem = resolveAll(project);
  const resolutions = [...new Set(bySystem.values())];
  const judged = new Map([...bySystem].filter(([system]) => system === (configured ?? system)));

  project.readIgnoreComments();

  const roster = new Roster(resolutions);
  const factsOf = cached((resolution: Resolution) => systemFacts(resolution, roster));
  const list = [...judged].map(([label, resolution]) => ({
    label,
    facts: [...factsOf(resolution), ...overridesAlone(resolution, label)],
  }));
  const fetched = resolutions.flatMap((resolution) => resolution.fetched);
  const destinations = [...new Set(fetched.map((line) => folderOfRepository(project, line)))];
  return {
    destinations,
    facts: [
      ...layoutFacts(project, resolutions, roster),
      ...absence(project, [...judged.values()]),
    ],
    variants: { by: 'system', list },
    units: lazy(() => unitsOf(judged)),
    inputs: () => [
      project.shared.path,
      project.local.path,
      ...destinations.map((folder) => childPath(folder, SHARED_FOLDER)),
      ...resolutions
        .flatMap(({ tarballs }) => tarballs)
        .map(({ pieces }) => project.workspace.resolve(project.root, intended(pieces))),
    ],
  };
}

/** Systems that no file tells apart share one resolution. */
function resolveAll(project: Project): Map<System, Resolution> {
  const bySystem = new Map<System, Resolution>();
  for (const system of SYSTEMS) {
    const alike = [...bySystem.values()].find((resolution) => holdsFor(resolution, system));
    bySystem.set(system, alike ?? resolve(project, system));
  }
  return bySystem;
}

/** A list that is broken has its own finding, and what it leaves open needs no other. */
function absence(project: Project, resolutions: readonly Resolution[]): Fact[] {
  if (resolutions.some(({ isCertain }) => !isCertain)) return [];
  const absent = resolutions.flatMap((resolution) => resolution.absent);
  const { top } = resolutions.find((resolution) => resolution.absent.length > 0)?.merged ?? {};
  const at = top?.get('repositories') ?? top?.get('additional_repositories');
  const names = [...new Set(absent.map(({ name }) => name))];
  const paths = absent.map((repository) => folderOfRepository(project, repository));
  return at ? [{ kind: 'mulle/absent', at, names, sought: { paths, isFetched: true } }] : [];
}
