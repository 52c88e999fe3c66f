'use strict';
const {
  matchSpan
} = require("./syntax-matcher.cjs");
const {
  Source
} = require("./base-source.cjs");

// src/syntax/repairs.ts
function onlyRepair(grammar, rule, span, candidates) {
  const byResult = new Map(candidates.map((fix) => [repaired(span, fix), fix]));
  const parsing = [...byResult].filter(
    ([text]) => matchSpan(grammar, rule, new Source(span.path, text).span(0, text.length))
  );
  return parsing.length === 1 ? parsing[0]?.[1] : void 0;
}
function repaired({ source, start, end }, { edits }) {
  let text = "";
  let copied = start;
  for (let $items = edits.toSorted((a, b) => a.at.start - b.at.start), $index = 0; $index < $items.length; $index++) {
    const edit = $items[$index];
    {
      text += source.text.slice(copied, edit.at.start) + edit.text;
      copied = edit.at.end;
    }
  }
  return text + source.text.slice(copied, end);
}

// src/syntax/braces.ts
var COSTS = { repair: 12, cheapRepair: 3, misfit: 5, indentation: 1 };
var MOST_READINGS = 8;
var MOST_CLOSED_AT_ONCE = 4;
var MARGIN = 2 * COSTS.repair;
var TAB_WIDTH = 4;
function indentationAt({ text }, offset) {
  let width = 0;
  for (let index = offset - 1; index >= 0 && !"\r\n".includes(text.charAt(index)); index--) {
    if (text[index] !== " " && text[index] !== "	") return void 0;
    width += text[index] === "	" ? TAB_WIDTH : 1;
  }
  return width;
}
function nest(marks, clues = {}) {
  const repairs = /* @__PURE__ */ new Map();
  for (let repair = bestRepairs(marks, clues); repair; repair = repair.earlier) {
    repairs.set(repair.index, [repair.kind, ...repairs.get(repair.index) ?? []]);
  }
  const roots = [];
  const slips = [];
  const open = [];
  const add = (nested) => (open.at(-1)?.children ?? roots).push(nested);
  const close = (closer, before) => {
    const block = open.pop();
    if (!block) return;
    const { mark, children } = block;
    const last = closer ?? children.at(-1)?.last ?? mark;
    add({ mark, children, closer, last });
    if (closer && mark.kind === "plain") slips.push({ kind: "unopened", head: mark, closer });
    if (closer || mark.kind === "plain") return;
    slips.push({ kind: "unclosed", opener: mark, after: last, before });
  };
  marks.forEach((mark, index) => {
    const here = repairs.get(index) ?? [];
    for (let $items = here, $index = 0; $index < $items.length; $index++) {
      const kind = $items[$index];
      if (kind === "close") close(void 0, mark);
    }
    if (here.includes("drop")) slips.push({ kind: "extra", closer: mark });
    else if (mark.kind === "closer") close(mark);
    else if (mark.kind === "opener" || repairs.get(index + 1)?.includes("open")) {
      open.push({ mark, children: [] });
    } else add({ mark, children: [], last: mark });
  });
  while (open.length > 0) close();
  return { roots, slips };
}
function bestRepairs(marks, clues) {
  const repairsDue = dueRepairs(marks);
  const isFlat = marks.every(({ indentation }) => !indentation);
  let readings = [{ level: { depth: 0 }, cost: 0 }];
  marks.forEach((mark, index) => {
    const step = { mark, previous: marks[index - 1], index, clues, isFlat };
    const next = [];
    for (let $items = readings, $index = 0; $index < $items.length; $index++) {
      const reading = $items[$index];
      next.push(...continuations(reading, step));
    }
    readings = fittest(
      next,
      ({ cost, level }) => cost + repairCost(clues) * repairsDue(index + 1, level.depth)
    );
  });
  return readings[0]?.repairs;
}
function repairCost({ trustsLayout }) {
  return trustsLayout ? COSTS.cheapRepair : COSTS.repair;
}
function dueRepairs(marks) {
  const spareClosers = new Int32Array(marks.length + 1);
  const spareOpeners = new Int32Array(marks.length + 1);
  let [closers, openers] = [0, 0];
  for (let index = marks.length - 1; index >= 0; index--) {
    const kind = marks[index]?.kind;
    if (kind === "closer") closers++;
    else if (kind === "opener" && closers > 0) closers--;
    else if (kind === "opener") openers++;
    spareClosers[index] = closers;
    spareOpeners[index] = openers;
  }
  return (index, depth) => Math.abs(depth - (spareClosers[index] ?? 0)) + (spareOpeners[index] ?? 0);
}
function fittest(readings, score) {
  const lateness = ({ repairs }) => repairs?.index ?? Number.MAX_SAFE_INTEGER;
  const [best] = readings.sort((a, b) => score(a) - score(b) || lateness(b) - lateness(a));
  const limit = best ? score(best) + MARGIN : 0;
  const kept = [];
  for (let $items = readings, $index = 0; $index < $items.length; $index++) {
    const reading = $items[$index];
    {
      if (kept.length === MOST_READINGS || score(reading) > limit) break;
      const { opener, depth } = reading.level;
      if (!kept.some(({ level }) => level.opener === opener && level.depth === depth)) {
        kept.push(reading);
      }
    }
  }
  return kept;
}
function continuations(reading, step) {
  const { mark, previous, index, clues } = step;
  const repaired2 = (from, kind, level) => ({
    level,
    cost: from.cost + repairCost(clues),
    repairs: { kind, index, earlier: from.repairs }
  });
  const asWritten = advance(reading, step);
  const found = [asWritten];
  if (mark.kind === "closer") found.push(repaired2(reading, "drop", reading.level));
  if (asWritten?.cost !== reading.cost) {
    if (previous?.kind === "plain" && clues.mayOpen?.(previous)) {
      found.push(advance(repaired2(reading, "open", within(previous, reading.level)), step));
    }
    let closed = reading;
    for (let count = 0; count < MOST_CLOSED_AT_ONCE && closed.level.outer; count++) {
      closed = repaired2(closed, "close", closed.level.outer);
      found.push(advance(closed, step));
    }
  }
  return found.filter((next) => next !== void 0);
}
function advance({ level, cost, repairs }, { mark, clues, isFlat }) {
  const { opener, outer, depth } = level;
  const price = (fits, isAligned) => cost + (fits === false ? COSTS.misfit : 0) + (isAligned ? 0 : COSTS.indentation);
  if (mark.kind === "closer") {
    if (!opener || !outer) return void 0;
    const isAligned = areAligned(opener.indentation, mark.indentation);
    return { level: outer, cost: price(clues.closes?.(opener, mark), isAligned), repairs };
  }
  const here = { opener, outer, depth, indentation: mark.indentation ?? level.indentation };
  return {
    level: mark.kind === "opener" ? within(mark, here) : here,
    cost: price(clues.holds?.(opener, mark), isFlat || isInLine(mark, level)),
    repairs
  };
}
function within(opener, outer) {
  return { opener, outer, depth: outer.depth + 1 };
}
function isInLine({ indentation }, level) {
  if (level.indentation !== void 0) return areAligned(level.indentation, indentation);
  return (indentation ?? Infinity) > (level.opener?.indentation ?? -1);
}
function areAligned(a, b) {
  return a === void 0 || b === void 0 || a === b;
}

module.exports = {
  onlyRepair,
  indentationAt,
  nest
};
