import type { Fact } from './facts.js';
import type { Place } from '../base/source.js';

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
  /** What holds as the build is configured. Builds may share a fact; it is then judged once. */
  readonly facts: readonly Fact[];
  readonly variants?: Variants;
  /**
   * Called only by explain, graph and diff. Where a unit comes out differently in several variants,
   * it is listed once for each, the default first.
   */
  units(): readonly Unit[];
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

export interface UnitId {
  /** As `explain` takes it. */
  readonly name: string;
  /** The file or folder that declares it. */
  readonly path: string;
}

/** A config, target, template, project or repository, as one build resolves it. */
export interface Unit extends UnitId {
  /** In the format's own word: `LibraryConfig`, `template`, `abstract project`. */
  readonly kind: string;
  readonly at: Place;
  /** Whether the tool ignores letter case in the names of units and settings. */
  readonly ignoresCase?: boolean;
  /**
   * What tells this resolution of the unit from its others, such as `toolset gnu, config Debug`.
   * `diff` pairs the units of two revisions by it, so it holds no position and no file name.
   */
  readonly context?: string;
  readonly links: readonly Link[];
  effective(): Effective;
}

export interface Link {
  /** `inherits` and `adapts` pass settings on; `imports` only makes the other unit part of the build. */
  readonly kind: 'inherits' | 'adapts' | 'imports';
  /** In the format's own word: `extends all`, `Dependency`, `submodule`. */
  readonly label: string;
  /** A target that was not found has its name as written, and an empty path. */
  readonly to: UnitId;
  readonly at: Place;
}

export interface Effective {
  readonly settings: ReadonlyMap<string, readonly Value[]>;
  readonly dropped: readonly Dropped[];
}

/** One item of a setting. */
export interface Value {
  /** An unknown value is shown as it is written. */
  readonly text: string;
  /** Where the text is written. */
  readonly at: Place;
  /** How it got from there to the unit, first step first. Empty for the unit's own. */
  readonly steps: readonly Step[];
  readonly unknown?: boolean;
}

/** Read as one phrase: `inherited from` `Base`, `under the condition` `$(toolset) == gnu`. */
export interface Step {
  readonly how: string;
  readonly name: string;
  readonly at?: Place;
}

/** Something that was written for a unit and does not reach it. */
export interface Dropped {
  /** The setting; or, for a whole block that does not apply, its name. */
  readonly key: string;
  readonly values: readonly string[];
  readonly at: Place;
  /** A phrase such as `replaced by package Compiler of App`. */
  readonly reason: string;
  /** What displaced it. */
  readonly by?: Place;
}
