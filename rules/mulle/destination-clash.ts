import { quote } from '../../src/base/text.js';
import { isOwn, UNKNOWN } from '../../src/formats/mulle/index.js';
import type { Report, Rule } from '../rule.js';

export default {
  id: 'mulle/destination-clash',
  summary: 'Two repositories are fetched into one folder.',
  level: 'warning',
  checks: {
    *'mulle/destinations'({ byFolder }): Iterable<Report> {
      for (const [folder, [first, ...others]] of byFolder) {
        if (!first || folder.includes(UNKNOWN)) continue;
        for (const later of others.filter(({ name }) => name !== first.name)) {
          const [blamed, other] = isOwn(later) ? [later, first] : [first, later];
          yield {
            at: blamed.destination.at,
            message: `${quote(first.name)} and ${quote(later.name)} are both fetched into ${quote(folder)}, so mulle-bootstrap moves one away to make room for the other`,
            remedy: 'give each a destination of its own',
            related: [{ at: other.at, message: `${quote(other.name)} goes to the same folder` }],
            key: blamed.name,
          };
        }
      }
    },
  },
} satisfies Rule;
