import type { Rule } from '../rule.js';

export default {
  id: 'mulle/local-folder-abort',
  summary: 'With GNU tar, the fetch fails if .bootstrap.local has no file for the system.',
  level: 'error',
  checks: {
    'mulle/nothing-copied': () => ({
      message:
        'no file in this folder is read on this system, and then a bug in mulle-bootstrap makes it stop',
      remedy: 'add an empty file with no dot in its name, such as "README", or remove the folder',
    }),
  },
} satisfies Rule;
