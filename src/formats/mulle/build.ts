import { cached, lazy } from '../../ir/collections.js';
import type { Fact } from '../../ir/facts.js';
import type { Build } from '../../ir/model.js';
import { childPath } from '../../workspace/paths.js';
import { overridesAlone } from './building.js';
import { folderOfRepository } from './dependencies.js';
import { layoutFacts } from './layout.js';
import { SHARED_FOLDER, type System, SYSTEMS } from './names.js';
import { intended } from './pieces.js';
import type { Project } from './project.js';
import { holdsFor, resolve, type Resolution } from './resolution.js';
import { Roster } from './roster.js';
import { systemFacts } from './system-facts.js';
import { unitsOf } from './units.js';

export interface ProjectBuild extends Build {
  /** The folders that it fetches into, on any system. */
  readonly destinations: readonly string[];
}

/** Judges the given system, or else all four. Some facts need all four in either case. */
export function buildOf(project: Project, configured: System | undefined): ProjectBuild {
  const resolutions: Resolution[] = [];
  const resolutionOn = cached((system: System): Resolution => {
    const resolution = resolutions.find((known) => holdsFor(known, system));
    if (resolution) return resolution;
    const added = resolve(project, system);
    resolutions.push(added);
    return added;
  });
  const judged = new Map((configured ? [configured] : SYSTEMS).map((os) => [os, resolutionOn(os)]));
  SYSTEMS.forEach(resolutionOn);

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
    facts: [...layoutFacts(project, resolutions, roster), ...absence([...judged.values()])],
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

/** A list that is broken has its own finding, and what it leaves open needs no other. */
function absence(resolutions: readonly Resolution[]): Fact[] {
  if (resolutions.some(({ isCertain }) => !isCertain)) return [];
  const absent = resolutions.flatMap((resolution) => resolution.absent);
  const { top } = resolutions.find((resolution) => resolution.absent.length > 0)?.merged ?? {};
  const at = top?.get('repositories') ?? top?.get('additional_repositories');
  return at
    ? [{ kind: 'mulle/absent', at, names: [...new Set(absent.map(({ name }) => name))] }]
    : [];
}
