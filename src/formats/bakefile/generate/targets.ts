import type { Span } from '../../../base/source.js';
import { withSubexpressions } from '../../../syntax/walk.js';
import type { Module, Target } from '../model/scope.js';
import { contributing, type Variable } from '../model/variable.js';
import { isAnchor } from '../syntax/access.js';
import { plainText, spell } from '../values/item.js';
import { extensionOf } from '../values/paths.js';
import { UNLISTED_CONFIGURATION } from '../wording.js';
import { isCertain, type Selection } from './selection.js';

const EXTERNAL_EXTENSIONS = ['vcproj', 'vcxproj', 'csproj'];

/** Checks the properties whose faults show only once the conditions are decided. */
export function checkTargets(selection: Selection): void {
  const { modules, generated, project } = selection;
  for (const module of modules) checkBuilddir(selection, module);
  const externals = generated.filter(({ kind }) => kind === 'external');
  for (const target of externals) checkExternal(selection, target);
  // An external project brings configurations of its own.
  if (!project.knowsAllNames() || externals.length > 0) return;
  const defined = new Set(project.configurationNames);
  for (const target of generated) checkConfigurations(selection, target, defined);
}

function checkBuilddir(selection: Selection, module: Module): void {
  for (const variable of module.variables.values()) {
    const at = builddirIn(selection, variable);
    if (at) selection.report({ kind: 'bakefile/module-builddir', at, name: variable.name });
  }
}

function builddirIn({ evaluator }: Selection, { last, owner }: Variable): Span | undefined {
  for (const { expression, guard, appends, owner: assigned } of contributing(last)) {
    if (assigned !== owner) break;
    const presence = guard ? evaluator.decide(guard) : true;
    const anchors = withSubexpressions([expression]).filter(isAnchor);
    const builddir = anchors.find(({ value }) => value === '@builddir');
    if (builddir && isCertain(presence)) return builddir.span;
    if (!appends && presence === true) break;
  }
  return undefined;
}

function checkExternal(selection: Selection, target: Target): void {
  const items = selection.evaluator.itemsOf(target, 'file');
  if (items.length === 0 && selection.project.knowsAllNames(target)) {
    selection.report({
      kind: 'bakefile/missing-property',
      at: target.at,
      name: 'file',
      of: target,
    });
  }
  for (const item of selection.project.hasPlugin ? [] : items) {
    const extension = extensionOf(item);
    if (extension === undefined || EXTERNAL_EXTENSIONS.includes(extension)) continue;
    const what = 'the file of an external target';
    const expected = 'a .vcproj, .vcxproj or .csproj file';
    selection.report(
      { kind: 'invalid-value', at: item.at, value: spell(item), what, expected },
      target,
    );
  }
}

function checkConfigurations(
  selection: Selection,
  target: Target,
  defined: ReadonlySet<string>,
): void {
  for (const item of selection.evaluator.itemsOf(target, 'configurations')) {
    const name = plainText(item);
    if (name === undefined || defined.has(name) || item.conditions.length > 0) continue;
    selection.report({
      kind: 'unknown-reference',
      at: item.at,
      what: 'configuration',
      name,
      candidates: defined,
      ...(selection.writesMakefiles && { outcome: 'accepted', ...UNLISTED_CONFIGURATION }),
    });
  }
}
