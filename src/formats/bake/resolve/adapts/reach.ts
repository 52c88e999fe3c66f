import { areSame, concatMap, getOrAdd, lazy, weaklyCached } from '../../../../base/collections.js';
import { type Adapt, isForMainOnly, suitsType } from '../../model/adapt.js';
import { type Decision, type NameValues, scopeValues, testBlock } from '../../model/conditions.js';
import { type Element, valueOf } from '../../model/element.js';
import { isPlainName, MAIN, selects } from '../../model/patterns.js';
import { type Config, isProgram, type Project, toolchainNameOf } from '../../model/project.js';
import type { DeadEnd, Survey } from '../../model/survey.js';
import type { Spend } from '../../model/work.js';
import { CONFIG_KINDS } from '../../tables/schema.js';
import { SYSTEMS } from '../../tables/tool.js';
import type { Merged, Merger } from '../merge/merger.js';

const OPEN: NameValues = { values: [], isOpen: true };

const OF_MAIN = new Map<string, (main: Config, derived: Element) => string>([
  ['toolchain', (_, derived) => toolchainNameOf(derived)],
  ['mainProject', ({ project }) => project.name],
  ['mainConfig', ({ name }) => name],
]);

/** The config with only those elements that its last adapt has added or changed. */
const newsOf = weaklyCached(({ element, adapt, previous }: Merged): Element => {
  if (!adapt) return element;
  const earlier = new Set(previous?.element.children);
  return { ...element, children: element.children.filter((child) => !earlier.has(child)) };
});

/**
 * Which configs an adapt can change, in any build on any system. A library may meet any main config
 * in another repository, but a program that nothing depends on is only ever its own main config.
 */
export class Reach {
  constructor(
    private readonly survey: Survey,
    private readonly merger: Merger,
  ) {}

