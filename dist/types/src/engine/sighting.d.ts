import type { Location } from './finding.js';
/** A name where it is written. */
export interface Sighting extends Location {
    readonly name: string;
    /** In the format's own word: `variable`, `template`, `project`. */
    readonly what: string;
    /** An `unknown` name may be defined outside the workspace, or in a file that is broken. */
    readonly status: 'found' | 'missing' | 'unknown';
    /** More than one if builds, systems or scenarios take the name for different things. */
    readonly definitions: readonly Location[];
    /** Every place that refers to one of those. */
    readonly references: readonly Location[];
}
