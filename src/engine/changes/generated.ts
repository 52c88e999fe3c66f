import type { Sought } from '../../model/facts.js';
import { folderOf, nameOf, upwardFrom } from '../../base/paths.js';
import type { Workspace } from '../../workspace/workspace.js';
import type { Change } from './states.js';

const TEMPLATE_MARK = /[._-](?:in|template|tmpl|tpl|j2|jinja2?|erb|m4|cmake)(?=\.|$)/i;

const GENERATOR =
  /^(?:(?:GNU)?makefile|configure|CMakeLists\.txt$|meson\.build$|Rakefile|SCons|gen)|\.(?:sh|bash|py|rb|pl|mk|cmake|bat|ps1)$/i;

/** The template or program from which a path that a change removed is plainly made now. */
export function generatorOf(
  path: string,
  { makers = [] }: Sought,
  change: Change,
): string | undefined {
  const { workspace } = change.after.target;
  const template = workspace
    .list(folderOf(path))
    .find(({ name }) => name !== nameOf(path) && name.replace(TEMPLATE_MARK, '') === nameOf(path));
  if (template) return template.path;
  if (!workspace.isGitIgnored(path) && !workspace.isGitIgnored(path, true)) return undefined;
  return (
    makers.find((maker) => workspace.kind(maker) === 'file') ??
    programsAround(path, change).find((program) => mentions(workspace, program, nameOf(path)))
  );
}

/** An old script that names the path may only use it, unless the change also begins to ignore it. */
function programsAround(path: string, { after, touched }: Change): string[] {
  const { workspace } = after.target;
  const isIgnoredAnew = [...touched].some((other) => nameOf(other) === '.gitignore');
  const folders = isIgnoredAnew ? [...upwardFrom(folderOf(path))] : [];
  const nearby = folders.flatMap((folder) => workspace.list(folder).map((entry) => entry.path));
  return [...touched, ...nearby].filter((other) => GENERATOR.test(nameOf(other)));
}

function mentions(workspace: Workspace, program: string, name: string): boolean {
  const source = workspace.read(program);
  return typeof source !== 'string' && source.text.split(/[^\w.+-]+/).includes(name);
}
