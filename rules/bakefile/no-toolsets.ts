import type { Rule } from '../rule.js';

export default {
  id: 'bakefile/no-toolsets',
  summary: 'A root file names no toolsets, so nothing is checked for any.',
  level: 'note',
  checks: {
    'bakefile/no-toolsets': () => ({
      message:
        'this file names no toolsets and no other includes it, so Bakefile needs "-t" and what depends on a toolset is not checked',
      remedy: 'add "toolsets = gnu;", or set bakefile.toolset in .buildlint.yml',
    }),
  },
} satisfies Rule;
