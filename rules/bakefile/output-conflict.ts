import { quote } from '../../src/base/text.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bakefile/output-conflict',
  summary: 'Two toolsets or modules generate the same file.',
  level: 'error',
  checks: {
    'bakefile/output-conflict': ({ path, property, first, second }) => {
      const writers =
        first.module !== second.module
          ? `for ${quote(first.module)} (${first.toolset}) and for ${quote(second.module)} (${second.toolset})`
          : first.toolset === second.toolset
            ? `twice by ${first.toolset}`
            : `by both ${first.toolset} and ${second.toolset}`;
      return {
        message: `${quote(path)} would be written ${writers}, so Bakefile stops`,
        remedy: `set ${property} to a path of its own${property.endsWith('solutionfile') ? ', in another folder since the projects are written beside it' : ''}`,
        related: [{ at: first.at, message: 'the first writer' }],
      };
    },
  },
} satisfies Rule;
