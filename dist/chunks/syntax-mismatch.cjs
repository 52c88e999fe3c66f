'use strict';
const {
  FAILED,
  FEW_ATTEMPTS,
  stepMatcher,
  wholeRule
} = require("./syntax-matcher.cjs");
const {
  cached,
  getOrAdd
} = require("./base-collections.cjs");

// src/model/facts.ts
function isSound(fact) {
  if (fact.kind === "reference") return fact.target !== "missing";
  return fact.kind === "definition" && !fact.redefines;
}

// src/syntax/mismatch.ts
var UNTRIED = -2;
function mismatchIn({ plan }, rule, span) {
  const tracer = new Tracer(plan, stepMatcher(plan, span), span.end - span.start);
  if (tracer.follow(wholeRule(rule ?? plan.start), 0) !== FAILED) return void 0;
  const expected = tracer.failures.flatMap(
    ({ source, isAfterthought }) => isAfterthought ? [] : wantedBy(source)
  );
  return { stop: span.start + tracer.furthest, expected: [...new Set(expected)] };
}
var Tracer = class {
  constructor(plan, match, length) {
    this.plan = plan;
    this.match = match;
    this.length = length;
    this.furthest = 0;
    /** Those at `furthest`. */
    this.failures = [];
    /** By start. A map would take several times as long in a dense file. */
    this.#ends = cached(
      () => new Int32Array(this.length + 1).fill(UNTRIED)
    );
    /** What each application of a recursive rule has added to `failures`, by its key and start. */
    this.#added = /* @__PURE__ */ new Map();
    this.#attempts = 0;
  }
  #ends;
  #added;
  #attempts;
  /** Where the step ends. */
  follow(step, start) {
    const { failures } = this;
    const count = failures.length;
    const end = this.#endOf(step, start);
    if (end === this.furthest && (failures !== this.failures || count < failures.length)) {
      for (let $items = this.#since(failures, count), $index = 0; $index < $items.length; $index++) {
        const failure = $items[$index];
        failure.isAfterthought = true;
      }
    }
    return end;
  }
  #endOf(step, start) {
    switch (step[0]) {
      case "rule":
        return this.#endOfRule(step, step[1], start);
      case "sequence":
        return this.#sequence(step[1], start);
      case "choice":
        for (let $items = step[1], $index = 0; $index < $items.length; $index++) {
          const alternative = $items[$index];
          {
            const end = this.follow(alternative, start);
            if (end !== FAILED) return end;
          }
        }
        return FAILED;
      case "optional":
        return Math.max(this.follow(step[1], start), start);
      case "star":
        return this.#repeat(step[1], start);
      case "plus": {
        const first = this.follow(step[1], start);
        return first === FAILED ? first : this.#repeat(step[1], first);
      }
      case "lookahead":
        return this.follow(step[1], start) === FAILED ? FAILED : start;
      case "spaced":
        return this.follow(step[1], this.match(SKIP_SPACES, start));
      default:
        return this.#token(step, start, step);
    }
  }
  #token(step, start, source) {
    const end = this.match(step, start);
    return end === FAILED ? this.#fail(start, source) : end;
  }
  #sequence(parts, start) {
    let at = start;
    for (let $items = parts, $index = 0; $index < $items.length; $index++) {
      const part = $items[$index];
      if (at !== FAILED) at = this.follow(part, at);
    }
    return at;
  }
  #repeat(item, start) {
    for (let at = start; ; ) {
      const end = this.follow(item, at);
      if (end <= at) return at;
      at = end;
    }
  }
  #endOfRule(step, key, start) {
    const rule = this.plan.rules[key];
    if (!rule) throw new Error(`the grammar has no rule ${key}`);
    const { description } = rule;
    this.#attempts++;
    if (description) return this.#token(step, start, description);
    return rule.isRecursive ? this.#remembered(key, rule, start) : this.follow(rule.body, start);
  }
  #remembered(key, rule, start) {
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
        added.map((failure) => ({ ...failure }))
      );
    return end;
  }
  #since(earlier, count) {
    return this.failures.slice(this.failures === earlier ? count : 0);
  }
  #fail(at, source) {
    if (at < this.furthest) return FAILED;
    if (at > this.furthest) {
      this.failures = [];
      if (this.#added.size > 0) this.#added.clear();
    }
    this.furthest = at;
    this.failures.push({ source, isAfterthought: false });
    return FAILED;
  }
};
var SKIP_SPACES = ["spaced", ["sequence", []]];
function distinct(failures) {
  const bySource = /* @__PURE__ */ new Map();
  for (let $items = failures, $index = 0; $index < $items.length; $index++) {
    const failure = $items[$index];
    {
      const kept = getOrAdd(bySource, failure.source, () => ({ ...failure }));
      kept.isAfterthought &&= failure.isAfterthought;
    }
  }
  return [...bySource.values()];
}
function wantedBy(step) {
  if (typeof step === "string") return [step];
  switch (step[0]) {
    case "text":
    case "caseless":
      return [JSON.stringify(step[1])];
    case "units":
      return step[1].map(spell);
    case "range":
      return [step[1] === 0 && step[2] === 1114111 ? "any character" : spell([step[1], step[2]])];
    case "end":
      return ["end of input"];
    default:
      return [];
  }
}
function spell(bounds) {
  return [...new Set(bounds)].map((code) => JSON.stringify(String.fromCodePoint(code))).join("..");
}

module.exports = {
  isSound,
  mismatchIn
};
