import { listOf, quote } from '../../src/base/text.js';
import { consequence } from '../phrases.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bake/object-file-clash',
  summary:
    'Two sources of a config differ only by their ending, so they compile to one object file.',
  level: 'error',
  checks: {
    'bake/object-clash': (fact, { tool }) => ({
      message: `${listOf(fact.sources.map(quote))} compile to the same object file${consequence(fact, tool)}`,
      remedy: 'rename or exclude one, or set keepObjFileEndings: true on the DefaultToolchain',
      related: [{ at: fact.firstAt, message: 'lists the first' }],
      key: fact.sources[1],
    }),
  },
} satisfies Rule;
