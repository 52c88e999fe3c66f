import type { RE2JS as Pattern } from 're2js';
import type { Span } from '../../../../base/source.js';
import { GPR2_REFUSES } from '../../model/engines.js';
import { listOfTexts, listValue, stringsOf, stringValue, type Value } from '../../model/value.js';
import type { Kind } from '../../tables/attributes.js';
import type { Evaluation } from './evaluation.js';

/** A call whose arguments are all known, and of the right kinds. */
export interface Invocation {
  readonly evaluation: Evaluation;
  readonly subject: Value;
  readonly others: readonly Value[];
  readonly at: Span;
}

interface BuiltIn {
  /** An absent kind stands for either. */
  readonly parameters: readonly (Kind | undefined)[];
  /** How many of the last parameters may be left out. */
  readonly optional?: number;
  /** Whether all arguments must be of one kind. */
  readonly takesAlike?: boolean;
  /** By default, the kind of the first argument. */
  readonly result?: Kind;
  readonly isInGprbuild?: boolean;
  /** Absent if the result cannot be known. */
  apply(invocation: Invocation): Value | undefined;
}

const EITHER = undefined;

/** The built-in functions that read no external. */
export const FUNCTIONS = new Map<string, BuiltIn>([
  ['split', { parameters: ['string', 'string'], result: 'list', isInGprbuild: true, apply: split }],
  ['lower', { parameters: [EITHER], apply: eachString((text) => text.toLowerCase()) }],
  ['upper', { parameters: [EITHER], apply: eachString((text) => text.toUpperCase()) }],
  ['remove_prefix', { parameters: [EITHER, 'string'], apply: eachString(removePrefix) }],
  ['remove_suffix', { parameters: [EITHER, 'string'], apply: eachString(removeSuffix) }],
  ['default', { parameters: [EITHER, EITHER], takesAlike: true, apply: orDefault }],
  ['alternative', { parameters: [EITHER, EITHER], takesAlike: true, apply: alternative }],
  ['item_at', { parameters: ['list', 'string'], result: 'string', apply: itemAt }],
  ['file_as_list', { parameters: ['string'], result: 'list', apply: fileAsList }],
  ['filter_out', { parameters: ['list', 'string'], apply: filterOut }],
  ['match', { parameters: [EITHER, 'string', 'string'], optional: 1, apply: match }],
]);

function eachString(change: (text: string, argument: string) => string): BuiltIn['apply'] {
  return ({ subject, others, at }) => {
    const texts = stringsOf(subject).map(({ text }) => change(text, others[0]?.text ?? ''));
    return subject.kind === 'list' ? listOfTexts(texts, at) : stringValue(texts.join(''), at);
  };
}

function removePrefix(text: string, prefix: string): string {
  return text.startsWith(prefix) ? text.slice(prefix.length) : text;
}

function removeSuffix(text: string, suffix: string): string {
  return text.endsWith(suffix) ? text.slice(0, text.length - suffix.length) : text;
}

function split({ evaluation, subject, others, at }: Invocation): Value {
  const separator = others[0]?.text;
  if (!separator) {
    const what = 'the separator of Split';
    evaluation.recordValueFault({ kind: 'invalid-value', at, value: '', what, ...GPR2_REFUSES });
  }
  return listOfTexts(
    (separator ? subject.text.split(separator) : [subject.text]).filter(Boolean),
    at,
  );
}

function isEmpty(value: Value): boolean {
  return value.kind === 'list' ? stringsOf(value).length === 0 : value.text === '';
}

function orDefault({ subject, others }: Invocation): Value | undefined {
  return isEmpty(subject) ? others[0] : subject;
}

function alternative({ subject, others }: Invocation): Value | undefined {
  return isEmpty(subject) ? subject : others[0];
}

function itemAt({ evaluation, subject, others, at }: Invocation): Value | undefined {
  const items = stringsOf(subject);
  const written = others[0]?.text ?? '';
  const position = /^[-+]?\d+$/.test(written.trim()) ? Number(written) : 0;
  const item = position === 0 ? undefined : items.at(position > 0 ? position - 1 : position);
  if (!item) {
    evaluation.recordValueFault({
      kind: 'invalid-value',
      at,
      value: written,
      what: 'the index of Item_At',
      reason: { code: 'gpr/no-such-item', count: items.length },
    });
  }
  return item;
}

function fileAsList({ evaluation, subject, at }: Invocation): Value | undefined {
  const { session, project } = evaluation;
  const source = session.readList(project.file, subject.text);
  if (!source) {
    evaluation.recordValueFault({
      kind: 'gpr/outside-value',
      at,
      what: 'file',
      name: subject.text,
      sought: { paths: [project.pathOf(subject.text)] },
    });
    return undefined;
  }
  const lines = [...source.text.matchAll(/[^\r\n]+/g)];
  return listValue(
    lines.map(({ 0: line, index }) => stringValue(line, source.span(index, index + line.length))),
    at,
  );
}

function filterOut(invocation: Invocation): Value | undefined {
  const pattern = patternOf(invocation);
  const kept =
    pattern && stringsOf(invocation.subject).filter(({ text }) => !pattern.matches(text));
  return kept && listValue(kept, invocation.at);
}

/** Without a replacement it gives the one group of the pattern, or else the pattern itself. */
function match(invocation: Invocation): Value | undefined {
  const { subject, others, at } = invocation;
  const pattern = patternOf(invocation);
  if (!pattern) return undefined;
  const replacement = others[1]?.text;
  const texts = stringsOf(subject).map(({ text }) => {
    const matcher = pattern.matcher(text);
    if (!matcher.find()) return '';
    const group = (index: number): string =>
      (index <= matcher.groupCount() && matcher.group(index)) || '';
    if (!replacement) return matcher.groupCount() === 1 ? group(1) : pattern.pattern();
    return replacement.replace(/\\(\d)/g, (_, digit: string) => group(Number(digit)));
  });
  return subject.kind === 'list'
    ? listOfTexts(texts.filter(Boolean), at)
    : stringValue(texts.join(''), at);
}

function patternOf({ evaluation, others, at }: Invocation): Pattern | undefined {
  const text = others[0]?.text ?? '';
  const pattern = evaluation.session.compilePattern(text);
  if (!pattern) evaluation.recordValueFault({ kind: 'unsupported-pattern', at, pattern: text });
  return pattern;
}
