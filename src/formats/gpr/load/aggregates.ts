import type { Span } from '../../../base/source.js';
import type { Fact } from '../../../model/facts.js';
import { expandGlob } from '../../../workspace/glob.js';
import type { Workspace } from '../../../workspace/workspace.js';
import type { External, Externals } from '../model/declarations.js';
import type { ProjectFile } from '../model/project-file.js';
import type { Project } from '../model/project.js';
import type { Excuse } from '../model/reasons.js';
import { knownStringsOf, type Value } from '../model/value.js';
import { describeAbsence, excuseFor } from './absence.js';
import type { SearchPath } from './links.js';
import type { Session } from './session.js';

/** What the tool is given besides the root project. */
export interface Environment {
  readonly externals: Externals;
  readonly search: SearchPath;
}

export interface Member {
  readonly file: ProjectFile;
  readonly at: Span;
}

const WILDCARD = /[*?[{]/;

/** The externals that a root aggregate sets for its members. */
export function externalsSetBy(root: Project): [string, External][] {
  const settings = root.file.isAggregate
    ? root.chain.toReversed().flatMap(({ top }) => [...top.settings.values()])
    : [];
  return settings
    .filter(({ name }) => name === 'external')
    .map(({ index = '', value }) => [index, { text: value.text, from: value }]);
}

/** What the members of a root aggregate are loaded with. The user's externals still come first. */
export function withAggregate(
  { context }: Session,
  environment: Environment,
  root: Project,
): Environment {
  if (!root.file.isAggregate) return environment;
  const { externals, search } = environment;
  const folders = knownStringsOf(root.own('project_path')?.value).map(({ text }) =>
    root.file.spelling.resolve(context.workspace, root.file.folder, text),
  );
  return {
    externals: new Map([...externalsSetBy(root), ...externals]),
    search: { ...search, projectPath: [...folders, ...search.projectPath] },
  };
}

export function findMembers(session: Session, aggregate: Project, facts: Fact[]): Member[] {
  const members = new Map<ProjectFile, Member>();
  for (const entry of knownStringsOf(aggregate.own('project_files')?.value)) {
    for (const path of pathsOf(session, aggregate.file, entry, facts)) {
      const file = session.file(path);
      if (file && file !== aggregate.file && !members.has(file))
        members.set(file, { file, at: entry.at });
    }
  }
  return [...members.values()];
}

function pathsOf(
  session: Session,
  file: ProjectFile,
  { text: name, at }: Value,
  facts: Fact[],
): string[] {
  const { workspace } = session.context;
  const { spelling } = file;
  const text = spelling.slashed(name);
  const wildcard = text.search(WILDCARD);
  const fixed = wildcard < 0 ? text : text.slice(0, text.lastIndexOf('/', wildcard) + 1);
  const start = spelling.resolve(workspace, file.folder, fixed);
  const matches =
    wildcard < 0
      ? [start]
      : (expandGlob(workspace, start, spelling.pattern(text.slice(fixed.length))) ?? []);
  const paths = matches.filter(
    (path) =>
      workspace.kind(path) === 'file' && (wildcard < 0 || spelling.fold(path).endsWith('.gpr')),
  );
  for (const path of paths.length > 0 ? paths : [start]) session.memory.otherInputs(file).add(path);

  const reference = {
    kind: 'reference',
    at,
    role: 'path',
    what: 'project file',
    name,
  } as const;
  for (const path of paths) facts.push({ ...reference, target: { path } });
  if (paths.length > 0) return paths;

  const excuse =
    wildcard < 0
      ? excuseFor(workspace, start, false)
      : excuseForPattern(workspace, start, text.slice(fixed.length));
  const absence = describeAbsence(workspace, start, text, excuse);
  facts.push({ ...reference, reason: wildcard < 0 ? undefined : 'gpr/no-match', ...absence });
  return [];
}

/** The matches may lie in any folder on the pattern's way that is not filled yet. */
function excuseForPattern(
  workspace: Workspace,
  start: string,
  pattern: string,
): Excuse | undefined {
  const excuseIn = (folder: string): Excuse | undefined =>
    excuseFor(workspace, workspace.resolve(folder, 'any.gpr'), false);
  const segments = pattern.split('/');
  const folders = segments.flatMap(
    (_, count) => expandGlob(workspace, start, segments.slice(0, count).join('/')) ?? [],
  );
  const below = folders.filter((path) => workspace.kind(path) === 'folder').map(excuseIn);
  return (
    excuseIn(start) ?? below.find((excuse) => excuse === 'submodule' || excuse === 'emptyFolder')
  );
}
