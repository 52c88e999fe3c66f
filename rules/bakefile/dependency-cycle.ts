import { cycleSteps, showCycle } from '../phrases.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bakefile/dependency-cycle',
  summary: 'Targets depend on each other in a circle.',
  level: 'error',
  checks: {
    'bakefile/dependency-cycle': (fact) => {
      const effect = fact.isLinked
        ? 'so Bakefile stops when it links them'
        : 'so there is no order in which to build them';
      return {
        outcome: fact.isLinked ? 'refused' : 'accepted',
        message: `the deps form a cycle (${showCycle(fact)}), ${effect}`,
        remedy: 'remove one of them, or move what both sides need into a library of its own',
        related: cycleSteps(fact, 'depends on'),
      };
    },
  },
} satisfies Rule;
