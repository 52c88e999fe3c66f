import { quote } from '../../src/base/text.js';
import { respell } from '../phrases.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bakefile/unused-variable',
  summary: 'A variable is no property, and nothing reads it.',
  level: 'warning',
  checks: {
    'bakefile/unread': ({ name, candidates, hides, at, because }) => {
      const origin = because ? ` (${because})` : '';
      if (hides) {
        return {
          message: `nothing reads this ${quote(name)}: a reference finds the variable of the scope that it is written in${origin}`,
          remedy: 'read it in this scope or in a template, or remove it',
          related: [{ at: hides, message: 'the outer variable keeps this value' }],
        };
      }
      const { suggestion, fix } = respell(name, candidates, at);
      return {
        message: `${quote(name)} is no property and nothing reads it, so it has no effect${origin}${suggestion}`,
        remedy: 'correct the name, or remove the assignment',
        fix,
      };
    },
  },
} satisfies Rule;
