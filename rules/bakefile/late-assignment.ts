import { describe } from '../../src/formats/bakefile/wording.js';
import { quote } from '../../src/base/text.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bakefile/late-assignment',
  summary: 'A variable is extended after a target or a file list has copied it.',
  level: 'warning',
  checks: {
    'bakefile/late-append': ({ name, copy }) => ({
      message: `this addition to ${quote(name)} does not reach ${describe(copy.by)}, which has copied the value before`,
      remedy: 'move it above the place that takes the copy',
      related: [{ at: copy.at, message: 'copied here' }],
    }),
  },
} satisfies Rule;
