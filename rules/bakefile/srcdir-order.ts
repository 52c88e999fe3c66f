import { argumentOf, statementsOfForm } from '../../src/formats/bakefile/syntax/access.js';
import type { Fix } from '../../src/ir/facts.js';
import { type Span, textOf } from '../../src/ir/source.js';
import type { Statement } from '../../src/ir/tree.js';
import { quote } from '../../src/ir/wording.js';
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

/** A statement that has its line to itself takes the comment at the end of that line along. */
function moveBefore(statement: Span, first: Span): Fix {
  const { source, start, end } = statement;
  const { line } = source.positionOf(start);
  const lineStart = source.offsetOf({ line, column: 1 });
  const [rest, comment = ''] =
    /^[ \t]*?([ \t]*\/\/.*)?(?:\r?\n|$)/.exec(source.text.slice(end)) ?? [];
  const isAlone = rest !== undefined && source.text.slice(lineStart, start).trim() === '';
  const removed = isAlone ? source.span(lineStart, end + rest.length) : statement;
  const moved = textOf(statement) + (isAlone ? comment : '') + source.lineEnd;
  const top = startWithIgnoreComments(first);
  return {
    description: 'move srcdir to the top',
    safe: true,
    edits: [
      { at: source.span(top, top), text: moved },
      { at: removed, text: '' },
    ],
  };
}

/** An ignore comment covers the next statement, so nothing may come between the two. */
function startWithIgnoreComments({ source, start }: Span): number {
  let { line } = source.positionOf(start);
  let top = start;
  while (line > 1 && /^\s*\/\/\s*buildlint-ignore\s/.test(source.lineText(line - 1))) {
    top = source.offsetOf({ line: --line, column: 1 });
  }
  return top;
}
