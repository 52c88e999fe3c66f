import { quote } from '../../src/base/text.js';
import { fullName } from '../../src/formats/bake/index.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bake/replace-applies-once',
  summary: 'A replace adapt matches several configs of a build, and changes only the first.',
  level: 'warning',
  checks: {
    loss: ({ why }) => {
      if (typeof why === 'string' || why.code !== 'bake/spent') return undefined;
      const { first, config: next } = why;
      return {
        message: `this replace changes ${quote(fullName(first))} but not ${quote(fullName(next))}: bake moves its elements into the first config that it matches`,
        remedy: 'write one replace for each config, or use a remove and then an extend',
        related: [
          { at: first.element.at, message: 'takes the elements' },
          { at: next.element.at, message: 'is left as it was' },
        ],
      };
    },
  },
} satisfies Rule;
