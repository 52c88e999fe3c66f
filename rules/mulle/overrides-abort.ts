import { WITH_GNU_TAR } from '../../src/formats/mulle/index.js';
import type { Rule } from '../rule.js';

export default {
  id: 'mulle/overrides-abort',
  summary:
    'With GNU tar, overrides make the fetch fail unless a dependency has a .bootstrap folder.',
  level: 'error',
  checks: {
    'mulle/overrides-alone': ({ system }) => {
      if (!WITH_GNU_TAR.includes(system)) return undefined;
      return {
        message:
          'no dependency has a .bootstrap folder, and then a bug in mulle-bootstrap makes it stop when it applies "overrides"',
        remedy: 'move the files to "settings" or to the .build folders',
      };
    },
  },
} satisfies Rule;
