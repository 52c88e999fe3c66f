import { quote } from '../src/base/text.js';
import { consequence, notInWorkspace, respell } from './phrases.js';
import { missing } from './queries.js';
import type { Rule } from './rule.js';

export default {
  id: 'missing-path',
  summary: 'A file or folder that the build needs does not exist.',
  level: 'error',
  checks: {
    reference: missing('path', (fact, { tool }) => {
      if (fact.outcome === 'unknown') return notInWorkspace(fact, tool);
      const subject = `${fact.what} ${quote(fact.name)}`;
      if (fact.exists) {
        return { message: `${subject} is not usable${consequence(fact, tool)}`, key: fact.name };
      }
      const { suggestion, fix } = respell(fact.name, fact.candidates, fact.at);
      return {
        message: `${subject} does not exist${consequence(fact, tool)}${suggestion}`,
        remedy: `correct the path, or add the ${fact.what}`,
        key: fact.name,
        fix,
      };
    }),
  },
} satisfies Rule;
