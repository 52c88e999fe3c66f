import type { FactOf, SyntaxFault } from '../src/model/facts.js';
import { isSpan, lineOf } from '../src/base/source.js';
import { listOf, quote } from '../src/base/text.js';
import { consequence } from './phrases.js';
import type { Report, Rule } from './rule.js';

export default {
  id: 'syntax-error',
  summary: 'The file does not follow the grammar of its format.',
  level: 'error',
  checks: {
    'syntax-error': (fact, { tool }) => {
      const { message, remedy } = fact.cause ? commonCause(fact) : mismatch(fact);
      // The token alone would let a baselined error stand for any later one at the same word.
      const key = isSpan(fact.at) ? fact.at.source.lineText(lineOf(fact.at)).trim() : undefined;
      return { message: message + consequence(fact, tool), remedy, key };
    },
  },
} satisfies Rule;

function mismatch({ found, expected = [] }: SyntaxFault): Report {
  const actual = describe(found);
  if (expected.length === 0) {
    return { message: `${actual} cannot stand here`, remedy: 'correct or remove it' };
  }
  return {
    message: `expected ${listOf(expected, 'or')} but found ${actual}`,
    remedy: 'correct this statement, or the end of the one before it',
  };
}

function describe(found: string | undefined): string {
  if (found === undefined) return 'the end of the file';
  if (/^\r?\n$/.test(found)) return 'the end of the line';
  return /^".*"$/.test(found) ? `the string ${quote(found.slice(1, -1))}` : quote(found);
}

function commonCause({ cause, found = '' }: FactOf<'syntax-error'>): Report {
  const codePoint = (found.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  switch (cause) {
    case 'utf16':
      return { message: 'the file is saved as UTF-16', remedy: 'save it as UTF-8 without a BOM' };
    case 'conflict-marker':
      return {
        message: `${quote(found)} is a merge conflict marker`,
        remedy: 'resolve the conflict and remove the markers',
      };
    case 'typographic-quote':
      return {
        message: `${quote(found)} (U+${codePoint}) is a typographic quote`,
        remedy: 'use a straight quote',
      };
    default:
      return {
        message: `the invisible character U+${codePoint} is not white space in this format`,
        remedy: 'remove it, or replace it with a plain space',
      };
  }
}
