import { quote } from '../src/base/text.js';
import { consequence, respell } from './phrases.js';
import { missing } from './queries.js';
import type { Rule } from './rule.js';

export default {
  id: 'unknown-reference',
  summary: 'A name refers to a config, target, project, package or type that is not visible there.',
  level: 'error',
  checks: {
    reference: missing('name', (fact, { tool }) => {
      const { suggestion, fix } = respell(fact.name, fact.candidates, fact.at);
      const fault = `${fact.what} ${quote(fact.name)} is not known here`;
      return {
        message: fault + consequence(fact, tool) + suggestion,
        remedy: `correct the name, or define the ${fact.what}`,
        key: fact.name,
        fix,
      };
    }),
  },
} satisfies Rule;
