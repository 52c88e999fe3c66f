import type { Target } from '../engine/target.js';
import { ROOT } from '../base/paths.js';
import type { Octokit } from './api.js';
import type { Checkout } from './checkout.js';
import type { WorkflowEvent } from './event.js';
import type { Inputs } from './inputs.js';
import type { Log } from './log.js';
import type { Submodule } from './submodules.js';

/** What is known of a run before its configuration is read. */
export interface Step {
  readonly inputs: Inputs;
  readonly event: WorkflowEvent;
  readonly checkout: Checkout;
  /** Absent without a token. */
  readonly api: Octokit | undefined;
  readonly log: Log;
}

/** Everything that the parts of one run share. */
export interface Job extends Step {
  readonly target: Target;
  readonly submodules: readonly Submodule[];
}

export function requireApi({ api }: Step): Octokit {
  if (!api) throw new Error('there is no token for the API');
  return api;
}

/** Tells the jobs of one repository apart, in code scanning and in comments. */
export function categoryOf({ checkout: { prefix }, inputs: { category } }: Step): string {
  const ofFolder = prefix === ROOT ? 'buildlint' : `buildlint/${prefix}`;
  return category === undefined ? ofFolder : `${ofFolder}:${category}`;
}
