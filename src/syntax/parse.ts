import { enforce, LimitExceeded } from '../base/limits.js';
import type { Source, Span } from '../base/source.js';
import type { Expression, Statement, Tree } from './tree.js';
import { childExpressions, childStatements, ownExpressions } from './walk.js';
import type { Cst } from './cst.js';
import type { Grammar } from './grammar.js';
import { matchOrStop, matchSpan } from './matcher.js';
import { describeFailure, faultAt, savedAsUtf16, type SyntaxErrorFact } from './syntax-fault.js';

/** One kind of file. */
export type Language = GrammarLanguage | LibraryLanguage;

/** A standard notation, which a library reads. */
export interface LibraryLanguage {
  read(source: Source): Tree | SyntaxErrorFact;
  comments(source: Source): Span[];
}

/** A grammar, and the way from a match to the shared tree. */
export interface GrammarLanguage {
  /** Besides its start rule it has `commentScan`, which takes any text and applies `comment` to each. */
  readonly grammar: Grammar;
  /** By default, the grammar's first rule. */
  readonly startRule?: string;
  /** May throw `Malformed` for what the grammar is lenient about. */
  lower(root: Cst): Statement[];
  /** Improves on the general account of a failed match, where the format knows the likely mistake. */
  diagnose?(fault: SyntaxErrorFact, source: Source): SyntaxErrorFact;
}

/** Ohm takes up to 3,000 times a text's size in memory, so a longer one gets only its place. */
const LONGEST_FOR_OHM = 64 * 1024;

/** A syntax error that lowering finds. */
export class Malformed extends Error {
  readonly fact: SyntaxErrorFact;

  constructor(fault: Omit<SyntaxErrorFact, 'kind'>) {
    super('syntax error');
    this.fact = { kind: 'syntax-error', ...fault };
  }
}

export function parse(source: Source, language: Language): Tree | SyntaxErrorFact {
  if (source.encoding.startsWith('utf16')) return savedAsUtf16(source);
  try {
    if ('read' in language) return language.read(source);
    const root = matchOrStop(language.grammar, language.startRule, wholeOf(source));
    if (typeof root === 'number') return explainMismatch(source, language, root);
    const statements = language.lower(root);
    limitStatementNesting(statements, 0);
    return { source, statements };
  } catch (thrown) {
    if (thrown instanceof Malformed) return thrown.fact;
    if (isStackOverflow(thrown)) throw new LimitExceeded('nesting', { path: source.path });
    throw thrown;
  }
}

function explainMismatch(source: Source, language: GrammarLanguage, stop: number): SyntaxErrorFact {
  if (source.text.length > LONGEST_FOR_OHM) return faultAt(source, stop);
  const match = language.grammar.loadOhm().match(source.text, language.startRule);
  if (!match.failed()) throw new Error('Ohm accepts a file that the matcher does not');
  const fault = describeFailure(match, source);
  return fault.cause ? fault : (language.diagnose?.(fault, source) ?? fault);
}

function wholeOf(source: Source): Span {
  return source.span(0, source.text.length);
}

/** Comments count as white space, so they take a pass of their own. It also works on a broken file. */
export function findComments(source: Source, language: Language): Span[] {
  if ('comments' in language) return language.comments(source);
  const commentsIn = (node: Cst): Span[] =>
    node.rule === 'comment' ? [node.span] : node.children.flatMap(commentsIn);
  const scan = matchSpan(language.grammar, 'commentScan', wholeOf(source));
  return scan ? commentsIn(scan) : [];
}

export function isStackOverflow(thrown: unknown): boolean {
  return thrown instanceof RangeError && thrown.message.includes('call stack');
}

function limitStatementNesting(statements: readonly Statement[], depth: number): void {
  for (const statement of statements) {
    enforce('nesting', depth, statement.span);
    limitExpressionNesting(ownExpressions(statement), 0);
    limitStatementNesting(childStatements(statement), depth + 1);
  }
}

function limitExpressionNesting(expressions: readonly Expression[], depth: number): void {
  for (const expression of expressions) {
    enforce('nesting', depth, expression.span);
    limitExpressionNesting(childExpressions(expression), depth + 1);
  }
}
