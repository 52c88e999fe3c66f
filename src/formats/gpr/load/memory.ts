import { cached, getOrAdd } from '../../../base/collections.js';
import type { Tree } from '../../../syntax/tree.js';
import type { Workspace } from '../../../workspace/workspace.js';
import type { FormatContext } from '../../format.js';
import type { Project } from '../eval/project.js';
import type { Sources } from '../sources/model.js';
import { type Link, Locator } from './links.js';
import { ProjectFile } from './project-file.js';

/** For each file, the results that it has had, each with all that it was worked out from. */
class Outcomes<Result> {
  readonly #known = new Map<ProjectFile, { inputs: readonly unknown[]; result: Result }[]>();

  get(file: ProjectFile, inputs: readonly unknown[], compute: () => Result): Result {
    const outcomes = getOrAdd(this.#known, file, () => []);
    const known = outcomes.findLast((outcome) => areSame(outcome.inputs, inputs));
    if (known) return known.result;
    const result = compute();
    outcomes.push({ inputs, result });
    return result;
  }
}

function areSame(these: readonly unknown[], those: readonly unknown[]): boolean {
  return these.length === those.length && these.every((input, index) => input === those[index]);
}

/**
 * What stays true while the same files exist. Builds and scenarios share it, and so do two revisions
 * that differ only in the text of project files: an edited one has a new tree, and so new outcomes.
 */
export class Memory {
  readonly locator: Locator;
  readonly links = new Outcomes<readonly Link[]>();
  readonly projects = new Outcomes<Project>();
  readonly sources = new Outcomes<Sources>();
  /** The paths besides project files and sources that a project reads or looks for. */
  readonly otherInputs: (file: ProjectFile) => Set<string> = cached(() => new Set());

  /** Those of them that it reads. */
  readonly lists: (file: ProjectFile) => Set<string> = cached(() => new Set());

  constructor(private readonly workspace: Workspace) {
    this.locator = new Locator(workspace);
  }

  readonly fileOf = cached(
    (tree: Tree) => new ProjectFile(tree, this.workspace.realPath(tree.source.path)),
  );
}

const memories = new WeakMap<Workspace, Map<string, Memory>>();

export function memoryFor({ workspace, options }: FormatContext): Memory {
  const { editOf } = workspace;
  const isAlike = editOf && [...editOf.paths].every((path) => path.endsWith('.gpr'));
  const original = isAlike ? editOf.original : workspace;
  const byOptions = getOrAdd(memories, original, () => new Map());
  return getOrAdd(byOptions, JSON.stringify(options.gpr ?? {}), () => new Memory(original));
}
