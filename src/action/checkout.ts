import type { Git } from '../host/git.js';
import { type RepositoryName, repositoryNamed } from './api.js';
import type { PullRequest, WorkflowEvent } from './event.js';

/** What is on disk, in terms of the event. */
export interface Identity {
  /** Absent where that cannot be told; `doubt` then says why. */
  readonly repository: RepositoryName | undefined;
  readonly doubt?: string;
  /** Whether it is another repository than the event's, as in an organisation's audit. */
  readonly isForeign: boolean;
  /** Why it is not the event's commit, if that is known. */
  readonly mismatch?: string;
  readonly commit: string;
  /** Absent for a detached commit that is not the event's. */
  readonly ref: string | undefined;
  /** Set if the event's pull request is what is checked out, as its head or as the test merge. */
  readonly pull?: PullRequest & { readonly isMerged: boolean };
}

export interface Checkout extends Identity {
  /** Runs in the workspace root. Absent where the checkout is a plain download. */
  readonly git: Git | undefined;
  /** The path of the workspace root in the repository. */
  readonly prefix: string;
}

const REMOTE_URL =
  /^(?:(?:https?|ssh|git):\/\/(?:[^/]+@)?([^/:]+)(?::\d+)?\/|[^/]+@([^/:]+):)([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/;

const NOT_THE_PULL = 'the checkout is neither the head of the pull request nor its merge';

/** Throws git's reason if it cannot read the repository. */
export function identifyClone(git: Git, event: WorkflowEvent): Identity {
  const head = git.run(['rev-parse', '--verify', 'HEAD']).toString().trim();
  const branch = git.attempt(['symbolic-ref', '--quiet', 'HEAD']);
  const origin = originOn(event.serverUrl, git);
  const ownNames = [event.repositoryName, event.pull_request?.head.repo?.full_name];
  if (
    origin !== undefined &&
    !ownNames.some((name) => name?.toLowerCase() === origin.toLowerCase())
  ) {
    const mismatch = `the checkout is of ${origin}`;
    return {
      repository: repositoryNamed(origin),
      isForeign: true,
      mismatch,
      commit: head,
      ref: branch,
    };
  }

  const own = { repository: event.home, isForeign: false };
  const pull = event.pull_request && checkedOutPull(git, event, event.pull_request, head, branch);
  if (pull) return { ...own, ...pull };
  const mismatch = event.pull_request ? NOT_THE_PULL : undefined;
  const isOwnOrigin = origin?.toLowerCase() === event.repositoryName.toLowerCase();
  const isLater = branch === event.ref && (isOwnOrigin || buildsOn(git, head, event.sha));
  if (head === event.sha || isLater) {
    return { ...own, mismatch, commit: head, ref: event.ref || branch };
  }
  const other = {
    mismatch: mismatch ?? 'the checkout is not the commit of the event',
    commit: head,
    ref: branch,
  };
  if (isOwnOrigin) return { ...own, ...other };
  const doubt = `the checkout's origin is not ${event.repositoryName} or another repository of ${event.serverUrl}`;
  return { ...other, repository: undefined, isForeign: false, doubt };
}

/** For files of the event's repository that come with no history. */
export function identifyDownload(event: WorkflowEvent): Identity {
  const own = { repository: event.home, isForeign: false, commit: event.sha };
  const ref = event.ref || undefined;
  const pull = event.pull_request;
  if (!pull) return { ...own, ref };
  if (event.sha === pull.head.sha) return { ...own, ...asPull(pull, event.sha, false) };
  if (ref === `refs/pull/${pull.number}/merge`) return { ...own, ...asPull(pull, event.sha, true) };
  return { ...own, ref, mismatch: `as far as can be told without git, ${NOT_THE_PULL}` };
}

/** A shallow checkout has no parent commits, but the commit itself still names them. */
export function parentsOf(git: Git, commit: string): string[] {
  const [header = ''] = (git.attempt(['cat-file', 'commit', commit]) ?? '').split('\n\n');
  return [...header.matchAll(/^parent (\w+)$/gm)].map(([, parent = '']) => parent);
}

/** `owner/name`, if the origin is a repository of that server. */
function originOn(serverUrl: string, git: Git): string | undefined {
  const url = git.attempt(['config', '--get', 'remote.origin.url']) ?? '';
  const [, urlHost, sshHost, name] = REMOTE_URL.exec(url) ?? [];
  const host = (urlHost ?? sshHost)?.toLowerCase().replace(/^ssh\./, '');
  return host === new URL(serverUrl).hostname ? name : undefined;
}

type PullIdentity = Pick<Identity, 'commit' | 'ref' | 'pull'>;

function checkedOutPull(
  git: Git,
  event: WorkflowEvent,
  pull: PullRequest,
  head: string,
  branch: string | undefined,
): PullIdentity | undefined {
  const isTestMerge = (commit: string): boolean => parentsOf(git, commit)[1] === pull.head.sha;
  if (head === pull.head.sha) return asPull(pull, head, false);
  if (isTestMerge(head)) return asPull(pull, head, true);
  // GitHub may have made the test merge of a later head than the payload names.
  const isEventMerge = event.ref === `refs/pull/${pull.number}/merge`;
  if (isEventMerge && buildsOn(git, head, event.sha)) return asPull(pull, event.sha, true);
  // Once it is squashed or rebased onto the base branch, the pull request is a commit like any other.
  if (head === pull.merge_commit_sha) return { commit: head, ref: event.ref || branch };
  if (buildsOn(git, head, pull.head.sha)) return asPull(pull, pull.head.sha, false);
  const hasMovedOn =
    branch === `refs/heads/${pull.head.ref ?? ''}` &&
    branch !== event.ref &&
    pull.head.ref !== pull.base.ref;
  return hasMovedOn
    ? asPull({ ...pull, head: { ...pull.head, sha: head } }, head, false)
    : undefined;
}

function asPull(pull: PullRequest, commit: string, isMerged: boolean): PullIdentity {
  const ref = `refs/pull/${pull.number}/${isMerged ? 'merge' : 'head'}`;
  return { commit, ref, pull: { ...pull, isMerged } };
}

/** An earlier step may have committed on top of the checkout. */
function buildsOn(git: Git, head: string, commit: string): boolean {
  if (head === commit) return true;
  return (
    git.attempt(['merge-base', '--is-ancestor', '--end-of-options', commit, head]) !== undefined
  );
}
