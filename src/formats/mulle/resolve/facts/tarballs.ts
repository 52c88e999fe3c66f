import { cached, mapPresent } from '../../../../base/collections.js';
import { PathSet } from '../../../../base/path-set.js';
import { childPath } from '../../../../base/paths.js';
import type { Fact } from '../../../../model/facts.js';
import type { Project } from '../../load/project.js';
import { intended, isArtefact, type Line } from '../../model/pieces.js';
import { UNKNOWN } from '../../tables/characters.js';
import { STASHES } from '../../tables/names.js';
import type { Resolution } from '../resolution.js';
import type { Strays } from './strays.js';

export function tarballFacts({ project, tarballs, fetched }: Resolution, strays: Strays): Fact[] {
  if (tarballs.length === 0) return [];
  for (const { pieces } of tarballs) strays.add(pieces, { part: 'the path', isFatal: true });
  // Tarballs are looked for after everything is fetched, so one may come with a repository.
  const fetchedInto = new PathSet([
    childPath(project.root, STASHES),
    ...fetched.map((repository) => project.folderOf(repository)),
  ]);
  const { workspace, root } = project;
  const pathsIn = cached((folder: string) =>
    workspace.list(workspace.resolve(root, folder)).map(({ name }) => folder + name),
  );
  return mapPresent(tarballs, (line) => tarballReference(line, project, fetchedInto, pathsIn));
}

function tarballReference(
  line: Line,
  { workspace, root }: Project,
  fetchedInto: PathSet,
  pathsIn: (folder: string) => readonly string[],
): Fact | undefined {
  const name = intended(line.pieces);
  if (isArtefact(line) || name.startsWith('/') || name.includes(UNKNOWN)) return undefined;
  const path = workspace.resolve(root, name);
  const kind = workspace.kind(path);
  const lookup = { kind: 'reference', role: 'path', at: line.at, what: 'tarball', name } as const;
  if (kind === 'file') return { ...lookup, target: { path } };

  const sought = { paths: [path], isFetched: fetchedInto.contains(path) };
  const fact = { ...lookup, target: 'missing', sought } as const;
  if (kind === 'folder') return { ...fact, reason: 'mulle/tarball-is-folder' };
  const variant = workspace.caseVariant(path);
  if (variant !== undefined) return { ...fact, reason: { code: 'case-differs', variant } };
  const mayExist =
    kind === 'outside' ||
    fetchedInto.contains(path) ||
    workspace.isGitIgnored(path) ||
    workspace.isBehindDanglingLink(path) ||
    workspace.isInSubmodule(path);
  if (mayExist) return { ...fact, outcome: 'unknown' };

  return { ...fact, candidates: pathsIn(name.slice(0, name.lastIndexOf('/') + 1)) };
}
