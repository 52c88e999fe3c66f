import type { Source } from '../../../ir/source.js';
import type { SyntaxErrorFact } from '../../syntax-fault.js';

/** What may follow almost anything, and so says nothing about the mistake. */
const AFTERTHOUGHTS = ['"at"', '"."', `"'"`, '"&"'];

export function diagnose(fault: SyntaxErrorFact, source: Source): SyntaxErrorFact {
  const expected = fault.expected ?? [];
  const previous = lastCodeBefore(source, fault.at.start);
  const likely = likelyMistake(fault, source.text.charAt(previous));
  if (likely) return { ...fault, ...likely };

  const continuesTerm = expected.some((token) => AFTERTHOUGHTS.includes(token));
  const telling = expected.filter(
    (token) => !AFTERTHOUGHTS.includes(token) && !(continuesTerm && token === '"("'),
  );
  const plain = { ...fault, expected: telling.length > 0 ? telling : expected };
  if (plain.expected.join() !== '";"') return plain;
  const related = [
    { at: source.span(previous, previous + 1), message: 'the ";" belongs after this' },
  ];
  return { ...plain, related, remedy: 'end the declaration before it with ";"' };
}

function likelyMistake(
  { found, at, expected = [] }: SyntaxErrorFact,
  previous: string,
): Partial<SyntaxErrorFact> | undefined {
  const wantsString = expected.includes('a string');
  if (found === '"' && wantsString) {
    return {
      expected: ['a closed string'],
      because: 'a string must end on its own line',
      remedy: 'add the closing quote',
    };
  }
  if (found === "'" && wantsString) return { remedy: 'put the string in double quotes' };
  if (found === ')' && previous === ',') {
    return { because: 'a list cannot end with a comma', remedy: 'remove the comma' };
  }
  if (found === '=' && expected.includes('":="')) return { remedy: 'assign with ":="' };
  if (found === '#' || at.source.text.startsWith('//', at.start)) {
    return { expected: [], remedy: 'start a comment with "--"' };
  }
  if (previous === '(' && wantsString && expected.includes('"others"')) {
    return { because: 'an index cannot be computed', remedy: 'write the index as a string' };
  }
  return undefined;
}

/** The offset of the last character before `offset` that is neither white space nor comment. */
function lastCodeBefore(source: Source, offset: number): number {
  for (let { line } = source.positionOf(offset); line > 0; line--) {
    const start = source.offsetOf({ line, column: 1 });
    const code = withoutComment(source.lineText(line).slice(0, offset - start)).trimEnd();
    if (code) return start + code.length - 1;
  }
  return 0;
}

function withoutComment(line: string): string {
  const comment = [...line.matchAll(/"[^"]*"?|--/g)].find(([token]) => token === '--');
  return line.slice(0, comment?.index);
}
