import { cycles, showCycle } from '../queries.js';
import type { Rule } from '../rule.js';

export default {
  id: 'mulle/dependency-cycle',
  summary: 'Fetched repositories depend on each other in a circle, so they are built unsorted.',
  level: 'warning',
  checks: {
    graph: cycles('depends', 'depends on', (cycle) => ({
      message: `the dependencies form a cycle (${showCycle(cycle)}), so mulle-bootstrap prints an error and then builds all repositories unsorted`,
      remedy: 'remove one of these lines, or move what both need into a repository of its own',
    })),
  },
} satisfies Rule;
