import { quote } from '../../src/base/text.js';
import { RESERVED_KEY } from '../../src/formats/mulle/index.js';
import type { Rule } from '../rule.js';

export default {
  id: 'mulle/reserved-name',
  summary: 'A top-level file has the name of one that the tool writes itself.',
  level: 'error',
  checks: {
    'mulle/copied': ({ key }) => {
      if (key !== RESERVED_KEY) return undefined;
      return {
        message: `mulle-bootstrap writes ${quote(key)} itself, and stops when the project already has one`,
        remedy: 'remove the file, and order the lines of "repositories" instead',
      };
    },
  },
} satisfies Rule;
