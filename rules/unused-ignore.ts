import { quote } from '../src/base/text.js';
import { respell } from './phrases.js';
import type { Rule } from './rule.js';

export default {
  id: 'unused-ignore',
  summary: 'An ignore comment suppresses nothing, or names no rule.',
  level: 'warning',
  checks: {
    'unused-ignore': ({ at, rule, candidates }) => {
      if (rule === undefined) {
        return {
          message: 'this ignore comment names no rule, so it suppresses nothing',
          remedy: 'add the id of the rule, as in "buildlint-ignore missing-path: generated"',
        };
      }
      if (!candidates) {
        return {
          message: `there is no finding of ${rule} here for this comment to suppress`,
          remedy: 'remove the comment, or put it right above the statement that it is meant for',
          key: rule,
        };
      }
      const { suggestion, fix } = respell(rule, candidates, at);
      return {
        message: `there is no rule ${quote(rule)}, so this comment suppresses nothing${suggestion}`,
        remedy: 'use an id that "buildlint rules" lists',
        key: rule,
        fix,
      };
    },
  },
} satisfies Rule;
