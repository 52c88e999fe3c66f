import { quote } from '../../src/base/text.js';
import { spell } from '../../src/formats/bakefile/index.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bakefile/not-a-path',
  summary: 'A path property holds a command or a compiler flag.',
  level: 'warning',
  checks: {
    *'bakefile/items'({ name, isPath, items }) {
      for (const item of isPath ? items : []) {
        const text = spell(item);
        const isCommand = text.includes('`');
        if (!isCommand && !/^-[IL]/.test(text)) continue;
        const options = name === 'libdirs' ? 'link-options' : 'compiler-options';
        yield {
          at: item.at,
          message: `${quote(text)} is a ${isCommand ? 'command' : 'flag'}, but Bakefile takes each item of ${name} for a path under the source folder`,
          remedy: isCommand
            ? `move it to ${options}`
            : `name only the folder, or move the flag to ${options}`,
        };
      }
    },
  },
} satisfies Rule;
