import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, posix, resolve } from 'node:path';
import type { Config } from '../engine/config/config.js';
import type { KeptResults } from '../engine/kept/kept-results.js';
import { nearestRoot } from '../engine/root.js';
import { openRoot, openTarget, type Progress, readConfig, type Target } from '../engine/target.js';
import { UsageError } from '../engine/usage-error.js';
import { currentFolder as realCurrentFolder } from '../host/git-place.js';
import { quote } from '../base/text.js';
import type { ReportContext } from '../report/context.js';
import type { TerminalContext } from '../report/terminal.js';
import { joinPath, leavesRoot, ROOT } from '../base/paths.js';
import type { Workspace } from '../workspace/workspace.js';
import type { Invocation } from './arguments.js';
import { noticeFolders, noticeLongRun } from './long-run.js';
import type { Flags } from './options.js';
import type { Output } from './output-plan.js';
import { coloursOf, inform } from './output.js';
import { partsUsed } from './parts-used.js';
import { showProgress } from './progress.js';
import { checkToolset, withFlags } from './settings.js';

function findWorkspace({ root }: Flags): Workspace {
  return openRoot(root ?? nearestRoot(realCurrentFolder()) ?? '.');
}

/** `paths` are as the user typed them. */
export async function targetOf(flags: Flags, paths: readonly string[] = []): Promise<Target> {
  await checkToolset(flags);
  const root = findWorkspace(flags);
  const failure = root.repository?.failure;
  if (failure !== undefined) inform(`${failure}; only .gitignore decides which files are checked`);
  const named = flags.config === undefined ? undefined : await readNamedConfig(flags.config);
  const selection = {
    paths: paths.map((path) => locate(root, path)),
    main: flags.main === undefined ? undefined : locate(root, flags.main),
  };
  const target = await openTarget(root, selection, async (workspace) =>
    withFlags(named ?? (await readConfig(workspace)), flags, workspace),
  );
  const choices = [flags.external, flags.adapt, flags['main-config'], flags.toolset, flags.os];
  return { ...target, isNarrowed: choices.some(Boolean), onFolders: noticeFolders, onProgress };
}

/** The passes of a fix share one analysis, which a kept result would not give them. */
export async function keptResultsFor(
  { flags, bundleHash }: Invocation,
  { workspace }: Target,
): Promise<KeptResults | undefined> {
  if (bundleHash === undefined || flags['no-cache'] || flags.fix || flags['fix-unsafe'])
    return undefined;
  const { KeptResults } = await import('../engine/kept/kept-results.js');
  return new KeptResults(workspace.root, bundleHash);
}

function onProgress(progress: Progress): void {
  partsUsed.add(progress.format);
  noticeLongRun(progress);
  showProgress(progress);
}

/** As a workspace path. With --root it may lie elsewhere, and the root then takes its place. */
export function currentFolder(workspace: Workspace): string {
  const folder = workspace.fromNative(realCurrentFolder());
  return leavesRoot(folder) ? ROOT : folder;
}

/** Shows paths from the current folder, so that an editor or a terminal can follow them. */
export function localContext({ workspace }: Target): ReportContext {
  const folder = currentFolder(workspace);
  const showPath = (path: string): string =>
    folder === ROOT
      ? path
      : posix.relative(workspace.absolute(folder), workspace.absolute(path)) || ROOT;
  return { workspace, showPath };
}

export function terminalContext(target: Target, output: Output): TerminalContext {
  return { ...localContext(target), colours: coloursOf(output) };
}

/** Shows paths from the top of the repository, unless --root says otherwise. */
export function repositoryContext(target: Target, flags: Flags): ReportContext {
  return flags.root === undefined ? topContext(target) : contextFrom(ROOT, target);
}

export function topContext(target: Target): ReportContext {
  return contextFrom(target.workspace.repository?.top ?? ROOT, target);
}

function contextFrom(folder: string, { workspace }: Target): ReportContext {
  const prefix = posix.relative(workspace.absolute(folder), workspace.absolute(ROOT));
  return { workspace, showPath: (path) => joinPath(prefix, path) };
}

/** From the current folder; or from the root, where that is the only way into the workspace. */
function locate(workspace: Workspace, typed: string): string {
  const absolute = resolve(realCurrentFolder(), typed);
  const throughLinks = existsSync(absolute) ? [realpathSync.native(absolute)] : [];
  const inside = [absolute, ...throughLinks].find(
    (path) => !leavesRoot(workspace.fromNative(path)),
  );
  return inside ?? (throughLinks.length > 0 ? absolute : typed);
}

function readNamedConfig(path: string): Promise<Config> {
  if (!existsSync(path)) throw new UsageError(`the configuration ${quote(path)} does not exist`);
  const real = realpathSync(path);
  return readConfig(openRoot(dirname(real)), basename(real));
}
