import { groupBy, lazy } from '../../src/base/collections.js';
import { plural, quote } from '../../src/base/text.js';
import {
  type Edge,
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
import { forksIn } from './routes.js';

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

/** Finding the importer takes a walk of the tree for each pair of projects. */
const MOST_TRACED = 200;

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
  const waysTo = forksIn(tree);
  const projects = lazy(() => new Map(tree.projects.map((project) => [project.file, project])));
  return [...pairs.values()].map((pair, index) => {
    const fault = describe(pair, tree);
    const [one, other] = [pair[0].first, pair[0].second].map(({ owner }) => projects().get(owner));
    const staysHere = index >= MOST_TRACED || pair.some(isOneFile);
    return staysHere || !one || !other ? fault : atImporter(fault, pair[0], waysTo(one, other));
  });
}

function isOneFile({ first, second }: Clash): boolean {
  return first.path === second.path;
}

/** Two projects that know nothing of each other are each sound. The fault is to load both. */
function atImporter(
  fault: Fault,
  { first, second }: Clash,
  [[toFirst], [toSecond]]: [Edge[], Edge[]],
): Fault {
  if (!toFirst || !toSecond) return fault;
  const [one, other] = [first.owner.name.text, second.owner.name.text];
  const { name, file } = toSecond.from;
  return {
    ...fault,
    message: `project ${name} brings together projects that have the same units: ${fault.message}`,
    at: toSecond.at,
    remedy: 'rename the units, or build the projects apart, as the members of an aggregate project',
    related: [...(fault.related ?? []), { at: second.at, message: `${other} gets it from here` }],
    key: `${one}, ${other}`,
    kin: file.path,
    formerly: [{ rule: 'gpr/duplicate-source', at: second.at, key: one }],
  };
}

function describe(clashes: readonly [Clash, ...Clash[]], tree: ProjectTree): Fault {
  const shared = clashes.find(isOneFile);
  const { first, second } = shared ?? clashes[0];
  const subject = shared
    ? quote(first.path)
    : `unit ${quote(second.units[0] ?? '')} (${quote(first.path)} and ${quote(second.path)})`;
  const more =
    clashes.length > 1
      ? `, as ${clashes.length > 2 ? 'do' : 'does'} ${plural(clashes.length - 1, 'more source')}`
      : '';
  const verdict = verdictOn(tree, shared !== undefined);
  const doubt =
    verdict.outcome === 'accepted'
      ? ', which stops the build unless what is not known here extends one of them'
      : '';
  return {
    message: `${subject} belongs to both project ${first.owner.name.text} and project ${second.owner.name.text}${more}${doubt}`,
    at: second.at,
    remedy: 'give each its own Source_Dirs, or declare a project that needs no sources abstract',
    related: [{ at: first.at, message: `${first.owner.name.text} gets it from here` }],
    key: first.owner.name.text,
    ...verdict,
  };
}

function verdictOn({ edges, projects }: ProjectTree, sharesFile: boolean): Verdict {
  // What is not known of the tree may extend one of the two, or stop the tool before it gets here.
  if (!projects.every(({ isSelfContained }) => isSelfContained)) return { outcome: 'accepted' };
  // GPR2 only warns of two files for one unit, and of a clash within an aggregate library.
  const hasMembers = edges.some(isMembership);
  return sharesFile && !hasMembers ? REFUSED : GPRBUILD_REFUSES;
}
