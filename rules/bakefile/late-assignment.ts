import { quote } from '../../src/base/text.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bakefile/late-assignment',
  summary: 'A variable is extended after a target or a file list has copied it.',
  level: 'warning',
  checks: {
    loss: ({ key, why }) => {
      if (typeof why === 'string' || why.code !== 'bakefile/copied-before') return undefined;
      const { late, copy } = why;
      return {
        at: late.name.span,
        message: `this addition to ${quote(key)} does not reach ${copy.by.label}, which has copied the value before`,
        remedy: 'move it above the place that takes the copy',
        related: [{ at: copy.at, message: 'copied here' }],
      };
    },
  },
} satisfies Rule;
