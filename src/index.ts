import type { Config } from './engine/config/config.js';
import { analyse, type Analysis as Revision } from './engine/analysis.js';
import { readBaseline, withoutBaselined } from './engine/filters/baseline.js';
import type { LintResult } from './engine/finding.js';
import { editablePath, LiveAnalysis } from './engine/live-analysis.js';
import type { Sighting } from './engine/sighting.js';
import { withSkipped } from './engine/skipped-paths.js';
import { openRoot, openTarget, type Target } from './engine/target.js';
import { explainUnit } from './engine/units/explain.js';
import type { Explanation } from './engine/units/explanation.js';
import { UsageError } from './engine/usage-error.js';
import { emptyWorkspace } from './workspace/memory.js';
import { type Content, overlayOf } from './workspace/overlay.js';
import type { Workspace } from './workspace/workspace.js';

export type { ExplainedLoss, ExplainedValue, Explanation } from './engine/units/explanation.js';
export type {
  Finding,
  FindingFix,
  Level,
  Location,
  RelatedLocation,
  SkippedPath,
  TextEdit,
} from './engine/finding.js';
export type { Config, LintResult, Sighting };
export { UsageError };

export interface WorkspaceOptions {
  /** The workspace root. Every path, given or returned, is relative to it. */
  readonly cwd: string;
  /** Contents by path, which stand in for those on disk. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  /** Judges the one build that starts at this file. */
  readonly main?: string;
  /** Replaces the configuration file. */
  readonly config?: Config;
}

export interface LintOptions extends WorkspaceOptions {
  /** Checks every build that these files or folders take part in; by default, all. */
  readonly paths?: readonly string[];
}

export interface ExplainOptions extends WorkspaceOptions {
  /** `project,config` for bake, a target's id, a GNAT project's name, a repository's name. */
  readonly unit: string;
}

/** Without `cwd`, the given files are the whole workspace, and the disk is not read. */
export type InMemory<Options extends WorkspaceOptions> = Omit<Options, 'cwd'> &
  Required<Pick<WorkspaceOptions, 'files'>> & { readonly cwd?: undefined };

/** A workspace that stays open while its files are edited. It never writes a file. */
export interface Analysis {
  /** Gives a file other content, or with `null` takes it away. */
  update(file: string, content: string | Uint8Array | null): void;
  /** Takes back the updates of a file. */
  revert(file: string): void;
  /** Reads the disk anew. The updates stay. */
  reload(): Promise<void>;
  lint(): Promise<LintResult>;
  explain(unit: string): Promise<Explanation>;
  /** The name at a position, with its definitions and references. */
  at(file: string, line: number, column: number): Promise<Sighting | undefined>;
}

/** Checks the builds of a workspace. Rejects only for a wrong call, with a `UsageError`. */
export async function lint(options: LintOptions | InMemory<LintOptions>): Promise<LintResult> {
  const target = await targetOf({ ...options });
  return resultOf(await analyse({ ...target, isOnlyRevision: true }));
}

/** Gives the effective settings of a unit, with the origin of each value, and what was dropped. */
export async function explain(
  options: ExplainOptions | InMemory<ExplainOptions>,
): Promise<Explanation> {
  return (await openAnalysis(options)).explain(options.unit);
}

export async function openAnalysis(
  options: LintOptions | InMemory<LintOptions>,
): Promise<Analysis> {
  const live = await LiveAnalysis.open(() => targetOf({ ...options }));
  return {
    update(file, content) {
      requireThat(content === null || isContent(content), 'content must be a text, bytes or null');
      live.update(pathIn(file), content);
    },
    revert(file) {
      live.revert(pathIn(file));
    },
    reload: () => live.reload(),
    lint: async () => resultOf(await live.current()),
    async explain(unit) {
      requireThat(isString(unit), 'unit must be the name of a unit');
      return explainUnit(await live.current(), unit);
    },
    async at(file, line, column) {
      const isPosition = [line, column].every((count) => Number.isInteger(count) && count > 0);
      requireThat(isPosition, 'line and column must be whole numbers, counted from 1');
      const { target, symbols } = await live.current();
      return symbols().at(target.workspace.fromNative(pathIn(file)), { line, column });
    },
  };
}

function resultOf(revision: Revision): Promise<LintResult> {
  const { target } = revision;
  const result = withoutBaselined(revision.result(), readBaseline(target.workspace));
  return withSkipped(result, target, revision);
}

async function targetOf(options: Partial<LintOptions>): Promise<Target> {
  const { paths = [], main, config } = options;
  requireThat(Array.isArray(paths) && paths.every(isString), 'paths must be a list of paths');
  requireThat(main === undefined || isString(main), 'main must be a path');
  if (config === undefined) return openTarget(workspaceOf(options), { paths, main });

  const { findConfigProblem } = await import('./engine/config/check.js');
  const problem = findConfigProblem(config);
  if (problem) throw new UsageError(problem.message);
  return openTarget(workspaceOf(options), { paths, main }, () => Promise.resolve(config));
}

function workspaceOf({ cwd, files }: Partial<WorkspaceOptions>): Workspace {
  const given = Object.entries(files ?? {});
  const areSound = !Array.isArray(files) && given.every(([, content]) => isContent(content));
  requireThat(areSound, 'files must give a text or bytes for each path');
  if (cwd === undefined && files) return holding(emptyWorkspace(), given);
  requireThat(isString(cwd), 'cwd must be the path of the workspace');
  return holding(openRoot(cwd), given);
}

function holding(root: Workspace, files: readonly [string, Content][]): Workspace {
  const overlay = overlayOf(files.map(([file, content]) => [editablePath(root, file), content]));
  return overlay.size > 0 ? root.withOverlay(overlay) : root;
}

function pathIn(file: unknown): string {
  requireThat(isString(file), 'file must be a path');
  return file;
}

function requireThat(holds: boolean, complaint: string): asserts holds {
  if (!holds) throw new UsageError(complaint);
}

function isString(value: unknown): value is string {
  return typeof value === 'string';
}

function isContent(value: unknown): boolean {
  return isString(value) || value instanceof Uint8Array;
}
