import { posix } from 'node:path';
import { targetAt } from '../engine/changes/history.js';
import { analyse } from '../engine/analysis.js';
import type { OverlayFile } from '../workspace/overlay.js';
import { joinPath } from '../base/paths.js';
import type { Revision } from '../workspace/revision.js';
import type { ReadFailure } from '../workspace/storage.js';
import { statusOf } from './api.js';
import { type Job, requireApi } from './job.js';

interface ChangedFile {
  readonly filename: string;
  readonly status: string;
  readonly previous_filename?: string;
}

/** Where GitHub's lists end, whether or not there is more. */
const MOST_PULL_FILES = 3000;
const MOST_COMPARED_FILES = 300;

/** The base as the API tells it, for a checkout that git cannot add to. */
export async function revisionFromApi(job: Job, commit: string): Promise<Revision> {
  const contents = new Map<string, Buffer | ReadFailure>();
  const wanted = new Set<string>();
  const oldFile = (path: string): OverlayFile => ({
    content() {
      if (!contents.has(path)) wanted.add(path);
      return contents.get(path) ?? 'missing';
    },
  });

  const overlay = new Map<string, OverlayFile | null>();
  const formerPaths = new Map<string, string>();
  for (const { filename, status, previous_filename } of await changedFiles(job, commit)) {
    const path = fromRepository(job, filename);
    const isNew = status === 'added' || status === 'copied';
    const former = isNew ? undefined : fromRepository(job, previous_filename ?? filename);
    if (!overlay.has(path)) overlay.set(path, null);
    if (former !== undefined) overlay.set(former, oldFile(former));
    if (former !== undefined && former !== path) formerPaths.set(path, former);
  }

  // Each file is a request, so only those are fetched that resolving the base turns out to read.
  const revision = { overlay, formerPaths };
  do {
    const paths = [...wanted];
    wanted.clear();
    await Promise.all(
      paths.map(async (path) => contents.set(path, await contentAt(job, commit, path))),
    );
    await analyse(await targetAt(job.target, revision));
  } while (wanted.size > 0);
  return revision;
}

export async function contentAt(
  job: Job,
  commit: string,
  path: string,
): Promise<Buffer | ReadFailure> {
  const { prefix } = job.checkout;
  try {
    const request = { ...job.event.home, path: joinPath(prefix, path), ref: commit };
    const { data } = await requireApi(job).rest.repos.getContent(request);
    if (Array.isArray(data) || data.type !== 'file') return 'not-a-file';
    return data.encoding === 'base64' ? Buffer.from(data.content, 'base64') : 'too-large';
  } catch (thrown) {
    if (statusOf(thrown) === 404) return 'missing';
    throw thrown;
  }
}

async function changedFiles(job: Job, base: string): Promise<readonly ChangedFile[]> {
  const api = requireApi(job);
  const { pull, commit } = job.checkout;
  if (pull) {
    const request = { ...job.event.home, pull_number: pull.number, per_page: 100 };
    const files = await api.paginate(api.rest.pulls.listFiles, request);
    if (files.length < MOST_PULL_FILES || files.length === pull.changed_files) return files;
    throw new Error(`git cannot fetch it, and the API lists only ${MOST_PULL_FILES} changed files`);
  }
  const request = { ...job.event.home, basehead: `${base}...${commit}` };
  const { files = [], status } = (await api.rest.repos.compareCommitsWithBasehead(request)).data;
  if (status === 'diverged' || status === 'behind') {
    throw new Error(
      'git cannot fetch it, and after a force push the API does not list the changes',
    );
  }
  if (files.length < MOST_COMPARED_FILES) return files;
  throw new Error(
    `git cannot fetch it, and the API lists only ${MOST_COMPARED_FILES} changed files`,
  );
}

/** Builds can read what lies outside the workspace root, so those changes count too. */
function fromRepository({ checkout: { prefix } }: Job, path: string): string {
  return joinPath(posix.relative(`/${prefix}`, `/${path}`));
}
