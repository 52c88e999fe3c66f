'use strict';
const {
  draftOf
} = require("./host-write.cjs");
const {
  STDOUT
} = require("./cli-stdout.cjs");
const {
  UsageError,
  messageOf
} = require("./engine-usage-error.cjs");
const {
  groupBy
} = require("./base-collections.cjs");
const {
  quote
} = require("./fastest-levenshtein.cjs");
require("./helpers.cjs");

// src/cli/output-files.ts
const { existsSync, fstatSync, mkdirSync, realpathSync, statSync, writeFileSync } = require("node:fs");
const { basename, dirname, join, resolve } = require("node:path");
function writeFiles(files) {
  const drafts = /* @__PURE__ */ new Map();
  try {
    for (let $items = files, $index = 0; $index < $items.length; $index++) {
      const { file } = $items[$index];
      writing(file, () => mkdirSync(dirname(file), { recursive: true }));
    }
    for (let $items = files, $index = 0; $index < $items.length; $index++) {
      const { file, content } = $items[$index];
      {
        writing(file, () => {
          if (!existsSync(file)) drafts.set(file, draftOf(file, content));
          else if (statSync(file).isFile()) drafts.set(file, draftOf(realpathSync(file), content));
          else writeFileSync(file, content);
        });
      }
    }
    for (const [file, draft] of drafts) writing(file, draft.publish);
  } finally {
    for (const draft of drafts.values()) draft.discard();
  }
}
function writing(file, step) {
  try {
    step();
  } catch (thrown) {
    throw new UsageError(`${quote(file)} cannot be written: ${messageOf(thrown)}`);
  }
}
function checkPlacesDiffer(outputs) {
  for (const [first, second] of groupBy(outputs, (output) => placeOf(output) ?? output).values()) {
    if (!second) continue;
    const place = first.file === void 0 ? "standard output" : quote(first.file);
    throw new UsageError(
      `${first.format} and ${second.format} would both be written to ${place}; give each a file of its own`
    );
  }
}
function placeOf({ file }) {
  if (file !== void 0 && !existsSync(file)) return futurePath(resolve(file));
  const stats = file === void 0 ? fstatSync(STDOUT, { bigint: true }) : statSync(file, { bigint: true });
  return stats.isCharacterDevice() ? void 0 : `${stats.dev}:${stats.ino}`;
}
function futurePath(path) {
  const folder = dirname(path);
  if (existsSync(path)) return realpathSync(path);
  return folder === path ? path : join(futurePath(folder), basename(path));
}
module.exports = {
  checkPlacesDiffer,
  writeFiles
};
