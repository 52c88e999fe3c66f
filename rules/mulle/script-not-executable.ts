import { nameOf } from '../../src/base/paths.js';
import { quote } from '../../src/base/text.js';
import type { Rule } from '../rule.js';

export default {
  id: 'mulle/script-not-executable',
  summary: 'A script that the build runs lacks the execute bit.',
  level: 'error',
  checks: {
    'mulle/unrunnable': ({ at, outcome }) => {
      const proviso = outcome === 'accepted' ? ' if no earlier build preference applies' : '';
      return {
        message: `${quote(nameOf(at.path))} is not executable, so mulle-bootstrap stops${proviso}`,
        remedy: 'set the bit with chmod +x, and commit the change of mode',
      };
    },
  },
} satisfies Rule;
