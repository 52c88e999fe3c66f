import { PathSet } from '../../base/path-set.js';
import { childPath, folderOf, isWithin, upwardFrom } from '../../base/paths.js';
import type { Format, FormatContext, PlannedBuild } from '../format.js';
import { buildOf } from './build.js';
import { Project } from './files/project.js';
import { STASHES } from './names.js';
import { ExpandedSyntax } from './resolve/expanded-syntax.js';

export const format: Format = { tool: 'mulle-bootstrap', plan };

/** A folder inside one of the tool's own, such as `.bootstrap.auto`, is no project. */
const TOOL_FOLDER = /(?:^|\/)\.bootstrap(?:\.(?:local|auto|repos))?(?:\/|$)/;

/** Outer projects come first: only once one is resolved is it known which folders it fetches into. */
function* plan(context: FormatContext): Generator<PlannedBuild> {
  const syntax = new ExpandedSyntax();
  const fetchedInto = new Set<string>();
  const focus = context.focus && new PathSet(context.focus);
  for (const root of candidateRoots(context)) {
    if ([...upwardFrom(root)].some((folder) => fetchedInto.has(folder))) continue;
    const project = new Project(context, syntax, root);
    if (project.isForeign) continue;
    fetchedInto.add(childPath(root, STASHES));
    if (focus && !mayConcern(project, focus)) continue;
    yield {
      entry: project.entry,
      resolve() {
        const build = buildOf(project, context.options.mulle?.os);
        for (const folder of build.destinations) {
          if (folder !== root && isWithin(folder, root)) fetchedInto.add(folder);
        }
        return build;
      },
    };
  }
}

function candidateRoots({ main, discovered }: FormatContext): string[] {
  if (main !== undefined) return [folderOf(main)];
  const roots = new Set(discovered.map(folderOf).filter((root) => !TOOL_FOLDER.test(root)));
  const depthOf = (root: string): number => [...upwardFrom(root)].length;
  return [...roots].sort((a, b) => depthOf(a) - depthOf(b));
}

/** Tarballs are what a project takes from outside its folder. */
function mayConcern(project: Project, focus: PathSet): boolean {
  return focus.overlaps(project.root) || project.files.some(({ key }) => key === 'tarballs');
}
