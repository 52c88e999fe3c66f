import { lazy } from '../../../base/collections.js';
import type { Build } from '../../../model/build.js';
import type { Tree } from '../../../syntax/tree.js';
import type { FormatContext } from '../../format.js';
import type { Roots } from '../load/roots.js';
import { Project } from '../model/project.js';
import { statementsOfForm } from '../syntax/access.js';
import { checkComparisons } from './checks/comparisons.js';
import { liveExpressions } from './checks/live.js';
import { resolveReferences } from './checks/references.js';
import { checkTypes } from './checks/types.js';
import { checkUsage } from './checks/usage.js';
import { generate } from './generate/generate.js';
import { checkReaders } from './generate/outcomes.js';
import { latentNamesIn } from './latent-names.js';
import { Interpreter } from './read/interpreter.js';
import { type Choice, choicesOf, unitsOf } from './units/units.js';

/** What the editor can ask of a build whose root could be read. */
export interface BakefileBuild extends Build {
  readonly project: Project;
  readonly choices: () => readonly Choice[];
}

/** Follows Bakefile's own order: read every module, check the variables, generate for each toolset. */
export function resolveBuild(
  entry: string,
  context: FormatContext,
  roots: Roots,
): Build | BakefileBuild {
  const { catalog } = roots;
  const files = [...catalog.reachOf(entry)];
  const trees = files.flatMap((path) => catalog.treeOf(path) ?? []);
  const root = catalog.treeOf(entry);
  if (!root) return { facts: [], inputs: () => files, units: () => [] };

  const namesToolsets = files.some((path) => catalog.namesToolsets(path));
  const mayBeFragment = !namesToolsets && roots.mayBeFragment(entry);
  const project = new Project(root, trees.some(loadsPlugin), mayBeFragment);
  new Interpreter(project, context.workspace, catalog).run();

  const isMentionedElsewhere = (name: string, file: string): boolean =>
    roots.isMentionedElsewhere(name, file, entry);
  const live = liveExpressions(project);
  resolveReferences(project, live);
  checkTypes(project, live);
  checkUsage(project, isMentionedElsewhere);
  checkComparisons(project, isMentionedElsewhere);

  const options = context.options.bakefile ?? {};
  const { toolsets, selections, paths } = generate(project, context.workspace, options);
  if (toolsets.length > 0) checkReaders(project, selections, (file) => roots.isShared(file));
  const list = selections.map(({ toolset, facts }) => ({ label: toolset, facts }));
  const choices = lazy(() => choicesOf(project, toolsets, options));
  return {
    project,
    choices,
    facts: project.facts,
    variants: { by: 'toolset', list },
    latentNames: () => latentNamesIn(project),
    inputs: () => [...files, ...project.inclusions.map(({ path }) => path), ...paths],
    units: lazy(() => unitsOf(project, choices())),
  };
}

function loadsPlugin({ source, statements }: Tree): boolean {
  return source.text.includes('plugin') && statementsOfForm(statements, 'plugin').length > 0;
}
