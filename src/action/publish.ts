import { appendFileSync } from 'node:fs';
import type { Finding, LintResult } from '../engine/finding.js';
import type { Review } from '../engine/changes/review.js';
import { plural } from '../base/text.js';
import { worstFirst } from '../report/annotations.js';
import { fitted, type Section } from '../report/document.js';
import { escapeMarkdown } from '../report/markdown.js';
import { auditSummary, reviewSummary } from '../report/summary.js';
import { coloursFor } from '../report/terminal.js';
import { textReport } from '../report/text.js';
import { updateComment } from './comment.js';
import { headLines, type ToHead } from './head-lines.js';
import type { Job } from './job.js';
import type { Log } from './log.js';
import { contextAt, headContext, placedAnnotation, repositoryContext } from './places.js';

export interface Outcome {
  /** Holds the findings that count: with a review, the new ones. */
  readonly result: LintResult;
  readonly review?: Review & { readonly base: string };
  /** Says that nothing of the change was checked, and why. */
  readonly notice?: string;
}

/** GitHub drops a larger summary whole. */
const LONGEST_SUMMARY = 1024 * 1024;

/** Shows the outcome in the log, a comment, annotations and the step summary. */
export async function publish(job: Job, outcome: Outcome): Promise<void> {
  const { result, review } = outcome;
  job.log.print(textReport(result, { ...repositoryContext(job), colours: coloursFor(false) }));
  const toHead = await headLines(job, filesShown(outcome));
  const hidden = review?.hiding.hidden.filter(({ isNew }) => isNew) ?? [];
  if (hidden.length > 0) {
    const count = plural(hidden.length, 'new finding');
    job.log.announce('warning', `This change hides ${count}; see the summary.`);
  }
  // The comment goes first, so that a warning about it finds room among the annotations.
  await updateComment(job, () => summaryOf(job, outcome, toHead), hasNews(outcome));
  annotate(job, outcome, toHead);
  writeSummary(job.log, summaryOf(job, outcome, toHead));
}

function hasNews({ result, review, notice }: Outcome): boolean {
  const changes = review ? [review.fixed, review.diff.changes, review.hiding.measures] : [];
  return notice !== undefined || [result.findings, ...changes].some(({ length }) => length > 0);
}

export function writeSummary(log: Log, summary: readonly Section[]): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (file) appendFileSync(file, log.redact(fitted(summary, LONGEST_SUMMARY)));
}

/** The opening of a summary that has no verdict to give. */
export function noticeSection(notice: string, remarks: readonly string[]): Section {
  const quoted = remarks.flatMap((remark) => ['', `> ${escapeMarkdown(remark)}`]);
  return { opening: ['## buildlint', '', `**${escapeMarkdown(notice)}**`, ...quoted] };
}

function annotate(job: Job, { result, review }: Outcome, toHead: ToHead): void {
  // They would land on the workflow's own repository.
  if (job.checkout.isForeign) return;
  const isAnnotated = (finding: Finding): boolean =>
    job.log.annotate(placedAnnotation(job, finding, review?.causes.get(finding), toHead));
  const leftOut = worstFirst(result.findings).filter((finding) => !isAnnotated(finding));
  if (leftOut.length === 0) return;
  const count = plural(leftOut.length, 'finding has', 'findings have');
  job.log.inform(`${count} no annotation, since GitHub shows 10 of each level; see the summary.`);
}

function summaryOf(job: Job, { result, review, notice }: Outcome, toHead: ToHead): Section[] {
  const context = headContext(job, toHead);
  const { remarks } = job.log;
  const summary = review
    ? reviewSummary(review, remarks, context, contextAt(job, review.base))
    : auditSummary(result, remarks, context);
  return notice === undefined ? summary : withNoticeFirst(summary, notice);
}

function withNoticeFirst([first, ...rest]: readonly Section[], notice: string): Section[] {
  const belowTitle = first?.opening.slice(1) ?? [];
  return [{ ...first, opening: [...noticeSection(notice, []).opening, ...belowTitle] }, ...rest];
}

/** Those of the worst findings first. */
function filesShown({ result, review }: Outcome): string[] {
  const hidden = review?.hiding.hidden.map(({ finding }) => finding) ?? [];
  const findings = [...worstFirst(result.findings), ...hidden, ...(review?.kept ?? [])];
  const places = [
    ...(review?.causes.values() ?? []),
    ...(review?.hiding.measures.flatMap(({ at }) => at ?? []) ?? []),
    ...findings.flatMap((finding) => [finding, ...finding.related]),
    ...(review?.diff.changes.map(({ origin }) => origin) ?? []),
  ];
  return [...new Set(places.map(({ file }) => file))];
}
