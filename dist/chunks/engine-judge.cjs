'use strict';
const {
  sharedRules
} = require("./rules-syntax-error.cjs");
const {
  SEVERITY
} = require("./engine-finding.cjs");
const {
  GitError
} = require("./workspace-git-error.cjs");
const {
  messageOf
} = require("./engine-usage-error.cjs");
const {
  PathSet
} = require("./base-path-set.cjs");
const {
  isStackOverflow,
  parse
} = require("./syntax-parse.cjs");
const {
  wordReason
} = require("./rules-wording.cjs");
const {
  isSound
} = require("./syntax-mismatch.cjs");
const {
  LIMITS,
  LimitExceeded
} = require("./base-limits.cjs");
const {
  cached,
  closure,
  concatMap,
  getOrAdd,
  groupBy
} = require("./base-collections.cjs");
const {
  compareText,
  isSpan,
  placeKey
} = require("./base-source.cjs");
const {
  listOf
} = require("./fastest-levenshtein.cjs");

// src/engine/broken.ts
function brokenPaths({ formats }) {
  const paths = formats.flatMap(({ files, builds }) => [
    ...files.filter(({ tree }) => !tree).map(({ path }) => path),
    ...builds.filter(({ isAbandoned }) => isAbandoned).map(({ entry }) => entry)
  ]);
  return [...new Set(paths)].sort(compareText);
}
function brokenInputs(format) {
  const broken = brokenPaths({ formats: [format] });
  const brokenIn = ({ build }) => {
    const inputs = new PathSet([...build.inputs()]);
    return broken.filter((path) => inputs.contains(path));
  };
  return new Map(format.builds.map((build) => [build, broken.length ? brokenIn(build) : []]));
}

// src/engine/reader.ts
var parsedAs = cached(() => /* @__PURE__ */ new WeakMap());
var Reader = class {
  constructor(workspace, onParse) {
    this.workspace = workspace;
    this.onParse = onParse;
    this.files = /* @__PURE__ */ new Map();
  }
  peek(path) {
    const source = this.workspace.read(path);
    if (typeof source !== "string") return source;
    const at = { path };
    if (source === "too-large") {
      this.files.set(path, { path, facts: [{ kind: "limit-exceeded", at, limit: "fileSize" }] });
    } else if (source !== "missing" && !path.startsWith("../")) {
      this.files.set(path, { path, facts: [{ kind: "unreadable-file", at, why: source }] });
    }
    return void 0;
  }
  parse(path, language) {
    const source = this.peek(path);
    if (!source) return void 0;
    const file = getOrAdd(parsedAs(language), source, () => {
      this.onParse?.();
      const { facts, tree, remains } = outcomeOf(source, language);
      return { path, facts, tree, remains, text: { source, language } };
    });
    this.files.set(path, file);
    return file.tree;
  }
};
function outcomeOf(source, language) {
  const { path } = source;
  try {
    const { tree, faults } = parse(source, language);
    if (faults.length > 0) return { facts: faults, remains: tree };
    return { facts: [{ kind: "file", at: { path }, tree }], tree };
  } catch (thrown) {
    return { facts: [factOfFailure(thrown, path)] };
  }
}
function factOfFailure(thrown, path) {
  if (thrown instanceof GitError) throw thrown;
  if (thrown instanceof LimitExceeded) {
    return { kind: "limit-exceeded", at: thrown.at, limit: thrown.limit };
  }
  if (isStackOverflow(thrown))
    return { kind: "limit-exceeded", at: { path }, limit: "chainLength" };
  return { kind: "internal-error", at: { path }, description: messageOf(thrown) };
}

