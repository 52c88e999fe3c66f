import { textOf } from '../../src/base/source.js';
import { quote } from '../../src/base/text.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bakefile/negation-in-makefile',
  summary: 'A != or ! that make has to decide is never true.',
  level: 'warning',
  checks: {
    'bakefile/negation': ({ negation }) => ({
      message: `${quote(textOf(negation))} is never true in a makefile, because the macro for negation that Bakefile writes is faulty`,
      remedy: 'test with == for the values that you want, joined by ||',
    }),
  },
} satisfies Rule;
