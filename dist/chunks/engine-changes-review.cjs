'use strict';
const {
  diffSettings
} = require("./engine-changes-diff.cjs");
const {
  graphOf,
  reach,
  restrict
} = require("./engine-units-graph.cjs");
const {
  Lapses,
  changeBetween,
  judgeChange
} = require("./engine-changes-moves.cjs");
const {
  lineHunks,
  linesOf
} = require("./diff.cjs");
const {
  compareFindings
} = require("./engine-changes-compare.cjs");
require("./engine-changes-owners.cjs");
const {
  targetAt
} = require("./host-revisions.cjs");
const {
  BASELINE_FILE,
  notInBaseline,
  readBaseline
} = require("./engine-filters-baseline.cjs");
const {
  analyse,
  folded,
  resultOf
} = require("./engine-resolve.cjs");
require("./engine-judge.cjs");
const {
  sharedRules
} = require("./rules-syntax-error.cjs");
const {
  SEVERITY,
  identityOf,
  locate,
  placeIdOf
} = require("./engine-finding.cjs");
const {
  CONFIG_FILES,
  configuredLevel,
  earlierTarget,
  isExcluded,
  matchesAny
} = require("./workspace-tracking.cjs");
require("./workspace-git-error.cjs");
require("./workspace-overlay.cjs");
const {
  encode
} = require("./workspace-encoding.cjs");
const {
  UsageError
} = require("./engine-usage-error.cjs");
require("./rule-ids.cjs");
require("./workspace-glob.cjs");
const {
  PathSet
} = require("./base-path-set.cjs");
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
  textOf
} = require("./base-source.cjs");
require("./syntax-syntax-fault.cjs");
const {
  listOf,
  plural,
  quote
} = require("./fastest-levenshtein.cjs");
require("./helpers.cjs");

// src/engine/changes/causes.ts
var MOST_EXPERIMENTS = 200;
var MOST_MS = 3e4;
async function findCauses(target, revision, inputFiles, added) {
  const causes = /* @__PURE__ */ new Map();
  const open = new Set(added.filter(({ file }) => !revision.overlay.has(file)));
  if (open.size === 0) return causes;
  const before = target.workspace.withOverlay(revision.overlay);
  const changes = inputFiles.filter((file) => revision.overlay.has(file)).flatMap((file) => changesIn(file, before, revision.formerPaths.get(file), target.workspace));
  const isNamed = (change) => [...open].some(({ related }) => related.some(({ file }) => file === change.file));
  const likeliestFirst = [...changes.filter(isNamed), ...changes.filter((one) => !isNamed(one))];
  const deadline = performance.now() + MOST_MS;
  for (let $items = likeliestFirst.slice(0, MOST_EXPERIMENTS), $index = 0; $index < $items.length; $index++) {
    const change = $items[$index];
    {
      if (open.size === 0 || performance.now() > deadline) break;
      for (let $items2 = await goneWithout(change, target, [...open]), $index2 = 0; $index2 < $items2.length; $index2++) {
        const finding = $items2[$index2];
        {
          causes.set(finding, relatedIn(change, finding) ?? locationOf(change));
          open.delete(finding);
        }
      }
    }
  }
  for (const finding of open) {
    const named = changes.map((change) => relatedIn(change, finding)).find(Boolean);
    if (named) causes.set(finding, named);
  }
  return causes;
}
function changesIn(file, before, formerPath, after) {
  const [old, current] = [before.read(formerPath ?? file), after.read(file)];
  if (typeof current === "string") return [];
  if (typeof old === "string") {
    return [
      { file, line: 1, endLine: current.lineCount, undone: () => ({ content: () => "missing" }) }
    ];
  }
  const lastLine = Math.max(1, linesOf(current.text).length);
  return lineHunks(old.text, current.text).map((hunk) => {
    const line = Math.min(hunk.newStart + 1, lastLine);
    const endLine = Math.max(line, hunk.newStart + hunk.added.length);
    return { file, line, endLine, undone: () => ({ content: () => without(hunk, current) }) };
  });
}
function without({ newStart, added, removed }, source) {
  const lines = linesOf(source.text).toSpliced(newStart, added.length, removed.join(""));
  return encode(new Source(source.path, lines.join(""), source.encoding, source.hasBom));
}
async function goneWithout(change, target, findings) {
  const undone = await earlierTarget(target, /* @__PURE__ */ new Map([[change.file, change.undone()]]));
  const { workspace } = undone;
  const remaining = (await analyse(undone)).result().findings;
  if (remaining.some(({ rule, file }) => rule === "syntax-error" && file === change.file))
    return [];
  return compareFindings({ workspace, findings: remaining }, { workspace, findings }).added;
}
function relatedIn(change, { related }) {
  const named = related.find(
    ({ file, line = 1 }) => file === change.file && change.line <= line && line <= change.endLine
  );
  return named && locationOf({ ...change, line: named.line ?? 1 });
}
function locationOf({ file, line }) {
  return { file, line };
}

