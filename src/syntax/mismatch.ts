import { cached, getOrAdd } from '../base/collections.js';
import type { Span } from '../base/source.js';
import type { Bounds, Grammar, Plan, PlannedRule, Step } from './grammar.js';
import { FEW_ATTEMPTS, type StepMatcher, stepMatcher, wholeRule } from './matcher.js';
import { FAILED } from './terminals.js';

/** The furthest place at which a match failed, and what would have carried it on there. */
export interface Mismatch {
  readonly stop: number;
  readonly expected: readonly string[];
}

interface Failure {
  /** The token, or the description of the rule, that failed. */
  readonly source: Step | string;
  /** Set if it would only have lengthened something that had matched. */
  isAfterthought: boolean;
}

const UNTRIED = -2;

/** Says of a text what Ohm would say of it. Absent if all of the span matches the rule. */
export function mismatchIn(
  { plan }: Grammar,
  rule: string | undefined,
  span: Span,
): Mismatch | undefined {
  const tracer = new Tracer(plan, stepMatcher(plan, span), span.end - span.start);
  if (tracer.follow(wholeRule(rule ?? plan.start), 0) !== FAILED) return undefined;
  const expected = tracer.failures.flatMap(({ source, isAfterthought }) =>
    isAfterthought ? [] : wantedBy(source),
  );
  return { stop: span.start + tracer.furthest, expected: [...new Set(expected)] };
}

/** Walks the plan step by step, and leaves to the matcher whatever records no failure within. */
class Tracer {
  furthest = 0;
  /** Those at `furthest`. */
  failures: Failure[] = [];
  /** By start. A map would take several times as long in a dense file. */
  readonly #ends = cached<PlannedRule, Int32Array>(() =>
    new Int32Array(this.length + 1).fill(UNTRIED),
  );
  /** What each application of a recursive rule has added to `failures`, by its key and start. */
  readonly #added = new Map<string, readonly Failure[]>();
  #attempts = 0;

  constructor(
    private readonly plan: Plan,
    private readonly match: StepMatcher,
    private readonly length: number,
  ) {}

  /** Where the step ends. */
  follow(step: Step, start: number): number {
    const { failures } = this;
    const count = failures.length;
    const end = this.#endOf(step, start);
    if (end === this.furthest && (failures !== this.failures || count < failures.length)) {
      for (const failure of this.#since(failures, count)) failure.isAfterthought = true;
    }
    return end;
  }

  #endOf(step: Step, start: number): number {
    switch (step[0]) {
      case 'rule':
        return this.#endOfRule(step, step[1], start);
      case 'sequence':
        return this.#sequence(step[1], start);
      case 'choice':
        for (const alternative of step[1]) {
          const end = this.follow(alternative, start);
          if (end !== FAILED) return end;
        }
        return FAILED;
      case 'optional':
        return Math.max(this.follow(step[1], start), start);
      case 'star':
        return this.#repeat(step[1], start);
      case 'plus': {
        const first = this.follow(step[1], start);
        return first === FAILED ? first : this.#repeat(step[1], first);
      }
      case 'lookahead':
        return this.follow(step[1], start) === FAILED ? FAILED : start;
      case 'spaced':
        return this.follow(step[1], this.match(SKIP_SPACES, start));
      default:
        return this.#token(step, start, step);
    }
  }

  #token(step: Step, start: number, source: Failure['source']): number {
    const end = this.match(step, start);
    return end === FAILED ? this.#fail(start, source) : end;
  }

  #sequence(parts: readonly Step[], start: number): number {
    let at = start;
    for (const part of parts) if (at !== FAILED) at = this.follow(part, at);
    return at;
  }

  #repeat(item: Step, start: number): number {
    for (let at = start; ;) {
      const end = this.follow(item, at);
      if (end <= at) return at;
      at = end;
    }
  }

  #endOfRule(step: Step, key: string, start: number): number {
    const rule = this.plan.rules[key];
    if (!rule) throw new Error(`the grammar has no rule ${key}`);
    const { description } = rule;
    this.#attempts++;
    if (description) return this.#token(step, start, description);
    return rule.isRecursive ? this.#remembered(key, rule, start) : this.follow(rule.body, start);
  }

  #remembered(key: string, rule: PlannedRule, start: number): number {
    const ends = this.#ends(rule);
    const known = ends[start] ?? UNTRIED;
    if (known !== UNTRIED) {
      this.failures.push(...distinct(this.#added.get(`${key} ${start}`) ?? []));
      return known;
    }
    const { failures } = this;
    const count = failures.length;
    const attempts = this.#attempts;
    const end = this.follow(rule.body, start);
    if (this.#attempts - attempts <= FEW_ATTEMPTS) return end;
    ends[start] = end;
    const added = this.#since(failures, count);
    if (added.length > 0)
      this.#added.set(
        `${key} ${start}`,
        added.map((failure) => ({ ...failure })),
      );
    return end;
  }

  #since(earlier: readonly Failure[], count: number): Failure[] {
    return this.failures.slice(this.failures === earlier ? count : 0);
  }

  #fail(at: number, source: Failure['source']): number {
    if (at < this.furthest) return FAILED;
    if (at > this.furthest) {
      this.failures = [];
      if (this.#added.size > 0) this.#added.clear();
    }
    this.furthest = at;
    this.failures.push({ source, isAfterthought: false });
    return FAILED;
  }
}

const SKIP_SPACES: Step = ['spaced', ['sequence', []]];

/** Copies, one for each source. */
function distinct(failures: readonly Failure[]): Failure[] {
  const bySource = new Map<Failure['source'], Failure>();
  for (const failure of failures) {
    const kept = getOrAdd(bySource, failure.source, () => ({ ...failure }));
    kept.isAfterthought &&= failure.isAfterthought;
  }
  return [...bySource.values()];
}

/** A `~` says only what may not stand there. */
function wantedBy(step: Failure['source']): string[] {
  if (typeof step === 'string') return [step];
  switch (step[0]) {
    case 'text':
    case 'caseless':
      return [JSON.stringify(step[1])];
    case 'units':
      return step[1].map(spell);
    case 'range':
      return [step[1] === 0 && step[2] === 0x10ffff ? 'any character' : spell([step[1], step[2]])];
    case 'end':
      return ['end of input'];
    default:
      return [];
  }
}

function spell(bounds: Bounds): string {
  return [...new Set(bounds)].map((code) => JSON.stringify(String.fromCodePoint(code))).join('..');
}
