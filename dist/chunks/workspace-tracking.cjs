'use strict';
const {
  GitError
} = require("./workspace-git-error.cjs");
const {
  ABSENT_SUBMODULE,
  OverlayStorage
} = require("./workspace-overlay.cjs");
const {
  bytesOf,
  decode,
  encode,
  textOfUnits
} = require("./workspace-encoding.cjs");
const {
  UsageError
} = require("./engine-usage-error.cjs");
const {
  matchesGlob
} = require("./workspace-glob.cjs");
const {
  PathSet
} = require("./base-path-set.cjs");
const {
  LIMITS
} = require("./base-limits.cjs");
const {
  cached,
  groupBy,
  lazy
} = require("./base-collections.cjs");
const {
  ROOT,
  Source,
  childPath,
  compareText,
  folderOf,
  isWithin,
  joinPath,
  leavesRoot,
  matchesSequence,
  nameOf,
  pathFrom,
  upwardFrom
} = require("./base-source.cjs");
const {
  didYouMean,
  nearest,
  quote
} = require("./fastest-levenshtein.cjs");
const {
  __require
} = require("./helpers.cjs");

// src/engine/config/config.ts
var CONFIG_FILES = [".buildlint.yml", ".buildlint.yaml"];
function isExcluded(config, path2) {
  return config.exclude !== void 0 && matchesAny(config.exclude, path2);
}
function configuredLevel(config, rule, path2) {
  const override = config.overrides?.findLast(
    ({ files, rules }) => rule in rules && matchesAny(files, path2)
  );
  return (override ?? config).rules?.[rule];
}
function searchedFolders({ bake, gpr }) {
  const roots = (bake?.roots ?? []).map((root) => root.replace(/,\s*\d+\s*$/, "").trim());
  return [...roots, ...gpr?.projectPath ?? []];
}
function matchesAny(globs, path2) {
  return globs.some((glob) => matchesGlob(joinPath(glob, "**"), path2));
}

// src/host/git.ts
const { devNull } = require("node:os");
const { join: join2, relative, sep } = require("node:path");

// src/host/git-place.ts
const { existsSync, realpathSync, statSync } = require("node:fs");
const { dirname, join, resolve } = require("node:path");
var PLACE_VARIABLES = [
  "GIT_DIR",
  "GIT_WORK_TREE",
  "GIT_INDEX_FILE",
  "GIT_COMMON_DIR",
  "GIT_OBJECT_DIRECTORY"
];
function topOf(folder) {
  const named = namedWorkTree();
  for (let top = folder; ; top = dirname(top)) {
    if (top === named || hasGitFolder(top)) return top;
    if (top === dirname(top)) return void 0;
  }
}
function hasGitFolder(folder) {
  const path2 = join(folder, ".git");
  return existsSync(join(path2, "HEAD")) || existsSync(path2) && statSync(path2).isFile();
}
function environmentAt(top) {
  const environment = { ...process.env, GIT_CEILING_DIRECTORIES: dirname(top) };
  const given = PLACE_VARIABLES.filter((name) => process.env[name]);
  const isDescribed = given.length > 0 && top === (namedWorkTree() ?? topOf(currentFolder()));
  const start = process.env.GIT_WORK_TREE ? currentFolder() : top;
  for (let $items = given, $index = 0; $index < $items.length; $index++) {
    const name = $items[$index];
    {
      environment[name] = isDescribed ? resolve(start, process.env[name] ?? "") : void 0;
    }
  }
  return environment;
}
function currentFolder() {
  return realpathSync.native(".");
}
function namedWorkTree() {
  const { GIT_DIR, GIT_WORK_TREE } = process.env;
  const isNamed = GIT_DIR && GIT_WORK_TREE && existsSync(GIT_WORK_TREE);
  return isNamed ? realpathSync.native(GIT_WORK_TREE) : void 0;
}

