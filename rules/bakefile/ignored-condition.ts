import type { Rule } from '../rule.js';

export default {
  id: 'bakefile/ignored-condition',
  summary: 'A makefile has a flag on, or off, whatever its condition comes to.',
  level: 'warning',
  checks: {
    'bakefile/ignored-condition': ({ name, value }) => ({
      message: `a makefile cannot choose ${name} while it runs, so it is ${String(value)} whether or not this condition holds`,
      remedy: `set ${name} plainly, and add compiler or linker options under the condition instead`,
    }),
  },
} satisfies Rule;
