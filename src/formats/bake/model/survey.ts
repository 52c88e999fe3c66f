import type { Adapt } from './adapt.js';
import type { Decision } from './conditions.js';
import type { Element } from './element.js';
import type { Pattern } from './patterns.js';
import type { Config, Project } from './project.js';
import type { Spend } from './work.js';

/** Why no build can apply an adapt. Without a config, its project has no main config. */
export type DeadEnd =
  | { readonly why: 'order'; readonly config?: Config }
  | { readonly why: 'condition'; readonly config: Config; readonly decision: Decision };

/** A workspace as a whole, over all its possible main configs and systems. */
export interface Survey {
  readonly projects: readonly Project[];
  readonly configs: readonly Config[];
  readonly adapts: readonly Adapt[];
  /** Every element with `default: off`, and all in it. bake can be told to keep them. */
  readonly switchedOff: readonly Element[];
  /** Whether what the workspace lacks can be taken not to exist. */
  readonly isComplete: boolean;
  /** Whether an adapt, in use or not, can give a config its toolchain. */
  readonly isToolchainSupplied: boolean;
  /** Counts the work of judging what a file holds, apart from that of its builds. */
  budgetOf(path: string): Spend;
  /** With its parents merged in. */
  derived(config: Config): Element;
  mains(): readonly Config[];
  isPossibleMain(config: Config): boolean;
  isDependedOn(config: Config): boolean;
  isCollected(config: Config): boolean;
  /** Whether it is extended, and nothing suggests that it is built itself. */
  isOnlyABase(config: Config): boolean;
  projectsOf(patterns: readonly Pattern[]): readonly Project[];
  /** The configs that an adapt's project and name select. Absent if that cannot be told. */
  namedBy(adapt: Adapt): readonly Config[] | undefined;
  /** Of those, the ones whose type suits it. */
  targetsOf(adapt: Adapt): readonly Config[] | undefined;
  deadEndOf(adapt: Adapt): DeadEnd | undefined;
  /** Together, these hold all that the targets of an adapt can hold when it meets them. */
  formsOfTargets(adapt: Adapt): readonly Element[];
}
