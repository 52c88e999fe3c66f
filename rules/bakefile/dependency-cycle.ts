import { cycles, showCycle } from '../queries.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bakefile/dependency-cycle',
  summary: 'Targets depend on each other in a circle.',
  level: 'error',
  checks: {
    graph: cycles('depends', 'depends on', (cycle) => {
      const effect =
        cycle.outcome === 'accepted'
          ? 'so there is no order in which to build them'
          : 'so Bakefile stops when it links them';
      return {
        message: `the deps form a cycle (${showCycle(cycle)}), ${effect}`,
        remedy: 'remove one of them, or move what both sides need into a library of its own',
      };
    }),
  },
} satisfies Rule;
