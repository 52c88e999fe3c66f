'use strict';
const {
  Judge,
  Reader,
  brokenInputs,
  brokenPaths,
  factOfFailure,
  havingInput,
  inputsOfAll,
  isSilent
} = require("./engine-judge.cjs");
const {
  FORMATS,
  isBuildName
} = require("./rules-syntax-error.cjs");
const {
  INTERNAL_ERROR,
  SEVERITY,
  byLocation,
  formersOf,
  identityOf,
  locate,
  locateFix,
  withAside
} = require("./engine-finding.cjs");
const {
  configuredLevel,
  isExcluded,
  namedDespiteGit
} = require("./workspace-tracking.cjs");
const {
  UsageError
} = require("./engine-usage-error.cjs");
const {
  generated_rule_ids_default
} = require("./rule-ids.cjs");
const {
  PathSet
} = require("./base-path-set.cjs");
const {
  findComments
} = require("./syntax-parse.cjs");
const {
  allStatements
} = require("./syntax-walk.cjs");
const {
  NO_WORDING
} = require("./rules-wording.cjs");
const {
  LimitExceeded
} = require("./base-limits.cjs");
const {
  cached,
  getOrAdd,
  groupBy,
  lazy
} = require("./base-collections.cjs");
const {
  ROOT,
  comparePlaces,
  compareText,
  countLeading,
  isSpan,
  leavesRoot,
  lineOf,
  nameOf,
  placeKey,
  textOf
} = require("./base-source.cjs");
const {
  plural,
  quote,
  shorten,
  visible
} = require("./fastest-levenshtein.cjs");

// src/engine/filters/ignores.ts
var MOST_RULES = 50;
var MARKER = "buildlint-ignore";
var DIRECTIVE = /^(\W*buildlint-ignore(-file)?)(?![\w-])([^:\r\n]*)/;
var RULE_ID = /[^\s,]+/g;
function findIgnores({ tree, text }) {
  if (!text?.source.text.includes(MARKER)) return [];
  const statements = allStatements(tree?.statements ?? []);
  return findComments(text.source, text.language).flatMap((comment) => {
    const [, opening, isForFile, list = ""] = DIRECTIVE.exec(textOf(comment).replace(/\*\/$/, "")) ?? [];
    if (opening === void 0) return [];
    const scope = isForFile ? "file" : scopeOf(comment, statements);
    const listStart = comment.start + opening.length;
    const named = [...list.matchAll(RULE_ID)].slice(0, MOST_RULES).map(({ 0: rule, index }) => {
      const start = listStart + index;
      return { rule, scope, at: comment.source.span(start, start + rule.length) };
    });
    return named.length ? named : [{ at: comment }];
  });
}
function suppresses({ rule, scope }, { rule: found, at }) {
  if (rule !== found || !scope) return false;
  return scope === "file" || isSpan(at) && scope.start <= at.start && at.start <= scope.end;
}
function scopeOf(comment, statements) {
  const { source } = comment;
  const line = wholeLine(source, lineOf(comment));
  const firstFromLine = indexOfFirstFrom(statements, line.start);
  const isAlone = source.text.slice(line.start, comment.start).trim() === "";
  if (isAlone) {
    const next = statements[firstFromLine]?.span;
    const enclosing = statements[firstFromLine - 1]?.span;
    const isInsideStatement = enclosing && comment.end < enclosing.end;
    if (!isInsideStatement || next && next.start < enclosing.end) {
      return next && source.span(comment.end, next.end);
    }
    return wholeLine(source, lineOf(source.span(nextTextAfter(comment), comment.end)));
  }
  const onLine = statements.slice(firstFromLine, indexOfFirstFrom(statements, line.end));
  const previous = statements[firstFromLine - 1]?.span;
  const continued = previous && previous.end > line.start && previous.end <= line.end;
  const end = onLine.reduce((last, { span }) => Math.max(last, span.end), line.end);
  return source.span(continued && onLine.length === 0 ? previous.start : line.start, end);
}
function wholeLine(source, line) {
  const start = source.offsetOf({ line, column: 1 });
  return source.span(start, start + source.lineText(line).length);
}
function nextTextAfter({ source, end }) {
  const space = /\s*/y;
  space.lastIndex = end;
  space.exec(source.text);
  return space.lastIndex;
}
function indexOfFirstFrom(statements, offset) {
  return countLeading(statements, ({ span }) => span.start < offset);
}

