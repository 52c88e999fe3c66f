import { weaklyCached } from '../../../base/collections.js';
import type { InputPart } from '../../../model/build.js';
import type { Fact } from '../../../model/facts.js';
import type { SearchPath } from '../load/search-path.js';
import { takesAway } from '../model/adapt.js';
import { childrenOf, type Element, isOn, valueOf } from '../model/element.js';
import type { Pattern } from '../model/patterns.js';
import type { Config, MetaFile, Project } from '../model/project.js';
import type { Skip } from '../model/reasons.js';
import { FREE, type Spend } from '../model/work.js';
import { type Adapted, Adapter, isUndecided, type Start } from './adapts/adapter.js';
import { configIn, findProject, type Search } from './dependency.js';
import type { Merger, States } from './merge/merger.js';
import type { Session } from './session.js';

/** A config of a build. */
export interface Member extends Adapted {
  /** Whether all that can change it is known. */
  readonly isCertain: boolean;
  /** How many adapts had been read when it was finished. */
  readonly adaptsRead: number;
  readonly dependencies: { readonly element: Element; readonly target?: Config }[];
}

/** A config that a build has checked with all below it, and the paths that took part in that. */
export interface Checked extends InputPart {
  readonly paths: string[];
  readonly next: Checked[];
  /** A fault that counts in a complete build may not in an incomplete one, so each is checked. */
  readonly inBuilds: Set<Completeness>;
  lacksDependency: boolean;
  leadsToFocus: boolean;
}

export type Completeness = 'complete' | 'incomplete';

/** Loads one build as bake does: the main config, then its dependencies breadth first. */
export class Walk {
  readonly members = new Map<Config, Member>();
  readonly projects = new Map<string, Project>();
  readonly states: States = new Map();
  readonly references: Fact[] = [];
  readonly faults: Fact[] = [];
  /** The Project.meta files that were asked for and not found, by their ending. */
  readonly missing: string[] = [];
  readonly missedDefaults: Project[] = [];
  readonly searchPath: SearchPath;
  readonly adapter: Adapter;
  readonly main: Member;
  /** The dependencies that are left out because another build has checked them. */
  readonly skipped = new Map<Config, Checked>();
  /** Whether a broken file, a missing adapt file or an adapt in doubt may hide part of the build. */
  isObscured = false;
  #lacksDependency = false;
  readonly #spend: Spend;

  /** Resolves the main config only. */
  constructor(
    readonly session: Session,
    readonly start: Start,
    private readonly merger: Merger = session.merger,
  ) {
    const { project } = start.config;
    this.#spend = start.isReplay ? FREE : merger.budgetOf(project.path);
    this.#spend('build');
    this.searchPath = session.searchPath(project.path);
    this.adapter = new Adapter(start, merger, (config) => this.budgetFor(config.project));
    if (start.adapts.missing.length > 0) this.#missContents();
    for (const { file, only } of start.adapts.files) this.#read(file, only);
    this.#load(project);
    this.main = this.#resolve(start.config);
  }

  /** Whether configs or elements may belong to the build that are not known. */
  get isIncomplete(): boolean {
    return this.isObscured || this.#lacksDependency;
  }

  /** Only the main project pays, since any number of builds may share a dependency. */
  budgetFor(file: MetaFile): Spend {
    return file === this.start.config.project ? this.#spend : FREE;
  }

  /** Does not enter the configs in `checked`. */
  followDependencies(checked?: ReadonlyMap<Config, Checked>): this {
    for (const member of this.members.values()) {
      const dependencies = dependenciesOf(member.state.element);
      this.budgetFor(member.state.config.project)('dependency', dependencies.length);
      for (const element of dependencies) {
        const target = this.#follow(member, element);
        member.dependencies.push({ element, target });
        const skipped = target && checked?.get(target);
        if (!target || skipped?.lacksDependency) this.#lacksDependency = true;
        if (skipped) this.skipped.set(target, skipped);
        else if (target && !this.members.has(target)) this.#resolve(target);
      }
    }
    return this;
  }

  #follow(member: Member, dependency: Element): Config | undefined {
    const user = member.state.config;
    const project = this.#take(member, findProject(this, user.project, dependency));
    if (!project) {
      this.adapter.isMissingFiles = true;
      return undefined;
    }
    if (!this.projects.has(project.name)) this.#load(project);
    const target = this.#take(member, configIn(project, dependency));
    if (!target && !valueOf(dependency, 'config')) this.missedDefaults.push(project);
    if (target && project !== user.project && isOn(target.element, 'private')) {
      this.#take(member, {
        fault: { kind: 'bake/private-config', at: dependency.at, user, target },
      });
    }
    return target;
  }

  /** A fault does not count where an adapt may have taken the dependency away. */
  #take<Found>({ state, skips }: Member, search: Search<Found>): Found | undefined {
    const { found, reference, fault } = search;
    if (reference) this.references.push(reference);
    if (fault) this.budgetFor(state.config.project)('search');
    if (fault && !mayTakeAway(skips)) this.faults.push(fault);
    return found;
  }

  #load(project: Project): void {
    this.projects.set(project.name, project);
    this.#read(project);
  }

  #read(file: MetaFile, only?: readonly Pattern[]): void {
    if (file.hidesNames || file.hasFlawedBlock) this.#missContents();
    this.adapter.list.add(file, this.budgetFor(file), only);
  }

  #missContents(): void {
    this.adapter.isMissingFiles = true;
    this.isObscured = true;
  }

  #resolve(config: Config): Member {
    const spend = this.budgetFor(config.project);
    spend('visit');
    spend('copy', this.merger.lineage(config).links.length);
    const { state, skips, isInDoubt } = this.adapter.adapt(this.merger.derive(config, this.states));
    this.states.set(config, state);
    if (isInDoubt || state.isFlawed) this.isObscured = true;
    const isMainCertain = this.members.get(this.start.config)?.isCertain ?? true;
    const member = {
      state,
      skips,
      isInDoubt,
      isCertain: isMainCertain && !this.adapter.isMissingFiles && !isInDoubt && !state.isFlawed,
      adaptsRead: this.adapter.list.length,
      dependencies: [],
    };
    this.members.set(config, member);
    return member;
  }
}

const dependenciesOf = weaklyCached((config: Element) => childrenOf(config, 'Dependency'));

const mayTakeAway = weaklyCached((skips: readonly Skip[]) =>
  skips.some((skip) => isUndecided(skip) && takesAway(skip.adapt)),
);
