import { concatMap, mapPresent } from '../base/collections.js';
import type { Expression, Reference, Statement } from './tree.js';

const NONE: readonly Expression[] = [];

export function childStatements(statement: Statement): readonly Statement[] {
  if (statement.kind !== 'conditional' || statement.branches.length === 0) return statement.body;
  return statement.body.concat(concatMap(statement.branches, (branch) => branch.body));
}

/** The expressions of the statement itself, without those of the statements in it. */
export function ownExpressions(statement: Statement): readonly Expression[] {
  const { attributes } = statement;
  const operands = operandsOf(statement);
  if (attributes.length === 0) return operands;
  return mapPresent(attributes, ({ value }) => value).concat(operands);
}

function operandsOf(statement: Statement): readonly Expression[] {
  switch (statement.kind) {
    case 'unit':
      return NONE;
    case 'assignment':
      return present(statement.index, statement.value);
    case 'conditional':
      return present(statement.subject).concat(
        concatMap(statement.branches, (branch) => branch.labels),
      );
    case 'import':
      return present(statement.target);
    case 'directive':
      return statement.arguments;
  }
}

function present(first?: Expression, second?: Expression): readonly Expression[] {
  if (first && second) return [first, second];
  const only = first ?? second;
  return only ? [only] : NONE;
}

export function childExpressions(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'text':
      return NONE;
    case 'reference':
      return present(expression.computed, expression.index);
    case 'list':
      return expression.items;
    case 'join':
      return expression.parts;
    case 'call':
      return expression.arguments;
  }
}

/** Every statement at any depth, in the order written. */
export function allStatements(statements: readonly Statement[]): Statement[] {
  return flatten(statements, childStatements);
}

/** The expressions and everything in them, in the order written. */
export function withSubexpressions(expressions: readonly Expression[]): Expression[] {
  return flatten(expressions, childExpressions);
}

export function referencesIn(expression: Expression): Reference[] {
  if (expression.kind === 'text') return [];
  return withSubexpressions([expression]).filter((part) => part.kind === 'reference');
}

export function allExpressions(statements: readonly Statement[]): Expression[] {
  return withSubexpressions(concatMap(allStatements(statements), ownExpressions));
}

function flatten<Node>(
  nodes: readonly Node[],
  childrenOf: (node: Node) => readonly Node[],
  found: Node[] = [],
): Node[] {
  for (const node of nodes) {
    found.push(node);
    const children = childrenOf(node);
    if (children.length > 0) flatten(children, childrenOf, found);
  }
  return found;
}