// src/engine/filters/fold.ts
var kinshipOf = /* @__PURE__ */ new WeakMap();
function folded(findings) {
  const isConfigured = (finding) => kinshipOf.get(finding)?.scenarios === void 0;
  const configured = groupBy(findings.filter(isConfigured), identityOf);
  const causeOf = (finding) => {
    const { kin, scenarios } = kinshipOf.get(finding) ?? {};
    const twin = scenarios === void 0 ? void 0 : configured.get(identityOf(finding))?.[0];
    if (twin && twin.level !== "note") return causeOf(twin);
    const shared = scenarios ?? kin;
    const isNote = String(finding.level === "note");
    return shared === void 0 ? finding : `${finding.rule}\0${isNote}\0${shared}`;
  };
  const byRank = (a, b) => SEVERITY[b.level] - SEVERITY[a.level] || Number(isConfigured(b)) - Number(isConfigured(a));
  return [...groupBy(findings, causeOf).values()].map((group) => asOne(group.sort(byRank))).sort(byLocation);
}
function asOne([first, ...others]) {
  if (others.length === 0) return first;
  const places = others.map(({ message, file, line, column, endLine, endColumn }) => ({
    message,
    file,
    line,
    column,
    endLine,
    endColumn
  }));
  return {
    ...first,
    message: withAside(first.message, `and likewise in ${plural(others.length, "more place")}`),
    related: [...first.related, ...places]
  };
}

// src/engine/filters/hidden.ts
function hiddenPaths(target) {
  const { workspace, config } = target;
  const requested = namedDespiteGit(target);
  return (path) => leavesRoot(path) || isExcluded(config, path) || workspace.isGitIgnored(path) && !requested.contains(path);
}

// src/engine/filters/formerly.ts
function coverOf(diagnostic, target, suppressor) {
  const own = suppressor.ignoresOf(diagnostic);
  if (!diagnostic.formerly?.length) return { ignoredBy: own };
  const isHidden = hiddenPaths(target);
  const reported = diagnostic.formerly.map((former) => ({ former, ignores: suppressor.ignoresOf(former) })).filter(({ former: { rule, at } }) => {
    return !isHidden(at.path) && configuredLevel(target.config, rule, at.path) !== "off";
  });
  if (reported.length === 0) return void 0;
  const left = reported.filter(({ ignores }) => ignores.length === 0).map(({ former }) => former);
  const inherited = left.length === 0 ? reported.flatMap(({ ignores }) => ignores) : [];
  return { ignoredBy: [...own, ...inherited], formerly: firstOfEachCause(left) };
}
function firstOfEachCause(formers) {
  const sorted = formers.toSorted((a, b) => comparePlaces(a.at, b.at));
  const groups = groupBy(
    sorted,
    (former) => former.cause === void 0 ? former : `${former.rule}\0${former.cause}`
  );
  return [...groups.values()].map(([first]) => first);
}
function levelSetFor(config, diagnostic) {
  const levelOf = ({ rule, at }) => {
    const level = configuredLevel(config, rule, at.path);
    return level === "off" ? void 0 : level;
  };
  const levels = diagnostic.formerly?.map(levelOf) ?? [];
  const isSetForAll = levels.every((level) => level !== void 0);
  const [highest] = isSetForAll ? levels.toSorted((a, b) => SEVERITY[b] - SEVERITY[a]) : [];
  return highest ?? levelOf(diagnostic);
}

