import type { Fact } from '../../../ir/facts.js';
import type { Build } from '../../../ir/model.js';
import { joinPath } from '../../../workspace/paths.js';
import type { Catalogue } from '../explain/units.js';
import type { Inspector } from '../inspect/inspector.js';
import { BuildView } from '../inspect/view.js';
import { placeOf, valueOf } from '../model/element.js';
import { type Config, toolchainOf } from '../model/files.js';
import { SYSTEMS, TOOLCHAINS } from '../model/tool.js';
import type { Session } from '../session.js';
import { adaptFacts } from './order.js';
import { type Start, Walk } from './walk.js';

export interface Tools {
  readonly session: Session;
  readonly inspector: Inspector;
  readonly catalogue: Catalogue;
}

/** One walk for each system that the files tell apart. `advance` takes a walk as far as wanted. */
export function walkOnSystems(
  session: Session,
  start: Pick<Start, 'config' | 'isMain'>,
  advance: (walk: Walk) => Walk = (walk) => walk,
): Walk[] {
  const adapts = session.chosenAdapts(start.config.project.path);
  const walkOn = (system: string): Walk => advance(new Walk(session, { ...start, system, adapts }));
  const [usual, ...others] = SYSTEMS;
  const first = walkOn(session.options.os ?? usual);
  const differs = first.adapter.hasTestedSystem && session.options.os === undefined;
  return differs ? [first, ...others.map(walkOn)] : [first];
}

/** Keeps none of the walks, since all builds together can be far larger than the workspace. */
export function buildFrom(
  tools: Tools,
  start: Pick<Start, 'config' | 'isMain'>,
  weigh: (fact: Fact) => Fact = (fact) => fact,
): Build {
  const { session, catalogue } = tools;
  const walkAll = (): Walk[] => walkOnSystems(session, start, (walk) => walk.followDependencies());
  const list = walkAll().map((walk) => {
    catalogue.noteReached(walk);
    const facts = [...fileFacts(walk), ...configFacts(tools, walk).map(weigh)];
    return { label: walk.start.system, facts };
  });
  return {
    ...(list.length > 1
      ? { facts: [], variants: { by: 'system', list } }
      : { facts: list[0]?.facts ?? [] }),
    inputs: () => new Set(walkAll().flatMap((walk) => inputsOf(tools, walk))),
    units: () => [...new Set(walkAll().flatMap((walk) => catalogue.unitsOf(walk)))],
  };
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
  const walks = walkOnSystems(session, { config, isMain: true });
  return walks.some(({ main }) => toolchainOf(main.state.element));
}
