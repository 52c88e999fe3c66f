import { listOf, quote } from '../../src/base/text.js';
import { respell } from '../phrases.js';
import type { Rule } from '../rule.js';

/** For a list, the built-in that holds the item being generated. */
const CURRENT_ITEMS = new Map([
  ['toolsets', 'toolset'],
  ['configurations', 'config'],
  ['archs', 'arch'],
]);

export default {
  id: 'bakefile/impossible-comparison',
  summary: 'A comparison can never be true, or never false.',
  level: 'warning',
  checks: {
    'bakefile/comparison': ({ comparison, name, word, domain }) => {
      if (domain?.includes(word.value)) return undefined;
      const outcome = `so this comparison is always ${String(comparison.name.text === '!=')}`;
      if (!domain) {
        const single = CURRENT_ITEMS.get(name);
        return {
          message: `$(${name}) is a list and never equals ${quote(word.value)}, ${outcome}`,
          remedy: single
            ? `compare $(${single}) instead`
            : 'test a variable of your own that holds one word',
        };
      }
      const { suggestion, fix } = respell(word.value, domain, word.span);
      return {
        message: `$(${name}) is never ${quote(word.value)}, ${outcome}${suggestion}`,
        remedy: `compare it with ${listOf(domain, 'or')}`,
        fix,
      };
    },
  },
} satisfies Rule;
