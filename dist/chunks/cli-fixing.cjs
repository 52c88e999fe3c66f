'use strict';
const {
  replaceUnchanged
} = require("./host-write.cjs");
const {
  compareFindings
} = require("./engine-changes-compare.cjs");
const {
  localContext
} = require("./cli-session.cjs");
const {
  inform
} = require("./cli-output.cjs");
require("./get-east-asian-width.cjs");
require("./cli-stdout.cjs");
const {
  showLocation
} = require("./report-context.cjs");
const {
  analyse
} = require("./engine-resolve.cjs");
require("./engine-judge.cjs");
require("./rules-syntax-error.cjs");
const {
  INTERNAL_ERROR,
  identityOf
} = require("./engine-finding.cjs");
const {
  withOverlay
} = require("./workspace-tracking.cjs");
require("./workspace-git-error.cjs");
require("./workspace-overlay.cjs");
const {
  decode,
  encode
} = require("./workspace-encoding.cjs");
const {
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
const {
  groupBy
} = require("./base-collections.cjs");
const {
  Source,
  leavesRoot
} = require("./base-source.cjs");
require("./syntax-syntax-fault.cjs");
require("./fastest-levenshtein.cjs");
require("./helpers.cjs");

// src/engine/fixes/edits.ts
function rangesOf(source, { edits }) {
  return edits.map(({ line, column, endLine, endColumn, text }) => ({
    start: source.offsetOf({ line, column }),
    end: source.offsetOf({ line: endLine, column: endColumn }),
    text
  }));
}
function independent(source, items) {
  const taken = [];
  return items.filter(({ fix }) => {
    const ranges = rangesOf(source, fix);
    if (ranges.some((a) => taken.some((b) => a.start <= b.end && b.start <= a.end))) return false;
    for (let $items = ranges, $index = 0; $index < $items.length; $index++) {
      const range = $items[$index];
      taken.push(range);
    }
    return true;
  });
}
function applyEdits(source, fixes) {
  const edits = fixes.flatMap((fix) => rangesOf(source, fix)).sort((a, b) => a.start - b.start);
  let text = "";
  let copied = 0;
  for (let $items = edits, $index = 0; $index < $items.length; $index++) {
    const edit = $items[$index];
    {
      text += source.text.slice(copied, edit.start) + edit.text;
      copied = Math.max(copied, edit.end);
    }
  }
  text += source.text.slice(copied);
  const hasBom = source.hasBom && !fixes.some(({ removesBom }) => removesBom);
  const bytes = encode(new Source(source.path, text, source.encoding, hasBom));
  return decode(source.path, bytes).text === text ? bytes : void 0;
}

// src/engine/fixes/apply.ts
var MOST_PASSES = 50;
async function applyFixes(target, reported, includeUnsafe) {
  const applied = [];
  let refused = [];
  let draft = await draftOf({ target, contents: /* @__PURE__ */ new Map() }, /* @__PURE__ */ new Map());
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const known = new Set(refused.map(placeAndRule));
    const candidates = (await reported(draft.target)).filter((finding) => isFixable(finding, includeUnsafe)).filter((finding) => !known.has(placeAndRule(finding)));
    if (candidates.length === 0) break;
    const step = await firstSoundPart(draft, compatible(draft, candidates), refused);
    if (!step) continue;
    applied.push(...step.fixes);
    draft = step.draft;
    refused = [];
  }
  const unwritten = write(target, draft);
  const isWritten = (found) => !unwritten.some(({ file }) => file === target.workspace.realPath(found.file));
  return { applied: applied.filter(isWritten), refused, unwritten };
}
function isFixable(finding, includeUnsafe) {
  return finding.fix !== void 0 && (finding.fix.safe || includeUnsafe);
}
function placeAndRule(finding) {
  return `${identityOf(finding)}\0${finding.line ?? 0}:${finding.column ?? 0}`;
}
async function draftOf(base, changed) {
  const overlay = new Map([...changed].map(([path, bytes]) => [path, { content: () => bytes }]));
  const target = withOverlay(base.target, overlay);
  const { findings } = (await analyse({ ...target, focus: void 0 })).result();
  const selected = target.focus ? (await analyse(target)).result().findings : [];
  const seen = new Set(findings.map(placeAndRule));
  const others = selected.filter((finding) => !seen.has(placeAndRule(finding)));
  return {
    target,
    contents: new Map([...base.contents, ...changed]),
    findings: [...findings, ...others]
  };
}
function byFile({ target }, fixes) {
  const { workspace } = target;
  return [...groupBy(fixes, ({ file }) => workspace.realPath(file))].flatMap(([path, group]) => {
    const source = leavesRoot(path) ? "outside" : workspace.read(path);
    return typeof source === "string" ? [] : [[source, group]];
  });
}
function compatible(draft, fixes) {
  return byFile(draft, fixes).flatMap(([source, group]) => independent(source, group));
}
async function firstSoundPart(draft, fixes, refused) {
  const next = await withFixes(draft, fixes);
  if (next && isImprovement(draft, next, fixes)) return { draft: next, fixes };
  if (fixes.length <= 1) {
    refused.push(...fixes);
    return void 0;
  }
  const middle = Math.ceil(fixes.length / 2);
  return await firstSoundPart(draft, fixes.slice(0, middle), refused) ?? await firstSoundPart(draft, fixes.slice(middle), refused);
}
async function withFixes(draft, fixes) {
  const changed = /* @__PURE__ */ new Map();
  for (let $items = byFile(draft, fixes), $index = 0; $index < $items.length; $index++) {
    const [source, group] = $items[$index];
    {
      const edits = group.map(({ fix }) => fix);
      const bytes = applyEdits(source, edits);
      if (!bytes) return void 0;
      changed.set(source.path, bytes);
    }
  }
  return draftOf(draft, changed);
}
function isImprovement(before, after, fixes) {
  const { added, fixed } = compareFindings(
    { workspace: before.target.workspace, findings: before.findings },
    { workspace: after.target.workspace, findings: after.findings }
  );
  const isWorse = ({ level, rule }) => level === "error" || rule === INTERNAL_ERROR || rule === "limit-exceeded";
  const mended = new Set(fixed.map(({ rule, file }) => `${rule}\0${file}`));
  return fixes.length > 0 && !added.some(isWorse) && fixes.every(({ rule, file }) => mended.has(`${rule}\0${file}`));
}
function write({ workspace }, { contents }) {
  return [...contents].flatMap(([file, bytes]) => {
    try {
      const original = workspace.read(file);
      if (typeof original === "string") return [{ file, reason: "it cannot be read" }];
      replaceUnchanged(workspace.absolute(file), encode(original), bytes);
      return [];
    } catch (thrown) {
      return [{ file, reason: messageOf(thrown) }];
    }
  });
}

// src/cli/fixing.ts
async function fixAndTell(target, linter, flags) {
  const { applied, refused, unwritten } = await applyFixes(
    target,
    async (draft) => (await linter(draft)).findings,
    flags["fix-unsafe"] ?? false
  );
  const context = localContext(target);
  for (let $items = flags.quiet ? [] : applied, $index = 0; $index < $items.length; $index++) {
    const found = $items[$index];
    {
      inform(`fixed ${showLocation(context, found)}: ${found.fix.description} [${found.rule}]`);
    }
  }
  for (let $items = refused, $index = 0; $index < $items.length; $index++) {
    const found = $items[$index];
    {
      const reason = `to ${found.fix.description} would bring a new error, or not help`;
      inform(`left ${showLocation(context, found)} as it is: ${reason} [${found.rule}]`);
    }
  }
  for (let $items = unwritten, $index = 0; $index < $items.length; $index++) {
    const { file, reason } = $items[$index];
    {
      inform(`left ${showLocation(context, { file })} as it is: ${reason}`);
    }
  }
  return unwritten.length === 0;
}
module.exports = {
  fixAndTell
};
