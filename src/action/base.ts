import { messageOf } from '../engine/usage-error.js';
import { GitError } from '../workspace/git-error.js';
import type { Git } from '../host/git.js';
import { revisionAt } from '../host/revisions.js';
import type { Revision } from '../workspace/revision.js';
import { parentsOf } from './checkout.js';
import { isChange } from './event.js';
import { fetchMergeBase, isShallow, mergeBase, obtainCommit } from './fetch.js';
import { type Job, requireApi } from './job.js';
import { revisionFromApi } from './remote-revision.js';

const BRANCHES = 'refs/heads/';

/**
 * Gives the base to `compare`, which may be called again if git turns out to lack a file of it.
 * Absent if there is no base; if that is a surprise, it is said.
 */
export async function compareWithBase<Result>(
  job: Job,
  compare: (revision: Revision, commit: string) => Promise<Result>,
): Promise<Result | undefined> {
  const { inputs, event, checkout, log } = job;
  if (!inputs.onlyNew || checkout.isForeign || !isChange(event)) return undefined;
  const reasons: string[] = [];
  const giveUp = (thrown: unknown): undefined => {
    const reason = [...reasons, messageOf(thrown)].join('; ');
    log.warn(`The base cannot be had (${reason}), so every finding is reported.`);
    return undefined;
  };

  const commit = await baseCommit(job).catch(giveUp);
  if (commit === undefined) return undefined;
  try {
    if (checkout.git) {
      const revision = revisionFromGit(checkout.git, commit);
      const result = await compare(revision, commit);
      for (const gap of revision.gaps ?? []) log.warn(gap);
      return result;
    }
  } catch (thrown) {
    if (!(thrown instanceof GitError)) throw thrown;
    reasons.push(thrown.message);
  }
  const revision = await revisionFromApi(job, commit).catch(giveUp);
  return revision && compare(revision, commit);
}

/** What git does not track was put there by an earlier step, and is no part of the change. */
function revisionFromGit(git: Git, commit: string): Revision {
  obtainCommit(git, commit);
  return revisionAt(git, commit, { keepsUntracked: true });
}

async function baseCommit(job: Job): Promise<string | undefined> {
  const { event, checkout, log } = job;
  const obstacle = checkout.mismatch ?? checkout.doubt;
  if (obstacle !== undefined) throw new Error(obstacle);
  if (event.pull_request) {
    const { sha } = event.pull_request.base;
    return checkout.pull?.isMerged ? baseOfMerge(job, sha) : forkPoint(job, sha);
  }
  if (event.merge_group) return event.merge_group.base_sha;

  // The commit before would make an error old on the second push, and main's errors new on a rebase.
  const trunk = event.repository?.default_branch;
  if (trunk !== undefined && event.ref.startsWith(BRANCHES) && event.ref !== BRANCHES + trunk) {
    return forkPoint(job, trunk, BRANCHES + trunk, `refs/remotes/origin/${trunk}`);
  }
  if (event.before === undefined) {
    log.inform('This push has no commit before it, so every finding is reported.');
  }
  return event.before;
}

/** The payload's base can be older than the one that the test merge was made with. */
async function baseOfMerge(job: Job, named: string): Promise<string> {
  const { git, commit } = job.checkout;
  if (git) return parentsOf(git, commit)[0] ?? named;
  const request = { ...job.event.home, commit_sha: commit };
  return (await requireApi(job).rest.git.getCommit(request)).data.parents[0]?.sha ?? named;
}

/** Where the checkout left a branch or commit, which the API, the origin and the clone each name. */
async function forkPoint(job: Job, name: string, remote = name, local = name): Promise<string> {
  const { git, commit } = job.checkout;
  const fromApi = async (): Promise<string> => {
    const request = { ...job.event.home, basehead: `${name}...${commit}`, per_page: 1 };
    const { data } = await requireApi(job).rest.repos.compareCommitsWithBasehead(request);
    return data.merge_base_commit.sha;
  };
  if (!git) return fromApi();
  const fromClone = (): string | undefined => mergeBase(git, commit, local);
  const fromOrigin = (): string | undefined => fetchMergeBase(git, commit, remote);
  // A shallow clone may lack the nearest common commit and still have an older one.
  const sources = isShallow(git)
    ? [fromApi, fromOrigin, fromClone]
    : [fromClone, fromOrigin, fromApi];

  const reasons: string[] = [];
  for (const source of sources) {
    try {
      const found = await source();
      if (found !== undefined) return found;
    } catch (thrown) {
      reasons.push(messageOf(thrown));
    }
  }
  throw new Error([`no commit in common with ${name} is found`, ...reasons].join('; '));
}