// src/engine/changes/measures.ts
function configMeasures(change, defaults) {
  const [was, is] = [change.before.target.config, change.after.target.config];
  const file = CONFIG_FILES.find((name) => change.touched.has(name));
  const descriptions = [
    ...(is.exclude ?? []).filter((glob) => !was.exclude?.includes(glob)).map((glob) => `excludes ${quote(glob)}`),
    ...loweredRules(was, is, defaults)
  ];
  return descriptions.map((description) => ({ description, ...file && { at: { file } } }));
}
function loweredRules(was, is, defaults) {
  const overrides = [was, is].flatMap((config) => config.overrides ?? []);
  const rules = [was, is, ...overrides].flatMap((holder) => Object.keys(holder.rules ?? {}));
  return [...new Set(rules)].flatMap((rule) => {
    const lowering = (from, to) => describeLowering(rule, from, to, defaults);
    const everywhere = lowering(was.rules?.[rule], is.rules?.[rule]);
    const globs = overrides.flatMap((override) => rule in override.rules ? override.files : []);
    const byLowering = groupBy(
      new Set(globs),
      (glob) => lowering(levelFor(was, rule, glob), levelFor(is, rule, glob))
    );
    return [
      ...everywhere === void 0 ? [] : [everywhere],
      ...[...byLowering].filter(([text]) => text !== void 0 && text !== everywhere).map(([text, some]) => `${text} for ${listOf(some.map(quote))}`)
    ];
  });
}
function levelFor(config, rule, glob) {
  const own = config.overrides?.findLast(
    ({ files, rules }) => rule in rules && files.includes(glob)
  );
  return own?.rules[rule] ?? configuredLevel(config, rule, glob);
}
function describeLowering(rule, from, to, defaults) {
  const rank = (setting) => setting === "off" ? -1 : SEVERITY[setting ?? defaults.get(rule) ?? "error"];
  if (rank(to) >= rank(from)) return void 0;
  return to === "off" ? `turns off ${rule}` : `lowers ${rule} to ${to ?? "its default"}`;
}
function movedOutOfSight({ before, after, moves }) {
  const { config } = after.target;
  const rules = [...new Set(config.overrides?.flatMap((override) => Object.keys(override.rules)))];
  const read = new Set(before.examination().files);
  return [...moves.formerPaths].flatMap(([file, former]) => {
    if (!read.has(former) || isExcluded(config, former)) return [];
    const move = `moves ${quote(former)} to ${quote(file)}`;
    if (isExcluded(config, file))
      return [{ at: { file }, description: `${move}, which is excluded` }];
    return rules.map(
      (rule) => describeLowering(
        rule,
        configuredLevel(config, rule, former),
        configuredLevel(config, rule, file),
        /* @__PURE__ */ new Map()
      )
    ).flatMap((text) => text ? [{ at: { file }, description: `${move}, and so ${text}` }] : []);
  });
}
function formerBaseline({ before, moves }) {
  try {
    const entries = readBaseline(before.target.workspace);
    return entries.map((entry) => ({ ...entry, file: moves.currentPath(entry.file) }));
  } catch (thrown) {
    if (thrown instanceof UsageError) return [];
    throw thrown;
  }
}
function baselineMeasures(was, is) {
  const old = groupBy(was, identityOf);
  const total = (entries = []) => entries.reduce((sum, { count }) => sum + count, 0);
  const growth = [...groupBy(is, identityOf)].reduce(
    (sum, [id, entries]) => sum + Math.max(0, total(entries) - total(old.get(id))),
    0
  );
  const description = `adds ${plural(growth, "finding")} to the baseline`;
  return growth > 0 ? [{ at: { file: BASELINE_FILE }, description }] : [];
}
function addedIgnores({ before, after, moves, touched }) {
  const kindOf = ({ rule, scope }, path) => `${path}\0${rule}\0${String(scope === "file")}`;
  const old = groupBy(before.examination().ignores, (ignore) => kindOf(ignore, ignore.at.path));
  const takes = (ignore, fits) => {
    const alike = old.get(kindOf(ignore, moves.formerPath(ignore.at.path))) ?? [];
    const index = alike.findIndex((other) => fits(coveredText(other)));
    return index >= 0 && alike.splice(index, 1).length > 0;
  };
  return after.examination().ignores.filter(({ rule, at }) => rule !== void 0 && touched.has(at.path)).filter((ignore) => !takes(ignore, (covered) => covered === coveredText(ignore))).filter(
    (ignore) => !takes(ignore, (covered) => !squeezed(ignore.at.source.text).includes(covered))
  );
}
function ignoreMeasure({ rule = "", at, scope }) {
  const extent = scope === "file" ? " in the whole file" : "";
  return { at: locate(at), description: `adds an ignore comment for ${rule}${extent}` };
}
function coveredText({ scope, at }) {
  if (typeof scope !== "object") return "";
  const text = textOf(scope);
  const isInside = scope.start < at.start && at.start < scope.end;
  return squeezed(
    isInside ? text.slice(0, at.start - scope.start).replace(/\W*buildlint-ignore\s*$/, "") : text
  );
}
function squeezed(text) {
  return text.replace(/\s+/g, "");
}

