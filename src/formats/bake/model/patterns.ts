import type * as Re2 from 're2js';
import { cached } from '../../../base/collections.js';

/** One item of a list such as `Lib;Test*`. bake reads it as a regular expression. */
export interface Pattern {
  readonly text: string;
  readonly form: 'literal' | 'wildcard' | 'expression' | 'invalid' | 'unsupported';
  /** Unknown for an invalid or unsupported pattern. */
  readonly matches: (value: string) => boolean | undefined;
}

/** Asks for the work to start again with the engine, which most workspaces never need to load. */
export class EngineNeeded extends Error {}

export const MAIN = '__MAIN__';
export const ALL = '__ALL__';
export const THIS = '__THIS__';

const NEEDS_ENGINE = /[\\^$|?+()[\]{}]/;
/** Ruby gives these a meaning that RE2 would silently miss. */
const RUBY_ONLY = /\{,|&&|\[\[(?!:)|\\[QE]|\(\?[^:]/;
/** An open "[" shows as a fault in the "\z" that follows the pattern. */
const INVALID_IN_RUBY_TOO = /missing closing|unexpected \)|invalid character class range|`\\z`/;

export class Patterns {
  constructor(private readonly engine?: typeof Re2) {}

  readonly compile = cached((text: string): Pattern => {
    if (NEEDS_ENGINE.test(text)) return this.#compileExpression(text);
    if (!/[*.]/.test(text)) return { text, form: 'literal', matches: (value) => value === text };
    const fixedParts = text.split(/[*.]/);
    const matchesInFull = cached((value: string) => matchesWildcards(text, value));
    const matches = (value: string): boolean =>
      fixedParts.every((part) => value.includes(part)) && matchesInFull(value);
    return { text, form: 'wildcard', matches };
  });

  #compileExpression(text: string): Pattern {
    if (RUBY_ONLY.test(text)) return { text, form: 'unsupported', matches: () => undefined };
    if (!this.engine) throw new EngineNeeded();
    try {
      const expression = this.engine.RE2JS.compile(`\\A${text.replaceAll('*', '(\\w*)')}\\z`);
      const matches = cached((value: string) => expression.matcher(value).find());
      return { text, form: 'expression', matches };
    } catch (thrown) {
      const isInvalid = thrown instanceof Error && INVALID_IN_RUBY_TOO.test(thrown.message);
      return { text, form: isInvalid ? 'invalid' : 'unsupported', matches: () => undefined };
    }
  }
}

/** Unknown if none is known to match and one cannot be run. */
export function anyMatches(
  patterns: readonly Pattern[],
  values: readonly string[],
): boolean | undefined {
  let answer: boolean | undefined = false;
  for (const pattern of patterns) {
    for (const value of values) {
      const matches = pattern.matches(value);
      if (matches) return true;
      if (matches === undefined) answer = undefined;
    }
  }
  return answer;
}

const LITERALS_PER_STEP = 32;
const CHARACTER_PAIRS_PER_STEP = 100;

/** The steps that it takes to hold each pattern against each value. */
export function effortOf(patterns: readonly Pattern[], values: readonly string[]): number {
  let effort = (patterns.length * values.length) / LITERALS_PER_STEP;
  let characters: number | undefined;
  for (const { form, text } of patterns) {
    if (form === 'literal') continue;
    characters ??= values.reduce((sum, value) => sum + value.length, 0);
    effort += values.length / 4 + (text.length * characters) / CHARACTER_PAIRS_PER_STEP;
  }
  return effort;
}

/** Whether a list of projects or configs takes in the one of this name. */
export function selects(
  patterns: readonly Pattern[],
  name: string,
  isMain: boolean,
): boolean | undefined {
  const hasKeyword = patterns.some(({ text }) => text === ALL || (isMain && text === MAIN));
  return hasKeyword || anyMatches(patterns, [name]);
}

/** Whether the pattern stands for one name that is the same in every build. */
export function isPlainName({ form, text }: Pattern): boolean {
  return form === 'literal' && text !== ALL && text !== MAIN;
}

/** `*` is any run of word characters and `.` any character. Keeps every end that is still open. */
function matchesWildcards(pattern: string, value: string): boolean {
  let ends = [0];
  for (const token of pattern.split('')) {
    if (token === '*') ends = overWordCharacters(ends, value);
    else ends = ends.filter((end) => token === '.' || value[end] === token).map((end) => end + 1);
  }
  return ends.includes(value.length);
}

function overWordCharacters(starts: readonly number[], value: string): number[] {
  const ends: number[] = [];
  for (let end of starts) {
    if (end <= (ends.at(-1) ?? -1)) continue;
    ends.push(end);
    while (/\w/.test(value.charAt(end))) ends.push(++end);
  }
  return ends;
}
