import type { Confinement, FormatContext, PlannedBuild } from '../formats/format.js';
import type { Fact } from '../model/facts.js';
import type { Build } from '../model/build.js';
import { getOrAdd } from '../base/collections.js';
import { quote } from '../base/text.js';
import { discover, type Discovery } from '../workspace/discover.js';
import { PathSet } from '../base/path-set.js';
import { nameOf, ROOT } from '../base/paths.js';
import type { Entry, Workspace } from '../workspace/workspace.js';
import { isExcluded } from './config/config.js';
import { type FormatEntry, FORMATS, isBuildName } from './formats.js';
import { havingInput, inputsOfAll } from './inputs.js';
import type { Rulebook } from './judge.js';
import { factOfFailure, Reader, type ReadFile } from './reader.js';
import { namedDespiteGit, type Target } from './target.js';
import { UsageError } from './usage-error.js';

export interface ResolvedFormat extends Rulebook {
  readonly name: string;
  readonly confinement: Confinement | undefined;
  readonly discovered: readonly string[];
  readonly builds: readonly ResolvedBuild[];
  /** Those that were resolved only because they may bear on the others. */
  readonly unselected: readonly ResolvedBuild[];
  readonly files: readonly ReadFile[];
}

export interface ResolvedBuild {
  readonly entry: string;
  readonly build: Build;
  /** Whether a limit or a fault ended it early. */
  readonly isAbandoned?: boolean;
}

export interface Resolution {
  readonly formats: readonly ResolvedFormat[];
  /** What discovery could not look into. */
  readonly facts: readonly Fact[];
}

/** Discovers, parses and resolves the builds that the target selects. */
export async function resolveTarget(target: Target): Promise<Resolution> {
  const { main, focus } = target;
  const { candidates, unlistableFolders } = discoveryOf(target);

  const formats: ResolvedFormat[] = [];
  for (const entry of main === undefined ? FORMATS : [formatOfMain(target, main)]) {
    const found = candidates.filter(({ name }) => entry.names.test(name));
    if (found.length > 0 || main !== undefined) {
      formats.push(await resolveFormat(target, entry, found));
    }
  }
  const searched = new PathSet(focus ?? (main === undefined ? [ROOT] : []));
  const facts = unlistableFolders
    .filter((path) => searched.contains(path))
    .map((path): Fact => ({ kind: 'unreadable-file', at: { path }, why: 'no-access' }));
  return { formats, facts };
}

const discoveries = new WeakMap<Workspace, Map<string, Discovery>>();

/** Revisions that differ only in the text of files share it. */
function discoveryOf(target: Target): Discovery {
  const { workspace, config, main, focus } = target;
  const original = workspace.editOf?.original ?? workspace;
  const byChoice = getOrAdd(discoveries, original, () => new Map());
  return getOrAdd(byChoice, JSON.stringify([config.exclude, main, focus]), () => {
    const requested = namedDespiteGit(target);
    return discover(original, {
      isCandidate: isBuildName,
      isExcluded: (path) => isExcluded(config, path),
      isRequested: (path) => requested.overlaps(path),
      onFolders: target.onFolders,
    });
  });
}

function formatOfMain({ workspace }: Target, main: string): FormatEntry {
  const isFolder = workspace.kind(main) === 'folder';
  const format =
    FORMATS.find(({ names }) => names.test(nameOf(main))) ??
    FORMATS.find(({ takesAnyName }) => takesAnyName && !isFolder);
  if (format) return format;
  throw new UsageError(`no build starts at the folder ${quote(main)}; name its build file`);
}

async function resolveFormat(
  target: Target,
  entry: FormatEntry,
  found: readonly Entry[],
): Promise<ResolvedFormat> {
  const { workspace, main } = target;
  const { format, rules, wording } = await entry.load();
  const progress = { format: entry.name, found: found.length, filesRead: 0, buildsResolved: 0 };
  const count = (what: 'filesRead' | 'buildsResolved'): void => {
    progress[what]++;
    target.onProgress?.(progress);
  };
  target.onProgress?.(progress);
  const reader = new Reader(workspace, () => {
    count('filesRead');
  });
  const discovered: string[] = [];
  for (const { path, kind } of found) {
    if (kind === entry.startsAt) discovered.push(path);
    else if (kind !== 'file') reader.peek(path);
  }

  const builds: ResolvedBuild[] = [];
  try {
    for (const planned of await format.plan(contextOf(target, discovered, reader))) {
      builds.push(resolveBuild(planned));
      count('buildsResolved');
    }
  } catch (thrown) {
    builds.push(abandon(main ?? discovered[0] ?? ROOT, thrown));
  }
  const selected = select(target, builds, [...reader.files.values()]);
  const { tool, confinement } = format;
  return { name: entry.name, tool, confinement, rules, wording, discovered, ...selected };
}

export function contextOf(
  {
    workspace,
    config,
    main,
    focus,
    isNavigated = false,
    isOnlyRevision = false,
    takesRemains,
  }: Target,
  discovered: readonly string[],
  reader: Reader,
): FormatContext {
  return {
    workspace,
    options: config,
    discovered,
    main,
    focus,
    isNavigated,
    isOnlyRevision,
    peek: (path) => reader.peek(path),
    parse: (path, language) =>
      reader.parse(path, language) ?? (takesRemains ? reader.files.get(path)?.remains : undefined),
  };
}

function resolveBuild(planned: PlannedBuild): ResolvedBuild {
  try {
    return { entry: planned.entry, build: planned.resolve() };
  } catch (thrown) {
    return abandon(planned.entry, thrown);
  }
}

function abandon(entry: string, thrown: unknown): ResolvedBuild {
  const fact = factOfFailure(thrown, entry);
  const build = { facts: [fact], inputs: () => [entry, fact.at.path], units: () => [] };
  return { entry, build, isAbandoned: true };
}

function select(
  { main, focus }: Target,
  allBuilds: readonly ResolvedBuild[],
  allFiles: readonly ReadFile[],
): Pick<ResolvedFormat, 'builds' | 'unselected' | 'files'> {
  if (main === undefined && focus === undefined) {
    return { builds: allBuilds, unselected: [], files: allFiles };
  }
  const named = new PathSet(focus ?? []);
  const isNamed = focus && havingInput(allBuilds, (input) => named.overlaps(input));
  // Which files an abandoned build would have reached is not known, so it may concern any.
  const isSelected = ({ build, isAbandoned = false }: ResolvedBuild): boolean =>
    !isNamed || isAbandoned || isNamed(build);
  const builds = allBuilds.filter(isSelected);
  const inputs = new PathSet(inputsOfAll(builds));
  const files = allFiles.filter(
    ({ path }) => path === main || named.contains(path) || inputs.contains(path),
  );
  return { builds, unselected: allBuilds.filter((build) => !isSelected(build)), files };
}
