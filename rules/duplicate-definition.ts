import { quote } from '../src/base/text.js';
import { consequence } from './phrases.js';
import type { Rule } from './rule.js';

export default {
  id: 'duplicate-definition',
  summary: 'A name that must be unique is defined twice.',
  level: 'error',
  checks: {
    definition: (fact, { tool }) =>
      fact.redefines && {
        message: `${fact.what} ${quote(fact.name)} is defined twice${consequence(fact, tool)}`,
        remedy: 'rename or remove one of the two',
        related: [{ at: fact.redefines, message: 'first defined here' }],
        key: fact.name,
      },
  },
} satisfies Rule;
