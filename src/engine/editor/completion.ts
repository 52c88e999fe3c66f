import { groupBy } from '../../base/collections.js';
import { LimitExceeded } from '../../base/limits.js';
import { compareText, nameOf } from '../../base/paths.js';
import type { Position, Source, Span } from '../../base/source.js';
import { type Completion, type Offer, wordAt } from '../../formats/completion.js';
import type { FormatContext } from '../../formats/format.js';
import { findComments } from '../../syntax/parse.js';
import type { Analysis } from '../analysis.js';
import { loadCatalog } from '../catalog.js';
import { isInRuleList } from '../filters/ignores.js';
import type { FormatEntry } from '../formats.js';
import { Reader } from '../reader.js';
import { contextOf } from '../resolve.js';
import { EDITOR_SUPPORT, formatOfFile } from './formats.js';

export type { OfferKind } from '../../formats/completion.js';

export interface Completions {
  /** Where the word that each offer replaces starts and ends. */
  readonly start: Position;
  readonly end: Position;
  readonly offers: readonly Offer[];
  /** Whether offers were left out, so that more of the word would bring others. */
  readonly isPartial: boolean;
}

const MOST_OFFERS = 300;
const PRINTABLE_NAME = /^[^\p{Cc}]{1,200}$/u;

/** What fits at a position of a file, however broken that is. */
export async function completionsAt(
  analysis: Analysis,
  path: string,
  { line, column }: Position,
): Promise<Completions | undefined> {
  const source = analysis.target.workspace.read(path);
  const format = formatOfFile(analysis, path);
  if (typeof source === 'string' || !format) return undefined;
  const lineLength = source.lineText(line).length;
  const offset = source.offsetOf({ line, column: Math.min(column, lineLength + 1) });
  try {
    const completion = await complete(analysis, format, source, offset);
    return completion && bounded(completion, source, offset);
  } catch (thrown) {
    if (thrown instanceof LimitExceeded) return undefined;
    throw thrown;
  }
}

async function complete(
  analysis: Analysis,
  format: FormatEntry,
  source: Source,
  offset: number,
): Promise<Completion | undefined> {
  const completer = EDITOR_SUPPORT[format.name]?.completer;
  const language = completer?.languageOf(source.path);
  if (!completer || !language) return undefined;

  const comments = findComments(source, language).filter(({ start }) => start < offset);
  const last = comments.at(-1);
  if (last && offset <= last.end) {
    if (!isInRuleList(source.text.slice(last.start, offset))) return undefined;
    return { word: wordAt({ source, offset }, /[\w/-]/), offers: await rulesOf(format) };
  }
  const context = lenientContext(analysis, format, source.path);
  const tree = context.parse(source.path, language) ?? { source, statements: [] };
  const before = blanked(source.text.slice(0, offset), comments);
  return completer.complete({ source, tree, offset, before }, context);
}

async function rulesOf({ name }: FormatEntry): Promise<Offer[]> {
  return (await loadCatalog())
    .filter(({ format = name }) => format === name)
    .map(({ id, summary }) => ({ name: id, kind: 'value', detail: summary }));
}

function blanked(text: string, comments: readonly Span[]): string {
  const parts = comments.map(
    ({ start, end }, index) =>
      text.slice(comments[index - 1]?.end ?? 0, start) + ' '.repeat(end - start),
  );
  return parts.join('') + text.slice(comments.at(-1)?.end ?? 0);
}

/** The files are parsed already, so a format pays only for those that it looks into. */
function lenientContext(
  { target, resolution }: Analysis,
  format: FormatEntry,
  path: string,
): FormatContext {
  const read = resolution.formats.find(({ name }) => name === format.name)?.files ?? [];
  const paths = new Set([path, ...read.map((file) => file.path)]);
  const discovered = [...paths].filter((one) => format.names.test(nameOf(one))).sort(compareText);
  const whole = {
    ...target,
    main: undefined,
    focus: undefined,
    isNavigated: true,
    takesRemains: true,
  };
  return contextOf(whole, discovered, new Reader(target.workspace));
}

/** The editor narrows the offers down by itself, unless they are too many to send. */
function bounded({ word, offers }: Completion, source: Source, offset: number): Completions {
  const all = [...groupBy(offers, ({ name }) => name).values()]
    .map(([first]) => first)
    .filter(({ name }) => PRINTABLE_NAME.test(name));
  const isPartial = all.length > MOST_OFFERS;
  const typed = source.text.slice(word.start, offset).toLowerCase();
  const indexIn = ({ name }: Offer): number => name.toLowerCase().indexOf(typed);
  const fitting = isPartial
    ? all.filter((offer) => indexIn(offer) >= 0).sort((a, b) => indexIn(a) - indexIn(b))
    : all;
  return {
    start: source.positionOf(word.start),
    end: source.positionOf(word.end),
    offers: fitting.slice(0, MOST_OFFERS),
    isPartial,
  };
}
