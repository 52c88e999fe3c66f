import { groupBy } from '../../src/base/collections.js';
import { quote } from '../../src/base/text.js';
import { hasProperName } from '../../src/formats/mulle/index.js';
import type { Report, Rule } from '../rule.js';

export default {
  id: 'mulle/duplicate-repository',
  summary: 'Two lines of one list give the same name, so only the later is fetched.',
  level: 'warning',
  checks: {
    *'mulle/list'({ lines }): Iterable<Report> {
      for (const [key, [first, ...later]] of groupBy(
        lines.filter(hasProperName),
        ({ name }) => name,
      )) {
        for (const { at, url } of later) {
          const isSameUrl = url.text === first.url.text;
          yield {
            at,
            message: `a second line gives the name ${quote(key)}, so mulle-bootstrap fetches only the last of them`,
            remedy: isSameUrl
              ? 'remove one of the lines'
              : 'remove one line, or use a URL with another name: the name is its last part up to the first dot',
            related: [{ at: first.at, message: 'this line is dropped' }],
            key,
          };
        }
      }
    },
  },
} satisfies Rule;
