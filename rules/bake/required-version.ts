import { quote } from '../../src/base/text.js';
import {
  BAKE_VERSION,
  childrenOf,
  placeOf,
  valueOf,
  versionParts,
} from '../../src/formats/bake/index.js';
import { consequence } from '../phrases.js';
import type { Rule } from '../rule.js';

const BOUNDS = [
  { bound: 'minimum', excludingSign: 1, verb: 'lower' },
  { bound: 'maximum', excludingSign: -1, verb: 'raise' },
];

export default {
  id: 'bake/required-version',
  summary: 'RequiredBakeVersion excludes the current version of bake.',
  level: 'error',
  checks: {
    *'bake/contents'(fact, { tool }) {
      const blocks = fact.contents.root.children;
      for (const required of blocks.flatMap((block) => childrenOf(block, 'RequiredBakeVersion'))) {
        for (const { bound, excludingSign, verb } of BOUNDS) {
          const version = valueOf(required, bound);
          if (compareWithCurrent(version) !== excludingSign) continue;
          yield {
            at: placeOf(required, bound),
            message: `${bound} ${quote(version)} excludes bake ${BAKE_VERSION}${consequence(fact, tool)}`,
            remedy: `${verb} the ${bound}, or turn this rule off if you use another version`,
            key: bound,
          };
        }
      }
    },
  },
} satisfies Rule;

/** Parts that are left out match anything. */
function compareWithCurrent(version: string): number {
  const current = versionParts(BAKE_VERSION) ?? [];
  const differences = (versionParts(version) ?? []).map(
    (part, index) => part - (current[index] ?? 0),
  );
  return Math.sign(differences.find((difference) => difference !== 0) ?? 0);
}
