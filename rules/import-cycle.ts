import { consequence, cycleSteps, showCycle } from './phrases.js';
import type { Rule } from './rule.js';

export default {
  id: 'import-cycle',
  summary: 'Files import each other in a circle.',
  level: 'error',
  checks: {
    'import-cycle': (fact, { tool }) => ({
      message: `the imports form a cycle (${showCycle(fact)})${consequence(fact, tool)}`,
      remedy: 'remove one of the imports, or move what both sides need into a file of its own',
      related: cycleSteps(fact, 'imports'),
    }),
  },
} satisfies Rule;
