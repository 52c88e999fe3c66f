import type { Finding, Location } from '../engine/finding.js';
import { annotationOf, type Annotation } from '../report/annotations.js';
import { showLocation } from '../report/context.js';
import type { HostedContext } from '../report/hosted.js';
import type { MarkdownContext } from '../report/markdown.js';
import { isWithin, joinPath } from '../base/paths.js';
import type { ToHead } from './head-lines.js';
import type { Job } from './job.js';

/** Paths from the top of the repository. */
export function repositoryContext({ target, checkout, submodules }: Job): HostedContext {
  const showPath = (path: string): string => joinPath(checkout.prefix, path);
  return {
    workspace: target.workspace,
    showPath,
    standInFor: (file) => submodules.find(({ folder }) => isWithin(showPath(file), folder))?.entry,
  };
}

/** Links to one commit. */
export function contextAt(job: Job, commit: string): MarkdownContext {
  return { ...repositoryContext(job), link: (place) => linkTo(job, commit, place) };
}

/** Links to the head of the pull request; a line that only the merge has is linked there. */
export function headContext(job: Job, toHead: ToHead): MarkdownContext {
  const { pull, commit } = job.checkout;
  const link: MarkdownContext['link'] = (onDisk) => {
    const place = toHead(onDisk);
    return place ? linkTo(job, pull?.head.sha ?? commit, place) : linkTo(job, commit, onDisk);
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

function linkTo(
  job: Job,
  commit: string,
  place: Location,
): { readonly place: Location; readonly url: string } | undefined {
  const { repository } = job.checkout;
  if (!repository) return undefined;
  const context = repositoryContext(job);
  const { path, line } = context.standInFor?.(place.file) ?? {
    path: context.showPath(place.file),
    line: place.line,
  };
  const address = [repository.owner, repository.repo, 'blob', commit, ...path.split('/')]
    .map(encodeURIComponent)
    .join('/')
    .replaceAll('(', '%28')
    .replaceAll(')', '%29');
  const url = `${job.event.serverUrl}/${address}${line === undefined ? '' : `#L${line}`}`;
  return { place, url };
}
