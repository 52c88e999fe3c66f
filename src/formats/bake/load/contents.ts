import { cached, weaklyCached } from '../../../base/collections.js';
import { type Span, spanBetween, textOf } from '../../../base/source.js';
import type { Fact } from '../../../model/facts.js';
import type { Reason } from '../../../model/reasons.js';
import type { Attribute, Expression, Statement, Tree } from '../../../syntax/tree.js';
import { type Argument, type Element, pointAt, valueOf } from '../model/element.js';
import type { Contents } from '../model/project.js';
import { missing, type ValueFault } from '../model/records.js';
import { ROLE } from '../syntax/language.js';
import {
  type AttributeType,
  COLLECTION_SCHEMA,
  type ElementType,
  type FileKind,
  INTERNAL_KINDS,
  PROJECT_SCHEMA,
  type Schema,
} from '../tables/schema.js';
import { strayValueReason } from './stray-values.js';

interface Holder {
  readonly kind: string;
  readonly type: ElementType;
  readonly at: Span;
  readonly depth: number;
}

const NO_TYPE: ElementType = { attributes: new Map(), roles: new Map() };

export function readContents({ source, statements }: Tree, kind: FileKind): Contents {
  const schema = kind === 'Collection.meta' ? COLLECTION_SCHEMA : PROJECT_SCHEMA;
  const reader = new ElementReader(schema);
  const file = { kind, type: schema.get(kind) ?? NO_TYPE, at: source.span(0, 0) };
  const children = reader.readChildren({ ...file, depth: 0 }, statements);
  const { facts, switchedOff, flaws } = reader;
  const root = { ...file, arguments: new Map(), children, steps: [] };
  return { root, facts, switchedOff, flaws };
}

class ElementReader {
  readonly facts: Fact[] = [];
  readonly switchedOff: Element[] = [];
  readonly flaws: { at: Span; depth: number }[] = [];

  /** Statements that run on into the next, whose block they then have. */
  readonly #runOn = new Set<Holder>();

  constructor(private readonly schema: Schema) {}

  readChildren(holder: Holder, statements: readonly Statement[]): Element[] {
    const children: Element[] = [];
    const singles = new Map<string, Element>();
    for (const statement of statements.flatMap((one) => this.#withoutRole(holder, one))) {
      const role = holder.type.roles.get(statement.form);
      if (!role) {
        this.#refuseCommand(holder, statement, holder.kind);
        continue;
      }
      const child = this.#readElement(statement, holder.depth + 1);
      const first = role.many ? undefined : singles.get(role.name);
      if (first) {
        this.#refuseSecond(holder, first, child);
        continue;
      }
      singles.set(role.name, child);
      const isOff = child.kind !== 'Project' && valueOf(child, 'default') === 'off';
      (isOff ? this.switchedOff : children).push(child);
    }
    return children;
  }

  #withoutRole(holder: Holder, statement: Statement): readonly Statement[] {
    if (statement.kind !== 'directive' || statement.form !== ROLE || !statement.name) {
      return [statement];
    }
    const { text: name, span: at } = statement.name;
    const candidates = [...holder.type.roles.values()].map((role) => role.name);
    if (!candidates.includes(name)) {
      const fault = { what: 'role', name, within: holder.kind, candidates };
      this.#refuse(holder, missing('element', { at, ...fault }));
      return statement.body.filter(({ form }) => holder.type.roles.has(form));
    }
    return statement.body.filter((child) => {
      const fits = holder.type.roles.get(child.form)?.name === name;
      if (!fits) this.#refuseCommand(holder, child, `the role ${name} of ${holder.kind}`);
      return fits;
    });
  }