// src/engine/changes/hiding.ts
async function findHiding(change, findings, baseline) {
  const { before, after, renames } = change;
  const rules = [before, after].flatMap(({ resolution }) => resolution.formats).flatMap((format) => format.rules);
  const defaults = new Map([...sharedRules, ...rules].map(({ id, level }) => [id, level]));
  const [oldBaseline, ignores] = [formerBaseline(change), addedIgnores(change)];
  const ofConfig = [...configMeasures(change, defaults), ...movedOutOfSight(change)];
  const measures = [
    ...ofConfig,
    ...baselineMeasures(oldBaseline, baseline),
    ...ignores.map(ignoreMeasure)
  ];
  if (measures.length === 0) return { measures, hidden: [], isHidden: () => false };
  const open = ofConfig.length > 0 ? { ...change, after: await analyse(withFormerReporting(change)) } : change;
  const wasOutOfSight = ({ file, rule }) => {
    const [{ config }, former] = [before.target, renames.formerPath(file)];
    return isExcluded(config, former) || configuredLevel(config, rule, former) === "off";
  };
  const { added, kept, fixed } = compareFindings(
    {
      workspace: before.target.workspace,
      findings: before.result().findings
    },
    { workspace: after.target.workspace, findings: findingsDespite(ignores, open) },
    renames
  );
  const shown = groupBy(notInBaseline(findings, baseline), placeIdOf);
  const isShown = (finding) => shown.get(placeIdOf(finding))?.some(({ level }) => SEVERITY[level] >= SEVERITY[finding.level]) ?? false;
  const [isNew, trulyFixed] = [new Set(added), new Set(fixed.map(placeIdOf))];
  return {
    measures,
    hidden: notInBaseline([...kept, ...added], oldBaseline).filter((finding) => !isShown(finding) && !wasOutOfSight(finding)).map((finding) => ({ finding, isNew: isNew.has(finding) })),
    isHidden: (old) => !trulyFixed.has(placeIdOf(old))
  };
}
function withFormerReporting({ before, after, moves }) {
  const { exclude, rules, overrides } = before.target.config;
  const tookNoneIn = (glob) => [...moves.formerPaths].every(
    ([path, former]) => !matchesAny([glob], path) || matchesAny([glob], former)
  );
  const config = {
    ...after.target.config,
    rules,
    exclude: exclude?.filter(tookNoneIn),
    overrides: overrides?.map((override) => ({
      ...override,
      files: override.files.filter(tookNoneIn)
    }))
  };
  return { ...after.target, config };
}
function findingsDespite(ignores, change) {
  const idOf = ({ at }) => `${at.path}\0${at.start}`;
  const added = new Set(ignores.map(idOf));
  const diagnostics = new Lapses(change).diagnostics().map((diagnostic) => ({
    ...diagnostic,
    ignoredBy: diagnostic.ignoredBy.filter((ignore) => !added.has(idOf(ignore)))
  }));
  return resultOf(change.after.target, { ...change.after.examination(), diagnostics }).findings;
}

