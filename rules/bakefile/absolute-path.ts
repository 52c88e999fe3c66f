import { quote } from '../../src/base/text.js';
import { spell } from '../../src/formats/bakefile/index.js';
import type { Rule } from '../rule.js';

const FLAGS = new Map([
  ['includedirs', 'compiler-options += -I'],
  ['libdirs', 'link-options += -L'],
]);

export default {
  id: 'bakefile/absolute-path',
  summary: 'A path is absolute, but Bakefile puts it under the source folder.',
  level: 'warning',
  checks: {
    *'bakefile/items'({ name, isPath, items }) {
      for (const item of isPath ? items : []) {
        const [first] = item.parts;
        if (item.hasGap || first?.kind !== 'word' || !/^(?:\/|[a-z]:(?:[\\/]|$))/i.test(first.text))
          continue;
        const path = spell(item);
        const flag = FLAGS.get(name);
        yield {
          at: item.at,
          message: `${quote(path)} in ${name} is not absolute to Bakefile, which makes it ${quote(`@srcdir/${path.replace(/^\/+/, '')}`)}`,
          remedy: flag
            ? `pass it as a flag (${flag}...), or start it with a setting whose default is that folder`
            : 'make it relative, or start it with a setting whose default is that folder',
        };
      }
    },
  },
} satisfies Rule;
