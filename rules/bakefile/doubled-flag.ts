import { type Span, textOf } from '../../src/base/source.js';
import { quote } from '../../src/base/text.js';
import { spell } from '../../src/formats/bakefile/index.js';
import type { Fix } from '../../src/model/facts.js';
import type { Rule } from '../rule.js';

const FLAGS = new Map([
  ['libs', '-l'],
  ['defines', '-D'],
]);

const LIBRARY_ENDING = /\.(?:lib|a|so|dylib)$/;

export default {
  id: 'bakefile/doubled-flag',
  summary: 'An item of libs or defines has the flag or ending that Bakefile adds itself.',
  level: 'warning',
  checks: {
    *'bakefile/items'({ name, items }) {
      const flag = FLAGS.get(name);
      if (!flag) return;
      for (const item of items) {
        const text = spell(item);
        const ending = name === 'libs' && !text.startsWith(':') && LIBRARY_ENDING.exec(text)?.[0];
        if (ending && !text.startsWith(flag)) {
          yield {
            at: item.at,
            message: `Bakefile makes a file name of each item of libs, so the linker looks for ${quote(text + ending)}`,
            remedy: `leave out the ${ending}, or move the file to link-options`,
          };
        }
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
