import type { Span } from '../../../../base/source.js';
import type { Workspace } from '../../../../workspace/workspace.js';
import type { BakefileOptions } from '../../../options.js';
import { awaitedBy, isLeftOpen, openParts, plainText } from '../../model/item.js';
import type { Project } from '../../model/project.js';
import { TOOLSETS } from '../../tables/toolsets.js';
import { Evaluator } from '../values/evaluator.js';
import { DependencyRecorder } from './dependencies.js';
import { checkMakeTargets, OutputChecker } from './outputs.js';
import { Selection } from './selection.js';
import { checkSources, SourceFinder } from './sources.js';
import { checkSupport } from './support.js';
import { checkTargets } from './targets.js';

export interface Generation {
  /** Those that the project names, in order. */
  readonly toolsets: readonly string[];
  readonly selections: readonly Selection[];
  /** The sources and headers. */
  readonly paths: Iterable<string>;
}

/** Does for each toolset what Bakefile does before it writes a file. */
export function generate(
  project: Project,
  workspace: Workspace,
  options: BakefileOptions,
): Generation {
  const { effort } = project;
  const named = namedToolsets(project);
  const isNamed = named.size > 0;
  const given = isNamed || !options.toolset ? [...named.keys()] : [options.toolset];
  const finder = new SourceFinder(project, workspace);
  const dependencies = new DependencyRecorder();
  const outputs = new OutputChecker(named);

  const selections: Selection[] = [];
  for (const toolset of given.filter((one) => TOOLSETS.includes(one))) {
    const evaluator = new Evaluator({ toolset }, effort);
    const selection = new Selection(project, evaluator, isNamed, selections.at(-1));
    for (const { at, files } of selection.targets.values()) {
      effort.spend('scope', 1, at);
      effort.spend('file', files.length, at);
    }
    checkTargets(selection);
    checkSources(selection, finder);
    dependencies.add(selection);
    checkSupport(selection);
    checkMakeTargets(selection);
    outputs.add(selection);
    finder.add(selection);
    selections.push(selection);
  }
  if (selections.length === 0) finder.add(new Selection(project, new Evaluator({}, effort), false));
  finder.reportMissing();

  const setsToolsets = project.modules.some(({ variables }) => variables.has('toolsets'));
  if (!setsToolsets && !options.toolset && !project.isIncomplete) {
    project.report({ kind: 'bakefile/no-toolsets', at: project.scope.at });
  }
  return { toolsets: [...named.keys()], selections, paths: finder.paths };
}

/** Each with the place where it is named first. */
function namedToolsets(project: Project): Map<string, Span> {
  const { modules } = project;
  const evaluator = new Evaluator({});
  const named = new Map<string, Span>();
  for (const module of modules.filter(({ variables }) => variables.has('toolsets'))) {
    for (const item of evaluator.itemsOf(module, 'toolsets')) {
      const awaited = [...awaitedBy(item.conditions), ...openParts(item)];
      const [open] = awaited;
      if (open && isLeftOpen(awaited)) {
        const at = item.conditions[0]?.guard.expression.span ?? item.usedAt ?? item.at;
        const construct = { what: 'toolsets', open } as const;
        project.report({ kind: 'bakefile/unsupported', at, construct, writesMakefiles: false });
      }
      const toolset = plainText(item);
      if (toolset !== undefined && !named.has(toolset)) named.set(toolset, item.at);
    }
  }
  return named;
}
