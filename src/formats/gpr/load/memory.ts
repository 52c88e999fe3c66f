import { areSame, getOrAdd, weaklyCached } from '../../../base/collections.js';
import type { Recollections } from '../../../base/recall.js';
import type { Tree } from '../../../syntax/tree.js';
import type { Workspace } from '../../../workspace/workspace.js';
import type { FormatContext } from '../../format.js';
import type { GprOptions } from '../../options.js';
import { type Link, ProjectFile } from '../model/project-file.js';
import type { Project } from '../model/project.js';
import type { Sources } from '../model/sources.js';
import type { Usage } from '../model/usage.js';
import { Locator } from './links.js';
import { spellingIn } from './windows.js';

interface Remembered<Result> {
  readonly inputs: readonly unknown[];
  readonly result: Result;
  lastRun: number;
}

/**
 * For each file, the results that it has had, each with all that it was worked out from. A new one
 * displaces those that neither this run nor the one before it has used.
 */
class Outcomes<Result> {
  readonly #known = new WeakMap<ProjectFile, Remembered<Result>[]>();

  constructor(private readonly clock: { readonly run: number }) {}

  /** `stillHolds` tests what a result rests on that was not known before it was worked out. */
  get(
    file: ProjectFile,
    inputs: readonly unknown[],
    compute: () => Result,
    stillHolds?: (result: Result) => boolean,
  ): Result {
    const { run } = this.clock;
    const outcomes = this.#known.get(file);
    let outcome = outcomes?.findLast(
      (known) => areSame(known.inputs, inputs) && stillHolds?.(known.result) !== false,
    );
    if (!outcome) {
      // The copy has no room to grow, and thousands of these are kept.
      outcome = { inputs: inputs.slice(), result: compute(), lastRun: run };
      const recent = outcomes?.filter(({ lastRun }) => lastRun >= run - 1);
      this.#known.set(file, recent ? recent.concat(outcome) : [outcome]);
    }
    outcome.lastRun = run;
    return outcome.result;
  }
}

/**
 * What stays true while the same files exist. Builds and scenarios share it, and so do two revisions
 * that differ only in the text of project files: an edited one has a new tree, and so new outcomes.
 */
export class Memory {
  run = 0;
  readonly locator: Locator;
  readonly links = new Outcomes<readonly Link[]>(this);
  readonly projects = new Outcomes<Project>(this);
  readonly sources = new Outcomes<Sources>(this);
  readonly verdicts: Recollections<Usage> = new WeakMap();
  readonly #files = new WeakMap<Tree, ProjectFile>();

  constructor(
    /** What is kept holds on to this one, so that the revision which made it can go. */
    readonly workspace: Workspace,
    private readonly os: GprOptions['os'],
    discovered: readonly string[],
  ) {
    this.locator = new Locator(workspace, discovered);
  }

  fileOf(tree: Tree): ProjectFile {
    return getOrAdd(
      this.#files,
      tree,
      () =>
        new ProjectFile(
          tree,
          this.workspace.realPath(tree.source.path),
          spellingIn(this.workspace, tree, this.os),
        ),
    );
  }

  /** The paths besides project files and sources that a project reads or looks for. */
  readonly otherInputs = weaklyCached<ProjectFile, Set<string>>(() => new Set());

  /** Those of them that it reads. */
  readonly lists = new WeakMap<ProjectFile, Set<string>>();
}

const memories = new WeakMap<Workspace, Map<string, Memory>>();

export function memoryFor(context: FormatContext): Memory {
  const { workspace, options, discovered, isNavigated } = context;
  const { editOf } = workspace;
  const isAlike = editOf && [...editOf.paths].every((path) => path.endsWith('.gpr'));
  const original = isAlike ? editOf.original : workspace;
  const byOptions = getOrAdd(memories, original, () => new Map());
  return getOrAdd(
    byOptions,
    JSON.stringify([options.gpr ?? {}, isNavigated]),
    () => new Memory(original, options.gpr?.os, discovered),
  );
}
