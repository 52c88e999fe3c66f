import type { Place } from './source.js';

/** What keeps a run bounded whatever the files hold. docs/limits.md explains each. */
export const LIMITS = {
  fileSize: { most: 256 * 1024, of: 'bytes in a file' },
  nesting: { most: 100, of: 'levels of nesting' },
  chainLength: { most: 200, of: 'links in a chain of parents, imports or variables' },
  valueSize: { most: 100_000, of: 'characters or items in an expanded value' },
  scenarios: { most: 256, of: 'scenarios of one build' },
  findings: { most: 10_000, of: 'findings of one rule and level in a file' },
  work: { most: 2_000_000, of: 'evaluation steps in one build' },
} as const;

export type Limit = keyof typeof LIMITS;

/** Ends the work on one build, which is then reported as not checked. */
export class LimitExceeded extends Error {
  constructor(
    readonly limit: Limit,
    readonly at: Place,
  ) {
    super(`${at.path} has more than ${LIMITS[limit].most} ${LIMITS[limit].of}`);
  }
}

export function enforce(limit: Limit, amount: number, at: Place): void {
  if (amount > LIMITS[limit].most) throw new LimitExceeded(limit, at);
}

const MOST_WORK = LIMITS.work.most;

/** Bounds work that no single limit does, such as diamonds stacked in layers. */
export class WorkBudget {
  #spent = 0;

  get spent(): number {
    return this.#spent;
  }

  spend(steps: number, at: Place): void {
    this.#spent += steps;
    if (this.#spent > MOST_WORK) throw new LimitExceeded('work', at);
  }
}
