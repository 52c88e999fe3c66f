import { cached, closure, concatMap, mapPresent } from '../../../../base/collections.js';
import { contains, textOf } from '../../../../base/source.js';
import { cyclesIn, type Edge, type Graph } from '../../../../model/edges.js';
import type { FactOf } from '../../../../model/facts.js';
import type { Reason } from '../../../../model/reasons.js';
import type { Lookup } from '../../../../model/symbols.js';
import type { Reference } from '../../../../syntax/tree.js';
import type { Project } from '../../model/project.js';
import { arisingIn } from '../../model/reasons.js';
import type { Bound, Scope, Variable } from '../../model/scope.js';
import { nameOfReference } from '../../syntax/access.js';
import { type Live, partsOf } from './live.js';
import { type Reading, readsOf, ValueReader } from './reads.js';

/** Conditions are not evaluated yet, so a mistake in a dead branch counts. */
export function resolveReferences(project: Project, live: Live): void {
  const { values, conditions }: Record<keyof Live, ReadonlySet<Bound>> = live;
  for (const bound of project.expressions) {
    for (const { reference, variable } of readsOf(bound)) {
      if (variable) {
        project.consumed.add(variable);
        project.report(lookupOf(reference, variable.first.name.span));
      } else if (values.has(bound) || conditions.has(bound)) {
        recordUnset(project, reference, bound.scope, false);
      }
    }
  }
  const reader = new ValueReader();
  const edges = concatMap(project.variables, (variable) =>
    edgesOf(project, variable, reader.read(variable)),
  );
  recordGraph(project, edges);
}

/** Whether all that a file list needs is defined by now. It does not need conditions yet. */
export function checkFileList(project: Project, list: Bound): boolean {
  const edgesFrom = cached((variable: Variable) => {
    const parts = partsOf(variable);
    return edgesOf(project, variable, { parts: parts.length, reads: concatMap(parts, readsOf) });
  });
  const starts = readsOf(list).flatMap(({ variable }) => variable ?? []);
  const needed = [...closure(starts, (variable) => edgesFrom(variable).map(({ to }) => to))];

  let isDefined = true;
  for (const part of [list, ...needed.flatMap(partsOf)]) {
    project.effort.spend('item', 1, list.expression.span);
    for (const { reference, variable } of readsOf(part)) {
      if (!variable && recordUnset(project, reference, part.scope, true)) isDefined = false;
    }
  }
  const edges = needed.flatMap(edgesFrom);
  const looping = edges.length > 0 ? cyclesIn(recordGraph(project, edges)) : [];
  for (const { from } of looping.flatMap((cycle) => cycle.edges)) project.recursive.add(from);
  return isDefined && looping.length === 0;
}

function edgesOf({ effort }: Project, from: Variable, { parts, reads }: Reading): Edge<Variable>[] {
  const edges = mapPresent(
    reads,
    ({ reference, variable: to }): Edge<Variable> | undefined =>
      to && { relation: 'reads', from, to, at: reference.span },
  );
  effort.spend('look', parts + reads.length, from.last.name.span);
  effort.spend('evaluation', edges.length, from.last.name.span);
  return edges;
}

function recordGraph(project: Project, edges: readonly Edge<Variable>[]): Graph {
  const graph: Graph<Edge<Variable>> = {
    edges,
    mergesTangles: true,
    verdictOn(cycle) {
      const closing = cycle.at(-1);
      if (!closing) return undefined;
      const { from, to, at } = closing;
      if (project.recursive.has(from) || project.recursive.has(to)) return undefined;
      const isInValue = contains(from.last.expression.span, at);
      const reason: Reason | undefined =
        from === to ? { code: 'bakefile/reads-itself', name: from.name, isInValue } : undefined;
      return { reason: arisingIn(from.owner, at, reason) };
    },
  };
  project.report({ kind: 'graph', at: project.scope.at, graph });
  return graph;
}

/** Returns false for a property, which has a default. */
function recordUnset(
  project: Project,
  reference: Reference,
  scope: Scope,
  isInFileList: boolean,
): boolean {
  const lookup = lookupOf(reference, project.absence(scope));
  const { name } = lookup;
  if (scope.ownerOfProperty(name)) return false;
  project.effort.spend('record', 1, reference.span);
  const [stem = ''] = name.split(/[./-]/);
  const isShort = !textOf(reference.span).includes('(') && stem !== name && scope.lookup(stem);
  const reason: Reason = isShort
    ? { code: 'bakefile/short-reference', name, stem }
    : { code: 'bakefile/unset', name, scope, isInFileList };
  project.report({ ...lookup, candidates: scope.candidates, reason }, scope);
  return true;
}

function lookupOf(reference: Reference, target: Lookup['target']): FactOf<'reference'> {
  const name = nameOfReference(reference).text;
  return {
    kind: 'reference',
    role: 'variable',
    at: reference.span,
    what: 'variable',
    name,
    target,
  };
}
