export type Level = 'error' | 'warning' | 'note';
/** What the tool does about a fact. It decides the level of the finding. */
export interface Verdict {
    /** `refused` gives an error, `accepted` a warning, `unknown` a note. By default, the rule's level. */
    readonly outcome?: 'refused' | 'accepted' | 'unknown';
    /** The one implementation of the format that refuses it. That makes an error a warning. */
    readonly refusedOnlyBy?: string;
}
