import { concatMap, getOrAdd } from '../../../../base/collections.js';
import { enforce, WorkBudget } from '../../../../base/limits.js';
import { type Span, textOf } from '../../../../base/source.js';
import type { Call, Expression, Reference, Text } from '../../../../syntax/tree.js';
import type { Effort } from '../../model/effort.js';
import {
  asList,
  type Condition,
  isNull,
  type Item,
  itemOf,
  nullAt,
  type Open,
  type Part,
  type Truth,
} from '../../model/item.js';
import type { Binding, Guard, Scope, Variable } from '../../model/scope.js';
import { Module, type SourceFile } from '../../model/targets.js';
import { nameOfReference } from '../../syntax/access.js';
import { join, type Piece } from './join.js';

/**
 * Turns variables into items; subclasses say how conditions come out. Results are kept, so one
 * expander serves one state of the variables. What is recursive or undefined comes out unknown.
 */
export abstract class Expander {
  /** How many undecided assignments that may replace it an item records; with 0, no conditions at all. */
  protected abstract readonly mostExceptions: number;
  readonly #values = new Map<Binding, readonly Item[]>();
  readonly #finalValues = new Map<Variable, readonly Item[]>();
  readonly #pending = new Set<Variable>();

  constructor(
    /** The build's, while that is being checked. */
    protected readonly effort?: Effort,
    private readonly budget = new WorkBudget(),
  ) {}

  expand(expression: Expression, scope: Scope): readonly Item[] {
    const { span } = expression;
    switch (expression.kind) {
      case 'text':
        return [itemOf(this.#partOf(expression), span)];
      case 'reference':
        return this.reference(expression, scope);
      case 'list': {
        const items = this.#concatenate(expression.items, (item) => this.expand(item, scope), span);
        return items.map(inList);
      }
      case 'join': {
        const pieces = expression.parts.map((part) => ({
          at: part.span,
          items: this.expand(part, scope),
        }));
        return this.#join(pieces, span);
      }
      case 'call': {
        const truth = this.operate(expression, scope);
        const text = typeof truth === 'boolean' ? String(truth) : textOf(span);
        return [itemOf({ kind: 'operation', text, truth }, span)];
      }
    }
  }

  /** The items of a variable or property as a scope sees it; absent if there is no such thing. */
  valueOf(scope: Scope, name: string): readonly Item[] | undefined {
    const variable = scope.lookup(name);
    const items = variable && this.valueOfVariable(variable);
    if (items && !(scope.properties.has(name) && this.takesDefault(variable))) return items;
    const owner = scope.ownerOfProperty(name);
    return owner && concatMap(defaultOf(owner, name), (item) => this.#settle(item));
  }

  valueOfVariable(variable: Variable): readonly Item[] {
    const { name, last, property } = variable;
    if (this.#pending.has(variable)) return [itemOf(openValue(name, 'unknown'), last.name.span)];
    return getOrAdd(this.#finalValues, variable, () => {
      enforce('chainLength', this.#pending.add(variable).size, last.name.span);
      const items = this.#valueAfter(last);
      this.#pending.delete(variable);
      return property?.isList && !items.every(isListed) ? asList(items).map(inList) : items;
    });
  }

  /** The items that a list loses because a part of them is null. */
  gapsIn(variable: Variable): Item[] {
    return variable.property?.isList
      ? this.#valueAfter(variable.last).filter(({ hasGap }) => hasGap)
      : [];
  }

  /** The name of a listed file, now that its live references have their final values. */
  nameOf({ item }: SourceFile): readonly Item[] {
    return this.#settle(item);
  }

  /** Whether the guard and those around it hold. */
  abstract decide(guard: Guard): Truth;

  protected abstract operate(operation: Call, scope: Scope): Truth;

  protected takesDefault(variable: Variable): boolean {
    return this.valueOfVariable(variable).every(isNull);
  }

  protected fill(open: Open): Part {
    return open;
  }

  protected reference(reference: Reference, scope: Scope): readonly Item[] {
    const { span } = reference;
    const name = nameOfReference(reference).text;
    const items = this.valueOf(scope, name) ?? [itemOf(openValue(name, 'unknown'), span)];
    const isPath = scope.lookup(name)?.property?.type === 'path';
    this.budget.spend(items.length + 1, span);
    this.effort?.spendOnItems('item', items, span);
    return items.map((item) => ({
      ...(isPath ? anchored(item) : item),
      usedAt: item.isInList ? item.usedAt : span,
    }));
  }

  #partOf({ token, value: text, span }: Text): Part {
    if (token === 'setting') return this.fill(openValue(text, 'setting'));
    if (token === 'anchor') return { kind: 'anchor', text, at: span };
    return { kind: token === 'boolean' ? 'boolean' : 'word', text };
  }

  #settle(item: Item): readonly Item[] {
    const { parts, at } = item;
    if (!parts.some(({ kind }) => kind === 'live' || kind === 'open')) return [item];
    const pieces = parts.map((part) => ({
      at,
      items:
        part.kind === 'live'
          ? this.expand(part.reference.expression, part.reference.scope)
          : [itemOf(part.kind === 'open' ? this.fill(part) : part, at)],
    }));
    const [only] = pieces;
    return only && pieces.length === 1 ? only.items : this.#join(pieces, at);
  }

  #join(pieces: readonly Piece[], at: Span): Item[] {
    const items = join(pieces, at, this.budget);
    this.effort?.spend('evaluation', 2 * items.length, at);
    this.effort?.spendOnItems('item', items, at);
    return items;
  }

  #valueAfter(last: Binding): readonly Item[] {
    return getOrAdd(this.#values, last, () =>
      this.#concatenate([...this.#layersOf(last)].reverse(), (layer) => layer, last.name.span),
    );
  }

