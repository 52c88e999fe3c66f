import { quote } from '../../src/base/text.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bakefile/builddir-outside-target',
  summary: '@builddir is used in a variable of a module.',
  level: 'error',
  checks: {
    'bakefile/module-builddir': ({ name }) => ({
      message: `@builddir is used in ${quote(name)} of a module, so Bakefile stops: only a target has a build folder`,
      remedy:
        'move the assignment into a template or a target; for makefiles, @top_builddir works too',
    }),
  },
} satisfies Rule;
