import { concatMap, getOrAdd, groupBy } from '../../../../base/collections.js';
import { childPath, folderOf, joinPath } from '../../../../base/paths.js';
import type { Span } from '../../../../base/source.js';
import { quote } from '../../../../base/text.js';
import type { Maker, Writer } from '../../model/facts.js';
import { spell } from '../../model/item.js';
import type { Scope } from '../../model/scope.js';
import type { Module, Target } from '../../model/targets.js';
import { projectExtension, VERSIONED_SOLUTIONS } from '../../tables/toolsets.js';
import { knownPath, showPath, spellPath } from '../values/paths.js';
import type { Selection } from './selection.js';

const FILE_NAME_PARTS = ['outputdir', 'basename', 'extension'];

interface Output {
  readonly path: string;
  /** Bakefile stops at two writers only if they spell the path alike. */
  readonly spelling: string;
  /** The property that would move it. */
  readonly property: string;
  /** Absent if it lies where it does by default. */
  readonly setAt?: Span;
}

/** Finds the files that two toolsets or modules would write. One conflict a module says it all. */
export class OutputChecker {
  readonly #writers = new Map<string, Writer>();
  readonly #spellers = new Map<string, Writer>();
  readonly #conflicting = { refused: new Set<Module>(), accepted: new Set<Module>() };

  constructor(private readonly toolsets: ReadonlyMap<string, Span>) {}

  add(selection: Selection): void {
    const { project, toolset } = selection;
    const { refused } = this.#conflicting;
    if (!project.knowsAllNames() || refused.size === project.modules.length) return;
    for (const module of selection.modules) {
      for (const { path, spelling, property, setAt } of outputsOf(selection, module)) {
        const at = setAt ?? this.#placeIn(module, toolset);
        const second = { toolset, module: module.path, at };
        const writer = getOrAdd(this.#writers, path, () => second);
        const speller = getOrAdd(this.#spellers, spelling, () => second);
        const outcome = speller === second ? 'accepted' : 'refused';
        const first = speller === second ? writer : speller;
        const alike = this.#conflicting[outcome];
        if (first === second || refused.has(module) || alike.has(module)) continue;
        alike.add(module);
        project.report({
          kind: 'bakefile/output-conflict',
          at,
          outcome,
          path,
          property,
          first,
          second,
        });
      }
    }
  }

  #placeIn(module: Module, toolset: string): Span {
    const named = this.toolsets.get(toolset);
    return named?.path === module.path ? named : module.at;
  }
}

function outputsOf(selection: Selection, module: Module): Output[] {
  const { toolset, evaluator } = selection;
  if (selection.writesMakefiles) return outputOf(selection, module, `${toolset}.makefile`);

  const versioned = toolset === 'msvs' ? VERSIONED_SOLUTIONS : [];
  const several = versioned.flatMap((name) => outputOf(selection, module, name));
  const solutions = several.length
    ? several
    : outputOf(selection, module, `${toolset}.solutionfile`);
  const [wanted] = evaluator.itemsOf(module, `${toolset}.generate-solution`);
  const property = `${toolset}.projectfile`;
  const projects = concatMap(module.targets.values(), (target) =>
    target.isCompiled && selection.targets.has(target.name)
      ? projectOf(selection, target, property, solutions[0])
      : [],
  );
  return wanted && spell(wanted) === 'true' ? [...solutions, ...projects] : projects;
}

function projectOf(
  selection: Selection,
  target: Scope,
  property: string,
  solution: Output | undefined,
): Output[] {
  const { toolset, evaluator, project } = selection;
  const isSet =
    target.lookup(property) && evaluator.itemsOf(target, property).some(({ trail }) => trail);
  if (isSet) return outputOf(selection, target, property);
  // A solution that is set in the target itself moves only that target's project.
  if (!solution || target.variables.has(solution.property)) return [];
  project.effort.spendOnText(solution.spelling, target.at);
  const name = `${target.name}.${projectExtension(toolset)}`;
  const path = joinPath(folderOf(solution.path), name);
  const spelling = childPath(folderOf(solution.spelling), name);
  return [{ path, spelling, property, setAt: solution.setAt }];
}

function outputOf({ evaluator, project }: Selection, scope: Scope, property: string): Output[] {
  return evaluator.itemsOf(scope, property).flatMap((item) => {
    const path = item.conditions.length > 0 ? undefined : knownPath(item, project);
    const spelling = spellPath(item, project);
    return path === undefined ? [] : [{ path, spelling, property, setAt: item.trail && item.at }];
  });
}

/** A makefile calls a submodule by the name of its file, and a binary by the file that it makes. */
export function checkMakeTargets(selection: Selection): void {
  if (!selection.writesMakefiles || !selection.project.knowsAllNames()) return;
  const modules = new Set(selection.modules);
  const binaries = groupBy(
    selection.generated.filter((target) => target.isCompiled && !target.isIncomplete),
    ({ module }) => module,
  );
  for (const module of modules) {
    const own = binaries.get(module) ?? [];
    // By default, a binary is named after its target, and no two of those are named alike.
    if (module.submodules.length === 0 && !own.some(setsFileName)) continue;
    const makers = new Map<string, Maker>();
    const add = (key: string, name: string, second: Maker): void => {
      const first = getOrAdd(makers, key, () => second);
      if (first !== second)
        selection.report({ kind: 'bakefile/make-clash', at: second.at, name, first, second });
    };
    for (const { name, path, at, includedAt } of module.submodules.filter((other) =>
      modules.has(other),
    )) {
      add(`@builddir/${name} program`, name, {
        label: `submodule ${quote(path)}`,
        at: includedAt ?? at,
      });
    }
    for (const target of own) {
      const parts = concatMap(FILE_NAME_PARTS, (part) => selection.evaluator.itemsOf(target, part));
      const [directory, name, ...ending] = parts;
      if (!directory || !name || parts.some(({ conditions }) => conditions.length > 0)) continue;
      const file = `${showPath(directory, selection.project)}/${[name, ...ending].map(spell).join('')}`;
      add(`${file} ${target.kind}`, spell(name), { label: target.label, at: name.at });
    }
  }
}

function setsFileName(target: Target): boolean {
  return FILE_NAME_PARTS.some((part) => target.lookup(part));
}
