import type { Place } from './source.js';
/** What keeps a run bounded whatever the files hold. docs/limits.md explains each. */
export declare const LIMITS: {
    readonly fileSize: {
        readonly most: number;
        readonly of: "bytes in a file";
    };
    readonly nesting: {
        readonly most: 100;
        readonly of: "levels of nesting";
    };
    readonly chainLength: {
        readonly most: 200;
        readonly of: "links in a chain of parents, imports or variables";
    };
    readonly valueSize: {
        readonly most: 100000;
        readonly of: "characters or items in an expanded value";
    };
    readonly scenarios: {
        readonly most: 256;
        readonly of: "scenarios of one build";
    };
    readonly findings: {
        readonly most: 10000;
        readonly of: "findings of one rule and level in a file";
    };
    readonly work: {
        readonly most: 2000000;
        readonly of: "evaluation steps in one build";
    };
};
export type Limit = keyof typeof LIMITS;
/** Ends the work on one build, which is then reported as not checked. */
export declare class LimitExceeded extends Error {
    readonly limit: Limit;
    readonly at: Place;
    constructor(limit: Limit, at: Place);
}
export declare function enforce(limit: Limit, amount: number, at: Place): void;
/** Bounds work that no single limit does, such as diamonds stacked in layers. */
export declare class WorkBudget {
    #private;
    get spent(): number;
    spend(steps: number, at: Place): void;
}
