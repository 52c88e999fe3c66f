import { consequence } from './phrases.js';
import { cycles, showCycle } from './queries.js';
import type { Rule } from './rule.js';

export default {
  id: 'inheritance-cycle',
  summary: 'A config or project is its own ancestor.',
  level: 'error',
  checks: {
    graph: cycles('inherits', 'extends', (cycle, { tool }) => ({
      message: `the parents form a cycle (${showCycle(cycle)})${consequence(cycle, tool)}`,
      remedy: 'remove one of the links, or move the common settings into a base of their own',
    })),
  },
} satisfies Rule;
