import { weaklyCached } from '../../../../base/collections.js';
import type { ChosenAdapts } from '../../load/adapt-files.js';
import { type Adapt, type Block, type Condition, suitsType, takesAway } from '../../model/adapt.js';
import { type Decision, type NameValues, scopeValues, testBlock } from '../../model/conditions.js';
import { canHold, type Element, valueOf, withDescendants } from '../../model/element.js';
import { effortOf, type Pattern, selects } from '../../model/patterns.js';
import { type Config, toolchainOf } from '../../model/project.js';
import type { Skip } from '../../model/reasons.js';
import type { Spend } from '../../model/work.js';
import type { Merged, Merger } from '../merge/merger.js';
import { AdaptList, type Listed } from './adapt-list.js';

export interface Start {
  readonly config: Config;
  /** Otherwise the config stands for a part of some build whose main config is unknown. */
  readonly isMain: boolean;
  readonly system: string;
  readonly adapts: ChosenAdapts;
  /** Whether a question about a build has it walked again, for which no budget pays. */
  readonly isReplay?: boolean;
}

export interface Adapted {
  readonly state: Merged;
  readonly skips: readonly Skip[];
  /** Whether an adapt that could make or mend a fault may or may not apply. */
  readonly isInDoubt: boolean;
}

/** What an adapt can add that bears on any check. */
const WEIGHTY_KINDS = new Set([
  ...['Set', 'Scope', 'Dependency', 'ExcludeFiles', 'ArtifactName', 'DefaultToolchain'],
  ...['SrcFileEndings', 'PreSteps', 'StartupSteps'],
]);

/** Applies the adapts of one build to its configs, the main config first. */
export class Adapter {
  readonly list = new AdaptList();
  /** The conditions on `os` that the result depends on. */
  readonly systemTests = new Set<Condition>();
  /** Those whose conditions were looked at. */
  readonly testedBlocks = new Set<Block>();
  /** Whether a file that was not read may have added to the configs that are adapted from now on. */
  isMissingFiles = false;
  #main: Adapted | undefined;
  #isMainOpen = false;
  readonly #replaces = new Map<Adapt, { first: Config; left: readonly Element[] }>();

  constructor(
    private readonly start: Start,
    private readonly merger: Merger,
    private readonly budgetFor: (config: Config) => Spend,
  ) {}

  adapt(derived: Merged): Adapted {
    const { config } = derived;
    const skips: Skip[] = [];
    let state = derived;
    let isInDoubt = false;
    const spend = this.budgetFor(config);
    for (const listed of this.list.concerning(config)) {
      spend('test');
      spend('match', effortOfNaming(listed.adapt, config));
      if (this.names(listed.adapt, config) === false) continue;
      const skip = this.obstacle(listed, state, isInDoubt);
      if (skip) {
        skips.push(skip);
        isInDoubt ||= isUndecided(skip) && isWeighty(listed.adapt);
      } else {
        state = this.#apply(listed.adapt, state, skips);
      }
    }
    const adapted = { state, skips, isInDoubt };
    if (!this.#main) this.#isMainOpen = this.#isOpen(state, isInDoubt);
    this.#main ??= adapted;
    return adapted;
  }

  /** Whether the adapt's project and name take in the config. */
  names(adapt: Adapt, config: Config): boolean | undefined {
    const byName = this.#selects(adapt.configs, config.name, config === this.start.config);
    if (byName === false) return false;
    const byProject = this.#selectsProject(adapt.projects, config);
    return byProject === false ? false : byName && byProject;
  }

  /** What keeps an adapt that names the config from applying to it. */
  obstacle({ adapt, only }: Listed, state: Merged, isInDoubt = false): Skip | undefined {
    const { config } = state;
    const passesFilter = only.length === 0 || this.#selectsProject(only, config);
    if (passesFilter === false) return { code: 'bake/filtered', adapt, config };
    if (!suitsType(adapt, state.element)) return { code: 'bake/strict', adapt, config };
    const decision = this.#test(adapt.block, state, isInDoubt);
    if (!decision.applies) return { code: 'bake/condition', adapt, config, decision };
    const isNamed = passesFilter && this.names(adapt, config);
    return isNamed ? undefined : { code: 'bake/unknown-target', adapt, config };
  }

  #selectsProject(patterns: readonly Pattern[], { project }: Config): boolean | undefined {
    return this.#selects(patterns, project.name, project === this.start.config.project);
  }

