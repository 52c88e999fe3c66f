import { consequence } from '../phrases.js';
import type { Rule } from '../rule.js';

export default {
  id: 'gpr/wrong-kind',
  summary: 'A string stands where a list is needed, or the reverse, or an index is out of place.',
  level: 'error',
  checks: {
    'gpr/wrong-kind': (fact, { tool }) => {
      const needsList = fact.expected === 'list';
      const fault = `${fact.what} must be a ${fact.expected}, but this is a ${needsList ? 'string' : 'list'}`;
      const { source, start, end } = fact.at;
      const edits = [
        { at: source.span(start, start), text: '(' },
        { at: source.span(end, end), text: ')' },
      ];
      return {
        message: fault + consequence(fact, tool),
        remedy: needsList
          ? 'put it in parentheses'
          : 'give a single string, or join lists as in List & ("item")',
        fix: needsList ? { description: 'put it in parentheses', safe: false, edits } : undefined,
      };
    },
    'gpr/wrong-index': (fact, { tool }) => ({
      message: `attribute ${fact.attribute} ${fact.isIndexed ? 'needs an' : 'takes no'} index${consequence(fact, tool)}`,
      remedy: fact.isIndexed ? `add one, as in ${fact.attribute} ("Ada")` : 'remove the index',
    }),
  },
} satisfies Rule;
