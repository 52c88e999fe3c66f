// Which configs are plausibly built, where neither a setting nor a collection says so.

import { nameOf } from '../../../base/paths.js';
import type { Fact } from '../../../model/facts.js';
import { switchedOff } from '../load/absences.js';
import { childOf, childrenOf, placeOf, valueOf } from '../model/element.js';
import {
  candidatesIn,
  type Config,
  fullName,
  isBase,
  isNamedLikeVariant,
  isProgram,
  type Project,
  projectPathOf,
  toolchainNameOf,
  toolchainOf,
} from '../model/project.js';
import { absenceIn, excused, reference } from '../model/records.js';
import { mainsOf } from './build.js';
import type { Merged } from './merge/merger.js';
import type { Session } from './session.js';

/** What a fault in the build of a config counts for. */
export type Weigh = (fact: Fact) => Fact;

export const inFull: Weigh = (fact) => fact;

/** Absent if the config is no main config. `isUsed` says whether some build has it as a dependency. */
export function asMain(session: Session, config: Config, isUsed: boolean): Weigh | undefined {
  const { project, name } = config;
  // In a cycle, even the config that is meant to be built is extended.
  const isExtended = isBase(config) && !session.merger.lineage(config).isBroken;
  if (isExtended && !isNamedLikeVariant(config)) return undefined;
  const { element, isFlawed } = session.merger.derived(config);
  const isInDoubt = isExtended || (isUsed && !isProgram(config));
  // The toolchain of a program may be in the very parent or statement that is at fault.
  if (toolchainNameOf(element) || (isFlawed && isProgram(config)))
    return isInDoubt ? doubted : inFull;
  if (isInDoubt) return undefined;
  if (!getsToolchain(session, config)) {
    const isStarted = toolchainOf(element) && (isProgram(config) || name === project.defaultConfig);
    return isStarted && !session.surveyAround(project.path).isToolchainSupplied
      ? inFull
      : undefined;
  }
  if (isProgram(config)) return inFull;
  // An adapt for any main config need not suit a library.
  return (fact) => (nameOf(fact.at.path) === 'Project.meta' ? fact : doubted(fact));
}

/** Whether it has a named toolchain with the adapts that are in use. */
export function getsToolchain(session: Session, config: Config): boolean {
  const { project } = config;
  const files = [project, ...session.chosenAdapts(project.path).files.map(({ file }) => file)];
  const states = files.some((file) => file.adaptsToolchain)
    ? mainsOf(session, { config, isMain: true }).map(({ state }) => state)
    : [session.merger.derived(config)];
  return states.some(({ element }) => toolchainNameOf(element));
}

/** A value that is written wrong is so whether or not the config is built. */
function doubted(fact: Fact): Fact {
  return fact.kind === 'invalid-value' && fact.value ? fact : excused(fact);
}

/** Those that none of the others seems to depend on go first, because their builds cover the rest. */
export function usersFirst(configs: readonly Config[]): Config[] {
  const wanted = new Set(
    configs.flatMap(({ element, project }) =>
      childrenOf(element, 'Dependency').map(
        (one) => `${nameOf(projectPathOf(one)) || project.name},${valueOf(one, 'config')}`,
      ),
    ),
  );
  const rank = (config: Config): number => {
    const { project, name } = config;
    return Number(
      wanted.has(fullName(config)) ||
        (name === project.defaultConfig && wanted.has(`${project.name},`)),
    );
  };
  return configs.toSorted((a, b) => rank(a) - rank(b));
}

/** What plain `bake` makes of the project's `default:`. */
export function defaultFacts(project: Project): Fact[] {
  const root = childOf(project.contents?.root, 'Project');
  const name = project.defaultConfig;
  if (!root || name === '') return [];
  const mention = { at: placeOf(root, 'default'), what: 'default config', name };
  const found = project.configsByName.get(name)?.[0];
  if (found) return [reference('name', mention, placeOf(found.element))];
  const reason = switchedOff(project, name) ?? { code: 'bake/no-such-config', project };
  return [
    reference(
      'name',
      { ...mention, candidates: candidatesIn(project), reason },
      absenceIn(project),
    ),
  ];
}

/** Programs that nothing can give a toolchain, though another config of the project has one. */
export function unbuildablePrograms(session: Session, project: Project): Fact[] {
  const derived = (config: Config): Merged => session.merger.derived(config);
  const lacking = project.configs.filter(
    (config) =>
      isProgram(config) &&
      !isBase(config) &&
      !derived(config).isFlawed &&
      !toolchainOf(derived(config).element),
  );
  if (lacking.length === 0 || !project.configs.some(({ element }) => toolchainNameOf(element)))
    return [];
  const survey = session.surveyAround(project.path);
  if (!survey.isComplete || survey.isToolchainSupplied) return [];
  if (survey.switchedOff.some(({ kind }) => kind === 'DefaultToolchain')) return [];
  return lacking
    .filter((config) => !survey.isDependedOn(config) && !survey.isCollected(config))
    .map((main) => {
      const outcome = main.name === project.defaultConfig ? undefined : 'accepted';
      return { kind: 'bake/no-toolchain', at: main.element.at, main, outcome };
    });
}
