import { lineOf, type Source, type Span } from '../../../base/source.js';
import { quote } from '../../../base/text.js';
import type { SyntaxErrorFact } from '../../../syntax/syntax-fault.js';
import { isUnreleased, isVersion } from '../tables/version.js';
import { endOf, isComment, isString, isWord, type Token, tokensOf } from './tokens.js';

const KEYWORD =
  /^(?:configuration|headers|if|import|plugin|requires|setting|sources|srcdir|submodule|template)$/;
const TYPOGRAPHIC_QUOTE = /[\u2018\u2019\u201c-\u201e\x91-\x94]/;
const DIALECT =
  'belongs to the dialect of the Ishiko and CodeSmithy projects, not to Bakefile itself';

/** Where a match failed. */
interface Scene {
  readonly source: Source;
  /** Empty at the end of the file. */
  readonly found: Token;
  readonly next: Token | undefined;
  /** Everything before it, without comments. */
  readonly before: readonly Token[];
  /** The part of that which belongs to the same statement or file list. */
  readonly statement: readonly Token[];
  readonly isInFileList: boolean;
}

type Diagnosis = Partial<SyntaxErrorFact> | undefined;

/** The likeliest first. */
const MISTAKES: readonly ((scene: Scene) => Diagnosis)[] = [
  futureVersion,
  unclosedString,
  unclosedComment,
  strayDollar,
  gluedComment,
  foreignSyntax,
  missingValue,
  fileListSeparator,
  missingSemicolon,
  keywordAsValue,
  unquotedCharacter,
  unclosedBlock,
];

/** Turns the likely mistakes into plain words. */
export function diagnose(fault: SyntaxErrorFact, source: Source): SyntaxErrorFact {
  const scene = sceneOf(source, fault.found === undefined ? source.text.length : fault.at.start);
  const { found } = scene;
  const named = found.text
    ? { ...fault, at: spanOf(found, source), found: found.text }
    : { ...fault, at: source.span(fault.at.start, source.text.length) };
  for (const mistake of MISTAKES) {
    const diagnosis = mistake(scene);
    if (diagnosis) return { ...named, expected: [], ...diagnosis };
  }
  return named;
}

function sceneOf(source: Source, offset: number): Scene {
  const tokens = tokensOf(source.text);
  const before = tokens.filter((token) => endOf(token) <= offset && !isComment(token));
  const [found = { text: '', start: offset }, next] = tokens.filter((t) => endOf(t) > offset);
  const opener = before.findLastIndex(({ text }) => text === ';' || text === '{' || text === '}');
  const isInFileList =
    before[opener]?.text === '{' && /^(?:sources|headers)$/.test(before[opener - 1]?.text ?? '');
  return { source, found, next, before, statement: before.slice(opener + 1), isInFileList };
}

function spanOf(token: Token, source: Source): Span {
  return source.span(token.start, endOf(token));
}

function characterAt(source: Source, offset: number): Diagnosis {
  return { at: source.span(offset, offset + 1), found: source.text.charAt(offset) };
}

function isInValue({ statement, isInFileList }: Scene): boolean {
  return isInFileList || statement.some(({ text }) => text === '=' || text === '+=');
}

/** Bakefile checks the version before it meets the text that it cannot read. */
function futureVersion({ source, before }: Scene): Diagnosis {
  const version = before.find(
    ({ text }, index) =>
      before[index - 1]?.text === 'requires' && isVersion(text) && isUnreleased(text),
  );
  if (!version) return undefined;
  return {
    at: spanOf(version, source),
    found: version.text,
    because: 'no Bakefile is that new, and the rest of the file is in a syntax that none can read',
    remedy: 'require 1.2.6, the last release, or an earlier one',
  };
}

