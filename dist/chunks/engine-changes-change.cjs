'use strict';
const {
  judgeChange,
  lintAnalysedChange,
  lintChange
} = require("./engine-changes-moves.cjs");
require("./diff.cjs");
require("./engine-changes-compare.cjs");
require("./engine-changes-owners.cjs");
require("./host-revisions.cjs");
require("./engine-filters-baseline.cjs");
require("./engine-resolve.cjs");
require("./engine-judge.cjs");
require("./rules-syntax-error.cjs");
require("./engine-finding.cjs");
require("./workspace-tracking.cjs");
require("./workspace-git-error.cjs");
require("./workspace-overlay.cjs");
require("./workspace-encoding.cjs");
require("./engine-usage-error.cjs");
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
module.exports = {
  judgeChange,
  lintAnalysedChange,
  lintChange
};
