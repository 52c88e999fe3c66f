import * as core from '@actions/core';
import { visible } from '../base/text.js';
import { type Annotation, inertInLog } from '../report/annotations.js';

/** GitHub shows this many annotations of each kind for one step, and drops the rest. */
const MOST_ANNOTATIONS = 10;

/** All that the Action prints. It keeps within the annotation caps, and keeps the token out. */
export class Log {
  /** What was said about the run itself, for the summary. */
  readonly remarks: string[] = [];
  readonly #emitted = { error: 0, warning: 0, notice: 0 };

  constructor(private readonly token: string | undefined) {}

  redact(text: string): string {
    return this.token ? text.replaceAll(this.token, '***') : text;
  }

  /** Text that quotes users' files. */
  print(text: string): void {
    core.info(inertInLog(this.redact(text)).trimEnd());
  }

  inform(message: string): void {
    this.print(this.#remark(message));
  }

  warn(message: string): void {
    this.#emit('warning', this.#remark(message));
  }

  error(message: string): void {
    this.#emit('error', this.#remark(message));
  }

  /** For what heads the summary, and so is no remark in it. */
  announce(command: 'error' | 'warning', message: string): void {
    this.#emit(command, visible(this.redact(message)));
  }

  /** Whether there was room for it. */
  annotate({ command, message, ...properties }: Annotation): boolean {
    if (this.#emitted[command] >= MOST_ANNOTATIONS) return false;
    this.#emit(command, this.redact(message), properties);
    return true;
  }

  #remark(message: string): string {
    const remark = visible(this.redact(message));
    this.remarks.push(remark);
    return remark;
  }

  #emit(
    command: Annotation['command'],
    text: string,
    properties?: core.AnnotationProperties,
  ): void {
    this.#emitted[command]++;
    core[command](text, properties);
  }
}
