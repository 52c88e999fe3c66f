import { posix } from 'node:path';

// A workspace path is relative to the root, normalised, and separated by "/". The root is ".".

export const ROOT = '.';

export function joinPath(...parts: string[]): string {
  const joined = posix.join(ROOT, ...parts);
  return joined.endsWith('/') ? joined.slice(0, -1) : joined;
}

/** Quicker than `joinPath`, for a name that comes from a folder's listing. */
export function childPath(folder: string, name: string): string {
  return folder === ROOT ? name : `${folder}/${name}`;
}

export function folderOf(path: string): string {
  const slash = path.lastIndexOf('/');
  return slash < 0 ? ROOT : path.slice(0, slash);
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function leavesRoot(path: string): boolean {
  return path === '..' || path.startsWith('../');
}

/** Whether `path` is `folder` or lies under it. */
export function isWithin(path: string, folder: string): boolean {
  if (folder === ROOT) return !leavesRoot(path);
  if (path === folder) return true;
  return path.startsWith(`${folder}/`) && !leavesRoot(path.slice(folder.length + 1));
}

/** The path itself, then each folder above it, ending with the root. */
export function* upwardFrom(path: string): Generator<string> {
  for (let current = path; current !== ROOT; current = folderOf(current)) yield current;
  if (!leavesRoot(path)) yield ROOT;
}

/** By code unit, so that no order depends on the locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
