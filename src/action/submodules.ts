import type { StandIn } from '../report/hosted.js';
import { childPath, joinPath } from '../base/paths.js';
import type { Workspace } from '../workspace/workspace.js';

export interface Submodule {
  /** From the top of the repository. */
  readonly folder: string;
  /** The repository holds none of its files, so its findings are shown on the line that names it. */
  readonly entry: StandIn;
}

const FILE = '.gitmodules';

export function listSubmodules(outer: Workspace, top: string): Submodule[] {
  const source = outer.read(childPath(top, FILE));
  if (typeof source === 'string') return [];
  return source.text.split(/\r?\n/).flatMap((text, index) => {
    const value = /^\s*path\s*=(.+)$/.exec(text)?.[1];
    if (value === undefined) return [];
    const folder = joinPath(value.trim().replaceAll('"', ''));
    return [{ folder, entry: { path: FILE, line: index + 1 } }];
  });
}
