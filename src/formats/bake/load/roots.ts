import { getOrAdd } from '../../../base/collections.js';
import { folderOf, isWithin, nameOf } from '../../../base/paths.js';
import type { Session } from '../resolve/session.js';

const SEPARATORS = /[\s",/\\[\]{}#:]+/;
const LEAVES_ITS_FOLDER = /\.\.|\$\(|"\//;

/**
 * Of the projects, those whose builds may involve one of the focused paths. It goes by the words
 * in their text, which takes a fraction of the time that parsing them would.
 */
export function projectsAround(session: Session, projects: readonly string[]): readonly string[] {
  const { context, files, options } = session;
  const { focus } = context;
  if (!focus || options.adapt?.length) return projects;
  const isRootsFile = (path: string): boolean => nameOf(path) === 'roots.bake';
  const concernsAll = (path: string): boolean =>
    options.roots?.includes(path) === true ||
    isRootsFile(path) ||
    session.discovered.some((file) => isRootsFile(file) && isWithin(file, path));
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
