import { cached, concatMap, getOrAdd, mapPresent } from '../../../../base/collections.js';
import type { Place } from '../../../../base/source.js';
import { type Fact, type FactKind, isSound } from '../../../../model/facts.js';
import { isUnknown, plainText, type Truth } from '../../model/item.js';
import type { Project } from '../../model/project.js';
import { within } from '../../model/reasons.js';
import type { Scope, Variable } from '../../model/scope.js';
import type { Module, Target } from '../../model/targets.js';
import { makefileName } from '../../tables/toolsets.js';
import { Evaluator } from '../values/evaluator.js';
import { type Files, NO_FILES, selectFiles } from './files.js';

/** What is left of a project for one toolset, and the faults found in it. */
export class Selection {
  readonly toolset: string;
  readonly writesMakefiles: boolean;
  readonly modules: readonly Module[];
  readonly targets: ReadonlyMap<string, Target>;
  /** The targets of which Bakefile is certain to make something for this toolset. */
  readonly generated: readonly Target[];
  readonly facts: Fact[] = [];
  readonly #reported = cached<FactKind, Set<Place>>(() => new Set());

  constructor(
    readonly project: Project,
    readonly evaluator: Evaluator,
    /** Whether the project names the toolset; otherwise no submodule is dropped for lacking it. */
    isNamed: boolean,
    /** That of the toolset before, which mostly has the same files. */
    private readonly previous?: Selection,
  ) {
    this.toolset = evaluator.circumstances.toolset ?? '';
    this.writesMakefiles = makefileName(this.toolset) !== undefined;
    const isBuilt = (target: Target): boolean => this.evaluator.includes(target) !== false;
    const takesPart = (module: Module): boolean =>
      (module.submodules.length > 0 || [...module.targets.values()].some(isBuilt)) &&
      (!isNamed || this.#namesToolset(module));
    this.modules = project.modules.filter((module, index) => index === 0 || takesPart(module));
    const targets = this.modules.flatMap((module) => [...module.targets.values()]);
    this.targets = new Map(targets.filter(isBuilt).map((target) => [target.name, target]));
    this.generated = [...this.targets.values()].filter(
      (target) =>
        isCertain(this.evaluator.includes(target)) &&
        (target.isCompiled || target.kind === 'external' || this.writesMakefiles),
    );
  }

  filesOf(target: Target): Files {
    if (target.files.length === 0) return NO_FILES;
    return getOrAdd(this.#files, target, () => {
      const earlier = this.previous && this.previous.#files.get(target);
      return selectFiles(target, this.evaluator, earlier);
    });
  }

  readonly #files = new Map<Target, Files>();

  /** The target's values in each of its configurations, and for Visual Studio on each platform. */
  instancesOf(target: Target): readonly Evaluator[] {
    const byArchs = this.#listsByVariables(target.lookup('configurations'));
    return getOrAdd(byArchs, target.lookup('archs'), () => this.#listInstances(target));
  }

  #listInstances(target: Target): readonly Evaluator[] {
    const { writesMakefiles, project } = this;
    const listed = (name: string): string[] =>
      writesMakefiles ? [] : mapPresent(this.evaluator.itemsOf(target, name), plainText);
    const [ownConfigs, ownArchs] = [listed('configurations'), listed('archs')];
    return getOrAdd(this.#lists, JSON.stringify([ownConfigs, ownArchs]), () => {
      const configs = new Set(writesMakefiles ? project.configurationNames : ownConfigs);
      const archs = [...new Set(ownArchs.length > 0 ? ownArchs : ['x86'])];
      project.effort.spend('record', configs.size * archs.length, target.at);
      return concatMap(configs, (config) => archs.map(this.#instances(config)));
    });
  }

  /** Targets with the same configurations and platforms get the very same list. */
  readonly #lists = new Map<string, readonly Evaluator[]>();

  readonly #listsByVariables = cached<
    Variable | undefined,
    Map<Variable | undefined, readonly Evaluator[]>
  >(() => new Map());

  readonly #instances = cached((config: string) =>
    cached(
      (arch: string) =>
        new Evaluator({ toolset: this.toolset, config, arch }, this.project.effort, this.evaluator),
    ),
  );

  report(fact: Fact, scope?: Scope): void {
    this.project.effort.spend(isSound(fact) ? 'evaluation' : 'record', 1, fact.at);
    this.facts.push(within(scope, fact));
  }

  /** For a fault of the text itself, however many targets and configurations have it. */
  reportOnce(fact: Fact): void {
    if (!this.hasReported(fact.kind, fact.at)) this.report(fact);
    this.#reported(fact.kind).add(fact.at);
  }

  hasReported(kind: FactKind, at: Place): boolean {
    return this.#reported(kind).has(at);
  }

  #namesToolset(module: Module): boolean {
    return this.evaluator
      .itemsOf(module, 'toolsets')
      .some((item) => plainText(item) === this.toolset);
  }
}

/** Whether something is built, at least for some values that Bakefile leaves open. */
export function isCertain(presence: Truth): boolean {
  return typeof presence === 'boolean' ? presence : !isUnknown(presence);
}
