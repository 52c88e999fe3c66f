import { textOf } from '../../../../base/source.js';
import type { Assignment, Expression, Join, List, Reference } from '../../../../syntax/tree.js';
import { GPRBUILD_REFUSES } from '../../model/engines.js';
import {
  listValue,
  movedTo,
  stringValue,
  through,
  unknownValue,
  type Value,
} from '../../model/value.js';
import { holdsPlaceholder } from '../../syntax/placeholders.js';
import { folded } from '../../syntax/read.js';
import { readAttribute } from './attribute-references.js';
import { callBuiltIn } from './built-ins.js';
import type { Evaluation } from './evaluation.js';
import { findVariable } from './variables.js';

/** What a declaration assigns, with the case arms that it passes through. */
export function assignedValue(evaluation: Evaluation, statement: Assignment): Value {
  evaluation.declaring = statement;
  if (!statement.value) return unknownValue(undefined, statement.span);
  const isSkipped = evaluation.reach === 'skipped';
  const conditions = isSkipped ? [] : evaluation.conditions;
  return evaluate(evaluation, statement.value, conditions);
}

/** A value that a declaration only carries over, as in `X := X & "a"`, is not its doing. */
function evaluate(evaluation: Evaluation, expression: Expression, conditions: Steps): Value {
  evaluation.budget.spend(1 + conditions.length, expression.span);
  if (expression.kind === 'join') return concatenate(evaluation, expression, conditions);
  const value = evaluateTerm(evaluation, expression);
  return conditions.length === 0 || readsItself(evaluation, expression)
    ? value
    : conditions.reduce(through, value);
}

type Steps = Evaluation['conditions'];

function evaluateTerm(evaluation: Evaluation, term: Exclude<Expression, Join>): Value {
  switch (term.kind) {
    case 'text':
      if (!holdsPlaceholder(term.value, term.span)) return stringValue(term.value, term.span);
      return unknownValue(term.token === 'string' ? 'string' : undefined, term.span);
    case 'list':
      return evaluateList(evaluation, term);
    case 'call':
      return callBuiltIn(evaluation, term, (argument) => evaluate(evaluation, argument, []));
    case 'reference':
      return read(evaluation, term);
  }
}

function evaluateList(evaluation: Evaluation, { items, span }: List): Value {
  const values = items.map((item) => {
    const value = evaluate(evaluation, item, []);
    evaluation.expectKind(value, 'string', 'an item of a list', item.span, GPRBUILD_REFUSES);
    return value;
  });
  return listValue(values, span);
}

function concatenate(evaluation: Evaluation, { parts, span }: Join, conditions: Steps): Value {
  const values = parts.map((part) => evaluate(evaluation, part, conditions));
  const kind = values[0]?.kind;
  if (kind === 'list') return listValue(values, span);
  if (kind === undefined) {
    const isList = values.some((value) => value.kind === 'list');
    return isList ? listValue(values, span) : unknownValue(undefined, span);
  }

  const fits = values.every((value, index) =>
    evaluation.expectKind(
      value,
      'string',
      'what follows a string and "&"',
      parts[index]?.span ?? span,
    ),
  );
  if (!fits) return unknownValue(undefined, span);
  if (!values.every(({ isKnown }) => isKnown)) return unknownValue('string', span);
  const text = values.reduce((joined, value) => stringValue(joined + value.text, span).text, '');
  return conditions.reduce(through, stringValue(text, span));
}

function read(evaluation: Evaluation, reference: Reference): Value {
  const value = reference.attribute
    ? readAttribute(evaluation, reference, reference.attribute)
    : findVariable(evaluation, reference)?.value;
  evaluation.recordRead(reference, value);
  if (!value) return unknownValue(undefined, reference.span);
  if (value.at === reference.span || readsItself(evaluation, reference)) return value;
  const at = reference.span;
  return movedTo(value, { how: 'through', name: textOf(at), at }, at);
}

function readsItself({ declaring, scope }: Evaluation, term: Expression): boolean {
  if (term.kind !== 'reference' || !declaring) return false;
  const name = folded(declaring.name);
  if (term.path.length > 1 || folded(term.attribute ?? term.path[0]) !== name) return false;
  if (!term.attribute) return declaring.form === ':=' && scope.variables.has(name);
  return folded(term.path[0]) === (scope.name || 'project');
}
