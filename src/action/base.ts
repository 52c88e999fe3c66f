import { messageOf } from '../engine/usage-error.js';
import { revisionAt } from '../host/revisions.js';
import type { Revision } from '../workspace/revision.js';
import { parentsOf } from './checkout.js';
import { fetchMergeBase, mergeBase, obtainCommit } from './fetch.js';
import { type Job, requireApi } from './job.js';
import { revisionFromApi } from './remote-revision.js';

export interface Base extends Revision {
  readonly commit: string;
}

const NO_COMMIT = /^0*$/;

/** What the checkout is to be compared with. Absent if nothing; if that is a surprise, it is said. */
export async function findBase(job: Job): Promise<Base | undefined> {
  const { inputs, checkout, log } = job;
  if (!inputs.onlyNew || checkout.isForeign) return undefined;
  try {
    const commit = await baseCommit(job);
    if (commit === undefined) return undefined;
    const { git } = checkout;
    const revision =
      git && obtainCommit(git, commit)
        ? revisionAt(git, commit)
        : await revisionFromApi(job, commit);
    return { ...revision, commit };
  } catch (thrown) {
    log.warn(`The base cannot be had (${messageOf(thrown)}), so every finding is reported.`);
    return undefined;
  }
}

async function baseCommit(job: Job): Promise<string | undefined> {
  const { event, checkout, log } = job;
  if (event.pull_request) return baseOfPull(job);
  if (event.merge_group) return event.merge_group.base_sha;
  if (event.name !== 'push') return undefined;
  if (!NO_COMMIT.test(event.before ?? '')) return event.before;

  const trunk = event.repository?.default_branch;
  if (
    trunk !== undefined &&
    checkout.ref?.startsWith('refs/heads/') &&
    checkout.ref !== `refs/heads/${trunk}`
  ) {
    return forkPoint(job, trunk, `origin/${trunk}`);
  }
  log.inform('This push has no commit before it, so every finding is reported.');
  return undefined;
}

/** The payload's base can be older than the one that the test merge was made with. */
async function baseOfPull(job: Job): Promise<string | undefined> {
  const { git, pull, commit, repository } = job.checkout;
  if (!pull) throw new Error('the checkout is neither the head of the pull request nor its merge');
  if (!pull.isMerged) return forkPoint(job, pull.base.sha);
  if (git) return parentsOf(git, commit)[0];
  const { data } = await requireApi(job).rest.git.getCommit({ ...repository, commit_sha: commit });
  return data.parents[0]?.sha ?? pull.base.sha;
}

async function forkPoint(job: Job, other: string, localName = other): Promise<string> {
  const { git, commit, repository } = job.checkout;
  const found = git && (mergeBase(git, commit, localName) ?? fetchMergeBase(git, commit, other));
  if (found !== undefined) return found;
  const request = { ...repository, basehead: `${other}...${commit}`, per_page: 1 };
  const { data } = await requireApi(job).rest.repos.compareCommitsWithBasehead(request);
  return data.merge_base_commit.sha;
}
