'use strict';
const {
  cached,
  getOrAdd
} = require("./base-collections.cjs");

// src/syntax/faults.ts
var MOST_FAULTS = 50;
var Malformed = class extends Error {
  constructor(fault) {
    super("syntax error");
    this.fact = { kind: "syntax-error", ...fault };
  }
};
var Faults = class {
  #byStart = /* @__PURE__ */ new Map();
  get list() {
    return [...this.#byStart.values()];
  }
  get isFull() {
    return this.#byStart.size >= MOST_FAULTS;
  }
  add(fault) {
    if (this.isFull || this.#byStart.has(fault.at.start)) return;
    this.#byStart.set(fault.at.start, { ...fault, kind: "syntax-error" });
  }
  /** Lowers the node, unless it is absent or `Malformed`. */
  attempt(node, lower) {
    try {
      return node === void 0 ? void 0 : lower(node);
    } catch (thrown) {
      if (!(thrown instanceof Malformed)) throw thrown;
      this.add(thrown.fact);
      return void 0;
    }
  }
  /** Lowers each node, and leaves out those that are `Malformed` or give nothing. */
  each(nodes, lower) {
    const lowered = nodes.map((node) => this.attempt(node, lower));
    return lowered.every(isPresent) ? lowered : lowered.filter(isPresent);
  }
};
function isPresent(item) {
  return item !== void 0;
}

// src/syntax/cst.ts
var Cst = class {
  constructor(rule, source, start, end, children) {
    this.rule = rule;
    this.source = source;
    this.start = start;
    this.end = end;
    this.children = children;
  }
  get text() {
    return this.source.text.slice(this.start, this.end);
  }
  get span() {
    return this.source.span(this.start, this.end);
  }
  get name() {
    const { source, start, end } = this;
    return { text: source.text.slice(start, end), span: source.span(start, end) };
  }
  /** The chosen alternative of a rule that only chooses. */
  get chosen() {
    return this.children[0] ?? this.lacks("an alternative");
  }
  /** A child that the grammar guarantees. */
  child(rule) {
    return this.optional(rule) ?? this.lacks(rule);
  }
  optional(rule) {
    const { children } = this;
    for (let index = 0; index < children.length; index++)
      if (children[index]?.rule === rule) return children[index];
    return void 0;
  }
  all(rule) {
    return this.children.filter((child) => child.rule === rule);
  }
  lacks(what) {
    throw new Error(`the grammar rule ${this.rule} lacks ${what}`);
  }
};

// src/syntax/first-unit.ts
var FirstUnit = class {
  constructor(plan, unit) {
    this.plan = plan;
    this.unit = unit;
  }
  #ofRules = /* @__PURE__ */ new Map();
  allows(step) {
    return this.#prospect(step) !== "fails";
  }
  #prospect(step) {
    const { unit } = this;
    switch (step[0]) {
      case "text":
      case "caseless": {
        const spellings = step[0] === "text" ? [step[1]] : [step[1], step[1].toLowerCase()];
        if (step[1] === "") return "passes";
        return readsIf(spellings.some((text) => text.charCodeAt(0) === unit));
      }
      case "units":
        return readsIf(step[1].some(([low, high]) => low <= unit && unit <= high));
      case "range":
        return readsIf(step[1] <= unit && unit <= step[2]);
      case "end":
        return "fails";
      case "rule":
        return this.#ofRule(step[1]);
      case "sequence":
        for (let $items = step[1], $index = 0; $index < $items.length; $index++) {
          const part = $items[$index];
          {
            const prospect = this.#prospect(part);
            if (prospect !== "passes") return prospect;
          }
        }
        return "passes";
      case "choice": {
        const prospects = step[1].map((alternative) => this.#prospect(alternative));
        if (prospects.includes("reads")) return "reads";
        return prospects.includes("passes") ? "passes" : "fails";
      }
      case "plus":
        return this.#prospect(step[1]);
      case "spaced":
        return this.#ofRule("spaces") === "reads" ? "reads" : this.#prospect(step[1]);
      case "star":
      case "optional":
      case "not":
      case "lookahead":
        return this.#prospect(step[1]) === "reads" ? "reads" : "passes";
    }
  }
  #ofRule(key) {
    const body = this.plan.rules[key]?.body;
    return getOrAdd(this.#ofRules, key, () => body ? this.#prospect(body) : "reads");
  }
};
function readsIf(holds) {
  return holds ? "reads" : "fails";
}

// src/syntax/terminals.ts
var FAILED = -1;
var ASCII = 128;
function literal(expected, ignoresCase) {
  const other = ignoresCase ? expected.toLowerCase() : expected;
  return ({ text }, start) => {
    if (start + expected.length > text.length) return FAILED;
    for (let index = 0; index < expected.length; index++) {
      const unit = text.charCodeAt(start + index);
      if (unit !== other.charCodeAt(index) && unit !== expected.charCodeAt(index)) return FAILED;
    }
    return start + expected.length;
  };
}
function asciiIn(ranges) {
  const ascii = new Uint8Array(ASCII);
  for (let $items = ranges, $index = 0; $index < $items.length; $index++) {
    const [low, high] = $items[$index];
    ascii.fill(1, low, high + 1);
  }
  return ascii;
}
function oneUnit(ranges) {
  const isInRanges = (unit) => ranges.some(([low, high]) => low <= unit && unit <= high);
  const ascii = asciiIn(ranges);
  return ({ text }, start) => {
    if (start >= text.length) return FAILED;
    const unit = text.charCodeAt(start);
    return (unit < ASCII ? ascii[unit] === 1 : isInRanges(unit)) ? start + 1 : FAILED;
  };
}
function oneCodePoint(low, high) {
  return ({ text }, start) => {
    const point = text.codePointAt(start) ?? -1;
    if (point < low || point > high) return FAILED;
    return start + (point > 65535 ? 2 : 1);
  };
}

// src/syntax/matcher.ts
var FEW_ATTEMPTS = 16;
var NO_CHILDREN = [];
var matchersOf = cached((plan) => new Matchers(plan));
function matchSpan({ plan }, rule, span) {
  const matchers = matchersOf(plan);
  const state = matchers.stateFor(span);
  return matchers.of(wholeRule(rule ?? plan.start))(state, 0) === FAILED ? void 0 : state.nodes[0];
}
function stepMatcher(plan, span) {
  const matchers = matchersOf(plan);
  const state = matchers.stateFor(span);
  return (step, start) => {
    state.count = 0;
    return matchers.of(step)(state, start);
  };
}
var wholeRule = cached((rule) => {
  const steps = [["rule", rule], ["end"]];
  const isSyntactic = /^[A-Z]/.test(rule);
  return ["sequence", isSyntactic ? steps.map((step) => ["spaced", step]) : steps];
});
var Matchers = class {
  constructor(plan) {
    this.plan = plan;
    this.of = cached((step) => this.#compile(step));
    this.#rule = cached((key) => {
      const { name, body, isRecursive } = this.#planned(key);
      const apply = sequence(() => this.#chain(partsOf(body)), name);
      return isRecursive ? remembered(apply, this.#keys.indexOf(key), this.#keys.length) : apply;
    });
    this.#firstUnit = cached((unit) => new FirstUnit(this.plan, unit));
    this.#keys = Object.keys(plan.rules);
  }
  #keys;
  stateFor(span) {
    return {
      span,
      text: span.source.text.slice(span.start, span.end),
      spaces: this.of(this.#planned("spaces").body),
      nodes: [],
      count: 0,
      memos: void 0,
      attempts: 0,
      spacesFrom: -1,
      spacesTo: -1
    };
  }
  #planned(key) {
    const rule = this.plan.rules[key];
    if (!rule) throw new Error(`the grammar has no rule ${key}`);
    return rule;
  }
  #rule;
  #chain(steps) {
    return steps.reduceRight((rest, step) => {
      const isSpaced = step[0] === "spaced";
      return { isSpaced, match: this.of(isSpaced ? step[1] : step), rest };
    }, null);
  }
  #firstUnit;
  #alternatives(step) {
    const steps = choicesOf(step);
    const areSpaced = steps.every(startsSpaced);
    const byUnit = new Array(ASCII + 1);
    const narrow = (unit) => byUnit[unit] = this.#chain(
      unit === ASCII ? steps : steps.filter((one) => this.#firstUnit(unit).allows(one))
    );
    return { areSpaced, byUnit, narrow };
  }
  #compile(step) {
    switch (step[0]) {
      case "text":
      case "caseless":
        return literal(step[1], step[0] === "caseless");
      case "units":
        return oneUnit(step[1]);
      case "range":
        return oneCodePoint(step[1], step[2]);
      case "end":
        return ({ text }, start) => start < text.length ? FAILED : start;
      case "rule":
        return this.#rule(step[1]);
      case "sequence":
      case "plus":
      case "spaced":
        return sequence(() => this.#chain(partsOf(step)));
      case "choice":
        return choice(this.#alternatives(step), false);
      case "optional":
        return choice(this.#alternatives(step[1]), true);
      case "star": {
        const [first] = choicesOf(step[1]);
        return star(this.#alternatives(step[1]), asciiIn(first?.[0] === "units" ? first[1] : []));
      }
      case "not":
        return not(choice(this.#alternatives(step[1]), false));
      case "lookahead":
        return lookahead(this.#compile(step[1]));
    }
  }
};
function partsOf(step) {
  if (step[0] === "plus") return [...partsOf(step[1]), ["star", step[1]]];
  return step[0] === "sequence" ? step[1].flatMap(partsOf) : [step];
}
function choicesOf(step) {
  return step[0] === "choice" ? step[1] : [step];
}
function startsSpaced(step) {
  if (step[0] === "choice") return step[1].every(startsSpaced);
  const first = step[0] === "sequence" && step[1][0];
  return first ? startsSpaced(first) : step[0] === "spaced";
}
function remembered(apply, ruleIndex, ruleCount) {
  return (state, start) => {
    const { nodes, count, attempts } = state;
    const key = start * ruleCount + ruleIndex;
    const known = state.memos?.get(key);
    if (known === void 0) {
      const end = apply(state, start);
      if (state.attempts - attempts > FEW_ATTEMPTS)
        (state.memos ??= /* @__PURE__ */ new Map()).set(key, end !== FAILED && (nodes[count] ?? false));
      return end;
    }
    if (!known) return FAILED;
    nodes[state.count++] = known;
    return known.end - state.span.start;
  };
}
function sequence(compileParts, rule) {
  let parts;
  return (state, start) => {
    const { span, nodes, count } = state;
    if (rule !== void 0) state.attempts++;
    if (parts === void 0) parts = compileParts();
    let at = start;
    for (let part = parts; part; part = part.rest) {
      if (part.isSpaced && at !== state.spacesTo) at = afterSpaces(state, at);
      at = part.match(state, at);
      if (at === FAILED) {
        state.count = count;
        return FAILED;
      }
    }
    if (rule === void 0) return at;
    const children = state.count > count ? nodes.slice(count, state.count) : NO_CHILDREN;
    nodes[count] = new Cst(rule, span.source, span.start + start, span.start + at, children);
    state.count = count + 1;
    return at;
  };
}
function choice({ areSpaced, byUnit, narrow }, isOptional) {
  return (state, start) => {
    const { text } = state;
    const at = areSpaced && start !== state.spacesTo ? afterSpaces(state, start) : start;
    const unit = at < text.length ? Math.min(text.charCodeAt(at), ASCII) : ASCII;
    const known = byUnit[unit];
    for (let open = known === void 0 ? narrow(unit) : known; open; open = open.rest) {
      const end = open.match(state, open.isSpaced && !areSpaced ? afterSpaces(state, at) : at);
      if (end !== FAILED) return end;
    }
    return isOptional ? start : FAILED;
  };
}
function star(alternatives, singles) {
  const item = choice(alternatives, false);
  const { byUnit } = alternatives;
  return (state, start) => {
    const { text } = state;
    for (let at = start; ; ) {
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
function not(unwanted) {
  return (state, start) => {
    const { count } = state;
    if (unwanted(state, start) === FAILED) return start;
    state.count = count;
    return FAILED;
  };
}
function lookahead(wanted) {
  return (state, start) => wanted(state, start) === FAILED ? FAILED : start;
}
function afterSpaces(state, start) {
  if (start !== state.spacesFrom && start !== state.spacesTo) {
    const { count } = state;
    state.spacesTo = state.spaces(state, start);
    state.spacesFrom = start;
    state.count = count;
  }
  return state.spacesTo;
}

module.exports = {
  Malformed,
  Faults,
  Cst,
  FAILED,
  FEW_ATTEMPTS,
  matchSpan,
  stepMatcher,
  wholeRule
};
