import { cached } from '../../../../base/collections.js';
import type { Fact } from '../../../../model/facts.js';
import { isUnknown, type Item, plainText, type Truth } from '../../model/item.js';
import type { Project } from '../../model/project.js';
import { within } from '../../model/reasons.js';
import type { Scope } from '../../model/scope.js';
import type { Module, SourceFile, Target } from '../../model/targets.js';
import { makefileName } from '../../tables/toolsets.js';
import { type Circumstances, Evaluator } from '../values/evaluator.js';

export interface SelectedFile {
  readonly file: SourceFile;
  readonly name: Item;
  /** `true`, or the open values that decide whether it is built. */
  readonly presence: Truth;
}

/** What is left of a project for one toolset, and the faults found in it. */
export class Selection {
  readonly evaluator: Evaluator;
  readonly modules: readonly Module[];
  readonly targets: ReadonlyMap<string, Target>;
  readonly facts: Fact[] = [];

  constructor(
    readonly project: Project,
    circumstances: Circumstances,
    /** Whether the project names the toolset; otherwise no submodule is dropped for lacking it. */
    isNamed: boolean,
  ) {
    this.evaluator = new Evaluator(circumstances);
    const isBuilt = (target: Target): boolean => this.evaluator.includes(target) !== false;
    const takesPart = (module: Module): boolean =>
      (module.submodules.length > 0 || [...module.targets.values()].some(isBuilt)) &&
      (!isNamed || this.#namesToolset(module));
    this.modules = project.modules.filter((module, index) => index === 0 || takesPart(module));
    const targets = this.modules.flatMap((module) => [...module.targets.values()]);
    this.targets = new Map(targets.filter(isBuilt).map((target) => [target.name, target]));
  }

  get toolset(): string {
    return this.evaluator.circumstances.toolset ?? '';
  }

  get writesMakefiles(): boolean {
    return makefileName(this.toolset) !== undefined;
  }

  /** The targets of which Bakefile is certain to make something for this toolset. */
  get generated(): Target[] {
    return [...this.targets.values()].filter(
      (target) =>
        isCertain(this.evaluator.includes(target)) &&
        (target.isCompiled || target.kind === 'external' || this.writesMakefiles),
    );
  }

  readonly filesOf = cached((target: Target): readonly SelectedFile[] =>
    target.files.flatMap((file) => {
      const presence = this.evaluator.includesFile(file);
      const names = presence === false ? [] : this.evaluator.nameOf(file);
      return names
        .filter(({ parts, isInList }) => parts.length > 0 && !isInList)
        .map((name) => ({ file, name, presence }));
    }),
  );

  /** The target's values in each of its configurations, and for Visual Studio on each platform. */
  instancesOf(target: Target): Evaluator[] {
    const listed = (name: string): string[] =>
      this.evaluator.itemsOf(target, name).flatMap((item) => plainText(item) ?? []);
    const { writesMakefiles, project } = this;
    const configs = writesMakefiles ? project.configurationNames : listed('configurations');
    const archs = writesMakefiles ? [] : listed('archs');
    return configs.flatMap((config) =>
      (archs.length > 0 ? archs : ['x86']).map((arch) => this.#instances(config)(arch)),
    );
  }

  readonly #instances = cached((config: string) =>
    cached((arch: string) => new Evaluator({ toolset: this.toolset, config, arch })),
  );

  report(fact: Fact, scope?: Scope): void {
    this.facts.push(within(scope, fact));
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
