import { quote } from '../../src/base/text.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bakefile/skipped-configuration',
  summary: 'A configuration that two submodules import applies only in the first.',
  level: 'warning',
  checks: {
    'bakefile/skipped-configuration': ({ name, first }) => ({
      message: `Bakefile has run the body of configuration ${quote(name)} in ${quote(first.path)}, and skips it in this module`,
      remedy: 'import the file once, from a module above both',
      key: name,
    }),
  },
} satisfies Rule;
