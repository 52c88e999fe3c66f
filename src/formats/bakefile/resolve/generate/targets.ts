import { groupBy } from '../../../../base/collections.js';
import type { Span } from '../../../../base/source.js';
import type { Lookup } from '../../../../model/symbols.js';
import { withSubexpressions } from '../../../../syntax/walk.js';
import { contributing } from '../../model/bindings.js';
import { plainText, spell } from '../../model/item.js';
import type { Variable } from '../../model/scope.js';
import type { Module, Target } from '../../model/targets.js';
import { isAnchor } from '../../syntax/access.js';
import { BUILTIN_CONFIGURATIONS } from '../../tables/toolsets.js';
import { extensionOf } from '../values/paths.js';
import { isCertain, type Selection } from './selection.js';

const EXTERNAL_EXTENSIONS = ['vcproj', 'vcxproj', 'csproj'];

/** Checks the properties whose faults show only once the conditions are decided. */
export function checkTargets(selection: Selection): void {
  const { modules, generated, project } = selection;
  for (const module of modules) checkBuilddir(selection, module);
  const externals = generated.filter(({ kind }) => kind === 'external');
  for (const target of externals) checkExternal(selection, target);
  // An external project brings configurations of its own.
  const absence = externals.length > 0 ? 'obscured' : project.absence();
  const byList = groupBy(generated, (target) => target.lookup('configurations'));
  for (const [target] of byList.values()) resolveConfigurations(selection, target, absence);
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
  const { evaluator, project } = selection;
  const items = evaluator.itemsOf(target, 'file');
  if (items.length === 0 && project.knowsAllNames(target)) {
    const { at } = target;
    selection.report({ kind: 'bakefile/missing-property', at, name: 'file', of: target });
  }
  for (const item of project.hasPlugin ? [] : items) {
    const extension = extensionOf(item);
    if (extension === undefined || EXTERNAL_EXTENSIONS.includes(extension)) continue;
    const fault = { at: item.at, value: spell(item), what: 'the file of an external target' };
    selection.report({ kind: 'invalid-value', ...fault, reason: 'bakefile/external-file' }, target);
  }
}

function resolveConfigurations(
  selection: Selection,
  target: Target,
  absence: Lookup['target'],
): void {
  const { evaluator, project, writesMakefiles } = selection;
  for (const item of evaluator.itemsOf(target, 'configurations')) {
    const name = item.conditions.length > 0 ? undefined : plainText(item);
    if (name === undefined || BUILTIN_CONFIGURATIONS.includes(name)) continue;
    selection.report({
      kind: 'reference',
      role: 'name',
      at: item.at,
      what: 'configuration',
      name,
      target: project.configurations.get(name)?.name.span ?? absence,
      candidates: { [Symbol.iterator]: () => project.configurationNames.values() },
      ...(writesMakefiles && { outcome: 'accepted', reason: 'bakefile/unlisted-configuration' }),
    });
  }
}
