import { childPath } from '../../../../base/paths.js';
import type { Fact } from '../../../../model/facts.js';
import type { Workspace } from '../../../../workspace/workspace.js';
import type { Program } from '../../model/facts.js';
import type { System } from '../../tables/names.js';
import type { Chain } from '../chain.js';
import type { Resolution } from '../resolution.js';
import { mayBeOutranked, preferencesOf } from './building.js';

/** The way by which the tool builds a repository, as far as its files show. */
export type Builder =
  | { readonly way: 'unknown' | 'script' }
  | { readonly way: Program; readonly folder: string }
  | { readonly way: 'none'; readonly fault: Fact };

const UNKNOWN_WAY: Builder = { way: 'unknown' };

const DEFAULT_PREFERENCES = ['script', 'cmake', 'configure', 'xcodebuild'];

const SOURCE_FOLDER = {
  kind: 'reference',
  role: 'path',
  what: 'source folder',
  target: 'missing',
} as const;

export function builderOf(resolution: Resolution, chain: Chain, system: System): Builder {
  const { project, merged, dependencies } = resolution;
  const { workspace } = project;
  const { name, winners } = chain;
  const dependency = dependencies.byName.get(name);
  const root = dependency?.isPresent ? project.folderOf(dependency.repository) : undefined;
  // A script that runs earlier may make any file.
  const isPrepared = merged.folders.has('bin') || winners.has('bin/pre-build.sh');
  if (root === undefined || isPrepared || isBare(workspace, root)) return UNKNOWN_WAY;

  const srcdir = winners.get('srcdir');
  const preferences = preferencesOf(resolution, chain);
  const written = project.valueIn(srcdir);
  const isOpen = [srcdir, winners.get('build_preferences')].some(
    (file) => file && mayBeOutranked(resolution, chain, file),
  );
  // A comment or a line end in the value has its own finding.
  if (isOpen || written === undefined || /[#\r\n\ufeff]/.test(written)) return UNKNOWN_WAY;

  const folder = workspace.resolve(root, `./${written}`);
  const [line] = (srcdir && project.linesOf(srcdir)) ?? [];
  const lookup = line && ({ ...SOURCE_FOLDER, at: line.span, name: written } as const);
  if (workspace.kind(folder) !== 'folder' || isBare(workspace, folder)) {
    if (!lookup || !isCertainlyAbsent(workspace, folder)) return UNKNOWN_WAY;
    const candidates = workspace
      .list(root)
      .flatMap((entry) => (entry.kind === 'folder' ? entry.name : []));
    return {
      way: 'none',
      fault: { ...lookup, candidates, reason: { code: 'mulle/not-in-repository', name } },
    };
  }

  const ways = preferences?.words ?? DEFAULT_PREFERENCES;
  for (const way of ways) {
    if (way === 'script') {
      if (winners.has('bin/build.sh')) return { way };
    } else if (way === 'cmake' || way === 'configure') {
      if (canStart(way, workspace, folder)) return { way, folder };
    } else if (way !== 'xcodebuild' || system === 'darwin') return UNKNOWN_WAY;
  }
  // A dependency that is not fetched may bring the script.
  if (ways.length === 0 || (ways.includes('script') && !resolution.isComplete)) return UNKNOWN_WAY;
  const reason = { code: 'mulle/no-way-to-build', name } as const;
  if (lookup) return { way: 'none', fault: { ...lookup, exists: true, reason } };
  if (!preferences) return UNKNOWN_WAY;
  const value = preferences.words.join(' ');
  return {
    way: 'none',
    fault: { kind: 'invalid-value', at: preferences.at, what: 'build_preferences', value, reason },
  };
}

/** Such a folder only stands for a checkout. */
function isBare(workspace: Workspace, folder: string): boolean {
  return workspace.list(folder).every(({ name }) => name.startsWith('.'));
}

function isCertainlyAbsent(workspace: Workspace, path: string): boolean {
  const isHidden = workspace.isInSubmodule(path) || workspace.isBehindDanglingLink(path);
  return !isHidden && ['missing', 'file'].includes(workspace.kind(path));
}

function canStart(program: Program, workspace: Workspace, folder: string): boolean {
  const path = childPath(folder, program === 'cmake' ? 'CMakeLists.txt' : 'configure');
  return (
    workspace.kind(path) === 'file' &&
    (program === 'cmake' || workspace.isExecutable(path) !== false)
  );
}
