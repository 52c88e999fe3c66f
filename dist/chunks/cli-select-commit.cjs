'use strict';
const {
  lintAnalysedChange,
  lintChange
} = require("./engine-changes-moves.cjs");
require("./diff.cjs");
require("./engine-changes-compare.cjs");
require("./engine-changes-owners.cjs");
const {
  commitNamed,
  emptyFolders,
  revisionAt,
  revisionBetween,
  stagedChanges,
  unstagedChanges,
  untrackedFiles
} = require("./host-revisions.cjs");
const {
  since
} = require("./cli-select.cjs");
const {
  keptResultsFor,
  targetOf
} = require("./cli-session.cjs");
require("./cli-output.cjs");
require("./get-east-asian-width.cjs");
require("./cli-stdout.cjs");
require("./engine-coverage.cjs");
require("./engine-skipped-paths.cjs");
const {
  readBaseline,
  withoutBaselined
} = require("./engine-filters-baseline.cjs");
const {
  analyse
} = require("./engine-resolve.cjs");
require("./engine-judge.cjs");
const {
  isBuildName
} = require("./rules-syntax-error.cjs");
const {
  INTERNAL_ERROR,
  byLocation,
  placeIdOf
} = require("./engine-finding.cjs");
const {
  Git,
  earlierTarget,
  openRoot,
  withOverlay
} = require("./workspace-tracking.cjs");
require("./workspace-git-error.cjs");
require("./workspace-overlay.cjs");
require("./workspace-encoding.cjs");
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
require("./base-collections.cjs");
const {
  ROOT,
  leavesRoot
} = require("./base-source.cjs");
require("./syntax-syntax-fault.cjs");
const {
  quote
} = require("./fastest-levenshtein.cjs");
require("./helpers.cjs");

// src/cli/select-commit.ts
const { existsSync, realpathSync } = require("node:fs");
const { posix } = require("node:path");

// src/engine/changes/staged.ts
var NOTHING = { findings: [], files: [], ignored: 0, baselined: 0 };
async function stagedCommit(onDisk, named) {
  const git = new Git(onDisk.workspace.root);
  git.prefix();
  const namedPaths = new PathSet(named);
  const unstaged = [...unstagedChanges(git).overlay].filter(([path]) => !namedPaths.contains(path));
  const before = stagedChanges(git);
  const overlay = new Map([...unstaged, ...removalOf(before.deleted)]);
  const unadded = /* @__PURE__ */ new Set([...untrackedFiles(git), ...bareFolders(onDisk, git)]);
  return { target: await wholeTarget(onDisk, overlay), before, unadded };
}
async function pushedCommit(onDisk, from, to) {
  const git = new Git(onDisk.workspace.root);
  const [start, end] = [commitNamed(git, from), commitNamed(git, to)];
  const fork = git.attempt(["merge-base", start, end]) ?? start;
  const overlay = new Map([
    ...removalOf(bareFolders(onDisk, git)),
    ...revisionAt(git, end).overlay
  ]);
  const before = revisionBetween(git, fork, end);
  return { target: await wholeTarget(onDisk, overlay), before, unadded: /* @__PURE__ */ new Set() };
}
function commitLinter({ target: { workspace }, before, unadded }, named, isLeftOut, kept) {
  const baseline = readBaseline(workspace);
  const changed = [...before.overlay.keys()];
  const isGone = (path) => workspace.kind(path) === "missing";
  const isDirect = (path) => isBuildPath(path) && !leavesRoot(path) && !isGone(path) && !isLeftOut(path);
  const focus = [.../* @__PURE__ */ new Set([...named, ...changed.filter(isDirect)])];
  const reachesFurther = !changed.every(isDirect);
  const lintTouched = async (target) => {
    if (focus.includes(ROOT)) return lintChange(target, before, baseline, focus);
    const withFurther = async (direct, { workspace: workspace2 } = target) => {
      if (!reachesFurther) return direct;
      const { findings } = await lintChange({ ...target, workspace: workspace2 }, before, baseline);
      return including(direct, findings);
    };
    if (focus.length === 0) return withFurther(NOTHING);
    const focused = { ...target, focus };
    const recalled = await kept?.recallUnchanged(focused, before.overlay);
    if (recalled) {
      const direct = withoutBaselined(recalled.result, baseline);
      return recalled.isWhole ? direct : withFurther(direct);
    }
    const after = await (kept ? kept.analyse(focused) : analyse(focused));
    return withFurther(await lintAnalysedChange(after, before, baseline, focus), after.target);
  };
  const lacking = removalOf([...unadded].filter((path) => !isBuildPath(path)));
  const mayNeedThem = lacking.size > 0 && (focus.length > 0 || changed.some(isGone));
  return async (target) => {
    const result = { ...await lintTouched(target), known: void 0 };
    if (!mayNeedThem) return result;
    const bare = { ...withOverlay(target, lacking), focus: reachesFurther ? void 0 : focus };
    const { findings } = await lintChange(bare, before, baseline);
    return including(result, findings.filter(({ level }) => level !== "note").map(asUnadded));
  };
}
async function wholeTarget(onDisk, overlay) {
  return { ...await earlierTarget(onDisk, overlay), focus: void 0 };
}
function bareFolders({ workspace }, git) {
  return emptyFolders(git).filter((path) => workspace.list(path).length === 0);
}
function removalOf(paths) {
  return new Map(paths.map((path) => [path, null]));
}
function asUnadded(finding) {
  return {
    ...finding,
    level: "warning",
    message: `without what was not added to git, ${finding.message}`,
    remedy: 'add it with "git add"; git keeps a folder only if there is a file in it',
    fix: void 0
  };
}
function isBuildPath(path) {
  return path.split("/").some(isBuildName);
}
function including(result, more) {
  const places = new Set(result.findings.map(placeIdOf));
  const added = more.filter((finding) => !places.has(placeIdOf(finding)));
  return {
    ...result,
    findings: [...result.findings, ...added].sort(byLocation),
    files: [.../* @__PURE__ */ new Set([...result.files, ...added.map(({ file }) => file)])].sort()
  };
}

