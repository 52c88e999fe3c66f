import { concatMap } from '../../../../base/collections.js';
import type { Fact } from '../../../../model/facts.js';
import { type Element, placeOf, valueOf } from '../../model/element.js';
import { missing } from '../../model/records.js';
import { isKnown } from './substitute.js';
import type { Variables } from './variables.js';
import type { Subject } from './view.js';

/** The arguments in which bake reads a first segment as a project's name. */
const PATH_ARGUMENTS = new Map([
  ['IncludeDir', ['name']],
  ['LinkerScript', ['name']],
  ['Makefile', ['name', 'lib']],
  ['ExternalLibrarySearchPath', ['name']],
  ['ExternalLibrary', ['name']],
  ['UserLibrary', ['name']],
]);

export function shadowedPaths(subject: Subject, element: Element, variables: Variables): Fact[] {
  const { session, config, ask } = subject;
  const { workspace } = session;
  return concatMap(PATH_ARGUMENTS.get(element.kind) ?? [], (attribute): Fact[] => {
    const value = element.arguments.get(attribute)?.at;
    const path = variables.expand(element, attribute);
    // A library need not be built yet, and only its folder is looked up.
    const sought = element.kind.endsWith('Library') ? path.split('/').slice(0, -1).join('/') : path;
    if (!value || !isKnown(path) || /^\.{0,2}(?:\/|$)/.test(sought)) return [];

    const local = session.existingIn(config.project.folder)(sought);
    if (local === undefined) return [];
    const [name = '', ...rest] = sought.split('/');
    const project =
      name === config.project.name ? config.project : ask((build) => build.project(name));
    const actual = project && workspace.resolve(project.folder, ['.', ...rest].join('/'));
    if (actual === undefined || workspace.realPath(actual) === workspace.realPath(local)) return [];
    const details = { written: valueOf(element, attribute), value, project: name, local, actual };
    return [{ kind: 'bake/shadowed-path', at: placeOf(element, attribute), ...details }];
  });
}

export function checkPathTo(
  { session, ask }: Subject,
  step: Element,
  variables: Variables,
): Fact[] {
  if (step.kind !== 'Makefile') return [];
  const { workspace } = session;
  const names = variables
    .expand(step, 'pathTo')
    .split(',')
    .map((name) => name.trim());
  const isAbsent = (name: string): boolean =>
    ask((build) => {
      const { roots, isPartial } = build.walk.searchPath;
      const kinds = roots.list.map(({ folder }) => workspace.kind(workspace.resolve(folder, name)));
      const isUnderNoRoot = !isPartial && kinds.every((kind) => kind === 'missing');
      return isUnderNoRoot && build.isWhole && !build.project(name);
    });
  return names
    .filter((name) => name !== '' && isKnown(name) && isAbsent(name))
    .map((name) => {
      const at = placeOf(step, 'pathTo');
      return missing('name', { at, what: 'project', name, reason: 'bake/path-to' });
    });
}
