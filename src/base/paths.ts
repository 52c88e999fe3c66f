// A workspace path is relative to the root, normalised, and separated by "/". The root is ".".

export const ROOT = '.';

/** An empty name, "." or "..". */
const NOT_PLAIN = /(?:^|\/)\.{0,2}(?:\/|$)/;

export function joinPath(...parts: string[]): string {
  return namesOf(parts.join('/')).join('/') || ROOT;
}

/** The way between two absolute paths, or two workspace paths; empty if they are the same. */
export function relativePath(from: string, to: string): string {
  // Nothing lies above "/".
  const [start = [], end = []] = [from, to].map((path) =>
    namesOf(path).filter((name) => name !== '..' || !path.startsWith('/')),
  );
  let shared = 0;
  while (shared < start.length && start[shared] === end[shared]) shared++;
  return [...start.slice(shared).fill('..'), ...end.slice(shared)].join('/');
}

/** Without "." and empty names, and with ".." only at the start. */
function namesOf(path: string): string[] {
  const names: string[] = [];
  for (const name of path.split('/')) {
    if (name === '..' && names.length > 0 && names.at(-1) !== '..') names.pop();
    else if (name !== '' && name !== '.') names.push(name);
  }
  return names;
}

/** As `joinPath`, but far quicker for the usual spelling: some "../", and then plain names. */
export function pathFrom(folder: string, written: string): string {
  let base = folder;
  let rest = written;
  while (rest.startsWith('../') && base !== ROOT && !leavesRoot(base)) {
    base = folderOf(base);
    rest = rest.slice('../'.length);
  }
  return NOT_PLAIN.test(rest) ? joinPath(base, rest) : childPath(base, rest);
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

/** From the last dot of the name on, unless the name starts with that dot. */
export function extensionOf(path: string): string {
  const name = path.split('/').findLast(Boolean) ?? '';
  const dot = name.lastIndexOf('.');
  return dot < 1 || name === '..' ? '' : name.slice(dot);
}

/** The name without its extension. */
export function stemOf(path: string): string {
  const name = path.split('/').findLast(Boolean) ?? '';
  return name.slice(0, name.length - extensionOf(name).length);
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
