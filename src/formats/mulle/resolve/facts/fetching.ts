import { cached, groupBy } from '../../../../base/collections.js';
import type { Fact } from '../../../../model/facts.js';
import type { Project } from '../../load/project.js';
import { type Bootstrap, isDotted, type SettingFile } from '../../model/bootstrap.js';
import { intended } from '../../model/pieces.js';
import {
  type FieldName,
  hasProperName,
  isEmbedded,
  isOwn,
  type Repository,
} from '../../model/repository.js';
import { type System, WITH_GNU_TAR } from '../../tables/names.js';
import type { Resolution } from '../resolution.js';
import { faultOf, type Fetch } from './line-faults.js';
import type { Strays } from './strays.js';
import { tarballFacts } from './tarballs.js';

/** What `mulle-bootstrap fetch` meets on one system. */
export function fetchFacts(resolution: Resolution, strays: Strays): Fact[] {
  const { project, lists, dependencies } = resolution;
  const fetchOf = fetchPlan(resolution);
  const lines = lists.all.flatMap((list) => list.lines);
  const ownLists = groupBy(lines.filter(isOwn), ({ list }) => list);
  const byFolder = groupBy(resolution.fetched, (line) => project.folderOf(line));
  return [
    ...lines.flatMap((line) => faultOf(line, fetchOf(line), strays) ?? []),
    ...[...ownLists].map(([at, lines]): Fact => ({ kind: 'mulle/list', at, lines })),
    { kind: 'mulle/destinations', at: { path: project.entry }, byFolder },
    { kind: 'graph', at: { path: project.entry }, graph: dependencies.graph },
    ...[...dependencies.repeats]
      .filter(([, listed]) => isOwn(listed))
      .map(([{ at, name }, listed]): Fact => ({ kind: 'mulle/repeat', at, name, listed })),
    ...unfetched(resolution),
    ...tarballFacts(resolution, strays),
  ];
}

function fetchPlan(resolution: Resolution): (line: Repository) => Fetch {
  const { project, merged, lists, expander } = resolution;
  const fetched = new Set([
    ...resolution.fetched,
    ...lists.read(merged.top.get('repositories')).named,
    ...lists.all.flatMap(({ named }) => named.filter(isEmbedded)),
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
  if (project.valueIn(project.option('override_branch')) !== '') unusedFields.push('branch');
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

function unfetched({ dependencies: { byName }, isComplete }: Resolution): Fact[] {
  if (!isComplete) return [];
  return [...byName.values()].flatMap(({ list: variant, needs }) => {
    if (!variant) return [];
    const missing = needs.filter(({ name }) => !byName.has(name));
    return missing.map(({ name, at }): Fact => ({ kind: 'mulle/unfetched', at, name, variant }));
  });
}

/** A loop over the copies of the local folder must run once, or a later option for tar is misquoted. */
export function localCopiesNothing(project: Project, system: System): Fact[] {
  const { workspace, local, shared } = project;
  const hasEntries = ({ path }: Bootstrap): boolean =>
    workspace.list(path).some(({ name }) => /^[\w-]/.test(name));
  if (!WITH_GNU_TAR.includes(system) || !hasEntries(local) || !hasEntries(shared)) return [];
  const isCopied = ({ isLink, key, system: named }: SettingFile): boolean =>
    !isLink && (named ? named === system : !isDotted(key));
  return local.files.some(isCopied)
    ? []
    : [{ kind: 'mulle/nothing-copied', at: { path: local.path } }];
}
