import { type Span, textOf } from '../../src/base/source.js';
import { quote } from '../../src/base/text.js';
import {
  argumentOf,
  commentsAbove,
  isIgnoreComment,
  opensLine,
  startOfLine,
  statementsOfForm,
} from '../../src/formats/bakefile/index.js';
import type { Fix } from '../../src/model/facts.js';
import type { Statement } from '../../src/syntax/tree.js';
import type { Report, Rule } from '../rule.js';

export default {
  id: 'bakefile/srcdir-order',
  summary: 'A srcdir statement is not at the very top of its file.',
  level: 'error',
  checks: {
    *file({ tree: { statements } }) {
      const all = statementsOfForm(statements, 'srcdir');
      const first = statements.find(({ form }) => form !== 'srcdir');
      if (!first || all.length === 0) return;
      const obstacle = statements.find(({ form }) => form !== 'srcdir' && form !== 'requires');
      const topLevel = new Set(statements);
      for (const srcdir of all.filter((statement) => follows(statement, first))) {
        if (!topLevel.has(srcdir)) {
          yield nested(srcdir);
          continue;
        }
        const isRefused = obstacle && follows(srcdir, obstacle);
        yield {
          ...(isRefused ? afterStatement(srcdir, obstacle) : afterRequires(srcdir, first)),
          at: srcdir.span,
          remedy: 'move it to the top of the file; only comments may come before it',
          // Of several, the last one counts, so moving one could change which that is.
          fix: all.length === 1 ? moveBefore(srcdir.span, first.span) : undefined,
        };
      }
    },
  },
} satisfies Rule;

function follows(statement: Statement, other: Statement): boolean {
  return statement.span.start > other.span.start;
}

function subject(srcdir: Statement): string {
  return `srcdir ${quote(argumentOf(srcdir).text)}`;
}

function nested(srcdir: Statement): Report {
  return {
    at: srcdir.span,
    message: `${subject(srcdir)} stands inside another statement, so Bakefile stops: it applies to the whole file, without conditions`,
    remedy: 'move it to the top of the file, or put the folder into the paths that need it',
  };
}

function afterStatement(srcdir: Statement, { span }: Statement): Report {
  return {
    message: `${subject(srcdir)} follows another statement, so Bakefile stops with "missing EOF at 'srcdir'"`,
    related: [
      {
        at: span.source.span(span.start, endOfLine(span)),
        message: 'srcdir must come before this',
      },
    ],
  };
}

function afterRequires(srcdir: Statement, { span }: Statement): Report {
  return {
    outcome: 'accepted',
    message: `${subject(srcdir)} follows "requires": the manual allows that order, but Bakefile's parser refuses it`,
    related: [{ at: span, message: 'srcdir before this always works' }],
  };
}

function endOfLine(span: Span): number {
  return span.start + textOf(span).search(/[\r\n]|$/);
}

/** The comments above the statement go along, and so does one that ends a line it has to itself. */
function moveBefore(statement: Span, first: Span): Fix {
  const { source, end } = statement;
  const block = source.span(startWithComments(statement), end);
  const [rest, comment = ''] =
    /^[ \t]*?([ \t]*\/\/.*)?(?:\r?\n|$)/.exec(source.text.slice(end)) ?? [];
  const isAlone = rest !== undefined && opensLine(block);
  const removed = isAlone ? source.span(startOfLine(block), end + rest.length) : block;
  const moved = textOf(block) + (isAlone ? comment : '') + source.lineEnd;
  // The file's heading stays on top, but nothing may part an ignore comment from its statement.
  const top = (commentsAbove(first).findLast(isIgnoreComment) ?? first).start;
  return {
    description: 'move srcdir to the top',
    safe: true,
    edits: [
      { at: source.span(top, top), text: moved },
      { at: removed, text: '' },
    ],
  };
}

/** A blank line ends the comments that belong to a statement, unless an ignore comment is beyond it. */
function startWithComments(statement: Span): number {
  let { start } = statement;
  for (const comment of commentsAbove(statement)) {
    const isAdjacent = statement.source.text.slice(comment.end, start).split('\n').length <= 2;
    if (isAdjacent || isIgnoreComment(comment)) start = comment.start;
  }
  return start;
}
