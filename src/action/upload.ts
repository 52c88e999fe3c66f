import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { type Finding, INTERNAL_ERROR } from '../engine/finding.js';
import { messageOf } from '../engine/usage-error.js';
import { worstFirst } from '../report/annotations.js';
import { sarifLog } from '../report/sarif.js';
import { isRefusal, type RepositoryName, statusOf } from './api.js';
import { categoryOf, type Job, requireApi } from './job.js';
import { repositoryContext } from './places.js';

interface Receipt extends RepositoryName {
  readonly sarif_id: string;
}

interface Processing {
  readonly processing_status?: string;
  readonly errors?: readonly string[] | null;
}

/** Code scanning refuses a run with more. */
const MOST_RESULTS = 25_000;
/** It keeps the most severe of a run that has more. */
const MOST_KEPT_RESULTS = 5000;
const MOST_COMPRESSED_BYTES = 10_000_000;
const SECONDS_BEFORE_EACH_POLL = [0.5, 1, 2, 4, 8, 16, 32, 60];

/** Sends the findings of the whole workspace to code scanning. False if that must fail the step. */
export async function upload(
  job: Job,
  findings: () => Promise<readonly Finding[]>,
): Promise<boolean> {
  const { inputs, checkout, log } = job;
  if (inputs.uploadSarif === 'false') return true;
  if (checkout.ref?.startsWith('refs/heads/gh-readonly-queue/')) {
    log.inform('Nothing is uploaded to code scanning: the branch of a merge queue does not last.');
    return true;
  }
  const isRequired = inputs.uploadSarif === 'true';
  const obstacle = isRequired ? undefined : foreseenObstacle(job);
  if (obstacle) {
    log.inform(`Nothing is uploaded to code scanning: ${obstacle}.`);
    return true;
  }
  try {
    await waitForProcessing(job, await send(job, await findings()));
    return true;
  } catch (thrown) {
    const reason = reasonOf(thrown);
    if (isRequired) log.error(`The upload to code scanning failed: ${reason}.`);
    else if (isRefusal(thrown)) log.inform(`Nothing is uploaded to code scanning: ${reason}.`);
    else log.warn(`The upload to code scanning failed: ${reason}.`);
    return !isRequired;
  }
}

function foreseenObstacle({ api, event }: Job): string | undefined {
  if (!api) return 'there is no token';
  const from = event.pull_request?.head.repo?.full_name;
  const isFork =
    event.name === 'pull_request' && from !== undefined && from !== event.repositoryName;
  return isFork ? 'a pull request from a fork has a read-only token' : undefined;
}

async function send(job: Job, findings: readonly Finding[]): Promise<Receipt> {
  const { repository, commit, ref, doubt = '' } = job.checkout;
  if (!repository)
    throw new Error(`it is not known which repository the results are of (${doubt})`);
  if (findings.some(({ rule }) => rule === INTERNAL_ERROR)) {
    throw new Error('a build was not checked, and its alerts would be closed as fixed');
  }
  if (ref === undefined)
    throw new Error('the checkout is on no branch that the results could belong to');
  const sent = worstFirst(findings).slice(0, MOST_RESULTS);
  const log = await sarifLog(sent, repositoryContext(job), categoryOf(job));
  const sarif = packed(job.log.redact(JSON.stringify(log)));
  const request = { ...repository, commit_sha: commit, ref, sarif };
  const { data } = await requireApi(job).rest.codeScanning.uploadSarif(request);
  if (findings.length > MOST_KEPT_RESULTS) {
    job.log.warn(
      `Of the ${findings.length} findings, code scanning keeps only the ${MOST_KEPT_RESULTS} most severe.`,
    );
  }
  return { ...repository, sarif_id: data.id ?? '' };
}

/** A SARIF log as the API takes it. */
export function packed(sarif: string): string {
  const compressed = gzipSync(sarif);
  if (compressed.length <= MOST_COMPRESSED_BYTES) return compressed.toString('base64');
  throw new Error(
    'the results pass its limit of 10 MB compressed; exclude paths, turn rules off or record a baseline',
  );
}

/** An accepted upload can still be rejected later. */
async function waitForProcessing(job: Job, receipt: Receipt): Promise<void> {
  for (const seconds of SECONDS_BEFORE_EACH_POLL) {
    await sleep(seconds * 1000);
    const processing = await processingOf(job, receipt);
    if (!processing) return;
    const { processing_status: status, errors } = processing;
    if (status === 'failed') throw new Error(`it was rejected (${(errors ?? []).join('; ')})`);
    if (status !== 'complete') continue;
    job.log.print('The results are uploaded to code scanning.');
    return;
  }
  job.log.warn('Code scanning has the results, but has not finished processing them.');
}

/** Absent if it cannot be asked, which says nothing against the upload. */
async function processingOf(job: Job, receipt: Receipt): Promise<Processing | undefined> {
  try {
    return (await requireApi(job).rest.codeScanning.getSarif({ ...receipt })).data;
  } catch (thrown) {
    // A new upload is not known at once.
    if (statusOf(thrown) === 404) return {};
    job.log.warn(
      `Code scanning has the results, but does not tell their state: ${reasonOf(thrown)}.`,
    );
    return undefined;
  }
}

function reasonOf(thrown: unknown): string {
  return messageOf(thrown)
    .replace(/ - https?:\S+$/, '')
    .replace(/\.$/, '');
}
