import { cached, lazy } from '../../../../base/collections.js';
import type { Fact } from '../../../../model/facts.js';
import { childrenOf, type Element, isOn, placeOf, valueOf } from '../../model/element.js';
import { type Config, type Project, toolchainOf } from '../../model/project.js';
import { type Mention, reference } from '../../model/records.js';
import type { Spend } from '../../model/work.js';
import { sourceEndings, TOOLCHAINS } from '../../tables/tool.js';
import type { Session } from '../session.js';
import type { Walk } from '../walk.js';
import { type Maker, makersIn } from './makers.js';

/**
 * How a check of one config learns about the build around it. The answers are recorded, and the
 * check's result is reused in every build that gives the same ones; so they must compare by `===`.
 */
export type Ask = <Answer>(question: (build: BuildView) => Answer) => Answer;

/** A config as a build has merged it. */
export interface Subject {
  readonly session: Session;
  readonly config: Config;
  readonly element: Element;
  readonly ask: Ask;
  readonly spend: Spend;
}

/** What a main config hands down to its dependencies. */
interface MainVariables {
  lastSet(name: string): Element | undefined;
  valueOfSet(set: Element): string;
  variantOf(name: string): string | undefined;
}

export class BuildView {
  /** Whether an answer went beyond the system, toolchain and variables that builds often share. */
  hasToldOfItself = false;
  /** Whether an answer needed every config of the build. */
  hasToldOfAll = false;
  /** Whether an answer may differ with the order in which the dependencies are met. */
  hasToldOfOrder = false;
  /** Both are absent if they are unknown. */
  readonly #main: Config | undefined;
  readonly #toolchain: Element | undefined;

  constructor(
    readonly walk: Walk,
    private readonly variablesOf: (main: Subject) => MainVariables,
  ) {
    const { start, main } = walk;
    this.#main = start.isMain ? start.config : undefined;
    this.#toolchain = start.isMain ? toolchainOf(main.state.element) : undefined;
  }

  isMain(config: Config): boolean {
    return config === this.#main;
  }

  get main(): Config | undefined {
    this.hasToldOfItself = true;
    return this.#main;
  }

  get toolchainName(): string | undefined {
    return this.#toolchain && valueOf(this.#toolchain);
  }

  /** The DefaultToolchain, if the attribute holds a variable there. */
  toolchainWithVariableIn(attribute: string): Element | undefined {
    this.hasToldOfItself = true;
    const toolchain = this.#toolchain;
    return toolchain && valueOf(toolchain, attribute).includes('$(') ? toolchain : undefined;
  }

  /** The value that the main config hands down to a dependency. */
  variableFor(config: Config, name: string): string | undefined {
    const set =
      this.#main && config !== this.#main ? this.mainVariables().lastSet(name) : undefined;
    return set && this.mainVariables().valueOfSet(set);
  }

  referenceToMain(mention: Mention): Fact[] {
    const set = this.mainVariables().lastSet(mention.name);
    return set ? [reference('variable', mention, placeOf(set))] : [];
  }

  /** Whether a project or config that the build lacks is known not to be part of it. */
  get isWhole(): boolean {
    return this.#main !== undefined && this.isComplete;
  }

  get isComplete(): boolean {
    return !this.walk.isIncomplete && !this.#mayHaveLostItsMain();
  }

  isCertain(config: Config): boolean {
    if (config !== this.walk.start.config) this.hasToldOfOrder = true;
    return this.walk.members.get(config)?.isCertain === true && !this.#mayHaveLostItsMain();
  }

  /** A config may seem to be in no build only because the file that uses it is broken. */
  #mayHaveLostItsMain(): boolean {
    const { session, start } = this.walk;
    return !start.isMain && session.surveyAround(start.config.project.path).hasFlawedFile;
  }

  project(name: string): Project | undefined {
    const { projects, searchPath } = this.walk;
    if (!projects.has(name) && searchPath.findProject(name).length === 0) return undefined;
    return this.#all().projects.get(name);
  }

  config(project: string, name: string): Config | undefined {
    const config = this.project(project)?.configsByName.get(name)?.[0];
    return config && this.walk.members.has(config) ? config : undefined;
  }

  #all(): Walk {
    this.hasToldOfItself = this.hasToldOfAll = true;
    return this.walk;
  }

  readonly mainVariables = lazy(() => {
    const { session, main } = this.walk;
    const { element, config } = main.state;
    const spend = this.walk.budgetFor(config.project);
    return this.variablesOf({ session, config, element, spend, ask: (question) => question(this) });
  });

  isSetAnywhere(name: string): boolean {
    this.hasToldOfAll = true;
    return this.#namesSet().has(name);
  }

  readonly #namesSet = lazy(() => new Set(this.#elements('Set').map((set) => valueOf(set))));

  /** The endings of a language's sources as a comma list; absent if the toolchain is unknown. */
  readonly endings = cached((language: string): string | undefined => {
    const name = this.toolchainName;
    if (!name || !TOOLCHAINS.includes(name)) return undefined;
    return endingsSetIn(this.#toolchain, language) ?? sourceEndings(name, language).join(',');
  });

  get keepsEndings(): boolean {
    return this.#toolchain === undefined || isOn(this.#toolchain, 'keepObjFileEndings');
  }

  makerOf(config: Config, path: string): Maker | undefined {
    return this.#makers(this.#all())(config, path);
  }

  readonly #makers = cached(makersIn);

  #elements(kind: string): Element[] {
    return [...this.walk.members.values()].flatMap(({ state }) => childrenOf(state.element, kind));
  }
}

export function endingsSetIn(toolchain: Element | undefined, language: string): string | undefined {
  return childrenOf(toolchain, 'Compiler')
    .filter((compiler) => valueOf(compiler) === language)
    .flatMap((compiler) => childrenOf(compiler, 'SrcFileEndings'))
    .map((endings) => valueOf(endings))
    .at(-1);
}
