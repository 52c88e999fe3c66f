import { quote } from '../src/base/text.js';
import { consequence } from './phrases.js';
import { cycles, showCycle } from './queries.js';
import type { Rule } from './rule.js';

export default {
  id: 'recursive-variable',
  summary: 'A variable is defined in terms of itself.',
  level: 'error',
  checks: {
    graph: cycles('reads', 'refers to', (cycle, { tool }) => {
      const name = quote(cycle.edges[0]?.from.name ?? '');
      return {
        message: `${name} refers to itself (${showCycle(cycle)})${consequence(cycle, tool)}`,
        remedy: 'give one of these a value that does not depend on the others',
      };
    }),
  },
} satisfies Rule;
