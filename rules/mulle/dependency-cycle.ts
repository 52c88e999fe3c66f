import { cycleSteps, showCycle } from '../phrases.js';
import type { Rule } from '../rule.js';

export default {
  id: 'mulle/dependency-cycle',
  summary: 'Fetched repositories depend on each other in a circle, so they are built unsorted.',
  level: 'warning',
  checks: {
    'mulle/dependency-cycle': (fact) => ({
      message: `the dependencies form a cycle (${showCycle(fact)}), so mulle-bootstrap prints an error and then builds all repositories unsorted`,
      remedy: 'remove one of these lines, or move what both need into a repository of its own',
      related: cycleSteps(fact, 'depends on'),
    }),
  },
} satisfies Rule;
