import { LIMITS } from '../src/base/limits.js';
import type { Rule } from './rule.js';

export default {
  id: 'limit-exceeded',
  summary: 'A file or build is past one of the limits of buildlint, so it is not checked in full.',
  level: 'warning',
  meansUnchecked: true,
  checks: {
    'limit-exceeded': ({ limit }) => {
      const { most, of } = LIMITS[limit];
      return {
        message: `the limit of ${most} ${of} is exceeded, so this build is not checked in full`,
        remedy: 'split or simplify it, or exclude it in .buildlint.yml',
        key: limit,
      };
    },
  },
} satisfies Rule;
