import { quote } from '../../src/base/text.js';
import { fullName } from '../../src/formats/bake/index.js';
import { consequence } from '../phrases.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bake/private-config',
  summary: 'A config depends on a private config of another project.',
  level: 'error',
  checks: {
    'bake/private-config': (fact, { tool }) => ({
      message: `${quote(fullName(fact.user))} depends on ${quote(fullName(fact.target))}, which is private to its project${consequence(fact, tool)}`,
      remedy: 'depend on a public config, or remove private: true',
      related: [{ at: fact.target.element.at, message: 'declared private here' }],
    }),
  },
} satisfies Rule;
