import { type Span, textOf } from '../../../base/source.js';
import { findComments } from '../../../syntax/parse.js';
import { language } from './language.js';

const IGNORE = /^\W*buildlint-ignore(?![\w-])/;

/** The comments on lines of their own between a statement and the one before it, nearest first. */
export function commentsAbove({ source, start }: Span): Span[] {
  const above: Span[] = [];
  let next = start;
  for (const comment of findComments(source, language).reverse()) {
    if (comment.start >= start) continue;
    if (source.text.slice(comment.end, next).trim() !== '' || !opensLine(comment)) break;
    above.push(comment);
    next = comment.start;
  }
  return above;
}

/** Such a comment covers the next statement, however far below that is. */
export function isIgnoreComment(comment: Span): boolean {
  return IGNORE.test(textOf(comment));
}

export function opensLine(span: Span): boolean {
  return span.source.text.slice(startOfLine(span), span.start).trim() === '';
}

export function startOfLine({ source, start }: Span): number {
  return source.offsetOf({ line: source.positionOf(start).line, column: 1 });
}