// src/engine/result.ts
var LONGEST_SUBJECT = 200;
function resultOf(target, { diagnostics, files }) {
  const reported = diagnostics.filter(reportFilter(target));
  const kept = reported.filter(({ ignoredBy }) => ignoredBy.length === 0);
  return {
    findings: oneForEachCause(target, kept),
    files,
    ignored: reported.length - kept.length,
    baselined: 0
  };
}
function reportFilter(target) {
  const isHidden = cached(hiddenPaths(target));
  return (diagnostic) => {
    const { rule } = diagnostic;
    const { path } = diagnostic.at;
    if (isSilent(diagnostic)) return false;
    if (rule === INTERNAL_ERROR) return true;
    if (configuredLevel(target.config, rule, path) === "off") return false;
    return rule === "limit-exceeded" || !isHidden(path);
  };
}
function oneForEachCause(target, diagnostics) {
  const causes = /* @__PURE__ */ new Set();
  return diagnostics.map((diagnostic) => ({ diagnostic, finding: toFinding(target, diagnostic) })).sort((a, b) => byLocation(a.finding, b.finding)).filter(({ diagnostic: { rule, cause, level } }) => {
    if (cause === void 0 || level !== "note") return true;
    const key = `${rule}\0${cause}`;
    return !causes.has(key) && causes.add(key);
  }).map(({ finding }) => finding);
}
function toFinding({ config }, diagnostic) {
  const { rule, at, remedy, related, fix, formerly, message, provisos, kin, scenarios } = diagnostic;
  const finding = {
    rule,
    level: levelSetFor(config, diagnostic) ?? diagnostic.level,
    message: visible(withAside(message, provisos.join("; "))),
    ...locate(at),
    ...remedy === void 0 ? {} : { remedy: visible(remedy) },
    subject: subjectOf(diagnostic),
    related: related.map((other) => ({ message: visible(other.message), ...locate(other.at) })),
    ...fix ? { fix: locateFix(fix) } : {},
    ...diagnostic.isUnchecked ? { unchecked: true } : {}
  };
  if (formerly?.length) formersOf.set(finding, formerly.map(occurrenceOf));
  if (kin ?? scenarios) kinshipOf.set(finding, { kin, scenarios });
  return finding;
}
function occurrenceOf(former) {
  return { rule: former.rule, subject: subjectOf(former), ...locate(former.at) };
}
function subjectOf({ at, key }) {
  const written = isSpan(at) ? textOf(at).slice(0, 10 * LONGEST_SUBJECT).trimStart() : "";
  const firstLine = (/^.*/.exec(written)?.[0] ?? "").replace(/\s+/g, " ").trimEnd();
  const parts = key && !firstLine.includes(key) ? [firstLine, key] : [firstLine];
  return parts.filter(Boolean).map((part) => shorten(part, LONGEST_SUBJECT)).join(" | ");
}

// src/engine/filters/suppress.ts
var Suppressor = class {
  constructor(target, format) {
    this.target = target;
    this.format = format;
    this.ignores = format.files.flatMap(findIgnores);
    this.#byFileAndRule = groupBy(this.ignores, ({ at, rule }) => `${at.path}\0${rule ?? ""}`);
  }
  #byFileAndRule;
  #used = /* @__PURE__ */ new Set();
  /** Those that suppress it. */
  ignoresOf(diagnostic) {
    const ignores = this.#byFileAndRule.get(`${diagnostic.at.path}\0${diagnostic.rule}`) ?? [];
    const matching = ignores.filter((ignore) => suppresses(ignore, diagnostic));
    for (let $items = matching, $index = 0; $index < $items.length; $index++) {
      const ignore = $items[$index];
      this.#used.add(ignore);
    }
    return matching;
  }
  /** To be asked after every diagnostic has been through `ignoresOf`. */
  unused() {
    return this.ignores.filter((ignore) => !this.#used.has(ignore) && this.#isCertainlyUnused(ignore)).map(({ at, rule }) => ({
      kind: "unused-ignore",
      at,
      rule,
      ...rule && !generated_rule_ids_default.includes(rule) && { candidates: generated_rule_ids_default }
    }));
  }
  /** A comment may serve a build that this run left out, or could not follow to its end. */
  #isCertainlyUnused({ rule, at }) {
    if (rule === void 0 || !generated_rule_ids_default.includes(rule)) return true;
    if (rule === "unused-ignore" || this.target.main !== void 0) return false;
    if (this.target.isNarrowed) return false;
    if (this.target.focus && !this.#focus().contains(at.path)) return false;
    if (this.format.builds.some(({ isAbandoned }) => isAbandoned)) return false;
    return !this.#inputsOfBrokenBuilds().contains(at.path);
  }
  #focus = lazy(() => new PathSet(this.target.focus ?? []));
  #inputsOfBrokenBuilds = lazy(() => {
    const inputs = [...brokenInputs(this.format)].flatMap(
      ([{ build }, broken]) => broken.length > 0 ? [...build.inputs()] : []
    );
    return new PathSet([.../* @__PURE__ */ new Set([...brokenPaths({ formats: [this.format] }), ...inputs])]);
  });
};

