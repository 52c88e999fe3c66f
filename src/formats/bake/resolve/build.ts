import { closure, concatMap, lazy } from '../../../base/collections.js';
import { isSpan, textOf } from '../../../base/source.js';
import type { Build, InputPart } from '../../../model/build.js';
import { type Fact, isSound } from '../../../model/facts.js';
import type { ChosenAdapts } from '../load/adapt-files.js';
import { isInside, placeOf, valueOf } from '../model/element.js';
import { anyMatches } from '../model/patterns.js';
import { toolchainOf } from '../model/project.js';
import { graphOf, isRefusal } from '../model/records.js';
import { withinLimits } from '../model/work.js';
import { SYSTEMS, TOOLCHAINS } from '../tables/tool.js';
import type { Start } from './adapts/adapter.js';
import { adaptFacts } from './adapts/order.js';
import { inputsOf, inputsOfMember } from './inputs.js';
import { type Inspector, viewOf } from './inspect/inspector.js';
import type { BuildView } from './inspect/view.js';
import type { Session } from './session.js';
import { isEnough, type Shortcuts } from './shortcuts.js';
import type { Catalogue } from './units/catalogue.js';
import { type Member, Walk } from './walk.js';

export interface BuildStart extends Pick<Start, 'config' | 'isMain' | 'isReplay'> {
  /** By default, those of the settings. */
  readonly adapts?: ChosenAdapts;
}

export interface Tools {
  readonly session: Session;
  readonly inspector: Inspector;
  readonly catalogue: Catalogue;
  /** Absent where a build must have all its facts. */
  readonly shortcuts?: Shortcuts;
}

/** A build as it is loaded on some systems that nothing in it tells apart. */
export interface Course {
  readonly walk: Walk;
  readonly systems: readonly string[];
}

/** What the editor can ask of a build. One that only checks a file has no course. */
export interface BakeBuild extends Build {
  readonly session: Session;
  courses(): readonly Course[];
}

/** What `advance` makes of the build on each system. Systems that nothing tells apart share it. */
function onEachSystem<Result extends { readonly walk: Walk }>(
  session: Session,
  start: BuildStart,
  advance: (walk: Walk) => Result,
): (Result & { systems: string[] })[] {
  const adapts = start.adapts ?? session.chosenAdapts(start.config.project.path);
  const results: (Result & { systems: string[] })[] = [];
  for (const system of session.options.os ? [session.options.os] : SYSTEMS) {
    const alike = results.find(({ walk }) => holdsOn(walk, system));
    if (alike) alike.systems.push(system);
    else
      results.push({
        ...advance(new Walk(session, { ...start, system, adapts })),
        systems: [system],
      });
  }
  return results;
}

function holdsOn({ adapter, start }: Walk, system: string): boolean {
  return [...adapter.systemTests].every(
    ({ patterns }) => anyMatches(patterns, [system]) === anyMatches(patterns, [start.system]),
  );
}

/** Keeps none of the walks, since all builds together can be far larger than the workspace. */
export function buildFrom(
  tools: Tools,
  start: BuildStart,
  weigh: (fact: Fact) => Fact = (fact) => fact,
): BakeBuild {
  const { session, catalogue, shortcuts } = tools;
  const results = onEachSystem(session, start, (walk) => check(tools, walk, shortcuts));
  const outcomes = results.map(({ walk, systems, facts }) => {
    const weighed = facts.map(weigh);
    payFor(session, walk, weighed);
    return { systems, facts: fileFacts(walk).concat(weighed) };
  });
  shortcuts?.learn(
    results.map(({ view }) => view),
    (view, member) => inputsOfMember(tools.inspector, view, member),
  );
  for (const { walk } of results) catalogue.noteReached(walk);
  const verdict = sortBySystem(outcomes);
  const build = { name: start.config.name, ...verdict, ...onDemand(tools, start) };
  if (results.every(({ walk }) => walk.skipped.size === 0)) return build;
  const routes = results.map(({ walk }) => ({ start: walk.start, skipped: walk.skipped }));
  return { ...build, ...whenAbridged(tools, start, weigh, routes) };
}

