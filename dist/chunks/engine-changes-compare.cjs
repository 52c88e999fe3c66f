'use strict';
const {
  INTERNAL_ERROR,
  SEVERITY
} = require("./engine-finding.cjs");
const {
  groupBy
} = require("./base-collections.cjs");

// src/engine/changes/compare.ts
var NO_RENAMES = {
  formerPath: (path) => path,
  anonymous: (text) => text,
  lineId: (_path, line) => `${line}`,
  ownerOf: () => void 0
};
var PAIRINGS = [
  ({ rule, file, subject, message, lineText }) => [rule, file, subject, message, lineText],
  ({ rule, file, subject, message }) => [rule, file, subject, message],
  ({ rule, file, subject }) => [rule, file, subject],
  ({ rule, file, message }) => [rule, file, message],
  // In a project that was renamed, or moved to another depth.
  ({ rule, file, subject, side, finding: { line = 0 } }, renames) => [
    rule,
    file,
    renames.anonymous(subject),
    renames.lineId(file, line, side)
  ],
  // A cycle or a clash is shown at one of its places, and another name may make that another.
  ({ rule, files, message, finding }, renames) => finding.related.length > 0 ? [rule, ...files, ...[...new Set(renames.anonymous(message).split(/[\s,:"]+/))].sort()] : void 0
];
function compareFindings(before, after, renames = NO_RENAMES) {
  const old = new Set(traitsOf(before, "before", (path) => path));
  const current = new Set(traitsOf(after, "after", (path) => renames.formerPath(path)));
  for (let $items = PAIRINGS, $index = 0; $index < $items.length; $index++) {
    const pairing = $items[$index];
    {
      if (old.size === 0 || current.size === 0) break;
      const keyOf = (traits) => pairing(traits, renames)?.join("\0");
      const candidates = groupBy(old, keyOf);
      candidates.delete(void 0);
      for (const traits of current) {
        const match = takeCounterpart(candidates.get(keyOf(traits)) ?? [], traits.finding, renames);
        if (match && old.delete(match)) current.delete(traits);
      }
    }
  }
  const added = new Set([...current].map(({ finding }) => finding));
  return {
    added: [...added],
    kept: after.findings.filter((finding) => !added.has(finding)),
    fixed: [...old].map(({ finding }) => finding)
  };
}
function traitsOf({ workspace, findings }, side, formerPath) {
  return findings.map((finding) => {
    const { rule, file, line, subject, message, related } = finding;
    const source = line === void 0 ? "missing" : workspace.read(file);
    const lineText = typeof source === "string" ? "" : source.lineText(line ?? 1).trim();
    const files = [...new Set([finding, ...related].map((place) => formerPath(place.file)))].sort();
    return { finding, side, rule, file: formerPath(file), files, subject, message, lineText };
  });
}
function takeCounterpart(candidates, found, renames) {
  if (found.rule === INTERNAL_ERROR || candidates.length === 0) return void 0;
  const owner = found.related.length > 0 ? void 0 : renames.ownerOf(found, "after");
  const index = candidates.findIndex(
    ({ finding }) => SEVERITY[finding.level] >= SEVERITY[found.level] && (owner === void 0 || owner === (renames.ownerOf(finding, "before") ?? owner))
  );
  return index < 0 ? void 0 : candidates.splice(index, 1)[0];
}

module.exports = {
  compareFindings
};