// src/engine/examine.ts
var OWN_NAME = "buildlint";
function examine(target, { formats, facts }) {
  const judged = formats.map((format) => judgeFormat(target, format));
  const ofDiscovery = new Judge({ tool: OWN_NAME, rules: [], wording: NO_WORDING }).addFacts(
    facts
  ).diagnostics;
  const files = formats.flatMap((format) => format.files).filter(({ text }) => text);
  return {
    diagnostics: [
      ...ofDiscovery.map((diagnostic) => ({ ...diagnostic, tool: OWN_NAME, ignoredBy: [] })),
      ...judged.flatMap(({ diagnostics }) => diagnostics)
    ],
    ignores: judged.flatMap(({ ignores }) => ignores),
    files: [...new Set(files.map(({ path }) => path))].sort(compareText)
  };
}
function judgeFormat(target, format) {
  const { tool } = format;
  const judge = new Judge(format).addFacts(format.files.flatMap(({ facts }) => facts));
  for (let $items = format.builds, $index = 0; $index < $items.length; $index++) {
    const { build } = $items[$index];
    judge.addBuild(build);
  }
  judge.addFacts(hiddenFaults(target, format));
  const suppressor = new Suppressor(target, format);
  const examined = (diagnostic) => {
    const cover = coverOf(diagnostic, target, suppressor);
    return cover ? [{ ...diagnostic, tool, ...cover }] : [];
  };
  const diagnostics = judge.diagnostics.flatMap(examined);
  const unused = new Judge({ ...format, rules: [] }).addFacts(suppressor.unused()).diagnostics.flatMap(examined);
  return { diagnostics: [...diagnostics, ...unused], ignores: suppressor.ignores };
}
function hiddenFaults(target, format) {
  const isHidden = hiddenPaths(target);
  if (!brokenPaths({ formats: [format] }).some(isHidden)) return [];
  return [...brokenInputs(format)].flatMap(
    ([{ entry }, broken]) => broken.filter(isHidden).map((path) => ({ kind: "hidden-fault", at: { path: entry }, path }))
  );
}

// src/workspace/discover.ts
var NEVER_SEARCHED = /* @__PURE__ */ new Set([".git", ".hg", ".svn", "node_modules"]);
function discover(workspace, rules) {
  const candidates = [];
  const unlistableFolders = [];
  const isWanted = (name, isPlainFile) => isPlainFile ? rules.isCandidate(name) : !NEVER_SEARCHED.has(name);
  const isHidden = ({ path, kind }) => rules.isExcluded(path) || workspace.isGitIgnored(path, kind === "folder") && !rules.isRequested(path);
  const folders = [ROOT];
  for (let $items = folders, $index = 0; $index < $items.length; $index++) {
    const folder = $items[$index];
    {
      if (!workspace.listing(folder)) unlistableFolders.push(folder);
      for (let $items2 = workspace.listWhere(folder, isWanted), $index2 = 0; $index2 < $items2.length; $index2++) {
        const entry = $items2[$index2];
        {
          if (isHidden(entry)) continue;
          if (rules.isCandidate(entry.name)) candidates.push(entry);
          if (entry.kind === "folder" && !entry.isLink) folders.push(entry.path);
        }
      }
      rules.onFolders?.(folders.length);
    }
  }
  return { candidates: candidates.sort((a, b) => compareText(a.path, b.path)), unlistableFolders };
}

