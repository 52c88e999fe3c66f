'use strict';
const {
  Git,
  MODES,
  earlierTarget,
  filesOf,
  hasGitFolder,
  onlyItsFolder,
  pathsFrom,
  readIndex,
  readTree
} = require("./workspace-tracking.cjs");
const {
  GitError
} = require("./workspace-git-error.cjs");
const {
  ABSENT_SUBMODULE
} = require("./workspace-overlay.cjs");
const {
  UsageError
} = require("./engine-usage-error.cjs");
const {
  ROOT,
  childPath
} = require("./base-source.cjs");
const {
  quote
} = require("./fastest-levenshtein.cjs");

// src/host/revisions.ts
const { join } = require("node:path");
var RAW = ["--raw", "-z", "--no-abbrev", "--no-ext-diff", "--no-textconv"];
var PINS_ONLY = "--ignore-submodules=dirty";
function revisionAt(git, commit, options = {}) {
  const undoing = new Undoing(options.root ?? git.folder, options.keepsUntracked);
  undoing.goBack(git, commit);
  return undoing.revision;
}
function untrackedFiles(git) {
  return untrackedFromTop(git).map(pathsFrom(git.folder, git));
}
function emptyFolders(git) {
  const list = (...options) => git.fields([
    "ls-files",
    "-z",
    "--others",
    "--exclude-standard",
    "--directory",
    ...options,
    ...onlyItsFolder(git)
  ]);
  const folders = list().filter((path) => path.endsWith("/"));
  const filled = new Set(folders.length > 0 ? list("--no-empty-directory") : []);
  const fromRoot = pathsFrom(git.folder, git);
  return folders.filter((path) => !filled.has(path)).map((path) => fromRoot(path.slice(0, -1)));
}
function revisionBetween(git, from, to) {
  const undoing = new Undoing(git.folder, true);
  undoing.undo(git, changesSince(git, from, to));
  return undoing.revision;
}
function unstagedChanges(git) {
  const undoing = new Undoing(git.folder, true);
  undoing.undo(git, changesOf(git, ["diff", "--no-renames"]));
  return undoing.revision;
}
function stagedChanges(git) {
  const changes = changesOf(git, ["diff", "--cached", "--no-renames"]);
  const undoing = new Undoing(git.folder, true);
  undoing.undo(git, changes);
  const deleted = changes.flatMap(({ before, after }) => before && !after ? [before.path] : []);
  return { ...undoing.revision, deleted: deleted.map(pathsFrom(git.folder, git)) };
}
var Undoing = class {
  constructor(root, keepsUntracked = false) {
    this.root = root;
    this.keepsUntracked = keepsUntracked;
    this.revision = {
      overlay: /* @__PURE__ */ new Map(),
      formerPaths: /* @__PURE__ */ new Map(),
      gaps: new Array()
    };
  }
  goBack(git, commit) {
    const untracked = this.keepsUntracked ? [] : untrackedFromTop(git);
    const added = untracked.map((path) => ({ after: { path, mode: "" } }));
    const changes = [...changesSince(git, commit), ...added];
    this.undo(git, changes);
    if (this.keepsUntracked) return;
    const changed = new Set(changes.map(({ after }) => after?.path));
    for (let $items = readIndex(git).filter(({ mode }) => mode === MODES.submodule), $index = 0; $index < $items.length; $index++) {
      const { path, id } = $items[$index];
      {
        const submodule = changed.has(path) ? void 0 : checkedOut(git, path);
        if (submodule) this.#goBackIn(submodule, id, pathsFrom(this.root, git)(path));
      }
    }
  }
  undo(git, changes) {
    const { overlay, formerPaths, gaps } = this.revision;
    const fromRoot = pathsFrom(this.root, git);
    const undone = [];
    for (let $items = changes, $index = 0; $index < $items.length; $index++) {
      const { before, after } = $items[$index];
      {
        if (before?.mode === MODES.submodule && after?.mode === MODES.submodule) {
          const submodule = checkedOut(git, after.path);
          const name = quote(fromRoot(after.path));
          if (!submodule) gaps.push(`The submodule ${name} changed, but is not checked out.`);
          else this.#goBackIn(submodule, before.id, fromRoot(before.path));
          continue;
        }
        if (before) undone.push(before);
        if (after) overlay.set(fromRoot(after.path), null);
        if (before && after && before.path !== after.path) {
          formerPaths.set(fromRoot(after.path), fromRoot(before.path));
        }
      }
    }
    const blobs = undone.filter(({ mode }) => mode !== MODES.submodule);
    const files = filesOf(git, blobs);
    for (let $items = undone, $index = 0; $index < $items.length; $index++) {
      const { path } = $items[$index];
      overlay.set(fromRoot(path), files.get(path) ?? ABSENT_SUBMODULE);
    }
  }
  #goBackIn(submodule, commit, formerPath) {
    const { overlay, gaps } = this.revision;
    const path = pathsFrom(this.root, submodule)(ROOT);
    try {
      if (submodule.commitOf(commit) === void 0) fetchCommit(submodule, commit);
      if (formerPath === path) this.goBack(submodule, commit);
      else this.#moveBack(submodule, commit, path, formerPath);
    } catch (thrown) {
      if (!(thrown instanceof GitError)) throw thrown;
      gaps.push(
        `The earlier commit of the submodule ${quote(path)} cannot be had (${thrown.message}), so all that it brings counts as new.`
      );
      overlay.set(path, null).set(formerPath, ABSENT_SUBMODULE);
    }
  }
  /** Nothing of it is on disk at its former path, so every file comes from the commit. */
  #moveBack(submodule, commit, path, formerPath) {
    const { overlay, formerPaths } = this.revision;
    const entries = readTree(submodule, commit);
    const blobs = entries.filter(({ mode }) => mode !== MODES.submodule);
    const files = filesOf(submodule, blobs);
    overlay.set(path, null).set(childPath(formerPath, ".git"), { content: () => "not-a-file" });
    for (let $items = entries, $index = 0; $index < $items.length; $index++) {
      const entry = $items[$index];
      {
        overlay.set(childPath(formerPath, entry.path), files.get(entry.path) ?? ABSENT_SUBMODULE);
        formerPaths.set(childPath(path, entry.path), childPath(formerPath, entry.path));
      }
    }
  }
};
function checkedOut({ folder, top = folder }, path) {
  return hasGitFolder(join(top, path)) ? new Git(join(top, path)) : void 0;
}
function fetchCommit(git, commit) {
  const isShallow = git.attempt(["rev-parse", "--is-shallow-repository"]) === "true";
  const depth = isShallow ? ["--depth=1"] : [];
  git.run(["fetch", "--no-tags", "--no-recurse-submodules", ...depth, "origin", commit]);
}
function untrackedFromTop(git) {
  const args = ["ls-files", "-z", "--others", "--exclude-standard", ...onlyItsFolder(git)];
  return git.fields(args).filter((path) => !path.endsWith("/"));
}
function changesSince(git, ...commits) {
  try {
    return changesOf(git, ["diff", "--find-renames", ...commits]);
  } catch (thrown) {
    if (!(thrown instanceof GitError)) throw thrown;
    const command = commits.length === 1 ? ["diff-index"] : ["diff-tree", "-r"];
    return changesOf(git, [...command, "--find-renames=100%", ...commits]);
  }
}
function changesOf(git, [command = "", ...args]) {
  const fields = git.fields([command, ...RAW, PINS_ONLY, ...args, "--"]);
  const changes = [];
  for (let index = 0; index < fields.length; ) {
    const header = (fields[index++] ?? "").slice(1);
    const [mode = "", newMode = "", id = "", , status = ""] = header.split(" ");
    const formerPath = fields[index++] ?? "";
    const path = status.startsWith("R") ? fields[index++] ?? "" : formerPath;
    if (status === "U") continue;
    changes.push({
      before: mode === MODES.absent ? void 0 : { path: formerPath, id, mode },
      after: status === "D" ? void 0 : { path, mode: newMode }
    });
  }
  return changes;
}

// src/engine/changes/history.ts
function revisionNamed({ workspace }, name) {
  const git = new Git(workspace.root);
  return revisionAt(git, commitNamed(git, name));
}
function commitNamed(git, name) {
  const commit = git.commitOf(name);
  if (commit !== void 0) return commit;
  git.prefix();
  throw new UsageError(
    `${quote(name)} is not a commit of this repository; in a shallow clone, fetch it first`
  );
}
async function targetAt(target, { overlay, formerPaths }) {
  const formerPath = (path) => formerPaths.get(path) ?? path;
  const earlier = await earlierTarget(target, overlay);
  const main = target.main === void 0 ? void 0 : formerPath(target.main);
  if (main !== void 0 && earlier.workspace.kind(main) === "missing") {
    return { ...earlier, main: void 0, focus: [main] };
  }
  return { ...earlier, main, focus: void 0 };
}

module.exports = {
  revisionAt,
  untrackedFiles,
  emptyFolders,
  revisionBetween,
  unstagedChanges,
  stagedChanges,
  revisionNamed,
  commitNamed,
  targetAt
};
