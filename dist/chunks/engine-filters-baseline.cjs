'use strict';
const {
  folded
} = require("./engine-resolve.cjs");
const {
  INTERNAL_ERROR,
  formersOf,
  identityOf,
  placeIdOf
} = require("./engine-finding.cjs");
const {
  readOwnFile
} = require("./workspace-tracking.cjs");
const {
  faultInFile,
  messageOf
} = require("./engine-usage-error.cjs");
const {
  groupBy
} = require("./base-collections.cjs");
const {
  compareText
} = require("./base-source.cjs");
const {
  conflictMarker
} = require("./syntax-syntax-fault.cjs");

// src/engine/filters/baseline.ts
var BASELINE_FILE = ".buildlint-baseline.json";
var VERSION = 1;
function readBaseline(workspace) {
  if (workspace.kind(BASELINE_FILE) === "missing") return [];
  const { version, findings } = asRecord(parseJson(readOwnFile(workspace, BASELINE_FILE)));
  if (typeof version === "number" && version > VERSION) {
    throw faultInFile(
      { file: BASELINE_FILE },
      `${BASELINE_FILE} has version ${version}, and this buildlint reads version ${VERSION}; use a newer buildlint`
    );
  }
  if (version !== VERSION) throw damaged('it has no valid "version"');
  if (!Array.isArray(findings)) throw damaged('it has no list of "findings"');
  return findings.map((entry, index) => {
    if (isEntry(entry)) return entry;
    throw damaged(`finding ${index + 1} lacks its file, rule, subject or count`);
  });
}
function withoutBaselined(result, baseline) {
  const findings = notInBaseline(result.findings, baseline);
  const baselined = result.findings.length - findings.length;
  return { ...result, findings: folded(findings), baselined };
}
function notInBaseline(findings, baseline) {
  const allowance = /* @__PURE__ */ new Map();
  for (let $items = baseline, $index = 0; $index < $items.length; $index++) {
    const entry = $items[$index];
    {
      allowance.set(identityOf(entry), (allowance.get(identityOf(entry)) ?? 0) + entry.count);
    }
  }
  const covered = /* @__PURE__ */ new Set();
  const take = (occurrence) => {
    const left = allowance.get(identityOf(occurrence)) ?? 0;
    allowance.set(identityOf(occurrence), left - 1);
    if (left > 0) covered.add(placeIdOf(occurrence));
    return left > 0;
  };
  const isCovered = (former) => covered.has(placeIdOf(former)) || take(former);
  return findings.filter((finding) => {
    const formers = formersOf.get(finding);
    if (!take(finding)) return !formers?.every(isCovered);
    const alike = formers?.filter((former) => identityOf(former) === identityOf(finding));
    for (let $items = alike ?? [], $index = 0; $index < $items.length; $index++) {
      const former = $items[$index];
      covered.add(placeIdOf(former));
    }
    return false;
  });
}
function baselineText(findings) {
  const recordable = findings.filter(({ rule }) => rule !== INTERNAL_ERROR);
  const entries = [...groupBy(recordable, identityOf)].sort(([a], [b]) => compareText(a, b)).map(([, alike]) => {
    const [{ file, rule, subject }] = alike;
    return { file, rule, subject, count: alike.length };
  });
  return `${JSON.stringify({ version: VERSION, findings: entries }, null, 2)}
`;
}
function parseJson(source) {
  const marker = conflictMarker(source);
  if (marker) {
    throw damaged(`line ${source.positionOf(marker.at.start).line} is a merge conflict marker`);
  }
  try {
    return JSON.parse(source.text);
  } catch (thrown) {
    throw damaged(`it is not valid JSON (${messageOf(thrown)})`);
  }
}
function asRecord(value) {
  return typeof value === "object" ? { ...value } : {};
}
function isEntry(value) {
  const { file, rule, subject, count } = asRecord(value);
  const areStrings = [file, rule, subject].every((field) => typeof field === "string");
  return areStrings && Number.isInteger(count) && Number(count) > 0;
}
function damaged(reason) {
  return faultInFile(
    { file: BASELINE_FILE },
    `${BASELINE_FILE} is damaged: ${reason}; restore it from git, or delete it and run "buildlint baseline"`
  );
}

module.exports = {
  BASELINE_FILE,
  readBaseline,
  withoutBaselined,
  notInBaseline,
  baselineText
};
