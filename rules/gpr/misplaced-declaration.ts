import { quote } from '../../src/base/text.js';
import { consequence } from '../phrases.js';
import type { Rule } from '../rule.js';

export default {
  id: 'gpr/misplaced-declaration',
  summary: 'A variable is first declared inside a case.',
  level: 'warning',
  checks: {
    'gpr/late-variable': (fact, { tool }) => ({
      message: `variable ${quote(fact.name)} is first declared inside a case${consequence(fact, tool)}`,
      remedy: 'declare it with a first value before the case',
    }),
  },
} satisfies Rule;
