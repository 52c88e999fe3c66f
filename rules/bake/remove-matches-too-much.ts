import { describeElement } from '../../src/formats/bake/index.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bake/remove-matches-too-much',
  summary: 'A remove adapt also deletes from blocks that it does not name.',
  level: 'warning',
  checks: {
    'bake/overreach': ({ pattern, victim }) => ({
      message: `what is listed under ${describeElement(pattern)} is also removed from ${describeElement(victim)}: bake looks into every ${pattern.kind} block, whatever its arguments`,
      remedy: `add it back to ${describeElement(victim)} with a later adapt of type extend`,
      related: [{ at: victim.at, message: 'loses it too' }],
    }),
  },
} satisfies Rule;
