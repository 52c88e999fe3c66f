import { cached, concatMap, getOrAdd, groupBy, lazy } from '../../../../base/collections.js';
import { nameOf, ROOT } from '../../../../base/paths.js';
import type { ChosenAdapts } from '../../load/adapt-files.js';
import { type Line, linesOf } from '../../load/collections.js';
import type { Loader } from '../../load/loader.js';
import type { SearchPath } from '../../load/search-path.js';
import { type Adapt, suitsType, suppliesToolchain } from '../../model/adapt.js';
import { childrenOf, type Element, isOn, valueOf, withDescendants } from '../../model/element.js';
import { ALL, effortOf, isPlainName, MAIN, type Pattern, selects } from '../../model/patterns.js';
import {
  type Config,
  isBase,
  isFlawed,
  isNamedLikeVariant,
  type MetaFile,
  type Project,
  projectPathOf,
  toolchainOf,
} from '../../model/project.js';
import type { DeadEnd, Survey } from '../../model/survey.js';
import { budgets } from '../../model/work.js';
import type { Merger } from '../merge/merger.js';
import { Reach } from './reach.js';

interface Sources extends Loader {
  readonly merger: Merger;
  chosenAdapts(main: string): ChosenAdapts;
}

/** Projects that share roots, with the search paths that tie them together. */
interface Neighbourhood {
  readonly paths: Set<string>;
  readonly searchPaths: Set<SearchPath>;
}

/** Gives the survey of the projects that can meet a file in some build. */
export function surveys(session: Sources): (path: string) => Surveyor {
  const neighbourhoods = lazy(() => findNeighbourhoods(session));
  const survey = cached((around: Neighbourhood | undefined) => new Surveyor(session, around));
  return (path) => survey(neighbourhoods().get(path));
}

function findNeighbourhoods(session: Sources): Map<string, Neighbourhood> {
  const { discovered, context, searchPath } = session;
  const starts = [...discovered, context.main ?? ''].filter((path) =>
    ['Project.meta', 'Collection.meta'].includes(nameOf(path)),
  );
  const homes = new Map<string, Neighbourhood>();
  for (const [search, mains] of groupBy(starts, searchPath)) {
    const paths = [...mains, ...search.paths];
    const own = { paths: new Set(paths), searchPaths: new Set([search]) };
    const met = [...new Set(paths.flatMap((path) => homes.get(path) ?? []))];
    const [largest = own, ...others] = met.sort((a, b) => b.paths.size - a.paths.size);
    for (const other of [...others, own]) {
      for (const path of other.paths) homes.set(path, largest);
      for (const path of other.paths) largest.paths.add(path);
      for (const one of other.searchPaths) largest.searchPaths.add(one);
    }
  }
  return homes;
}

export class Surveyor implements Survey {
  readonly projects: readonly Project[];
  readonly configs: readonly Config[];
  readonly adapts: readonly Adapt[];
  readonly switchedOff: readonly Element[];
  /** Whether a config has a toolchain with the adapts that are in use. */
  readonly hasMain: boolean;
  readonly hasFlawedFile: boolean;
  readonly isComplete: boolean;
  readonly budgetOf = budgets();

  readonly #byName: ReadonlyMap<string, readonly Project[]>;
  readonly isToolchainSupplied: boolean;
  readonly #collections: readonly string[];
  readonly #reach: Reach;

  constructor(
    private readonly session: Sources,
    around: Neighbourhood | undefined,
  ) {
    const { files } = session;
    const named = (name: string): string[] =>
      [...(around?.paths ?? [])].filter(
        (path) => nameOf(path) === name && !files.isLookAlike(path),
      );
    this.projects = named('Project.meta').map(files.project);
    this.configs = this.projects.flatMap(({ configs }) => configs);
    this.#collections = named('Collection.meta');
    this.#reach = new Reach(this, session.merger);
    this.#byName = groupBy(this.projects, ({ name }) => name);

    const chosen = this.projects.map(({ path }) => session.chosenAdapts(path));
    const inUse = [...this.projects, ...chosen.flatMap((one) => one.files.map(({ file }) => file))];
    const all = [...new Set<MetaFile>([...inUse, ...named('Adapt.meta').map(files.adaptFile)])];
    this.adapts = all.flatMap(({ adapts }) => adapts);
    this.switchedOff = all
      .flatMap(({ contents }) => contents?.switchedOff ?? [])
      .flatMap((element) => withDescendants(element));
    this.isToolchainSupplied = this.adapts.some(suppliesToolchain);
    this.hasMain =
      inUse.some(({ adapts }) => adapts.some(suppliesToolchain)) ||
      this.configs.some(({ element }) => toolchainOf(element));
    this.hasFlawedFile = all.some(isFlawed);
    this.isComplete =
      this.hasMain &&
      !this.hasFlawedFile &&
      !chosen.some(({ missing }) => missing.length > 0) &&
      ![...(around?.searchPaths ?? [])].some(({ isPartial }) => isPartial) &&
      this.#hasAllProjects();
  }

  named(name: string): readonly Project[] {
    return this.#byName.get(name) ?? [];
  }

  derived(config: Config): Element {
    return this.session.merger.derived(config).element;
  }

  isPossibleMain(config: Config): boolean {
    return this.isToolchainSupplied || toolchainOf(this.derived(config)) !== undefined;
  }

  readonly mains = lazy(() => this.configs.filter((config) => this.isPossibleMain(config)));

  isDependedOn({ project, name }: Config): boolean {
    const wanted = this.#dependedOn();
    const names = name === project.defaultConfig ? [name, ''] : [name];
    return names.some((one) => wanted.has(`${project.name},${one}`) || wanted.has(`${ALL},${one}`));
  }

