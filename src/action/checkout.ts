import { Git } from '../host/git.js';
import { joinPath } from '../workspace/paths.js';
import type { Repository } from './api.js';
import type { PullRequest, WorkflowEvent } from './event.js';

/** What is on disk in the working directory. */
export interface Checkout {
  /** Absent where the checkout is a plain download. */
  readonly git: Git | undefined;
  readonly repository: Repository;
  /** Whether it is another repository than the event's, as in an organisation's audit. */
  readonly isForeign: boolean;
  /** The path of the working directory in the repository. */
  readonly prefix: string;
  readonly commit: string;
  /** Absent for a detached commit that is not the event's. */
  readonly ref: string | undefined;
  /** Set if the event's pull request is what is checked out, as its head or as the test merge. */
  readonly pull?: PullRequest & { readonly isMerged: boolean };
}

const REMOTE_URL =
  /^(?:(?:https?|ssh|git):\/\/[^/]+\/|[^/]+@[^/]+:)([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/;

export function inspectCheckout(
  root: string,
  fromWorkspace: string,
  event: WorkflowEvent,
): Checkout {
  const candidate = new Git(root);
  const head = candidate.commitOf('HEAD');
  const git = head === undefined ? undefined : candidate;
  const commit = head ?? event.sha;

  const origin = REMOTE_URL.exec(git?.attempt(['config', '--get', 'remote.origin.url']) ?? '')?.[1];
  const ownNames = [event.repositoryName, event.pull_request?.head.repo?.full_name];
  const isForeign =
    origin !== undefined && !ownNames.some((name) => name?.toLowerCase() === origin.toLowerCase());
  const [owner = '', repo = ''] = (isForeign ? origin : event.repositoryName).split('/');

  const pull = isForeign ? undefined : checkedOutPull(event, commit, git);
  const isEventCommit = !isForeign && commit === event.sha && event.ref !== '';
  const branch = isEventCommit ? event.ref : git?.attempt(['symbolic-ref', '--quiet', 'HEAD']);
  return {
    git,
    repository: { owner, repo },
    isForeign,
    prefix: joinPath(git ? git.prefix() : fromWorkspace),
    commit,
    ref: pull ? `refs/pull/${pull.number}/${pull.isMerged ? 'merge' : 'head'}` : branch,
    pull,
  };
}

/** A shallow checkout has no parent commits, but the commit itself still names them. */
export function parentsOf(git: Git, commit: string): string[] {
  const [header = ''] = (git.attempt(['cat-file', 'commit', commit]) ?? '').split('\n\n');
  return [...header.matchAll(/^parent (\w+)$/gm)].map(([, parent = '']) => parent);
}

function checkedOutPull(event: WorkflowEvent, commit: string, git?: Git): Checkout['pull'] {
  const pull = event.pull_request;
  if (!pull) return undefined;
  if (commit === pull.head.sha) return { ...pull, isMerged: false };
  const isMerged = git
    ? parentsOf(git, commit)[1] === pull.head.sha
    : event.ref === `refs/pull/${pull.number}/merge`;
  return isMerged ? { ...pull, isMerged } : undefined;
}
