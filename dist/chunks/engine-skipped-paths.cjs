'use strict';
const {
  NEVER_SEARCHED,
  analyse
} = require("./engine-resolve.cjs");
const {
  inputsOfAll
} = require("./engine-judge.cjs");
const {
  FORMATS,
  isBuildName
} = require("./rules-syntax-error.cjs");
const {
  isExcluded
} = require("./workspace-tracking.cjs");
const {
  PathSet
} = require("./base-path-set.cjs");
const {
  lazy
} = require("./base-collections.cjs");
const {
  compareText,
  nameOf,
  upwardFrom
} = require("./base-source.cjs");
const {
  quote
} = require("./fastest-levenshtein.cjs");

// src/engine/skipped-paths.ts
async function withSkipped(result, target, analysis) {
  const { workspace, config, main, focus = [] } = target;
  const handled = /* @__PURE__ */ new Set([...result.files, ...result.findings.map(({ file }) => file)]);
  const used = lazy(async () => usedBy(analysis ?? await analyse(target)));
  const stateOf = async (path) => {
    if (isExcluded(config, path)) {
      return "is excluded by the configuration, so nothing in it is reported";
    }
    const real = workspace.realPath(path);
    if (handled.has(path) || handled.has(real)) return void 0;
    const what = await lookAlikeAt(target, path);
    if (what !== void 0) return `is skipped: it is ${what}`;
    const inputs = await used();
    if (inputs.overlaps(path) || inputs.overlaps(real)) return void 0;
    const why = whyUnused(target, path);
    return why && `is skipped: ${why}`;
  };
  const skipped = [];
  const named = new Set(main === void 0 ? focus : [main, ...focus]);
  for (let $items = [...named].sort(compareText), $index = 0; $index < $items.length; $index++) {
    const file = $items[$index];
    {
      const state = await stateOf(file);
      if (state !== void 0) skipped.push({ file, message: `${quote(file)} ${state}` });
    }
  }
  return skipped.length > 0 ? { ...result, skipped } : result;
}
function usedBy({ resolution }) {
  const paths = resolution.formats.flatMap(({ files, builds }) => [
    ...files.map(({ path }) => path),
    ...inputsOfAll(builds)
  ]);
  return new PathSet([...new Set(paths)]);
}
async function lookAlikeAt({ workspace }, path) {
  for (let $items = FORMATS, $index = 0; $index < $items.length; $index++) {
    const entry = $items[$index];
    {
      const start = (entry.startsAt === "folder" ? [...upwardFrom(path)] : [path]).find(
        (one) => entry.names.test(nameOf(one)) && workspace.kind(one) === entry.startsAt
      );
      if (start === void 0) continue;
      const what = (await entry.load()).format.lookAlike(workspace, start);
      return what === void 0 || start === path ? what : `in ${what}`;
    }
  }
  return void 0;
}
function whyUnused({ workspace }, path) {
  const unsearched = [...upwardFrom(path)].map(nameOf).find((name) => NEVER_SEARCHED.has(name));
  if (unsearched !== void 0) return `no build is looked for in ${quote(unsearched)}`;
  if (isBuildName(nameOf(path))) return "no build that is checked uses it";
  if (workspace.kind(path) === "folder") return void 0;
  return "its name is not that of a build file, and no build is known to use it";
}

module.exports = {
  withSkipped
};
