import type { Fact } from '../../../model/facts.js';
import { PathSet } from '../../../base/path-set.js';
import { childPath } from '../../../base/paths.js';
import type { Project } from '../files/project.js';
import { STASHES } from '../names.js';
import { REASONS } from '../reasons.js';
import { folderOfRepository } from '../resolve/dependencies.js';
import { intended, isArtefact, type Line, UNKNOWN } from '../resolve/pieces.js';
import type { Resolution } from '../resolve/resolution.js';
import type { Strays } from './strays.js';

export function missingTarballs(
  { project, tarballs, fetched }: Resolution,
  strays: Strays,
): Fact[] {
  if (tarballs.length === 0) return [];
  for (const { pieces } of tarballs) strays.add(pieces, { part: 'the path', isFatal: true });
  // Tarballs are looked for after everything is fetched, so one may come with a repository.
  const fetchedInto = new PathSet([
    childPath(project.root, STASHES),
    ...fetched.map((repository) => folderOfRepository(project, repository)),
  ]);
  return tarballs.flatMap((line) => missingTarball(line, project, fetchedInto) ?? []);
}

function missingTarball(
  line: Line,
  { workspace, root }: Project,
  fetchedInto: PathSet,
): Fact | undefined {
  const name = intended(line.pieces);
  if (isArtefact(line) || name.startsWith('/') || name.includes(UNKNOWN)) return undefined;
  const path = workspace.resolve(root, name);
  const kind = workspace.kind(path);
  if (kind === 'file') return undefined;

  const sought = { paths: [path], isFetched: fetchedInto.contains(path) };
  const fact = { kind: 'missing-path', at: line.at, what: 'tarball', name, sought } as const;
  if (kind === 'folder') return { ...fact, ...REASONS.tarballIsFolder };
  const variant = workspace.caseVariant(path);
  if (variant !== undefined) return { ...fact, ...REASONS.otherCase(variant) };
  const mayExist =
    kind === 'outside' ||
    fetchedInto.contains(path) ||
    workspace.isGitIgnored(path) ||
    workspace.isBehindDanglingLink(path) ||
    workspace.isInSubmodule(path);
  if (mayExist) return { ...fact, outcome: 'unknown' };

  const folder = name.slice(0, name.lastIndexOf('/') + 1);
  const siblings = workspace.list(workspace.resolve(root, folder));
  return { ...fact, candidates: siblings.map((entry) => folder + entry.name) };
}
