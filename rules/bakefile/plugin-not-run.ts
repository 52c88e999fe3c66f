import { quote } from '../../src/base/text.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bakefile/plugin-not-run',
  summary: 'A plugin is not run, so the names that it could add are unknown.',
  level: 'note',
  meansUnchecked: true,
  checks: {
    'bakefile/plugin': ({ name }) => ({
      message: `plugin ${quote(name)} is not run, so target types, toolsets, file types and variables that it could add are not checked`,
      cause: name,
    }),
  },
} satisfies Rule;
