import { readBaseline, withoutBaselined } from './engine/filters/baseline.js';
import type { Config } from './engine/config/config.js';
import { explainUnit } from './engine/units/explain.js';
import type { Explanation } from './engine/units/explanation.js';
import type { LintResult } from './engine/finding.js';
import { analyse } from './engine/analysis.js';
import { openRoot, openTarget, type Target } from './engine/target.js';
import { UsageError } from './engine/usage-error.js';

export type { ExplainedLoss, ExplainedValue, Explanation } from './engine/units/explanation.js';
export type {
  Finding,
  FindingFix,
  Level,
  Location,
  RelatedLocation,
  TextEdit,
} from './engine/finding.js';
export type { Config, LintResult };
export { UsageError };

export interface WorkspaceOptions {
  /** The workspace root. Every path, given or returned, is relative to it. */
  readonly cwd: string;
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

/** Checks the builds of a workspace. Rejects only for a wrong call, with a `UsageError`. */
export async function lint(options: LintOptions): Promise<LintResult> {
  const target = await targetOf(options);
  const baseline = readBaseline(target.workspace);
  return withoutBaselined((await analyse(target)).result(), baseline);
}

/** Gives the effective settings of a unit, with the origin of each value, and what was dropped. */
export async function explain(options: ExplainOptions): Promise<Explanation> {
  const target = await targetOf(options);
  requireThat(isString(options.unit), 'unit must be the name of a unit');
  return explainUnit(await analyse(target), options.unit);
}

async function targetOf(options: LintOptions): Promise<Target> {
  const { cwd, paths = [], main, config } = { ...options };
  requireThat(isString(cwd), 'cwd must be the path of the workspace');
  requireThat(Array.isArray(paths) && paths.every(isString), 'paths must be a list of paths');
  requireThat(main === undefined || isString(main), 'main must be a path');
  if (config === undefined) return openTarget(openRoot(cwd), { paths, main });

  const { findConfigProblem } = await import('./engine/config/check.js');
  const problem = findConfigProblem(config);
  if (problem) throw new UsageError(problem.message);
  return openTarget(openRoot(cwd), { paths, main }, () => Promise.resolve(config));
}

function requireThat(holds: boolean, complaint: string): void {
  if (!holds) throw new UsageError(complaint);
}

function isString(value: unknown): boolean {
  return typeof value === 'string';
}
