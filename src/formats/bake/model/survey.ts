import type { Adapt } from './adapt.js';
import type { Element } from './element.js';
import type { Pattern } from './patterns.js';
import type { Config, Project } from './project.js';

/** A workspace as a whole, over all its possible main configs and systems. */
export interface Survey {
  readonly projects: readonly Project[];
  readonly configs: readonly Config[];
  readonly adapts: readonly Adapt[];
  /** Every element with `default: off`, and all in it. bake can be told to keep them. */
  readonly switchedOff: readonly Element[];
  /** Whether what the workspace lacks can be taken not to exist. */
  readonly isComplete: boolean;
  /** With its parents merged in. */
  derived(config: Config): Element;
  mains(): readonly Config[];
  isPossibleMain(config: Config): boolean;
  isDependedOn(config: Config): boolean;
  projectsOf(patterns: readonly Pattern[]): readonly Project[];
  /** The configs that an adapt's project and name select. Absent if that cannot be told. */
  namedBy(adapt: Adapt): readonly Config[] | undefined;
  /** Of those, the ones whose type suits it. */
  targetsOf(adapt: Adapt): readonly Config[] | undefined;
  /** All that the targets of an adapt can look like when it meets them. */
  formsOfTargets(adapt: Adapt): Element[];
}
