import { nameOf } from '../../src/base/paths.js';
import { quote } from '../../src/base/text.js';
import type { Rule } from '../rule.js';

export default {
  id: 'mulle/os-list-mismatch',
  summary: "A dependency's list for one system leaves out a repository that is still built.",
  level: 'error',
  checks: {
    'mulle/unfetched': ({ name, variant }) => ({
      message: `${quote(name)} is put in the build order by this list, but ${quote(nameOf(variant.path))} is fetched instead and lacks it, so mulle-bootstrap stops`,
      remedy: `add ${quote(name)} to that list or to the project's own, or move this line to the lists of the systems that need it`,
      related: [{ at: variant, message: 'the list that is fetched' }],
      key: name,
    }),
  },
} satisfies Rule;
