import type { Limit } from '../base/limits.js';
import type { Place, Span } from '../base/source.js';
import type { Tree } from '../syntax/tree.js';
import type { Graph } from './edges.js';
import type { Loss } from './losses.js';
import type { Reason } from './reasons.js';
import type { Definition, Lookup as Reference } from './symbols.js';
import type { Verdict } from './verdict.js';

/**
 * What resolvers record and rules judge, by kind. A format adds kinds of its own to this interface,
 * with its name as their prefix. A `what` is a noun in the format's terms: `template`, `source folder`.
 */
export interface Facts {
  /** A file of a build that parsed. */
  file: { readonly tree: Tree };

  definition: Definition;

  reference: Reference;

  graph: { readonly graph: Graph };

  loss: Loss;

  'unreadable-file': { readonly why: Unreadable };

  /** A file that the build needs is broken, and is itself not reported on. */
  'hidden-fault': { readonly path: string };

  'limit-exceeded': { readonly limit: Limit };

  /** A pattern that is valid for the tool but cannot be matched in linear time. */
  'unsupported-pattern': { readonly pattern: string };

  'internal-error': { readonly description: string };

  /** An ignore comment, or one rule that it names, which suppressed nothing. */
  'unused-ignore': {
    readonly rule?: string;
    /** Given if there is no such rule. */
    readonly candidates?: Iterable<string>;
  };

  'syntax-error': SyntaxFault;

  'unresolved-import': Lookup;

  'unknown-parent': Lookup & { readonly child: string };

  'unknown-reference': Lookup;

  'undefined-variable': Omit<Lookup, 'what'>;

  'unknown-element': Lookup & {
    /** Where it stands, such as `package Compiler`. */
    readonly within?: string;
  };

  'missing-path': Lookup & {
    /** Set where the path is there, but the tool does not count it. */
    readonly exists?: boolean;
  };

  'import-cycle': Cycle;

  'inheritance-cycle': Cycle;

  'variable-cycle': Cycle;

  'duplicate-definition': { readonly what: string; readonly name: string; readonly first: Place };

  'invalid-value': {
    readonly value: string;
    /** What the value is for, such as `attribute Library_Kind`. */
    readonly what: string;
    readonly allowed?: readonly string[];
    /** A noun phrase, where the valid values cannot be listed: `a quoted string`. */
    readonly expected?: string;
  };

  /** A setting that is handed to a unit by inheritance and has no effect there. */
  'lost-element': {
    readonly element: string;
    /** The unit that sets it and the one that should get it, each with its kind: `template addon`. */
    readonly from: string;
    readonly to: string;
    /** Set where the tool complains of it there, and yet uses it. */
    readonly isTolerated?: boolean;
  };
}

export type Unreadable =
  'folder' | 'dangling-link' | 'outside' | 'not-a-file' | 'no-access' | 'not-fetched';

export interface SyntaxFault {
  /** The offending text; absent at the end of the file. */
  readonly found?: string;
  readonly expected?: readonly string[];
  /** A cause that any format can have, which is named instead of what was found. */
  readonly cause?: 'utf16' | 'conflict-marker' | 'typographic-quote' | 'invisible-character';
}

/** A name that was looked for and not found. */
export interface Lookup {
  readonly what: string;
  readonly name: string;
  /** The names that would have been found, from which a misspelling is corrected. */
  readonly candidates?: Iterable<string>;
}

export interface Cycle {
  /** In order, each with the place where it refers to the next; the last refers to the first. */
  readonly members: readonly { readonly name: string; readonly at: Place }[];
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
  readonly sought?: Sought;
  /** A clause that says why, or what the tool does instead. It follows the rule's own words. */
  readonly because?: string;
  /** Replaces the rule's general remedy. */
  readonly remedy?: string;
  readonly related?: readonly Related[];
  readonly fix?: Fix;
  readonly formerly?: readonly Former[];
}

export type FactKind = keyof Facts;

export type FactOf<Kind extends FactKind> = Facts[Kind] &
  Verdict &
  Particulars & {
    readonly kind: Kind;
    /** The place to change. */
    readonly at: Place;
    readonly reason?: Reason;
    readonly sought?: Sought;
    readonly formerly?: readonly Former[];
  };

export type Fact = { [Kind in FactKind]: FactOf<Kind> }[FactKind];
