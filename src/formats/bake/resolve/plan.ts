import type { Fact, FactKind } from '../../../model/facts.js';
import type { Unit } from '../../../model/units.js';
import type { Build } from '../../../model/build.js';
import { nameOf } from '../../../base/paths.js';
import type { PlannedBuild } from '../../format.js';
import { EngineNeeded } from '../model/patterns.js';
import { trialFacts } from './adapts/trial.js';
import { buildFrom, isMainConfig, type Tools } from './build.js';
import { projectPathOf } from './dependency.js';
import { Shortcuts } from './shortcuts.js';
import { checkCollections, collectionsOf } from './collection.js';
import { Catalogue } from './units/catalogue.js';
import { Inspector } from './inspect/inspector.js';
import { projectsAround } from '../load/roots.js';
import { readRootsFile } from '../load/root-folders.js';
import { childrenOf } from '../model/element.js';
import type { Config, MetaFile, Project } from '../load/files.js';
import type { Session } from './session.js';
import { excused } from '../wording/clauses.js';
import { noSuchMain } from '../load/absences.js';

/** The facts that stop bake unless they say otherwise. */
const REFUSALS = new Set<FactKind>([
  'unknown-element',
  'invalid-value',
  'duplicate-definition',
  'unknown-parent',
  'inheritance-cycle',
  'variable-cycle',
  'unknown-reference',
  'missing-path',
  'unresolved-import',
  'bake/contents',
  'bake/repeated-ancestor',
  'bake/private-config',
  'bake/object-clash',
]);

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
    const { context, discovered, files } = this.session;
    const starts = context.main === undefined ? discovered : [context.main];
    const named = (name: string): string[] =>
      starts.filter((path) => nameOf(path) === name && !files.isLookAlike(path));
    const projectPaths = projectsAround(this.session, named('Project.meta'));
    const projects = projectPaths.map(files.project);
    const collections = named('Collection.meta').map(files.collectionFile);
    const configs = projects.flatMap((project) =>
      [...project.configsByName.values()].map(([first]) => first),
    );

    if (this.#mainName === undefined) {
      for (const config of configs) this.#addIfMain(config);
      this.#addUnreached(configs);
    } else {
      this.#addChosen(configs.filter(({ name }) => name === this.#mainName));
      if (projects.length === named('Project.meta').length)
        this.#requireMain(projects, collections);
    }
    for (const project of projects) this.#addProject(project);
    for (const file of named('Adapt.meta').map(files.adaptFile)) this.#addAdaptFile(file);
    for (const file of collections) this.#addCollections(file);
    for (const path of named('roots.bake')) {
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
    const fault = { name, candidates: names, ...noSuchMain(projects, name) };
    this.#addFacts(at.path, () => [{ kind: 'unknown-reference', at, ...fault }]);
  }

  #addProject(project: Project): void {
    const { path } = project;
    const facts = (): Fact[] => this.session.factsOf(project).map(this.#ifInUse(path));
    this.#addFacts(path, facts, () => this.#tools.catalogue.idleUnitsOf(project));
  }

  #addAdaptFile(file: MetaFile): void {
    this.#addFacts(file.path, () => [
      ...this.session.factsOf(file).map(this.#ifInUse(file.path)),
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
    return (fact) => (isInUse || !isRefusal(fact) ? fact : excused(fact));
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

function isRefusal({ kind, outcome }: Fact): boolean {
  return outcome === undefined && REFUSALS.has(kind);
}
