import { type Span, textOf } from '../../../../base/source.js';
import type { Name, Reference } from '../../../../syntax/tree.js';
import type { Setting } from '../../model/declarations.js';
import { GPR2_REFUSES, GPRBUILD_REFUSES } from '../../model/engines.js';
import type { Project, Scope } from '../../model/project.js';
import {
  emptyValue,
  isEmptyList,
  listOfTexts,
  stringValue,
  unknownValue,
  type Value,
} from '../../model/value.js';
import { isOthers, keyDeclaredBy, literalOf } from '../../syntax/read.js';
import {
  type AttributeInfo,
  attributeKey,
  attributesOf,
  canonicalName,
  INHERITED_IN_GPR2,
  INHERITED_VISIBLY,
  SWITCHES,
  TAKES_OTHERS,
  TAKES_OTHERS_IN_GPR2,
} from '../../tables/attributes.js';
import { CHECKED_PACKAGES, titled, TOOL_PACKAGES } from '../../tables/words.js';
import { type Evaluation, unknownElement } from './evaluation.js';
import { findOwner, findPackage } from './prefixes.js';

/** Absent for a name that is wrong, which is recorded, and in a package that may hold anything. */
export function describeAttribute(
  evaluation: Evaluation,
  { name: scope, attributes }: Scope,
  name: string,
  written: Name,
): AttributeInfo | undefined {
  const info = attributes?.get(name);
  if (!attributes || (info && !info.unknownTo)) return info;

  const homes = ['', ...CHECKED_PACKAGES].filter((other) =>
    attributesOf(other.toLowerCase())?.has(name),
  );
  evaluation.recordDeclarationFault(
    unknownElement('attribute', written, {
      within: scope ? `package ${titled(scope)}` : 'a project',
      reason: !info && homes.length > 0 ? { code: 'gpr/belongs-in', packages: homes } : undefined,
      candidates: info || homes.length > 0 ? [] : [...attributes.keys()].map(titled),
      ...(info && (info.unknownTo === 'gpr2' ? GPR2_REFUSES : GPRBUILD_REFUSES)),
    }),
  );
  return info;
}

/** Records it if the attribute does not take the index `others`. */
export function checkOthers(evaluation: Evaluation, scope: string, { text, span }: Name): void {
  const name = text.toLowerCase();
  const isChecked = attributesOf(scope) !== undefined;
  if (TAKES_OTHERS.has(name) && (isChecked || TOOL_PACKAGES.has(scope))) return;
  if (!isChecked || TAKES_OTHERS_IN_GPR2.has(name)) {
    evaluation.recordFeature('others-index', text, span);
  } else if (attributesOf(scope)?.get(name)?.isIndexed) {
    const what = `the index of attribute ${text}`;
    evaluation.recordDeclarationFault({
      kind: 'invalid-value',
      at: span,
      value: 'others',
      what,
      reason: 'gpr/others-index',
    });
  }
}

/** The project level or the package that the prefix of an attribute reference names. */
export function findAttributeScope(
  evaluation: Evaluation,
  { path, attribute }: Reference,
): Scope | undefined {
  const owner = findOwner(evaluation, path, mayBePackageOf);
  if (!owner?.packageName) return owner?.project.top;
  return findPackage(evaluation, owner.project, owner.packageName, (scope) =>
    hasFallback(scope, attribute?.text ?? ''),
  );
}

function mayBePackageOf(key: string, project: Project): boolean {
  return attributesOf(key) !== undefined || project.package(key) !== undefined;
}

/** GPR2 minds a missing package only if it has no value to give: a list is then empty. */
function hasFallback(scope: string, attribute: string): boolean {
  const info = attributesOf(scope)?.get(canonicalName(scope, attribute));
  return info !== undefined && (info.kind === 'list' || info.isFromToolchain);
}