  isCollected(config: Config): boolean {
    return this.#collected().has(config);
  }

  isOnlyABase(config: Config): boolean {
    if (!isBase(config) || this.isDependedOn(config) || this.isCollected(config)) return false;
    return !isNamedLikeVariant(config) || !this.isPossibleMain(config);
  }

  setsOfMains(name: string): readonly Element[] {
    return this.#setsOfMains().get(name) ?? [];
  }

  readonly namedBy = cached((adapt: Adapt): readonly Config[] | undefined => {
    const patterns = [...adapt.projects, ...adapt.configs];
    if (patterns.some(({ matches }) => matches('') === undefined)) return undefined;
    const projects = this.projectsOf(adapt.projects);
    const isKnownInFull = (project: Project): boolean => !project.hidesNames;
    const areAllHere = adapt.projects.every((one) => this.#isHere(one, adapt));
    if (!this.isComplete && !(areAllHere && projects.every(isKnownInFull))) return undefined;
    const spend = this.budgetOf(adapt.element.at.path);
    if (adapt.configs.every(isPlainName)) {
      spend('glance', projects.length * adapt.configs.length);
      return concatMap(projects, ({ configsByName }) =>
        concatMap(adapt.configs, ({ text }) => {
          const namesakes = configsByName.get(text) ?? [];
          spend('target', namesakes.length);
          return namesakes;
        }),
      );
    }
    const key = [adapt.projects, adapt.configs].map((list) => list.map(({ text }) => text));
    return getOrAdd(this.#matches, JSON.stringify(key), () =>
      concatMap(projects, ({ configs }) => {
        spend(
          'match',
          effortOf(
            adapt.configs,
            configs.map(({ name }) => name),
          ),
        );
        return configs.filter((config) =>
          selects(adapt.configs, config.name, this.#mayBeMain(config)),
        );
      }),
    );
  });

  readonly #matches = new Map<string, readonly Config[]>();

  readonly targetsOf = cached((adapt: Adapt) => {
    const named = this.namedBy(adapt);
    if (!isOn(adapt.element, 'strict')) return named;
    return named?.filter(({ element }) => suitsType(adapt, element));
  });

  readonly deadEndOf = cached((adapt: Adapt): DeadEnd | undefined => this.#reach.deadEndOf(adapt));

  readonly linesIn = cached((collection: Element): readonly Line[] =>
    linesOf(this.session, this, collection, this.budgetOf(collection.at.path)),
  );

  formsOfTargets(adapt: Adapt): readonly Element[] {
    return this.#reach.formsOfTargets(adapt);
  }

  projectsOf(patterns: readonly Pattern[]): readonly Project[] {
    if (patterns.every(isPlainName)) return patterns.flatMap(({ text }) => this.named(text));
    const wantsMain = patterns.some(({ text }) => text === MAIN);
    return this.projects.filter(({ name, configs }) =>
      selects(patterns, name, wantsMain && configs.some((config) => this.#mayBeMain(config))),
    );
  }

  #mayBeMain(config: Config): boolean {
    return !this.isComplete || this.isPossibleMain(config);
  }

  #isHere(pattern: Pattern, { owner }: Adapt): boolean {
    return pattern.text === owner || (isPlainName(pattern) && this.#byName.has(pattern.text));
  }

  /** Of each dependency, the project that it names; `__ALL__` where that is an adapt's target. */
  readonly #dependencies = lazy(() =>
    [
      ...this.configs.map(({ element, project }) => ({ element, own: project.name })),
      ...this.adapts
        .filter(({ type }) => type !== 'remove')
        .map(({ element }) => ({ element, own: ALL })),
    ].flatMap(({ element, own }) =>
      childrenOf(element, 'Dependency').map((dependency) => ({
        project: nameOf(projectPathOf(dependency)) || own,
        config: valueOf(dependency, 'config'),
      })),
    ),
  );

  readonly #dependedOn = lazy(
    () => new Set(this.#dependencies().map(({ project, config }) => `${project},${config}`)),
  );

  readonly #setsOfMains = lazy(() => {
    const holders = [
      ...this.mains().map((config) => this.derived(config)),
      ...this.adapts.filter(({ type }) => type !== 'remove').map(({ element }) => element),
    ];
    return groupBy(
      holders.flatMap((holder) => childrenOf(holder, 'Set')),
      (set) => valueOf(set),
    );
  });

  readonly #collected = lazy(() => {
    const lines = this.#collections.flatMap((path) => {
      const { contents } = this.session.files.collectionFile(path);
      const collections = childrenOf(contents?.root, 'Collection');
      this.budgetOf(path)('listing', collections.length);
      return collections.flatMap(this.linesIn);
    });
    return new Set(concatMap(lines, ({ runs }) => runs).map(({ config }) => config));
  });

  /** A project at the top of the repository has its siblings outside it. */
  #hasAllProjects(): boolean {
    const top = this.projects.find(({ folder }) => folder === ROOT);
    const seesSiblings = !top || this.session.searchPath(top.path).isExhaustive;
    const namedByAdapts = (seesSiblings ? [] : this.adapts)
      .flatMap(({ projects, block }) => [
        ...projects,
        ...(block.conditions.find(({ name }) => name === 'mainProject')?.patterns ?? []),
      ])
      .filter(({ text }) => text !== ALL && text !== MAIN);
    return (
      this.#dependencies().every(({ project }) => project === ALL || this.#byName.has(project)) &&
      namedByAdapts.every((pattern) => this.projectsOf([pattern]).length > 0)
    );
  }
}
