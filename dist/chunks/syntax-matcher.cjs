'use strict';
const {
  cached,
  getOrAdd,
  lazy
} = require("./base-collections.cjs");

// src/syntax/faults.ts
var MOST_FAULTS = 50;
var Malformed = class extends Error {
  fact;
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
  /** Lowers each node, and leaves out those that are `Malformed`. */
  each(nodes, lower) {
    const lowered = [];
    for (const node of nodes) {
      try {
        lowered.push(lower(node));
      } catch (thrown) {
        if (!(thrown instanceof Malformed)) throw thrown;
        this.add(thrown.fact);
      }
    }
    return lowered.slice();
  }
};

// src/syntax/cst.ts
var Cst = class {
  constructor(rule, source, start, end, children) {
    this.rule = rule;
    this.source = source;
    this.start = start;
    this.end = end;
    this.children = children;
  }
  rule;
  source;
  start;
  end;
  children;
  get text() {
    return this.source.text.slice(this.start, this.end);
  }
  get span() {
    return this.source.span(this.start, this.end);
  }
  get name() {
    return { text: this.text, span: this.span };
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
    for (const child of this.children) if (child.rule === rule) return child;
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
  plan;
  unit;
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
        for (const part of step[1]) {
          const prospect = this.#prospect(part);
          if (prospect !== "passes") return prospect;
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

// src/syntax/matcher.ts
var ASCII = 128;
var NO_UNIT = 65536;
var FEW_ATTEMPTS = 16;
var NO_CHILDREN = [];
var matchersOf = cached((plan) => new Matchers(plan));
function matchSpan({ plan }, rule, span) {
  const state = stateFor(span);
  return matchersOf(plan).whole(rule ?? plan.start)(state) ? state.nodes[0] : void 0;
}
function stepMatcher(plan, span) {
  const state = stateFor(span);
  const matchers = matchersOf(plan);
  return (step, start) => {
    rewind(state, start, 0);
    return matchers.single(step)(state) ? state.position : void 0;
  };
}
var wholeRule = cached((rule) => {
  const steps = [["rule", rule], ["end"]];
  const isSyntactic = /^[A-Z]/.test(rule);
  return ["sequence", isSyntactic ? steps.map((step) => ["spaced", step]) : steps];
});
function stateFor(span) {
  return {
    span,
    text: span.source.text.slice(span.start, span.end),
    position: 0,
    nodes: [],
    count: 0,
    memos: /* @__PURE__ */ new Map(),
    attempts: 0,
    spacesFrom: -1,
    spacesTo: -1
  };
}
var Matchers = class {
  constructor(plan) {
    this.plan = plan;
    this.#keys = Object.keys(plan.rules);
  }
  plan;
  #keys;
  whole = cached((rule) => this.#compile(wholeRule(rule)));
  single = cached((step) => this.#compile(step));
  #rule = cached((key) => {
    const rule = this.plan.rules[key];
    if (!rule) throw new Error(`the grammar has no rule ${key}`);
    const { name } = rule;
    let body;
    const apply = (state) => {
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
  #spaces = lazy(() => this.#compile(this.plan.rules.spaces?.body ?? ["rule", "spaces"]));
  #firstUnit = cached((unit) => new FirstUnit(this.plan, unit));
  /** Tries only the alternatives that can begin with the next character. */
  #choice(steps) {
    const alternatives = steps.map((step) => ({ step, match: this.#compile(step) }));
    const anyOf = choice(alternatives.map(({ match }) => match));
    const byUnit = new Array(ASCII);
    const narrowed = (unit) => {
      const first = this.#firstUnit(unit);
      const open = alternatives.filter(({ step }) => first.allows(step)).map(({ match }) => match);
      return open.length === 1 && open[0] ? open[0] : choice(open);
    };
    const spaces = steps.every(startsSpaced) ? this.#spaces() : void 0;
    return (state) => {
      if (spaces) skip(spaces, state);
      const unit = unitAt(state);
      return (unit < ASCII ? byUnit[unit] ??= narrowed(unit) : anyOf)(state);
    };
  }
  /** Runs of single characters make up most of a text, and need no call for each. */
  #star(item) {
    const [first] = item[0] === "choice" ? item[1] : [item];
    return star(this.#compile(item), asciiIn(first?.[0] === "units" ? first[1] : []));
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
        return ({ position, text }) => position >= text.length;
      case "rule":
        return this.#rule(step[1]);
      case "sequence":
        return sequence(step[1].map((part) => this.#compile(part)));
      case "choice":
        return this.#choice(step[1]);
      case "star":
        return this.#star(step[1]);
      case "plus":
        return this.#compile(["sequence", [step[1], ["star", step[1]]]]);
      case "optional":
        return optional(this.#compile(step[1]));
      case "not":
        return not(this.#compile(step[1]));
      case "lookahead":
        return lookahead(this.#compile(step[1]));
      case "spaced":
        return spaced(this.#spaces(), this.#compile(step[1]));
    }
  }
};
function startsSpaced(step) {
  const first = step[0] === "sequence" && step[1][0];
  return first ? startsSpaced(first) : step[0] === "spaced";
}
function unitAt({ text, position }) {
  return position < text.length ? text.charCodeAt(position) : NO_UNIT;
}
function remembered(apply, ruleIndex, ruleCount) {
  return (state) => {
    const { position, memos, nodes, count, attempts } = state;
    const key = position * ruleCount + ruleIndex;
    const known = memos.get(key);
    if (known === void 0) {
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
function rewind(state, position, count) {
  state.position = position;
  state.count = count;
}
function literal(expected, ignoresCase) {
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
function asciiIn(ranges) {
  const ascii = new Uint8Array(ASCII);
  for (const [low, high] of ranges) ascii.fill(1, low, high + 1);
  return ascii;
}
function oneUnit(ranges) {
  const isInRanges = (unit) => ranges.some(([low, high]) => low <= unit && unit <= high);
  const ascii = asciiIn(ranges);
  return (state) => {
    if (state.position >= state.text.length) return false;
    const unit = state.text.charCodeAt(state.position++);
    return unit < ascii.length ? ascii[unit] === 1 : isInRanges(unit);
  };
}
function oneCodePoint(low, high) {
  return (state) => {
    const point = state.text.codePointAt(state.position) ?? -1;
    state.position += point > 65535 ? 2 : 1;
    return low <= point && point <= high;
  };
}
function sequence(parts) {
  return (state) => {
    for (const part of parts) if (!part(state)) return false;
    return true;
  };
}
function choice(alternatives) {
  return (state) => {
    const { position, count } = state;
    for (const alternative of alternatives) {
      if (alternative(state)) return true;
      rewind(state, position, count);
    }
    return false;
  };
}
function optional(item) {
  return (state) => {
    const { position, count } = state;
    if (!item(state)) rewind(state, position, count);
    return true;
  };
}
function star(item, singles) {
  return (state) => {
    const { text } = state;
    for (; ; ) {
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
function not(unwanted) {
  return (state) => {
    const { position, count } = state;
    const isThere = unwanted(state);
    rewind(state, position, count);
    return !isThere;
  };
}
function lookahead(wanted) {
  return (state) => {
    const { position } = state;
    const isThere = wanted(state);
    state.position = position;
    return isThere;
  };
}
function spaced(spaces, token) {
  return (state) => {
    skip(spaces, state);
    return token(state);
  };
}
function skip(spaces, state) {
  const { position, count } = state;
  if (position !== state.spacesFrom && position !== state.spacesTo) {
    spaces(state);
    state.spacesFrom = position;
    state.spacesTo = state.position;
  }
  rewind(state, state.spacesTo, count);
}

module.exports = {
  Malformed,
  Faults,
  Cst,
  FEW_ATTEMPTS,
  matchSpan,
  stepMatcher,
  wholeRule
};
