import { matchesSequence } from '../base/sequences.js';
import { bytesOf, textOfUnits } from './encoding.js';

// Not left to a library: those compile to regular expressions that backtrack, and one line of
// "**" would stall a run. As in git, patterns and paths are matched byte by byte.

/** Takes the names of a path below the folder of the file. Absent if no pattern matches. */
export type IgnoreFile = (names: readonly string[], isFolder: boolean) => boolean | undefined;

interface Pattern {
  readonly isNegated: boolean;
  readonly isForFolders: boolean;
  readonly matches: (names: readonly string[]) => boolean;
}

type ByteTest = (byte: string) => boolean;
type NameTest = (name: string) => boolean;

const STAR = Symbol('any run');

const TOKEN = /\\.|\[[!^]?\]?(?:\\.|\[:\w*:\]|[^\]\\])*\]?|./gs;
const CLOSED_SET = /^\[([!^]?)(.+)\]$/s;
const MEMBER = /\[:(\w*):\]|\\?(.)(?:-\\?(.))?/gs;

const CLASSES = new Map<string, RegExp>([
  ['alnum', /[0-9A-Za-z]/],
  ['alpha', /[A-Za-z]/],
  ['blank', /[ \t]/],
  ['cntrl', /[^ -~\x80-\xff]/],
  ['digit', /[0-9]/],
  ['graph', /[!-~]/],
  ['lower', /[a-z]/],
  ['print', /[ -~]/],
  ['punct', /[!-/:-@[-`{-~]/],
  ['space', /[ \t\n\r]/],
  ['upper', /[A-Z]/],
  ['xdigit', /[0-9A-Fa-f]/],
]);

/** `bytes` has a character for each byte of the file. The last pattern that matches decides. */
export function parseIgnoreFile(bytes: string, ignoresCase: boolean): IgnoreFile {
  const lines = bytes.replace(/^\xef\xbb\xbf/, '').split(/\r?\n/);
  const patterns = lines.flatMap((line) => patternIn(line, ignoresCase) ?? []);
  return (names, isFolder) => {
    const encoded = names.map(byteWise);
    const last = patterns.findLast(
      (one) => (isFolder || !one.isForFolders) && one.matches(encoded),
    );
    return last && !last.isNegated;
  };
}

function byteWise(name: string): string {
  return /[^ -~]/.test(name) ? textOfUnits(bytesOf(name)) : name;
}

function patternIn(line: string, ignoresCase: boolean): Pattern | undefined {
  const written = withoutTrailingSpaces(line.split('\0', 1)[0] ?? '');
  if (written === '' || written.startsWith('#')) return undefined;
  const isNegated = written.startsWith('!');
  const isForFolders = written.endsWith('/');
  const glob = written.slice(isNegated ? 1 : 0, isForFolders ? -1 : undefined);
  if (!glob.includes('/')) {
    const matchesName = nameTest(glob, ignoresCase);
    return { isNegated, isForFolders, matches: (names) => matchesName(names.at(-1) ?? '') };
  }

  const segments = glob.replace(/^\//, '').split(/\\?\//);
  const tests = segments.map((one) => (/^\*\*+$/.test(one) ? STAR : nameTest(one, ignoresCase)));
  // A closing "/**" is what lies in the folder, and not the folder itself.
  if (tests.at(-1) === STAR) tests.push(() => true);
  return { isNegated, isForFolders, matches: (names) => matchesAll(tests, names) };
}

function withoutTrailingSpaces(line: string): string {
  if (!line.endsWith(' ')) return line;
  const tokens = line.match(/\\.|./gs) ?? [];
  return tokens.slice(0, tokens.findLastIndex((token) => token !== ' ') + 1).join('');
}

function nameTest(glob: string, ignoresCase: boolean): NameTest {
  if (!ignoresCase && !/[*?[\\]/.test(glob)) return (name) => name === glob;
  const tests = (glob.match(TOKEN) ?? []).map((token) =>
    token === '*' ? STAR : byteTest(token, ignoresCase),
  );
  return (name) => matchesAll(tests, name.split(''));
}

function matchesAll(tests: readonly (NameTest | typeof STAR)[], items: readonly string[]): boolean {
  return matchesSequence(tests, items, STAR, (test, item) => test !== STAR && test(item));
}

function byteTest(token: string, ignoresCase: boolean): ByteTest {
  if (token === '?') return () => true;
  const spellings = (byte: string): string[] =>
    ignoresCase && /[a-z]/i.test(byte) ? [byte.toLowerCase(), byte.toUpperCase()] : [byte];
  if (!token.startsWith('[')) {
    const literals = spellings(token.replace(/^\\/, ''));
    return (byte) => literals.includes(byte);
  }
  const [, negation, set] = CLOSED_SET.exec(token) ?? [];
  if (set === undefined) return () => false;
  const members = [...set.matchAll(MEMBER)].map(([, name, low = '', high = low]): ByteTest => {
    if (name !== undefined) return (byte) => CLASSES.get(name)?.test(byte) ?? false;
    return (byte) => byte === low || (low <= byte && byte <= high);
  });
  return (byte) => spellings(byte).some((one) => members.some((has) => has(one))) === !negation;
}
