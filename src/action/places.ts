import type { Finding, Location } from '../engine/finding.js';
import { annotationOf, type Annotation } from '../report/annotations.js';
import { type ReportContext, showLocation } from '../report/context.js';
import type { MarkdownContext } from '../report/markdown.js';
import { joinPath } from '../workspace/paths.js';
import type { ToHead } from './head-lines.js';
import type { Job } from './job.js';

/** Paths from the top of the repository. */
export function repositoryContext({ target, checkout }: Job): ReportContext {
  return { workspace: target.workspace, showPath: (path) => joinPath(checkout.prefix, path) };
}

/** Links to one commit. */
export function contextAt(job: Job, commit: string): MarkdownContext {
  return {
    ...repositoryContext(job),
    link: (place) => ({ place, url: urlOf(job, commit, place) }),
  };
}

/** Links to the head of the pull request; a line that only the merge has is linked there. */
export function headContext(job: Job, toHead: ToHead): MarkdownContext {
  const { pull, commit } = job.checkout;
  const link: MarkdownContext['link'] = (onDisk) => {
    const place = toHead(onDisk);
    return place
      ? { place, url: urlOf(job, pull?.head.sha ?? commit, place) }
      : { place: onDisk, url: urlOf(job, commit, onDisk) };
  };
  return { ...repositoryContext(job), link };
}

/** On the line that causes the finding, where that is known, since a reviewer sees changed files only. */
export function placedAnnotation(
  job: Job,
  finding: Finding,
  cause: Location | undefined,
  toHead: ToHead,
): Annotation {
  const context = repositoryContext(job);
  const inHead = <Place extends Location>(place: Place): Place => toHead(place) ?? place;
  const moved = { ...inHead(finding), related: finding.related.map(inHead) };
  if (!cause) return annotationOf(moved, context);
  const { file, line } = inHead(cause);
  const message = `this change affects ${showLocation(context, moved)}: ${finding.message}`;
  const whole = { file, line, column: undefined, endLine: line, endColumn: undefined };
  return annotationOf({ ...moved, ...whole, message }, context);
}

function urlOf(job: Job, commit: string, { file, line }: Location): string {
  const { repository, prefix } = job.checkout;
  const parts = [
    repository.owner,
    repository.repo,
    'blob',
    commit,
    ...joinPath(prefix, file).split('/'),
  ];
  const path = parts
    .map(encodeURIComponent)
    .join('/')
    .replaceAll('(', '%28')
    .replaceAll(')', '%29');
  return `${job.event.serverUrl}/${path}${line === undefined ? '' : `#L${line}`}`;
}
