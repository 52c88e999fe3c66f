'use strict';
const {
  coloursFor
} = require("./get-east-asian-width.cjs");
const {
  isTerminal,
  writeStdout
} = require("./cli-stdout.cjs");
const {
  UsageError,
  messageOf
} = require("./engine-usage-error.cjs");
const {
  plural,
  visible
} = require("./fastest-levenshtein.cjs");

// src/cli/progress.ts
var SILENT_MS = 1e3;
var REDRAW_MS = 100;
var ERASE_LINE = "\r\x1B[K";
var drawnAt;
function showProgress({ format, filesRead, buildsResolved }) {
  const now = process.uptime() * 1e3;
  if (now < SILENT_MS || drawnAt !== void 0 && now - drawnAt < REDRAW_MS) return;
  if (!process.stderr.isTTY || process.env.TERM === "dumb") return;
  drawnAt = now;
  const counts = `${plural(filesRead, "file")} read, ${plural(buildsResolved, "build")} resolved`;
  process.stderr.write(`${ERASE_LINE}buildlint: ${format}, ${counts}`);
}
function clearProgress() {
  if (drawnAt !== void 0) process.stderr.write(ERASE_LINE);
  drawnAt = void 0;
}

// src/cli/output.ts
var EXIT = { clean: 0, findings: 1, trouble: 2 };
function coloursOf({ file }) {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR || file !== void 0) return coloursFor(false);
  if (FORCE_COLOR) return coloursFor(FORCE_COLOR !== "0");
  return coloursFor(isTerminal() && TERM !== "dumb");
}
async function emit({ outputs }, render) {
  const results = [];
  for (let $items = outputs, $index = 0; $index < $items.length; $index++) {
    const output = $items[$index];
    results.push({ ...output, content: await render(output) });
  }
  clearProgress();
  const files = results.flatMap(
    ({ file, content }) => file === void 0 ? [] : { file, content }
  );
  if (files.length > 0) (await Promise.resolve().then(() => require("./cli-output-files.cjs"))).writeFiles(files);
  const printed = results.find(({ file }) => file === void 0);
  if (printed) await print(printed.content, printed);
}
function inform(message) {
  clearProgress();
  process.stderr.write(`buildlint: ${visible(message).replaceAll("##[", "## [")}
`);
}
async function print(result, { format }) {
  const isInLog = format === "text" && process.env.GITHUB_ACTIONS === "true";
  try {
    if (isInLog) await writeStdout((await Promise.resolve().then(() => require("./report-annotations.cjs"))).inertInLog(result));
    else await writeStdout(result);
  } catch (thrown) {
    throw new UsageError(`the result cannot be written: ${messageOf(thrown)}`);
  }
}

module.exports = {
  showProgress,
  EXIT,
  coloursOf,
  emit,
  inform
};
