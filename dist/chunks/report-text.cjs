'use strict';
const {
  asLines,
  colourOf,
  widthOf
} = require("./get-east-asian-width.cjs");
const {
  tally
} = require("./report-tally.cjs");
const {
  showLocation,
  sourceOf
} = require("./report-context.cjs");
const {
  groupBy
} = require("./base-collections.cjs");
const {
  nameOf
} = require("./base-source.cjs");
const {
  plural,
  visible
} = require("./fastest-levenshtein.cjs");

// generated:generated:version
var generated_version_default = "0.2.0";

// src/report/excerpt.ts
var MOST_BEFORE = 80;
var MOST_MARKED = 120;
var MOST_AFTER = 60;
var GUTTER_WIDTH = 5;
function excerpt(context, { file, line, column = 1, endLine, endColumn }, mark) {
  const source = line === void 0 ? void 0 : sourceOf(context, file);
  if (!source || line === void 0) return [];
  const text = source.lineText(line);
  const start = column - 1;
  const end = Math.min(
    start + MOST_MARKED,
    endLine === line && endColumn ? endColumn - 1 : text.length
  );
  const from = Math.max(0, start - MOST_BEFORE);
  const before = (from > 0 ? "\u2026" : "") + printable(text.slice(from, start));
  const marked = printable(text.slice(start, end));
  const after = printable(text.slice(end, end + MOST_AFTER));
  const cut = text.length > end + MOST_AFTER ? "\u2026" : "";
  const { dim } = context.colours;
  return [
    `${dim(`${String(line).padStart(GUTTER_WIDTH)} |`)} ${before}${marked}${after}${cut}`,
    `${dim(`${" ".repeat(GUTTER_WIDTH)} |`)} ${" ".repeat(widthOf(before))}${mark(Math.max(1, widthOf(marked)))}`
  ];
}
function printable(text) {
  return visible(text.replaceAll("	", "    "));
}

// src/report/next-step.ts
var MANY = 10;
var TESTS = /^(?:(?:.*[-_.]|reg|unit)?test(?:s|ing|[-_]?(?:suites?|data|cases))?|fixtures?)$/i;
var VENDORED = /^(?:vendor(?:ed)?|(?:third|3rd)[-_]?party|extern(?:als?)?|contrib|deps)$/i;
function nextStep(findings) {
  if (findings.filter(({ level }) => level !== "note").length < MANY) return void 0;
  const errors = findings.filter(({ level }) => level === "error");
  for (const [folder, inIt] of groupBy(errors, ({ file }) => sideFolderOf(file))) {
    if (folder === void 0 || inIt.length < MANY / 2 || inIt.length <= errors.length / 2)
      continue;
    const share = inIt.length === errors.length ? "All" : `${inIt.length} of the`;
    return [
      `${share} ${errors.length} errors lie under one folder. If they are not yours to mend, or are there on purpose,`,
      "leave it out with this line in .buildlint.yml:",
      `  exclude: [${asGlob(folder)}]`
    ];
  }
  return [
    'To see only new findings from now on, run "buildlint baseline" and commit the file that it writes.'
  ];
}
function sideFolderOf(file) {
  const folders = file.split("/").slice(0, -1);
  const index = folders.findIndex((name) => TESTS.test(name) || VENDORED.test(name));
  return index < 0 ? void 0 : folders.slice(0, index + 1).join("/");
}
function asGlob(folder) {
  const glob = folder.replace(/[*[\]{}\\\p{C}\p{Zl}\p{Zp}]/gu, "?");
  return `'${glob.replaceAll("'", "''")}'`;
}

// src/report/text.ts
var MARGIN = " ".repeat(GUTTER_WIDTH + 1);
function textReport(result, context, { coverage, isFirstRun } = {}) {
  const closing = context.colours.bold(tally(result) + shortfall(coverage));
  const advice = isFirstRun ? nextStep(result.findings) : void 0;
  return textFindings(result.findings, context) + asLines(advice ? [closing, "", ...advice] : [closing]);
}
function shortfall(coverage) {
  if (!coverage || coverage.checkedInFull === coverage.builds) return "";
  return ` Checked in full: ${coverage.checkedInFull} of ${plural(coverage.builds, "build")}.`;
}
function textFindings(findings, context) {
  const faults = findings.filter(({ level }) => level !== "note");
  const notes = findings.filter(({ level }) => level === "note");
  return asLines([
    ...faults.flatMap((finding) => [headline(finding, context), ...details(finding, context), ""]),
    ...[...groupBy(notes, topicOf).values()].map(([first, ...others]) => {
      const more = ` (${plural(others.length, "more note")} on this name)`;
      return headline(others.length ? { ...first, message: first.message + more } : first, context);
    }),
    ...notes.length ? [""] : []
  ]);
}
function topicOf(note) {
  if (note.rule !== "unresolved-import") return note;
  const name = nameOf(note.subject.replaceAll('"', "").toLowerCase());
  return name.replace(/\.gpr$/, "");
}
function headline(finding, context) {
  const { bold, dim } = context.colours;
  const place = bold(`${showLocation(context, finding, "column")}:`);
  const level = bold(colourOf(finding.level, context.colours)(`${finding.level}:`));
  return `${place} ${level} ${finding.message} ${dim(`[${finding.rule}]`)}`;
}
var MOST_RELATED = 5;
function details(finding, context) {
  const { blue, dim, green } = context.colours;
  const colour = colourOf(finding.level, context.colours);
  const aside = (text) => `${MARGIN}${dim("=")} ${text}`;
  const unlisted = finding.related.length - MOST_RELATED;
  return [
    ...excerpt(context, finding, (width) => colour("^".repeat(width))),
    ...finding.related.slice(0, MOST_RELATED).map(
      (other) => aside(`${blue(`${showLocation(context, other, "column")}:`)} ${other.message}`)
    ),
    ...unlisted > 0 ? [aside(dim(`and ${plural(unlisted, "more place")}`))] : [],
    ...finding.remedy ? [aside(`${green("help:")} ${finding.remedy}`)] : [],
    ...finding.fix ? [aside(`${green("fix:")} ${describeFix(finding.fix)}`)] : []
  ];
}
function describeFix({ description, safe }) {
  return `${visible(description)} (${safe ? "--fix" : "--fix-unsafe"})`;
}

module.exports = {
  generated_version_default,
  textReport,
  textFindings,
  describeFix
};
