import { textOf } from '../../../base/source.js';
import type { Call, Expression, Name, Reference, Statement, Text } from '../../../syntax/tree.js';
import { allStatements, withSubexpressions } from '../../../syntax/walk.js';

// The shared tree leaves optional what a Bakefile statement always has.

export function nameOfReference({ path, span }: Reference): Name {
  return path[0] ?? { text: '', span };
}

export function operationsIn(expression: Expression): Call[] {
  if (expression.kind !== 'call') return [];
  return withSubexpressions([expression]).filter((part) => part.kind === 'call');
}

export function itemsWritten(value: Expression): readonly Expression[] {
  return value.kind === 'list' ? value.items : [value];
}

export function isComparison({ name }: Call): boolean {
  return name.text === '==' || name.text === '!=';
}

export function isAnchor(expression: Expression | undefined): expression is Text {
  return expression?.kind === 'text' && expression.token === 'anchor';
}

/** The file of an `import`, `submodule` or `plugin`, the folder of `srcdir`, or a required version. */
export function argumentOf(statement: Statement): Name {
  const { kind, span } = statement;
  const [argument] =
    kind === 'directive' ? statement.arguments : kind === 'import' ? [statement.target] : [];
  return argument?.kind === 'text'
    ? { text: argument.value, span: argument.span }
    : { text: '', span };
}

/** At any depth, in the order written. */
export function statementsOfForm(statements: readonly Statement[], form: string): Statement[] {
  return allStatements(statements).filter((statement) => statement.form === form);
}

export function conditionText({ span }: Expression): string {
  return textOf(span).replace(/\s+/g, ' ');
}
