import type {
  FactKind,
  FactOf,
  Fix,
  Former,
  Particulars,
  Related,
  Sought,
} from '../src/model/facts.js';
import type { Level, Verdict } from '../src/model/verdict.js';
import type { Place } from '../src/base/source.js';
import type { Reason } from '../src/model/reasons.js';
import type { Words } from './wording.js';

export interface Rule {
  /** The path of the rule's file and page under rules/, without the ending. */
  readonly id: string;
  /** One sentence that says what the rule finds. */
  readonly summary: string;
  readonly level: Level;
  /** Whether its findings say that something was not checked, as those with an unknown outcome do. */
  readonly meansUnchecked?: boolean;
  /** For each kind of fact that the rule judges, its check. */
  readonly checks: { readonly [Kind in FactKind]?: Check<Kind> };
}

export type Check<Kind extends FactKind> = (
  fact: FactOf<Kind> & Particulars,
  context: RuleContext,
) => Report | Iterable<Report> | undefined;

export interface RuleContext {
  /** What messages call the real tool of the fact's format. */
  readonly tool: string;
  /** The format's words for a reason code. A fact comes with those for its own. */
  readonly word: (reason: Reason | undefined) => Words;
}

/** The place, verdict, remedy and fix default to the fact's, and its related places are added. */
export interface Report extends Verdict {
  /** Names the offending value and what the tool will do. No capital at the start, no full stop. */
  readonly message: string;
  /** An imperative phrase. The fact's own, where it has one, goes first. */
  readonly remedy?: string;
  readonly at?: Place;
  readonly related?: readonly Related[];
  readonly fix?: Fix;
  readonly sought?: Sought;
  /**
   * Reports of one rule at one place are one finding, however many builds make them. This tells
   * apart those that are not. Baselines store it, so it is a name and never wording.
   */
  readonly key?: string;
  /** Notes with the same cause are one finding, at the first of their places. */
  readonly cause?: string;
  /** Findings of one rule with the same kin are shown as one, the notes apart. By default the fact's. */
  readonly kin?: string;
  /**
   * Where findings were merged or moved, all that this one stands for; by default the fact's. It is
   * held back if the configuration, ignore comments and the baseline together cover every one.
   */
  readonly formerly?: readonly Former[];
}