/** Strings may span lines, so one that is left open ends where the next one starts. */
function unclosedString({ source, before, found }: Scene): Diagnosis {
  const swallowsStatementEnd = (token: Token): boolean => /[;}][ \t]*\r?\n/.test(token.text);
  const isOpen = !/^(["'])(?:[^\\]|\\.)*\1$/s.test(found.text);
  const string =
    [...before.slice(-4), found].filter(isString).find(swallowsStatementEnd) ??
    (isString(found) && isOpen ? found : undefined);
  if (!string) return undefined;
  const closer = string.text.search(TYPOGRAPHIC_QUOTE);
  if (closer >= 0) {
    return { ...characterAt(source, string.start + closer), cause: 'typographic-quote' };
  }
  return {
    ...characterAt(source, string.start),
    because: 'the string that it opens is not closed',
    remedy: 'add the closing quote',
  };
}

function unclosedComment({ source, found }: Scene): Diagnosis {
  if (!found.text.startsWith('/*')) return undefined;
  return {
    at: source.span(found.start, found.start + 2),
    found: '/*',
    because: 'the comment that it opens is not closed',
    remedy: 'close it with "*/"; if a wildcard was meant, name each file instead',
  };
}

function strayDollar({ source, found }: Scene): Diagnosis {
  if (!found.text.startsWith('"')) return undefined;
  const dollar = [...found.text.matchAll(/\\.|\$(?!\([\w./@-]+\))/gs)].find(([at]) => at === '$');
  if (!dollar) return undefined;
  return {
    ...characterAt(source, found.start + dollar.index),
    because: 'in double quotes it must start a reference of the form $(name)',
    remedy: 'write $(name) for a variable, or \\$ for a dollar sign',
  };
}

function gluedComment({ source, statement, found }: Scene): Diagnosis {
  const opensComment = (token: Token): boolean =>
    token.text.endsWith('//') ||
    (token.text.endsWith('/') && source.text.startsWith('* ', endOf(token)));
  const word = statement.filter(isWord).find(opensComment);
  if (!word || !found.text) return undefined;
  return {
    because: `"/" is part of the word ${quote(word.text)}, so no comment starts there`,
    remedy: 'put a space before the comment',
    related: [{ at: spanOf(word, source), message: 'this is one word' }],
  };
}

function foreignSyntax({ source, found, statement }: Scene): Diagnosis {
  const [first] = statement;
  const previous = statement.at(-1);
  if (found.text === '(' && previous?.text === 'envvar') {
    return {
      at: spanOf(previous, source),
      found: previous.text,
      because: `it ${DIALECT}`,
      remedy: "use a setting, or '$(NAME)' in single quotes, which make and MSBuild expand",
    };
  }
  if (found.text === '$' && previous?.text === 'import') {
    return { because: `a variable in an import ${DIALECT}`, remedy: 'write the path out' };
  }
  if (first?.text === 'else') {
    return {
      at: spanOf(first, source),
      found: first.text,
      because: 'the language has no else',
      remedy: 'write a second "if" that tests for the other values with ==',
    };
  }
  if (found.text !== '#' || /\S/.test(source.text.charAt(found.start - 1))) return undefined;
  return { because: 'it does not start a comment', remedy: 'use // or /* */' };
}

function missingValue({ found, statement, isInFileList }: Scene): Diagnosis {
  if (isInFileList && statement.length === 0 && found.text === '}') {
    return { because: 'a file list cannot be empty', remedy: 'name a file, or remove the list' };
  }
  if (found.text !== ';' || !/^\+?=$/.test(statement.at(-1)?.text ?? '')) return undefined;
  return { because: 'a value cannot be left out', remedy: 'write "" for an empty string' };
}

function fileListSeparator({ found, isInFileList }: Scene): Diagnosis {
  if (!isInFileList || (found.text !== ';' && found.text !== ',')) return undefined;
  const manual = found.text === ';' ? ', although an example in the manual has semicolons' : '';
  return {
    because: `only white space separates the files of a list${manual}`,
    remedy: 'remove it, as in "sources { a.c b.c }"',
  };
}

/** A value may span lines, so it swallows the first words of the next statement. */
function missingSemicolon(scene: Scene): Diagnosis {
  const { source, found, next, statement, isInFileList } = scene;
  if (isInFileList || !isInValue(scene)) return undefined;
  const lineStart = source.offsetOf({ line: lineOf(spanOf(found, source)), column: 1 });
  const swallowed = statement.filter(({ start }) => start >= lineStart);
  const endsValue = found.text === '}' || found.text === '';
  const startsStatement = KEYWORD.test(found.text)
    ? swallowed.length === 0 && next?.text !== ';'
    : /^(?:\+?=|[{:])$/.test(found.text) && swallowed.every(isWord) && !isGlued(scene);
  const last = statement.at(endsValue ? -1 : -1 - swallowed.length);
  if (!last || !(endsValue || startsStatement)) return undefined;
  return {
    expected: endsValue ? ['";"'] : [],
    because: `the value that ends with ${quote(last.text)} has no ";" after it`,
    remedy: `add ";" after ${quote(last.text)}`,
    related: [{ at: spanOf(last, source), message: 'the ";" belongs after this' }],
  };
}

function isGlued({ source, found, statement }: Scene): boolean {
  const previous = statement.at(-1);
  const followsAtOnce = previous !== undefined && endOf(previous) === found.start;
  return followsAtOnce && /\S/.test(source.text.charAt(endOf(found))) && found.text !== ':';
}

function keywordAsValue(scene: Scene): Diagnosis {
  const { text } = scene.found;
  if (!KEYWORD.test(text) || !isInValue(scene)) return undefined;
  return { because: 'it is a keyword, even in a value', remedy: `write it in quotes: "${text}"` };
}

function unquotedCharacter(scene: Scene): Diagnosis {
  const { text } = scene.found;
  if (!isInValue(scene) || !/^[=+:,*%\\`~<>?[\]^#@]$/.test(text)) return undefined;
  if (text === '*' && scene.isInFileList) {
    return { because: 'file lists have no wildcards', remedy: 'name each file' };
  }
  return {
    because: 'a bare word holds only letters, digits and "_./-"',
    remedy:
      text === ',' ? 'separate items with spaces, or quote the item' : 'put the item in quotes',
  };
}

function unclosedBlock({ source, found, before, statement, isInFileList }: Scene): Diagnosis {
  if (found.text || (statement.length > 0 && !isInFileList)) return undefined;
  const open: Token[] = [];
  for (const token of before) {
    if (token.text === '{') open.push(token);
    if (token.text === '}') open.pop();
  }
  return {
    expected: ['"}"'],
    remedy: 'close the block',
    related: open.slice(-1).map((brace) => ({ at: spanOf(brace, source), message: 'opened here' })),
  };
}
