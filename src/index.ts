import { type Explanation, explainUnit } from './engine/explain.js';
import { type LintResult, lintTarget } from './engine/lint.js';
import { openTarget, type TargetOptions } from './engine/target.js';
import { UsageError } from './engine/usage-error.js';

export type { Config } from './engine/config.js';
export type { ExplainedLoss, ExplainedValue, Explanation } from './engine/explain.js';
export type {
  Finding,
  FindingFix,
  Level,
  Location,
  RelatedLocation,
  TextEdit,
} from './engine/finding.js';
export type { LintResult };
export { UsageError };

export type LintOptions = TargetOptions;

export interface ExplainOptions extends Omit<TargetOptions, 'paths'> {
  /** `project,config` for bake, a target's id, a GNAT project's name, a repository's name. */
  readonly unit: string;
}

/** Checks the builds of a workspace. Rejects with a `UsageError`, and only for a wrong call. */
export async function lint(options: LintOptions): Promise<LintResult> {
  return lintTarget(await openTarget({ ...options }));
}

/** Gives the effective settings of a unit, with the origin of each value, and what was dropped. */
export async function explain(options: ExplainOptions): Promise<Explanation> {
  const { unit, ...target }: Partial<ExplainOptions> & TargetOptions = { ...options };
  if (typeof unit !== 'string') throw new UsageError('unit must be the name of a unit');
  return explainUnit(await openTarget(target), unit);
}
