import { quote } from '../../src/base/text.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bakefile/duplicate-source',
  summary: 'A target has the same source twice.',
  level: 'warning',
  checks: {
    'bakefile/duplicate-source': ({ path, earlier, target }) => ({
      message: `${target.label} has the source ${quote(path)} twice, and Bakefile writes it into the build twice`,
      remedy: 'remove one of the two',
      related: [{ at: earlier, message: 'first listed here' }],
    }),
  },
} satisfies Rule;
