import { compareText, ROOT } from '../base/paths.js';
import type { Entry, Workspace } from './workspace.js';

export interface DiscoveryRules {
  /** Whether a file or folder of this name may be the start of a build. */
  isCandidate(name: string): boolean;
  isExcluded(path: string): boolean;
  /** Paths that the user named. They are found even if git ignores them. */
  isRequested(path: string): boolean;
  readonly onFolders?: (count: number) => void;
}

export interface Discovery {
  /** Sorted by path. */
  readonly candidates: readonly Entry[];
  readonly unlistableFolders: readonly string[];
}

export const NEVER_SEARCHED = new Set(['.git', '.hg', '.svn', 'node_modules']);

/** Follows no link to a folder, so it cannot loop or find one file twice. */
export function discover(workspace: Workspace, rules: DiscoveryRules): Discovery {
  const candidates: Entry[] = [];
  const unlistableFolders: string[] = [];
  const isWanted = (name: string, isPlainFile: boolean): boolean =>
    isPlainFile ? rules.isCandidate(name) : !NEVER_SEARCHED.has(name);
  const isHidden = ({ path, kind }: Entry): boolean =>
    rules.isExcluded(path) ||
    (workspace.isGitIgnored(path, kind === 'folder') && !rules.isRequested(path));

  const folders = [ROOT];
  for (const folder of folders) {
    if (!workspace.listing(folder)) unlistableFolders.push(folder);
    for (const entry of workspace.listWhere(folder, isWanted)) {
      if (isHidden(entry)) continue;
      if (rules.isCandidate(entry.name)) candidates.push(entry);
      if (entry.kind === 'folder' && !entry.isLink) folders.push(entry.path);
    }
    rules.onFolders?.(folders.length);
  }
  return { candidates: candidates.sort((a, b) => compareText(a.path, b.path)), unlistableFolders };
}
