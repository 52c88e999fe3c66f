import type { Config } from './engine/config/config.js';
import type { Explanation } from './engine/units/explanation.js';
import type { LintResult } from './engine/finding.js';
import { UsageError } from './engine/usage-error.js';
export type { ExplainedLoss, ExplainedValue, Explanation } from './engine/units/explanation.js';
export type { Finding, FindingFix, Level, Location, RelatedLocation, TextEdit, } from './engine/finding.js';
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
export declare function lint(options: LintOptions): Promise<LintResult>;
/** Gives the effective settings of a unit, with the origin of each value, and what was dropped. */
export declare function explain(options: ExplainOptions): Promise<Explanation>;
