const LEADING_FLAGS = /^\s*\(\?([imsx]+)\)/;

/** An escape, a class, a named group or its use, a comment, or one character. */
const TOKEN = /\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|\(\?P<|\(\?P=\w+\)|\(\?#[^)]*\)|./gsy;
const VERBOSE_TOKEN = new RegExp(`#[^\\n]*|${TOKEN.source}`, TOKEN.flags);

const SPELLINGS: ReadonlyMap<string, string> = new Map([
  ['\\A', '^'],
  ['\\Z', '$'],
  ['(?P<', '(?<'],
]);

/** A regular expression in Python's notation. Absent if JavaScript has no way to say it. */
export function pythonPattern(written: string): RegExp | undefined {
  const [prefix = '', flags = ''] = LEADING_FLAGS.exec(written) ?? [];
  const isVerbose = flags.includes('x');
  const tokens = written.slice(prefix.length).match(isVerbose ? VERBOSE_TOKEN : TOKEN) ?? [];
  const source = tokens.filter((token) => !isVerbose || !/^[\s#]/.test(token)).map(translate);
  try {
    return new RegExp(source.join(''), flags.replace('x', ''));
  } catch {
    return undefined;
  }
}

function translate(token: string): string {
  if (token.startsWith('(?#')) return '';
  if (token.startsWith('(?P=')) return `\\k<${token.slice('(?P='.length, -1)}>`;
  return SPELLINGS.get(token) ?? token.replace(/^(\[\^?)\]/, '$1\\]');
}
