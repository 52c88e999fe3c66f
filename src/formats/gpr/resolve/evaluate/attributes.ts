import { textOf } from '../../../../base/source.js';
import type { Assignment, Reference } from '../../../../syntax/tree.js';
import { GPRBUILD_REFUSES } from '../../model/engines.js';
import { doubtful, through, unknownValue, type Value } from '../../model/value.js';
import { isOthers, literalOf } from '../../syntax/read.js';
import {
  type AttributeInfo,
  attributeKey,
  canonicalName,
  SWITCHES,
} from '../../tables/attributes.js';
import { checkOthers, describeAttribute, findAttributeScope } from './attribute-references.js';
import { type Evaluation, unknownElement } from './evaluation.js';
import { assignedValue } from './expressions.js';

export function declareAttribute(evaluation: Evaluation, statement: Assignment): void {
  const { scope } = evaluation;
  const name = canonicalName(scope.name, statement.name.text);
  const info = describeAttribute(evaluation, scope, name, statement.name);
  evaluation.define('attribute', statement.name);
  const original = statement.index ? undefined : wholeAttributeIn(statement.value);
  if (original && (info ? info.isIndexed : isIndexedAt(evaluation, original, name))) {
    copyAttribute(evaluation, statement, name, original);
    return;
  }

  const value = assignedValue(evaluation, statement);
  if (isOthers(statement.index)) checkOthers(evaluation, scope.name, statement.name);
  if (info) {
    assignChecked(evaluation, statement, info, value);
  } else if (!scope.attributes) {
    assign(evaluation, statement, name, literalOf(statement.index)?.value, value);
  } else if (!scope.name && evaluation.reach === 'taken') {
    scope.owner.hasMisspeltAttribute = true;
  }
}

/** After a fault the attribute is unknown, so that nothing else is reported for it. */
function assignChecked(
  evaluation: Evaluation,
  statement: Assignment,
  { name, kind, isIndexed, isReadOnly }: AttributeInfo,
  value: Value,
): void {
  const { text, span } = statement.name;
  const index = literalOf(statement.index)?.value;
  const at = (statement.value ?? statement).span;
  if (isReadOnly) {
    evaluation.recordDeclarationFault(
      unknownElement('settable attribute', statement.name, { reason: 'gpr/read-only' }),
    );
  } else if (isIndexed === (index !== undefined)) {
    const fits = value.kind === kind || evaluation.expectKind(value, kind, `attribute ${text}`, at);
    assign(evaluation, statement, name, index, fits ? value : unknownValue(kind, at));
  } else {
    evaluation.recordDeclarationFault({
      kind: 'gpr/wrong-index',
      at: span,
      attribute: text,
      isIndexed,
    });
    if (isIndexed) evaluation.scope.addUnknownAttribute(name);
    else assign(evaluation, statement, name, undefined, unknownValue(kind, at));
  }
}

function assign(
  { scope, reach }: Evaluation,
  statement: Assignment,
  name: string,
  index: string | undefined,
  given: Value,
): void {
  if (reach === 'skipped') return;
  const key = attributeKey(name, index);
  const value = reach === 'taken' ? given : doubtful(given);
  scope.settings.set(key, { name, index, value, statement, replaced: scope.settings.get(key) });
}

function wholeAttributeIn(value: Assignment['value']): Reference | undefined {
  return value?.kind === 'reference' && value.attribute && !value.index ? value : undefined;
}

/** In a package that may hold anything, only the original shows whether an attribute is indexed. */
function isIndexedAt(evaluation: Evaluation, reference: Reference, name: string): boolean {
  const settings = findAttributeScope(evaluation, reference)?.settings.values() ?? [];
  return [...settings].some((setting) => setting.name === name && setting.index !== undefined);
}

/** `for Switches use Other.Compiler'Switches;` takes over every index. */
function copyAttribute(
  evaluation: Evaluation,
  statement: Assignment,
  name: string,
  reference: Reference,
): void {
  const { scope, project, conditions } = evaluation;
  const original = findAttributeScope(evaluation, reference);
  const originalName = canonicalName(scope.name, reference.attribute?.text ?? '');
  if (original && (original.name !== scope.name || originalName !== name)) {
    const areAliases =
      original.name === scope.name && SWITCHES.includes(name) && SWITCHES.includes(originalName);

    evaluation.recordDeclarationFault({
      kind: 'invalid-value',
      at: reference.span,
      value: textOf(reference.span),
      what: `the whole of attribute ${statement.name.text}`,
      reason: 'gpr/copy-of-another',
      ...(areAliases && GPRBUILD_REFUSES),
    });
  }
  if (evaluation.reach === 'skipped') return;
  if (!original || original.mayHold(originalName)) scope.addUnknownAttribute(name);

  const steps = [
    { how: 'through', name: textOf(reference.span), at: reference.span },
    ...conditions,
  ];
  evaluation.budget.spend(original?.settings.size ?? 0, reference.span);
  for (const setting of [...(original?.settings.values() ?? [])]) {
    if (setting.name !== originalName) continue;
    project.readAttributes.push(setting.statement);
    assign(evaluation, statement, name, setting.index, steps.reduce(through, setting.value));
  }
}
