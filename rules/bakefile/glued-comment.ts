import { quote } from '../../src/base/text.js';
import { allExpressions } from '../../src/syntax/walk.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bakefile/glued-comment',
  summary: 'A comment touches the word before it, and so becomes part of the value.',
  level: 'warning',
  checks: {
    *file({ tree }) {
      if (!tree.source.text.includes('//')) return;
      for (const word of allExpressions(tree.statements)) {
        if (word.kind !== 'text' || word.token !== 'word' || !word.value.endsWith('//')) continue;
        yield {
          at: word.span,
          message: `${quote(word.value)} is one word, so no comment starts here and Bakefile takes what follows for more items`,
          remedy: 'put a space before "//"',
        };
      }
    },
  },
} satisfies Rule;