/** The facts about the main project's file, which each of its main configs may repeat. */
function payFor(session: Session, walk: Walk, facts: readonly Fact[]): void {
  const { project } = walk.start.config;
  const own = facts.filter(({ at }) => at.path === project.path);
  const spend = walk.budgetFor(project);
  spend('copy', session.factsOf(project).length);
  spend('fact', own.length);
  const faults = own.filter((fact) => !isSound(fact));
  spend('comparison', faults.length);
  const { paidFaults } = session;
  const paid = paidFaults.size;
  for (const fault of faults) paidFaults.add(fault);
  spend('fault', paidFaults.size - paid);
}

function whenAbridged(
  tools: Tools,
  start: BuildStart,
  weigh: (fact: Fact) => Fact,
  routes: readonly Pick<Walk, 'start' | 'skipped'>[],
): Pick<Build, 'whole' | 'sharedInputs' | 'inputs' | 'units'> {
  const { session, inspector, catalogue } = tools;
  const walkAbridged = (): Walk[] =>
    routes.map((route) =>
      new Walk(session, { ...route.start, isReplay: true }).followDependencies(route.skipped),
    );
  const sharedInputs = (): InputPart => ({
    paths: walkAbridged().flatMap((walk) => inputsOf(inspector, walk)),
    next: routes.flatMap(({ skipped }) => [...skipped.values()]),
  });
  return {
    whole: () => buildFrom({ ...tools, shortcuts: undefined }, { ...start, isReplay: true }, weigh),
    sharedInputs,
    inputs: () =>
      new Set(
        walkIfAffordable(session, start)?.flatMap((walk) => inputsOf(inspector, walk)) ??
          concatMap(
            closure([sharedInputs()], ({ next }) => next),
            ({ paths }) => paths,
          ),
      ),
    // The builds that have checked what this one leaves out have those units.
    units: () => [
      ...new Set(
        walkIfAffordable(session, start)?.flatMap((walk) => catalogue.unitsOf(walk)) ??
          walkAbridged().flatMap((walk) => catalogue.unitsAsWalked(walk)),
      ),
    ],
  };
}

/** In full, which no budget has paid for where a build was abridged. */
function walkIfAffordable(session: Session, start: BuildStart): Walk[] | undefined {
  const { project } = start.config;
  const spend = session.budgetForQuestions(project.path);
  return withinLimits(() => {
    spend('build');
    const walks = coursesOf(session, start).map(({ walk }) => walk);
    const configs = concatMap(walks, ({ members }) => [...members.keys()]);
    spend('visit', configs.filter((config) => config.project === project).length);
    return walks;
  });
}

export function coursesOf(session: Session, start: BuildStart): Course[] {
  return onEachSystem(session, { ...start, isReplay: true }, (walk) => ({
    walk: walk.followDependencies(),
  }));
}

function onDemand(tools: Tools, start: BuildStart): Omit<BakeBuild, 'facts'> {
  const { session, catalogue } = tools;
  const walkAll = (): Course[] => coursesOf(session, start);
  return {
    session,
    courses: lazy(() =>
      walkAll().map(({ walk, systems }) => ({ walk: catalogue.exactly(walk), systems })),
    ),
    inputs: () => new Set(walkAll().flatMap(({ walk }) => inputsOf(tools.inspector, walk))),
    units: () => [...new Set(walkAll().flatMap(({ walk }) => catalogue.unitsOf(walk)))],
  };
}

/** Starts again without the shortcuts if the build turns out to need what they leave out. */
function check(
  tools: Tools,
  walk: Walk,
  shortcuts?: Shortcuts,
): { walk: Walk; view: BuildView; facts: Fact[] } {
  const view = viewOf(walk);
  walk.followDependencies(shortcuts?.for(view));
  const facts = configFacts(tools, view);
  return isEnough(view) ? { walk, view, facts } : check(tools, new Walk(tools.session, walk.start));
}

