import type { Build } from '../model/build.js';
import type { Fact } from '../model/facts.js';
import type { Source } from '../base/source.js';
import type { Tree } from '../syntax/tree.js';
import type { Workspace } from '../workspace/workspace.js';
import type { FormatOptions } from './options.js';
import type { Language } from '../syntax/parse.js';

export interface Format {
  /** What messages call the real tool. */
  readonly tool: string;
  /** Infers the roots, and lists the builds that start at them. */
  plan(context: FormatContext): Iterable<PlannedBuild> | Promise<Iterable<PlannedBuild>>;
  /** If a file or folder of the format's name is a look-alike, what it is: `a file of Unity`. */
  lookAlike(workspace: Workspace, path: string): string | undefined;
  /** Without it, no result of the format is kept between runs. */
  readonly confinement?: Confinement;
}

/** Lets the engine tell that an edit changes no finding, without resolving the builds around it. */
export interface Confinement {
  /** Whether naming this file plans the same builds as naming any other such file of them. */
  isPlainFocus(workspace: Workspace, path: string): boolean;
  /** The edited files, in order. Absent if the others may read more of one than its view shows. */
  viewsOf(
    context: FormatContext,
    edited: ReadonlyMap<string, readonly string[]>,
    evaluated: readonly string[],
  ): Promise<FileView[] | undefined>;
}

/** A file by itself, in each of its `Placement.surroundings`. */
export interface FileView {
  /** Equal for two texts only if nothing that is judged outside `facts` can tell them apart. */
  readonly outline: string;
  /** Surroundings that give the same facts share the list. */
  readonly facts: readonly (readonly Fact[])[];
}

/** Resolving is a step of its own, so that a limit or a fault in one build spares the others. */
export interface PlannedBuild {
  /** The file or folder that the real tool would be started on. */
  readonly entry: string;
  resolve(): Build;
}

export interface FormatContext {
  readonly workspace: Workspace;
  readonly options: FormatOptions;
  /** The format's files or folders that discovery found, sorted. Look-alikes are still among them. */
  readonly discovered: readonly string[];
  /** If set, only the builds that start here are wanted. */
  readonly main: string | undefined;
  /**
   * If set, only builds with one of these files or folders among their inputs are wanted. The engine
   * drops the others, so this is only a chance to save work.
   */
  readonly focus: readonly string[] | undefined;
  /** If not, nobody will ask for a build's `soundNames` or `latentNames`, or for a hover. */
  readonly isNavigated: boolean;
  /** If so, nothing need be kept for another revision. */
  readonly isOnlyRevision: boolean;
  /**
   * Reads a file without counting it as a build file: to tell a look-alike, or to read a list.
   * Absent if it cannot be read, which the engine reports unless the file is simply missing.
   */
  peek(path: string): Source | undefined;
  /**
   * Reads a build file. Absent if it is missing, unreadable or broken. The engine reports the last
   * two, so the resolver only has to treat whatever the file might hold as unknown.
   */
  parse(path: string, language: Language): Tree | undefined;
}
