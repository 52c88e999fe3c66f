import { quote } from '../src/base/text.js';
import { consequence, cycleSteps, showCycle as showMembers } from './phrases.js';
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
    'variable-cycle': (fact, { tool }) => {
      const name = quote(fact.members[0]?.name ?? '');
      return {
        message: `${name} refers to itself (${showMembers(fact)})${consequence(fact, tool)}`,
        remedy: 'give one of these a value that does not depend on the others',
        related: cycleSteps(fact, 'refers to'),
      };
    },
  },
} satisfies Rule;