function sortBySystem(
  results: readonly { systems: string[]; facts: Fact[] }[],
): Pick<Build, 'facts' | 'variants'> {
  const [first = [], ...others] = results.map(({ facts }) => facts);
  if (others.length === 0) return { facts: first };
  // The facts of the files come first, and are usually most of them.
  const parting = first.findIndex((fact, index) => others.some((facts) => facts[index] !== fact));
  const alike = parting < 0 ? first.length : parting;
  const sets = others.map((facts) => new Set(facts.slice(alike)));
  const common = new Set(first.slice(alike).filter((fact) => sets.every((set) => set.has(fact))));
  const list = results.flatMap(({ systems, facts }) => {
    const own = facts.slice(alike).filter((fact) => !common.has(fact));
    return systems.map((label) => ({ label, facts: own }));
  });
  return { facts: first.slice(0, alike).concat([...common]), variants: { by: 'system', list } };
}

function fileFacts({ session, start, searchPath, projects }: Walk): Fact[] {
  return searchPath.roots.facts.concat(
    start.adapts.facts,
    ...start.adapts.files.map(({ file }) => session.factsOf(file, start.config.project.path)),
    ...[...projects.values()].map((project) => session.factsOf(project)),
  );
}

function configFacts({ session, inspector }: Tools, view: BuildView): Fact[] {
  const { walk } = view;
  const inspections = [...walk.members.values()].map((member) => {
    const inspection = inspector.inspect(member.state, view);
    // What the main config learns about itself is nothing that its dependencies rest on.
    if (member === walk.main) view.hasToldOfItself = false;
    const { facts, fromMain, outputEdges } = inspection;
    walk.budgetFor(member.state.config.project)('inspection', fromMain.length);
    return { facts: facts.map((fact) => namingMain(fact, member, walk)), fromMain, outputEdges };
  });
  return walk.faults.concat(
    walk.references,
    concatMap(walk.adapter.testedBlocks, ({ faults }) => faults),
    toolchainFacts(walk).map((fact) => inBuildOf(walk, fact)),
    adaptFacts(walk),
    concatMap(walk.members.keys(), session.heritage.factsOf),
    concatMap(inspections, ({ facts }) => facts),
    concatMap(inspections, ({ fromMain }) =>
      concatMap(fromMain, (one) => view.referenceToMain(one)),
    ),
    graphOf(
      concatMap(inspections, ({ outputEdges }) => outputEdges),
      () => ({ reason: 'bake/endless' }),
    ),
  );
}

/** A fault that rests on a variable, a parent or an adapt may not hold for another main config. */
function namingMain(fact: Fact, { state }: Member, walk: Walk): Fact {
  const isPath =
    fact.kind === 'bake/object-clash' || (fact.kind === 'reference' && fact.role === 'path');
  if (!isPath || !isRefusal(fact) || !isSpan(fact.at)) return fact;
  const isOwn = isInside(fact.at, state.config.element) && !textOf(fact.at).includes('$(');
  return isOwn ? fact : inBuildOf(walk, fact);
}

function inBuildOf({ session, start }: Walk, fact: Fact): Fact {
  if (!start.isMain || session.options.mainConfig === start.config.name) return fact;
  return { ...fact, reason: { code: 'bake/in-build', main: start.config, fault: fact.reason } };
}

function toolchainFacts({ session, start, main }: Walk): Fact[] {
  if (!start.isMain || !main.isCertain) return [];
  const toolchain = toolchainOf(main.state.element);
  if (!toolchain) {
    if (session.options.mainConfig !== start.config.name) return [];
    return [{ kind: 'bake/no-toolchain', at: start.config.element.at, main: start.config }];
  }
  const value = valueOf(toolchain);
  if (TOOLCHAINS.includes(value)) return [];
  const at = placeOf(toolchain);
  return [{ kind: 'invalid-value', at, value, what: 'DefaultToolchain', allowed: TOOLCHAINS }];
}

/** The config as the main one, on each system where that differs. */
export function mainsOf(session: Session, start: BuildStart): Member[] {
  return onEachSystem(session, start, (walk) => ({ walk })).map(({ walk }) => walk.main);
}