// src/engine/changes/review.ts
var MOST_DRAWN_UNITS = 40;
async function reviewChange(after, revision, baseline) {
  const { target } = after;
  const { files } = after.result();
  const before = await analyse(await targetAt(target, revision));
  const change = changeBetween(before, after, revision);
  const { result: all, added, kept, fixed, leads, unexplained } = judgeChange(change, baseline);
  const { isHidden, ...hiding } = await findHiding(change, all.findings, baseline);
  const inputFiles = [...files, ...CONFIG_FILES];
  const selection = target.focus && new PathSet([...target.focus, ...files]);
  const isSelected = ({ file }) => selection?.contains(file) ?? true;
  const diff = diffSettings(before, after, change.moves.formerPaths);
  const causes = [...leads, ...await findCauses(target, revision, inputFiles, unexplained)];
  const causeAt = new Map(causes.map(([finding, cause]) => [placeIdOf(finding), cause]));
  const shown = folded(added);
  const baselined = all.findings.length - added.length - kept.length;
  return {
    result: { ...all, findings: shown, baselined, known: kept.length },
    earlier: before.target.workspace,
    added: shown,
    kept: folded(kept),
    fixed: folded(fixed.filter((finding) => isSelected(finding) && !isHidden(finding))),
    hiding,
    causes: new Map(
      shown.flatMap((finding) => {
        const cause = causeAt.get(placeIdOf(finding));
        return cause ? [[finding, cause]] : [];
      })
    ),
    diff: { ...diff, removedUnits: diff.removedUnits.filter(isSelected) },
    ...affectedUnits(graphOf(after.units(), all.findings), revision)
  };
}
function affectedUnits(graph, { overlay }) {
  const changed = new PathSet([...overlay.keys()]);
  const seeds = graph.nodes.filter(({ path }) => path !== "" && changed.leadsTo(path));
  const dependents = reach(graph, seeds, "to", "from");
  const faulty = graph.edges.filter(({ from, finding }) => finding && dependents.has(from));
  const all = [.../* @__PURE__ */ new Set([...dependents, ...faulty.map(({ to }) => to)])];
  const drawn = new Set(all.slice(0, MOST_DRAWN_UNITS));
  return {
    affected: restrict(graph, drawn),
    touched: seeds.filter((node) => drawn.has(node)),
    undrawnUnits: all.length - drawn.size
  };
}
module.exports = {
  reviewChange
};
