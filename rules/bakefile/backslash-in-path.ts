import { quote } from '../../src/base/text.js';
import { spell } from '../../src/formats/bakefile/index.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bakefile/backslash-in-path',
  summary: 'A path holds a backslash, which is no separator to Bakefile.',
  level: 'warning',
  checks: {
    'bakefile/items': ({ name, isPath, items }) =>
      (isPath ? items : [])
        .filter(({ parts }) =>
          parts.some(({ kind, text }) => kind === 'word' && text.includes('\\')),
        )
        .map((item) => ({
          at: item.at,
          message: `${quote(spell(item))} in ${name} holds a backslash, which Bakefile takes for part of a name`,
          remedy: 'write "/", which Bakefile translates for each toolset',
        })),
  },
} satisfies Rule;
