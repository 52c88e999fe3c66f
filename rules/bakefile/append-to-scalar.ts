import { quote } from '../../src/base/text.js';
import { consequence } from '../phrases.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bakefile/append-to-scalar',
  summary: '+= is used on a property that is no list.',
  level: 'error',
  checks: {
    'bakefile/scalar-append': (fact, { tool }) => ({
      message: `+= cannot extend ${quote(fact.name)}, which holds one value and not a list${consequence(fact, tool)}`,
      remedy: 'set the whole value with =',
    }),
  },
} satisfies Rule;