  deadEndOf(adapt: Adapt): DeadEnd | undefined {
    const targets = this.survey.isComplete ? this.#allTargetsOf(adapt) : undefined;
    const testsSystem = adapt.block.conditions.some(({ name }) => name === 'os');
    const systems = testsSystem ? SYSTEMS : SYSTEMS.slice(0, 1);
    const mayApply = (target: Config): boolean => {
      this.#budgetOf(adapt)('verdict');
      return systems.some((system) => this.#mayApply(adapt, target, system));
    };
    if (!targets || targets.some(mayApply)) {
      return undefined;
    }
    const config = targets.find((one) => !this.#isLate(adapt, one));
    if (config) return { why: 'condition', config, decision: this.#test(adapt, config) };
    const isLate = targets.length > 0 || (isForMainOnly(adapt) && this.#homeOf(adapt));
    return isLate ? { why: 'order', config: targets[0] } : undefined;
  }

  /** Each target as derived, and what the adapts that may come first add to it, alone and in turn. */
  formsOfTargets(removal: Adapt): readonly Element[] {
    const { merger, survey } = this;
    const spend = this.#budgetOf(removal);
    const forms = new Set<Merged>();
    for (const config of this.#allTargetsOf(removal) ?? survey.targetsOf(removal) ?? []) {
      spend('target');
      const derived = merger.derived(config);
      const all = this.#adders().get(config) ?? [];
      spend('glance', all.length);
      const adders = all.filter((one) => this.#mayPrecede(one, removal));
      spend('predecessor', adders.length);
      for (const system of SYSTEMS.filter((os) => this.#mayApply(removal, config, os))) {
        let latest = derived;
        forms.add(derived);
        for (const adapt of adders.filter((one) => this.#mayApply(one, config, system))) {
          latest = merger.adapt(latest, adapt);
          forms.add(latest).add(merger.adapt(derived, adapt));
        }
      }
    }
    const news = [...forms].map(newsOf);
    if (!areSame(news, this.#lastForms)) this.#lastForms = news;
    return this.#lastForms;
  }

  /** Removals in a row that meet the same forms get the very same list. */
  #lastForms: readonly Element[] = [];

  /** Those that may be built. Absent if another repository, or `--do`, may add more. */
  #allTargetsOf(adapt: Adapt): readonly Config[] | undefined {
    const { survey } = this;
    if (this.#hasOptionalConfig()) return undefined;
    const home = this.#homeOf(adapt);
    const namesProjects = adapt.owner !== undefined || adapt.projects.every(isPlainName);
    if (!isForMainOnly(adapt)) {
      if (!namesProjects || adapt.configs.some(({ text }) => text === MAIN)) return undefined;
      const named = survey.targetsOf(adapt);
      this.#budgetOf(adapt)('glance', named?.length ?? 0);
      return named?.filter((config) => !survey.isOnlyABase(config));
    }
    if (!home && !namesProjects) return undefined;
    const isAtHome = home && selects(adapt.projects, home.name, true) !== false;
    const projects = isAtHome ? [home] : survey.projectsOf(adapt.projects);
    const mains = concatMap(projects, ({ configs }) => {
      this.#budgetOf(adapt)('comparison', configs.length);
      return configs.filter((one) => this.#mayBeMain(one));
    });
    const targets = mains.filter(({ element }) => suitsType(adapt, element));
    // Where only its project or its type is wrong, that is the fault to tell.
    return targets.length > 0 || (isAtHome && mains.length === 0) ? targets : undefined;
  }

  readonly #hasOptionalConfig = lazy(() =>
    this.survey.switchedOff.some(({ kind }) => CONFIG_KINDS.includes(kind)),
  );

  #mayBeMain(config: Config): boolean {
    const { survey } = this;
    if (survey.isOnlyABase(config)) return false;
    return (
      isProgram(config) ||
      config.project.adaptsToolchain ||
      survey.isCollected(config) ||
      toolchainNameOf(survey.derived(config)) !== '' ||
      (survey.isToolchainSupplied && !survey.isDependedOn(config))
    );
  }

  #mayApply(adapt: Adapt, config: Config, system: string): boolean {
    return !this.#isLate(adapt, config) && this.#test(adapt, config, system).applies !== false;
  }

  #meetsAsMain(adapt: Adapt, config: Config): boolean {
    return isForMainOnly(adapt) || (isProgram(config) && !this.survey.isDependedOn(config));
  }

  /** bake finishes the main config before it reads any other project. */
  #isLate(adapt: Adapt, config: Config): boolean {
    return (
      (this.#homeOf(adapt) ?? config.project) !== config.project && this.#meetsAsMain(adapt, config)
    );
  }

  #mayPrecede(adapt: Adapt, other: Adapt): boolean {
    const [at, otherAt] = [adapt.element.at, other.element.at];
    if (at.path === otherAt.path) return at.start < otherAt.start;
    return !this.#homeOf(adapt) || this.#homeOf(other) !== undefined;
  }

  #test(adapt: Adapt, config: Config, system?: string): Decision {
    return testBlock(adapt.block, this.#budgetOf(adapt), ({ name }): NameValues => {
      const isKnown = name === 'os' ? system !== undefined : this.#meetsAsMain(adapt, config);
      if (!isKnown || this.#changeable().has(name)) return OPEN;
      const { element, isFlawed } = this.merger.derived(config);
      const builtIn = name === 'os' ? system : OF_MAIN.get(name)?.(config, element);
      if (isFlawed || builtIn === '') return OPEN;
      const scopes = scopeValues(name, element);
      return { values: builtIn ? [builtIn, ...(scopes ?? [])] : (scopes ?? ['']), isOpen: false };
    });
  }

  /** The names whose values an adapt, `--do` or another main config may change. */
  readonly #changeable = lazy(() => {
    const { adapts, configs, switchedOff } = this.survey;
    const elements = [...adapts.flatMap(({ element }) => element.children), ...switchedOff];
    const names = new Set(
      elements.filter(({ kind }) => kind === 'Scope').map((one) => valueOf(one)),
    );
    if (elements.some((one) => one.kind === 'DefaultToolchain' && valueOf(one)))
      names.add('toolchain');
    if (configs.some(({ element }) => scopeValues('os', element))) names.add('os');
    return names;
  });

  #budgetOf({ element }: Adapt): Spend {
    return this.survey.budgetOf(element.at.path);
  }

  #homeOf({ element }: Adapt): Project | undefined {
    return this.#projectsByPath().get(element.at.path);
  }

  readonly #projectsByPath = lazy(
    () => new Map(this.survey.projects.map((one) => [one.path, one])),
  );

  readonly #adders = lazy(() => {
    const adders = new Map<Config, Adapt[]>();
    for (const adapt of this.survey.adapts.filter(({ type }) => type !== 'remove')) {
      const targets = this.survey.targetsOf(adapt) ?? this.survey.configs;
      this.#budgetOf(adapt)('glance', targets.length);
      for (const target of targets) getOrAdd(adders, target, () => []).push(adapt);
    }
    return adders;
  });
}