// src/engine/resolve.ts
async function resolveTarget(target) {
  const { main, focus } = target;
  const { candidates, unlistableFolders } = discoveryOf(target);
  const formats = [];
  for (let $items = main === void 0 ? FORMATS : [formatOfMain(target, main)], $index = 0; $index < $items.length; $index++) {
    const entry = $items[$index];
    {
      const found = candidates.filter(({ name }) => entry.names.test(name));
      if (found.length > 0 || main !== void 0) {
        formats.push(await resolveFormat(target, entry, found));
      }
    }
  }
  const searched = new PathSet(focus ?? (main === void 0 ? [ROOT] : []));
  const facts = unlistableFolders.filter((path) => searched.contains(path)).map((path) => ({ kind: "unreadable-file", at: { path }, why: "no-access" }));
  return { formats, facts };
}
var discoveries = /* @__PURE__ */ new WeakMap();
function discoveryOf(target) {
  const { workspace, config, main, focus } = target;
  const original = workspace.editOf?.original ?? workspace;
  const byChoice = getOrAdd(discoveries, original, () => /* @__PURE__ */ new Map());
  return getOrAdd(byChoice, JSON.stringify([config.exclude, main, focus]), () => {
    const requested = namedDespiteGit(target);
    return discover(original, {
      isCandidate: isBuildName,
      isExcluded: (path) => isExcluded(config, path),
      isRequested: (path) => requested.overlaps(path),
      onFolders: target.onFolders
    });
  });
}
function formatOfMain({ workspace }, main) {
  const isFolder = workspace.kind(main) === "folder";
  const format = FORMATS.find(({ names }) => names.test(nameOf(main))) ?? FORMATS.find(({ takesAnyName }) => takesAnyName && !isFolder);
  if (format) return format;
  throw new UsageError(`no build starts at the folder ${quote(main)}; name its build file`);
}
async function resolveFormat(target, entry, found) {
  const { workspace, main } = target;
  const { format, rules, wording } = await entry.load();
  const progress = { format: entry.name, found: found.length, filesRead: 0, buildsResolved: 0 };
  const count = (what) => {
    progress[what]++;
    target.onProgress?.(progress);
  };
  target.onProgress?.(progress);
  const reader = new Reader(workspace, () => {
    count("filesRead");
  });
  const discovered = [];
  for (let $items = found, $index = 0; $index < $items.length; $index++) {
    const { path, kind } = $items[$index];
    {
      if (kind === entry.startsAt) discovered.push(path);
      else if (kind !== "file") reader.peek(path);
    }
  }
  const builds = [];
  try {
    for (const planned of await format.plan(contextOf(target, discovered, reader))) {
      builds.push(resolveBuild(planned));
      count("buildsResolved");
    }
  } catch (thrown) {
    builds.push(abandon(main ?? discovered[0] ?? ROOT, thrown));
  }
  const selected = select(target, builds, [...reader.files.values()]);
  const { tool, confinement } = format;
  return { name: entry.name, tool, confinement, rules, wording, discovered, ...selected };
}
function contextOf({
  workspace,
  config,
  main,
  focus,
  isNavigated = false,
  isOnlyRevision = false,
  takesRemains
}, discovered, reader) {
  return {
    workspace,
    options: config,
    discovered,
    main,
    focus,
    isNavigated,
    isOnlyRevision,
    peek: (path) => reader.peek(path),
    parse: (path, language) => reader.parse(path, language) ?? (takesRemains ? reader.files.get(path)?.remains : void 0)
  };
}
function resolveBuild(planned) {
  try {
    return { entry: planned.entry, build: planned.resolve() };
  } catch (thrown) {
    return abandon(planned.entry, thrown);
  }
}
function abandon(entry, thrown) {
  const fact = factOfFailure(thrown, entry);
  const build = { facts: [fact], inputs: () => [entry, fact.at.path], units: () => [] };
  return { entry, build, isAbandoned: true };
}
function select({ main, focus }, allBuilds, allFiles) {
  if (main === void 0 && focus === void 0) {
    return { builds: allBuilds, unselected: [], files: allFiles };
  }
  const named = new PathSet(focus ?? []);
  const isNamed = focus && havingInput(allBuilds, (input) => named.overlaps(input));
  const isSelected = ({ build, isAbandoned = false }) => !isNamed || isAbandoned || isNamed(build);
  const builds = allBuilds.filter(isSelected);
  const inputs = new PathSet(inputsOfAll(builds));
  const files = allFiles.filter(
    ({ path }) => path === main || named.contains(path) || inputs.contains(path)
  );
  return { builds, unselected: allBuilds.filter((build) => !isSelected(build)), files };
}

