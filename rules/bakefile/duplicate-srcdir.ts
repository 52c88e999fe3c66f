import { quote } from '../../src/base/text.js';
import { argumentOf } from '../../src/formats/bakefile/index.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bakefile/duplicate-srcdir',
  summary: 'A second srcdir statement replaces the first.',
  level: 'warning',
  checks: {
    *file({ tree }) {
      const statements = tree.statements.filter(({ form }) => form === 'srcdir');
      for (const [index, later] of statements.entries()) {
        const earlier = statements[index - 1];
        if (!earlier) continue;
        yield {
          at: later.span,
          message: `srcdir ${quote(argumentOf(later).text)} replaces ${quote(argumentOf(earlier).text)}: Bakefile takes only the last, for the whole file`,
          remedy: 'keep one srcdir, and put the other folder into the paths that need it',
          related: [{ at: earlier.span, message: 'this has no effect' }],
        };
      }
    },
  },
} satisfies Rule;
