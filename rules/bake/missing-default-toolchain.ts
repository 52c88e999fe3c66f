import { quote } from '../../src/base/text.js';
import { fullName } from '../../src/formats/bake/index.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bake/missing-default-toolchain',
  summary: 'The main config has no DefaultToolchain.',
  level: 'error',
  checks: {
    'bake/no-toolchain': ({ main, outcome }) => ({
      message: `main config ${quote(fullName(main))} has no DefaultToolchain after its parents and adapts are merged, so bake stops${outcome ? ' if it is started on it' : ''}`,
      remedy:
        'add one, such as DefaultToolchain GCC, or name the adapt that supplies it in bake.adapt',
    }),
  },
} satisfies Rule;
