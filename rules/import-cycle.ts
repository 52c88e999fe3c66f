import { consequence } from './phrases.js';
import { cycles, showCycle } from './queries.js';
import type { Rule } from './rule.js';

export default {
  id: 'import-cycle',
  summary: 'Files import each other in a circle.',
  level: 'error',
  checks: {
    graph: cycles('imports', 'imports', (cycle, { tool }) => ({
      message: `the imports form a cycle (${showCycle(cycle)})${consequence(cycle, tool)}`,
      remedy: 'remove one of the imports, or move what both sides need into a file of its own',
    })),
  },
} satisfies Rule;