/** Absent if not even its kind is known. */
export function readAttribute(
  evaluation: Evaluation,
  reference: Reference,
  attribute: Name,
): Value | undefined {
  const scope = findAttributeScope(evaluation, reference);
  if (!scope) return undefined;
  const name = canonicalName(scope.name, attribute.text);
  const info = describeAttribute(evaluation, scope, name, attribute);
  const index = literalOf(reference.index)?.value;
  if (isOthers(reference.index)) checkOthers(evaluation, scope.name, attribute);
  if (info?.isIndexed && index === undefined) {
    evaluation.recordFeature('missing-index', attribute.text, reference.span);
    return undefined;
  }
  if (info && !info.isIndexed && index !== undefined) {
    evaluation.recordDeclarationFault({
      kind: 'gpr/wrong-index',
      at: attribute.span,
      attribute: attribute.text,
      isIndexed: false,
    });
    return undefined;
  }

  const setting = findSetting(evaluation, scope, name, index);
  if (setting) {
    evaluation.project.readAttributes.push(setting.statement);
    evaluation.refer('attribute', attribute, setting.statement.name.span);
    return setting.value;
  }
  if (!info) return undefined;
  const { span: at } = reference;
  const value = unsetValue(evaluation, scope, name, info, at);
  const key = attributeKey(name, index);
  if (scope === evaluation.scope && key === declaredKey(evaluation))
    checkReplacedValue(evaluation, reference, key);
  else if (value.isKnown && (value.kind === 'list' ? isEmptyList(value) : !value.text)) {
    evaluation.recordValueFault({
      kind: 'gpr/unset-attribute',
      at,
      scope,
      name,
      index,
      written: attribute,
      engine: evaluation.session.engine,
    });
  }
  return value;
}

function findSetting(
  { session }: Evaluation,
  scope: Scope,
  name: string,
  index?: string,
): Setting | undefined {
  const key = attributeKey(name, index);
  const own = scope.settings.get(key);
  if (own) return own;
  const isGpr2 = session.engine === 'gpr2';
  if (!scope.name) {
    return (isGpr2 ? INHERITED_IN_GPR2 : INHERITED_VISIBLY).has(name)
      ? scope.owner.nearest(key)
      : undefined;
  }
  const aliases = isGpr2 && SWITCHES.includes(name) ? SWITCHES : [];
  return aliases.map((alias) => scope.settings.get(attributeKey(alias, index))).find(Boolean);
}

function declaredKey({ scope, declaring }: Evaluation): string | undefined {
  return declaring?.form === 'for' ? keyDeclaredBy(scope.name, declaring) : undefined;
}

/** `for Switches (…) use Compiler'Switches (…) & …` does not append to the package that it replaces. */
function checkReplacedValue(evaluation: Evaluation, { span }: Reference, key: string): void {
  const { scope, project } = evaluation;
  if (!scope.name || scope.node.parents.length > 0) return;
  const replaced = project.base?.package(scope.name);
  const lost = replaced?.settings.get(key);
  if (!replaced || !lost || evaluation.reach !== 'taken') return;
  const where = { base: replaced.owner.name, packageName: scope.name, at: lost.statement.span };
  evaluation.recordSelfReading(
    { text: textOf(span), span },
    { outcome: 'accepted', reason: { code: 'gpr/starts-empty', ...where } },
  );
}

function unsetValue(
  evaluation: Evaluation,
  scope: Scope,
  name: string,
  info: AttributeInfo,
  at: Span,
): Value {
  const { owner } = scope;
  if (info.isFromToolchain && evaluation.reach !== 'skipped') {
    evaluation.record({ kind: 'gpr/outside-value', at, what: 'attribute', name: titled(name) });
  }
  const mayBeInherited = !scope.name && owner.hasUnknownBase && INHERITED_IN_GPR2.has(name);
  if (info.isFromToolchain || mayBeInherited || scope.mayHold(name))
    return unknownValue(info.kind, at);

  const { context, engine } = evaluation.session;
  switch (scope.name ? '' : name) {
    case 'name':
      return stringValue(engine === 'gpr2' ? owner.name : owner.file.key, at);
    case 'project_dir':
      return stringValue(`${context.workspace.absolute(owner.file.folder)}/`, at);
    case 'object_dir':
    case 'exec_dir':
      return owner.own('object_dir')?.value ?? stringValue('.', at);
    case 'source_dirs':
      return listOfTexts(['.'], at);
    default:
      return emptyValue(info.kind, at);
  }
}
