import type { Span } from '../../../../base/source.js';
import type { Variants } from '../../../../model/build.js';
import type { Workspace } from '../../../../workspace/workspace.js';
import type { BakefileOptions } from '../../../options.js';
import { plainText } from '../../model/item.js';
import type { Project } from '../../model/project.js';
import { TOOLSETS } from '../../tables/toolsets.js';
import { Evaluator } from '../values/evaluator.js';
import { recordDependencies } from './dependencies.js';
import { OutputChecker } from './outputs.js';
import { Selection } from './selection.js';
import { checkSources, SourceFinder } from './sources.js';
import { checkSupport } from './support.js';
import { checkTargets } from './targets.js';

export interface Generation {
  /** Those that the project names, in order. */
  readonly toolsets: readonly string[];
  readonly variants: Variants;
  /** The sources and headers. */
  readonly paths: Iterable<string>;
}

/** Does for each toolset what Bakefile does before it writes a file. */
export function generate(
  project: Project,
  workspace: Workspace,
  options: BakefileOptions,
): Generation {
  const named = namedToolsets(project);
  const isNamed = named.size > 0;
  const given = isNamed || !options.toolset ? [...named.keys()] : [options.toolset];
  const finder = new SourceFinder(project, workspace);
  const outputs = new OutputChecker(named);

  const list = given
    .filter((toolset) => TOOLSETS.includes(toolset))
    .map((toolset) => {
      const selection = new Selection(project, { toolset }, isNamed);
      checkTargets(selection);
      checkSources(selection);
      recordDependencies(selection);
      checkSupport(selection);
      outputs.add(selection);
      finder.add(selection);
      return { label: toolset, facts: selection.facts };
    });
  if (list.length === 0) finder.add(new Selection(project, {}, false));
  finder.reportMissing();

  const setsToolsets = project.modules.some(({ variables }) => variables.has('toolsets'));
  if (!setsToolsets && !options.toolset && !project.isIncomplete) {
    project.report({ kind: 'bakefile/no-toolsets', at: project.scope.at });
  }
  return { toolsets: [...named.keys()], variants: { by: 'toolset', list }, paths: finder.paths };
}

/** Each with the place where it is named first. */
function namedToolsets({ modules }: Project): Map<string, Span> {
  const evaluator = new Evaluator({});
  const named = new Map<string, Span>();
  for (const module of modules.filter(({ variables }) => variables.has('toolsets'))) {
    for (const item of evaluator.itemsOf(module, 'toolsets')) {
      const toolset = plainText(item);
      if (toolset !== undefined && !named.has(toolset)) named.set(toolset, item.at);
    }
  }
  return named;
}
