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
    *file({ tree }) {
      const all = statementsOfForm(tree.statements, 'srcdir');
      const firstOther = tree.statements.find(({ form }) => form !== 'srcdir');
      const firstRefused = tree.statements.find(
        ({ form }) => form !== 'srcdir' && form !== 'requires',
      );
      if (!firstOther) return;
      const topLevel = new Set(tree.statements);
      for (const srcdir of all.filter(({ span }) => span.start > firstOther.span.start)) {
        if (!topLevel.has(srcdir)) yield nested(srcdir);
        else {
          const obstacle =
            firstRefused && firstRefused.span.start < srcdir.span.start ? firstRefused : undefined;
          yield {
            ...(obstacle ? afterStatement(srcdir, obstacle) : afterRequires(srcdir, firstOther)),
            at: srcdir.span,
            remedy: 'move it to the top of the file; only comments may come before it',
            fix: all.length === 1 ? moveBefore(srcdir.span, firstOther.span) : undefined,
          };
        }
      }
    },
  },
} satisfies Rule;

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
