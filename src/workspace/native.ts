import path from 'node:path';
import { joinPath, ROOT } from '../base/paths.js';

// On Windows no relative path leads to another drive or to a share. Such a place is spelt as if it
// were a folder beside the root, under a name that no real folder can have: "../D:" or "../UNC:".

const ELSEWHERE = /^\.\.\/(?:([A-Za-z]:)|UNC:)(?:\/(.*))?$/s;

/** The workspace path of a path in the system's own spelling, absolute or from the root. */
export function fromNative(root: string, native: string, system = path): string {
  const absolute = toNative(root, native, system);
  const fromRoot = system.relative(root, absolute).replaceAll(system.sep, '/');
  const isElsewhere =
    system.parse(absolute).root.toLowerCase() !== system.parse(root).root.toLowerCase();
  if (!isElsewhere) return joinPath(ROOT, fromRoot);
  return joinPath('..', absolute.replaceAll(system.sep, '/').replace(/^\/\//, 'UNC:/'));
}

/** The absolute path, in the system's own spelling. */
export function toNative(root: string, fromRoot: string, system = path): string {
  const elsewhere = system.sep === '\\' ? ELSEWHERE.exec(fromRoot) : null;
  if (!elsewhere) return system.resolve(root, fromRoot);
  const [, drive = '/', rest = ''] = elsewhere;
  return system.resolve(`${drive}/${rest}`);
}
