// A look at the text of a project file, for where parsing would cost too much or has failed.

const STRING = /"[^"\r\n]*"/g;
const STRING_OR_COMMENT = /("[^"\r\n]*")|--.*/g;
/** A package that extends another names no file, and its switches would be looked for as projects. */
const NAMING_CLAUSE =
  /\b(?:with|extends(?<!\bpackage\s{1,80}\w{1,80}\s{1,80}extends)|project_files)\b(?:"[^"\r\n]*"|[^;])*/gi;

export interface Mentions {
  /** At least every project file that the text names outright. */
  readonly paths: readonly string[];
  /** Whether it may aggregate files that it does not name outright. */
  readonly isOpenEnded: boolean;
}

export function withoutComments(text: string): string {
  return text.replace(STRING_OR_COMMENT, '$1');
}

export function withoutStrings(code: string): string {
  return code.replace(STRING, '');
}

export function mentionsIn(text: string): Mentions {
  const paths: string[] = [];
  let isOpenEnded = false;
  for (const clause of withoutComments(text).match(NAMING_CLAUSE) ?? []) {
    for (const string of clause.match(STRING) ?? []) paths.push(string.slice(1, -1));
    if (/project_files/i.test(clause)) {
      const rest = clause.replace(/^\w+/, '');
      isOpenEnded ||=
        /[*?[{]/.test(rest) ||
        withoutStrings(rest)
          .replace(/[\s(),]/g, '')
          .toLowerCase() !== 'use';
    }
  }
  return { paths, isOpenEnded };
}
