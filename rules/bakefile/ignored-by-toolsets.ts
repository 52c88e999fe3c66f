import { listOf, quote } from '../../src/base/text.js';
import { isStudioOption } from '../../src/formats/bakefile/index.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bakefile/ignored-by-toolsets',
  summary: 'No toolset of the project reads a build event or a Visual Studio option.',
  level: 'warning',
  checks: {
    'bakefile/ignored-by-toolsets': ({ name, toolsets }) => ({
      message: `${quote(name)} has no effect: Bakefile does not read it for ${listOf(toolsets, 'or')}`,
      remedy: isStudioOption(name)
        ? 'start its name with a Visual Studio toolset that the project names, or remove it'
        : 'for a makefile, run the commands in an action',
    }),
  },
} satisfies Rule;
