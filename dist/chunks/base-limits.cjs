'use strict';
// src/base/limits.ts
var LIMITS = {
  fileSize: { most: 256 * 1024, of: "bytes in a file" },
  nesting: { most: 100, of: "levels of nesting" },
  chainLength: { most: 200, of: "links in a chain of parents, imports or variables" },
  valueSize: { most: 1e5, of: "characters or items in an expanded value" },
  scenarios: { most: 256, of: "scenarios of one build" },
  findings: { most: 1e4, of: "findings of one rule and level in a file" },
  work: { most: 2e6, of: "evaluation steps in one build" }
};
var LimitExceeded = class extends Error {
  constructor(limit, at) {
    super(`${at.path} has more than ${LIMITS[limit].most} ${LIMITS[limit].of}`);
    this.limit = limit;
    this.at = at;
  }
};
function enforce(limit, amount, at) {
  if (amount > LIMITS[limit].most) throw new LimitExceeded(limit, at);
}
var MOST_WORK = LIMITS.work.most;
var WorkBudget = class {
  #spent = 0;
  get spent() {
    return this.#spent;
  }
  spend(steps, at) {
    this.#spent += steps;
    if (this.#spent > MOST_WORK) throw new LimitExceeded("work", at);
  }
};

module.exports = {
  LIMITS,
  LimitExceeded,
  enforce,
  WorkBudget
};
