import { type Span, textOf } from '../../src/base/source.js';
import { quote } from '../../src/base/text.js';
import { CR } from '../../src/formats/mulle/index.js';
import type { Report, Rule } from '../rule.js';
import { nameOfStray, savedWithout } from './saving.js';

export default {
  id: 'mulle/stray-text',
  summary: 'A CR, a byte-order mark or what looks like a comment becomes part of a value.',
  level: 'warning',
  checks: {
    'mulle/stray-character': ({ piece }) => ({
      message:
        piece.text === CR
          ? 'the file is saved with CRLF or CR line ends, and mulle-bootstrap keeps the CR as part of the value'
          : 'the file is saved with a byte-order mark (BOM), which mulle-bootstrap keeps as part of the value',
      key: nameOfStray(piece),
      ...savedWithout(piece, false),
    }),
    'mulle/setting': ({ lines }) => lines.flatMap(({ span }) => falseComment(span)),
    'mulle/broken-command': ({ flaw, line, outcome }) => {
      if (flaw !== 'comment' || outcome !== 'refused') return undefined;
      const sequel = ', where it hides the source folder from cmake, and the build stops';
      return falseComment(line).map((report) => ({ ...report, message: report.message + sequel }));
    },
  },
} satisfies Rule;

function falseComment(span: Span): Report[] {
  const { source, start } = span;
  const text = textOf(span).trimEnd();
  const offset = text.search(/(?<=[ \t])#/);
  // Behind a byte-order mark, a true comment is kept as a line; the mark is its one cause.
  if (offset < 0 || text.startsWith('#')) return [];
  const comment = text.slice(offset);
  const value = text.slice(0, offset).trimEnd();
  const moved = value ? comment + source.lineEnd + value : comment;
  const edits = [{ at: source.span(start, start + text.length), text: moved }];
  return [
    {
      at: source.span(start + offset, start + text.length),
      message: `a comment starts only in column one, so mulle-bootstrap keeps ${quote(comment)} as part of the value`,
      remedy: 'put the comment on a line of its own, with "#" in column one',
      fix: { description: 'start a line with the comment', safe: false, edits },
    },
  ];
}