// src/engine/symbols.ts
var Symbols = class {
  constructor({ formats }) {
    this.occurrencesIn = cached(
      (file) => this.namesIn(file).flatMap(
        (name) => placesOf(name).filter(isSpan).map((at) => ({ name, at }))
      )
    );
    this.#byTarget = lazy(
      () => groupBy(
        this.#names,
        (name) => name.kind === "reference" && typeof name.target !== "string" ? placeKey(name.target) : void 0
      )
    );
    this.#names = new Set(
      formats.flatMap(({ builds }) => builds.flatMap(({ build }) => namesIn(build)))
    );
    this.#byFile = groupBy(this.#names, ({ at }) => at.path);
  }
  #names;
  #byFile;
  /** The innermost name at the position. */
  at(file, position) {
    const found = this.occurrencesAt(file, position);
    const [first] = found;
    if (!first) return void 0;
    const names = found.map(({ name }) => name);
    const definitions = distinct(names.flatMap(definitionOf));
    const references = definitions.flatMap((place) => this.referencesTo(place));
    return {
      name: first.name.name,
      what: first.name.what,
      ...locate(first.at),
      status: definitions.length > 0 ? "found" : names.every(isMissing) ? "missing" : "unknown",
      definitions: definitions.map(locate),
      references: distinct(references.flatMap(placesOf)).map(locate)
    };
  }
  /** What each build makes of the innermost name at the position. */
  occurrencesAt(file, position) {
    const around = this.occurrencesIn(file).filter(({ at }) => holds(at, position));
    const least = around.reduce((length, { at }) => Math.min(length, lengthOf(at)), Infinity);
    return around.filter(({ at }) => lengthOf(at) === least);
  }
  /** With those that are the name of the file or folder itself. */
  namesIn(path) {
    return this.#byFile.get(path) ?? [];
  }
  referencesTo(place) {
    return this.#byTarget().get(placeKey(place)) ?? [];
  }
  #byTarget;
  namesakesOf(name) {
    return [...this.#names].filter((other) => other.name === name.name && other.what === name.what);
  }
};
function namesIn(build) {
  const varied = (build.variants?.list ?? []).map(({ facts }) => facts);
  const sound = build.soundNames?.() ?? [];
  return [sound, build.facts, ...varied, latentNamesOf(build)].flatMap(
    (list) => list.filter((fact) => fact.kind === "definition" || fact.kind === "reference")
  );
}
function latentNamesOf({ latentNames }) {
  try {
    return latentNames?.() ?? [];
  } catch (thrown) {
    if (thrown instanceof LimitExceeded) return [];
    throw thrown;
  }
}
function placesOf(name) {
  const { at } = name;
  if (name.kind === "definition" || !isSpan(at)) return [at];
  const spellings = name.spellings?.();
  if (spellings?.length) return spellings;
  const isComputed = spellings && typeof name.target !== "string" && !textOf(at).includes(name.name);
  if (isComputed) return [];
  const isPrefix = name.role === "name" && textOf(at).startsWith(`${name.name}.`);
  return [isPrefix ? at.source.span(at.start, at.start + name.name.length) : at];
}
function holds({ source, start, end }, position) {
  const offset = source.offsetOf(position);
  return start <= offset && offset < end && source.positionOf(offset).line === position.line;
}
function lengthOf({ start, end }) {
  return end - start;
}
function definitionOf(name) {
  if (name.kind === "definition") return [name.at];
  return typeof name.target === "string" ? [] : [name.target];
}
function isMissing(name) {
  return name.kind === "reference" && name.target === "missing" && name.outcome !== "unknown";
}
function distinct(places) {
  return [...new Map(places.map((place) => [placeKey(place), place])).values()].sort(comparePlaces);
}

// src/engine/units/units.ts
function unitsOf({ formats }) {
  const found = /* @__PURE__ */ new Map();
  for (let $items = formats, $index = 0; $index < $items.length; $index++) {
    const format = $items[$index];
    {
      for (const [{ entry, build }, broken] of brokenInputs(format)) {
        for (let $items2 = build.units(), $index2 = 0; $index2 < $items2.length; $index2++) {
          const unit = $items2[$index2];
          {
            if (!found.has(unit))
              found.set(unit, { format: format.name, wording: format.wording, entry, unit, broken });
          }
        }
      }
    }
  }
  return [...found.values()];
}

// src/engine/analysis.ts
async function analyse(target) {
  return new Analysis(target, await resolveTarget(target));
}
var Analysis = class {
  constructor(target, resolution) {
    this.target = target;
    this.resolution = resolution;
    this.examination = lazy(() => examine(this.target, this.resolution));
    /** Before any baseline. */
    this.result = lazy(() => resultOf(this.target, this.examination()));
    this.units = lazy(() => unitsOf(this.resolution));
    this.symbols = lazy(() => new Symbols(this.resolution));
    this.#links = lazy(
      () => groupBy(
        this.units().flatMap(({ unit }) => unit.links),
        ({ at }) => at.path
      )
    );
  }
  /** The imports and parents that a file names. */
  linksIn(path) {
    return this.#links().get(path) ?? [];
  }
  #links;
};

module.exports = {
  MARKER,
  NEVER_SEARCHED,
  contextOf,
  kinshipOf,
  folded,
  resultOf,
  toFinding,
  analyse
};
