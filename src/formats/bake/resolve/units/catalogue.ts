import { cached, getOrAdd } from '../../../../base/collections.js';
import { placeKey } from '../../../../base/source.js';
import type { Loss } from '../../../../model/losses.js';
import type { Link, Unit, UnitId } from '../../../../model/units.js';
import { childrenOf, type Element, placeOf, valueOf } from '../../model/element.js';
import { describeAdapt } from '../../model/names.js';
import { type Config, fullName, type Project, projectPathOf } from '../../model/project.js';
import { withinLimits } from '../../model/work.js';
import { SYSTEMS } from '../../tables/tool.js';
import { configIn } from '../dependency.js';
import { lookUpParents } from '../merge/lineage.js';
import { adaptedStates, type Merged, Merger } from '../merge/merger.js';
import type { Session } from '../session.js';
import { type Member, Walk } from '../walk.js';
import { lossesOf, unappliedAdapts } from './losses.js';
import { settingsOf } from './settings.js';

/** Knows which configs and files the builds reach, and turns configs into units. */
export class Catalogue {
  readonly #members = new Set<Config>();
  readonly #ancestors = new Set<Config>();
  readonly #loaded = new Set<string>();
  readonly #missedDefaults = new Set<Project>();
  readonly #units = new Map<Merged, Map<string, Unit>>();
  readonly #exactMerger = new Merger(true);

  constructor(private readonly session: Session) {}

  noteReached({ members, projects, start, searchPath, missedDefaults }: Walk): void {
    for (const project of missedDefaults) this.#missedDefaults.add(project);
    for (const config of members.keys()) {
      if (this.#members.has(config)) continue;
      this.#members.add(config);
      for (const { parent } of this.session.merger.lineage(config).links)
        this.#ancestors.add(parent);
    }
    for (const { path } of projects.values()) this.#loaded.add(path);
    for (const { file } of start.adapts.files) this.#loaded.add(file.path);
    for (const path of searchPath.roots.files) this.#loaded.add(path);
  }

  isReached(config: Config): boolean {
    return this.#members.has(config) || this.#ancestors.has(config);
  }

  isBuilt(config: Config): boolean {
    return this.#members.has(config);
  }

  /** Whether a dependency has asked in vain for its default config. */
  isDefaultMissed(project: Project): boolean {
    return this.#missedDefaults.has(project);
  }

  isLoaded(path: string): boolean {
    return this.#loaded.has(path);
  }

  unitsOf(quick: Walk): Unit[] {
    return this.unitsAsWalked(this.exactly(quick));
  }

  unitsAsWalked(walk: Walk): Unit[] {
    return [
      ...[...walk.members.values()].map((member) => this.#unitOf(walk, member)),
      ...[...walk.projects.values()].flatMap(this.idleUnitsOf),
    ];
  }

  /** The configs that are in no build, as their parents make them. */
  readonly idleUnitsOf = cached((project: Project): Unit[] =>
    project.configs
      .filter((config) => !this.#members.has(config))
      .flatMap((config) => {
        const state = withinLimits(() => this.session.merger.derived(config));
        if (!state) return [];
        const dependencies = childrenOf(state.element, 'Dependency').map((element) =>
          dependencyLink(config, element, this.#guessTarget(project, element)),
        );
        return unitOf(state, undefined, dependencies, []);
      }),
  );

  /** With the repeats that bake's merging makes, unless these grow without bounds. */
  exactly(quick: Walk): Walk {
    return (
      withinLimits(() =>
        new Walk(this.session, quick.start, this.#exactMerger).followDependencies(),
      ) ?? quick
    );
  }

  #unitOf(walk: Walk, member: Member): Unit {
    const { config } = member.state;
    const state = walk.states.get(config) ?? member.state;
    const unapplied = unappliedAdapts(walk, member);
    const links = member.dependencies.map(({ element, target }) =>
      dependencyLink(config, element, target),
    );
    const key = [...unapplied.map(({ at }) => placeKey(at)), ...links.map(({ to }) => to.path)];
    const alike = getOrAdd(this.#units, state, () => new Map());
    return getOrAdd(alike, key.join('\0'), () => unitOf(state, contextOf(walk), links, unapplied));
  }

  #guessTarget(user: Project, dependency: Element): Config | undefined {
    const { files, searchPath } = this.session;
    const name = projectPathOf(dependency);
    const path = name ? searchPath(user.path).findProject(name)[0] : user.path;
    const project = path === undefined ? undefined : files.project(path);
    return project && configIn(project, dependency).found;
  }
}

function contextOf({ start: { config, isMain, system }, session }: Walk): string | undefined {
  const isUsual = system === (session.options.os ?? SYSTEMS[0]);
  const parts = [isMain && `main config ${fullName(config)}`, !isUsual && `on ${system}`];
  return parts.filter((part) => part).join(' ') || undefined;
}

function unitOf(
  state: Merged,
  context: string | undefined,
  dependencies: readonly Link[],
  unapplied: readonly Loss[],
): Unit {
  const { config } = state;
  return {
    ...idOf(config),
    kind: config.element.kind,
    at: config.element.at,
    context,
    links: [...parentLinks(config), ...adaptLinks(state), ...dependencies],
    effective: () => ({
      settings: settingsOf(state),
      losses: [...lossesOf(state), ...unapplied],
    }),
  };
}

function idOf(config: Config): UnitId {
  return { name: fullName(config), path: config.project.path };
}

function parentLinks(config: Config): Link[] {
  return lookUpParents(config).map(({ name, parent }) => {
    const to = parent ? idOf(parent) : { name, path: '' };
    return { kind: 'inherits', label: 'extends', to, at: placeOf(config.element, 'extends') };
  });
}

function adaptLinks(last: Merged): Link[] {
  return adaptedStates(last).map(({ adapt }) => {
    const { at } = adapt.element;
    return {
      kind: 'adapts',
      label: adapt.type,
      to: { name: describeAdapt(adapt), path: at.path },
      at,
    };
  });
}

function dependencyLink(user: Config, element: Element, target: Config | undefined): Link {
  const written = [valueOf(element) || user.project.name, valueOf(element, 'config')];
  const to = target ? idOf(target) : { name: written.filter((part) => part).join(','), path: '' };
  return { kind: 'imports', label: 'Dependency', to, at: placeOf(element) };
}
