import { folderOf } from '../../src/base/paths.js';
import { listOf, quote } from '../../src/base/text.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bake/ambiguous-project',
  summary: 'Several folders fit the name of a dependency.',
  level: 'warning',
  checks: {
    'bake/ambiguous-project': ({ name, paths }) => {
      const [chosen = '', ...others] = paths.map((path) => quote(folderOf(path)));
      return {
        message: `several projects are called ${quote(name)}, and bake takes ${chosen} over ${listOf(others)}`,
        remedy: 'put the parent folder in front of the name, or narrow the roots',
        related: paths
          .slice(0, 8)
          .map((path, index) => ({ at: { path }, message: index ? 'passed over' : 'taken' })),
        key: name,
      };
    },
  },
} satisfies Rule;
