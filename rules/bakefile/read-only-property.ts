import { quote } from '../../src/base/text.js';
import { consequence } from '../phrases.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bakefile/read-only-property',
  summary: 'A read-only property is assigned.',
  level: 'error',
  checks: {
    'bakefile/read-only': (fact, { tool }) => ({
      message: `property ${quote(fact.name)} is read-only${consequence(fact, tool)}`,
      remedy:
        fact.name === 'id'
          ? 'set "basename" to name the output file, or rename the target'
          : 'remove the assignment',
    }),
  },
} satisfies Rule;
