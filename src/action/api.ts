import { getOctokit } from '@actions/github';
import { retry } from '@octokit/plugin-retry';
import { throttling } from '@octokit/plugin-throttling';

export type Octokit = ReturnType<typeof getOctokit>;

export interface RepositoryName {
  readonly owner: string;
  readonly repo: string;
}

const MOST_WAITS = 3;
/** An hourly limit can take most of an hour to lift, which no job should sit through. */
const LONGEST_WAIT_SECONDS = 120;

/** The client's own list, and 413: what is too large stays too large. */
const FINAL_STATUSES = [400, 401, 403, 404, 410, 413, 422, 451];

export function repositoryNamed(fullName: string): RepositoryName {
  const [owner = '', repo = ''] = fullName.split('/');
  return { owner, repo };
}

/** Its address comes from GITHUB_API_URL. */
export function connect(token: string): Octokit {
  const waitsAndRetries = (
    seconds: number,
    _request: unknown,
    _octokit: unknown,
    waits: number,
  ): boolean => waits < MOST_WAITS && seconds <= LONGEST_WAIT_SECONDS;
  const throttle = { onRateLimit: waitsAndRetries, onSecondaryRateLimit: waitsAndRetries };
  return getOctokit(token, { throttle, retry: { doNotRetry: FINAL_STATUSES } }, retry, throttling);
}

/** The HTTP status of a failed request. */
export function statusOf(thrown: unknown): number | undefined {
  return thrown instanceof Error && 'status' in thrown ? Number(thrown.status) : undefined;
}

/** Whether the token may not do this here, or the repository does not offer it. */
export function isRefusal(thrown: unknown): boolean {
  const isRateLimit = thrown instanceof Error && /rate limit/i.test(thrown.message);
  return [403, 404].includes(statusOf(thrown) ?? 0) && !isRateLimit;
}
