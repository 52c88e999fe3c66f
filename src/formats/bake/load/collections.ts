import { cached, concatMap, groupBy, mapPresent, weaklyCached } from '../../../base/collections.js';
import { folderOf, nameOf } from '../../../base/paths.js';
import { matchesGlob } from '../../../workspace/glob.js';
import { childrenOf, type Element, valueOf } from '../model/element.js';
import { effortOf, type Pattern } from '../model/patterns.js';
import type { Config, MetaFile, Project } from '../model/project.js';
import type { Spend } from '../model/work.js';
import { CONFIG_KINDS } from '../tables/schema.js';
import type { Loader } from './loader.js';

/** A `Project` line of a collection. */
export interface Line {
  readonly entry: Element;
  /** Absent if they cannot be told. */
  readonly projects?: readonly Project[];
  readonly findsConfig: boolean;
  /** Without those that the collection excludes. */
  readonly runs: readonly Run[];
}

/** One start of bake by bakery. */
export interface Run {
  readonly project: Project;
  readonly name: string;
  /** Absent if bakery has taken the name from an adapt, or from a config that is switched off. */
  readonly config: Config | undefined;
}

interface Projects {
  readonly projects: readonly Project[];
  named(name: string): readonly Project[];
}

export function collectionsOf(file: MetaFile): Map<string, [Element, ...Element[]]> {
  return groupBy(childrenOf(file.contents?.root, 'Collection'), (element) => valueOf(element));
}

export function linesOf(
  loader: Loader,
  around: Projects,
  collection: Element,
  spend: Spend,
): Line[] {
  const exclusions = childrenOf(collection, 'Exclude', 'ExcludeDir').map((one) =>
    exclusionOf(loader, one, spend),
  );
  const concerning = cached((project: Project) =>
    exclusions.filter((one) => one.ofProject(project) !== false),
  );
  const isKept = cached((run: Run) =>
    concerning(run.project).every((one) => one.ofConfig(run.name) === false),
  );
  return childrenOf(collection, 'Project').map((entry) => {
    const pattern = loader.patterns.compile(valueOf(entry, 'config'));
    const projects = projectsMatching(loader, around, valueOf(entry), spend);
    const found = concatMap(projects ?? [], (project) => {
      const runs = runsIn(project);
      if (pattern.form === 'literal') return mapPresent([pattern.text], (name) => runs.get(name));
      spend('match', effortOf([pattern], [...runs.keys()]));
      return [...runs.values()].filter(({ name }) => pattern.matches(name));
    });
    spend('run', found.length);
    return {
      entry,
      projects,
      findsConfig: found.length > 0 || (projects ?? []).some(({ hidesNames }) => hidesNames),
      runs: found.filter(isKept),
    };
  });
}

const runsIn = weaklyCached((project: Project) => {
  const runs = new Map<string, Run>();
  for (const name of configNames(project)) {
    runs.set(name, { project, name, config: project.configsByName.get(name)?.[0] });
  }
  return runs;
});

/** It takes away a run whose project and config both fit. Unknown if a pattern cannot be run. */
interface Exclusion {
  ofProject(project: Project): boolean | undefined;
  ofConfig(name: string): boolean | undefined;
}

export function exclusionOf(loader: Loader, element: Element, spend: Spend): Exclusion {
  const { patterns, workspace } = loader;
  const written = valueOf(element);
  if (element.kind === 'ExcludeDir') {
    const folder = workspace.absolute(workspace.resolve(folderOf(element.at.path), written));
    const ofProject = ({ path }: Project): boolean => {
      spend('comparison');
      // bakery compares the two as text.
      return workspace.absolute(path).startsWith(folder);
    };
    return { ofProject, ofConfig: () => true };
  }
  const matcherOf = (text: string): Pattern['matches'] => {
    const pattern = patterns.compile(text);
    return (value) => {
      spend('sift');
      if (pattern.form !== 'literal') spend('match', effortOf([pattern], [value]));
      return pattern.matches(value);
    };
  };
  const [fitsEnding, ofConfig] = [matcherOf(written), matcherOf(valueOf(element, 'config'))];
  const depth = written.split('/').length;
  const endingOf = ({ folder, name }: Project): string =>
    depth === 1 ? name : workspace.absolute(folder).split('/').slice(-depth).join('/');
  return { ofProject: (project) => fitsEnding(endingOf(project)), ofConfig };
}

/** Absent for a pattern that leaves the roots. */
function projectsMatching(
  { workspace }: Loader,
  around: Projects,
  pattern: string,
  spend: Spend,
): readonly Project[] | undefined {
  const segments = pattern.split('/');
  if (segments.some((segment) => ['', '.', '..'].includes(segment)) || pattern.includes(':')) {
    return undefined;
  }
  const candidates = /[*?[\]{}\\]/.test(pattern) ? around.projects : around.named(nameOf(pattern));
  spend('match', candidates.length);
  return candidates.filter(({ folder }) =>
    matchesGlob(`**/${pattern}`, workspace.absolute(folder)),
  );
}

/** bakery searches the text, so it also finds configs that are switched off or in an adapt. */
function configNames({ configs, adapts, contents }: Project): string[] {
  const switchedOff = contents?.switchedOff.filter(({ kind }) => CONFIG_KINDS.includes(kind)) ?? [];
  const elements = [...[...configs, ...adapts].map(({ element }) => element), ...switchedOff];
  return [...new Set(elements.map((config) => valueOf(config)))];
}
