import { consequence, cycleSteps, showCycle } from './phrases.js';
import type { Rule } from './rule.js';

export default {
  id: 'inheritance-cycle',
  summary: 'A config or project is its own ancestor.',
  level: 'error',
  checks: {
    'inheritance-cycle': (fact, { tool }) => ({
      message: `the parents form a cycle (${showCycle(fact)})${consequence(fact, tool)}`,
      remedy: 'remove one of the links, or move the common settings into a base of their own',
      related: cycleSteps(fact, 'extends'),
    }),
  },
} satisfies Rule;
