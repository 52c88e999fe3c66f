import { closure, groupBy } from '../../../../base/collections.js';
import type { Assignment, Statement } from '../../../../syntax/tree.js';
import {
  allExpressions,
  allStatements,
  ownExpressions,
  withSubexpressions,
} from '../../../../syntax/walk.js';
import type { ProjectFile } from '../../model/project-file.js';
import { declaredType, folded } from '../../syntax/read.js';
import { SWITCHES } from '../../tables/attributes.js';

/** No rule on a tree or on another project may read their switches. Linker's and Builder's are read. */
const PRIVATE_PACKAGES = new Set(['compiler', 'binder']);

/** Stands for all their switches, among the names of variables. */
const ANY_SWITCHES = "'switches";

/**
 * The file without its layout, its comments, the switches of its own sources, and the values of the
 * variables that serve nothing else. What is left is evaluated alike whatever those hold.
 */
export function publicSyntaxOf({ tree }: ProjectFile): string {
  const hidden = privateAssignments(tree.statements);
  const switches = new Set<unknown>(hidden.filter(({ form }) => form === 'for'));
  const values = new Set<unknown>(hidden.map(({ value }) => value));
  return JSON.stringify(tree.statements, (key, part: unknown) => {
    if (key === 'span' || values.has(part)) return undefined;
    return Array.isArray(part) ? part.filter((item) => !switches.has(item)) : part;
  });
}

function privateAssignments(statements: readonly Statement[]): Assignment[] {
  const all = allStatements(statements);
  const ofPackages = all
    .filter(
      (one) =>
        one.kind === 'unit' && one.form === 'package' && PRIVATE_PACKAGES.has(folded(one.name)),
    )
    .flatMap(({ body }) => allStatements(body).filter(isSwitches));
  // A call may read an external or a file.
  const candidates = [...ofPackages, ...all.filter(isUntypedVariable)].filter(
    (assignment) => !allExpressions([assignment]).some(({ kind }) => kind === 'call'),
  );
  const isCandidate = new Set<Statement>(candidates);
  const byName = groupBy(candidates, nameSetBy);
  const exposed = closure(
    all.filter((statement) => !isCandidate.has(statement)).flatMap(namesReadBy),
    (name) => byName.get(name)?.flatMap(namesReadBy) ?? [],
  );
  return candidates.filter((assignment) => !exposed.has(nameSetBy(assignment)));
}

function isSwitches(statement: Statement): statement is Assignment {
  return (
    statement.kind === 'assignment' &&
    statement.form === 'for' &&
    SWITCHES.includes(folded(statement.name))
  );
}

function isUntypedVariable(statement: Statement): statement is Assignment {
  return statement.kind === 'assignment' && statement.form === ':=' && !declaredType(statement);
}

function nameSetBy({ form, name }: Assignment): string {
  return form === 'for' ? ANY_SWITCHES : folded(name);
}

/** Whatever their prefix, which may lead to the project itself. */
function namesReadBy(statement: Statement): string[] {
  if (statement.kind === 'unit' && statement.form === 'package') {
    const copiesAnother = statement.parents.some(
      ({ name }) => !folded(name).endsWith(`.${folded(statement.name)}`),
    );
    return copiesAnother ? [ANY_SWITCHES] : [];
  }
  return withSubexpressions(ownExpressions(statement)).flatMap((expression) => {
    if (expression.kind !== 'reference') return [];
    if (!expression.attribute) return folded(expression.path.at(-1));
    return SWITCHES.includes(folded(expression.attribute)) ? ANY_SWITCHES : [];
  });
}
