'use strict';
const {
  explainUnit,
  listUnits
} = require("./engine-units-explain.cjs");
const {
  toJson
} = require("./report-json.cjs");
const {
  currentFolder,
  targetOf,
  terminalContext
} = require("./cli-session.cjs");
const {
  EXIT,
  emit
} = require("./cli-output.cjs");
const {
  asLines,
  columnWidth,
  padTo,
  widthOf
} = require("./get-east-asian-width.cjs");
require("./cli-stdout.cjs");
const {
  showLocation
} = require("./report-context.cjs");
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
const {
  UsageError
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
require("./base-collections.cjs");
require("./base-source.cjs");
require("./syntax-syntax-fault.cjs");
const {
  didYouMean,
  forContext,
  listOf,
  nearest,
  plural,
  quote,
  shorten,
  visible
} = require("./fastest-levenshtein.cjs");
require("./helpers.cjs");

// src/report/explanation.ts
var WIDEST_VALUE = 48;
var WIDEST_PLACE = 60;
var LONGEST_VALUE = 400;
var CHOOSERS = {
  bake: ["--main-config", "--os"],
  bakefile: ["--toolset", "--main-config"],
  gpr: ["-X"],
  mulle: ["--os"]
};
function explanationText(explanation, context) {
  const { bold, cyan, dim, yellow } = context.colours;
  const kept = Object.entries(explanation.settings).map(([key, values]) => ({
    key,
    rows: values.length ? values.map((value) => valueRow(value, context)) : [EMPTY_ROW]
  }));
  const lost = lossBlocks(explanation.dropped, context);
  const layOut = layoutOf([...kept, ...lost], context);
  return asLines([
    ...heading(explanation, context),
    "",
    ...kept.length ? layOut(kept, cyan) : [dim("No settings.")],
    ...lost.length ? ["", bold("Dropped"), "", ...layOut(lost, yellow)] : [],
    ...alternatives(explanation, context).map((line) => dim(line))
  ]);
}
function unitList(units, context) {
  if (units.length === 0) return "No build file found.\n";
  const { bold, dim } = context.colours;
  const names = units.map(({ unit }) => visible(unit));
  const kinds = units.map(({ kind }) => visible(kind));
  const [nameWidth, kindWidth] = [columnWidth(names, WIDEST_VALUE), columnWidth(kinds, Infinity)];
  const rows = units.map((unit) => {
    const name = bold(padTo(visible(unit.unit), nameWidth));
    return `${name}  ${padTo(visible(unit.kind), kindWidth)}  ${dim(showLocation(context, unit))}`;
  });
  return asLines([...rows, "", 'Run "buildlint explain UNIT" for the effective settings of one.']);
}
var EMPTY_ROW = { value: "(empty)", place: "", story: "" };
function heading(explanation, context) {
  const { bold, dim, yellow } = context.colours;
  const { unit, kind, main, file } = explanation;
  const broken = explanation.brokenFiles.map((path) => showLocation(context, { file: path }));
  const assumed = [
    main !== file && `in the build of ${showLocation(context, { file: main })}`,
    explanation.context && forContext(visible(explanation.context))
  ].filter(Boolean);
  return [
    `${visible(kind)} ${bold(visible(unit))}  ${dim(showLocation(context, explanation))}`,
    ...assumed.length ? [dim(assumed.join(", "))] : [],
    ...broken.length ? [yellow(`This may be incomplete, since ${listOf(broken)} cannot be read.`)] : []
  ];
}
function valueRow(value, context) {
  return {
    value: showValue(value.value),
    place: showLocation(context, value),
    story: storyOf(value, ({ name }) => visible(name))
  };
}
function storyOf(value, showName) {
  const steps = value.steps.map((step, index) => {
    const { how, name } = step;
    const isRepeated = how === value.steps[index - 1]?.how && how.startsWith("inherited");
    return `${visible(isRepeated ? "through" : how)} ${name && showName(step)}`.trim();
  });
  return [...value.unknown ? ["not known here"] : [], ...steps].join(", ");
}
function lossBlocks(losses, context) {
  const blocks = [];
  for (let $items = losses, $index = 0; $index < $items.length; $index++) {
    const loss = $items[$index];
    {
      const by = loss.by ? ` (${showLocation(context, loss.by)})` : "";
      const row = {
        value: shorten(loss.values.map((value) => showValue(value)).join(" "), LONGEST_VALUE),
        place: showLocation(context, loss),
        story: visible(loss.reason) + by
      };
      const latest = blocks.at(-1);
      if (latest?.key === loss.key) latest.rows.push(row);
      else blocks.push({ key: loss.key, rows: [row] });
    }
  }
  return blocks;
}
function showValue(value, longest = LONGEST_VALUE) {
  const shown = visible(shorten(value, longest));
  return shown === "" || shown !== shown.trim() ? `"${shown}"` : shown;
}
function layoutOf(all, { colours: { dim } }) {
  const rows = all.flatMap((block) => block.rows);
  const values = rows.map(({ value }) => value);
  const places = rows.map(({ place }) => place);
  const valueWidth = columnWidth(values, WIDEST_VALUE);
  const placeWidth = columnWidth(places, WIDEST_PLACE);
  const showRow = ({ value, place, story }) => {
    const origin = story ? `${dim(padTo(place, placeWidth))}  ${story}` : dim(place);
    return widthOf(value) > valueWidth ? [`  ${value}`, `  ${padTo("", valueWidth)}  ${origin}`] : [`  ${padTo(value, valueWidth)}  ${origin}`];
  };
  return (blocks, colour) => blocks.flatMap((block) => [colour(visible(block.key)), ...block.rows.flatMap(showRow)]);
}
function alternatives(explanation, context) {
  const { alternatives: alternatives2, main } = explanation;
  if (alternatives2.length === 0) return [];
  const labels = alternatives2.map((other) => {
    const build = other.main === main ? [] : [showLocation(context, { file: other.main })];
    return `[${[...build, ...other.context ? [visible(other.context)] : []].join(", ")}]`;
  });
  return [
    "",
    `It also resolves in ${plural(labels.length, "other way")}: ${listOf(labels)}.`,
    ...choosingHint(explanation)
  ];
}
function choosingHint({ alternatives: alternatives2, format, main, context }) {
  const flags = [
    ...alternatives2.some((other) => other.main !== main) ? ["--main"] : [],
    ...alternatives2.some((other) => other.context !== context) ? CHOOSERS[format] ?? [] : []
  ];
  return flags.length > 0 ? [`Choose with ${listOf(flags, "or")}.`] : [];
}

// src/cli/commands/explain.ts
async function run(invocation) {
  const { operands, flags } = invocation;
  const [unit, key] = operands;
  const target = await targetOf(flags);
  const analysis = await analyse(target);
  if (unit === void 0) {
    const units = listUnits(analysis);
    await emit(
      invocation,
      (output) => output.format === "json" ? toJson({ units }) : unitList(units, terminalContext(target, output))
    );
    return EXIT.clean;
  }
  const whole = explainUnit(analysis, unit, currentFolder(target.workspace));
  const shown = key === void 0 ? whole : onlyKey(whole, key);
  await emit(
    invocation,
    (output) => output.format === "json" ? toJson(shown) : explanationText(shown, terminalContext(target, output))
  );
  return EXIT.clean;
}
function onlyKey(explanation, wanted) {
  const { settings, dropped, unit } = explanation;
  const keys = [.../* @__PURE__ */ new Set([...Object.keys(settings), ...dropped.map(({ key }) => key)])];
  const folded = wanted.toLowerCase();
  const isBelow = (key) => key.toLowerCase().startsWith(folded) && !/\w/.test(key.charAt(wanted.length));
  const below = keys.filter(isBelow);
  const chosen = below.length ? below : keys.filter((key) => key.toLowerCase().includes(folded));
  if (chosen.length === 0) {
    const known = keys.length ? `; it has ${listOf(keys.map(quote))}` : "";
    const hint = didYouMean(nearest(wanted, keys)) || known;
    throw new UsageError(`${quote(unit)} has no setting ${quote(wanted)}${hint}`);
  }
  return {
    ...explanation,
    settings: Object.fromEntries(Object.entries(settings).filter(([key]) => chosen.includes(key))),
    dropped: dropped.filter(({ key }) => chosen.includes(key))
  };
}
module.exports = {
  run
};
