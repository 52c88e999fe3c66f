import type { LintResult } from '../engine/finding.js';
import { isChange, type WorkflowEvent } from './event.js';
import type { Job } from './job.js';
import { NO_CHECKOUT } from './site.js';

export interface Unchecked {
  readonly notice: string;
  /** Whether the workflow is at fault, and would pass every change. */
  readonly isMistake: boolean;
}

export function nothingChecked({ pull_request }: WorkflowEvent, reason: string): string {
  const subject = pull_request ? 'Nothing of this pull request' : 'Nothing';
  return `${subject} was checked: ${reason}${/[.?]$/.test(reason) ? '' : '.'}`;
}

/** Set if the result says nothing about what the event is about. */
export function whyUnchecked(
  { event, checkout }: Job,
  { files, findings }: LintResult,
): Unchecked | undefined {
  const { mismatch, isForeign, git } = checkout;
  if (mismatch === NO_CHECKOUT) {
    return { notice: nothingChecked(event, mismatch), isMistake: isChange(event) };
  }
  if (event.pull_request && mismatch !== undefined) {
    return { notice: nothingChecked(event, mismatch), isMistake: git !== undefined && !isForeign };
  }
  if (files.length + findings.length > 0) return undefined;
  return { notice: nothingChecked(event, 'no build file was read'), isMistake: false };
}
