import { quote } from '../../src/base/text.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bakefile/output-conflict',
  summary: 'Two toolsets or modules generate the same file.',
  level: 'error',
  checks: {
    'bakefile/output-conflict': ({ path, property, first, second, outcome }) => {
      const writers =
        first.module !== second.module
          ? `for ${quote(first.module)} (${first.toolset}) and for ${quote(second.module)} (${second.toolset})`
          : first.toolset === second.toolset
            ? `twice by ${first.toolset}`
            : `by both ${first.toolset} and ${second.toolset}`;
      return {
        message: `${quote(path)} would be written ${writers}, so ${outcome === 'accepted' ? 'one overwrites the other' : 'Bakefile stops'}`,
        remedy: `set ${property} to a path of its own${property.endsWith('solutionfile') ? ', in another folder since the projects are written beside it' : ''}`,
        related: [{ at: first.at, message: 'the first writer' }],
      };
    },
    'bakefile/make-clash': ({ name, first, second }) => ({
      outcome: 'accepted',
      message: `${first.label} and ${second.label} are both ${quote(name)} to make, which builds only one of them`,
      remedy: 'rename the file of a submodule, or give a target another "basename" or "outputdir"',
      related: [{ at: first.at, message: 'the other one' }],
    }),
  },
} satisfies Rule;
