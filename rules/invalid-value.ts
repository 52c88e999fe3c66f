import { listOf, quote } from '../src/base/text.js';
import { consequence, respell } from './phrases.js';
import type { Rule } from './rule.js';

export default {
  id: 'invalid-value',
  summary: 'A value is not of the type, or not among the choices, that its setting takes.',
  level: 'error',
  checks: {
    'invalid-value': (fact, { tool, word }) => {
      const { suggestion, fix } = respell(fact.value, fact.allowed, fact.at);
      const fault = fact.value
        ? `${quote(fact.value)} is not valid for ${fact.what}`
        : `${fact.what} has no value`;
      const expected = word(fact.reason).expected ?? listOf((fact.allowed ?? []).map(quote), 'or');
      return {
        message: fault + consequence(fact, tool) + suggestion,
        remedy: expected ? `use ${expected}` : 'correct the value',
        key: fact.value,
        fix,
      };
    },
  },
} satisfies Rule;
