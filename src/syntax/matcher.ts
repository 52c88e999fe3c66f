import { cached, lazy } from '../base/collections.js';
import type { Span } from '../base/source.js';
import { Cst } from './cst.js';
import { FirstUnit } from './first-unit.js';
import type { Bounds, Grammar, Plan, Step } from './grammar.js';

// Runs an Ohm grammar without Ohm's interpreter, which records every rule at every position and so
// takes many times as long. It says only whether a text matches, and how; where it does not,
// mismatch.ts explains why. A test holds the two against each other. Left recursion is not supported.

interface State {
  readonly span: Span;
  readonly text: string;
  position: number;
  /** The first `count` are the children so far of every rule that is being matched. */
  readonly nodes: Cst[];
  count: number;
  /** Results of the rules that can nest, without which backtracking could be exponential. */
  readonly memos: Map<number, Cst | false>;
  /** How many rules have been tried. */
  attempts: number;
  /** The latest run of spaces, which each alternative at one place would skip again. */
  spacesFrom: number;
  spacesTo: number;
}

/** After a failure the state is undefined, and whoever goes on must put it back. */
type Matcher = (state: State) => boolean;

const ASCII = 128;

const NO_UNIT = 0x10000;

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
  const state = stateFor(span);
  return matchersOf(plan).whole(rule ?? plan.start)(state) ? state.nodes[0] : undefined;
}

/** Gives the end of a step that starts at an offset. Both count from the start of the span. */
export type StepMatcher = (step: Step, start: number) => number | undefined;

export function stepMatcher(plan: Plan, span: Span): StepMatcher {
  const state = stateFor(span);
  const matchers = matchersOf(plan);
  return (step, start) => {
    rewind(state, start, 0);
    return matchers.single(step)(state) ? state.position : undefined;
  };
}

export const wholeRule = cached((rule: string): Step => {
  const steps: Step[] = [['rule', rule], ['end']];
  const isSyntactic = /^[A-Z]/.test(rule);
  return ['sequence', isSyntactic ? steps.map((step): Step => ['spaced', step]) : steps];
});

function stateFor(span: Span): State {
  return {
    span,
    text: span.source.text.slice(span.start, span.end),
    position: 0,
    nodes: [],
    count: 0,
    memos: new Map(),
    attempts: 0,
    spacesFrom: -1,
    spacesTo: -1,
  };
}

class Matchers {
  readonly #keys: readonly string[];

  constructor(private readonly plan: Plan) {
    this.#keys = Object.keys(plan.rules);
  }

