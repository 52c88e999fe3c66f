import { type Span, spanBetween } from '../../../base/source.js';
import type { Cst } from '../../../syntax/cst.js';
import { Malformed } from '../../../syntax/faults.js';
import type { Expression, Name, Reference, Text } from '../../../syntax/tree.js';
import { RESERVED_WORDS } from '../tables/words.js';
import { holdsPlaceholder } from './placeholders.js';
import { dotted } from './read.js';

export function lowerExpression(expression: Cst): Expression {
  const { children } = expression;
  if (children.length === 1 && children[0]) return lowerTerm(children[0]);
  const parts = children.map(lowerTerm);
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
  const text = lowerText(literal.chosen);
  if (literal.children.length === 1) return text;
  return {
    kind: 'call',
    span: literal.span,
    name: literal.child('at').name,
    arguments: [text, lowerText(literal.child('number'))],
  };
}

export function lowerText({ rule, source, start, end }: Cst): Text {
  const { text } = source;
  const value =
    rule === 'string' ? unescaped(text.slice(start + 1, end - 1)) : text.slice(start, end);
  return { kind: 'text', span: source.span(start, end), value, token: rule };
}

const ESCAPE = /""|\["([\da-f]+)"\]/gi;

function unescaped(content: string): string {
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
  const name = reference.chosen;
  const identifier = reference.optional('identifier');
  if (!identifier) return referenceTo(name);
  return {
    kind: 'reference',
    span: name.source.span(name.start, (reference.optional('Index') ?? identifier).end),
    path: name.children.map(plainName),
    attribute: plainName(identifier),
    index: lowerIndex(reference),
  };
}

export function referenceTo(name: Cst): Reference {
  const path = name.children.map(plainName);
  return { kind: 'reference', span: spanOver(path, name), path };
}

export function dottedName(name: Cst): Name {
  if (name.children.length === 1) return plainName(name.chosen);
  const path = name.children.map(plainName);
  return { text: dotted(path), span: spanOver(path, name) };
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
