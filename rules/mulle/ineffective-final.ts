import { quote } from '../../src/base/text.js';
import { intended, literalLine } from '../../src/formats/mulle/index.js';
import type { Rule } from '../rule.js';

export default {
  id: 'mulle/ineffective-final',
  summary: 'A "final" setting does not stop any inheritance.',
  level: 'warning',
  checks: {
    'mulle/setting': ({ file: { key, folder }, lines }) => {
      const [first] = lines;
      if (key !== 'final' || !folder || !first) return undefined;
      if (folder.name === 'overrides') {
        return {
          at: first.span,
          message:
            'overrides are applied last, when there is no inheritance left for "final" to stop',
          remedy: "move it to the repository's .build folder, or remove it",
        };
      }
      const value = lines.map((line) => intended(literalLine(line).pieces)).join('\n');
      // What a comment or a line end does to the value is reported as stray text.
      if (value === 'YES' || value === 'NO' || value.includes('#')) return undefined;
      const meansYes = lines.length === 1 && /^(?:yes|y|1|true|on)$/i.test(value.trim());
      const edits = [{ at: first.span, text: 'YES' }];
      return {
        at: first.span,
        message: `"final" is ${quote(value)}, but only exactly "YES" counts, so mulle-bootstrap goes on inheriting`,
        remedy: 'write YES, or remove the file',
        fix: meansYes ? { description: 'change it to "YES"', safe: false, edits } : undefined,
      };
    },
  },
} satisfies Rule;
