import type { Target } from '../engine/target.js';
import type { Octokit } from './api.js';
import type { Checkout } from './checkout.js';
import type { WorkflowEvent } from './event.js';
import type { Inputs } from './inputs.js';
import type { Log } from './log.js';

/** Everything that the steps of one run share. */
export interface Job {
  readonly inputs: Inputs;
  readonly event: WorkflowEvent;
  readonly checkout: Checkout;
  readonly target: Target;
  /** Absent without a token. */
  readonly api: Octokit | undefined;
  readonly log: Log;
}

export function requireApi({ api }: Job): Octokit {
  if (!api) throw new Error('there is no token for the API');
  return api;
}

/** Tells the runs for several folders of one repository apart, in code scanning and in comments. */
export function categoryOf({ checkout: { prefix } }: Job): string {
  return prefix === '.' ? 'buildlint' : `buildlint/${prefix}`;
}
