import { quote } from '../../src/base/text.js';
import { consequence } from '../phrases.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bakefile/missing-property',
  summary: 'An external target has no file, or a file with compile-commands has no outputs.',
  level: 'error',
  checks: {
    'bakefile/missing-property': (fact, { tool }) => {
      const { name, of } = fact;
      const isFile = name === 'outputs';
      return {
        message: `${of.label} has ${isFile ? 'compile-commands but ' : ''}no ${quote(name)}${consequence(fact, tool)}`,
        remedy: isFile
          ? 'set its "outputs" to the files that the commands write'
          : 'set "file" to the Visual Studio project that it stands for',
      };
    },
  },
} satisfies Rule;
