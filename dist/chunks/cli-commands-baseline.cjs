'use strict';
const {
  writeAtomically
} = require("./host-write.cjs");
const {
  targetOf
} = require("./cli-session.cjs");
const {
  EXIT,
  emit
} = require("./cli-output.cjs");
require("./get-east-asian-width.cjs");
require("./cli-stdout.cjs");
const {
  showCounts
} = require("./report-tally.cjs");
const {
  BASELINE_FILE,
  baselineText,
  readBaseline
} = require("./engine-filters-baseline.cjs");
const {
  analyse
} = require("./engine-resolve.cjs");
require("./engine-judge.cjs");
require("./rules-syntax-error.cjs");
const {
  INTERNAL_ERROR
} = require("./engine-finding.cjs");
require("./workspace-tracking.cjs");
require("./workspace-git-error.cjs");
require("./workspace-overlay.cjs");
require("./workspace-encoding.cjs");
const {
  UsageError,
  messageOf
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
require("./base-source.cjs");
require("./syntax-syntax-fault.cjs");
require("./fastest-levenshtein.cjs");
require("./helpers.cjs");

// src/cli/commands/baseline.ts
async function run(invocation) {
  const target = await targetOf(invocation.flags);
  const { workspace } = target;
  readBaseline(workspace);
  const { findings } = (await analyse(target)).result();
  const fault = findings.find(({ rule }) => rule === INTERNAL_ERROR);
  if (fault) throw new UsageError(`no baseline is written; ${fault.file}: ${fault.message}`);
  try {
    writeAtomically(workspace.absolute(workspace.realPath(BASELINE_FILE)), baselineText(findings));
  } catch (thrown) {
    throw new UsageError(`${BASELINE_FILE} cannot be written: ${messageOf(thrown)}`);
  }
  const recorded = `Recorded ${showCounts(findings) || "no findings"} in ${BASELINE_FILE}.
`;
  if (!invocation.flags.quiet) await emit(invocation, () => recorded);
  return EXIT.clean;
}
module.exports = {
  run
};
