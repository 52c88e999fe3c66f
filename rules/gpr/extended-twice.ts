import { GPRBUILD_REFUSES, REFUSED } from '../../src/formats/gpr/index.js';
import type { Rule } from '../rule.js';
import { type Fault, judging, type TreeFact } from './checks.js';

export default {
  id: 'gpr/extended-twice',
  summary: 'Two projects of one tree extend the same base.',
  level: 'error',
  checks: { 'gpr/tree': judging(findFaults) },
} satisfies Rule;

function* findFaults({ tree }: TreeFact): Generator<Fault> {
  for (const [base, [first, ...others]] of tree.extensions) {
    for (const { from, at } of base.kind === 'abstract' ? [] : others) {
      yield {
        message: `project ${from.name} extends ${base.name}, which ${first.from.name} also extends in the tree of ${tree.root.name}`,
        at,
        remedy: `let ${from.name} extend ${first.from.name}, or keep the two apart in an aggregate project`,
        related: [{ at: first.at, message: `${first.from.name} extends it here` }],
        // It is the Ada units, now in two projects, that GPR2 objects to.
        ...([...base.sources.files.values()].some(({ units }) => units.length > 0)
          ? REFUSED
          : GPRBUILD_REFUSES),
      };
    }
  }
}
