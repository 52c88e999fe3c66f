import { cached, getOrAdd, weaklyCached } from '../../../base/collections.js';
import { nameOf } from '../../../base/paths.js';
import type { Fact } from '../../../model/facts.js';
import { switchedOff } from '../load/absences.js';
import type { Loader } from '../load/loader.js';
import type { SearchPath } from '../load/search-path.js';
import { type Element, placeOf, valueOf } from '../model/element.js';
import { candidatesIn, type Config, type Project, projectPathOf } from '../model/project.js';
import { invalidValue, type Mention, missing, reference } from '../model/records.js';
import { inArgument } from '../model/spellings.js';

export interface Search<Found> {
  readonly found?: Found;
  readonly reference?: Fact;
  readonly fault?: Fact;
}

/** What a build has loaded so far, and where it looks for more. */
interface Progress {
  readonly session: Loader;
  readonly searchPath: SearchPath;
  readonly projects: ReadonlyMap<string, Project>;
  readonly missing: string[];
}

const NO_PROJECT_NAME = /:|\.\.\/|^\/|\/$/;

/** Many builds follow each dependency, so what its text alone decides is kept. */
const spellingOf = weaklyCached((dependency: Element) => ({
  name: valueOf(dependency),
  fault: checkSpelling(dependency),
}));

export function findProject(build: Progress, user: Project, dependency: Element): Search<Project> {
  const { name, fault } = spellingOf(dependency);
  if (fault) return { fault };
  if (!name) return { found: user };
  const known = build.projects.get(name);
  if (known) return importing(known, dependency);
  const path = projectPathOf(dependency);
  const project = build.projects.get(nameOf(path));
  if (!project) return searchProject(build, dependency, path);
  if (build.session.workspace.absolute(project.folder).includes(path))
    return importing(project, dependency);
  return {
    fault: invalidValue(dependency, 'name', { reason: { code: 'bake/name-taken', project } }),
  };
}

/** Each build would else hold a fact of its own for every dependency, and the rules judge each. */
function remembered<Where extends object, Result>(
  search: (where: Where, dependency: Element) => Result,
): typeof search {
  const searches = weaklyCached((where: Where) =>
    cached((dependency: Element) => search(where, dependency)),
  );
  return (where, dependency) => searches(where)(dependency);
}

const importing = remembered((found: Project, dependency): Search<Project> => {
  const mention = { at: placeOf(dependency), what: 'project', name: valueOf(dependency) };
  return { found, reference: reference('import', mention, { path: found.path }) };
});

function mentionOf(dependency: Element, name: string): Mention {
  return {
    at: placeOf(dependency, 'config'),
    what: valueOf(dependency, 'config') ? 'config' : 'default config',
    name,
    spellings: inArgument(dependency, 'config', name),
  };
}

function checkSpelling(dependency: Element): Fact | undefined {
  const withVariable = ['name', 'config'].find((name) => valueOf(dependency, name).includes('$'));
  if (withVariable) return invalidValue(dependency, withVariable, { reason: 'bake/no-variables' });
  if (!NO_PROJECT_NAME.test(projectPathOf(dependency))) return undefined;
  return invalidValue(dependency, 'name', { reason: 'bake/not-a-project-name' });
}

const notFound = new WeakMap<SearchPath, Map<Element, Search<Project>>>();

function searchProject(build: Progress, dependency: Element, name: string): Search<Project> {
  const { session, searchPath } = build;
  const paths = searchPath.findProject(name);
  const [first, second] = paths;
  if (first === undefined) {
    build.missing.push(`${name}/Project.meta`);
    const absences = getOrAdd(notFound, searchPath, () => new Map());
    return getOrAdd(absences, dependency, () => {
      const absence = session.whyNotUnder(searchPath, name, 'Project.meta');
      return {
        fault: missing('import', { at: placeOf(dependency), what: 'project', name, ...absence }),
      };
    });
  }
  const search = importing(session.files.project(first), dependency);
  if (second === undefined) return search;
  return {
    ...search,
    fault: { kind: 'bake/ambiguous-project', at: placeOf(dependency), name, paths },
  };
}

export const configIn = remembered((project: Project, dependency): Search<Config> => {
  const written = valueOf(dependency, 'config');
  const name = written || project.defaultConfig;
  const found = name ? project.configsByName.get(name)?.[0] : undefined;
  if (!written && (found || project.hidesNames)) return { found };
  const mention = mentionOf(dependency, name);
  if (found) return { found, reference: reference('name', mention, placeOf(found.element)) };
  if (project.hidesNames) return { reference: reference('name', mention, 'obscured') };
  if (name === '') {
    const what = 'the default config of project';
    const reason = { code: 'bake/no-default', project } as const;
    return { fault: missing('name', { at: dependency.at, what, name: project.name, reason }) };
  }
  const reason = switchedOff(project, name) ?? { code: 'bake/no-such-config', project };
  return { fault: missing('name', { ...mention, candidates: candidatesIn(project), reason }) };
});