// src/engine/flood.ts
var FloodGate = class {
  constructor() {
    /** One for each file that had too many. */
    this.overflows = /* @__PURE__ */ new Map();
    this.#admitted = /* @__PURE__ */ new Map();
  }
  #admitted;
  admits({ rule, level, at }) {
    if (!isSpan(at)) return true;
    const { path, start } = at;
    const starts = getOrAdd(this.#admitted, `${path}\0${rule}\0${level}`, () => /* @__PURE__ */ new Set());
    if (starts.size < LIMITS.findings.most) starts.add(start);
    if (starts.has(start)) return true;
    getOrAdd(this.overflows, path, () => ({
      kind: "limit-exceeded",
      at: { path },
      limit: "findings"
    }));
    return false;
  }
};

// src/engine/judge.ts
var MOST_SUGGESTIONS = 300;
var NONE = [];
var LEVEL_OF_OUTCOME = { refused: "error", accepted: "warning", unknown: "note" };
var PROVISO = {
  system: (labels) => `only on ${listOf(labels)}`,
  scenario: (labels) => `with ${listOf(labels, "or")}`,
  toolset: (labels) => `for ${listOf(labels)}`
};
var Judge = class {
  #rulesByKind;
  #context;
  #kept = /* @__PURE__ */ new Map();
  /** Every diagnostic as its rule gave it, before those of one identity became one. */
  #given = [];
  #settled = /* @__PURE__ */ new Set();
  /** What was said of the facts that may be met again. */
  #unsettled = /* @__PURE__ */ new Map();
  #gate = new FloodGate();
  #suggestionsLeft = MOST_SUGGESTIONS;
  constructor({ rules, tool, wording }) {
    this.#context = { tool, word: (reason) => wordReason(wording, reason) };
    const checks = [...sharedRules, ...rules].flatMap(
      (rule) => Object.entries(rule.checks).map(([kind, check]) => ({
        kind,
        rule,
        check
      }))
    );
    this.#rulesByKind = groupBy(checks, ({ kind }) => kind);
  }
  get diagnostics() {
    this.addFacts(this.#gate.overflows.values());
    if (!this.#given.some(({ formerly }) => formerly)) return [...this.#kept.values()];
    const given = groupBy(this.#given, identity);
    return [...this.#kept].map(([key, kept]) => withFormers(kept, given.get(key) ?? []));
  }
  addFacts(facts) {
    for (const fact of facts) {
      if (isSound(fact) || this.#settled.has(fact)) continue;
      this.#settled.add(fact);
      const diagnostics = this.#unsettled.get(fact) ?? this.#runChecks(fact);
      for (let $items = diagnostics, $index = 0; $index < $items.length; $index++) {
        const diagnostic = $items[$index];
        this.#keep(diagnostic);
      }
    }
    return this;
  }
  addBuild({ facts, variants }) {
    this.addFacts(facts);
    const isOpen = (fact) => !this.#settled.has(fact);
    for (let $items = this.#ofVariants(variants, isOpen), $index = 0; $index < $items.length; $index++) {
      const diagnostic = $items[$index];
      this.#keep(diagnostic);
    }
  }
  /** All that stops this one build, whether or not it stops others too. */
  errorsOf({ facts, variants }) {
    return [...facts.flatMap(this.#diagnose), ...this.#ofVariants(variants, () => true)].filter(
      (diagnostic) => diagnostic.level === "error" && !isSilent(diagnostic)
    );
  }
  #ofVariants(variants, isWanted) {
    if (!variants) return [];
    const sightings = [];
    for (let $items = variants.list, $index = 0; $index < $items.length; $index++) {
      const { label, facts } = $items[$index];
      {
        for (let $items2 = facts, $index2 = 0; $index2 < $items2.length; $index2++) {
          const fact = $items2[$index2];
          {
            if (isSound(fact) || !isWanted(fact)) continue;
            for (let $items3 = this.#diagnose(fact), $index3 = 0; $index3 < $items3.length; $index3++) {
              const diagnostic = $items3[$index3];
              sightings.push({ label, diagnostic });
            }
          }
        }
      }
    }
    return [...groupBy(sightings, ({ diagnostic }) => identity(diagnostic)).values()].map(
      (group) => {
        const { diagnostic } = group.reduce(
          (a, b) => outranks(b.diagnostic, a.diagnostic) ? b : a
        );
        const alike = group.filter((sighting) => sighting.diagnostic.level === diagnostic.level);
        return qualify(diagnostic, [...new Set(alike.map(({ label }) => label))], variants);
      }
    );
  }
  #keep(diagnostic) {
    const key = identity(diagnostic);
    const rival = this.#kept.get(key);
    if (!rival || outranks(diagnostic, rival)) this.#kept.set(key, diagnostic);
  }
  #worded(fact) {
    const isOverdrawn = "candidates" in fact && this.#suggestionsLeft-- <= 0;
    const rationed = isOverdrawn ? { ...fact, candidates: [] } : fact;
    return fact.reason ? { ...rationed, ...this.#context.word(fact.reason) } : rationed;
  }
  #diagnose = (fact) => isSound(fact) ? NONE : getOrAdd(this.#unsettled, fact, this.#runChecks);
  #runChecks = (recorded) => {
    const fact = this.#worded(recorded);
    const answers = fact.recall ? fact.recall(fact, this.#answersTo) : this.#answersTo(fact);
    if (answers.length === 0) return NONE;
    return answers.flatMap((answer) => {
      if ("failure" in answer) return this.#runChecks(answer.failure);
      const diagnostic = toDiagnostic(answer.rule, fact, answer.report);
      if (!this.#gate.admits(diagnostic)) return NONE;
      this.#given.push(diagnostic);
      return diagnostic;
    });
  };
  #answersTo = (fact) => {
    const answers = [];
    for (let $items = this.#rulesByKind.get(fact.kind) ?? [], $index = 0; $index < $items.length; $index++) {
      const { rule, check } = $items[$index];
      {
        try {
          const result = check(fact, this.#context);
          if (!result || isEmptyArray(result)) continue;
          for (let $items2 = ("message" in result) ? [result] : [...result], $index2 = 0; $index2 < $items2.length; $index2++) {
            const report = $items2[$index2];
            {
              answers.push({ rule, report });
            }
          }
        } catch (thrown) {
          answers.push({ failure: factOfFailure(thrown, fact.at.path) });
        }
      }
    }
    return answers.length > 0 ? answers : NONE;
  };
};
function isEmptyArray(result) {
  return Array.isArray(result) && result.length === 0;
}
function toDiagnostic(rule, fact, report) {
  const outcome = report.outcome ?? fact.outcome;
  const engine = report.refusedOnlyBy ?? fact.refusedOnlyBy;
  const level = outcome ? LEVEL_OF_OUTCOME[outcome] : rule.level;
  const at = report.at ?? fact.at;
  const related = [...report.related ?? [], ...fact.related ?? []];
  const sought = report.sought ?? fact.sought;
  return {
    rule: rule.id,
    level: engine ? atMostWarning(level) : level,
    message: report.message,
    remedy: fact.remedy ?? report.remedy,
    at,
    related: related.filter((other) => placeKey(other.at) !== placeKey(at)),
    fix: fact.fix ?? report.fix,
    key: report.key,
    cause: report.cause,
    kin: report.kin ?? fact.kin,
    formerly: report.formerly ?? fact.formerly,
    isUnchecked: rule.meansUnchecked ?? outcome === "unknown",
    sought: sought && { ...sought, what: "what" in fact ? fact.what : void 0 },
    provisos: engine ? [`only ${engine} refuses this`] : []
  };
}
function withFormers(kept, alike) {
  if (!alike.some(({ formerly }) => formerly)) return kept;
  const formers = alike.flatMap((diagnostic) => diagnostic.formerly ?? diagnostic);
  return { ...kept, formerly: [...groupBy(formers, identity).values()].map(([first]) => first) };
}
function qualify(diagnostic, labels, { by, list }) {
  if (by === "system" && labels.length === list.length) return diagnostic;
  const stops = diagnostic.level === "error" || diagnostic.provisos.length > 0;
  return {
    ...diagnostic,
    scenarios: by === "scenario" && stops ? labels.join() : void 0,
    level: by === "toolset" ? diagnostic.level : atMostWarning(diagnostic.level),
    provisos: [PROVISO[by](labels), ...diagnostic.provisos]
  };
}
function atMostWarning(level) {
  return level === "error" ? "warning" : level;
}
function identity({ rule, at, key = "" }) {
  return `${rule}\0${placeKey(at)}\0${key}`;
}
function isSilent({ sought }) {
  return sought?.isSilent ?? false;
}
function outranks(a, b) {
  if (isSilent(a) !== isSilent(b)) return isSilent(b);
  return (SEVERITY[a.level] - SEVERITY[b.level] || b.provisos.length - a.provisos.length) > 0;
}

// src/engine/inputs.ts
function inputsOfAll(builds) {
  const paths = /* @__PURE__ */ new Set();
  const shared = [];
  for (let $items = builds, $index = 0; $index < $items.length; $index++) {
    const { build } = $items[$index];
    {
      if (build.sharedInputs) shared.push(build.sharedInputs());
      else for (const path of build.inputs()) paths.add(path);
    }
  }
  for (let $items = concatMap(withAllBelow(shared), (part) => part.paths), $index = 0; $index < $items.length; $index++) {
    const path = $items[$index];
    paths.add(path);
  }
  return [...paths];
}
function havingInput(builds, test) {
  const tops = /* @__PURE__ */ new Map();
  for (let $items = builds, $index = 0; $index < $items.length; $index++) {
    const { build } = $items[$index];
    if (build.sharedInputs) tops.set(build, build.sharedInputs());
  }
  const parts = [...withAllBelow(tops.values())];
  const users = cached(() => []);
  for (let $items = parts, $index = 0; $index < $items.length; $index++) {
    const part = $items[$index];
    for (let $items2 = part.next, $index2 = 0; $index2 < $items2.length; $index2++) {
      const below = $items2[$index2];
      users(below).push(part);
    }
  }
  const holders = parts.filter(({ paths }) => paths.some(test));
  const passing = closure(holders, users);
  return (build) => {
    const top = tops.get(build);
    return top ? passing.has(top) : [...build.inputs()].some(test);
  };
}
function withAllBelow(parts) {
  return closure(parts, ({ next }) => next);
}

module.exports = {
  brokenPaths,
  brokenInputs,
  Reader,
  factOfFailure,
  Judge,
  isSilent,
  inputsOfAll,
  havingInput
};
