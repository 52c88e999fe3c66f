import type { Span } from '../../../base/source.js';
import { folderOf, joinPath } from '../../../base/paths.js';
import type { Writer } from '../facts.js';
import type { Project } from '../model/project.js';
import type { Module, Scope } from '../model/scope.js';
import { projectExtension, VERSIONED_SOLUTIONS } from '../model/toolsets.js';
import { spell } from '../values/item.js';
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

  constructor(
    private readonly project: Project,
    private readonly toolsets: ReadonlyMap<string, Span>,
  ) {}

  add(selection: Selection): void {
    if (!this.project.knowsAllNames()) return;
    const { toolset } = selection;
    for (const module of selection.modules) {
      for (const { path, property, setAt } of outputsOf(selection, module)) {
        const second = {
          toolset,
          module: module.path,
          at: setAt ?? this.#placeIn(module, toolset),
        };
        const first = this.#writers.get(path);
        if (!first) this.#writers.set(path, second);
        else if (!this.#conflicting.has(module)) {
          this.#conflicting.add(module);
          const { at } = second;
          this.project.report({
            kind: 'bakefile/output-conflict',
            at,
            path,
            property,
            first,
            second,
          });
        }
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
