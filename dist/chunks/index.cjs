'use strict';
const {
  explainUnit
} = require("./engine-units-explain.cjs");
const {
  withSkipped
} = require("./engine-skipped-paths.cjs");
const {
  readBaseline,
  withoutBaselined
} = require("./engine-filters-baseline.cjs");
const {
  analyse
} = require("./engine-resolve.cjs");
require("./engine-judge.cjs");
require("./rules-syntax-error.cjs");
require("./engine-finding.cjs");
const {
  Workspace,
  editedTarget,
  openRoot,
  openTarget
} = require("./workspace-tracking.cjs");
require("./workspace-git-error.cjs");
const {
  overlayFile,
  overlayOf
} = require("./workspace-overlay.cjs");
require("./workspace-encoding.cjs");
const {
  UsageError
} = require("./engine-usage-error.cjs");
require("./rule-ids.cjs");
require("./workspace-glob.cjs");
require("./base-path-set.cjs");
require("./syntax-parse.cjs");
require("./rules-queries.cjs");
require("./syntax-walk.cjs");
require("./rules-wording.cjs");
require("./syntax-mismatch.cjs");
require("./rules-phrases.cjs");
require("./base-cycles.cjs");
require("./syntax-matcher.cjs");
require("./base-limits.cjs");
require("./base-collections.cjs");
const {
  ROOT,
  joinPath,
  leavesRoot,
  relativePath
} = require("./base-source.cjs");
require("./syntax-syntax-fault.cjs");
const {
  quote
} = require("./fastest-levenshtein.cjs");
require("./helpers.cjs");

// src/engine/live-analysis.ts
var LiveAnalysis = class _LiveAnalysis {
  constructor(opened, reopen) {
    this.opened = opened;
    this.reopen = reopen;
  }
  #edits = /* @__PURE__ */ new Map();
  #current;
  static async open(openTarget2) {
    return new _LiveAnalysis(await openTarget2(), openTarget2);
  }
  /** Gives a file other content, or with `null` takes it away. Nothing is written. */
  update(file, content) {
    this.#edits.set(
      editablePath(this.opened.workspace, file),
      content === null ? null : overlayFile(content)
    );
    this.#current = void 0;
  }
  /** Takes back the updates of a file. */
  revert(file) {
    if (this.#edits.delete(editablePath(this.opened.workspace, file))) this.#current = void 0;
  }
  /** Reads the disk anew. The updates stay. */
  async reload() {
    this.opened = await this.reopen();
    this.#current = void 0;
  }
  /** The revision with all updates so far. Later ones do not change it. */
  current() {
    const target = { ...this.opened, isNavigated: true };
    this.#current ??= this.#edits.size === 0 ? analyse(target) : editedTarget(target, new Map(this.#edits)).then(analyse);
    return this.#current;
  }
};
function isInReach(workspace, path) {
  return leavesRoot(path) ? workspace.kind(path) === "file" : path !== ROOT;
}
function editablePath(workspace, file) {
  const path = workspace.realPath(workspace.fromNative(file));
  if (isInReach(workspace, path)) return path;
  throw new UsageError(`${quote(file)} is no file in the workspace ${quote(workspace.root)}`);
}

// src/workspace/memory.ts
var FOLDER = "/workspace";
var NOTHING = {
  list: (folder) => folder === ROOT ? /* @__PURE__ */ new Map() : void 0,
  read: () => "missing",
  linkTarget: () => void 0,
  isExecutable: () => void 0
};
var PATHS = {
  root: FOLDER,
  isWindows: false,
  absolute: (path) => `/${relativePath("/", path.startsWith("/") ? path : `${FOLDER}/${path}`)}`,
  fromNative: (path) => joinPath(relativePath(FOLDER, PATHS.absolute(path)))
};
function emptyWorkspace() {
  const origin = { paths: PATHS, repositories: () => void 0, overlays: [] };
  return new Workspace(NOTHING, origin);
}

// src/index.ts
async function lint(options) {
  const target = await targetOf({ ...options });
  return resultOf(await analyse({ ...target, isOnlyRevision: true }));
}
async function explain(options) {
  return (await openAnalysis(options)).explain(options.unit);
}
async function openAnalysis(options) {
  const live = await LiveAnalysis.open(() => targetOf({ ...options }));
  return {
    update(file, content) {
      requireThat(content === null || isContent(content), "content must be a text, bytes or null");
      live.update(pathIn(file), content);
    },
    revert(file) {
      live.revert(pathIn(file));
    },
    reload: () => live.reload(),
    lint: async () => resultOf(await live.current()),
    async explain(unit) {
      requireThat(isString(unit), "unit must be the name of a unit");
      return explainUnit(await live.current(), unit);
    },
    async at(file, line, column) {
      const isPosition = [line, column].every((count) => Number.isInteger(count) && count > 0);
      requireThat(isPosition, "line and column must be whole numbers, counted from 1");
      const { target, symbols } = await live.current();
      return symbols().at(target.workspace.fromNative(pathIn(file)), { line, column });
    }
  };
}
function resultOf(revision) {
  const { target } = revision;
  const result = withoutBaselined(revision.result(), readBaseline(target.workspace));
  return withSkipped(result, target, revision);
}
async function targetOf(options) {
  const { paths = [], main, config } = options;
  requireThat(Array.isArray(paths) && paths.every(isString), "paths must be a list of paths");
  requireThat(main === void 0 || isString(main), "main must be a path");
  if (config === void 0) return openTarget(workspaceOf(options), { paths, main });
  const { findConfigProblem } = await Promise.resolve().then(() => require("./engine-config-check.cjs"));
  const problem = findConfigProblem(config);
  if (problem) throw new UsageError(problem.message);
  return openTarget(workspaceOf(options), { paths, main }, () => Promise.resolve(config));
}
function workspaceOf({ cwd, files }) {
  const given = Object.entries(files ?? {});
  const areSound = !Array.isArray(files) && given.every(([, content]) => isContent(content));
  requireThat(areSound, "files must give a text or bytes for each path");
  if (cwd === void 0 && files) return holding(emptyWorkspace(), given);
  requireThat(isString(cwd), "cwd must be the path of the workspace");
  return holding(openRoot(cwd), given);
}
function holding(root, files) {
  const overlay = overlayOf(files.map(([file, content]) => [editablePath(root, file), content]));
  return overlay.size > 0 ? root.withOverlay(overlay) : root;
}
function pathIn(file) {
  requireThat(isString(file), "file must be a path");
  return file;
}
function requireThat(holds, complaint) {
  if (!holds) throw new UsageError(complaint);
}
function isString(value) {
  return typeof value === "string";
}
function isContent(value) {
  return isString(value) || value instanceof Uint8Array;
}
module.exports = {
  UsageError,
  explain,
  lint,
  openAnalysis
};
