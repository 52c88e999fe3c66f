import { listOf, quote } from '../../src/base/text.js';
import type { Rule } from '../rule.js';

export default {
  id: 'mulle/not-fetched',
  summary: 'Dependencies are not fetched, so what they would bring in is not checked.',
  level: 'note',
  meansUnchecked: true,
  checks: {
    'mulle/absent': ({ at, names }) => {
      const [verb, subject] = names.length > 1 ? ['are', 'they bring'] : ['is', 'it brings'];
      return {
        message: `${listOf(names.map(quote))} ${verb} not fetched, so the repositories and settings that ${subject} in are not checked`,
        cause: at.path,
      };
    },
  },
} satisfies Rule;
