import { groupBy } from '../../../../base/collections.js';
import { nameOf } from '../../../../base/paths.js';
import { type Item, spell } from '../../model/item.js';
import { type Scope, visibleVariables } from '../../model/scope.js';
import { isReadByAccident, SourceFile, type Target } from '../../model/targets.js';
import { ANY_OPEN, demandOn, type OpenNames, type Use } from '../../tables/demands.js';
import { isStudioOption } from '../../tables/properties.js';
import { CXX_EXTENSIONS } from '../../tables/toolsets.js';
import { extensionOf } from '../values/paths.js';
import { Demands } from './demands.js';
import { linkedTargets } from './dependencies.js';
import { checkOutcome } from './outcomes.js';
import { isCertain, type Selection } from './selection.js';

/** Finds what is left open although the toolset has no way to write it down. */
export function checkSupport(selection: Selection): void {
  const { evaluator, writesMakefiles, project, modules, generated } = selection;
  for (const module of modules) checkProperties(selection, module, ['module']);
  for (const setting of project.settings.values()) {
    const presence = evaluator.includes(setting);
    new Demands(selection, setting).presence('setting', setting, presence, ANY_OPEN);
    if (presence === true) checkProperties(selection, setting, ['setting']);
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
    checkProperties(selection, target, usesOf(selection, target, linked.has(target)));
    checkItems(selection, target, demands);
    if (target.isCompiled) checkFiles(selection, target, demands);
  }
}

function checkProperties(selection: Selection, scope: Scope, uses: readonly Use[]): void {
  const demands = new Demands(selection, scope);
  const isFile = scope instanceof SourceFile;
  for (const variable of isFile ? scope.variables.values() : visibleVariables(scope)) {
    const { name } = variable;
    const isRead =
      scope.properties.has(name) || isStudioOption(name) || isReadByAccident(name, scope);
    const demand = isRead && demandOn(name, selection.toolset, uses);
    if (demand && demands.property(variable, demand))
      checkOutcome(selection, scope, variable, demand);
  }
}

/** A flag is written only into the commands that use it. */
function usesOf(selection: Selection, target: Target, isLinked: boolean): Use[] {
  const { isCompiled, kind } = target;
  const extensions = (isCompiled ? selection.filesOf(target) : [])
    .filter(({ file }) => file.list === 'sources' && !file.variables.has('compile-commands'))
    .map(({ name }) => extensionOf(name) ?? '');
  const uses: [Use, boolean][] = [
    ['target', true],
    [isCompiled ? 'binary' : 'action', true],
    ['compiling', extensions.length > 0],
    ['compiling-c', extensions.includes('c')],
    ['compiling-cxx', extensions.some((extension) => CXX_EXTENSIONS.includes(extension))],
    ['linking', isLinked],
    ['linking-itself', target.isLinked],
    ['linking-shared', target.isLinked && kind !== 'program'],
  ];
  return uses.flatMap(([use, applies]) => (applies ? [use] : []));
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

function checkFiles(selection: Selection, target: Target, demands: Demands): void {
  const { writesMakefiles, evaluator } = selection;
  for (const [file, selected] of groupBy(selection.filesOf(target), ({ file }) => file)) {
    const [{ presence }] = selected;
    const names = selected.map(({ name }) => name);
    const isSource = file.list === 'sources';
    if (writesMakefiles || isSource) {
      demands.presence('file', file, presence, writesMakefiles ? ANY_OPEN : ['setting']);
    }
    if (isSource || !writesMakefiles) {
      // Bakefile names the object file after the source.
      const inFolder: OpenNames = writesMakefiles ? ['arch'] : [];
      const varies = new Set(names.map((name) => nameOf(spell(name)))).size > 1;
      demands.choice(file.list, varies || !writesMakefiles ? ANY_OPEN : inFolder, names);
      demands.text(file.list, isSource && names.some(hasOpenBasename) ? ANY_OPEN : inFolder, names);
    }
    if (file.variables.size === 0 || !isCertain(presence)) continue;
    const isCompiled =
      isSource && ['c', ...CXX_EXTENSIONS].includes(extensionOf(selected[0].name) ?? '');
    if (evaluator.itemsOf(file, 'compile-commands').length > 0) {
      checkProperties(selection, file, ['file-with-commands']);
    } else if (isCompiled) checkProperties(selection, file, ['compiled-file']);
  }
}

function hasOpenBasename({ parts }: Item): boolean {
  return parts.findLast(({ kind, text }) => kind === 'open' || text.includes('/'))?.kind === 'open';
}
