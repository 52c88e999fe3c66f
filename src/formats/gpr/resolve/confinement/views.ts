import { cached, mapPresent } from '../../../../base/collections.js';
import { LIMITS, WorkBudget } from '../../../../base/limits.js';
import { ROOT } from '../../../../base/paths.js';
import { placeKey } from '../../../../base/source.js';
import type { Fact } from '../../../../model/facts.js';
import type { FileView, FormatContext } from '../../../format.js';
import { openCrates } from '../../load/alire/discovery.js';
import { lookAlike } from '../../load/discovery.js';
import { patternCompiler, Session } from '../../load/session.js';
import type { ProjectFile } from '../../model/project-file.js';
import type { Project } from '../../model/project.js';
import { WINDOWS } from '../../model/spelling.js';
import { mentionsIn, withoutComments, withoutStrings } from '../../syntax/mentions.js';
import { costOfScenario } from '../scenario-cost.js';
import { ownSwitchFacts } from '../switches/facts.js';
import { type LoadRequest, TreeLoader } from '../tree-loader.js';
import { environmentOf } from './placements.js';
import { publicSyntaxOf } from './public-syntax.js';

/**
 * Each project is loaded without its importers. To the rules on switches and variables, more users only
 * excuse more, so they say at least as much of it here as in its builds.
 */
export async function viewsOf(
  found: FormatContext,
  edited: ReadonlyMap<string, readonly string[]>,
  evaluated: readonly string[],
): Promise<FileView[] | undefined> {
  const { context, crates } = await openCrates(found);
  const session = new Session(context, crates, await patternCompiler(context));
  const isAlone = (file: ProjectFile): boolean =>
    !lookAlike(context.workspace, file.path) && !isNamedIn(context, evaluated, file);
  const files = mapPresent([...edited.keys()], session.file).filter(isAlone);
  if (files.length < edited.size) return undefined;

  // The builds may have spent that much.
  const budget = new WorkBudget();
  budget.spend(LIMITS.work.most / 2, { path: ROOT });
  const request = { session, budget, isStart: () => false };
  return files.map((file) => viewOf(request, file, edited.get(file.path) ?? []));
}

function isNamedIn(
  { workspace }: FormatContext,
  paths: readonly string[],
  file: ProjectFile,
): boolean {
  const word = file.key.slice(file.key.lastIndexOf('.') + 1);
  return paths.some((path) => {
    const source = path === file.path ? 'missing' : workspace.read(path);
    const text = typeof source === 'string' ? '' : source.text.toLowerCase();
    return text.includes(word) && withoutStrings(withoutComments(text)).split(/\W+/).includes(word);
  });
}

function viewOf(
  request: LoadRequest,
  file: ProjectFile,
  surroundings: readonly string[],
): FileView {
  const { session, budget } = request;
  const projects = surroundings.map(
    (one) => new TreeLoader(request, file, environmentOf(one)).root,
  );
  for (const project of projects) budget.spend(costOfScenario(project, true), file.name.span);
  const factsOf = cached((project: Project): Fact[] => [
    ...session.factsOf(project),
    ...ownSwitchFacts(project, session.engine),
  ]);
  const outline = JSON.stringify([
    publicSyntaxOf(file),
    mentionsIn(file.tree.source.text),
    file.spelling === WINDOWS,
    projects.map(usesOf),
  ]);
  return { outline, facts: projects.map(factsOf) };
}

/** A variable or a setting of another project may be sound only because this one reads it. */
function usesOf({ file, usedVariables, readAttributes }: Project): string[] {
  const foreign = readAttributes.map(({ span }) => span).filter(({ path }) => path !== file.path);
  return [...new Set([...usedVariables, ...foreign.map(placeKey)])].sort();
}
