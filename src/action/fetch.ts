import type { Git } from '../host/git.js';

// Later steps may need the checkout's history, so no fetch may leave it shorter.

const FURTHER_COMMITS = [50, 1000];

/** Throws git's reason if the commit is not in the checkout and cannot be brought there. */
export function obtainCommit(git: Git, commit: string): void {
  if (git.commitOf(commit) === undefined) fetch(git, [commit], 1);
}

/** Deepens a shallow checkout until the two histories meet. `other` is a commit or a remote ref. */
export function fetchMergeBase(git: Git, head: string, other: string): string | undefined {
  // A depth cuts history as well as adding to it, so it must reach past every commit that is here.
  const present = Number(git.attempt(['rev-list', '--count', '--all', 'HEAD']));
  for (const further of FURTHER_COMMITS) {
    fetch(git, [other, head], present + further);
    const base = mergeBase(git, head, 'FETCH_HEAD');
    if (base !== undefined) return base;
  }
  return undefined;
}

export function mergeBase(git: Git, a: string, b: string): string | undefined {
  return git.attempt(['merge-base', '--end-of-options', a, b]);
}

export function isShallow(git: Git): boolean {
  return git.attempt(['rev-parse', '--is-shallow-repository']) === 'true';
}

function fetch(git: Git, wanted: readonly string[], depth: number): void {
  const options = [
    '--quiet',
    '--no-tags',
    '--no-recurse-submodules',
    ...(isShallow(git) ? [`--depth=${depth}`] : []),
  ];
  git.run(['fetch', ...options, '--end-of-options', 'origin', ...wanted]);
}
