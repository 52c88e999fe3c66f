import { groupBy } from '../../../../base/collections.js';
import { nameOf } from '../../../../base/paths.js';
import { type Item, spell } from '../../model/item.js';
import type { Target } from '../../model/targets.js';
import { ANY_OPEN, type OpenNames, type Use } from '../../tables/demands.js';
import { COMMON_EXTENSIONS, CXX_EXTENSIONS } from '../../tables/toolsets.js';
import { extensionOf } from '../values/paths.js';
import { Demands } from './demands.js';
import { linkedTargets } from './dependencies.js';
import { NO_FILES } from './files.js';
import { PropertyChecker } from './properties.js';
import { isCertain, type Selection } from './selection.js';

/** Finds what is left open although the toolset has no way to write it down. */
export function checkSupport(selection: Selection): void {
  const { evaluator, writesMakefiles, project, modules, generated } = selection;
  const properties = new PropertyChecker(selection);
  for (const module of modules) properties.check(module, ['module']);
  for (const setting of project.settings.values()) {
    const presence = evaluator.includes(setting);
    new Demands(selection, setting).presence('setting', setting, presence, ANY_OPEN);
    if (presence === true) properties.check(setting, ['setting']);
  }
  const linked = linkedTargets(selection);
  for (const target of generated) {
    const demands = new Demands(selection, target);
    const names: OpenNames = writesMakefiles ? ANY_OPEN : ['arch', 'setting'];
    demands.presence('target', target, evaluator.includes(target), names);
    if (target.isIncomplete) continue;
    if (target.kind === 'external') {
      if (writesMakefiles) demands.report({ what: 'external' }, target.at);
      continue;
    }
    properties.check(target, usesOf(selection, target, linked.has(target)));
    checkItems(selection, target, demands);
    if (target.isCompiled) checkFiles(selection, target, demands, properties);
  }
}

/** A flag is written only into the commands that use it. */
function usesOf(selection: Selection, target: Target, isLinked: boolean): Use[] {
  const { isCompiled, kind } = target;
  const { extensions } = isCompiled ? selection.filesOf(target) : NO_FILES;
  const uses: Use[] = ['target', isCompiled ? 'binary' : 'action'];
  if (extensions.size > 0) uses.push('compiling');
  if (extensions.has('c')) uses.push('compiling-c');
  if (CXX_EXTENSIONS.some((extension) => extensions.has(extension))) uses.push('compiling-cxx');
  if (isLinked) uses.push('linking');
  if (target.isLinked) uses.push('linking-itself');
  if (target.isLinked && kind !== 'program') uses.push('linking-shared');
  return uses;
}

function checkItems(
  { evaluator, writesMakefiles }: Selection,
  target: Target,
  demands: Demands,
): void {
  const certain = (name: string): Item[] =>
    evaluator.itemsOf(target, name).filter(({ conditions }) => conditions.length === 0);
  if (target.kind === 'action') {
    const [, second] = certain('outputs');
    if (second) demands.report({ what: 'second-output' }, second.at);
  } else if (!writesMakefiles) {
    for (const item of certain('archs')) {
      if (spell(item) === 'arm64') demands.report({ what: 'arm64' }, item.at);
    }
  }
}

function checkFiles(
  selection: Selection,
  target: Target,
  demands: Demands,
  properties: PropertyChecker,
): void {
  const { writesMakefiles, evaluator } = selection;
  for (const [file, selected] of groupBy(selection.filesOf(target).unusual, ({ file }) => file)) {
    const [{ presence }] = selected;
    const names = selected.map(({ name }) => name);
    const isSource = file.list === 'sources';
    if (writesMakefiles || isSource) {
      demands.presence('file', file, presence, writesMakefiles ? ANY_OPEN : ['setting']);
    }
    if (isSource || !writesMakefiles) {
      // Bakefile names the object file after the source.
      const inFolder: OpenNames = writesMakefiles ? ['arch'] : [];
      const varies = names.length > 1 && new Set(names.map((name) => nameOf(spell(name)))).size > 1;
      demands.choice(file.list, varies || !writesMakefiles ? ANY_OPEN : inFolder, names);
      demands.text(file.list, isSource && names.some(hasOpenBasename) ? ANY_OPEN : inFolder, names);
    }
    if (file.variables.size === 0 || !isCertain(presence)) continue;
    const isCompiled = isSource && COMMON_EXTENSIONS.includes(extensionOf(selected[0].name) ?? '');
    if (evaluator.itemsOf(file, 'compile-commands').length > 0) {
      properties.check(file, ['file-with-commands']);
    } else if (isCompiled) properties.check(file, ['compiled-file']);
  }
}

function hasOpenBasename({ parts }: Item): boolean {
  return parts.findLast(({ kind, text }) => kind === 'open' || text.includes('/'))?.kind === 'open';
}
