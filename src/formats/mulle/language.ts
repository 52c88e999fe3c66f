import { Source, type Span } from '../../ir/source.js';
import type { Expression, Statement, Text } from '../../ir/tree.js';
import { nameOf } from '../../workspace/paths.js';
import type { Cst } from '../cst.js';
import { type Language, Malformed, matchSpan } from '../parse.js';
import { conflictMarker, type SyntaxErrorFact } from '../syntax-fault.js';
import grammar from './mulle.ohm';
import { REPOSITORY_LISTS, splitSystem } from './names.js';
import { REASONS } from './reasons.js';

export const CR = '\r';
export const BOM = '\ufeff';

/** Each kept line is a statement: an import in a repository list, and elsewhere an assignment. */
export const language: Language = { grammar, lower };

/** Matches text that expansion has put together. */
export function matchText(rule: 'body' | 'repository' | 'value', text: string): Cst | undefined {
  return matchSpan(grammar, rule, new Source('', text).span(0, text.length));
}

function lower(root: Cst): Statement[] {
  const { source } = root;
  const key = splitSystem(nameOf(source.path)).base;
  const isList = REPOSITORY_LISTS.has(key);
  const fault = conflictMarker(source) ?? binaryContent(source);
  if (fault) throw new Malformed(isList ? fault : { ...fault, outcome: 'accepted' });

  const name = { text: key, span: source.span(0, 0) };
  return keptLines(root).map((value): Statement => {
    const line = { span: value.span, attributes: [], body: [] };
    return isList
      ? { ...line, kind: 'import', form: 'repository', target: value }
      : { ...line, kind: 'assignment', form: 'line', name, operator: 'append', value };
  });
}

function binaryContent(source: Source): SyntaxErrorFact | undefined {
  const offset = source.text.indexOf('\0');
  if (offset < 0) return undefined;
  return {
    kind: 'syntax-error',
    at: source.span(offset, offset + 1),
    found: '\0',
    ...REASONS.binary,
  };
}

function keptLines({ children, source }: Cst): Expression[] {
  const lines = children.map((line) => line.chosen);
  // Behind a byte-order mark the first line is neither a comment nor blank.
  const marked = source.hasBom
    ? [markedLine(source, lines[0]?.start === 0 ? lines.shift() : undefined)]
    : [];
  const values = lines.filter(({ rule }) => rule === 'value');
  return [...marked, ...values.map((value) => join(value.span, value.children.map(lowerPart)))];
}

function markedLine(source: Source, line: Cst | undefined): Expression {
  const mark: Text = { kind: 'text', span: source.span(0, 0), value: BOM, token: 'stray' };
  if (!line) return mark;
  const parts = line.rule === 'value' ? line.children : [line];
  return join(line.span, [mark, ...parts.map(lowerPart)]);
}

function lowerPart(part: Cst): Expression {
  const { span, rule } = part;
  if (rule !== 'reference') return { kind: 'text', span, value: part.text, token: rule };
  const body = part.children.filter((child) => child.rule !== 'nameStart');
  const inside = span.source.span(span.start + '${'.length, span.end - '}'.length);
  return { kind: 'reference', span, path: [], computed: join(inside, body.map(lowerPart)) };
}

function join(span: Span, parts: Expression[]): Expression {
  return parts.length === 1 && parts[0] ? parts[0] : { kind: 'join', span, parts };
}
