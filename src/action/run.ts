import { resolve } from 'node:path';
import { getInput, setOutput } from '@actions/core';
import { type Baseline, readBaseline, withoutBaselined } from '../engine/filters/baseline.js';
import { countByLevel, type Finding, type LintResult } from '../engine/finding.js';
import { INTERNAL_ERROR, judgeResolution, lintTarget } from '../engine/lint.js';
import { resolveTarget } from '../engine/resolve.js';
import { type Current, reviewChange } from '../engine/changes/review.js';
import { openRoot } from '../engine/target.js';
import { fails } from '../engine/threshold.js';
import { messageOf, UsageError } from '../engine/usage-error.js';
import { toJson } from '../report/json.js';
import { sarifLog } from '../report/sarif.js';
import { showCounts } from '../report/tally.js';
import type { Workspace } from '../workspace/workspace.js';
import { connect } from './api.js';
import { findBase } from './base.js';
import { inspectCheckout } from './checkout.js';
import { openContainedTarget, writeContained } from './containment.js';
import { readEvent } from './event.js';
import { readInputs } from './inputs.js';
import { categoryOf, type Job } from './job.js';
import { Log } from './log.js';
import { repositoryContext } from './places.js';
import { type Outcome, publish } from './publish.js';
import { upload } from './upload.js';

const EXIT = { passed: 0, failed: 1, fault: 2 } as const;

/** Gives the exit status. `setFailed` is not used, because it would take an annotation's place. */
export async function run(): Promise<number> {
  const log = new Log(getInput('token'));
  try {
    const outer = openRoot(process.env.GITHUB_WORKSPACE ?? '.');
    return await runJob(await openJob(outer, log), outer);
  } catch (thrown) {
    const isExpected = thrown instanceof UsageError;
    log.error(isExpected ? thrown.message : `buildlint failed: ${messageOf(thrown)}`);
    return isExpected ? EXIT.failed : EXIT.fault;
  }
}

async function openJob(outer: Workspace, log: Log): Promise<Job> {
  const inputs = readInputs();
  const event = readEvent();
  const target = await openContainedTarget(outer, inputs);
  const { root } = target.workspace;
  const checkout = inspectCheckout(root, outer.fromNative(root), event);
  const api = inputs.token === undefined ? undefined : connect(inputs.token);
  return { inputs, event, checkout, target, api, log };
}

async function runJob(job: Job, outer: Workspace): Promise<number> {
  const { target, inputs, log } = job;
  const baseline = readBaseline(target.workspace);
  const resolution = await resolveTarget(target);
  const current = { target, resolution, result: judgeResolution(target, resolution) };
  if (current.result.files.length === 0) log.inform('No build file was read.');
  const reported = withoutBaselined(current.result, baseline);
  const outcome = await outcomeOf(job, current, reported, baseline);

  const { findings } = reported;
  await writeSarif(job, outer, findings);
  const isUploaded = await upload(job, async () => {
    if (!target.focus) return findings;
    return withoutBaselined(await lintTarget({ ...target, focus: undefined }), baseline).findings;
  });
  await publish(job, outcome);

  const counted = outcome.result.findings;
  const { error, warning } = countByLevel(counted);
  setOutput('errors', error);
  setOutput('warnings', warning);
  const failing = counted.filter((finding) => fails(finding, inputs.failOn));
  if (failing.length > 0) log.print(`The step fails for ${showCounts(failing)}.`);
  if (findings.some(({ rule }) => rule === INTERNAL_ERROR)) return EXIT.fault;
  return failing.length > 0 || !isUploaded ? EXIT.failed : EXIT.passed;
}

async function outcomeOf(
  job: Job,
  current: Current,
  result: LintResult,
  baseline: Baseline,
): Promise<Outcome> {
  const base = await findBase(job);
  if (!base) return { result };
  const review = { ...(await reviewChange(current, base, baseline)), base: base.commit };
  return { result: { ...result, findings: review.added, known: review.kept.length }, review };
}

async function writeSarif(job: Job, outer: Workspace, findings: readonly Finding[]): Promise<void> {
  const path = resolve(job.target.workspace.root, job.inputs.sarifFile);
  const sarif = await sarifLog(findings, repositoryContext(job), categoryOf(job));
  writeContained(outer, path, job.log.redact(toJson(sarif)));
  setOutput('sarif-file', outer.fromNative(path));
}
