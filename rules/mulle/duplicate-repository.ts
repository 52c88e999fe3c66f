import { groupBy } from '../../src/base/collections.js';
import { quote } from '../../src/base/text.js';
import { hasProperName } from '../../src/formats/mulle/index.js';
import type { Report, Rule } from '../rule.js';

export default {
  id: 'mulle/duplicate-repository',
  summary: 'Two lines give the same name, so one of them is not fetched as it says.',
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
    'mulle/repeat': ({ name, listed }) => ({
      message: `${quote(name)} is listed already, and an additional line does not replace that one, so mulle-bootstrap keeps its branch and puts the repository in the build order twice`,
      remedy:
        'copy "repositories" to .bootstrap.local and change the line there, or set the branch with a variable',
      related: [{ at: listed.at, message: 'this line is fetched first' }],
      key: name,
    }),
  },
} satisfies Rule;
