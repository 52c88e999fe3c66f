import { cached, groupBy } from '../../ir/collections.js';
import type { Fact } from '../../ir/facts.js';
import { isWithin, joinPath } from '../../workspace/paths.js';
import { folderOfRepository } from './dependencies.js';
import { faultOf, type Fetch } from './line-faults.js';
import { STASHES } from './names.js';
import { intended, joined, type Line, UNKNOWN } from './pieces.js';
import { REASONS } from './reasons.js';
import { type FieldName, hasProperName, isEmbedded, isOwn, type Repository } from './repository.js';
import type { Resolution } from './resolution.js';
import type { Strays } from './strays.js';

/** What `mulle-bootstrap fetch` meets on one system. */
export function fetchFacts(resolution: Resolution, strays: Strays): Fact[] {
  const { project, lists, dependencies } = resolution;
  const fetchOf = fetchPlan(resolution);
  const lines = lists.flatMap((list) => list.lines);
  const ownLists = groupBy(lines.filter(isOwn), ({ list }) => list);
  const byFolder = groupBy(resolution.fetched, (line) => folderOfRepository(project, line));
  return [
    ...lines.flatMap((line) => faultOf(line, fetchOf(line), strays) ?? []),
    ...[...ownLists].map(([at, lines]): Fact => ({ kind: 'mulle/list', at, lines })),
    { kind: 'mulle/destinations', at: { path: project.entry }, byFolder },
    ...dependencies.cycles.flatMap(({ members }) =>
      members.slice(-1).map(({ at }): Fact => ({ kind: 'mulle/dependency-cycle', at, members })),
    ),
    ...unfetched(resolution),
    ...resolution.tarballs.flatMap((line) => missingTarball(resolution, line, strays) ?? []),
  ];
}

function fetchPlan(resolution: Resolution): (line: Repository) => Fetch {
  const { project, merged, lists, expander } = resolution;
  const fetched = new Set([
    ...resolution.fetched,
    ...lists.flatMap(({ named }) => named.filter(isEmbedded)),
  ]);
  const requiredNames = cached((key: string): Set<string> | undefined => {
    const file = merged.top.get(key);
    return file && new Set(expander.linesOf(file)?.map(({ pieces }) => intended(pieces)));
  });
  const isRequired = (line: Repository): boolean => {
    if (isEmbedded(line)) {
      return !isOwn(line) || (requiredNames('embedded_required')?.has(line.name) ?? true);
    }
    const isListed = line.list === merged.top.get('repositories');
    return requiredNames('required')?.has(line.name) ?? isListed;
  };

  const unusedFields: FieldName[] = [];
  if (merged.folders.get('bin')?.files.has('clone.sh')) unusedFields.push('url', 'branch', 'tag');
  if (project.valueOf(project.option('override_branch')) !== '') unusedFields.push('branch');
  return (line) => ({
    happens: fetched.has(line) || (!hasProperName(line) && !isOnlyForOrder(resolution, line)),
    isRequired: isRequired(line),
    unusedFields,
  });
}

/** A dependency's plain list, where its variant for the system is fetched instead. */
function isOnlyForOrder({ system }: Resolution, line: Repository): boolean {
  const { list } = line;
  return !isOwn(line) && !isEmbedded(line) && list !== list.owner.fold(system).top.get(list.key);
}

function unfetched({ system, dependencies: { byName }, isComplete }: Resolution): Fact[] {
  if (!isComplete) return [];
  return [...byName.values()].flatMap(({ bootstrap, needs }) => {
    const variant = bootstrap?.fold(system).top.get('repositories');
    if (!variant) return [];
    const missing = needs.filter(({ name }) => !byName.has(name));
    return missing.map(({ name, at }): Fact => ({ kind: 'mulle/unfetched', at, name, variant }));
  });
}

function missingTarball(resolution: Resolution, line: Line, strays: Strays): Fact | undefined {
  const { workspace, root } = resolution.project;
  strays.add(line.pieces, { part: 'the path', isFatal: true });
  const name = intended(line.pieces);
  const isArtefact = name !== joined(line.pieces) && /^(?:#| *$)/.test(name);
  if (isArtefact || name.startsWith('/') || name.includes(UNKNOWN)) return undefined;

  const path = workspace.resolve(root, name);
  const kind = workspace.kind(path);
  if (kind === 'file') return undefined;
  const fact = { kind: 'missing-path', at: line.at, what: 'tarball', name } as const;
  if (kind === 'folder') return { ...fact, ...REASONS.tarballIsFolder };
  const variant = workspace.caseVariant(path);
  if (variant !== undefined) return { ...fact, ...REASONS.otherCase(variant) };
  if (kind === 'outside' || mayArrive(resolution, path)) return { ...fact, outcome: 'unknown' };
  const folder = name.slice(0, name.lastIndexOf('/') + 1);
  const siblings = workspace.list(workspace.resolve(root, folder));
  return { ...fact, candidates: siblings.map((entry) => folder + entry.name) };
}

/** Tarballs are looked for after everything is fetched. */
function mayArrive({ project, fetched }: Resolution, path: string): boolean {
  const { workspace, root } = project;
  const folders = fetched.map((repository) => folderOfRepository(project, repository));
  return (
    workspace.isGitIgnored(path) ||
    workspace.isInSubmodule(path) ||
    [joinPath(root, STASHES), ...folders].some((folder) => isWithin(path, folder))
  );
}
