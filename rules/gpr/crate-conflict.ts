import { quote } from '../../src/base/text.js';
import type { Rule } from '../rule.js';

export default {
  id: 'gpr/crate-conflict',
  summary: 'Two Alire crates of one build give an external or a variable different values.',
  level: 'error',
  checks: {
    'gpr/crate-conflict': ({ what, name, value, other }) => ({
      message: `${what} ${quote(name)} is set to ${quote(value)} here and to ${quote(other.text)} by another crate of the build, so alr stops`,
      remedy: 'set it in only one of the two, or give both the same value',
      related: [{ at: other.span, message: 'the other value' }],
      key: name,
    }),
  },
} satisfies Rule;
