import { type Span, textOf } from '../../src/base/source.js';
import { quote } from '../../src/base/text.js';
import type { Rule } from '../rule.js';

const CONSEQUENCE = 'so Bakefile ends with a Python traceback that names no place';

export default {
  id: 'bakefile/non-ascii',
  summary: 'A file holds a byte-order mark or another character outside ASCII.',
  level: 'error',
  checks: {
    file: ({ tree: { source } }) => {
      const found = /[^\0-\x7f]/u.exec(source.text);
      const at = found && source.span(found.index, found.index + found[0].length);
      if (source.hasBom) {
        return {
          at: source.span(0, 0),
          message: `the file starts with a byte-order mark (BOM), ${CONSEQUENCE}`,
          remedy: 'save it as ASCII, or as UTF-8 without a BOM',
          related: at ? [{ at, message: 'this is not ASCII either' }] : [],
          fix: {
            description: 'remove the byte-order mark',
            safe: true,
            edits: [],
            removesBom: true,
          },
        };
      }
      if (!at) return undefined;
      return {
        at,
        message: `${nameOf(at)} is not ASCII, ${CONSEQUENCE}`,
        remedy: 'use only ASCII, in comments too',
      };
    },
  },
} satisfies Rule;

function nameOf(character: Span): string {
  const text = textOf(character);
  const code = (text.codePointAt(0) ?? 0).toString(16).toUpperCase();
  if (character.source.encoding === 'latin1') return `the byte 0x${code}`;
  const name = `${quote(text)} (U+${code.padStart(4, '0')})`;
  return /[\u2018-\u201f]/.test(text) ? `the typographic quote ${name}` : name;
}
