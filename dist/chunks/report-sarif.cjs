'use strict';
const {
  loadCatalog
} = require("./rule-pages.cjs");
const {
  hostedPlaceOf
} = require("./report-hosted.cjs");
const {
  describeFix,
  generated_version_default
} = require("./report-text.cjs");
require("./get-east-asian-width.cjs");
const {
  fullMessage
} = require("./report-tally.cjs");
const {
  anchorOf,
  showLocation,
  sourceOf
} = require("./report-context.cjs");
require("./rules-syntax-error.cjs");
const {
  INTERNAL_ERROR,
  identityOf
} = require("./engine-finding.cjs");
const {
  encode
} = require("./workspace-encoding.cjs");
require("./rules-queries.cjs");
require("./rules-phrases.cjs");
require("./base-cycles.cjs");
require("./base-limits.cjs");
const {
  cached
} = require("./base-collections.cjs");
require("./base-source.cjs");
const {
  shorten
} = require("./fastest-levenshtein.cjs");
require("./helpers.cjs");

// src/report/sarif.ts
const { createHash } = require("node:crypto");

// src/report/line-hash.ts
var WINDOW = 100;
var END_OF_FILE = "\uFFFF";
function lineHashes(source) {
  const text = source ? Buffer.from(encode(source)).toString() : "";
  const units = text.replace(/[ \t]/g, "").replace(/\r\n?/g, "\n") + END_OF_FILE;
  const occurrences = /* @__PURE__ */ new Map();
  const hashes = [];
  let start = 0;
  do {
    const hash = hashOf(units.slice(start, start + WINDOW).padEnd(WINDOW, "\0"));
    const occurrence = (occurrences.get(hash) ?? 0) + 1;
    occurrences.set(hash, occurrence);
    hashes.push(`${hash}:${occurrence}`);
    start = units.indexOf("\n", start) + 1;
  } while (start > 0);
  return hashes;
}
function hashOf(window) {
  let hash = 0n;
  for (let index = 0; index < window.length; index++) {
    hash = BigInt.asUintN(64, hash * 37n + BigInt(window.charCodeAt(index)));
  }
  return hash.toString(16);
}

// src/report/sarif.ts
var SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
var LONGEST_DESCRIPTION = 1024;
var BOM_LENGTH = 3;
async function sarifLog(findings, context, category = "buildlint") {
  const reported = new Set(findings.map(({ rule }) => rule));
  const rules = (await loadCatalog()).filter(({ id }) => reported.has(id));
  const hashesOf = cached((file) => lineHashes(sourceOf(context, file)));
  const results = findings.map((finding) => {
    const anchor = anchorOf(context, finding);
    const hashes = hashesOf(anchor.file);
    return {
      ...describeResult(finding, context),
      ruleIndex: rules.findIndex(({ id }) => id === finding.rule),
      partialFingerprints: {
        primaryLocationLineHash: hashes[anchor.line - 1] ?? hashes[0] ?? "",
        "buildlint/v1": createHash("sha256").update(identityOf(finding)).digest("hex").slice(0, 32)
      }
    };
  });
  const driver = { name: "buildlint", semanticVersion: generated_version_default, rules: rules.map(describeRule) };
  const run = {
    tool: { driver },
    automationDetails: { id: `${category}/` },
    invocations: [{ executionSuccessful: !reported.has(INTERNAL_ERROR) }],
    columnKind: "utf16CodeUnits",
    results
  };
  return { $schema: SCHEMA, version: "2.1.0", runs: [run] };
}
function describeRule({ id, summary, level, format, page }) {
  const reason = page.split("\n\n")[1]?.replaceAll("\n", " ") ?? summary;
  return {
    id,
    shortDescription: { text: summary },
    fullDescription: { text: shorten(reason, LONGEST_DESCRIPTION) },
    help: { text: page, markdown: page },
    defaultConfiguration: { level },
    properties: {
      tags: ["build", "correctness", ...format ? [format] : []],
      precision: level === "error" ? "very-high" : "high",
      "problem.severity": level === "note" ? "recommendation" : level
    }
  };
}
function describeResult(finding, context) {
  const { rule, level, related, fix } = finding;
  const { isMoved } = hostedPlaceOf(context, finding);
  const subject = isMoved ? `${showLocation(context, finding)}: ` : "";
  const links = related.map(({ message }, index) => `[${linkText(message)}](${index + 1})`);
  const text = plainText(subject + fullMessage(finding));
  return {
    ruleId: rule,
    level,
    message: { text: links.length ? `${text} See: ${links.join("; ")}.` : text },
    locations: [describeLocation(finding, context)],
    ...related.length > 0 && {
      relatedLocations: related.map((other, index) => ({
        id: index + 1,
        message: { text: plainText(other.message) },
        ...describeLocation(other, context)
      }))
    },
    ...fix && { fixes: [describeSarifFix(fix, finding, context)] }
  };
}
function describeLocation(location, context) {
  const place = hostedPlaceOf(context, location);
  return { physicalLocation: { artifactLocation: artifact(place.path), region: region(place) } };
}
function describeSarifFix(fix, finding, context) {
  const replacements = [
    ...fix.removesBom ? [{ deletedRegion: { byteOffset: 0, byteLength: BOM_LENGTH } }] : [],
    ...fix.edits.map((edit) => ({
      deletedRegion: region(edit),
      insertedContent: { text: edit.text }
    }))
  ];
  const artifactLocation = artifact(context.showPath(anchorOf(context, finding).file));
  return {
    description: { text: plainText(describeFix(fix)) },
    artifactChanges: [{ artifactLocation, replacements }],
    properties: { safe: fix.safe }
  };
}
function artifact(path) {
  const segments = Buffer.from(path).toString().split("/");
  return { uri: segments.map(encodeURIComponent).join("/") };
}
function region({
  line,
  column,
  endLine,
  endColumn
}) {
  return { startLine: line, startColumn: column, endLine, endColumn };
}
function plainText(text) {
  return text.includes("](") ? linkText(text) : text.replace(/[{}]/g, "$&$&");
}
function linkText(text) {
  return text.replace(/[{}]/g, "$&$&").replace(/[\\[\]]/g, "\\$&");
}
module.exports = {
  sarifLog
};