// src/cli/select-commit.ts
async function selectCommit(invocation) {
  const { flags } = invocation;
  const { PRE_COMMIT, PRE_COMMIT_FROM_REF: from, PRE_COMMIT_TO_REF: to } = process.env;
  const operands = operandsInRoot(invocation);
  const onDisk = await targetOf(flags, operands);
  const named = onDisk.focus ?? (operands.length > 0 ? [ROOT] : []);
  const commit = PRE_COMMIT && from && to ? await pushedCommit(onDisk, from, to) : await stagedCommit(onDisk, named);
  const isLeftOut = PRE_COMMIT ? await leftOutByPreCommit(onDisk, named) : () => false;
  const ofCommit = commitLinter(commit, named, isLeftOut, await keptResultsFor(invocation, onDisk));
  const earlier = flags.since === void 0 ? void 0 : await since(commit.target, flags.since);
  let hidden = 0;
  const isShown = ({ rule, file }) => rule === INTERNAL_ERROR || !isLeftOut(file);
  const linter = async (target) => {
    const all = await ofCommit(target);
    const result = earlier ? common(all, await earlier.linter(target)) : all;
    const findings = result.findings.filter(isShown);
    hidden = result.findings.length - findings.length;
    return { ...result, findings };
  };
  const remarks = ({ files }) => [
    .../* @__PURE__ */ new Set([...commit.before.gaps ?? [], ...earlier?.gaps ?? []]),
    ...files.filter((file) => commit.unadded.has(file)).map(unaddedRemark),
    ...hidden > 0 ? [hiddenRemark(hidden)] : []
  ];
  return { target: commit.target, linter, remarks };
}
function operandsInRoot({ flags, operands }) {
  if (flags.root === void 0) return operands;
  const root = openRoot(flags.root);
  return operands.filter(
    (path) => !existsSync(path) || !leavesRoot(root.fromNative(realpathSync.native(path)))
  );
}
async function leftOutByPreCommit({ workspace }, named) {
  const { readFileFilter } = await Promise.resolve().then(() => require("./cli-pre-commit-file-filter.cjs"));
  const isLeftOut = readFileFilter();
  const prefix = new Git(workspace.root).prefix();
  const passed = new PathSet(named);
  return (path) => !passed.overlaps(path) && isLeftOut(posix.join(prefix, path));
}
function common(result, { findings: wanted }) {
  const places = new Set(wanted.map(placeIdOf));
  const findings = result.findings.filter((finding) => places.has(placeIdOf(finding)));
  return { ...result, findings, known: result.findings.length - findings.length };
}
function unaddedRemark(path) {
  return `${quote(path)} is part of a build, but was not added to git, so the commit lacks it`;
}
function hiddenRemark(count) {
  const subject = count === 1 ? "1 finding is" : `${count} findings are`;
  return `${subject} not shown, because of pre-commit's "files" or "exclude"`;
}
module.exports = {
  selectCommit
};
