import { textOf } from '../../src/base/source.js';
import { quote } from '../../src/base/text.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bakefile/overwritten-value',
  summary: '= on a list property discards what the same block has assigned.',
  level: 'warning',
  checks: {
    loss: ({ key, why }) => {
      if (typeof why === 'string' || why.code !== 'bakefile/replaced') return undefined;
      const { earlier, later } = why;
      const { source, end } = later.name.span;
      const operator = end + (/^\s*=/.exec(source.text.slice(end))?.[0].length ?? 0) - 1;
      const edits = [{ at: source.span(operator, operator), text: '+' }];
      return {
        at: later.name.span,
        message: `this = discards ${quote(textOf(earlier.expression.span))}, which the same block has put into ${key}`,
        remedy: 'write += to keep both, or remove the earlier assignment',
        related: [{ at: earlier.name.span, message: 'discarded' }],
        fix: operator < end ? undefined : { description: 'change = to +=', safe: false, edits },
      };
    },
  },
} satisfies Rule;
