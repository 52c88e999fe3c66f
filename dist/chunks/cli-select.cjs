'use strict';
const {
  currentFolder,
  keptResultsFor,
  targetOf
} = require("./cli-session.cjs");
const {
  coverageOf
} = require("./engine-coverage.cjs");
const {
  withSkipped
} = require("./engine-skipped-paths.cjs");
const {
  BASELINE_FILE,
  readBaseline,
  withoutBaselined
} = require("./engine-filters-baseline.cjs");
const {
  analyse
} = require("./engine-resolve.cjs");
const {
  CONFIG_FILES
} = require("./workspace-tracking.cjs");
const {
  ROOT
} = require("./base-source.cjs");

// src/cli/select.ts
var MOST_SKIPPED_SHOWN = 10;
var SHOWING_OLD_FINDINGS = ["html", "gitlab"];
async function selectPaths(invocation) {
  const { flags, operands, outputs } = invocation;
  const named = await targetOf(flags, operands);
  const isNamed = operands.length > 0 || flags.main !== void 0;
  const folder = isNamed ? ROOT : currentFolder(named.workspace);
  const target = folder === ROOT ? named : { ...named, focus: [folder] };
  const needsReview = outputs.some(({ format }) => SHOWING_OLD_FINDINGS.includes(format));
  if (flags.since !== void 0 && needsReview) return reviewed(target, flags.since);
  if (flags.since !== void 0) {
    const { linter: linter2, gaps } = await since(target, flags.since);
    return {
      target,
      linter: async (current) => withSkipped(await linter2(current), current),
      remarks: (result) => [...skippedRemarks(result), ...gaps]
    };
  }
  const baseline = readBaseline(target.workspace);
  const kept = named.focus && await keptResultsFor(invocation, target);
  let last;
  let recalled;
  const linter = async (current) => {
    recalled = await kept?.recall(current);
    if (recalled) return withSkipped(withoutBaselined(recalled.result, baseline), current);
    const analysed = { ...current, isOnlyRevision: !flags.fix && !flags["fix-unsafe"] };
    last = await (kept ? kept.analyse(analysed) : analyse(analysed));
    return withSkipped(withoutBaselined(last.result(), baseline), current, last);
  };
  const isFirstRun = flags.config === void 0 && [...CONFIG_FILES, BASELINE_FILE].every((path) => target.workspace.kind(path) === "missing");
  const overview = () => ({
    coverage: last ? coverageOf(last) : recalled?.coverage,
    isFirstRun
  });
  return {
    target,
    linter,
    remarks: skippedRemarks,
    overview,
    grounds: () => last && { analysis: last }
  };
}
async function reviewed(target, base) {
  const { revisionNamed } = await Promise.resolve().then(() => require("./engine-changes-history.cjs"));
  const { reviewChange } = await Promise.resolve().then(() => require("./engine-changes-review.cjs"));
  const baseline = readBaseline(target.workspace);
  const revision = revisionNamed(target, base);
  let last;
  const linter = async (current) => {
    const analysis = await analyse(current);
    const review = { ...await reviewChange(analysis, revision, baseline), base };
    last = { analysis, review };
    return withSkipped(review.result, current, analysis);
  };
  const remarks = (result) => [
    ...skippedRemarks(result),
    ...revision.gaps ?? []
  ];
  return { target, linter, remarks, grounds: () => last };
}
function skippedRemarks({ skipped = [] }) {
  const shown = skipped.slice(0, MOST_SKIPPED_SHOWN).map(({ message }) => message);
  const more = skipped.length - shown.length;
  return more > 0 ? [...shown, `and ${more} more; --format json lists all that is skipped`] : shown;
}
async function since(target, name) {
  const { revisionNamed } = await Promise.resolve().then(() => require("./engine-changes-history.cjs"));
  const { lintChange } = await Promise.resolve().then(() => require("./engine-changes-change.cjs"));
  const baseline = readBaseline(target.workspace);
  const revision = revisionNamed(target, name);
  return {
    linter: (current) => lintChange(current, revision, baseline),
    gaps: revision.gaps ?? []
  };
}

module.exports = {
  selectPaths,
  since
};
