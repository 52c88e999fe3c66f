import type { Span } from '../../../base/source.js';
import type { Expression, Tree } from '../../../syntax/tree.js';
import { allExpressions, allStatements, ownExpressions } from '../../../syntax/walk.js';
import { folded } from './read.js';

export const TEMPLATE_ENDING = '.in';

/** Those of configure, and within a string also those that scripts commonly replace. */
const PLACEHOLDER = /@\w{1,80}@|%\w{1,80}%|__\w{1,80}__|\$[\w({]|\{\{/;

export function isTemplate(path: string): boolean {
  return path.endsWith('.gpr.in');
}

/** Outside a template, such text means itself. */
export function holdsPlaceholder(text: string, { path }: Span): boolean {
  return isTemplate(path) && PLACEHOLDER.test(text);
}

/**
 * Whether placeholders leave open only values and imports. Without any that is recognised, there
 * is no telling what the generator replaces.
 */
export function hasFixedShape({ statements }: Tree): boolean {
  const expressions = allExpressions(statements);
  const shaping = [
    ...allStatements(statements).flatMap((statement) => {
      if (statement.kind === 'assignment') return statement.index ?? [];
      return statement.kind === 'import' ? [] : ownExpressions(statement);
    }),
    ...expressions.flatMap(literalOperands),
  ];
  return expressions.some(isOpen) && !shaping.some(isOpen);
}

function literalOperands(expression: Expression): readonly Expression[] {
  if (expression.kind === 'reference') return expression.index ? [expression.index] : [];
  if (expression.kind !== 'call') return [];
  const name = folded(expression.name);
  const { arguments: given } = expression;
  // A bare placeholder may stand for several arguments.
  const bare = given.filter((one) => one.kind === 'text' && one.token === 'placeholder');
  const first = given.filter(({ kind }) => kind === 'text').slice(0, 1);
  return name === 'at' || name.startsWith('external') ? [...bare, ...first] : bare;
}

function isOpen(expression: Expression): boolean {
  return expression.kind === 'text' && holdsPlaceholder(expression.value, expression.span);
}
