'use strict';
const {
  coverageOf
} = require("./engine-coverage.cjs");
const {
  MARKER,
  analyse,
  contextOf,
  kinshipOf,
  toFinding
} = require("./engine-resolve.cjs");
const {
  Judge,
  Reader
} = require("./engine-judge.cjs");
const {
  FORMATS
} = require("./rules-syntax-error.cjs");
const {
  INTERNAL_ERROR,
  formersOf
} = require("./engine-finding.cjs");
const {
  Workspace,
  attempt,
  earlierTarget,
  withOverlay
} = require("./workspace-tracking.cjs");
const {
  GitError
} = require("./workspace-git-error.cjs");
const {
  overlayOf
} = require("./workspace-overlay.cjs");
const {
  encode
} = require("./workspace-encoding.cjs");
require("./engine-usage-error.cjs");
require("./rule-ids.cjs");
require("./workspace-glob.cjs");
const {
  PathSet
} = require("./base-path-set.cjs");
require("./syntax-parse.cjs");
require("./rules-queries.cjs");
require("./syntax-walk.cjs");
require("./rules-wording.cjs");
require("./syntax-mismatch.cjs");
require("./rules-phrases.cjs");
require("./base-cycles.cjs");
require("./syntax-matcher.cjs");
require("./base-limits.cjs");
const {
  areSame,
  cached,
  getOrAdd,
  lazy,
  mapPresent
} = require("./base-collections.cjs");
const {
  Source
} = require("./base-source.cjs");
require("./syntax-syntax-fault.cjs");
require("./fastest-levenshtein.cjs");
require("./helpers.cjs");

