import { getOrAdd } from '../../../base/collections.js';
import type { Fact } from '../../../model/facts.js';
import { nameOf } from '../../../base/paths.js';
import { type Element, placeOf, valueOf } from '../model/element.js';
import { candidatesIn, type Config, type Project } from '../load/files.js';
import { invalidValue } from '../load/validate.js';
import { CLAUSES } from '../wording/clauses.js';
import {
  nameTaken,
  noDefaultConfig,
  noSuchConfig,
  notUnderRoots,
  switchedOff,
} from '../load/absences.js';
import type { Walk } from './walk.js';

export interface Lookup<Found> {
  readonly found?: Found;
  readonly fact?: Fact;
}

const NO_PROJECT_NAME = /:|\.\.\/|^\/|\/$/;

/** `a/b` for `Dependency "a\\b"`; empty for the project itself. */
export function projectPathOf(dependency: Element): string {
  return valueOf(dependency).replaceAll('\\', '/');
}

/** Many builds follow each dependency, so what its text alone decides is kept. */
const faults = new WeakMap<Element, Fact | undefined>();

export function findProject(walk: Walk, user: Project, dependency: Element): Lookup<Project> {
  const fact = getOrAdd(faults, dependency, checkSpelling);
  if (fact) return { fact };
  const known = valueOf(dependency) ? walk.projects.get(valueOf(dependency)) : user;
  if (known) return { found: known };
  const path = projectPathOf(dependency);
  const loaded = walk.projects.get(nameOf(path));
  if (!loaded) return searchProject(walk, dependency, path);
  if (walk.session.workspace.absolute(loaded.folder).includes(path)) return { found: loaded };
  return { fact: invalidValue(dependency, 'name', nameTaken(loaded)) };
}

function checkSpelling(dependency: Element): Fact | undefined {
  const withVariable = ['name', 'config'].find((name) => valueOf(dependency, name).includes('$'));
  if (withVariable) return invalidValue(dependency, withVariable, CLAUSES.noVariables);
  if (!NO_PROJECT_NAME.test(projectPathOf(dependency))) return undefined;
  return invalidValue(dependency, 'name', CLAUSES.notAProjectName);
}

function searchProject(walk: Walk, dependency: Element, name: string): Lookup<Project> {
  const { session, searchPath } = walk;
  const paths = searchPath.findProject(name);
  const [first, second] = paths;
  if (first === undefined) {
    walk.missing.push(`${name}/Project.meta`);
    const details = notUnderRoots(session, searchPath, name, 'Project.meta');
    const at = placeOf(dependency);
    return { fact: { kind: 'unresolved-import', at, what: 'project', name, ...details } };
  }
  const found = session.files.project(first);
  if (second === undefined) return { found };
  return { found, fact: { kind: 'bake/ambiguous-project', at: placeOf(dependency), name, paths } };
}

export function configIn(project: Project, dependency: Element): Lookup<Config> {
  const name = valueOf(dependency, 'config') || project.defaultConfig;
  const found = project.configsByName.get(name)?.[0];
  if (found && name !== '') return { found };
  if (project.hidesNames) return {};
  if (name === '') {
    const fault = {
      what: 'the default config of project',
      name: project.name,
      ...noDefaultConfig(project),
    };
    return { fact: { kind: 'unknown-reference', at: dependency.at, ...fault } };
  }
  return { fact: unknownConfig(project, name, dependency) };
}

function unknownConfig(project: Project, name: string, dependency: Element): Fact {
  const isDefault = !valueOf(dependency, 'config');
  return {
    kind: 'unknown-reference',
    at: placeOf(dependency, 'config'),
    what: isDefault ? 'default config' : 'config',
    name,
    candidates: candidatesIn(project),
    ...(switchedOff(project, name) ?? noSuchConfig(project)),
  };
}
