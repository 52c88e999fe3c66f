import { describe, expect, test } from 'vitest';
import { findingsIn } from '../support/workspace.js';

export const APP = 'app/Project.meta';
export const LIB = 'lib/Project.meta';

export const lines = (...parts) => parts.flat().join('\n');
export const block = (head, ...body) => lines(`${head} {`, ...body, '}');
export const project = (...configs) => block('Project', ...configs);
export const library = (...body) =>
  block('Project default: Lib', block('LibraryConfig Lib', ...body));
export const main = (...body) => block('ExecutableConfig Main', ...body, 'DefaultToolchain GCC');
export const adapt = (head, config, ...body) => block(head, block(config, ...body));
export const compiler = (language, ...body) => block(`Compiler ${language}`, ...body);
export const GCC = 'DefaultToolchain GCC';
export const ON_MAIN = 'ExecutableConfig __MAIN__, project: __MAIN__, type: extend';
export const onMain = (...body: string[]): string => adapt('Adapt', ON_MAIN, ...body);
export const app = (...parts) => ({ [APP]: `${lines(...parts)}\n` });
export const inMain = (...body) => app(project(main(...body)));
export const withSettings = (bake) => ({ config: { bake } });

/** Each finding as `level rule: the text that it underlines`, up to the end of that line. */
export async function flagged(files, options) {
  return (await findingsIn(files, options)).map(({ level, rule, file, ...range }) => {
    const { line, column, endLine, endColumn } = range;
    const text = line && String(files[file]).split('\n')[line - 1];
    const underlined = text?.slice(column - 1, endLine === line ? endColumn - 1 : undefined);
    return `${level} ${rule}: ${underlined ?? file}`;
  });
}

/** The text of the first finding's file after its fix. */
export async function fixed(files, options) {
  const [{ file, fix }] = await findingsIn(files, options);
  const text = files[file];
  const offset = (line, column) =>
    text
      .split(text.includes('\n') ? '\n' : '\r', line - 1)
      .reduce((sum, one) => sum + one.length + 1, column - 1);
  const result = fix.edits.reduceRight(
    (edited, edit) =>
      edited.slice(0, offset(edit.line, edit.column)) +
      edit.text +
      edited.slice(offset(edit.endLine, edit.endColumn)),
    text,
  );
  return { safe: fix.safe, text: result };
}

/** What is tried, the workspace, its findings as `flagged` gives them, and the bake settings. */
export type Row = readonly [
  title: string,
  files: Record<string, string>,
  findings: readonly string[],
  settings?: object,
];

export function testRows(subject: string, rows: readonly Row[]): void {
  describe(subject, () => {
    test.for(rows)('%s', async ([, files, findings, settings = {}]) => {
      expect(await flagged(files, withSettings(settings))).toEqual(findings);
    });
  });
}
