import { ANCHORS } from '../../src/formats/bakefile/index.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bakefile/quoted-anchor',
  summary: 'An anchor stands in quotes, where it is the name of a folder.',
  level: 'warning',
  checks: {
    *'bakefile/items'({ name, isPath, items }) {
      for (const item of isPath ? items : []) {
        const [first] = item.parts;
        const [folder = ''] = first?.kind === 'word' ? first.text.split('/', 1) : [];
        if (!ANCHORS.includes(folder)) continue;
        yield {
          at: item.at,
          message: `in quotes ${folder} is no anchor, so ${name} gets a folder of that very name`,
          remedy: `put ${folder} before the opening quote`,
        };
      }
    },
  },
} satisfies Rule;
