import { textOf } from '../../src/base/source.js';
import { quote } from '../../src/base/text.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bakefile/unset-part',
  summary: 'A list loses a whole item because a variable in it is not set.',
  level: 'warning',
  checks: {
    'bakefile/unset-part': ({ name, item, instance }) => ({
      message: `Bakefile leaves ${quote(textOf(item))} out of ${name}${instance ? ` in ${instance}` : ''}, because a variable in it is not set`,
      remedy: 'set the variable to "" first, or put the item under the same condition',
    }),
  },
} satisfies Rule;
