import type { Limit } from '../base/limits.js';
import type { Place, Span } from '../base/source.js';
import type { Tree } from '../syntax/tree.js';
import type { Graph } from './edges.js';
import type { Loss } from './losses.js';
import type { Reason } from './reasons.js';
import type { Definition, Lookup } from './symbols.js';
import type { Verdict } from './verdict.js';
/**
 * What resolvers record and rules judge, by kind. A format adds kinds of its own to this interface,
 * with its name as their prefix. A `what` is a noun in the format's terms: `template`, `source folder`.
 */
export interface Facts {
    /** A file of a build that parsed. */
    file: {
        readonly tree: Tree;
    };
    definition: Definition;
    reference: Lookup;
    graph: {
        readonly graph: Graph;
    };
    loss: Loss;
    'unreadable-file': {
        readonly why: Unreadable;
    };
    /** A file that the build needs is broken, and is itself not reported on. */
    'hidden-fault': {
        readonly path: string;
    };
    'limit-exceeded': {
        readonly limit: Limit;
    };
    /** A pattern that is valid for the tool but cannot be matched in linear time. */
    'unsupported-pattern': {
        readonly pattern: string;
    };
    'internal-error': {
        readonly description: string;
    };
    /** An ignore comment, or one rule that it names, which suppressed nothing. */
    'unused-ignore': {
        readonly rule?: string;
        /** Given if there is no such rule. */
        readonly candidates?: Iterable<string>;
    };
    /** The one fact that is worded where it is found. */
    'syntax-error': SyntaxFault & Particulars;
    'invalid-value': {
        readonly value: string;
        /** What the value is for, such as `attribute Library_Kind`. */
        readonly what: string;
        readonly allowed?: readonly string[];
    };
}
export type Unreadable = 'folder' | 'dangling-link' | 'outside' | 'not-a-file' | 'no-access' | 'not-fetched';
export interface SyntaxFault {
    /** The offending text; absent at the end of the file. */
    readonly found?: string;
    readonly expected?: readonly string[];
    /** A clause that stands in place of what was found and expected: `this block is never closed`. */
    readonly problem?: string;
    /** The one place that version 0.1 reported in this file. */
    readonly releasedAt?: Span;
    /** A cause that any format can have, which is named instead of what was found. */
    readonly cause?: 'utf16' | 'conflict-marker' | 'typographic-quote' | 'invisible-character';
}
export interface Related {
    readonly at: Place;
    readonly message: string;
}
export interface Edit {
    /** In the file of the finding. */
    readonly at: Span;
    readonly text: string;
}
export interface Fix {
    /** An imperative phrase: `move srcdir to the top`. */
    readonly description: string;
    /** Whether it cannot change what a working build does. */
    readonly safe: boolean;
    readonly edits: readonly Edit[];
    readonly removesBom?: boolean;
}
/** Where something was looked for in vain. If an earlier revision had it there, no excuse holds. */
export interface Sought {
    readonly paths?: readonly string[];
    /** For what may lie in any folder, the end of its path: `util/Project.meta`. */
    readonly ending?: string;
    /** Files that, if they exist, make something of this kind before the tool needs it. */
    readonly makers?: readonly string[];
    /** Set if the tool fetches it by itself. */
    readonly isFetched?: boolean;
    /** Set where the absence is not worth a note, and so is reported only if it is new. */
    readonly isSilent?: boolean;
}
/** A finding that an earlier release gave. Its rule, text and key made its subject. */
export interface Former {
    readonly rule: string;
    readonly at: Place;
    readonly key?: string;
    /** Of the notes with one cause, only the first was given. */
    readonly cause?: string;
}
/** What a format's wording adds to the words of a rule. */
export interface Particulars {
    /** The program that stops, where that is not the format's own tool. */
    readonly tool?: string;
    /** A clause that says why, or what the tool does instead. It follows the rule's own words. */
    readonly because?: string;
    /** Replaces the rule's general remedy. */
    readonly remedy?: string;
    readonly related?: readonly Related[];
    readonly fix?: Fix;
    readonly formerly?: readonly Former[];
}
/** Gives what the rules said in another revision if all that they read is the same, or else asks them. */
export type Recall = <Verdicts>(fact: Fact, judge: (fact: Fact) => Verdicts) => Verdicts;
export type FactKind = keyof Facts;
export type FactOf<Kind extends FactKind> = Facts[Kind] & Verdict & {
    readonly kind: Kind;
    /** The place to change. */
    readonly at: Place;
    readonly reason?: Reason;
    /** The same for faults that have one cause. */
    readonly kin?: string;
    readonly sought?: Sought;
    readonly formerly?: readonly Former[];
    readonly recall?: Recall;
};
export type Fact = {
    [Kind in FactKind]: FactOf<Kind>;
}[FactKind];
/** Most records say that all went well, and no rule need be asked about those. */
export declare function isSound(fact: Fact): boolean;
