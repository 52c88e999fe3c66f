import { folderOf, nameOf, ROOT, upwardFrom } from '../../../base/paths.js';
import { nearest } from '../../../base/text.js';
import type { FactOf } from '../../../model/facts.js';
import type { Workspace } from '../../../workspace/workspace.js';
import type { Excuse } from '../model/reasons.js';

/** Why the file or folder may exist when the tool runs, although it does not now. */
export function excuseFor(
  workspace: Workspace,
  path: string,
  isFolder: boolean,
): Excuse | undefined {
  if (workspace.kind(path) === 'outside') return 'outside';
  if (workspace.kind(`${path}.in`) === 'file') return 'template';
  if (workspace.isInSubmodule(path)) return 'submodule';
  if (workspace.isBehindDanglingLink(path)) return 'link';
  if (workspace.isGitIgnored(path, isFolder)) return 'ignored';
  const existing =
    [...upwardFrom(path)].find((above) => workspace.kind(above) !== 'missing') ?? ROOT;
  const isEmpty =
    workspace.kind(existing) === 'folder' &&
    workspace.list(existing).every(({ name }) => name.startsWith('.'));
  return isEmpty ? 'emptyFolder' : undefined;
}

/** What a reference records of a path that is not there. */
type Absence = Pick<FactOf<'reference'>, 'outcome' | 'reason' | 'candidates' | 'sought'> & {
  readonly target: 'missing';
};

/** What there is to say about a path that is written as `written` and is not there. */
export function describeAbsence(
  workspace: Workspace,
  path: string,
  written: string,
  excuse: Excuse | undefined,
): Absence {
  const absence = { target: 'missing', sought: { paths: [path] } } as const;
  if (excuse) return { ...absence, outcome: 'unknown', reason: { code: 'gpr/excused', excuse } };
  const variant = workspace.caseVariant(path);
  if (variant !== undefined) return { ...absence, reason: { code: 'gpr/case-differs', variant } };
  if (written.includes('\\')) return { ...absence, reason: 'gpr/backslash' };
  return { ...absence, candidates: neighbours(workspace, path, written) };
}

/** The outermost part of a path that does not exist. */
export function firstMissing(workspace: Workspace, path: string): string {
  return [...upwardFrom(path)].findLast((above) => workspace.kind(above) === 'missing') ?? path;
}

/** The written path with each name that exists in the place of its first missing one. */
function neighbours(workspace: Workspace, path: string, written: string): string[] {
  const missing = firstMissing(workspace, path);
  const segments = written.split('/');
  const name = nameOf(missing);
  const position = segments.findLastIndex((segment) => [segment, `${segment}.gpr`].includes(name));
  if (position < 0) return [];
  const omitsSuffix = segments[position] !== name;
  return workspace
    .list(folderOf(missing))
    .filter((entry) => entry.kind === 'folder' || entry.name.includes('.') === name.includes('.'))
    .map((entry) => (omitsSuffix ? entry.name.replace(/\.gpr$/, '') : entry.name))
    .filter((other) => nearest(segments[position] ?? '', [other]).length > 0)
    .map((other) => segments.with(position, other).join('/'));
}