  #selects(patterns: readonly Pattern[], name: string, isStart: boolean): boolean | undefined {
    const asMain = selects(patterns, name, isStart);
    if (this.start.isMain || !isStart) return asMain;
    return asMain === selects(patterns, name, false) ? asMain : undefined;
  }

  #test(block: Block, state: Merged, isInDoubt: boolean): Decision {
    this.testedBlocks.add(block);
    return testBlock(block, this.budgetFor(state.config), (condition): NameValues => {
      const { name } = condition;
      if (name === 'os') this.systemTests.add(condition);
      const main = this.#main?.state.element ?? state.element;
      const own = scopeValues(name, state.element);
      const ofMain = main === state.element ? undefined : scopeValues(name, main);
      const scopes = own && ofMain ? own.concat(ofMain) : (own ?? ofMain);
      const isMainOpen = this.#main ? this.#isMainOpen : this.#isOpen(state, isInDoubt);
      const builtIn = this.#builtIn(name, main, isMainOpen);
      if (builtIn) return scopes ? { ...builtIn, values: builtIn.values.concat(scopes) } : builtIn;
      const isOpen = isMainOpen || this.#isOpen(state, isInDoubt);
      return { values: scopes ?? [''], isOpen };
    });
  }

  #isOpen(state: Merged, isInDoubt: boolean): boolean {
    return !this.start.isMain || this.isMissingFiles || state.isFlawed || isInDoubt;
  }

  #builtIn(name: string, main: Element, isMainOpen: boolean): NameValues | undefined {
    const { config, system, isMain } = this.start;
    const ofMain = (value: string): NameValues => ({
      values: isMain ? [value] : [],
      isOpen: !isMain,
    });
    switch (name) {
      case 'os':
        return { values: [system], isOpen: false };
      case 'toolchain': {
        const toolchain = toolchainOf(main);
        if (toolchain) return ofMain(valueOf(toolchain));
        return { values: [''], isOpen: isMainOpen };
      }
      case 'mainProject':
        return ofMain(config.project.name);
      case 'mainConfig':
        return ofMain(config.name);
      default:
        return undefined;
    }
  }

  #apply(adapt: Adapt, state: Merged, skips: Skip[]): Merged {
    if (adapt.type !== 'replace') return this.merger.adapt(state, adapt);
    const all = this.merger.elementsOf(adapt);
    this.budgetFor(state.config)('glance', all.length);
    const { first, left } = this.#replaces.get(adapt) ?? { first: state.config, left: all };
    const fitting = (elements: readonly Element[]): number =>
      elements.filter((element) => canHold(state.element, element)).length;
    if (fitting(left) < fitting(all))
      skips.push({ code: 'bake/spent', adapt, config: state.config, first });
    const taker = left === all ? state.config : first;
    const rest = fitting(left) > 0 ? this.merger.leftOver(left, state.element) : left;
    this.#replaces.set(adapt, { first: taker, left: rest });
    return this.merger.adapt(state, adapt, left);
  }
}

export function isUndecided(skip: Skip): boolean {
  if (skip.code === 'bake/condition') return skip.decision.applies === undefined;
  return skip.code === 'bake/unknown-target';
}

function effortOfNaming({ projects, configs }: Adapt, { project, name }: Config): number {
  return effortOf(projects, [project.name]) + effortOf(configs, [name]);
}

const isWeighty = weaklyCached(
  (adapt: Adapt) =>
    takesAway(adapt) || withDescendants(adapt.element).some(({ kind }) => WEIGHTY_KINDS.has(kind)),
);