// src/host/git.ts
var TIMEOUT_MS = 12e4;
var ALWAYS = [
  "core.fsmonitor=",
  `core.hooksPath=${devNull}`,
  "gc.auto=0",
  "maintenance.auto=false",
  "diff.relative=false"
].flatMap((setting) => ["-c", setting]);
var NO_PROTOCOL = "none";
var BUILT_IN_PROTOCOLS = "file:git:http:https:ssh";
var FILTER = /^(filter\..*)\.\w+$/s;
var FILTER_KEYS = ["clean", "smudge", "process", "required"];
var PROGRAM_OF_A_FETCH = /^(?:core\.(?:sshcommand|gitproxy|askpass|alternaterefscommand)|credential\.(?:.+\.)?helper|remote\..+\.(?:uploadpack|vcs))$/s;
var Git = class {
  /** `folder` is absolute, with links resolved. */
  constructor(folder) {
    this.folder = folder;
    this.top = topOf(folder);
  }
  #precautions;
  run(args, options = {}) {
    const { status, stdout, stderr, error } = this.#spawn(args, options);
    if (status === 0) return stdout;
    if (status === null) throw new GitError(`git cannot be run: ${error?.message ?? "it crashed"}`);
    const complaint = stderr.toString();
    if (this.#precautions || this.top === void 0 || !complaint.includes("safe.directory")) {
      throw new GitError(`git ${args[0] ?? ""} failed: ${reasonIn(complaint)}`);
    }
    this.#takePrecautions();
    return this.run(args, options);
  }
  /** Absent if git fails. */
  attempt(args, options) {
    try {
      return this.run(args, options).toString().replace(/\n$/, "");
    } catch (thrown) {
      if (thrown instanceof GitError) return void 0;
      throw thrown;
    }
  }
  /** The fields of output that was asked for with `-z`. */
  fields(args, options) {
    return this.run(args, options).toString().split("\0").slice(0, -1);
  }
  /** The folder's path in its repository: empty, or ending in "/". Throws outside a repository. */
  prefix() {
    this.run(["rev-parse", "--git-dir"]);
    const path2 = relative(this.top ?? this.folder, this.folder).replaceAll(sep, "/");
    return path2 && `${path2}/`;
  }
  commitOf(revision) {
    const name = `${revision}^{commit}`;
    return this.attempt(["rev-parse", "--verify", "--quiet", "--end-of-options", name]);
  }
  /**
   * In a container job the checkout belongs to another user, and git refuses it because its
   * configuration can name programs. So it is opened by name, with those programs taken out.
   */
  #takePrecautions() {
    const keysIn = (scope) => this.attempt(["config", scope, "--includes", "-z", "--list", "--name-only"])?.split("\0") ?? [];
    this.#precautions = { emptied: [], protocols: NO_PROTOCOL };
    const keys = ["--local", "--worktree"].flatMap(keysIn);
    const filters = new Set(keys.flatMap((key) => FILTER.exec(key)?.[1] ?? []));
    if ([...filters].some((filter) => filter.includes("="))) {
      this.#precautions = void 0;
      throw new GitError(
        "the repository belongs to another user, and has a filter that cannot be turned off"
      );
    }
    this.#precautions = {
      emptied: [...filters].flatMap((filter) => FILTER_KEYS.map((key) => `${filter}.${key}`)),
      protocols: keys.some((key) => PROGRAM_OF_A_FETCH.test(key)) ? NO_PROTOCOL : process.env.GIT_ALLOW_PROTOCOL ?? BUILT_IN_PROTOCOLS
    };
  }
  #spawn(args, { input, isOffline }) {
    const top = this.top ?? this.folder;
    const precautions = this.#precautions;
    const place = precautions ? [`--git-dir=${join2(top, ".git")}`, `--work-tree=${top}`] : [];
    const protocols = isOffline ? NO_PROTOCOL : precautions?.protocols;
    const emptied = (precautions?.emptied ?? []).flatMap((key) => ["-c", `${key}=`]);
    const { spawnSync } = __require("node:child_process");
    return spawnSync("git", ["--literal-pathspecs", ...place, ...ALWAYS, ...emptied, ...args], {
      cwd: top,
      env: {
        ...environmentAt(top),
        ...protocols === void 0 ? {} : { GIT_ALLOW_PROTOCOL: protocols },
        GIT_LFS_SKIP_SMUDGE: "1",
        GIT_OPTIONAL_LOCKS: "0",
        GIT_TERMINAL_PROMPT: "0"
      },
      input,
      timeout: TIMEOUT_MS,
      maxBuffer: Infinity
    });
  }
};
function reasonIn(complaint) {
  const reason = /^(?:fatal|error): (.*)/m.exec(complaint)?.[1];
  return reason ?? complaint.trim().split("\n")[0] ?? "";
}

// src/host/disk.ts
const { realpathSync: realpathSync2 } = require("node:fs");
const { join: join5 } = require("node:path");

// src/workspace/locator.ts
var MOST_LINKS = 40;
var Locator = class {
  constructor(paths, storage, extraRoots) {
    this.paths = paths;
    this.storage = storage;
    this.extraRoots = extraRoots;
  }
  #located = /* @__PURE__ */ new Map([[ROOT, { kind: "folder", real: ROOT }]]);
  #linksBeingFollowed = 0;
  /** Spares the search for a path that a listing has shown to have no link in it. */
  rememberReal(path2, kind) {
    this.#located.set(path2, { kind, real: path2 });
  }
  locate(path2) {
    return this.#located.get(path2) ?? this.#locateAnew(path2);
  }
  #locateAnew(path2) {
    const unlocated = [];
    let known = path2;
    let located;
    while (!located) {
      located = this.#boundary(known);
      if (located) break;
      unlocated.push(known);
      known = folderOf(known);
      located = this.#located.get(known);
    }
    for (let $items = unlocated.reverse(), $index = 0; $index < $items.length; $index++) {
      const next = $items[$index];
      {
        located = this.#locateIn(located, nameOf(next));
        this.#located.set(next, located);
      }
    }
    return located;
  }
  /** Where the way up from a path outside the root ends: at a configured root, or at once. */
  #boundary(path2) {
    if (!leavesRoot(path2)) return void 0;
    if (this.extraRoots.includes(path2)) {
      return { kind: this.storage.list(path2) ? "folder" : "missing", real: path2 };
    }
    const absolute = this.paths.absolute(path2);
    const root = this.extraRoots.find((extra) => isWithin(absolute, this.paths.absolute(extra)));
    if (root === void 0) return { kind: "outside", real: path2 };
    if (isWithin(path2, root)) return void 0;
    const parent = this.locate(this.paths.resolve(path2, ".."));
    const located = this.#locateIn(parent, nameOf(absolute));
    this.#located.set(path2, located);
    return located;
  }
  #locateIn(folder, name) {
    const path2 = childPath(folder.real, name);
    const real = leavesRoot(path2) ? this.paths.resolve(ROOT, path2) : path2;
    if (folder.kind === "outside") return { kind: "outside", real };
    const stored = folder.kind === "folder" ? this.storage.list(folder.real)?.get(name) : void 0;
    return stored === "link" ? this.#follow(real) : { kind: stored ?? "missing", real };
  }
  #follow(link) {
    const dangling = { kind: "dangling-link", real: link };
    const target = this.storage.linkTarget(link);
    if (target === void 0 || this.#linksBeingFollowed >= MOST_LINKS) return dangling;
    this.#located.set(link, dangling);
    this.#linksBeingFollowed++;
    const located = this.locate(this.paths.resolve(folderOf(link), target));
    this.#linksBeingFollowed--;
    const result = located.kind === "missing" ? dangling : located;
    this.#located.set(link, result);
    return result;
  }
};