// src/host/cache-file.ts
const {
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync
} = require("node:fs");
const { homedir } = require("node:os");
const { isAbsolute, join } = require("node:path");
var KEPT_MS = 30 * 24 * 60 * 60 * 1e3;
var CacheFile = class {
  constructor(name) {
    this.name = name;
  }
  #folder = cacheFolder();
  /** Absent if it is missing or damaged. */
  read(decode) {
    const folder = this.#folder;
    if (folder === void 0) return void 0;
    return attempt(() => {
      const stored = readFileSync(join(folder, this.name));
      const content = stored.subarray(0, stored.length >> 1);
      return content.equals(stored.subarray(content.length)) ? decode(content) : void 0;
    });
  }
  /** A folder that cannot be written costs only time. */
  write(encode2) {
    const folder = this.#folder;
    if (folder === void 0) return;
    const path = join(folder, this.name);
    const temporary = `${path}.${process.pid}`;
    attempt(() => {
      mkdirSync(folder, { recursive: true, mode: 448 });
      removeOld(folder);
      const content = encode2();
      writeFileSync(temporary, Buffer.concat([...content, ...content]), {
        flag: "wx",
        mode: 384
      });
      renameSync(temporary, path);
    });
  }
};
function cacheFolder() {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const base = attempt(() => XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache"));
  return base !== void 0 && isAbsolute(base) ? join(base, "buildlint") : void 0;
}
function removeOld(folder) {
  for (let $items = readdirSync(folder).map((name) => join(folder, name)), $index = 0; $index < $items.length; $index++) {
    const path = $items[$index];
    {
      if (Date.now() - statSync(path).mtimeMs > KEPT_MS) rmSync(path);
    }
  }
}

// src/workspace/observations.ts
var QUESTIONS = {
  listing: ({ storage }, path) => textOfListing(storage.list(path)),
  linkTarget: ({ storage }, path) => storage.linkTarget(path) ?? null,
  isExecutable: ({ storage }, path) => storage.isExecutable(path) ?? null,
  isTracked: (workspace, path) => workspace.isTracked(path),
  isIgnoredFile: (workspace, path) => workspace.isGitIgnored(path, false),
  isIgnoredFolder: (workspace, path) => workspace.isGitIgnored(path, true),
  isInSubmodule: (workspace, path) => workspace.isInSubmodule(path)
};
var Notes = class {
  constructor() {
    this.listings = /* @__PURE__ */ new Map();
    this.answers = /* @__PURE__ */ new Map();
    this.readings = /* @__PURE__ */ new Map();
  }
  add(question, path, answer) {
    getOrAdd(this.answers, question, () => /* @__PURE__ */ new Map()).set(path, answer ?? null);
    return answer;
  }
};
var ObservedWorkspace = class extends Workspace {
  #notes;
  constructor({ storage, origin, extraRoots }) {
    const notes = new Notes();
    super(observed(storage, notes), origin, extraRoots);
    this.#notes = notes;
  }
  isTracked(path) {
    return this.#notes.add("isTracked", path, super.isTracked(path));
  }
  isGitIgnored(path, isFolder = this.kind(path) === "folder") {
    const question = isFolder ? "isIgnoredFolder" : "isIgnoredFile";
    return this.#notes.add(question, path, super.isGitIgnored(path, isFolder));
  }
  isInSubmodule(path) {
    return this.#notes.add("isInSubmodule", path, super.isInSubmodule(path));
  }
  get observations() {
    const { listings, answers, readings } = this.#notes;
    return {
      answers: [
        ["listing", Array.from(listings, ([folder, listing]) => [folder, textOfListing(listing)])],
        ...Array.from(answers, ([question, byPath]) => [question, [...byPath]])
      ],
      readings: Array.from(readings.values(), ([path, mostBytes, source]) => [
        path,
        mostBytes,
        typeof source === "string" ? source : { text: source.text, encoding: source.encoding, hasBom: source.hasBom }
      ])
    };
  }
};
function observed(storage, notes) {
  return {
    list: (folder) => getOrAdd(notes.listings, folder, () => storage.list(folder)),
    read(path, mostBytes) {
      const source = storage.read(path, mostBytes);
      notes.readings.set(`${mostBytes} ${path}`, [path, mostBytes, source]);
      return source;
    },
    linkTarget: (path) => notes.add("linkTarget", path, storage.linkTarget(path)),
    isExecutable: (path) => notes.add("isExecutable", path, storage.isExecutable(path))
  };
}
function textOfListing(listing) {
  if (!listing) return null;
  let text = "";
  listing.forEach((kind, name) => text += `${kind} ${name}/`);
  return text;
}
function editsSince({ answers, readings }, workspace) {
  const isAnsweredAlike = answers.every(
    ([question, given]) => given.every(([path, answer]) => QUESTIONS[question](workspace, path) === answer)
  );
  if (!isAnsweredAlike) return void 0;
  const edits = [];
  for (let $items = readings, $index = 0; $index < $items.length; $index++) {
    const [path, mostBytes, was] = $items[$index];
    {
      const is = workspace.storage.read(path, mostBytes);
      if (typeof was === "string" || typeof is === "string") {
        if (was !== is) return void 0;
      } else if (was.text !== is.text || was.encoding !== is.encoding || was.hasBom !== is.hasBom) {
        edits.push([path, encode(new Source(path, was.text, was.encoding, was.hasBom))]);
      }
    }
  }
  return overlayOf(edits);
}

// src/engine/kept/edits.ts
var MOST_EDITED = 20;
async function changesNothing(target, formerTexts, record, format) {
  if (formerTexts.size === 0) return true;
  if (formerTexts.size > MOST_EDITED) return false;
  const former = withOverlay(target, formerTexts);
  const placed = new Map(record.placed);
  const edited = /* @__PURE__ */ new Map();
  for (const path of formerTexts.keys()) {
    const indexes = placed.get(path);
    const [was, is] = [former.workspace.read(path), target.workspace.read(path)];
    if (!indexes || typeof was === "string" || typeof is === "string") return false;
    if (!leavesFindingsInPlace(was, is, record)) return false;
    edited.set(
      path,
      mapPresent(indexes, (index) => record.surroundings[index])
    );
  }
  const verdictOn = async (revision) => {
    const reader = new Reader(revision.workspace);
    const context = contextOf(revision, record.discovered, reader);
    const views = await format.confinement.viewsOf(context, edited, [...placed.keys()]);
    if (!views) return void 0;
    const judged = cached(
      (facts) => new Judge(format).addFacts(facts).diagnostics.map((found) => toFinding(revision, found))
    );
    return JSON.stringify([
      [...edited.keys()].map((path) => judged(reader.files.get(path)?.facts ?? [])),
      views.map(({ outline, facts }) => [outline, facts.map(judged)])
    ]);
  };
  try {
    const verdict = await verdictOn(target);
    return verdict !== void 0 && verdict === await verdictOn(former);
  } catch {
    return false;
  }
}
function leavesFindingsInPlace(was, is, { result, asides }) {
  if (was.text.includes(MARKER) || is.text.includes(MARKER)) return false;
  const places = [
    ...result.findings.flatMap((one) => [one, ...one.related, ...one.fix?.edits ?? []]),
    ...asides.flatMap(({ formers = [] }) => formers)
  ];
  const lastLine = places.filter(({ file }) => file === is.path).reduce((last, { endLine = 0 }) => Math.max(last, endLine), 0);
  const headOf = (source) => source.text.slice(0, source.offsetOf({ line: lastLine + 1, column: 1 }));
  return headOf(was) === headOf(is);
}

// src/engine/kept/record.ts
var FEWEST_FILES = 100;
function recordOf(analysis) {
  const { formats } = analysis.resolution;
  const [format] = formats;
  const result = analysis.result();
  if (!format || formats.length > 1 || result.files.length < FEWEST_FILES) return void 0;
  const { name, discovered, builds, unselected } = format;
  const all = [...builds, ...unselected];
  if (!all.every(({ build }) => build.placements)) return void 0;
  const { focus = [] } = analysis.target;
  const read = new Set(result.files);
  const isRead = (path) => read.has(path);
  return {
    format: name,
    discovered,
    focus,
    peers: focus.every(isRead) ? peersAmong(result.files, format) : [],
    isWhole: unselected.length === 0 && discovered.every(isRead),
    ...placementsIn(all),
    result,
    asides: result.findings.map((finding) => ({
      formers: formersOf.get(finding),
      kinship: kinshipOf.get(finding)
    })),
    coverage: coverageOf(analysis)
  };
}
function peersAmong(files, { builds, unselected }) {
  const inputsOf = ({ build }) => new PathSet([...build.inputs()]);
  const [selected, others] = [builds.map(inputsOf), unselected.map(inputsOf)];
  return files.filter(
    (path) => selected.every((inputs) => inputs.overlaps(path)) && !others.some((inputs) => inputs.overlaps(path))
  );
}
function placementsIn(builds) {
  const indexes = /* @__PURE__ */ new Map();
  const placed = /* @__PURE__ */ new Map();
  const bound = /* @__PURE__ */ new Set();
  for (let $items = builds, $index = 0; $index < $items.length; $index++) {
    const { build } = $items[$index];
    {
      for (const { paths, surroundings } of build.placements?.() ?? []) {
        const index = surroundings && getOrAdd(indexes, surroundings, () => indexes.size);
        for (let $items2 = paths, $index2 = 0; $index2 < $items2.length; $index2++) {
          const path = $items2[$index2];
          {
            const own = getOrAdd(placed, path, () => /* @__PURE__ */ new Set());
            if (typeof index === "number") own.add(index);
            else bound.add(path);
          }
        }
      }
    }
  }
  return {
    surroundings: [...indexes.keys()],
    placed: Array.from(placed, ([path, own]) => [path, bound.has(path) ? null : [...own]])
  };
}
function resultIn({ result, asides }) {
  result.findings.forEach((finding, index) => {
    const { formers, kinship } = asides[index] ?? {};
    if (formers) formersOf.set(finding, formers);
    if (kinship) kinshipOf.set(finding, kinship);
  });
  return result;
}

// src/engine/kept/kept-results.ts
var LONGEST_NAME = 120;
var KeptResults = class {
  constructor(root, bundleHash) {
    this.bundleHash = bundleHash;
    this.#file = new CacheFile(`results-${root.replace(/\W/g, "-").slice(-LONGEST_NAME)}`);
  }
  #file;
  #record = lazy(
    () => this.#file.read((bytes) => JSON.parse(bytes.toString()))
  );
  /** What analysing the target would give, if that is certain. */
  async recall(target) {
    const record = this.#recordFor(target);
    const { focus = [], workspace } = target;
    if (!record || focus.length === 0) return void 0;
    const selectsAlike = areSame(focus, record.focus) || focus.every((path) => record.peers.includes(path));
    const formerTexts = selectsAlike ? editsSince(record.observations, workspace) : void 0;
    const entry = FORMATS.find(({ name }) => name === record.format);
    if (!formerTexts || !entry) return void 0;
    const { format, rules, wording } = await entry.load();
    const { tool, confinement } = format;
    const holds = confinement && hasPlainFocus(target, confinement) && await changesNothing(target, formerTexts, record, { tool, confinement, rules, wording });
    const { coverage, isWhole } = record;
    return holds ? { result: resultIn(record), coverage, isWhole } : void 0;
  }
  /** The same, if it is also what an earlier revision would give. */
  async recallUnchanged(target, earlier) {
    const recalled = await this.recall(target);
    try {
      return recalled && await this.recall(await earlierTarget(target, earlier));
    } catch (thrown) {
      if (thrown instanceof GitError) return void 0;
      throw thrown;
    }
  }
  /** Analyses the target, and keeps the result if a later run could use it. */
  async analyse(target) {
    const workspace = new ObservedWorkspace(target.workspace);
    const analysis = await analyse({ ...target, workspace });
    const confinement = analysis.resolution.formats[0]?.confinement;
    const isKept = confinement && hasPlainFocus(analysis.target, confinement) && analysis.result().findings.every(({ rule }) => rule !== INTERNAL_ERROR);
    const run = isKept ? recordOf(analysis) : void 0;
    if (run) {
      const record = { key: this.#keyOf(target), observations: workspace.observations, ...run };
      this.#file.write(() => [
        new TextEncoder().encode(JSON.stringify(record))
      ]);
    }
    return analysis;
  }
  /** The key vouches for the rest, which this very code then wrote. */
  #recordFor(target) {
    const record = this.#record();
    return record?.key === this.#keyOf(target) ? record : void 0;
  }
  #keyOf({ workspace, config, main, neighbours, isNarrowed }) {
    return JSON.stringify([this.bundleHash, workspace.root, config, main, neighbours, isNarrowed]);
  }
};
function hasPlainFocus({ workspace, focus }, confinement) {
  const isPlain = (path) => {
    const source = workspace.read(path);
    return typeof source !== "string" && !source.text.includes(MARKER) && !workspace.isGitIgnored(path) && confinement.isPlainFocus(workspace, path);
  };
  return focus?.every(isPlain) ?? false;
}
module.exports = {
  KeptResults
};
