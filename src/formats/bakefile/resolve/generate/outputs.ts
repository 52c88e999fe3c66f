import { getOrAdd } from '../../../../base/collections.js';
import { folderOf, joinPath } from '../../../../base/paths.js';
import type { Span } from '../../../../base/source.js';
import type { Writer } from '../../model/facts.js';
import { spell } from '../../model/item.js';
import type { Scope } from '../../model/scope.js';
import type { Module } from '../../model/targets.js';
import { projectExtension, VERSIONED_SOLUTIONS } from '../../tables/toolsets.js';
import { knownPath } from '../values/paths.js';
import type { Selection } from './selection.js';

interface Output {
  readonly path: string;
  /** The property that would move it. */
  readonly property: string;
  /** Absent if it lies where it does by default. */
  readonly setAt?: Span;
}

/** Finds the files that two toolsets or modules would write. One conflict a module says it all. */
export class OutputChecker {
  readonly #writers = new Map<string, Writer>();
  readonly #conflicting = new Set<Module>();

  constructor(private readonly toolsets: ReadonlyMap<string, Span>) {}

  add(selection: Selection): void {
    const { project, toolset } = selection;
    if (!project.knowsAllNames()) return;
    for (const module of selection.modules) {
      for (const { path, property, setAt } of outputsOf(selection, module)) {
        const at = setAt ?? this.#placeIn(module, toolset);
        const second = { toolset, module: module.path, at };
        const first = getOrAdd(this.#writers, path, () => second);
        if (first === second || this.#conflicting.has(module)) continue;
        this.#conflicting.add(module);
        project.report({ kind: 'bakefile/output-conflict', at, path, property, first, second });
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
  const projects = [...module.targets.values()]
    .filter((target) => target.isCompiled && selection.targets.has(target.name))
    .flatMap((target) => projectOf(selection, target, solutions[0]));
  return wanted && spell(wanted) === 'true' ? [...solutions, ...projects] : projects;
}

function projectOf(selection: Selection, target: Scope, solution: Output | undefined): Output[] {
  const { toolset, evaluator } = selection;
  const property = `${toolset}.projectfile`;
  const isSet = evaluator.itemsOf(target, property).some(({ trail }) => trail);
  if (isSet) return outputOf(selection, target, property);
  // A solution that is set in the target itself moves only that target's project.
  if (!solution || target.variables.has(solution.property)) return [];
  const path = joinPath(folderOf(solution.path), `${target.name}.${projectExtension(toolset)}`);
  return [{ path, property, setAt: solution.setAt }];
}

function outputOf({ evaluator, project }: Selection, scope: Scope, property: string): Output[] {
  return evaluator.itemsOf(scope, property).flatMap((item) => {
    const path = item.conditions.length > 0 ? undefined : knownPath(item, project);
    return path === undefined ? [] : [{ path, property, setAt: item.trail && item.at }];
  });
}