  #readElement(statement: Statement, depth: number): Element {
    const { form: kind, attributes, body } = statement;
    const command = commandOf(statement);
    const at = spanBetween(command, attributes.at(-1)?.span ?? command);
    const type = this.schema.get(kind) ?? NO_TYPE;
    const holder = { kind, type, at, depth };
    const values = this.#readArguments(holder, attributes);
    const hasOwnBody = body.length > 0 && !this.#runOn.has(holder);
    const children = hasOwnBody ? this.readChildren(holder, body) : [];
    return { kind, type, statement, at, arguments: values, children, steps: [] };
  }

  #readArguments(holder: Holder, attributes: readonly Attribute[]): Map<string, Argument> {
    const found = new Map<string, Argument>();
    for (const [index, attribute] of attributes.entries()) {
      const name = attribute.name?.text ?? holder.type.bare ?? '';
      // bake takes this internal attribute, and puts the real line in its place.
      if (name === 'line_number') continue;
      const type = holder.type.attributes.get(name);
      const first = found.get(name)?.at;
      const slip =
        !type || first ? strayValueReason(holder.kind, attributes, index, this.schema) : undefined;
      if (!type || !attribute.value) {
        this.#refuseArgument(holder, attribute, slip);
      } else if (first) {
        const at = pointAt(attribute.span, holder.at);
        const reason = attribute.name ? undefined : (slip ?? 'bake/second-bare-value');
        const fault = { what: 'argument', name, redefines: first, reason } as const;
        this.#refuse(holder, { kind: 'definition', at, ...fault });
      } else {
        const values = this.#readValues(holder, name, type, attribute.value);
        if (values.length > 0) found.set(name, { values, at: attribute.value.span, steps: [] });
      }
      if (typeof slip === 'object' && slip.code === 'bake/trailing-comma') this.#runOn.add(holder);
      // The arguments after such a slip are not what they seem.
      if (slip) break;
    }
    return found;
  }

  #readValues(holder: Holder, name: string, type: AttributeType, written: Expression): string[] {
    const items = written.kind === 'list' ? written.items : [written];
    const refuse = ({ span }: Expression, value: string, details: ValueFault): void => {
      const what = name === holder.type.bare ? holder.kind : `${name} of ${holder.kind}`;
      const at = pointAt(span, holder.at);
      this.#refuse(holder, { kind: 'invalid-value', at, value, what, ...details });
    };
    if (items.length > 1 && !type.many)
      refuse(written, textOf(written.span), { reason: 'bake/one-value' });
    return items.flatMap((item) => {
      if (item.kind !== 'text') return [];
      const token = item.token === 'identifier' ? 'string' : item.token;
      if (type.choices && !type.choices.includes(item.value)) {
        refuse(item, item.value, { allowed: type.choices });
      } else if (type.token !== token) {
        const reason = {
          code: 'bake/wrong-token',
          token,
          wanted: type.token,
          at: item.span,
        } as const;
        refuse(item, item.value, { reason });
      }
      return item.value;
    });
  }

  #refuseArgument(holder: Holder, { name, span }: Attribute, slip?: Reason): void {
    const { kind, type } = holder;
    const at = pointAt(name?.span ?? span, holder.at);
    const fault = name
      ? { what: 'attribute', name: name.text, candidates: [...type.attributes.keys()] }
      : ({
          what: 'unlabelled argument',
          name: textOf(span),
          reason: slip ?? 'bake/needs-label',
        } as const);
    this.#refuse(holder, missing('element', { at, within: kind, ...fault }));
  }

  #refuseCommand(holder: Holder, statement: Statement, within: string): void {
    const name = statement.form;
    const at = commandOf(statement);
    const homes = this.#homesOf(name);
    const help =
      homes.length > 0
        ? ({ reason: { code: 'bake/belongs-in', homes } } as const)
        : { candidates: publicKindsIn(holder.type) };
    const fault = { what: 'element', name, within, ...help };
    this.#refuse({ at, depth: holder.depth + 1 }, missing('element', { at, ...fault }));
  }

  readonly #homesOf = cached((name: string): string[] =>
    [...this.schema.keys()].filter(
      (kind) => isPublic(kind) && this.schema.get(kind)?.roles.has(name),
    ),
  );

  #refuseSecond(holder: Holder, first: Element, second: Element): void {
    const isSameKind = first.kind === second.kind;
    this.facts.push({
      kind: 'definition',
      at: second.at,
      redefines: first.at,
      what: isSameKind ? 'element' : 'the main step of',
      name: isSameKind ? second.kind : holder.kind,
      reason:
        holder.type.roles.get(first.kind)?.name === 'step'
          ? 'bake/one-main-step'
          : { code: 'bake/one-child', holder: holder.kind },
    });
    this.flaws.push({ at: second.at, depth: holder.depth + 1 });
  }

  #refuse({ at, depth }: Pick<Holder, 'at' | 'depth'>, fact: Fact): void {
    this.facts.push(fact);
    this.flaws.push({ at, depth });
  }
}

function commandOf({ span, form }: Statement): Span {
  return span.source.span(span.start, span.start + form.length);
}

function isPublic(kind: string): boolean {
  return !INTERNAL_KINDS.includes(kind);
}

const publicKindsIn = weaklyCached(({ roles }: Holder['type']) =>
  [...roles.keys()].filter(isPublic),
);
