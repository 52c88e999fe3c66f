import { join, relative, sep } from 'node:path';
import { ROOT } from '../base/paths.js';
import type { Blob } from './blobs.js';
import type { Git } from './git.js';

export interface IndexEntry extends Blob {
  /** Whether git does not look for it on disk, as outside the cone of a sparse checkout. */
  readonly isSkipped: boolean;
}

/** What git tracks in the folder of the `Git`. */
export function readIndex(git: Git): IndexEntry[] {
  return git.fields(['ls-files', '-z', '-t', '--stage', ...onlyItsFolder(git)]).map((entry) => {
    const [tag, mode = '', id = ''] = entry.split(' ', 3);
    return { path: entry.slice(entry.indexOf('\t') + 1), mode, id, isSkipped: tag === 'S' };
  });
}

/** All that a commit holds. */
export function readTree(git: Git, commit: string): Blob[] {
  return git.fields(['ls-tree', '-z', '-r', commit]).map((entry) => {
    const [mode = '', , id = ''] = entry.split(/[ \t]/, 3);
    return { path: entry.slice(entry.indexOf('\t') + 1), mode, id };
  });
}

/** The folder of the `Git`, as the last arguments of a command. */
export function onlyItsFolder({ folder, top = folder }: Git): string[] {
  return folder === top ? [] : ['--', slashed(relative(top, folder))];
}

/** Turns a path from the top of the repository into one from the root. */
export function pathsFrom(root: string, { top = root }: Git): (path: string) => string {
  if (top === root) return (path) => path;
  const prefix = `${slashed(relative(top, root))}/`;
  return (path) =>
    path.startsWith(prefix)
      ? path.slice(prefix.length)
      : slashed(relative(root, join(top, path))) || ROOT;
}

function slashed(path: string): string {
  return path.replaceAll(sep, '/');
}
