import { cached } from '../base/collections.js';
import type { Span } from '../base/source.js';
import { Cst } from './cst.js';
import { FirstUnit } from './first-unit.js';
import type { Grammar, Plan, PlannedRule, Step } from './grammar.js';
import { ASCII, asciiIn, FAILED, literal, oneCodePoint, oneUnit } from './terminals.js';

// Runs an Ohm grammar without Ohm's interpreter, which records every rule at every position and so
// takes many times as long. It says only whether a text matches, and how; where it does not,
// mismatch.ts explains why. A test holds the two against each other. Left recursion is not supported.

interface State {
  readonly span: Span;
  readonly text: string;
  readonly spaces: Matcher;
  /** The first `count` are the children so far of every rule that is being matched. */
  readonly nodes: Cst[];
  count: number;
  /** Results of the rules that can nest, without which backtracking could be exponential. */
  memos: Map<number, Cst | false> | undefined;
  /** How many rules have been tried. */
  attempts: number;
  /** The latest run of spaces, which each alternative at one place would skip again. */
  spacesFrom: number;
  spacesTo: number;
}

/** Gives where the match ends. One that has `FAILED` leaves no nodes. */
type Matcher = (state: State, start: number) => number;

/** The parts of a sequence, or the alternatives of a choice. V8 is slow to warm to a loop over an array. */
type Chain = { readonly isSpaced: boolean; readonly match: Matcher; readonly rest: Chain } | null;

/** Those of a choice. Only the ones that can begin with the next character are tried. */
interface Alternatives {
  readonly areSpaced: boolean;
  /** Filled by `narrow`. The last entry is for all beyond ASCII, and for the end of the text. */
  readonly byUnit: (Chain | undefined)[];
  readonly narrow: (unit: number) => Chain;
}

/** What takes no more is matched again sooner than it is remembered. */
export const FEW_ATTEMPTS = 16;

const NO_CHILDREN: readonly Cst[] = [];

const matchersOf = cached((plan: Plan) => new Matchers(plan));

/** Matches all of the span against a rule; by default the grammar's first. */
export function matchSpan(
  { plan }: Grammar,
  rule: string | undefined,
  span: Span,
): Cst | undefined {
  const matchers = matchersOf(plan);
  const state = matchers.stateFor(span);
  return matchers.of(wholeRule(rule ?? plan.start))(state, 0) === FAILED
    ? undefined
    : state.nodes[0];
}

/** Gives the end of a step that starts at an offset, or `FAILED`. Both count from the start of the span. */
export type StepMatcher = (step: Step, start: number) => number;

export function stepMatcher(plan: Plan, span: Span): StepMatcher {
  const matchers = matchersOf(plan);
  const state = matchers.stateFor(span);
  return (step, start) => {
    state.count = 0;
    return matchers.of(step)(state, start);
  };
}

export const wholeRule = cached((rule: string): Step => {
  const steps: Step[] = [['rule', rule], ['end']];
  const isSyntactic = /^[A-Z]/.test(rule);
  return ['sequence', isSyntactic ? steps.map((step): Step => ['spaced', step]) : steps];
});

class Matchers {
  readonly #keys: readonly string[];

  constructor(private readonly plan: Plan) {
    this.#keys = Object.keys(plan.rules);
  }

  readonly of = cached((step: Step): Matcher => this.#compile(step));

  stateFor(span: Span): State {
    return {
      span,
      text: span.source.text.slice(span.start, span.end),
      spaces: this.of(this.#planned('spaces').body),
      nodes: [],
      count: 0,
      memos: undefined,
      attempts: 0,
      spacesFrom: -1,
      spacesTo: -1,
    };
  }

  #planned(key: string): PlannedRule {
    const rule = this.plan.rules[key];
    if (!rule) throw new Error(`the grammar has no rule ${key}`);
    return rule;
  }

  readonly #rule = cached((key: string): Matcher => {
    const { name, body, isRecursive } = this.#planned(key);
    const apply = sequence(() => this.#chain(partsOf(body)), name);
    return isRecursive ? remembered(apply, this.#keys.indexOf(key), this.#keys.length) : apply;
  });

  #chain(steps: readonly Step[]): Chain {
    return steps.reduceRight((rest: Chain, step) => {
      const isSpaced = step[0] === 'spaced';
      return { isSpaced, match: this.of(isSpaced ? step[1] : step), rest };
    }, null);
  }

  readonly #firstUnit = cached((unit: number) => new FirstUnit(this.plan, unit));

