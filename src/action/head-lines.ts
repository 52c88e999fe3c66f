import type { Location } from '../engine/finding.js';
import { type Hunk, lineHunks } from '../engine/changes/hunks.js';
import { messageOf } from '../engine/usage-error.js';
import { decode } from '../workspace/encoding.js';
import { GitError } from '../workspace/git-error.js';
import { revisionAt } from '../host/revisions.js';
import type { ReadFailure } from '../workspace/storage.js';
import { obtainCommit } from './fetch.js';
import type { Job } from './job.js';
import { contentAt } from './remote-revision.js';

/** A location as the head of the pull request counts it; absent if the head has no such line. */
export type ToHead = <Place extends Location>(location: Place) => Place | undefined;

/** Absent for a file that is the same in the head. */
type HeadContent = Uint8Array | ReadFailure | undefined;

/** Without git each file is a request, and these go to the files of the worst findings. */
const MOST_REQUESTED_FILES = 100;

/** GitHub counts lines in the head, but on disk is its merge with a base that may have moved. */
export async function headLines(job: Job, files: readonly string[]): Promise<ToHead> {
  const { pull } = job.checkout;
  if (!pull?.isMerged || files.length === 0) return (location) => location;
  let contents: ReadonlyMap<string, HeadContent>;
  try {
    contents = await readAt(job, pull.head.sha, files);
  } catch (thrown) {
    job.log.inform(`The head cannot be had (${messageOf(thrown)}), so lines count in the merge.`);
    return () => undefined;
  }

  const hunksByFile = new Map<string, Hunk<string>[]>();
  for (const [file, content] of contents) {
    const merged = job.target.workspace.read(file);
    if (content === undefined || typeof merged === 'string') hunksByFile.set(file, []);
    else if (typeof content !== 'string') {
      hunksByFile.set(file, lineHunks(decode(file, content).text, merged.text));
    }
  }
  return (location) => {
    const hunks = hunksByFile.get(location.file);
    if (!hunks || location.line === undefined) return hunks && location;
    const line = oldLine(hunks, location.line);
    if (line === undefined) return undefined;
    return {
      ...location,
      line,
      endLine: oldLine(hunks, location.endLine ?? location.line) ?? line,
    };
  };
}

async function readAt(
  job: Job,
  commit: string,
  files: readonly string[],
): Promise<Map<string, HeadContent>> {
  const { git } = job.checkout;
  try {
    if (git) {
      obtainCommit(git, commit);
      const { overlay } = revisionAt(git, commit, { keepsUntracked: true });
      const contentOf = (file: string): HeadContent =>
        overlay.has(file) ? (overlay.get(file)?.content() ?? 'missing') : undefined;
      return new Map(files.map((file) => [file, contentOf(file)]));
    }
  } catch (thrown) {
    if (!(thrown instanceof GitError)) throw thrown;
  }
  const requests = files
    .slice(0, MOST_REQUESTED_FILES)
    .map(async (file) => [file, await contentAt(job, commit, file)] as const);
  return new Map(await Promise.all(requests));
}

function oldLine(hunks: readonly Hunk<string>[], line: number): number | undefined {
  const hunk = hunks.findLast(({ newStart }) => newStart < line);
  if (!hunk) return line;
  const pastHunk = line - hunk.newStart - hunk.added.length;
  if (pastHunk > 0) return hunk.oldStart + hunk.removed.length + pastHunk;
  return hunk.removed.length === hunk.added.length
    ? hunk.oldStart + line - hunk.newStart
    : undefined;
}
