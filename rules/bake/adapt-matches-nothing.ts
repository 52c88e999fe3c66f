import { listOf, quote } from '../../src/base/text.js';
import {
  type Adapt,
  aKind,
  candidatesIn,
  type Config,
  CONFIG_KINDS,
  placeOf,
  selects,
  type Spend,
  type Survey,
  THIS,
  valueOf,
} from '../../src/formats/bake/index.js';
import { respell } from '../phrases.js';
import type { Report, Rule } from '../rule.js';

const EFFECT = 'so bake never applies this adapt';

export default {
  id: 'bake/adapt-matches-nothing',
  summary: 'An adapt names no config that is ever built.',
  level: 'warning',
  checks: {
    'bake/block': ({ block, survey }) => block.adapts.flatMap((one) => check(one, survey) ?? []),
  },
} satisfies Rule;

function check(adapt: Adapt, survey: Survey): Report | undefined {
  const [named, targets] = [survey.namedBy(adapt), survey.targetsOf(adapt)];
  // An adapt without a name or a project is refused, which is another rule's finding.
  if (!named || !targets || !adapt.configs.length || !adapt.projects.length) return undefined;
  const spend = survey.budgetOf(adapt.element.at.path);
  if (targets.length > 0) {
    const areBases = survey.isComplete && targets.every((target) => survey.isOnlyABase(target));
    return areBases ? onlyBases(adapt, targets, spend) : undefined;
  }
  if (named.length > 0) return wrongType(adapt);
  spend('glance', survey.switchedOff.length * adapt.configs.length);
  const mayBeKept = survey.switchedOff.some(
    (one) => CONFIG_KINDS.includes(one.kind) && selects(adapt.configs, valueOf(one), true),
  );
  if (mayBeKept) return undefined;
  const hasProject = survey.projectsOf(adapt.projects).length > 0;
  return hasProject ? noConfig(adapt, survey) : noProject(adapt, survey);
}

function onlyBases({ element }: Adapt, bases: readonly Config[], spend: Spend): Report {
  for (const { project } of bases) spend('listing', project.configs.length);
  const heirs = bases.flatMap(({ project, name }) =>
    project.configs.filter(({ parents }) => parents.some(({ text }) => text === name)),
  );
  return {
    at: placeOf(element),
    message: `${quote(valueOf(element))} is only extended and never built itself, ${EFFECT}: adapts do not apply to the parents of a config`,
    remedy: `name the configs that are built, such as ${listOf([...new Set(heirs.map(({ name }) => quote(name)))])}`,
    related: bases.slice(0, 1).map((base) => ({ at: base.element.at, message: 'the base config' })),
  };
}

function wrongType({ element }: Adapt): Report {
  return {
    at: placeOf(element, 'strict'),
    message: `the adapt is strict, and no config that ${quote(valueOf(element))} names is ${aKind(element)}, ${EFFECT}`,
    remedy: 'give it the type of its target, or remove strict',
  };
}

function noConfig({ element, projects, owner }: Adapt, survey: Survey): Report {
  const [name, at] = [valueOf(element), placeOf(element)];
  const candidates = survey.projectsOf(projects).flatMap(candidatesIn);
  const { suggestion, fix } = respell(name, candidates, at);
  const home = survey.configs.find((config) => config.name === name)?.project.name;
  const where = quote(owner ?? valueOf(element, 'project'));
  return {
    at,
    message: `no config of project ${where} matches ${quote(name)}, ${EFFECT}${suggestion}`,
    remedy: home ? `write project: ${quote(home)}, which has that config` : 'correct the name',
    fix: home ? undefined : fix,
  };
}

function noProject({ element, owner }: Adapt, survey: Survey): Report {
  const [name, at] = [valueOf(element, 'project'), placeOf(element, 'project')];
  if (owner !== undefined) {
    return {
      at,
      message: `the folder name ${quote(owner)} is read as a regular expression that does not match itself, ${EFFECT}`,
      remedy: 'add project: with the name, and a backslash before each special character',
    };
  }
  if (name === THIS) {
    const message = `an adapt file has no project for ${THIS} to mean, ${EFFECT}`;
    return { at, message, remedy: 'name the project, or write __MAIN__' };
  }
  const { suggestion, fix } = respell(
    name,
    survey.projects.map((project) => project.name),
    at,
  );
  const message = `no project matches ${quote(name)}, ${EFFECT}${suggestion}`;
  return { at, message, remedy: "use the name of the project's folder", fix };
}
