import { quote } from '../../src/base/text.js';
import type { Rule } from '../rule.js';

const STATES = {
  external: 'has no default and is not given in gpr.externals or with -X',
  attribute: 'gets its value from the toolchain',
  file: 'is not in the workspace',
};

export default {
  id: 'gpr/outside-value',
  summary: 'A value comes from the environment or the toolchain, so it is not known.',
  level: 'note',
  meansUnchecked: true,
  checks: {
    'gpr/outside-value': ({ what, name }) => ({
      message: `${what} ${quote(name)} ${STATES[what]}, so what depends on it is not checked`,
      key: name,
      cause: `${what} ${name}`,
    }),
  },
} satisfies Rule;
