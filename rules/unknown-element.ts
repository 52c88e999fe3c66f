import { quote } from '../src/base/text.js';
import { consequence, respell } from './phrases.js';
import { missing } from './queries.js';
import type { Rule } from './rule.js';

export default {
  id: 'unknown-element',
  summary: 'An element, attribute, package or target type does not exist in that place.',
  level: 'error',
  checks: {
    reference: missing('element', (fact, { tool }) => {
      const { suggestion, fix } = respell(fact.name, fact.candidates, fact.at);
      const place = fact.within ? ` in ${fact.within}` : '';
      const fault = `there is no ${fact.what} ${quote(fact.name)}${place}`;
      return {
        message: fault + consequence(fact, tool) + suggestion,
        remedy: 'correct the name, or move it to where it belongs',
        key: fact.name,
        fix,
      };
    }),
  },
} satisfies Rule;
