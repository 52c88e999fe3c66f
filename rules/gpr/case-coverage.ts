import { listOf, quote } from '../../src/base/text.js';
import type { Rule } from '../rule.js';

export default {
  id: 'gpr/case-coverage',
  summary: 'A case over a typed variable misses a value and has no others.',
  level: 'warning',
  checks: {
    'gpr/uncovered-values': ({ variable, values }) => ({
      message: `this case has no arm for ${listOf(values.map(quote), 'or')}, so it sets nothing when ${variable} has that value`,
      remedy: 'add the arm, or "when others => null;" if that is meant',
    }),
  },
} satisfies Rule;
