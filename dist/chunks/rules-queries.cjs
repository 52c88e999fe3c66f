'use strict';
const {
  cyclesIn
} = require("./base-cycles.cjs");
const {
  quote,
  shorten
} = require("./fastest-levenshtein.cjs");

// rules/queries.ts
var MOST_SHOWN_MEMBERS = 50;
function missing(role, check) {
  return (reference, context) => reference.target === "missing" && reference.role === role ? check(reference, context) : void 0;
}
function cycles(relation, verb, describe) {
  return ({ graph }, context) => cyclesIn(graph).filter((cycle) => cycle.relation === relation).map((cycle) => {
    const { at, outcome, refusedOnlyBy, reason } = cycle;
    const worded = { ...cycle, ...context.word(reason) };
    const report = describe(worded, context);
    const related = [...cycleSteps(cycle, verb), ...worded.related ?? []];
    return {
      at,
      outcome,
      refusedOnlyBy,
      related,
      ...report,
      remedy: worded.remedy ?? report.remedy
    };
  });
}
function showCycle({ edges }) {
  const names = [...edges, ...edges.slice(0, 1)].map(({ from }) => shorten(from.name, 80));
  if (names.length > MOST_SHOWN_MEMBERS) {
    const hidden = names.length - MOST_SHOWN_MEMBERS;
    names.splice(MOST_SHOWN_MEMBERS - 1, hidden, `(${hidden} more)`);
  }
  return names.join(" -> ");
}
function cycleSteps({ edges }, verb) {
  return edges.slice(0, MOST_SHOWN_MEMBERS).map(({ from, to, at }) => ({ at, message: `${quote(from.name)} ${verb} ${quote(to.name)}` }));
}

module.exports = {
  missing,
  cycles,
  showCycle
};
