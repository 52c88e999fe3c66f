import { textOf } from '../../../../base/source.js';
import type { Assignment, Expression, Join, List, Reference } from '../../../../syntax/tree.js';
import { GPRBUILD_REFUSES } from '../../model/engines.js';
import {
  joinedValue,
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

type Steps = Evaluation['conditions'];

const NO_STEPS: Steps = [];

/** What a declaration assigns, with the case arms that it passes through. */
export function assignedValue(evaluation: Evaluation, statement: Assignment): Value {
  evaluation.declaring = statement;
  if (!statement.value) return unknownValue(undefined, statement.span);
  const conditions = evaluation.reach === 'skipped' ? NO_STEPS : evaluation.conditions;
  return evaluate(evaluation, statement.value, conditions);
}

/** A value that a declaration only carries over, as in `X := X & "a"`, is not its doing. */
function evaluate(evaluation: Evaluation, expression: Expression, conditions = NO_STEPS): Value {
  evaluation.budget.spend(1 + conditions.length, expression.span);
  if (expression.kind === 'join') return concatenate(evaluation, expression, conditions);
  const value = evaluateTerm(evaluation, expression);
  return conditions.length === 0 || readsItself(evaluation, expression)
    ? value
    : conditions.reduce(through, value);
}

function evaluateTerm(evaluation: Evaluation, term: Exclude<Expression, Join>): Value {
  switch (term.kind) {
    case 'text':
      return evaluation.isInTemplate && holdsPlaceholder(term.value, term.span)
        ? unknownValue(term.token === 'string' ? 'string' : undefined, term.span)
        : stringValue(term.value, term.span);
    case 'list':
      return evaluateList(evaluation, term);
    case 'call':
      return callBuiltIn(evaluation, term, evaluate);
    case 'reference':
      return read(evaluation, term);
  }
}

function evaluateList(evaluation: Evaluation, { items, span }: List): Value {
  const values = items.map((item) => {
    const value = evaluate(evaluation, item);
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

  const misfit = values.find((value) => value.kind === 'list');
  if (misfit) {
    const at = parts[values.indexOf(misfit)]?.span ?? span;
    evaluation.expectKind(misfit, 'string', 'what follows a string and "&"', at);
    return unknownValue(undefined, span);
  }
  if (!values.every(({ isKnown }) => isKnown)) return unknownValue('string', span);
  return conditions.reduce(through, joinedValue(values, span));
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
  if (term.kind !== 'reference' || term.path.length > 1 || !declaring) return false;
  const first = folded(term.path[0]);
  if (!term.attribute)
    return (
      declaring.form === ':=' && first === folded(declaring.name) && scope.variables.has(first)
    );
  return first === (scope.name || 'project') && folded(term.attribute) === folded(declaring.name);
}
