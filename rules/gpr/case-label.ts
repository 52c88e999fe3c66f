import { listOf, quote } from '../../src/base/text.js';
import { consequence, respell } from '../phrases.js';
import type { Rule } from '../rule.js';

export default {
  id: 'gpr/case-label',
  summary: 'A label of a case is repeated, or is not a value of its type.',
  level: 'warning',
  checks: {
    'gpr/bad-label': (fact, { tool }) => {
      const { label, type, first } = fact;
      if (first) {
        return {
          message: `label ${quote(label)} is repeated${consequence(fact, tool)}`,
          remedy: 'correct the label, or merge the two arms',
          related: [{ at: first.span, message: 'first used here' }],
        };
      }
      const { suggestion, fix } = respell(label, type.values, fact.at);
      return {
        message: `label ${quote(label)} is not a value of type ${type.name.text}${consequence(fact, tool)}${suggestion}`,
        remedy: `use ${listOf([...type.values].map(quote), 'or')}`,
        related: [{ at: type.name.span, message: 'the type is declared here' }],
        fix,
      };
    },
  },
} satisfies Rule;
