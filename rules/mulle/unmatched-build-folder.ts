import { didYouMean, quote } from '../../src/base/text.js';
import { BUILD_SUFFIX } from '../../src/formats/mulle/index.js';
import type { Rule } from '../rule.js';
import { mismatchOf } from './mismatch.js';

export default {
  id: 'mulle/unmatched-build-folder',
  summary: 'A .build folder is named for no repository that is built.',
  level: 'warning',
  checks: {
    'mulle/unlisted-folder': ({ name, roster }) => {
      const mismatch = mismatchOf(name, roster, 'built');
      if (!mismatch) return undefined;
      const { explanation, suggestions, related } = mismatch;
      const suggestion = didYouMean(suggestions.map((meant) => meant + BUILD_SUFFIX));
      return {
        message: `no repository named ${quote(name)} is built, so mulle-bootstrap never uses these settings${explanation}${suggestion}`,
        remedy: 'name the folder after a repository in "repositories", or remove it',
        related,
      };
    },
  },
} satisfies Rule;
