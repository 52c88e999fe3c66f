const WORD = /[\p{L}\p{N}]+/gu;

export function wordsOf(text: string): string[] {
  return text.toLowerCase().match(WORD) ?? [];
}

/** The words that only one of two names or paths has. */
export function differingWords(a: string, b: string): string[] {
  const [first, second] = [wordsOf(a), wordsOf(b)];
  return [...first, ...second].filter((word) => !first.includes(word) || !second.includes(word));
}

/** What is left of a text when these words, and the depth of its paths, do not count. */
export function withoutWords(text: string, words: ReadonlySet<string>): string {
  return text
    .toLowerCase()
    .replace(WORD, (word) => (words.has(word) ? '\0' : word))
    .replace(/\.{1,2}\/|\0(?:[-_.]\0)*\/?/g, '')
    .replace(/(?<![\p{L}\p{N}])[-_]|[-_](?![\p{L}\p{N}])/gu, '');
}
