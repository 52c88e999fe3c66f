import type { Rule } from './rule.js';

export default {
  id: 'internal-error',
  summary: 'buildlint itself failed on a build, so that build is not checked.',
  level: 'error',
  meansUnchecked: true,
  checks: {
    'internal-error': ({ description }) => ({
      message: `buildlint failed on this build, which says nothing about your files: ${description}`,
      remedy: 'report it to the maintainers of buildlint; until then, exclude the file',
    }),
  },
} satisfies Rule;
