import { quote } from '../../src/base/text.js';
import type { Rule } from '../rule.js';

export default {
  id: 'mulle/shadowed-setting',
  summary: 'A build setting never applies, because "overrides" has the same key.',
  level: 'warning',
  checks: {
    loss: ({ key, why, by }) => {
      if (!by || typeof why === 'string' || why.code !== 'mulle/hidden') return undefined;
      return {
        message: `${quote(key)} never applies, because mulle-bootstrap replaces it with ${quote(by.path)}; values are not joined`,
        remedy: 'remove this file, or move the override to "settings" to make it a default',
        related: [{ at: by, message: 'this file wins' }],
      };
    },
  },
} satisfies Rule;
