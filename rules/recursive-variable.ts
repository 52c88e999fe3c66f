import { quote } from '../src/base/text.js';
import { consequence, cycleSteps, showCycle } from './phrases.js';
import type { Rule } from './rule.js';

export default {
  id: 'recursive-variable',
  summary: 'A variable is defined in terms of itself.',
  level: 'error',
  checks: {
    'variable-cycle': (fact, { tool }) => {
      const name = quote(fact.members[0]?.name ?? '');
      return {
        message: `${name} refers to itself (${showCycle(fact)})${consequence(fact, tool)}`,
        remedy: 'give one of these a value that does not depend on the others',
        related: cycleSteps(fact, 'refers to'),
      };
    },
  },
} satisfies Rule;
