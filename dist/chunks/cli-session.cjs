'use strict';
const {
  coloursOf,
  inform,
  showProgress
} = require("./cli-output.cjs");
const {
  CONFIG_FILES,
  currentFolder,
  foldersIn,
  nearestFolderWith,
  openRoot,
  openTarget,
  readConfig
} = require("./workspace-tracking.cjs");
const {
  UsageError
} = require("./engine-usage-error.cjs");
const {
  ROOT,
  joinPath,
  leavesRoot
} = require("./base-source.cjs");
const {
  didYouMean,
  listOf,
  nearest,
  quote
} = require("./fastest-levenshtein.cjs");

// src/cli/long-run.ts
var MANY_FILES = 100;
var MANY_FOLDERS = 1e3;
var listener;
function whenRunIsLong(listen) {
  listener = listen;
}
function noticeFolders(count) {
  if (count >= MANY_FOLDERS) listener?.();
}
function noticeLongRun({ found, filesRead }) {
  if (Math.max(found, filesRead) >= MANY_FILES) listener?.();
}

// src/cli/parts-used.ts
var partsUsed = /* @__PURE__ */ new Set();

// src/cli/session.ts
const { existsSync, realpathSync } = require("node:fs");
const { basename, dirname, posix, resolve } = require("node:path");

// src/engine/root.ts
function nearestRoot(folder) {
  return nearestFolderWith(folder, [...CONFIG_FILES, ".git"]);
}

// src/engine/choice.ts
function choice(name, value, choices) {
  const chosen = value === void 0 ? choices[0] : choices.find((valid) => valid === value);
  if (chosen !== void 0) return chosen;
  const hint = didYouMean(nearest(value ?? "", choices)) || `; use ${listOf(choices, "or")}`;
  throw new UsageError(`${quote(value ?? "")} is not valid for ${name}${hint}`);
}

// src/engine/config/project-path.ts
function withProjectPath(config, workspace, variable, currentFolder3) {
  const searched = foldersIn(variable, currentFolder3).map((folder) => workspace.fromNative(folder));
  const projectPath = [...config.gpr?.projectPath ?? [], ...searched];
  return { ...config, gpr: { ...config.gpr, projectPath } };
}

// src/cli/settings.ts
var SYSTEMS = /* @__PURE__ */ new Map(
  [
    ["linux", ["Linux", "linux", "linux"]],
    ["mac", ["Mac", "darwin", "linux"]],
    ["darwin", ["Mac", "darwin", "linux"]],
    ["windows", ["Windows", "mingw", "windows"]],
    ["mingw", ["Windows", "mingw", "windows"]],
    ["unix", ["Unix", "freebsd", "linux"]],
    ["freebsd", ["Unix", "freebsd", "linux"]]
  ]
);
function withFlags(config, flags, workspace) {
  const os = flags.os && choice("--os", flags.os.toLowerCase(), [...SYSTEMS.keys()]);
  const [bakeOs, mulleOs, gprOs] = SYSTEMS.get(os ?? "") ?? [];
  const searching = withProjectPath(
    config,
    workspace,
    process.env.GPR_PROJECT_PATH,
    currentFolder()
  );
  const { bake, bakefile, gpr, mulle } = searching;
  return {
    ...config,
    bake: {
      ...bake,
      mainConfig: flags["main-config"] ?? bake?.mainConfig,
      adapt: flags.adapt ?? bake?.adapt,
      os: bakeOs ?? bake?.os
    },
    bakefile: {
      toolset: flags.toolset ?? bakefile?.toolset,
      config: flags["main-config"] ?? bakefile?.config
    },
    gpr: {
      ...gpr,
      os: gprOs ?? gpr?.os,
      externals: { ...gpr?.externals, ...Object.fromEntries((flags.external ?? []).map(external)) }
    },
    mulle: { ...mulle, os: mulleOs ?? mulle?.os }
  };
}
async function checkToolset({ toolset }) {
  if (toolset === void 0) return;
  const { findConfigProblem } = await Promise.resolve().then(() => require("./engine-config-check.cjs"));
  const problem = findConfigProblem({ bakefile: { toolset } });
  if (problem) throw new UsageError(problem.message.replace("bakefile.toolset", "--toolset"));
}
function external(definition) {
  const equals = definition.indexOf("=");
  if (equals < 1) throw new UsageError(`-X takes NAME=VALUE, not ${quote(definition)}`);
  return [definition.slice(0, equals), definition.slice(equals + 1)];
}