  /** What each assignment contributes, from the last back to one that replaces all before it. */
  *#layersOf(last: Binding): Generator<readonly Item[]> {
    let unreplaced: readonly Condition[] = [];
    let isList = false;
    let binding: Binding | undefined = last;
    for (; binding?.owner === last.owner; binding = binding.previous) {
      const { guard, appends } = binding;
      const truth = guard ? this.decide(guard) : true;
      isList ||= appends;
      this.effort?.spend(truth === false ? 'look' : 'item', 1, last.name.span);
      if (truth === false) continue;
      const own =
        guard && truth !== true && this.mostExceptions > 0
          ? [{ guard, isNegated: false, awaits: truth }]
          : [];
      yield this.#restrict(this.#assigned(binding), [...own, ...unreplaced], isList);
      if (appends) continue;
      if (truth === true) return;
      const exceptions = own.map((condition) => ({ ...condition, isNegated: true }));
      unreplaced = [...exceptions, ...unreplaced].slice(0, this.mostExceptions);
    }
    yield this.#restrict(
      binding ? this.#valueAfter(binding) : this.#unset(last),
      unreplaced,
      isList,
    );
  }

  #assigned(binding: Binding): Item[] {
    const items = this.expand(binding.expression, binding.scope);
    this.effort?.spendOnItems('item', items, binding.name.span);
    return items.map((item) => ({ ...item, trail: { binding, earlier: item.trail } }));
  }

  #unset({ owner, name }: Binding): Item[] {
    if (owner.properties.has(name.text)) return defaultOf(owner, name.text);
    // Bakefile puts the module's folder before this null as before any path, and so keeps the folder.
    const isFolder = name.text === 'outputdir' && owner instanceof Module && owner.isBelowTop;
    return [
      isFolder
        ? itemOf({ kind: 'anchor', text: '@srcdir', at: owner.at }, name.span)
        : nullAt(name.span),
    ];
  }

  #restrict(
    items: readonly Item[],
    conditions: readonly Condition[],
    isList: boolean,
  ): readonly Item[] {
    return items.map((item) => {
      if (conditions.length === 0 && (item.isInList || !isList)) return item;
      this.budget.spend(item.conditions.length + conditions.length, item.at);
      this.effort?.spend('item', 1, item.at);
      const isInList = isList || item.isInList;
      return { ...item, isInList, conditions: [...item.conditions, ...conditions] };
    });
  }

  #concatenate<Source>(
    sources: readonly Source[],
    itemsOf: (source: Source) => readonly Item[],
    at: Span,
  ): Item[] {
    const all: Item[] = [];
    for (const source of sources) {
      for (const item of itemsOf(source)) all.push(item);
      enforce('valueSize', all.length, at);
    }
    this.budget.spend(all.length, at);
    this.effort?.spend('look', all.length, at);
    return all;
  }
}

function isListed(item: Item): boolean {
  return item.isInList === true && !isNull(item) && !item.hasGap;
}

function inList(item: Item): Item {
  return item.isInList ? item : { ...item, isInList: true };
}

/** The value of a path property stays relative to its own file, whatever it is joined to. */
function anchored(item: Item): Item {
  const [first] = item.parts;
  if (first?.kind !== 'word' || item.parts.some(({ kind }) => kind === 'anchor')) return item;
  const srcdir: Part = { kind: 'anchor', text: '@srcdir', at: item.at };
  return { ...item, parts: [srcdir, { kind: 'word', text: '/' }, ...item.parts] };
}

/** What a property of this scope is if nothing sets it. */
function defaultOf(owner: Scope, name: string): Item[] {
  const { default: value, isList: isInList } = owner.properties.get(name) ?? {};
  if (value === undefined) return [];
  const items = (...parts: Part[]): Item[] =>
    parts.map((part) => (isInList ? inList(itemOf(part, owner.at)) : itemOf(part, owner.at)));

  if (value === 'open') return items(openValue(name, 'unknown'));
  if (typeof value === 'boolean') return items({ kind: 'boolean', text: String(value) });
  if ('anchor' in value) return items({ kind: 'anchor', text: value.anchor, at: owner.at });
  if ('afterName' in value) return items({ kind: 'word', text: owner.name + value.afterName });
  return items(...value.map((text): Part => ({ kind: 'word', text })));
}

function openValue(name: string, otherwise: 'setting' | 'unknown'): Open {
  const source = name === 'toolset' || name === 'config' || name === 'arch' ? name : otherwise;
  return { kind: 'open', text: `$(${name})`, source };
}
