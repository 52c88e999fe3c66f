import { listOf, quote } from '../../src/base/text.js';
import type { Rule } from '../rule.js';

export default {
  id: 'mulle/final-stops-others',
  summary:
    'A "final" of the project also takes the inherited settings from every later repository.',
  level: 'warning',
  checks: {
    'mulle/stop': ({ name, later }) => {
      if (later.length === 0) return undefined;
      const victims = listOf(later.map(quote));
      return {
        message: `mulle-bootstrap stops handing out settings at ${quote(name)}, so nothing from settings, overrides or a dependency reaches ${victims}`,
        remedy: `remove "final" and block each unwanted setting with an empty file in ${quote(`${name}.build`)}, or build that repository last`,
      };
    },
  },
} satisfies Rule;
