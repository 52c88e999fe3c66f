import { distance } from 'fastest-levenshtein';
import type {
  Assignment,
  Directive,
  Name,
  Parent,
  Statement,
  UnitNode,
} from '../../../../syntax/tree.js';
import { GPRBUILD_REFUSES } from '../../model/engines.js';
import { Scope } from '../../model/project.js';
import { doubtful, through } from '../../model/value.js';
import { declaredType, folded, literalOf } from '../../syntax/read.js';
import { CHECKED_PACKAGES, TOOL_PACKAGES } from '../../tables/words.js';
import { declareAttribute } from './attributes.js';
import { evaluateCase } from './cases.js';
import { type Evaluation, unknownElement } from './evaluation.js';
import { assignedValue } from './expressions.js';
import { findPackageParent } from './prefixes.js';
import { checkTyped, findType } from './types.js';

/** One pass from top to bottom. Nothing is lazy, and a later declaration replaces an earlier one. */
export function evaluateProject(evaluation: Evaluation): void {
  const { project, budget } = evaluation;
  evaluateStatements(evaluation, project.file.node.body);
  // The checks that follow go through each of these values.
  for (const { value } of project.top.settings.values()) budget.spend(value.size, value.at);
}

function evaluateStatements(evaluation: Evaluation, statements: readonly Statement[]): void {
  for (const statement of statements) {
    evaluation.budget.spend(1, statement.span);
    switch (statement.kind) {
      case 'assignment':
        if (statement.form === 'for') declareAttribute(evaluation, statement);
        else declareVariable(evaluation, statement);
        break;
      case 'conditional':
        evaluateCase(evaluation, statement, evaluateStatements);
        break;
      case 'unit':
        declarePackage(evaluation, statement);
        break;
      case 'directive':
        declareType(evaluation, statement);
    }
  }
}

function declareVariable(evaluation: Evaluation, statement: Assignment): void {
  const { scope, reach, skippedVariables } = evaluation;
  const { name } = statement;
  const key = folded(name);
  const earlier = scope.variables.get(key) ?? skippedVariables?.get(key);
  if (!earlier && evaluation.conditions.length > 0 && !evaluation.project.top.variables.has(key)) {
    evaluation.record({
      kind: 'gpr/late-variable',
      at: name.span,
      name: name.text,
      ...GPRBUILD_REFUSES,
    });
  }

  const typeName = declaredType(statement);
  const type = typeName && findType(evaluation, typeName);
  const at = (statement.value ?? statement).span;
  let value = assignedValue(evaluation, statement);
  if (typeName) {
    value = checkTyped(evaluation, value, type, `variable ${name.text}`, at);
  } else if (earlier?.value.kind) {
    evaluation.expectKind(value, earlier.value.kind, `variable ${name.text}`, at, GPRBUILD_REFUSES);
  }

  const definition = earlier?.definition ?? name.span;
  if (earlier) evaluation.referToVariable(key, name, definition);
  else evaluation.define('variable', name);
  const variable = { name, value, type: type ?? earlier?.type, definition };
  if (reach === 'skipped') {
    if (!earlier) (evaluation.skippedVariables ??= new Map()).set(key, variable);
  } else {
    scope.setVariable(key, reach === 'taken' ? variable : { ...variable, value: doubtful(value) });
  }
}

function declareType(evaluation: Evaluation, { name, arguments: literals }: Directive): void {
  if (!name) return;
  const { types, top } = evaluation.project;

  const earlier = types.get(folded(name));
  const variable = top.variables.get(folded(name));
  if (earlier) evaluation.redefine('type', name, earlier.name.span);
  else evaluation.define('type', name);
  if (variable)
    evaluation.redefine('name', name, variable.name.span, {
      reason: 'gpr/type-like-variable',
      ...GPRBUILD_REFUSES,
    });

  const places = new Map<string, Directive['span']>();
  for (const { value, span } of literals.flatMap((literal) => literalOf(literal) ?? [])) {
    const first = places.get(value);
    if (first) evaluation.redefine('value', { text: value, span }, first);
    else places.set(value, span);
  }
  if (!earlier) evaluation.project.setType(folded(name), { name, values: new Set(places.keys()) });
}

function declarePackage(evaluation: Evaluation, node: UnitNode): void {
  const { project, skippedVariables } = evaluation;
  const scope = new Scope(folded(node.name), node, project);
  if (node.name) definePackage(evaluation, scope, node.name);
  for (const parent of node.parents) copyPackage(evaluation, scope, parent);
  project.packages.set(scope.name, scope);

  evaluation.scope = scope;
  evaluation.skippedVariables = undefined;
  evaluateStatements(evaluation, node.body);
  evaluation.scope = project.top;
  evaluation.skippedVariables = skippedVariables;
}

function definePackage(evaluation: Evaluation, { name: key, attributes }: Scope, name: Name): void {
  const first = evaluation.project.packages.get(key)?.node.name;
  if (first)
    evaluation.redefine('package', name, first.span, {
      reason: 'gpr/same-package-name',
      ...GPRBUILD_REFUSES,
    });
  else evaluation.define('package', name);

  if (attributes || TOOL_PACKAGES.has(key)) return;
  const candidates = CHECKED_PACKAGES.filter((known) => distance(key, known.toLowerCase()) <= 2);
  if (candidates.length === 0) return;
  evaluation.record(
    unknownElement('package', name, {
      candidates,
      outcome: 'accepted',
      reason: 'gpr/foreign-package',
    }),
  );
}

function copyPackage(evaluation: Evaluation, scope: Scope, parent: Parent): void {
  const original = findPackageParent(evaluation, scope, parent);
  scope.parent = original;
  scope.isOpen = original?.isOpen ?? true;
  if (!original) return;

  evaluation.budget.spend(original.settings.size, parent.span);
  const how = parent.relation === 'renames' ? 'renamed from' : 'inherited from';
  const step = { how, name: parent.name.text, at: parent.span };
  original.settings.forEach(({ name, index, value: given, statement }, key) => {
    const value = through(given, step);
    scope.settings.set(key, { name, index, value, statement, replaced: undefined });
  });
  for (const name of original.unknownAttributes) scope.addUnknownAttribute(name);
}
