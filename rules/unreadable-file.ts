import type { Unreadable } from '../src/model/facts.js';
import { quote } from '../src/base/text.js';
import type { Rule } from './rule.js';

const CAUSES: Record<Unreadable, readonly [state: string, remedy: string]> = {
  folder: ['is a folder with the name of a build file', 'rename it'],
  'dangling-link': ['is a link that leads nowhere', 'correct or remove the link'],
  outside: ['is a link that leads out of the workspace', 'put its target in the workspace'],
  'not-a-file': ['is not a regular file', 'replace it with a file'],
  'no-access': ['cannot be read', 'check its permissions'],
  'not-fetched': [
    'is outside the sparse checkout, and git cannot fetch it',
    'add it to the checkout',
  ],
};

const UNDECODABLE_NAME = ['has a name that is not UTF-8', 'rename it'] as const;

export default {
  id: 'unreadable-file',
  summary: 'A build file cannot be read, so it is not checked.',
  level: 'warning',
  meansUnchecked: true,
  checks: {
    'unreadable-file': ({ at, why }) => {
      const [state, remedy] = at.path.includes('\ufffd') ? UNDECODABLE_NAME : CAUSES[why];
      return {
        message: `${quote(at.path)} ${state}, so it is not checked`,
        remedy: `${remedy}, or exclude it in .buildlint.yml`,
      };
    },
    'hidden-fault': ({ path }) => ({
      message: `this build needs ${quote(path)}, which is excluded from reports but is broken, so what depends on it is not checked`,
      outcome: 'unknown',
      key: path,
      cause: path,
    }),
  },
} satisfies Rule;
