import { getOrAdd } from '../../../base/collections.js';
import { folderOf, isWithin, nameOf } from '../../../base/paths.js';
import type { MetaFile, Project } from '../model/project.js';
import type { Loader } from './loader.js';

const SEPARATORS = /[\s",/\\[\]{}#:]+/;
const LEAVES_ITS_FOLDER = /\.\.|\$\(|"\//;

/** The files that builds, or checks of a single file, start at. */
export interface Starts {
  readonly projects: readonly Project[];
  /** Whether projects are left out because no focused path concerns them. */
  readonly isNarrowed: boolean;
  readonly collections: readonly MetaFile[];
  readonly adaptFiles: readonly string[];
  readonly rootsFiles: readonly string[];
}

export function findStarts(loader: Loader): Starts {
  const { context, discovered, files } = loader;
  const paths = context.main === undefined ? discovered : [context.main];
  const named = (name: string): string[] =>
    paths.filter((path) => nameOf(path) === name && !files.isLookAlike(path));
  const all = named('Project.meta');
  const projects = projectsAround(loader, all).map(files.project);
  return {
    projects,
    isNarrowed: projects.length < all.length,
    collections: named('Collection.meta').map(files.collectionFile),
    adaptFiles: named('Adapt.meta'),
    rootsFiles: named('roots.bake'),
  };
}

/**
 * Of the projects, those whose builds may involve one of the focused paths. It goes by the words
 * in their text, which takes a fraction of the time that parsing them would.
 */
function projectsAround(loader: Loader, projects: readonly string[]): readonly string[] {
  const { context, files, options } = loader;
  const { focus } = context;
  if (!focus || options.adapt?.length) return projects;
  const isRootsFile = (path: string): boolean => nameOf(path) === 'roots.bake';
  const concernsAll = (path: string): boolean =>
    options.roots?.includes(path) === true ||
    isRootsFile(path) ||
    loader.discovered.some((file) => isRootsFile(file) && isWithin(file, path));
  if (focus.some(concernsAll)) return projects;

  const textOf = (path: string): string => context.peek(path)?.text ?? '';
  const mentions = new Map<string, string[]>();
  for (const path of projects) {
    for (const word of new Set(textOf(path).split(SEPARATORS))) {
      getOrAdd(mentions, word, () => []).push(path);
    }
  }

  const named = focus.filter((path) => nameOf(path) === 'Project.meta');
  const others = focus.filter((path) => nameOf(path) !== 'Project.meta');
  const mayUse = (project: string): boolean =>
    others.some((path) => isWithin(path, folderOf(project)) || isWithin(project, path)) ||
    (others.length > 0 && LEAVES_ITS_FOLDER.test(textOf(project)));
  const involved = new Set([...named, ...projects.filter(mayUse)]);
  for (const path of involved) {
    const word = files.nameOfProject(path).split(SEPARATORS).at(-1) ?? '';
    for (const user of mentions.get(word) ?? []) involved.add(user);
    mentions.delete(word);
  }
  return projects.filter((path) => involved.has(path));
}
