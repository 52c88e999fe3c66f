import { enforce, LimitExceeded, LIMITS } from '../base/limits.js';
import type { Source, Span } from '../base/source.js';
import type { Expression, Statement, Tree } from './tree.js';
import { childExpressions, childStatements, ownExpressions } from './walk.js';
import type { Cst } from './cst.js';
import type { Grammar } from './grammar.js';
import { Faults } from './faults.js';
import { matchSpan } from './matcher.js';
import { mismatchIn } from './mismatch.js';
import {
  conflictMarker,
  describeMismatch,
  savedAsUtf16,
  type SyntaxErrorFact,
} from './syntax-fault.js';

/** One kind of file. */
export type Language = GrammarLanguage | LibraryLanguage;

interface Notation {
  /** What starts a comment that runs to the end of its line. */
  readonly lineComment: string;
}

/** A standard notation, which a library reads. */
export interface LibraryLanguage extends Notation {
  read(source: Source): Tree | SyntaxErrorFact;
  comments(source: Source): Span[];
}

/** A grammar, and the way from a match to the shared tree. */
export interface GrammarLanguage extends Notation {
  /** Besides its start rule it has `commentScan`, which takes any text and applies `comment` to each. */
  readonly grammar: Grammar;
  /** By default, the grammar's first rule. */
  readonly startRule?: string;
  /** Lowers a match of the grammar or of its recovery. What the grammar is lenient about goes to `faults`. */
  lower(root: Cst, faults: Faults): Statement[];
  /** Adds each independent slip in a match of the recovery. */
  slipsIn?(root: Cst, faults: Faults): void;
  /** Improves on the general account of the first mismatch, for where `slipsIn` finds nothing. */
  diagnose?(fault: SyntaxErrorFact, source: Source): SyntaxErrorFact;
  /** Where version 0.1 reported the first mismatch, which is what its baselines hold. */
  releasedPlace?(fault: SyntaxErrorFact): Span;
}

/** A file is broken if it has faults. Its tree then holds the statements that are sound. */
export interface Parsed {
  readonly tree: Tree;
  readonly faults: readonly SyntaxErrorFact[];
}

/** In a longer file version 0.1 reported a mismatch where the grammar stopped. */
const LONGEST_ONCE_DIAGNOSED = 64 * 1024;

export function parse(source: Source, language: Language): Parsed {
  if (source.encoding.startsWith('utf16')) return withoutTree(source, savedAsUtf16(source));
  try {
    if ('read' in language) {
      const result = language.read(source);
      return 'statements' in result ? { tree: result, faults: [] } : withoutTree(source, result);
    }
    const root = matchSpan(language.grammar, language.startRule, wholeOf(source));
    if (!root) return parseBroken(source, language);
    const faults = new Faults();
    const tree = lower(root, language, faults);
    const { list } = faults;
    return { tree, faults: list[0] ? inOrder(list, list[0].at) : list };
  } catch (thrown) {
    if (isStackOverflow(thrown)) throw new LimitExceeded('nesting', { path: source.path });
    throw thrown;
  }
}

function withoutTree(source: Source, fault: SyntaxErrorFact): Parsed {
  return { tree: { source, statements: [] }, faults: [fault] };
}

function lower(root: Cst, language: GrammarLanguage, faults: Faults): Tree {
  const statements = faults.attempt(root, (file) => language.lower(file, faults)) ?? [];
  limitStatementNesting(statements, 0);
  return { source: root.source, statements };
}

function parseBroken(source: Source, language: GrammarLanguage): Parsed {
  const { tree, faults } = recover(source, language);
  const conflict = conflictMarker(source);
  if (conflict) return { tree, faults: [conflict] };

  const mismatch = mismatchIn(language.grammar, language.startRule, wholeOf(source));
  if (!mismatch) throw new Error('the matcher refuses a file that has no mismatch');
  const first = describeMismatch(source, mismatch);
  const diagnosed = (): SyntaxErrorFact =>
    first.cause ? first : (language.diagnose?.(first, source) ?? first);
  const wasDiagnosed = !first.cause && source.text.length <= LONGEST_ONCE_DIAGNOSED;
  const releasedAt = wasDiagnosed ? (language.releasedPlace?.(first) ?? first.at) : first.at;
  return { tree, faults: inOrder(faults.length > 0 ? faults : [diagnosed()], releasedAt) };
}

function recover(source: Source, language: GrammarLanguage): Parsed {
  const nothing = { tree: { source, statements: [] }, faults: [] };
  const { recovery } = language.grammar;
  try {
    const root = recovery && matchSpan(recovery, language.startRule, wholeOf(source));
    if (!root) return nothing;
    const faults = new Faults();
    language.slipsIn?.(root, faults);
    return { tree: lower(root, language, faults), faults: faults.list };
  } catch (thrown) {
    // Blocks that are never closed nest without end, and the first mismatch is still worth telling.
    if (thrown instanceof LimitExceeded || isStackOverflow(thrown)) return nothing;
    throw thrown;
  }
}

function inOrder(faults: readonly SyntaxErrorFact[], releasedAt?: Span): SyntaxErrorFact[] {
  return faults.map((fault) => ({ ...fault, releasedAt })).sort((a, b) => a.at.start - b.at.start);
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
    const { span } = statement;
    enforce('nesting', depth, span);
    // Each level takes a character at least.
    if (span.end - span.start > LIMITS.nesting.most)
      limitExpressionNesting(ownExpressions(statement), 0);
    const children = childStatements(statement);
    if (children.length > 0) limitStatementNesting(children, depth + 1);
  }
}

function limitExpressionNesting(expressions: readonly Expression[], depth: number): void {
  for (const expression of expressions) {
    enforce('nesting', depth, expression.span);
    limitExpressionNesting(childExpressions(expression), depth + 1);
  }
}
