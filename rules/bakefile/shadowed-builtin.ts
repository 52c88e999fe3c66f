import { quote } from '../../src/base/text.js';
import type { Rule } from '../rule.js';

const LISTS = new Map([
  ['toolset', 'toolsets'],
  ['config', 'configurations'],
  ['arch', 'archs'],
]);

export default {
  id: 'bakefile/shadowed-builtin',
  summary: 'An assignment hides the built-in toolset, config or arch.',
  level: 'warning',
  checks: {
    'bakefile/shadowed-builtin': ({ name }) => ({
      message: `assigning ${quote(name)} selects nothing: it only hides the real $(${name}) from the conditions that test it`,
      remedy: `set "${LISTS.get(name) ?? name}" to choose what is generated, or give the variable another name`,
    }),
  },
} satisfies Rule;
