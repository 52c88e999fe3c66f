import { randomUUID } from 'node:crypto';
import { type Finding, SEVERITY, type LintResult } from '../engine/finding.js';
import { shorten } from '../base/text.js';
import { showLocation } from './context.js';
import { type HostedContext, hostedPlaceOf } from './hosted.js';
import { fullMessage, tally } from './tally.js';

export interface Annotation {
  readonly command: 'error' | 'warning' | 'notice';
  readonly message: string;
  readonly title: string;
  readonly file: string;
  readonly startLine: number;
  readonly endLine: number;
  readonly startColumn?: number;
  readonly endColumn?: number;
}

/** The runner cuts a longer one. */
const LONGEST_MESSAGE = 4096;

export function worstFirst<Item extends Finding>(findings: readonly Item[]): Item[] {
  return findings.toSorted((a, b) => SEVERITY[b.level] - SEVERITY[a.level]);
}

export function annotationOf(finding: Finding, context: HostedContext): Annotation {
  const { path, line, column, endLine, endColumn, isMoved } = hostedPlaceOf(context, finding);
  const subject = isMoved ? `${showLocation(context, finding)}: ` : '';
  const related = finding.related.map(
    (other) => `${showLocation(context, other)}: ${other.message}`,
  );
  const hasColumns = finding.column !== undefined && !isMoved && line === endLine;
  return {
    command: finding.level === 'note' ? 'notice' : finding.level,
    message: shorten([subject + fullMessage(finding), ...related].join('\n'), LONGEST_MESSAGE),
    title: finding.rule,
    file: path,
    startLine: line,
    endLine,
    ...(hasColumns && { startColumn: column, endColumn }),
  };
}

/** Workflow commands, for a run of the command line in a job. */
export function githubReport(result: LintResult, context: HostedContext): string {
  const commands = worstFirst(result.findings).map((finding) =>
    workflowCommand(annotationOf(finding, context)),
  );
  return [...commands, tally(result), ''].join('\n');
}

function workflowCommand({ command, message, ...annotation }: Annotation): string {
  const { title, file, startLine: line, endLine, startColumn: col, endColumn } = annotation;
  const properties = Object.entries({ title, file, line, endLine, col, endColumn })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`);
  return `::${command} ${properties.join(',')}::${message.replace(/[%\r\n]/g, encodeURIComponent)}`;
}

/** Makes the runner take text for text, where it holds something that looks like a command. */
export function inertInLog(text: string): string {
  if (!text.includes('::') && !text.includes('##[')) return text;
  const token = randomUUID();
  return `::stop-commands::${token}\n${text.replace(/\n?$/, '\n')}::${token}::\n`;
}