// src/workspace/gitignore.ts
var STAR = /* @__PURE__ */ Symbol("any run");
var TOKEN = /\\.|\[[!^]?\]?(?:\\.|\[:\w*:\]|[^\]\\])*\]?|./gs;
var CLOSED_SET = /^\[([!^]?)(.+)\]$/s;
var MEMBER = /\[:(\w*):\]|\\?(.)(?:-\\?(.))?/gs;
var CLASSES = /* @__PURE__ */ new Map([
  ["alnum", /[0-9A-Za-z]/],
  ["alpha", /[A-Za-z]/],
  ["blank", /[ \t]/],
  ["cntrl", /[^ -~\x80-\xff]/],
  ["digit", /[0-9]/],
  ["graph", /[!-~]/],
  ["lower", /[a-z]/],
  ["print", /[ -~]/],
  ["punct", /[!-/:-@[-`{-~]/],
  ["space", /[ \t\n\r]/],
  ["upper", /[A-Z]/],
  ["xdigit", /[0-9A-Fa-f]/]
]);
function parseIgnoreFile(bytes, ignoresCase) {
  const lines = bytes.replace(/^\xef\xbb\xbf/, "").split(/\r?\n/);
  const patterns = lines.flatMap((line) => patternIn(line, ignoresCase) ?? []);
  return (names, isFolder) => {
    const encoded = names.map(byteWise);
    const last = patterns.findLast(
      (one) => (isFolder || !one.isForFolders) && one.matches(encoded)
    );
    return last && !last.isNegated;
  };
}
function byteWise(name) {
  return /[^ -~]/.test(name) ? textOfUnits(bytesOf(name)) : name;
}
function patternIn(line, ignoresCase) {
  const written = withoutTrailingSpaces(line.split("\0", 1)[0] ?? "");
  if (written === "" || written.startsWith("#")) return void 0;
  const isNegated = written.startsWith("!");
  const isForFolders = written.endsWith("/");
  const glob = written.slice(isNegated ? 1 : 0, isForFolders ? -1 : void 0);
  if (!glob.includes("/")) {
    const matchesName = nameTest(glob, ignoresCase);
    return { isNegated, isForFolders, matches: (names) => matchesName(names.at(-1) ?? "") };
  }
  const segments = glob.replace(/^\//, "").split(/\\?\//);
  const tests = segments.map((one) => /^\*\*+$/.test(one) ? STAR : nameTest(one, ignoresCase));
  if (tests.at(-1) === STAR) tests.push(() => true);
  return { isNegated, isForFolders, matches: (names) => matchesAll(tests, names) };
}
function withoutTrailingSpaces(line) {
  if (!line.endsWith(" ")) return line;
  const tokens = line.match(/\\.|./gs) ?? [];
  return tokens.slice(0, tokens.findLastIndex((token) => token !== " ") + 1).join("");
}
function nameTest(glob, ignoresCase) {
  if (!ignoresCase && !/[*?[\\]/.test(glob)) return (name) => name === glob;
  const tests = (glob.match(TOKEN) ?? []).map(
    (token) => token === "*" ? STAR : byteTest(token, ignoresCase)
  );
  return (name) => matchesAll(tests, name.split(""));
}
function matchesAll(tests, items) {
  return matchesSequence(tests, items, STAR, (test, item) => test !== STAR && test(item));
}
function byteTest(token, ignoresCase) {
  if (token === "?") return () => true;
  const spellings = (byte) => ignoresCase && /[a-z]/i.test(byte) ? [byte.toLowerCase(), byte.toUpperCase()] : [byte];
  if (!token.startsWith("[")) {
    const literals = spellings(token.replace(/^\\/, ""));
    return (byte) => literals.includes(byte);
  }
  const [, negation, set] = CLOSED_SET.exec(token) ?? [];
  if (set === void 0) return () => false;
  const members = [...set.matchAll(MEMBER)].map(([, name, low = "", high = low]) => {
    if (name !== void 0) return (byte) => CLASSES.get(name)?.test(byte) ?? false;
    return (byte) => byte === low || low <= byte && byte <= high;
  });
  return (byte) => spellings(byte).some((one) => members.some((has) => has(one))) === !negation;
}

// src/workspace/tracking.ts
var IGNORED = { isIgnored: true, files: [] };
var UNRULED = { isIgnored: false, files: [] };
var Tracking = class {
  constructor(workspace, storage, origin) {
    this.workspace = workspace;
    this.storage = storage;
    this.origin = origin;
  }
  #scopes = /* @__PURE__ */ new Map();
  isTracked(path2) {
    return this.#repositoryIn(folderOf(path2))?.tracks(path2) === true || this.#overlaid().leadsTo(path2);
  }
  isIgnored(path2, isFolder) {
    if (path2 === ROOT || leavesRoot(path2)) return false;
    const folder = folderOf(path2);
    const repository = this.#repositoryIn(folder);
    if (repository && this.isIgnored(repository.top, true)) return true;
    if (repository && this.workspace.kind(path2) !== "missing") {
      if (this.isTracked(path2)) return false;
      const isAsked = this.workspace.realPath(path2) === path2 && !this.#isStrayIn(repository);
      const answer = isAsked ? repository.ignoresOnDisk(path2) : void 0;
      if (answer !== void 0) return answer;
    }
    return isIgnoredIn(this.#scopeOf(folder), nameOf(path2), isFolder);
  }
  /** A submodule that is checked out holds all that it is going to. */
  isInAbsentSubmodule(path2) {
    if (leavesRoot(path2)) return false;
    const isFilled = (folder) => this.#isCheckout(folder) && this.workspace.listing(folder)?.size !== 1;
    return [...upwardFrom(path2)].some(
      (folder) => folder !== ROOT && this.#isSubmodule(folder) && !isFilled(folder)
    );
  }
  #isSubmodule(folder) {
    const overlay = this.origin.overlays.findLast((one) => one.has(folder));
    if (overlay) return overlay.get(folder) === ABSENT_SUBMODULE;
    const repository = this.#repositoryIn(folderOf(folder));
    if (repository?.tracks(folder)) return repository.submodules.has(folder);
    return this.#declaredSubmodules().has(folder);
  }
  #declaredSubmodules = lazy(() => {
    const source = this.workspace.read(".gitmodules");
    if (typeof source === "string") return /* @__PURE__ */ new Set();
    const settings = [...source.text.matchAll(/^[ \t]*path[ \t]*=(.*)$/gm)];
    return new Set(settings.map(([, value = ""]) => joinPath(value.trim().replaceAll('"', ""))));
  });
  #overlaid = lazy(() => {
    const files = this.origin.overlays.flatMap((overlay) => [...overlay]);
    return new PathSet(files.flatMap(([path2, file]) => file ? [path2] : []));
  });
  #isCheckout(folder) {
    return this.workspace.listing(folder)?.has(".git") === true;
  }
  /** The innermost one. */
  #repositoryIn = cached((folder) => {
    if (leavesRoot(folder)) return void 0;
    const { repositories } = this.origin;
    if (this.workspace.realPath(folder) === folder) {
      for (let above = folder; above !== ROOT; above = folderOf(above)) {
        const repository = this.#isCheckout(above) && repositories(above);
        if (repository) return repository;
      }
    }
    return repositories(ROOT);
  });
  /** A root that a repository around it ignores as a whole is no part of that repository. */
  #isStrayIn(repository) {
    return leavesRoot(repository.top) && this.#scopeAtRoot().isIgnored && !repository.tracks(ROOT);
  }
  #scopeOf(folder) {
    const way = [];
    let scope = this.#scopes.get(folder);
    for (let above = folder; !scope; above = folderOf(above)) {
      way.push(above);
      scope = above === ROOT ? UNRULED : this.#scopes.get(folderOf(above));
    }
    for (let next = way.pop(); next !== void 0; next = way.pop()) {
      scope = this.#enter(scope, next);
      this.#scopes.set(next, scope);
    }
    return scope;
  }
  #enter(parent, folder) {
    const repository = this.#repositoryIn(folder);
    let scope;
    if (folder === ROOT) {
      scope = repository && !this.#isStrayIn(repository) ? this.#scopeAtRoot() : UNRULED;
    } else if (repository?.top === folder) {
      scope = scopeAtTop(repository);
    } else {
      scope = descend(parent, nameOf(folder));
    }
    const { workspace } = this;
    return !scope.isIgnored && workspace.listing(folder)?.has(".gitignore") ? this.#withFileIn(workspace.realPath(folder), scope, repository) : scope;
  }
  /** From the top of the repository down, without the root's own file. */
  #scopeAtRoot = lazy(() => {
    const repository = this.origin.repositories(ROOT);
    if (!repository) return UNRULED;
    const depth = repository.top === ROOT ? 0 : repository.top.split("/").length;
    const names = this.workspace.absolute(ROOT).split("/");
    let scope = scopeAtTop(repository);
    for (let level = depth; level > 0; level--) {
      const folder = joinPath("../".repeat(level));
      scope = descend(this.#withFileIn(folder, scope, repository), names.at(-level) ?? "");
    }
    return scope;
  });
  /** As in git, a link of that name is not followed. */
  #withFileIn(folder, scope, repository) {
    if (scope.isIgnored || this.storage.list(folder)?.get(".gitignore") !== "file") return scope;
    const source = this.storage.read(childPath(folder, ".gitignore"), LIMITS.fileSize.most);
    if (typeof source === "string") return scope;
    const ignoresCase = repository?.excludes().ignoresCase ?? false;
    const ignores = parseIgnoreFile(textOfUnits(encode(source)), ignoresCase);
    return { isIgnored: false, files: [{ ignores, way: [] }, ...scope.files] };
  }
};
function scopeAtTop(repository) {
  const { patterns, ignoresCase } = repository.excludes();
  return {
    isIgnored: false,
    files: [{ ignores: parseIgnoreFile(patterns, ignoresCase), way: [] }]
  };
}
function descend(scope, name) {
  if (isIgnoredIn(scope, name, true)) return IGNORED;
  if (scope.files.length === 0) return scope;
  const files = scope.files.map(({ ignores, way }) => ({ ignores, way: [...way, name] }));
  return { isIgnored: false, files };
}
function isIgnoredIn({ isIgnored, files }, name, isFolder) {
  for (let $items = files, $index = 0; $index < $items.length; $index++) {
    const { ignores, way } = $items[$index];
    {
      const verdict = ignores([...way, name], isFolder);
      if (verdict !== void 0) return verdict;
    }
  }
  return isIgnored;
}

// src/workspace/workspace.ts
var Workspace = class _Workspace {
  constructor(storage, origin, extraRoots = [], editOf) {
    this.storage = storage;
    this.origin = origin;
    this.extraRoots = extraRoots;
    this.editOf = editOf;
    /** Sorted by name; empty for anything but a folder. */
    this.list = cached(
      (folder) => this.editOf?.original.list(folder) ?? this.listWhere(folder, () => true).sort((a, b) => compareText(a.name, b.name))
    );
    this.read = cached((path2) => this.readUpTo(path2, LIMITS.fileSize.most));
    this.#byFoldedName = cached(
      (folder) => groupBy(this.list(folder), ({ name }) => name.toLowerCase())
    );
    this.#locator = editOf ? editOf.original.#locator : new Locator(this, storage, extraRoots);
    this.#tracking = new Tracking(this, storage, origin);
  }
  #tracking;
  #locator;
  /** Absolute, with links resolved. */
  get root() {
    return this.origin.paths.root;
  }
  get isOnWindows() {
    return this.origin.paths.isWindows;
  }
  /** The one that the root lies in. */
  get repository() {
    return this.origin.repositories(ROOT);
  }
  /** The name of the root folder. */
  get name() {
    return nameOf(this.absolute(ROOT));
  }
  withExtraRoots(extraRoots) {
    const areSame = extraRoots.join("\0") === this.extraRoots.join("\0");
    return areSame ? this : new _Workspace(this.storage, this.origin, extraRoots);
  }
  withOverlay(overlay) {
    const isEdit = [...overlay].every(
      ([path2, file]) => file && file !== ABSENT_SUBMODULE && !file.isLink && this.kind(path2) === "file" && this.realPath(path2) === path2 && this.#leavesIgnoringAlone(path2)
    );
    const editOf = isEdit ? { original: this, paths: new Set(overlay.keys()) } : void 0;
    return new _Workspace(
      new OverlayStorage(this.storage, overlay),
      { ...this.origin, overlays: [...this.origin.overlays, overlay] },
      this.extraRoots,
      editOf
    );
  }
  /** A file of an overlay counts as tracked. */
  #leavesIgnoringAlone(file) {
    const isIgnored = [...upwardFrom(file)].some((path2) => this.isGitIgnored(path2));
    return !isIgnored && nameOf(file) !== ".gitignore";
  }
  /** The workspace path of a relative or absolute path that a file in `folder` names. */
  resolve(folder, written) {
    if (written.startsWith("/")) return this.fromNative(written);
    const joined = pathFrom(folder, written);
    return leavesRoot(joined) ? this.fromNative(joined) : joined;
  }
  /** The workspace path of a path in this system's own spelling, absolute or from the root. */
  fromNative(path2) {
    return this.origin.paths.fromNative(path2);
  }
  /** Separated by "/" on every system. */
  absolute(path2) {
    return this.origin.paths.absolute(path2);
  }
  kind(path2) {
    return this.#locator.locate(path2).kind;
  }
  /** The same for every spelling of one file. */
  realPath(path2) {
    return this.#locator.locate(path2).real;
  }
  /** In no order and uncached, for going through many folders that hold little of interest. */
  listWhere(folder, wanted) {
    const entries = [];
    const isReal = this.realPath(folder) === folder && !leavesRoot(folder);
    this.listing(folder)?.forEach((stored, name) => {
      if (!wanted(name, stored === "file")) return;
      const path2 = childPath(folder, name);
      const isLink = stored === "link";
      if (isReal && !isLink) this.#locator.rememberReal(path2, stored);
      entries.push({ name, path: path2, isLink, kind: isLink ? this.kind(path2) : stored });
    });
    return entries;
  }
  /** The names in it, with links not followed. Absent unless it is a folder that can be listed. */
  listing(folder) {
    const { kind, real } = this.#locator.locate(folder);
    return kind === "folder" ? this.storage.list(real) : void 0;
  }
  readUpTo(path2, mostBytes) {
    const { kind, real } = this.#locator.locate(path2);
    if (kind !== "file") return kind === "other" ? "not-a-file" : kind;
    const source = this.storage.read(real, mostBytes);
    if (typeof source === "string" || real === path2) return source;
    return new Source(path2, source.text, source.encoding, source.hasBom);
  }
  /** Absent where the file system has no execute bit. */
  isExecutable(path2) {
    const { kind, real } = this.#locator.locate(path2);
    return kind === "file" ? this.storage.isExecutable(real) : void 0;
  }
  /** For a missing path, the existing one that differs from it only by letter case. */
  caseVariant(path2) {
    if (this.kind(path2) !== "missing") return void 0;
    let found = ROOT;
    for (let $items = path2.split("/"), $index = 0; $index < $items.length; $index++) {
      const name = $items[$index];
      {
        const exact = childPath(found, name);
        const next = this.kind(exact) === "missing" ? this.#byFoldedName(found).get(name.toLowerCase())?.[0].path : exact;
        if (next === void 0) return void 0;
        found = next;
      }
    }
    return found;
  }
  #byFoldedName;
  /** Of a folder, whether it holds something tracked. */
  isTracked(path2) {
    return this.#tracking.isTracked(path2);
  }
  /** Whether git ignores the path, which need not exist. What it tracks, it does not ignore. */
  isGitIgnored(path2, isFolder = this.kind(path2) === "folder") {
    return this.#tracking.isIgnored(path2, isFolder);
  }
  /** Whether the path, which need not exist, lies in a submodule that is not checked out. */
  isInSubmodule(path2) {
    return this.#tracking.isInAbsentSubmodule(path2);
  }
  /** Whether the path is a link that leads nowhere, or lies behind one. */
  isBehindDanglingLink(path2) {
    return [...upwardFrom(path2)].some((above) => this.kind(above) === "dangling-link");
  }
};

// src/host/attempt.ts
function attempt(access) {
  try {
    return access();
  } catch {
    return void 0;
  }
}

// src/host/disk-storage.ts
const {
  readdirSync,
  readFileSync,
  readSync,
  closeSync,
  fstatSync,
  openSync,
  readlinkSync,
  statSync: statSync2
} = require("node:fs");
const { sep: sep2 } = require("node:path");
var SCRATCH = Buffer.allocUnsafe(64 * 1024);
var DiskStorage = class {
  constructor(paths) {
    this.paths = paths;
    this.#files = /* @__PURE__ */ new Map();
    this.list = cached((folder) => {
      const entries = attempt(() => readdirSync(this.#absolute(folder), { withFileTypes: true }));
      if (!entries) return void 0;
      const listing = /* @__PURE__ */ new Map();
      for (let $items = entries, $index = 0; $index < $items.length; $index++) {
        const entry = $items[$index];
        listing.set(entry.name, kindOf(entry));
      }
      return listing;
    });
  }
  #files;
  read(path2, mostBytes) {
    const known = this.#files.get(path2) ?? attempt(() => this.#load(path2, mostBytes));
    if (!known) return "no-access";
    return known.source && known.size <= mostBytes ? known.source : "too-large";
  }
  linkTarget(path2) {
    return attempt(() => readlinkSync(this.#absolute(path2)).replaceAll(sep2, "/"));
  }
  isExecutable(path2) {
    if (this.paths.isWindows) return void 0;
    return attempt(() => (statSync2(this.#absolute(path2)).mode & 73) !== 0);
  }
  #load(path2, mostBytes) {
    const descriptor = openSync(this.#absolute(path2), "r");
    try {
      const length = readSync(descriptor, SCRATCH, 0, SCRATCH.length, 0);
      const isWhole = length < SCRATCH.length;
      const size = isWhole ? length : fstatSync(descriptor).size;
      if (size > mostBytes) return { size };
      const bytes = isWhole ? SCRATCH.subarray(0, size) : readFileSync(descriptor);
      const file = { size, source: decode(path2, bytes) };
      this.#files.set(path2, file);
      return file;
    } finally {
      closeSync(descriptor);
    }
  }
  #absolute(path2) {
    return leavesRoot(path2) ? this.paths.absolute(path2) : `${this.paths.root}/${path2}`;
  }
};
function kindOf(entry) {
  if (entry.isFile()) return "file";
  if (entry.isDirectory()) return "folder";
  return entry.isSymbolicLink() ? "link" : "other";
}

// src/host/native.ts
const { existsSync: existsSync2 } = require("node:fs");
const path = require("node:path");
var ELSEWHERE = /^\.\.\/(?:([A-Za-z]:)|UNC:)(?:\/(.*))?$/s;
function nativePaths(root, system = path) {
  const isWindows = system.sep === "\\";
  const slashed2 = (native) => native.replaceAll(system.sep, "/");
  const driveOf = (native) => system.parse(native).root.toLowerCase();
  const resolve3 = (written) => {
    const elsewhere = isWindows ? ELSEWHERE.exec(written) : null;
    if (!elsewhere) return system.resolve(root, written);
    const [, drive = "/", rest = ""] = elsewhere;
    return system.resolve(`${drive}/${rest}`);
  };
  return {
    root,
    isWindows,
    absolute: (fromRoot) => slashed2(resolve3(fromRoot)),
    fromNative(native) {
      const absolute = resolve3(native);
      return driveOf(absolute) === driveOf(root) ? joinPath(ROOT, slashed2(system.relative(root, absolute))) : joinPath("..", slashed2(absolute).replace(/^\/\//, "UNC:/"));
    }
  };
}
function foldersIn(variable, currentFolder2) {
  const written = (variable ?? "").split(path.delimiter).filter(Boolean);
  return written.map((folder) => path.resolve(currentFolder2, folder));
}
function nearestFolderWith(start, names) {
  for (let folder = start; ; folder = path.dirname(folder)) {
    if (names.some((name) => existsSync2(path.join(folder, name)))) return folder;
    if (folder === path.dirname(folder)) return void 0;
  }
}

// src/host/repository.ts
const { readFileSync: readFileSync2, statSync: statSync3 } = require("node:fs");
const { homedir } = require("node:os");
const { join: join4, resolve: resolve2 } = require("node:path");

// src/host/blobs.ts
const { posix } = require("node:path");
var MODES = {
  absent: "000000",
  executable: "100755",
  link: "120000",
  submodule: "160000"
};
var MOST_IN_A_BATCH = 500;
function filesOf(git, blobs) {
  const reader = new BlobReader(git);
  const files = /* @__PURE__ */ new Map();
  const alike = groupBy(blobs, ({ path: path2 }) => posix.extname(path2) || posix.basename(path2));
  for (const group of alike.values()) {
    const batchAt = cached(
      (start) => reader.readAll(group.slice(start, start + MOST_IN_A_BATCH))
    );
    group.forEach((blob, index) => {
      files.set(blob.path, {
        content: lazy(
          () => batchAt(index - index % MOST_IN_A_BATCH).get(blob) ?? reader.readOne(blob)
        ),
        isLink: blob.mode === MODES.link,
        isExecutable: blob.mode === MODES.executable
      });
    });
  }
  return files;
}
var BlobReader = class {
  constructor(git) {
    this.git = git;
  }
  /** Once a fetch has failed, no other file waits for one. */
  #fetchFailure;
  /** As many as can be had together. */
  readAll(blobs) {
    const present = this.#attempt(blobs);
    if (present.size === blobs.length || this.#fetchFailure) return present;
    this.git.attempt(["pack-objects", "--stdout", "--quiet", "--window=0"], {
      input: idsOf(blobs)
    });
    return this.#attempt(blobs);
  }
  readOne(blob) {
    let reason = "the repository lacks it";
    try {
      const content = this.#read([blob], this.#fetchFailure !== void 0).get(blob);
      if (content) return content;
    } catch (thrown) {
      if (!(thrown instanceof GitError)) throw thrown;
      reason = (this.#fetchFailure ??= thrown).message;
    }
    throw new GitError(`${quote(blob.path)} cannot be read from git (${reason})`);
  }
  #attempt(blobs) {
    try {
      return this.#read(blobs, true);
    } catch (thrown) {
      if (thrown instanceof GitError) return /* @__PURE__ */ new Map();
      throw thrown;
    }
  }
  #read(blobs, isOffline) {
    const listed = this.git.run(["cat-file", "--batch-check"], { input: idsOf(blobs), isOffline });
    const sizes = listed.toString().split("\n");
    const contents = /* @__PURE__ */ new Map();
    const wanted = [];
    blobs.forEach((blob, index) => {
      const size = /^\w+ blob (\d+)$/.exec(sizes[index] ?? "")?.[1];
      if (Number(size) > LIMITS.fileSize.most) contents.set(blob, "too-large");
      else if (size !== void 0) wanted.push(blob);
    });
    if (wanted.length === 0) return contents;
    const mark = crypto.randomUUID();
    const input = wanted.map(({ id, path: path2 }) => `${id} ${path2.replace(/^\s|[\r\n]/g, "_")}
`).join("");
    const output = this.git.run(["cat-file", `--batch=${mark}`, "--filters"], { input, isOffline });
    let start = 0;
    for (let $items = wanted, $index = 0; $index < $items.length; $index++) {
      const blob = $items[$index];
      {
        start += `${mark}
`.length;
        const next = output.indexOf(mark, start);
        const end = next < 0 ? output.length : next;
        contents.set(blob, output.subarray(start, end - "\n".length));
        start = end;
      }
    }
    return contents;
  }
};
function idsOf(blobs) {
  return blobs.map(({ id }) => `${id}
`).join("");
}

// src/host/tracked.ts
const { join: join3, relative: relative2, sep: sep3 } = require("node:path");
function readIndex(git) {
  return git.fields(["ls-files", "-z", "-t", "--stage", ...onlyItsFolder(git)]).map((entry) => {
    const [tag, mode = "", id = ""] = entry.split(" ", 3);
    return { path: entry.slice(entry.indexOf("	") + 1), mode, id, isSkipped: tag === "S" };
  });
}
function readTree(git, commit) {
  return git.fields(["ls-tree", "-z", "-r", commit]).map((entry) => {
    const [mode = "", , id = ""] = entry.split(/[ \t]/, 3);
    return { path: entry.slice(entry.indexOf("	") + 1), mode, id };
  });
}
function onlyItsFolder({ folder, top = folder }) {
  return folder === top ? [] : ["--", slashed(relative2(top, folder))];
}
function pathsFrom(root, { top = root }) {
  if (top === root) return (path2) => path2;
  const prefix = `${slashed(relative2(top, root))}/`;
  return (path2) => path2.startsWith(prefix) ? path2.slice(prefix.length) : slashed(relative2(root, join3(top, path2))) || ROOT;
}
function slashed(path2) {
  return path2.replaceAll(sep3, "/");
}

// src/host/repository.ts
var GitRepository = class {
  constructor(git, root) {
    this.git = git;
    this.submodules = /* @__PURE__ */ new Set();
    this.#tracked = /* @__PURE__ */ new Set();
    this.#skipped = [];
    this.excludes = lazy(() => {
      if (this.failure !== void 0) return { patterns: "", ignoresCase: false };
      const { git } = this;
      const configHome = process.env.XDG_CONFIG_HOME || join4(homedir(), ".config");
      const files = [
        git.attempt(["config", "--type=path", "core.excludesFile"]) ?? join4(configHome, "git/ignore"),
        git.attempt(["rev-parse", "--git-path", "info/exclude"]) ?? ""
      ];
      return {
        patterns: files.map((file) => bytesOf2(resolve2(git.top ?? git.folder, file))).join("\n"),
        ignoresCase: git.attempt(["config", "--type=bool", "core.ignoreCase"]) === "true"
      };
    });
    this.#ignored = lazy(() => {
      if (this.failure !== void 0) return void 0;
      const options = ["-z", "--others", "--ignored", "--exclude-standard", "--directory"];
      const listed = this.git.attempt(["ls-files", ...options, ...onlyItsFolder(this.git)], {
        isOffline: true
      });
      if (listed === void 0) return void 0;
      const paths = listed.split("\0").slice(0, -1);
      const ignored = new Set(paths.map((path2) => this.#fromRoot(path2.replace(/\/$/, ""))));
      for (let $items = [...ignored], $index = 0; $index < $items.length; $index++) {
        const path2 = $items[$index];
        if (path2 !== ROOT) ignored.delete(folderOf(path2));
      }
      return ignored;
    });
    this.#fromRoot = pathsFrom(root, git);
    this.top = this.#fromRoot(ROOT);
    try {
      this.#listTracked();
    } catch (thrown) {
      if (!(thrown instanceof GitError)) throw thrown;
      this.failure = thrown.message;
    }
  }
  #tracked;
  #skipped;
  #fromRoot;
  tracks(path2) {
    return this.#tracked.has(path2);
  }
  ignoresOnDisk(path2) {
    const ignored = this.#ignored();
    return ignored && [...upwardFrom(path2)].some((above) => ignored.has(above));
  }
  /** The tracked files that a sparse checkout leaves off the disk. */
  sparseFiles(isOnDisk) {
    const absent = this.#skipped.filter(({ path: path2 }) => !isOnDisk(this.#fromRoot(path2)));
    const files = [...filesOf(this.git, absent)].map(([path2, file]) => {
      const content = () => {
        try {
          return file.content();
        } catch (thrown) {
          if (thrown instanceof GitError) return "not-fetched";
          throw thrown;
        }
      };
      return [this.#fromRoot(path2), { ...file, content }];
    });
    return new Map(files);
  }
  #listTracked() {
    for (let $items = readIndex(this.git), $index = 0; $index < $items.length; $index++) {
      const entry = $items[$index];
      {
        const path2 = this.#fromRoot(entry.path);
        if (entry.mode === MODES.submodule) this.submodules.add(path2);
        else if (entry.isSkipped) this.#skipped.push(entry);
        for (let next = path2; !this.#tracked.has(next); next = folderOf(next))
          this.#tracked.add(next);
      }
    }
  }
  #ignored;
};
function bytesOf2(file) {
  return attempt(() => statSync3(file).isFile() ? readFileSync2(file, "latin1") : "") ?? "";
}

// src/host/disk.ts
function openWorkspace(folder, storageAt = (paths) => new DiskStorage(paths)) {
  const root = attempt(() => realpathSync2.native(folder));
  if (root === void 0) return void 0;
  const paths = nativePaths(root);
  const disk = storageAt(paths);
  if (!disk.list(ROOT)) return void 0;
  const repositories = cached((path2) => {
    const git = new Git(join5(root, path2));
    const isFound = path2 === ROOT ? git.top !== void 0 : git.top === git.folder;
    return isFound ? new GitRepository(git, root) : void 0;
  });
  const origin = { paths, repositories, overlays: [] };
  const onDisk = new Workspace(disk, origin);
  const sparse = repositories(ROOT)?.sparseFiles((path2) => onDisk.kind(path2) !== "missing");
  return sparse?.size ? new Workspace(new OverlayStorage(disk, sparse), origin) : onDisk;
}

// src/engine/config/own-file.ts
var LARGEST_OWN_FILE = 64 * 1024 * 1024;
var REASONS = {
  missing: "does not exist",
  folder: "is a folder, not a file",
  "dangling-link": "is a link that leads nowhere",
  outside: "leads out of the workspace, so it is not read",
  "not-a-file": "is not a regular file",
  "no-access": "cannot be read; check its permissions",
  "not-fetched": "is outside the sparse checkout, and git cannot fetch it",
  "too-large": "is too large to be read"
};
function readOwnFile(workspace, path2) {
  const source = workspace.readUpTo(path2, LARGEST_OWN_FILE);
  if (typeof source === "string") throw new UsageError(`${path2} ${REASONS[source]}`);
  return source;
}

// src/engine/target.ts
function openRoot(folder) {
  const workspace = openWorkspace(folder);
  if (!workspace) throw new UsageError(`the workspace ${quote(folder)} is not a readable folder`);
  return workspace;
}
async function openTarget(root, { paths = [], main, neighbours }, configOf = readConfig) {
  const { workspace, config } = configure(root, await configOf(root), neighbours);
  const named = paths.map((path2) => existingPath(workspace, path2));
  const real = named.map((path2) => workspace.realPath(path2)).filter((path2) => !leavesRoot(path2));
  const focus = [.../* @__PURE__ */ new Set([...named, ...real])];
  return {
    workspace,
    config,
    configOf,
    neighbours,
    focus: focus.length > 0 && !focus.includes(ROOT) ? focus : void 0,
    main: main === void 0 ? void 0 : existingPath(workspace, main)
  };
}
function namedDespiteGit({ workspace, main, focus = [] }) {
  const named = main === void 0 ? focus : [main];
  return new PathSet(named.filter((path2) => workspace.isGitIgnored(path2)));
}
function withOverlay(target, overlay) {
  return { ...target, workspace: target.workspace.withOverlay(overlay) };
}
async function editedTarget(target, overlay) {
  const workspace = target.workspace.withOverlay(overlay);
  return {
    ...target,
    ...configure(workspace, await target.configOf(workspace), target.neighbours)
  };
}
function earlierTarget(target, overlay) {
  return editedTarget(target, overlay).catch((thrown) => {
    if (thrown instanceof UsageError) return withOverlay(target, overlay);
    throw thrown;
  });
}
async function readConfig(workspace, path2) {
  const file = path2 ?? CONFIG_FILES.find((name) => workspace.kind(name) !== "missing");
  if (file === void 0) return {};
  const { parseConfig } = await Promise.resolve().then(() => require("./engine-config-file.cjs"));
  return parseConfig(readOwnFile(workspace, file));
}
function configure(workspace, written, neighbours = []) {
  const config = withWorkspacePaths(workspace, written);
  const folders = [
    ...searchedFolders(config).map((folder) => workspace.resolve(ROOT, folder)),
    ...neighbours.map((folder) => workspace.fromNative(folder))
  ];
  return { workspace: workspace.withExtraRoots(folders.filter(leavesRoot)), config };
}
function withWorkspacePaths(workspace, config) {
  if (!workspace.isOnWindows) return config;
  const { bake, gpr } = config;
  const respell = (folder) => workspace.fromNative(folder);
  return {
    ...config,
    ...bake?.roots && { bake: { ...bake, roots: bake.roots.map(respell) } },
    ...gpr?.projectPath && { gpr: { ...gpr, projectPath: gpr.projectPath.map(respell) } }
  };
}
function existingPath(workspace, written) {
  const path2 = workspace.fromNative(written);
  if (leavesRoot(path2)) {
    throw new UsageError(`${quote(written)} is outside the workspace ${quote(workspace.root)}`);
  }
  if (workspace.kind(path2) !== "missing") return path2;
  const variant = workspace.caseVariant(path2);
  const siblings = workspace.list(folderOf(path2)).map((entry) => entry.path);
  const suggestions = variant === void 0 ? nearest(path2, siblings) : [variant];
  throw new UsageError(`${quote(path2)} does not exist${didYouMean(suggestions)}`);
}

module.exports = {
  CONFIG_FILES,
  isExcluded,
  configuredLevel,
  matchesAny,
  Workspace,
  attempt,
  hasGitFolder,
  currentFolder,
  Git,
  foldersIn,
  nearestFolderWith,
  MODES,
  filesOf,
  readIndex,
  readTree,
  onlyItsFolder,
  pathsFrom,
  readOwnFile,
  openRoot,
  openTarget,
  namedDespiteGit,
  withOverlay,
  editedTarget,
  earlierTarget,
  readConfig
};
