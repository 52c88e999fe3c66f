import type { Rule } from '../rule.js';

const FAULTS = {
  repeated: {
    message:
      'bakery builds each config once, with the args of its first line, so it skips this one',
    remedy: 'give each set of args a collection or a config of its own',
  },
  'no-config': {
    message: 'this Exclude has no config, so bakery excludes nothing',
    remedy: 'add config: with a name or "*"',
  },
  'sub-collection': {
    message: 'an Exclude does not reach into a SubCollection, so bakery still builds what it names',
    remedy: 'move it into the collection that lists the project',
  },
};

export default {
  id: 'bake/collection-line-ignored',
  summary: 'A Project or Exclude line of a collection has no effect.',
  level: 'warning',
  checks: {
    'bake/idle-line': ({ why, other }) => ({
      ...FAULTS[why],
      related: other && [{ at: other.at, message: 'built by this line' }],
    }),
  },
} satisfies Rule;
