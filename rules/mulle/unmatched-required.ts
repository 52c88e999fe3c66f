import { isSpan, type Place, textOf } from '../../src/base/source.js';
import { didYouMean, quote } from '../../src/base/text.js';
import type { Fix } from '../../src/model/facts.js';
import type { Rule } from '../rule.js';
import { mismatchOf } from './mismatch.js';

export default {
  id: 'mulle/unmatched-required',
  summary: 'A "required" entry is the name of no repository, so the one that is meant is optional.',
  level: 'warning',
  checks: {
    'mulle/unlisted-required': ({ at, name, roster, among }) => {
      const mismatch = mismatchOf(name, roster, among);
      if (!mismatch) return undefined;
      const { explanation, suggestions, related } = mismatch;
      const what = among === 'embedded' ? 'embedded repository' : 'repository';
      return {
        message: `no ${what} is named ${quote(name)}, so this line makes mulle-bootstrap require nothing${explanation}${didYouMean(suggestions)}`,
        remedy: `write the name of the ${what}, or remove the line`,
        related,
        key: name,
        fix: correction(at, name, suggestions),
      };
    },
  },
} satisfies Rule;

function correction(
  at: Place,
  name: string,
  [text, ...others]: readonly string[],
): Fix | undefined {
  if (text === undefined || others.length > 0 || !isSpan(at) || textOf(at) !== name)
    return undefined;
  return { description: `change it to ${quote(text)}`, safe: false, edits: [{ at, text }] };
}
