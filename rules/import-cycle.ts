import { consequence, cycleSteps, showCycle as showMembers } from './phrases.js';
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
    'import-cycle': (fact, { tool }) => ({
      message: `the imports form a cycle (${showMembers(fact)})${consequence(fact, tool)}`,
      remedy: 'remove one of the imports, or move what both sides need into a file of its own',
      related: cycleSteps(fact, 'imports'),
    }),
  },
} satisfies Rule;
