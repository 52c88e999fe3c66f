import type { Build } from '../../../model/build.js';
import type { Fact } from '../../../model/facts.js';
import type { Unit } from '../../../model/units.js';
import type { PlannedBuild } from '../../format.js';
import { switchedOff } from '../load/absences.js';
import { readRootsFile } from '../load/root-folders.js';
import { findStarts } from '../load/roots.js';
import { childrenOf } from '../model/element.js';
import { EngineNeeded } from '../model/patterns.js';
import { type Config, type MetaFile, type Project, projectPathOf } from '../model/project.js';
import { definitionOf, excused, isRefusal, missing } from '../model/records.js';
import { trialFacts } from './adapts/trial.js';
import { buildFrom, isMainConfig, type Tools } from './build.js';
import { checkCollections, collectionsOf } from './collection.js';
import { Inspector } from './inspect/inspector.js';
import type { Session } from './session.js';
import { Shortcuts } from './shortcuts.js';
import { Catalogue } from './units/catalogue.js';

/**
 * A build for each main config; then one for each config that none of these reaches; then one for
 * each file, so that every file is checked. What comes later depends on the earlier ones, so all
 * are resolved here.
 */
export function planBuilds(session: Session): PlannedBuild[] {
  return new Planner(session).plan();
}

class Planner {
  readonly #builds: PlannedBuild[] = [];
  readonly #mains: Config[] = [];
  readonly #tools: Tools;
  readonly #mainName: string | undefined;

  constructor(private readonly session: Session) {
    const [inspector, catalogue] = [new Inspector(session), new Catalogue(session)];
    const shortcuts = session.context.focus ? undefined : new Shortcuts();
    this.#tools = { session, inspector, catalogue, shortcuts };
    this.#mainName = session.options.mainConfig;
  }

  plan(): PlannedBuild[] {
    const { context, files } = this.session;
    const { projects, isNarrowed, collections, adaptFiles, rootsFiles } = findStarts(this.session);
    const configs = projects.flatMap((project) =>
      [...project.configsByName.values()].map(([first]) => first),
    );

    if (this.#mainName === undefined) {
      for (const config of configs) this.#addIfMain(config);
      this.#addUnreached(configs);
    } else {
      this.#addChosen(configs.filter(({ name }) => name === this.#mainName));
      if (!isNarrowed) this.#requireMain(projects, collections);
    }
    for (const project of projects) this.#addProject(project);
    for (const file of adaptFiles.map(files.adaptFile)) this.#addAdaptFile(file);
    for (const file of collections) this.#addCollections(file);
    for (const path of rootsFiles) {
      this.#addFacts(path, () => readRootsFile(context, path).facts.map(this.#ifInUse(path)));
    }
    return this.#builds;
  }

