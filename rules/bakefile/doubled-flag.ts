import { type Span, textOf } from '../../src/base/source.js';
import { quote } from '../../src/base/text.js';
import { spell } from '../../src/formats/bakefile/index.js';
import type { Fix } from '../../src/model/facts.js';
import type { Rule } from '../rule.js';

const FLAGS = new Map([
  ['libs', '-l'],
  ['defines', '-D'],
]);

export default {
  id: 'bakefile/doubled-flag',
  summary: 'An item of libs or defines has the flag that Bakefile adds itself.',
  level: 'warning',
  checks: {
    *'bakefile/items'({ name, items }) {
      const flag = FLAGS.get(name);
      if (!flag) return;
      for (const item of items) {
        const text = spell(item);
        if (!text.startsWith(flag)) continue;
        yield {
          at: item.at,
          message: `Bakefile puts ${flag} before each item of ${name}, so ${quote(text)} becomes ${quote(flag + text)}`,
          remedy: `leave out the ${flag}`,
          fix: removal(flag, item.at),
        };
      }
    },
  },
} satisfies Rule;

function removal(flag: string, item: Span): Fix | undefined {
  const written = textOf(item);
  const offset = /^["']/.test(written) ? 1 : 0;
  if (!written.startsWith(flag, offset) || !/\w/.test(written.charAt(offset + flag.length)))
    return undefined;
  const at = item.source.span(item.start + offset, item.start + offset + flag.length);
  return { description: `remove the ${flag}`, safe: false, edits: [{ at, text: '' }] };
}
