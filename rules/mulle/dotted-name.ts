import { quote } from '../../src/base/text.js';
import { isFoldedTwice } from '../../src/formats/mulle/index.js';
import type { Rule } from '../rule.js';

export default {
  id: 'mulle/dotted-name',
  summary: 'A .map setting is dropped, because its ending is taken for the name of another system.',
  level: 'warning',
  checks: {
    'mulle/file': ({ file, position }) => {
      if (position !== 'build' || !file.key.endsWith('.map')) return undefined;
      if (file.system && !isFoldedTwice(file)) return undefined;
      const rename = `one copy for each system, such as ${quote(`${file.key}.linux`)}`;
      return {
        message: `mulle-bootstrap takes the ".map" of ${quote(file.key)} for the suffix of another system, and drops the setting`,
        remedy: isFoldedTwice(file)
          ? `move it to a repository's .build folder, with ${rename}`
          : `replace it with ${rename}`,
      };
    },
  },
} satisfies Rule;