  #addIfMain(config: Config): void {
    this.#add(config.project.path, () =>
      isMainConfig(this.session, config) ? this.#buildMain(config) : undefined,
    );
  }

  /** A library's config without a toolchain may just share the name of the one that uses it. */
  #addChosen(configs: readonly Config[]): void {
    for (const config of configs) this.#addIfMain(config);
    for (const config of configs.filter((one) => !this.#tools.catalogue.isReached(one))) {
      this.#add(config.project.path, () => this.#buildMain(config));
    }
  }

  #buildMain(config: Config): Build {
    this.#mains.push(config);
    return buildFrom(this.#tools, { config, isMain: true });
  }

  /** Those that nothing seems to depend on go first, because their builds cover the others. */
  #addUnreached(configs: readonly Config[]): void {
    const { catalogue } = this.#tools;
    const unreached = configs.filter((config) => !catalogue.isReached(config));
    const wanted = new Set(
      unreached.flatMap(({ element }) => childrenOf(element, 'Dependency').map(projectPathOf)),
    );
    const rank = ({ project }: Config): number => Number(wanted.has(project.name));
    for (const config of unreached.sort((a, b) => rank(a) - rank(b))) {
      if (catalogue.isReached(config)) continue;
      const { path, parentNames } = config.project;
      const weigh = (fact: Fact): Fact => this.#asUnreached(fact, config);
      // A base need not be whole by itself, and its heirs show what is wrong in it.
      if (parentNames.has(config.name)) {
        this.#addFacts(path, () => this.session.heritage.factsOf(config).map(weigh));
      } else {
        this.#add(path, () => buildFrom(this.#tools, { config, isMain: false }, weigh));
      }
    }
  }

  /** Where other configs are built and this one cannot be, bake never meets its faults. */
  #asUnreached(fact: Fact, config: Config): Fact {
    if (!isRefusal(fact)) return fact;
    const survey = this.session.surveyAround(config.project.path);
    return survey.hasMain && !survey.isPossibleMain(config) ? excused(fact) : fact;
  }

  #requireMain(projects: readonly Project[], collections: readonly MetaFile[]): void {
    const name = this.#mainName ?? '';
    const files = [...projects, ...collections];
    const names = [
      ...projects.flatMap(({ configsByName }) => [...configsByName.keys()]),
      ...collections.flatMap((file) => [...collectionsOf(file).keys()]),
    ];
    if (files.length === 0 || names.includes(name) || files.some((file) => file.hidesNames)) return;
    const at = this.session.anchor;
    const what = projects.length > 0 ? 'main config' : 'collection';
    const [reason = 'bake/main-setting'] = projects.flatMap((one) => switchedOff(one, name) ?? []);
    this.#addFacts(at.path, () => [missing('name', { at, what, name, candidates: names, reason })]);
  }

  #addProject(project: Project): void {
    const { path } = project;
    const facts = (): Fact[] => [
      ...this.session.factsOf(project).map(this.#ifInUse(path)),
      ...definitionsIn(project),
    ];
    this.#addFacts(path, facts, () => this.#tools.catalogue.idleUnitsOf(project));
  }

  #addAdaptFile(file: MetaFile): void {
    this.#addFacts(file.path, () => [
      ...this.session.factsOf(file).map(this.#ifInUse(file.path)),
      ...definitionsIn(file),
      ...(this.#tools.catalogue.isLoaded(file.path)
        ? []
        : trialFacts(this.session, file, this.#mains)),
    ]);
  }

  #addCollections(file: MetaFile): void {
    const { session } = this;
    const all = [...collectionsOf(file).keys()];
    const names = all.filter((name) => name === (this.#mainName ?? name));
    const isRun = names.length > 0;
    this.#addFacts(file.path, () => [
      ...(isRun ? file.facts : file.facts.map(this.#ifInUse(file.path))),
      ...(isRun ? session.searchPath(file.path).roots.facts : []),
      ...checkCollections(session, file, names),
    ]);
  }

  /** With a main config set, a file that its builds never load cannot stop them. */
  #ifInUse(path: string): (fact: Fact) => Fact {
    const isInUse =
      this.#mainName === undefined ||
      path === this.session.context.main ||
      this.#tools.catalogue.isLoaded(path);
    return (fact) => (isInUse ? fact : excused(fact));
  }

  #addFacts(path: string, facts: () => readonly Fact[], units = (): Unit[] => []): void {
    this.#add(path, () => ({ facts: facts(), inputs: () => [path], units, isOnlyCheck: true }));
  }

  /** Hands a failure on to the engine as that of this build alone. */
  #add(entry: string, resolve: () => Build | undefined): void {
    try {
      const build = resolve();
      if (build) this.#builds.push({ entry, resolve: () => build });
    } catch (thrown) {
      if (thrown instanceof EngineNeeded) throw thrown;
      const fail = (): never => {
        throw thrown;
      };
      this.#builds.push({ entry, resolve: fail });
    }
  }
}

/** A second config of a name is left to the builds that use the name. */
function definitionsIn(file: MetaFile | Project): Fact[] {
  const configs = 'configs' in file ? [...file.configsByName.values()] : [];
  const sets = [...configs.flat(), ...file.adapts].flatMap(({ element }) =>
    childrenOf(element, 'Set'),
  );
  return [
    ...configs.map(([{ element }]) => definitionOf(element, 'config')),
    ...sets.map((set) => definitionOf(set, 'variable')),
  ];
}
