import { quote } from '../src/base/text.js';
import type { Rule } from './rule.js';

export default {
  id: 'unsupported-pattern',
  summary: 'A valid pattern cannot be matched in linear time, so what it matches is unknown.',
  level: 'note',
  meansUnchecked: true,
  checks: {
    'unsupported-pattern': ({ pattern }) => ({
      message: `pattern ${quote(pattern)} cannot be matched in linear time, so what depends on it is not checked`,
      key: pattern,
    }),
  },
} satisfies Rule;
