import { groupBy } from '../../src/base/collections.js';
import { plural, quote } from '../../src/base/text.js';
import {
  GPRBUILD_REFUSES,
  isMembership,
  type ProjectTree,
  REFUSED,
  type SourceFile,
} from '../../src/formats/gpr/index.js';
import type { Verdict } from '../../src/model/verdict.js';
import { consequence } from '../phrases.js';
import type { Rule } from '../rule.js';
import { type Fault, judging, type TreeFact } from './checks.js';

export default {
  id: 'gpr/duplicate-source',
  summary: 'A source is found twice under one folder, or belongs to two projects of a tree.',
  level: 'error',
  checks: {
    'gpr/ambiguous-source': (fact, { tool }) => ({
      message: `this entry holds both ${quote(fact.first.path)} and ${quote(fact.second.path)}, and neither comes first${consequence(fact, tool)}`,
      remedy: 'list the folders one by one, or leave one out with Excluded_Source_Dirs',
    }),
    'gpr/tree': judging(findFaults),
  },
} satisfies Rule;

interface Clash {
  readonly first: SourceFile;
  readonly second: SourceFile;
}

function findFaults({ tree, usage }: TreeFact): Fault[] {
  const holders = new Map<string, SourceFile>();
  const clashes: Clash[] = [];
  for (const project of tree.projects) {
    if (tree.extensions.has(project)) continue;
    for (const second of usage.contestedAmong(project.sources)) {
      for (const part of second.unitParts) {
        const first = holders.get(part);
        if (!first) holders.set(part, second);
        else if (first.owner.key !== second.owner.key) clashes.push({ first, second });
      }
    }
  }
  const pairs = groupBy(
    clashes,
    ({ first, second }) => `${first.owner.path}\0${second.owner.path}`,
  );
  return [...pairs.values()].map((pair) => describe(pair, tree));
}

function describe(clashes: readonly [Clash, ...Clash[]], tree: ProjectTree): Fault {
  const shared = clashes.find(({ first, second }) => first.path === second.path);
  const { first, second } = shared ?? clashes[0];
  const subject = shared
    ? quote(first.path)
    : `unit ${quote(second.units[0] ?? '')} (${quote(first.path)} and ${quote(second.path)})`;
  const more =
    clashes.length > 1
      ? `, as ${clashes.length > 2 ? 'do' : 'does'} ${plural(clashes.length - 1, 'more source')}`
      : '';
  return {
    message: `${subject} belongs to both project ${first.owner.name.text} and project ${second.owner.name.text}${more}`,
    at: second.at,
    remedy: 'give each its own Source_Dirs, or declare a project that needs no sources abstract',
    related: [{ at: first.at, message: `${first.owner.name.text} gets it from here` }],
    key: first.owner.name.text,
    ...verdictOn(tree, shared !== undefined),
  };
}

function verdictOn({ edges, projects }: ProjectTree, isOneFile: boolean): Verdict {
  // What is not known of the tree may extend one of the two, or stop the tool before it gets here.
  if (!projects.every(({ isSelfContained }) => isSelfContained)) return { outcome: 'accepted' };
  // GPR2 only warns of two files for one unit, and of a clash within an aggregate library.
  const hasMembers = edges.some(isMembership);
  return isOneFile && !hasMembers ? REFUSED : GPRBUILD_REFUSES;
}
