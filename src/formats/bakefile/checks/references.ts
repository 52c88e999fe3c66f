import type { Particulars } from '../../../model/facts.js';
import type { Name } from '../../../syntax/tree.js';
import { findCycles } from '../../../base/cycles.js';
import type { Edge } from '../cycles.js';
import type { Project } from '../model/project.js';
import type { Scope } from '../model/scope.js';
import type { Bound, Variable } from '../model/variable.js';
import { nameOfReference, referencesIn } from '../syntax/access.js';
import { NEEDED_BY_FILE_LIST, recursion, undefinedReference } from '../wording.js';
import { type Live, partsOf } from './live.js';

/** Conditions are not evaluated yet, so a mistake in a dead branch counts. */
export function checkReferences(project: Project, { values, conditions }: Live): void {
  reportCycles(project, project.variables, (variable) => partsOf(variable, true));
  for (const bound of [...values, ...conditions]) reportUndefined(project, bound);
}

/** Whether all that a file list needs is defined by now. It does not need conditions yet. */
export function checkFileList(project: Project, list: Bound): boolean {
  let isDefined = reportUndefined(project, list, NEEDED_BY_FILE_LIST);
  const hasCycle = reportCycles(project, variablesReadBy(list), (variable) => {
    const parts = partsOf(variable, false);
    for (const part of parts) {
      if (!reportUndefined(project, part, NEEDED_BY_FILE_LIST)) isDefined = false;
    }
    return parts;
  });
  return isDefined && !hasCycle;
}

export function variablesReadBy({ expression, scope }: Bound): Variable[] {
  return referencesIn(expression).flatMap(
    (reference) => scope.lookup(nameOfReference(reference).text) ?? [],
  );
}

function reportCycles(
  project: Project,
  variables: readonly Variable[],
  partsOfVariable: (variable: Variable) => readonly Bound[],
): boolean {
  const edgesOf = (from: Variable): Edge<Variable>[] =>
    partsOfVariable(from).flatMap(({ expression, scope }) =>
      referencesIn(expression).flatMap((reference) => {
        const to = scope.lookup(nameOfReference(reference).text);
        return to ? [{ from, to, at: reference.span }] : [];
      }),
    );
  const cycles = findCycles(variables, edgesOf, project.recursive);
  for (const cycle of cycles) {
    const closing = cycle.at(-1);
    if (!closing) continue;
    const members = cycle.map(({ from, at }) => ({ name: from.name, at }));
    project.report(
      { kind: 'variable-cycle', at: closing.at, members, ...recursion(closing, cycle.length) },
      closing.from.owner,
    );
  }
  return cycles.length > 0;
}

/** Returns whether every name is defined. */
function reportUndefined(
  project: Project,
  { expression, scope }: Bound,
  why?: Particulars,
): boolean {
  const missing = referencesIn(expression).filter(
    (reference) => !isDefined(nameOfReference(reference), scope),
  );
  for (const reference of project.knowsAllNames(scope) ? missing : []) {
    const { text: name } = nameOfReference(reference);
    const { candidates } = scope;
    const particulars = undefinedReference(reference, scope) ?? why;
    project.report(
      { kind: 'undefined-variable', at: reference.span, name, candidates, ...particulars },
      scope,
    );
  }
  return missing.length === 0;
}

function isDefined({ text }: Name, scope: Scope): boolean {
  return scope.lookup(text) !== undefined || scope.ownerOfProperty(text) !== undefined;
}
