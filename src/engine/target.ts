import { didYouMean, nearest, quote } from '../ir/wording.js';
import { openWorkspace } from '../workspace/disk.js';
import { folderOf, leavesRoot, ROOT } from '../workspace/paths.js';
import type { Workspace } from '../workspace/workspace.js';
import { type Config, CONFIG_FILES, searchedFolders } from './config.js';
import { readOwnFile } from './own-file.js';
import { UsageError } from './usage-error.js';

/** What one run looks at. */
export interface Target {
  readonly workspace: Workspace;
  readonly config: Config;
  /** Only the builds that these paths take part in; by default, all. */
  readonly focus?: readonly string[];
  /** Only the builds that start here. */
  readonly main?: string;
  readonly onProgress?: (filesRead: number, buildsResolved: number) => void;
}

export interface TargetOptions {
  /** The workspace root. */
  readonly cwd: string;
  /** Files or folders, relative to `cwd`. Every build that they take part in is checked. */
  readonly paths?: readonly string[];
  /** Judges the one build that starts at this file. */
  readonly main?: string;
  /** Replaces the configuration file. */
  readonly config?: Config;
}

export async function openTarget({ cwd, paths, main, config }: TargetOptions): Promise<Target> {
  const bare = openRoot(cwd);
  const settings = config === undefined ? await readConfig(bare) : await checkConfig(config);
  const extraRoots = searchedFolders(settings).map((folder) => bare.resolve(ROOT, folder));
  const workspace = bare.withExtraRoots(extraRoots.filter(leavesRoot));
  if (paths !== undefined && !Array.isArray(paths)) throw new UsageError('paths must be a list');
  const focus = paths?.map((path: unknown) => existingPath(workspace, path));
  return {
    workspace,
    config: settings,
    focus: focus?.length && !focus.includes(ROOT) ? focus : undefined,
    main: main === undefined ? undefined : existingPath(workspace, main),
  };
}

export function openRoot(folder: unknown): Workspace {
  if (typeof folder !== 'string') throw new UsageError('cwd must be the path of the workspace');
  const workspace = openWorkspace(folder);
  if (!workspace) throw new UsageError(`the workspace ${quote(folder)} is not a readable folder`);
  return workspace;
}

/** Reads the given configuration file, or else the workspace's own if it has one. */
export async function readConfig(workspace: Workspace, path?: string): Promise<Config> {
  const file = path ?? CONFIG_FILES.find((name) => workspace.kind(name) !== 'missing');
  if (file === undefined) return {};
  const { parseConfig } = await import('./config-file.js');
  return parseConfig(readOwnFile(workspace, file));
}

async function checkConfig(config: Config): Promise<Config> {
  const { findConfigProblem } = await import('./config-check.js');
  const problem = findConfigProblem(config);
  if (problem) throw new UsageError(problem.message);
  return config;
}

function existingPath(workspace: Workspace, written: unknown): string {
  if (typeof written !== 'string') throw new UsageError('a path must be a string');
  const path = workspace.fromNative(written);
  if (leavesRoot(path)) {
    throw new UsageError(`${quote(written)} is outside the workspace ${quote(workspace.root)}`);
  }
  if (workspace.kind(path) !== 'missing') return path;
  const variant = workspace.caseVariant(path);
  const siblings = workspace.list(folderOf(path)).map((entry) => entry.path);
  const suggestions = variant === undefined ? nearest(path, siblings) : [variant];
  throw new UsageError(`${quote(path)} does not exist${didYouMean(suggestions)}`);
}
