import { quote } from '../../src/base/text.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bake/missing-default-toolchain',
  summary: 'The main config has no DefaultToolchain.',
  level: 'error',
  checks: {
    'bake/no-toolchain': ({ main }) => ({
      message: `main config ${quote(main.name)} has no DefaultToolchain after its parents and adapts are merged, so bake stops`,
      remedy:
        'add one, such as DefaultToolchain GCC, or name the adapt that supplies it in bake.adapt',
    }),
  },
} satisfies Rule;
