import { quote } from '../../src/base/text.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bake/variable-used-before-set',
  summary: 'A Set reads a variable that only a later Set gives a value.',
  level: 'warning',
  checks: {
    'bake/early-use': ({ user, name, setAt }) => ({
      message: `Set ${quote(user)} reads ${quote(name)} before it is set, so bake puts nothing in its place: Sets run once, from the top, parents first`,
      remedy: `move Set ${quote(name)} above this one, or this one below it`,
      related: [{ at: setAt, message: 'set only here' }],
      key: name,
    }),
  },
} satisfies Rule;
