import { lineOf, type Source, type Span, textOf } from '../../../base/source.js';
import type { Particulars } from '../../../model/facts.js';
import type { SyntaxErrorFact } from '../../../syntax/syntax-fault.js';
import { addQuotes, MISTAKES } from './mistakes.js';

/** The line of a failed match, split where it failed, and the last line with text above it. */
interface Surroundings {
  readonly before: string;
  readonly rest: string;
  readonly above: string;
}

export function diagnose(fault: SyntaxErrorFact, source: Source): SyntaxErrorFact {
  if (source.lineEnd === '\r') return bareCarriageReturns(source);
  const mistake = likelyMistake(fault, surroundingsOf(fault.at));
  if (mistake) return { ...fault, expected: [], ...mistake };
  return { ...fault, expected: fault.expected?.filter((token) => token !== 'a comment') };
}

export function unquotedValue(at: Span): SyntaxErrorFact {
  const found = textOf(at);
  const fault = { kind: 'syntax-error', at, found } as const;
  if (found.startsWith("'")) return { ...fault, ...MISTAKES.singleQuotes };
  return { ...fault, ...MISTAKES.unquoted, fix: addQuotes(at) };
}

function surroundingsOf(at: Span): Surroundings {
  const { text } = at.source;
  const line = lineOf(at);
  const lineStart = at.source.offsetOf({ line, column: 1 });
  const earlier = text.slice(0, lineStart).trimEnd();
  return {
    before: text.slice(lineStart, at.start).trim(),
    rest: at.source.lineText(line).slice(at.start - lineStart),
    above: earlier.slice(earlier.lastIndexOf('\n') + 1),
  };
}

function likelyMistake(
  { found }: SyntaxErrorFact,
  { before, rest, above }: Surroundings,
): Partial<SyntaxErrorFact> | Particulars | undefined {
  const followsComma = before ? before.endsWith(',') : /^[^#]*,$/.test(above);
  if (followsComma) return found === '#' ? MISTAKES.commentAfterComma : MISTAKES.trailingComma;
  if (found === undefined) return { expected: ['"}"'], ...MISTAKES.unclosedBlock };
  if (rest.startsWith('"') && !rest.includes('"', 1)) return MISTAKES.unclosedString;
  if (before === '') {
    if (found === '{') return MISTAKES.braceOnNextLine;
    if (found === '}') return MISTAKES.strayBrace;
    if (found === '@') return MISTAKES.annotation;
    return rest.startsWith('//') || rest.startsWith('/*') ? MISTAKES.foreignComment : undefined;
  }
  if (before.endsWith('{') || before.endsWith('}') || found === '}') return MISTAKES.crowdedBrace;
  if (before.endsWith('=') || found === '=') return MISTAKES.equalsSign;
  if (found === ';') return MISTAKES.semicolon;
  if (found === ':') return MISTAKES.strayColon;
  if (found === '\\') return MISTAKES.unquoted;
  if (rest.startsWith('//')) return MISTAKES.foreignComment;
  return /^["\w]/.test(rest) && /["\w\]]$/.test(before) ? MISTAKES.missingComma : undefined;
}

function bareCarriageReturns(source: Source): SyntaxErrorFact {
  const first = source.text.indexOf('\r');
  const rest = source.span(first, source.text.length);
  const edits = [{ at: rest, text: textOf(rest).replaceAll('\r', '\n') }];
  return {
    kind: 'syntax-error',
    at: source.span(first, first + 1),
    found: '\r',
    ...MISTAKES.carriageReturns,
    fix: { description: 'end the lines with LF', safe: true, edits },
  };
}
