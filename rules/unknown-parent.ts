import { quote } from '../src/base/text.js';
import { absence, consequence, respell } from './phrases.js';
import { missing } from './queries.js';
import type { Rule } from './rule.js';

export default {
  id: 'unknown-parent',
  summary: 'A config, template, target or project inherits from one that is not found.',
  level: 'error',
  checks: {
    reference: missing('parent', (fact, { tool }) => {
      const subject = `${quote(fact.within ?? '')} inherits from ${fact.what} ${quote(fact.name)}`;
      if (fact.outcome === 'unknown') {
        return {
          message: `${subject}, which is ${absence(fact)}${consequence(fact, tool)}`,
          key: fact.name,
          cause: fact.name,
        };
      }
      const { suggestion, fix } = respell(fact.name, fact.candidates, fact.at);
      return {
        message: `${subject}, which is not found${consequence(fact, tool)}${suggestion}`,
        remedy: `correct the name, or define the ${fact.what}`,
        key: fact.name,
        fix,
      };
    }),
  },
} satisfies Rule;
