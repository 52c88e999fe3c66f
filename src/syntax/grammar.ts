import type { Grammar as OhmGrammar } from 'ohm-js';

/** What importing an `.ohm` file gives. */
export interface Grammar {
  readonly plan: Plan;
  /** Ohm's own form of the grammar, which takes long to load and to run. */
  loadOhm(): OhmGrammar;
}

/** The grammar as scripts/grammar-plan.js flattens it. */
export interface Plan {
  readonly start: string;
  /** By application, such as `keyword<"if">`. */
  readonly rules: Readonly<Record<string, PlannedRule>>;
}

export interface PlannedRule {
  readonly name: string;
  readonly body: Step;
  readonly isRecursive?: boolean;
}

export type Bounds = readonly [low: number, high: number];

export type Step =
  | readonly ['text' | 'caseless' | 'rule', string]
  | readonly ['units', readonly Bounds[]]
  | readonly ['range', ...Bounds]
  | readonly ['end']
  | readonly ['sequence' | 'choice', readonly Step[]]
  | readonly ['star' | 'plus' | 'optional' | 'not' | 'lookahead' | 'spaced', Step];
