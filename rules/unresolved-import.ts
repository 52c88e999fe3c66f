import { quote } from '../src/base/text.js';
import { consequence, notInWorkspace, respell } from './phrases.js';
import { missing } from './queries.js';
import type { Rule } from './rule.js';

export default {
  id: 'unresolved-import',
  summary: 'An imported file or project is not found.',
  level: 'error',
  checks: {
    reference: missing('import', (fact, { tool }) => {
      if (fact.outcome === 'unknown') return notInWorkspace(fact, tool);
      const subject = `${fact.what} ${quote(fact.name)}`;
      const { suggestion, fix } = respell(fact.name, fact.candidates, fact.at);
      const misplaced = fact.hasNamesake
        ? 'is spelt otherwise on disk'
        : 'is not where it is named';
      const state = fact.outcome === 'accepted' ? misplaced : 'is not found';
      return {
        message: `${subject} ${state}${consequence(fact, tool)}${suggestion}`,
        remedy: `correct the name, or add the ${fact.what}`,
        key: fact.name,
        fix,
      };
    }),
  },
} satisfies Rule;
