/** A wrong call, flag, configuration or baseline. Its message is all that the user needs to see. */
export declare class UsageError extends Error {
    readonly name = "UsageError";
}
export declare function messageOf(thrown: unknown): string;
