import { type Edge, GPRBUILD_REFUSES, isImport, REFUSED } from '../../src/formats/gpr/index.js';
import type { Rule } from '../rule.js';
import { type Fault, judging, type TreeFact } from './checks.js';

export default {
  id: 'gpr/invalid-import',
  summary: 'A project imports or aggregates one of a kind that it may not.',
  level: 'error',
  checks: { 'gpr/tree': judging(findFaults) },
} satisfies Rule;

function* findFaults({ tree }: TreeFact): Generator<Fault> {
  for (const edge of [...tree.edges, ...tree.members]) {
    const fault = isImport(edge)
      ? importFault(edge)
      : edge.relation === 'aggregates' && memberFault(edge);
    if (!fault) continue;
    const { name, file } = edge.to;
    yield {
      ...fault,
      at: edge.at,
      key: name,
      related: [{ at: file.name.span, message: `${name} is declared here` }],
    };
  }
}

function importFault({ from, to }: Edge): Fault | undefined {
  if (from.kind === 'aggregate' && to.kind !== 'abstract') {
    return {
      message: `aggregate project ${from.name} imports ${to.name}, which is not declared abstract`,
      remedy: `list ${to.name} in Project_Files, or declare it abstract`,
      ...(to.isAbstractToGpr2 ? GPRBUILD_REFUSES : REFUSED),
    };
  }
  if (to.kind !== 'aggregate') return undefined;
  return {
    message: `project ${from.name} imports the aggregate project ${to.name}`,
    remedy: 'import its members, or make it an aggregate library',
    ...REFUSED,
  };
}

function memberFault({ from, to }: Edge): Fault | undefined {
  const isPrebuilt = to.choice('externally_built') === 'true';
  if (to.kind !== 'abstract' && !isPrebuilt) return undefined;
  return {
    message: `${from.kind} ${from.name} has the ${to.kind === 'abstract' ? 'abstract' : 'externally built'} project ${to.name} as a member`,
    remedy: 'take it out of Project_Files, and import it where it is needed',
    ...(to.kind === 'abstract' || from.isLibrary ? REFUSED : GPRBUILD_REFUSES),
  };
}
