import { type Span, spanBetween } from '../../../base/source.js';
import type { Cst } from '../../../syntax/cst.js';
import { Malformed } from '../../../syntax/faults.js';
import type { Expression, Name, Reference, Text } from '../../../syntax/tree.js';
import { RESERVED_WORDS } from '../tables/words.js';
import { holdsPlaceholder } from './placeholders.js';

export function lowerExpression(expression: Cst): Expression {
  const parts = expression.children.map(lowerTerm);
  const [first] = parts;
  if (first && parts.length === 1) return first;
  return { kind: 'join', span: spanOver(parts, expression), parts };
}

function lowerTerm(term: Cst): Expression {
  switch (term.rule) {
    case 'Literal':
      return lowerLiteral(term);
    case 'placeholder':
      return lowerPlaceholder(term);
    case 'List':
      return { kind: 'list', span: term.span, items: term.children.map(lowerExpression) };
    case 'Call':
      return {
        kind: 'call',
        span: term.span,
        name: plainName(term.chosen),
        arguments: term.child('List').children.map(lowerExpression),
      };
    default:
      return lowerReference(term);
  }
}

function lowerPlaceholder(placeholder: Cst): Text {
  const { span, text } = placeholder;
  if (holdsPlaceholder(text, span)) return lowerText(placeholder);
  throw new Malformed({
    at: span,
    found: text,
    because: 'this placeholder has not been filled in',
    remedy: 'write its value, or let the name of the file end in ".gpr.in"',
  });
}

/** `"file" at 2` becomes a call of the operator `at`. */
function lowerLiteral(literal: Cst): Expression {
  const [, operator, position] = literal.children;
  const text = lowerText(literal.chosen);
  if (!operator || !position) return text;
  return {
    kind: 'call',
    span: literal.span,
    name: operator.name,
    arguments: [text, lowerText(position)],
  };
}

export function lowerText({ rule, text, span }: Cst): Text {
  const value = rule === 'string' ? unquoted(text) : text;
  return { kind: 'text', span, value, token: rule };
}

const ESCAPE = /""|\["([\da-f]+)"\]/gi;

function unquoted(literal: string): string {
  const content = literal.slice(1, -1);
  if (!content.includes('"')) return content;
  return content.replace(ESCAPE, (_, code?: string) =>
    code === undefined ? '"' : String.fromCharCode(parseInt(code, 16)),
  );
}

export function lowerIndex(owner: Cst): Expression | undefined {
  const index = owner.optional('Index')?.chosen;
  return index && (index.rule === 'others' ? lowerText(index) : lowerLiteral(index));
}

export function lowerReference(reference: Cst): Reference {
  const prefix = referenceTo(reference.chosen);
  const identifier = reference.optional('identifier');
  if (!identifier) return prefix;
  const span = spanBetween(prefix.span, (reference.optional('Index') ?? identifier).span);
  const attribute = plainName(identifier);
  return { kind: 'reference', span, path: prefix.path, attribute, index: lowerIndex(reference) };
}

export function referenceTo(name: Cst): Reference {
  const path = name.children.map(plainName);
  return { kind: 'reference', span: spanOver(path, name), path };
}

export function dottedName(name: Cst): Name {
  const { path, span } = referenceTo(name);
  return { text: path.map(({ text }) => text).join('.'), span };
}

export function plainName({ name }: Cst): Name {
  if (!RESERVED_WORDS.has(name.text.toLowerCase())) return name;
  throw new Malformed({
    at: name.span,
    found: name.text,
    expected: ['a name'],
    because: 'that is a reserved word',
  });
}

/** A match that ends in an absent option also takes in the white space that was skipped for it. */
function spanOver(parts: readonly { readonly span: Span }[], whole: Cst): Span {
  if (parts.length === 1 && parts[0]) return parts[0].span;
  return spanBetween((parts[0] ?? whole).span, (parts.at(-1) ?? whole).span);
}
