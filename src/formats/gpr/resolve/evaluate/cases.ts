import { textOf } from '../../../../base/source.js';
import { quote } from '../../../../base/text.js';
import type { Branch, Conditional, Reference, Statement, Text } from '../../../../syntax/tree.js';
import type { StringType, Variable } from '../../model/declarations.js';
import { GPRBUILD_REFUSES } from '../../model/engines.js';
import { isOthers, literalOf } from '../../syntax/read.js';
import type { Evaluation } from './evaluation.js';
import { findVariable } from './variables.js';

export function evaluateCase(
  evaluation: Evaluation,
  { subject, branches }: Conditional,
  evaluateArm: (evaluation: Evaluation, statements: readonly Statement[]) => void,
): void {
  if (subject?.kind !== 'reference') return;
  evaluation.declaring = undefined;
  const { value, type } = findSubject(evaluation, subject) ?? {};
  evaluation.recordRead(subject, value);
  if (type) checkLabels(evaluation, subject, branches, type);
  const isString = value && evaluation.expectKind(value, 'string', 'a case', subject.span);
  const chosen = isString && value.isKnown ? value.text : undefined;
  const taken = branches.find(({ labels }) =>
    labels.some((label) => isOthers(label) || literalOf(label)?.value === chosen),
  );

  const { reach, conditions, project, scope } = evaluation;
  const choice = `${textOf(subject.span)} ${chosen === undefined ? 'is not known' : `= ${quote(chosen)}`}`;
  const how = chosen === undefined ? 'perhaps, as' : 'in the case';
  evaluation.conditions = [...conditions, { how, name: choice, at: subject.span }];
  for (const branch of branches) {
    if (chosen === undefined) evaluation.reach = reach === 'skipped' ? reach : 'possible';
    else evaluation.reach = branch === taken ? reach : 'skipped';
    if (reach !== 'skipped' && evaluation.reach === 'skipped') {
      project.skippedArms.push({
        scope: scope.name,
        statements: branch.body,
        choice,
        by: subject.span,
      });
    }
    evaluateArm(evaluation, branch.body);
  }
  evaluation.reach = reach;
  evaluation.conditions = conditions;
}

function findSubject(evaluation: Evaluation, subject: Reference): Variable | undefined {
  if (!subject.attribute) return findVariable(evaluation, subject);
  evaluation.record({
    kind: 'syntax-error',
    at: subject.span,
    found: textOf(subject.span),
    expected: ['a variable'],
    reason: 'gpr/case-on-attribute',
  });
  return undefined;
}

function checkLabels(
  evaluation: Evaluation,
  subject: Reference,
  branches: readonly Branch[],
  type: StringType,
): void {
  const labels = branches.flatMap((branch) =>
    branch.labels.flatMap((label) => literalOf(label) ?? []),
  );
  const seen = new Map<string, Text>();
  let hasStranger = false;
  for (const label of labels.filter((written) => !isOthers(written))) {
    const first = seen.get(label.value);
    seen.set(label.value, first ?? label);
    if (!first && type.values.has(label.value)) continue;
    hasStranger = true;
    evaluation.budget.spend(type.values.size, label.span);
    const at = label.span;
    evaluation.record({
      kind: 'gpr/bad-label',
      at,
      label: label.value,
      type,
      first,
      ...GPRBUILD_REFUSES,
    });
  }
  // A wrong label is most likely meant for the value that is missing.
  if (hasStranger || seen.size === type.values.size || labels.some(isOthers)) return;
  evaluation.budget.spend(type.values.size, subject.span);
  const values = [...type.values].filter((value) => !seen.has(value));
  evaluation.record({
    kind: 'gpr/uncovered-values',
    at: subject.span,
    variable: textOf(subject.span),
    values,
  });
}
