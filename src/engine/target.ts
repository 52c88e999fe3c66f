import { didYouMean, nearest, quote } from '../base/text.js';
import { openWorkspace } from '../host/disk.js';
import type { Overlay } from '../workspace/overlay.js';
import { PathSet } from '../base/path-set.js';
import { folderOf, leavesRoot, ROOT } from '../base/paths.js';
import type { Workspace } from '../workspace/workspace.js';
import { type Config, CONFIG_FILES, searchedFolders } from './config/config.js';
import { readOwnFile } from './config/own-file.js';
import { UsageError } from './usage-error.js';

/** What one run looks at. */
export interface Target {
  readonly workspace: Workspace;
  readonly config: Config;
  /** How the configuration was got, so that another revision can get its own. */
  readonly configOf: (workspace: Workspace) => Promise<Config>;
  /** Only the builds that these paths take part in; by default, all. */
  readonly focus?: readonly string[];
  /** Only the builds that start here. */
  readonly main?: string;
  /** Folders outside the root that builds may read, beside the configured ones. */
  readonly neighbours?: readonly string[];
  /** Whether flags pick one system or scenario of those that the files are written for. */
  readonly isNarrowed?: boolean;
  /** Whether a file with syntax errors is resolved, as far as it is sound. */
  readonly takesRemains?: boolean;
  /** Whether it will be asked where sound names lead, and what they hold there. */
  readonly isNavigated?: boolean;
  /** Whether no other revision of its files will be analysed. */
  readonly isOnlyRevision?: boolean;
  /** Told how many folders discovery has met so far. */
  readonly onFolders?: (count: number) => void;
  readonly onProgress?: (progress: Progress) => void;
}

export interface Progress {
  readonly format: string;
  /** The files and folders that have one of the format's names. */
  readonly found: number;
  filesRead: number;
  buildsResolved: number;
}

/** Paths are absolute, or relative to the workspace root. */
export interface Selection {
  readonly paths?: readonly string[];
  readonly main?: string;
  readonly neighbours?: readonly string[];
}

export function openRoot(folder: string): Workspace {
  const workspace = openWorkspace(folder);
  if (!workspace) throw new UsageError(`the workspace ${quote(folder)} is not a readable folder`);
  return workspace;
}

export async function openTarget(
  root: Workspace,
  { paths = [], main, neighbours }: Selection,
  configOf: Target['configOf'] = readConfig,
): Promise<Target> {
  const { workspace, config } = configure(root, await configOf(root), neighbours);
  const named = paths.map((path) => existingPath(workspace, path));
  // Discovery follows no link to a folder, so it knows a file only by its real path.
  const real = named.map((path) => workspace.realPath(path)).filter((path) => !leavesRoot(path));
  const focus = [...new Set([...named, ...real])];
  return {
    workspace,
    config,
    configOf,
    neighbours,
    focus: focus.length > 0 && !focus.includes(ROOT) ? focus : undefined,
    main: main === undefined ? undefined : existingPath(workspace, main),
  };
}

/** The named paths that git ignores. Naming one asks for it all the same. */
export function namedDespiteGit({ workspace, main, focus = [] }: Target): PathSet {
  const named = main === undefined ? focus : [main];
  return new PathSet(named.filter((path) => workspace.isGitIgnored(path)));
}

export function withOverlay(target: Target, overlay: Overlay): Target {
  return { ...target, workspace: target.workspace.withOverlay(overlay) };
}

/** The target with other files, and with the configuration that they give it. */
export async function editedTarget(target: Target, overlay: Overlay): Promise<Target> {
  const workspace = target.workspace.withOverlay(overlay);
  return {
    ...target,
    ...configure(workspace, await target.configOf(workspace), target.neighbours),
  };
}

/** The target as it was, with the configuration that it had then, unless that is unusable. */
export function earlierTarget(target: Target, overlay: Overlay): Promise<Target> {
  return editedTarget(target, overlay).catch((thrown: unknown) => {
    if (thrown instanceof UsageError) return withOverlay(target, overlay);
    throw thrown;
  });
}

/** Reads the given configuration file, or else the workspace's own if it has one. */
export async function readConfig(workspace: Workspace, path?: string): Promise<Config> {
  const file = path ?? CONFIG_FILES.find((name) => workspace.kind(name) !== 'missing');
  if (file === undefined) return {};
  const { parseConfig } = await import('./config/file.js');
  return parseConfig(readOwnFile(workspace, file));
}

function configure(
  workspace: Workspace,
  written: Config,
  neighbours: readonly string[] = [],
): Pick<Target, 'workspace' | 'config'> {
  const config = withWorkspacePaths(workspace, written);
  const folders = [
    ...searchedFolders(config).map((folder) => workspace.resolve(ROOT, folder)),
    ...neighbours.map((folder) => workspace.fromNative(folder)),
  ];
  return { workspace: workspace.withExtraRoots(folders.filter(leavesRoot)), config };
}

/** On Windows a searched folder may be written with a drive, or with backslashes. */
function withWorkspacePaths(workspace: Workspace, config: Config): Config {
  if (!workspace.isOnWindows) return config;
  const { bake, gpr } = config;
  const respell = (folder: string): string => workspace.fromNative(folder);
  return {
    ...config,
    ...(bake?.roots && { bake: { ...bake, roots: bake.roots.map(respell) } }),
    ...(gpr?.projectPath && { gpr: { ...gpr, projectPath: gpr.projectPath.map(respell) } }),
  };
}

function existingPath(workspace: Workspace, written: string): string {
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
