import type { Place } from '../base/source.js';
import type { LossReason } from './reasons.js';
/** Something that was written for a unit and does not reach it. */
export interface Loss {
    /** The setting; or, for a whole block that does not apply, its name. */
    readonly key: string;
    readonly values: readonly string[];
    /** Where it is written. */
    readonly at: Place;
    readonly why: LossReason;
    /** What displaced it. */
    readonly by?: Place;
    /** Set where inheritance hands it to a unit on which it has no effect. */
    readonly handover?: Handover;
}
export interface Handover {
    readonly element: string;
    /** The unit that sets it and the one that should get it, each with its kind: `template addon`. */
    readonly from: string;
    readonly to: string;
    /** The place to change, if that is not where the element is written. */
    readonly at?: Place;
    /** Set where the tool complains of it there, and yet uses it. */
    readonly isTolerated?: boolean;
}