  #alternatives(step: Step): Alternatives {
    const steps = choicesOf(step);
    const areSpaced = steps.every(startsSpaced);
    const byUnit = new Array<Chain | undefined>(ASCII + 1);
    const narrow = (unit: number): Chain =>
      (byUnit[unit] = this.#chain(
        unit === ASCII ? steps : steps.filter((one) => this.#firstUnit(unit).allows(one)),
      ));
    return { areSpaced, byUnit, narrow };
  }

  #compile(step: Step): Matcher {
    switch (step[0]) {
      case 'text':
      case 'caseless':
        return literal(step[1], step[0] === 'caseless');
      case 'units':
        return oneUnit(step[1]);
      case 'range':
        return oneCodePoint(step[1], step[2]);
      case 'end':
        return ({ text }, start) => (start < text.length ? FAILED : start);
      case 'rule':
        return this.#rule(step[1]);
      case 'sequence':
      case 'plus':
      case 'spaced':
        return sequence(() => this.#chain(partsOf(step)));
      case 'choice':
        return choice(this.#alternatives(step), false);
      case 'optional':
        return choice(this.#alternatives(step[1]), true);
      case 'star': {
        const [first] = choicesOf(step[1]);
        return star(this.#alternatives(step[1]), asciiIn(first?.[0] === 'units' ? first[1] : []));
      }
      case 'not':
        return not(choice(this.#alternatives(step[1]), false));
      case 'lookahead':
        return lookahead(this.#compile(step[1]));
    }
  }
}

function partsOf(step: Step): readonly Step[] {
  if (step[0] === 'plus') return [...partsOf(step[1]), ['star', step[1]]];
  return step[0] === 'sequence' ? step[1].flatMap(partsOf) : [step];
}

function choicesOf(step: Step): readonly Step[] {
  return step[0] === 'choice' ? step[1] : [step];
}

function startsSpaced(step: Step): boolean {
  if (step[0] === 'choice') return step[1].every(startsSpaced);
  const first = step[0] === 'sequence' && step[1][0];
  return first ? startsSpaced(first) : step[0] === 'spaced';
}

function remembered(apply: Matcher, ruleIndex: number, ruleCount: number): Matcher {
  return (state, start) => {
    const { nodes, count, attempts } = state;
    const key = start * ruleCount + ruleIndex;
    const known = state.memos?.get(key);
    if (known === undefined) {
      const end = apply(state, start);
      if (state.attempts - attempts > FEW_ATTEMPTS)
        (state.memos ??= new Map()).set(key, end !== FAILED && (nodes[count] ?? false));
      return end;
    }
    if (!known) return FAILED;
    nodes[state.count++] = known;
    return known.end - state.span.start;
  };
}

/** If it is the body of a rule, it makes that rule's node. The parts are compiled when first needed. */
function sequence(compileParts: () => Chain, rule?: string): Matcher {
  let parts: Chain | undefined;
  return (state, start) => {
    const { span, nodes, count } = state;
    if (rule !== undefined) state.attempts++;
    if (parts === undefined) parts = compileParts();
    let at = start;
    for (let part = parts; part; part = part.rest) {
      if (part.isSpaced && at !== state.spacesTo) at = afterSpaces(state, at);
      at = part.match(state, at);
      if (at === FAILED) {
        state.count = count;
        return FAILED;
      }
    }
    if (rule === undefined) return at;
    const children = state.count > count ? nodes.slice(count, state.count) : NO_CHILDREN;
    nodes[count] = new Cst(rule, span.source, span.start + start, span.start + at, children);
    state.count = count + 1;
    return at;
  };
}

function choice({ areSpaced, byUnit, narrow }: Alternatives, isOptional: boolean): Matcher {
  return (state, start) => {
    const { text } = state;
    const at = areSpaced && start !== state.spacesTo ? afterSpaces(state, start) : start;
    // Reading beyond the end would cost V8 its optimised code.
    const unit = at < text.length ? Math.min(text.charCodeAt(at), ASCII) : ASCII;
    const known = byUnit[unit];
    for (let open = known === undefined ? narrow(unit) : known; open; open = open.rest) {
      const end = open.match(state, open.isSpaced && !areSpaced ? afterSpaces(state, at) : at);
      if (end !== FAILED) return end;
    }
    return isOptional ? start : FAILED;
  };
}

/** Runs of the characters in `singles` make up most of a text, and need no call for each. */
function star(alternatives: Alternatives, singles: Uint8Array): Matcher {
  const item = choice(alternatives, false);
  const { byUnit } = alternatives;
  return (state, start) => {
    const { text } = state;
    for (let at = start; ;) {
      for (; at < text.length; at++) {
        const unit = text.charCodeAt(at);
        if (unit >= ASCII) break;
        if (singles[unit] === 1) continue;
        if (byUnit[unit] === null) return at;
        break;
      }
      const { count } = state;
      const end = item(state, at);
      if (end <= at) {
        state.count = count;
        return at;
      }
      at = end;
    }
  };
}

function not(unwanted: Matcher): Matcher {
  return (state, start) => {
    const { count } = state;
    if (unwanted(state, start) === FAILED) return start;
    state.count = count;
    return FAILED;
  };
}

/** As in Ohm, what is looked at stays in the tree. */
function lookahead(wanted: Matcher): Matcher {
  return (state, start) => (wanted(state, start) === FAILED ? FAILED : start);
}

function afterSpaces(state: State, start: number): number {
  if (start !== state.spacesFrom && start !== state.spacesTo) {
    const { count } = state;
    state.spacesTo = state.spaces(state, start);
    state.spacesFrom = start;
    state.count = count;
  }
  return state.spacesTo;
}
