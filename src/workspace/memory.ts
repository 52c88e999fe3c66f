import { joinPath, relativePath, ROOT } from '../base/paths.js';
import type { NativePaths, Storage } from './storage.js';
import { Workspace } from './workspace.js';

const FOLDER = '/workspace';

const NOTHING: Storage = {
  list: (folder) => (folder === ROOT ? new Map() : undefined),
  read: () => 'missing',
  linkTarget: () => undefined,
  isExecutable: () => undefined,
};

const PATHS: NativePaths = {
  root: FOLDER,
  isWindows: false,
  absolute: (path) => `/${relativePath('/', path.startsWith('/') ? path : `${FOLDER}/${path}`)}`,
  fromNative: (path) => joinPath(relativePath(FOLDER, PATHS.absolute(path))),
};

/** A workspace with no file yet, in a folder named "workspace" and in no repository. */
export function emptyWorkspace(): Workspace {
  const origin = { paths: PATHS, repositories: () => undefined, overlays: [] };
  return new Workspace(NOTHING, origin);
}