  readonly whole = cached((rule: string): Matcher => this.#compile(wholeRule(rule)));

  readonly single = cached((step: Step): Matcher => this.#compile(step));

  readonly #rule = cached((key: string): Matcher => {
    const rule = this.plan.rules[key];
    if (!rule) throw new Error(`the grammar has no rule ${key}`);
    const { name } = rule;
    let body: Matcher | undefined;
    const apply: Matcher = (state) => {
      const { span, nodes, count, position: start } = state;
      state.attempts++;
      body ??= this.#compile(rule.body);
      if (!body(state)) return false;
      const children = state.count > count ? nodes.slice(count, state.count) : NO_CHILDREN;
      const end = span.start + state.position;
      nodes[count] = new Cst(name, span.source, span.start + start, end, children);
      state.count = count + 1;
      return true;
    };
    return rule.isRecursive ? remembered(apply, this.#keys.indexOf(key), this.#keys.length) : apply;
  });

  readonly #spaces = lazy(() => this.#compile(this.plan.rules.spaces?.body ?? ['rule', 'spaces']));

  readonly #firstUnit = cached((unit: number) => new FirstUnit(this.plan, unit));

  /** Tries only the alternatives that can begin with the next character. */
  #choice(steps: readonly Step[]): Matcher {
    const alternatives = steps.map((step) => ({ step, match: this.#compile(step) }));
    const anyOf = choice(alternatives.map(({ match }) => match));
    const byUnit = new Array<Matcher | undefined>(ASCII);
    const narrowed = (unit: number): Matcher => {
      const first = this.#firstUnit(unit);
      const open = alternatives.filter(({ step }) => first.allows(step)).map(({ match }) => match);
      return open.length === 1 && open[0] ? open[0] : choice(open);
    };
    const spaces = steps.every(startsSpaced) ? this.#spaces() : undefined;
    return (state) => {
      if (spaces) skip(spaces, state);
      const unit = unitAt(state);
      return (unit < ASCII ? (byUnit[unit] ??= narrowed(unit)) : anyOf)(state);
    };
  }

  /** Runs of single characters make up most of a text, and need no call for each. */
  #star(item: Step): Matcher {
    const [first] = item[0] === 'choice' ? item[1] : [item];
    return star(this.#compile(item), asciiIn(first?.[0] === 'units' ? first[1] : []));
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
        return ({ position, text }) => position >= text.length;
      case 'rule':
        return this.#rule(step[1]);
      case 'sequence':
        return sequence(step[1].map((part) => this.#compile(part)));
      case 'choice':
        return this.#choice(step[1]);
      case 'star':
        return this.#star(step[1]);
      case 'plus':
        return this.#compile(['sequence', [step[1], ['star', step[1]]]]);
      case 'optional':
        return optional(this.#compile(step[1]));
      case 'not':
        return not(this.#compile(step[1]));
      case 'lookahead':
        return lookahead(this.#compile(step[1]));
      case 'spaced':
        return spaced(this.#spaces(), this.#compile(step[1]));
    }
  }
}

function startsSpaced(step: Step): boolean {
  const first = step[0] === 'sequence' && step[1][0];
  return first ? startsSpaced(first) : step[0] === 'spaced';
}

/** Beyond the end it is above every unit. Reading there would cost V8 its optimised code. */
function unitAt({ text, position }: State): number {
  return position < text.length ? text.charCodeAt(position) : NO_UNIT;
}

function remembered(apply: Matcher, ruleIndex: number, ruleCount: number): Matcher {
  return (state) => {
    const { position, memos, nodes, count, attempts } = state;
    const key = position * ruleCount + ruleIndex;
    const known = memos.get(key);
    if (known === undefined) {
      const isMatched = apply(state);
      if (state.attempts - attempts > FEW_ATTEMPTS)
        memos.set(key, isMatched && (nodes[count] ?? false));
      return isMatched;
    }
    if (!known) return false;
    nodes[count] = known;
    rewind(state, known.end - state.span.start, count + 1);
    return true;
  };
}

function rewind(state: State, position: number, count: number): void {
  state.position = position;
  state.count = count;
}

/** A caseless literal is given in capitals. */
function literal(expected: string, ignoresCase: boolean): Matcher {
  const other = ignoresCase ? expected.toLowerCase() : expected;
  return (state) => {
    if (state.position + expected.length > state.text.length) return false;
    for (let index = 0; index < expected.length; index++) {
      const unit = state.text.charCodeAt(state.position++);
      if (unit !== expected.charCodeAt(index) && unit !== other.charCodeAt(index)) return false;
    }
    return true;
  };
}

function asciiIn(ranges: readonly Bounds[]): Uint8Array {
  const ascii = new Uint8Array(ASCII);
  for (const [low, high] of ranges) ascii.fill(1, low, high + 1);
  return ascii;
}

function oneUnit(ranges: readonly Bounds[]): Matcher {
  const isInRanges = (unit: number): boolean =>
    ranges.some(([low, high]) => low <= unit && unit <= high);
  const ascii = asciiIn(ranges);
  return (state) => {
    if (state.position >= state.text.length) return false;
    const unit = state.text.charCodeAt(state.position++);
    return unit < ascii.length ? ascii[unit] === 1 : isInRanges(unit);
  };
}

function oneCodePoint(low: number, high: number): Matcher {
  return (state) => {
    const point = state.text.codePointAt(state.position) ?? -1;
    state.position += point > 0xffff ? 2 : 1;
    return low <= point && point <= high;
  };
}

function sequence(parts: readonly Matcher[]): Matcher {
  return (state) => {
    for (const part of parts) if (!part(state)) return false;
    return true;
  };
}

function choice(alternatives: readonly Matcher[]): Matcher {
  return (state) => {
    const { position, count } = state;
    for (const alternative of alternatives) {
      if (alternative(state)) return true;
      rewind(state, position, count);
    }
    return false;
  };
}

function optional(item: Matcher): Matcher {
  return (state) => {
    const { position, count } = state;
    if (!item(state)) rewind(state, position, count);
    return true;
  };
}

/** `singles` marks the characters that the item is known to match by themselves. */
function star(item: Matcher, singles: Uint8Array): Matcher {
  return (state) => {
    const { text } = state;
    for (;;) {
      let { position } = state;
      while (position < text.length) {
        const unit = text.charCodeAt(position);
        if (unit >= ASCII || singles[unit] === 0) break;
        position++;
      }
      state.position = position;
      const { count } = state;
      if (item(state) && state.position > position) continue;
      rewind(state, position, count);
      return true;
    }
  };
}

function not(unwanted: Matcher): Matcher {
  return (state) => {
    const { position, count } = state;
    const isThere = unwanted(state);
    rewind(state, position, count);
    return !isThere;
  };
}

/** As in Ohm, what is looked at stays in the tree. */
function lookahead(wanted: Matcher): Matcher {
  return (state) => {
    const { position } = state;
    const isThere = wanted(state);
    state.position = position;
    return isThere;
  };
}

function spaced(spaces: Matcher, token: Matcher): Matcher {
  return (state) => {
    skip(spaces, state);
    return token(state);
  };
}

function skip(spaces: Matcher, state: State): void {
  const { position, count } = state;
  if (position !== state.spacesFrom && position !== state.spacesTo) {
    spaces(state);
    state.spacesFrom = position;
    state.spacesTo = state.position;
  }
  rewind(state, state.spacesTo, count);
}
