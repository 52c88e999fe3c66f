import { listOf, quote } from '../../src/base/text.js';
import { isDocument } from '../../src/formats/mulle/index.js';
import type { Rule } from '../rule.js';

export default {
  id: 'mulle/local-hides-folder',
  summary:
    'A folder in .bootstrap.local replaces the shared one whole, and lacks some of its keys.',
  level: 'warning',
  checks: {
    'mulle/replaced-folder': ({ local, shared }) => {
      const lost = [...shared.files.values()].filter(
        ({ key }) => !local.files.has(key) && !isDocument(key),
      );
      if (lost.length === 0) return undefined;
      return {
        message: `this folder replaces ${quote(shared.path)} whole, so mulle-bootstrap drops ${listOf(lost.map(({ key }) => quote(key)))}`,
        remedy: 'copy those files here too; an empty file turns a setting off on purpose',
        related: lost.map((file) => ({ at: file, message: 'not read' })),
      };
    },
  },
} satisfies Rule;
