import { nameOf } from '../../src/base/paths.js';
import { quote } from '../../src/base/text.js';
import type { Rule } from '../rule.js';

const PROVISOS = {
  preference: ' if no earlier build preference applies',
  unfetched: ' unless a dependency brings a script of its own',
};

export default {
  id: 'mulle/script-not-executable',
  summary: 'A script that the build runs lacks the execute bit.',
  level: 'error',
  checks: {
    'mulle/unrunnable': ({ at, proviso }) => {
      return {
        message: `${quote(nameOf(at.path))} is not executable, so mulle-bootstrap stops${proviso ? PROVISOS[proviso] : ''}`,
        remedy: 'set the bit with chmod +x, and commit the change of mode',
      };
    },
  },
} satisfies Rule;
