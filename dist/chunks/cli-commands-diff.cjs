'use strict';
const {
  diffMarkdown,
  diffText
} = require("./report-diff.cjs");
require("./report-markdown-shared.cjs");
require("./report-annotations-shared.cjs");
require("./report-hosted.cjs");
const {
  diffSettings
} = require("./engine-changes-diff.cjs");
require("./diff.cjs");
const {
  revisionNamed,
  targetAt
} = require("./host-revisions.cjs");
const {
  toJson
} = require("./report-json.cjs");
const {
  repositoryContext,
  targetOf,
  terminalContext
} = require("./cli-session.cjs");
const {
  EXIT,
  emit
} = require("./cli-output.cjs");
require("./get-east-asian-width.cjs");
require("./cli-stdout.cjs");
require("./report-tally.cjs");
require("./report-context.cjs");
const {
  analyse
} = require("./engine-resolve.cjs");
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

// src/cli/commands/diff.ts
async function run(invocation) {
  const [name = ""] = invocation.operands;
  const target = await targetOf(invocation.flags);
  const revision = revisionNamed(target, name);
  const after = await analyse(target);
  const before = await analyse(await targetAt(target, revision));
  const diff = diffSettings(before, after, revision.formerPaths);
  await emit(invocation, (output) => render(diff, target, invocation.flags, output));
  return EXIT.clean;
}
function render(diff, target, flags, output) {
  const { format } = output;
  if (format === "json") return toJson(diff);
  if (format === "markdown") return diffMarkdown(diff, repositoryContext(target, flags));
  return diffText(diff, terminalContext(target, output));
}
module.exports = {
  run
};
