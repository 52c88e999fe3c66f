'use strict';
const {
  compareText,
  isSpan
} = require("./base-source.cjs");

// src/engine/finding.ts
var formersOf = /* @__PURE__ */ new WeakMap();
var INTERNAL_ERROR = "internal-error";
var SEVERITY = { note: 0, warning: 1, error: 2 };
function locate(place) {
  return isSpan(place) ? locateSpan(place) : { file: place.path };
}
function locateSpan({ path, source, start, end }) {
  const { line, column } = source.positionOf(start);
  const last = source.positionOf(end);
  return { file: path, line, column, endLine: last.line, endColumn: last.column };
}
function locateFix({ edits, ...fix }) {
  return { ...fix, edits: edits.map(({ at, text }) => ({ ...locateSpan(at), text })) };
}
function identityOf({
  file,
  rule,
  subject
}) {
  return `${file}\0${rule}\0${subject}`;
}
function placeIdOf(finding) {
  return `${identityOf(finding)}\0${finding.line}\0${finding.column}`;
}
function byLocation(a, b) {
  return compareText(a.file, b.file) || (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0) || compareText(a.rule, b.rule) || compareText(a.message, b.message);
}
function countByLevel(findings) {
  const counts = { error: 0, warning: 0, note: 0 };
  for (let $items = findings, $index = 0; $index < $items.length; $index++) {
    const { level } = $items[$index];
    counts[level]++;
  }
  return counts;
}
function withAside(message, aside) {
  if (!aside) return message;
  const suggestion = message.lastIndexOf("; did you mean ");
  const end = suggestion < 0 ? message.length : suggestion;
  const head = message.slice(0, end);
  const opened = /\((?:with|only) [^()]*\)$/.test(head) ? `${head.slice(0, -1)}; ` : `${head} (`;
  return `${opened}${aside})${message.slice(end)}`;
}

module.exports = {
  formersOf,
  INTERNAL_ERROR,
  SEVERITY,
  locate,
  locateFix,
  identityOf,
  placeIdOf,
  byLocation,
  countByLevel,
  withAside
};
