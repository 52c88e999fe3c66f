import type { Git } from '../host/git.js';

const DEPTHS = [50, 1000];

/** Whether the commit is in the checkout, or could be brought there. */
export function obtainCommit(git: Git, commit: string): boolean {
  return git.commitOf(commit) !== undefined || fetch(git, [commit], 1);
}

/** Deepens a shallow checkout until the two histories meet. `other` is a commit or a remote ref. */
export function fetchMergeBase(git: Git, head: string, other: string): string | undefined {
  for (const depth of DEPTHS) {
    if (!fetch(git, [other, head], depth)) return undefined;
    const base = mergeBase(git, head, 'FETCH_HEAD');
    if (base !== undefined) return base;
  }
  return undefined;
}

export function mergeBase(git: Git, a: string, b: string): string | undefined {
  return git.attempt(['merge-base', '--end-of-options', a, b]);
}

/** A full clone stays full, since later steps may need its history. */
function fetch(git: Git, wanted: readonly string[], depth: number): boolean {
  const isShallow = git.attempt(['rev-parse', '--is-shallow-repository']) === 'true';
  const options = [
    '--no-tags',
    '--no-recurse-submodules',
    ...(isShallow ? [`--depth=${depth}`] : []),
  ];
  const args = ['fetch', ...options, '--end-of-options', 'origin', ...wanted];
  return git.attempt(args) !== undefined;
}
