import { quote } from '../src/base/text.js';
import { consequence, respell } from './phrases.js';
import { missing } from './queries.js';
import type { Rule } from './rule.js';

export default {
  id: 'undefined-variable',
  summary: 'A variable is read where it has no value.',
  level: 'error',
  checks: {
    reference: missing('variable', (fact, { tool }) => {
      const subject = `variable ${quote(fact.name)}`;
      if (fact.outcome === 'unknown') {
        return {
          message: `${subject} gets no value from the build files${consequence(fact, tool)}`,
          key: fact.name,
          cause: fact.name,
        };
      }
      const { suggestion, fix } = respell(fact.name, fact.candidates, fact.at);
      return {
        message: `${subject} is not defined here${consequence(fact, tool)}${suggestion}`,
        remedy: 'correct the name, or define the variable',
        key: fact.name,
        fix,
      };
    }),
  },
} satisfies Rule;
