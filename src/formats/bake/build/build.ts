import { getOrAdd } from '../../../ir/collections.js';
import type { Fact } from '../../../ir/facts.js';
import type { Build } from '../../../ir/model.js';
import { joinPath } from '../../../workspace/paths.js';
import { anyMatches } from '../adapts/patterns.js';
import type { Catalogue } from '../explain/units.js';
import type { Inspector } from '../inspect/inspector.js';
import { BuildView } from '../inspect/view.js';
import { placeOf, valueOf } from '../model/element.js';
import { type Config, type MetaFile, toolchainOf } from '../model/files.js';
import { SYSTEMS, TOOLCHAINS } from '../model/tool.js';
import type { Session } from '../session.js';
import { adaptFacts } from './order.js';
import { type Start, Walk } from './walk.js';

export interface Tools {
  readonly session: Session;
  readonly inspector: Inspector;
  readonly catalogue: Catalogue;
}

/** The walk on each system. Systems that no condition tells apart share one. */
function walkOnSystems(
  session: Session,
  start: Pick<Start, 'config' | 'isMain'>,
  advance: (walk: Walk) => Walk,
): Map<Walk, string[]> {
  const adapts = session.chosenAdapts(start.config.project.path);
  const walks = new Map<Walk, string[]>();
  for (const system of session.options.os ? [session.options.os] : SYSTEMS) {
    const walk =
      [...walks.keys()].find((earlier) => holdsOn(earlier, system)) ??
      advance(new Walk(session, { ...start, system, adapts }));
    getOrAdd(walks, walk, () => []).push(system);
  }
  return walks;
}

function holdsOn({ adapter, start }: Walk, system: string): boolean {
  return [...adapter.systemTests].every(
    ({ patterns }) => anyMatches(patterns, [system]) === anyMatches(patterns, [start.system]),
  );
}

/** Keeps none of the walks, since all builds together can be far larger than the workspace. */
export function buildFrom(
  tools: Tools,
  start: Pick<Start, 'config' | 'isMain'>,
  weigh: (fact: Fact) => Fact = (fact) => fact,
): Build {
  const { session, catalogue } = tools;
  const walkAll = (): Map<Walk, string[]> =>
    walkOnSystems(session, start, (walk) => walk.followDependencies());
  const results = [...walkAll()].map(([walk, systems]) => {
    catalogue.noteReached(walk);
    return { systems, facts: fileFacts(walk).concat(configFacts(tools, walk).map(weigh)) };
  });
  return {
    ...sortBySystem(results),
    inputs: () => new Set([...walkAll().keys()].flatMap((walk) => inputsOf(tools, walk))),
    units: () => [...new Set([...walkAll().keys()].flatMap((walk) => catalogue.unitsOf(walk)))],
  };
}

function sortBySystem(
  results: readonly { systems: string[]; facts: Fact[] }[],
): Pick<Build, 'facts' | 'variants'> {
  const [first = [], ...others] = results.map(({ facts }) => facts);
  if (others.length === 0) return { facts: first };
  const sets = others.map((facts) => new Set(facts));
  const common = new Set(first.filter((fact) => sets.every((set) => set.has(fact))));
  const list = results.flatMap(({ systems, facts }) => {
    const own = facts.filter((fact) => !common.has(fact));
    return systems.map((label) => ({ label, facts: own }));
  });
  return { facts: [...common], variants: { by: 'system', list } };
}

function fileFacts({ session, start, searchPath, projects }: Walk): Fact[] {
  return [
    ...searchPath.roots.facts,
    ...start.adapts.facts,
    ...start.adapts.files.flatMap(({ file }) => session.factsOf(file, start.config.project.path)),
    ...[...projects.values()].flatMap((project) => session.factsOf(project)),
  ];
}

function configFacts({ session, inspector }: Tools, walk: Walk): Fact[] {
  const view = new BuildView(walk);
  const facts = [...walk.facts, ...toolchainFacts(walk), ...adaptFacts(walk)];
  for (const [config, { state }] of walk.members) {
    for (const fact of session.heritage.factsOf(config)) facts.push(fact);
    for (const fact of inspector.inspect(state, view).facts) facts.push(fact);
  }
  return facts;
}

function toolchainFacts({ session, start, main }: Walk): Fact[] {
  if (!start.isMain || !main.isCertain) return [];
  const toolchain = toolchainOf(main.state.element);
  if (!toolchain) {
    if (session.options.mainConfig === undefined) return [];
    return [{ kind: 'bake/no-toolchain', at: start.config.element.at, main: start.config }];
  }
  const value = valueOf(toolchain);
  if (TOOLCHAINS.includes(value)) return [];
  const at = placeOf(toolchain);
  return [{ kind: 'invalid-value', at, value, what: 'DefaultToolchain', allowed: TOOLCHAINS }];
}

function inputsOf({ session, inspector }: Tools, walk: Walk): string[] {
  const { start, searchPath, projects, members, missing } = walk;
  const view = new BuildView(walk);
  const absent = [...missing, ...start.adapts.missing];
  // A file that is not found has no one path, so any focused path that would have done stands in.
  const standIns = session.context.focus?.filter((path) =>
    absent.some((ending) => `/${path}`.endsWith(`/${ending}`)),
  );
  return [
    ...searchPath.roots.files,
    ...start.adapts.files.map(({ file }) => file.path),
    ...[...projects.values()].map(({ path }) => path),
    ...[...members.values()].flatMap(({ state }) => inspector.inspect(state, view).sources),
    ...absent.flatMap((ending) =>
      searchPath.roots.list.map(({ folder }) => joinPath(folder, ending)),
    ),
    ...(standIns ?? []),
  ];
}

/** Whether bake could be started on the config, going by its toolchain. */
export function isMainConfig(session: Session, config: Config): boolean {
  const derived = session.merger.derived(config);
  // The toolchain of a program may be in the very parent or statement that is at fault.
  if (derived.isFlawed && config.element.kind === 'ExecutableConfig') return true;
  const { project } = config;
  const files = [project, ...session.chosenAdapts(project.path).files.map(({ file }) => file)];
  if (!files.some(touchesToolchain)) return toolchainOf(derived.element) !== undefined;
  const walks = walkOnSystems(session, { config, isMain: true }, (walk) => walk);
  return [...walks.keys()].some(({ main }) => toolchainOf(main.state.element));
}

function touchesToolchain({ adapts }: MetaFile): boolean {
  return adapts.some(({ element }) => toolchainOf(element));
}
