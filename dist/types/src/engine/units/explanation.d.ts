import type { Location } from '../finding.js';
export interface UnitSummary extends Location {
    readonly unit: string;
    readonly kind: string;
    readonly format: string;
}
export interface Explanation extends UnitSummary {
    /** Where the explained build starts. */
    readonly main: string;
    /** The main config, system, toolset or scenario that was assumed. */
    readonly context?: string;
    /** Files of the build that are broken. What they would add or change is missing. */
    readonly brokenFiles: readonly string[];
    readonly settings: Readonly<Record<string, readonly ExplainedValue[]>>;
    readonly dropped: readonly ExplainedLoss[];
    /** The other builds and contexts that have a unit of this name. */
    readonly alternatives: readonly {
        readonly main: string;
        readonly context?: string;
    }[];
}
export interface ExplainedValue extends Location {
    readonly value: string;
    /** How it arrived, first step first. Empty for the unit's own. */
    readonly steps: readonly ({
        readonly how: string;
        readonly name: string;
    } & Partial<Location>)[];
    /** Set if the value depends on something outside the workspace; it is then shown as written. */
    readonly unknown?: boolean;
}
export interface ExplainedLoss extends Location {
    readonly key: string;
    readonly values: readonly string[];
    readonly reason: string;
    /** What displaced it. */
    readonly by?: Location;
}
