import { cached, groupBy } from '../../../base/collections.js';
import type { Project } from '../load/project.js';
import {
  type Bootstrap,
  buildKeyOf,
  type FilesByKey,
  type SettingFile,
} from '../model/bootstrap.js';
import type { Cause } from '../model/causes.js';
import { BUILD_SUFFIX, isScript, type System } from '../tables/names.js';
import type { Dependency } from './dependencies.js';

/** A folder that offers build settings to a repository. */
export interface Layer {
  /** Where it is looked for, and under which name. */
  readonly owners: readonly Bootstrap[];
  readonly name: string;
  /** Absent for a folder of the project. */
  readonly dependency?: string;
  /** What it offers on this system. */
  readonly files: FilesByKey;
  readonly skipped?: Cause;
}

/** The build settings of one repository. */
export interface Chain {
  readonly name: string;
  /** In the order in which the tool copies them. */
  readonly layers: readonly Layer[];
  readonly winners: FilesByKey;
  /** The `final` of the project that makes the tool stop at this repository. */
  readonly stop?: SettingFile;
}

interface Offer {
  readonly layer: Layer;
  /** Of the dependency that makes it, in the build order. */
  readonly position: number;
}

type Named = Pick<Dependency, 'name' | 'bootstrap'>;

const NO_FILES: FilesByKey = new Map();

export class Chains {
  /** In build order. */
  readonly built: readonly Chain[];
  readonly #offers: ReadonlyMap<string, readonly Offer[]>;

  constructor(
    private readonly project: Project,
    private readonly system: System,
    buildOrder: readonly Dependency[],
  ) {
    // The walk through the dependencies runs backwards, so of two places the later counts.
    const positions = new Map(buildOrder.map((dependency, position) => [dependency, position]));
    const offers = [...positions].flatMap(([dependency, position]) =>
      [...new Set(dependency.bootstrap?.files.map(({ folder }) => folder?.name))].flatMap((name) =>
        name ? { layer: this.#layerOf(dependency, name), position } : [],
      ),
    );
    this.#offers = groupBy(
      offers.sort((a, b) => b.position - a.position),
      ({ layer }) => layer.name,
    );

    let earlierStop: SettingFile | undefined;
    this.built = [...positions].map(([dependency, position]) => {
      const chain = this.#chain(dependency, position, earlierStop);
      earlierStop ??= chain.stop;
      return chain;
    });
  }

  /** For a repository that an absent dependency may bring in. */
  possible(name: string): Chain {
    return this.#chain({ name }, 0, undefined);
  }

  #chain(repository: Named, position: number, earlierStop: SettingFile | undefined): Chain {
    const { name, bootstrap } = repository;
    const layers: Layer[] = [];
    const winners = new Map<string, SettingFile>();
    const copy = (layer: Layer, skipped?: Cause): void => {
      layers.push(skipped ? { ...layer, skipped } : layer);
      this.project.budget.spend(layer.files.size, { path: this.project.entry });
      for (const [key, file] of skipped ? [] : layer.files) {
        const overrides = layer.name === 'overrides' && !isScript(key);
        if (overrides || !winners.has(key)) winners.set(key, file);
      }
    };

    copy(this.#projectLayer(name + BUILD_SUFFIX));
    if (bootstrap) copy(this.#ownScripts(repository));
    const afterStop = cutOff(earlierStop, false);
    copy(this.#projectLayer('settings'), afterStop);
    const stop = earlierStop ? undefined : this.#finalAmong(winners);
    const byProject = afterStop ?? cutOff(stop, true);
    for (const { layer, position: offered } of this.#offers.get(name + BUILD_SUFFIX) ?? []) {
      // The walk ends at the repository itself, but only if it has a .bootstrap.
      const beyond = bootstrap && offered < position ? builtEarlier(layer, name) : undefined;
      copy(layer, byProject ?? beyond ?? cutOff(this.#finalAmong(winners), true));
    }
    copy(this.#projectLayer('overrides'), byProject);
    return { name, layers, winners, stop };
  }

  #finalAmong(winners: FilesByKey): SettingFile | undefined {
    const file = winners.get('final');
    return this.project.valueIn(file) === 'YES' ? file : undefined;
  }

  readonly #projectLayer = cached((name: string): Layer => {
    const { project, system } = this;
    const files = project.merged(system).folders.get(name)?.files ?? NO_FILES;
    return { owners: [project.local, project.shared], name, files };
  });

  #layerOf({ name: dependency, bootstrap }: Named, name: string): Layer {
    const folder = bootstrap?.fold(this.system).folders.get(name);
    const files = folder?.files ?? NO_FILES;
    return { owners: bootstrap ? [bootstrap] : [], name, dependency, files };
  }

  /** A dependency's `bin` becomes that of its own build folder. */
  #ownScripts(repository: Named): Layer {
    const layer = this.#layerOf(repository, 'bin');
    const scripts = [...layer.files.values()].filter(({ key }) => isScript(key));
    return { ...layer, files: new Map(scripts.map((file) => [buildKeyOf(file), file])) };
  }
}

function cutOff(by: SettingFile | undefined, isOwn: boolean): Cause | undefined {
  return by && { why: { code: 'mulle/final', isOwn }, by };
}

function builtEarlier({ dependency = '' }: Layer, repository: string): Cause {
  return { why: { code: 'mulle/built-earlier', dependency, repository } };
}
