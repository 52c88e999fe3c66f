import type { Fact } from './facts.js';
import type { Unit } from './units.js';

/** Files that the real tool judges together, and what it makes of them. */
export interface Build {
  /** What tells it from other builds that start at the same file. */
  readonly name?: string;
  /** Set if the tool is never started on it, and it is there only to have a file checked. */
  readonly isOnlyCheck?: boolean;
  /** The same build with all its facts, if it leaves out some that an earlier build has. */
  readonly whole?: () => Build;
  /** Each file in it that the tool can also be started on, with the files that it leads to directly. */
  readonly parts?: () => ReadonlyMap<string, readonly string[]>;
  /**
   * Every path that takes part: build files (broken and missing ones too), list files and sources.
   * A folder stands for everything under it. Called only when a run has to select builds.
   */
  inputs(): Iterable<string>;
  /** The same paths in parts that builds share, where each build listing all would be quadratic. */
  readonly sharedInputs?: () => InputPart;
  /** Set only if the result of a run may be kept; see `Confinement`. */
  readonly placements?: () => Iterable<Placement>;
  /** What holds as the build is configured. Builds may share a fact; it is then judged once. */
  readonly facts: readonly Fact[];
  readonly variants?: Variants;
  /** Definitions and references with nothing wrong, which a lint need not gather. */
  readonly soundNames?: () => readonly Fact[];
  /** References that the tool does not follow in this build. No rule sees them. */
  readonly latentNames?: () => readonly Fact[];
  /**
   * Called only by explain, graph and diff. Where a unit comes out differently in several variants,
   * it is listed once for each, the default first.
   */
  units(): readonly Unit[];
}

/** Files that a build evaluates alike. */
export interface Placement {
  readonly paths: readonly string[];
  /** All that is needed to do so again, in the format's own code. Absent if that takes the build. */
  readonly surroundings: string | undefined;
}

/** Stands for its own paths and for those of all that it leads to, which may be a cycle. */
export interface InputPart {
  readonly paths: readonly string[];
  readonly next: readonly InputPart[];
}

/**
 * The facts of a build under circumstances that the configuration leaves open.
 *
 * - `system`: a fault is an error only if every system has it; otherwise a warning that names them.
 * - `scenario`: a fault that the build's own facts lack is a warning that names the scenarios.
 * - `toolset`: the tool generates for all of them, so a fault keeps its level and names its toolsets.
 */
export interface Variants {
  readonly by: 'system' | 'scenario' | 'toolset';
  readonly list: readonly Variant[];
}

export interface Variant {
  /** Such as `linux`, `MODE=release` or `vs2019`. */
  readonly label: string;
  readonly facts: readonly Fact[];
}
