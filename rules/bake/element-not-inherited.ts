import { listOf, quote } from '../../src/base/text.js';
import { describeConfig } from '../../src/formats/bake/index.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bake/element-not-inherited',
  summary: 'A config cannot hold some elements of its parent, so it does not inherit them.',
  level: 'note',
  checks: {
    'bake/narrowed': ({ config, dropped }) => {
      const kinds = listOf([...new Set(dropped.map(({ element }) => element.kind))], 'or');
      const parents = listOf([...new Set(dropped.map(({ parent }) => quote(parent?.name ?? '')))]);
      return {
        message: `${describeConfig(config)} cannot hold ${kinds}, so it inherits none from ${parents}`,
        related: dropped
          .slice(0, 8)
          .map(({ element }) => ({ at: element.at, message: 'not inherited' })),
      };
    },
  },
} satisfies Rule;
