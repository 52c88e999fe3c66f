import { getOctokit } from '@actions/github';
import { retry } from '@octokit/plugin-retry';
import { throttling } from '@octokit/plugin-throttling';

export type Octokit = ReturnType<typeof getOctokit>;

export interface Repository {
  readonly owner: string;
  readonly repo: string;
}

const MOST_WAITS = 3;
/** An hourly limit can take most of an hour to lift, which no job should sit through. */
const LONGEST_WAIT_SECONDS = 120;

/** Its address comes from GITHUB_API_URL. */
export function connect(token: string): Octokit {
  const waitsAndRetries = (
    seconds: number,
    _request: unknown,
    _octokit: unknown,
    waits: number,
  ): boolean => waits < MOST_WAITS && seconds <= LONGEST_WAIT_SECONDS;
  const throttle = { onRateLimit: waitsAndRetries, onSecondaryRateLimit: waitsAndRetries };
  return getOctokit(token, { throttle }, retry, throttling);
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