// src/cli/session.ts
function findWorkspace({ root }) {
  return openRoot(root ?? nearestRoot(currentFolder()) ?? ".");
}
async function targetOf(flags, paths = []) {
  await checkToolset(flags);
  const root = findWorkspace(flags);
  const failure = root.repository?.failure;
  if (failure !== void 0) inform(`${failure}; only .gitignore decides which files are checked`);
  const named = flags.config === void 0 ? void 0 : await readNamedConfig(flags.config);
  const selection = {
    paths: paths.map((path) => locate(root, path)),
    main: flags.main === void 0 ? void 0 : locate(root, flags.main)
  };
  const target = await openTarget(
    root,
    selection,
    async (workspace) => withFlags(named ?? await readConfig(workspace), flags, workspace)
  );
  const choices = [flags.external, flags.adapt, flags["main-config"], flags.toolset, flags.os];
  return { ...target, isNarrowed: choices.some(Boolean), onFolders: noticeFolders, onProgress };
}
async function keptResultsFor({ flags, bundleHash }, { workspace }) {
  if (bundleHash === void 0 || flags["no-cache"] || flags.fix || flags["fix-unsafe"])
    return void 0;
  const { KeptResults } = await Promise.resolve().then(() => require("./engine-kept-kept-results.cjs"));
  return new KeptResults(workspace.root, bundleHash);
}
function onProgress(progress) {
  partsUsed.add(progress.format);
  noticeLongRun(progress);
  showProgress(progress);
}
function currentFolder2(workspace) {
  const folder = workspace.fromNative(currentFolder());
  return leavesRoot(folder) ? ROOT : folder;
}
function localContext({ workspace }) {
  const folder = currentFolder2(workspace);
  const showPath = (path) => folder === ROOT ? path : posix.relative(workspace.absolute(folder), workspace.absolute(path)) || ROOT;
  return { workspace, showPath };
}
function terminalContext(target, output) {
  return { ...localContext(target), colours: coloursOf(output) };
}
function repositoryContext(target, flags) {
  return flags.root === void 0 ? topContext(target) : contextFrom(ROOT, target);
}
function topContext(target) {
  return contextFrom(target.workspace.repository?.top ?? ROOT, target);
}
function contextFrom(folder, { workspace }) {
  const prefix = posix.relative(workspace.absolute(folder), workspace.absolute(ROOT));
  return { workspace, showPath: (path) => joinPath(prefix, path) };
}
function locate(workspace, typed) {
  const absolute = resolve(currentFolder(), typed);
  const throughLinks = existsSync(absolute) ? [realpathSync.native(absolute)] : [];
  const inside = [absolute, ...throughLinks].find(
    (path) => !leavesRoot(workspace.fromNative(path))
  );
  return inside ?? (throughLinks.length > 0 ? absolute : typed);
}
function readNamedConfig(path) {
  if (!existsSync(path)) throw new UsageError(`the configuration ${quote(path)} does not exist`);
  const real = realpathSync(path);
  return readConfig(openRoot(dirname(real)), basename(real));
}

module.exports = {
  choice,
  whenRunIsLong,
  partsUsed,
  targetOf,
  keptResultsFor,
  currentFolder: currentFolder2,
  localContext,
  terminalContext,
  repositoryContext,
  topContext
};
