import { styleText } from 'node:util';
import { eastAsianWidth } from 'get-east-asian-width';
import type { Level } from '../engine/finding.js';
import type { ReportContext } from './context.js';

const STYLES = ['bold', 'dim', 'red', 'yellow', 'green', 'cyan', 'blue'] as const;

export type Colours = Readonly<Record<(typeof STYLES)[number], (text: string) => string>>;

export interface TerminalContext extends ReportContext {
  readonly colours: Colours;
}

export function coloursFor(isEnabled: boolean): Colours {
  const painters = STYLES.map((style) => [
    style,
    (text: string) => (isEnabled ? styleText(style, text, { validateStream: false }) : text),
  ]);
  return Object.fromEntries(painters) as Colours;
}

export function colourOf(level: Level, colours: Colours): Colours['red'] {
  return { error: colours.red, warning: colours.yellow, note: colours.cyan }[level];
}

/** The number of terminal cells that the text takes. */
export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  const characters = Array.from(text.replace(/\p{M}/gu, ''));
  return characters.reduce((sum, one) => sum + eastAsianWidth(one.codePointAt(0) ?? 0), 0);
}

export function padTo(text: string, width: number): string {
  return text + ' '.repeat(Math.max(0, width - widthOf(text)));
}

/** The width of a column. A cell that is wider than `most` runs over instead of widening it. */
export function columnWidth(cells: readonly string[], most: number): number {
  return cells
    .map(widthOf)
    .reduce((widest, width) => (width > most ? widest : Math.max(widest, width)), 0);
}

export function asLines(lines: readonly string[]): string {
  return lines.map((line) => `${line.trimEnd()}\n`).join('');
}
