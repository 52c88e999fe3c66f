import { concatMap } from '../../../../base/collections.js';
import { contains, type Span } from '../../../../base/source.js';
import type { Former } from '../../../../model/facts.js';
import { contributing, guardsOf, ownBindings } from '../../model/bindings.js';
import type { Unsupported } from '../../model/facts.js';
import {
  type Anchor,
  awaitedBy,
  type Condition,
  isLeftOpen,
  isPlainWord,
  isUnknown,
  type Item,
  type Open,
  openParts,
  type Truth,
} from '../../model/item.js';
import type { Project } from '../../model/project.js';
import type { Guard, Scope, Variable } from '../../model/scope.js';
import { targetOf } from '../../model/targets.js';
import { nameOfReference } from '../../syntax/access.js';
import type { Demand, OpenNames } from '../../tables/demands.js';
import { PROJECT_PROPERTIES } from '../../tables/properties.js';
import { ANCHORS } from '../../tables/toolsets.js';
import { unknownAnchor } from '../checks/types.js';
import type { Selection } from './selection.js';

/** Holds one scope against what its toolset can write down, and reports where it cannot. */
export class Demands {
  constructor(
    private readonly selection: Selection,
    private readonly scope: Scope,
  ) {}

  /** Whether the thing exists must not depend on these. */
  presence(what: 'target' | 'file' | 'setting', of: Scope, truth: Truth, names: OpenNames): void {
    const open = typeof truth === 'boolean' ? undefined : this.#undecided(truth, names, of.guard);
    if (open)
      this.report({ what, name: of.name, open }, placeOf(this.selection, of.guard) ?? of.at);
  }

  /** Returns whether the variable meets the demand. */
  property(variable: Variable, { choice = [], whole = [], text = [] }: Demand): boolean {
    const { name, property } = variable;
    const { facts, evaluator, project } = this.selection;
    const before = facts.length;
    const all = evaluator.valueOfVariable(variable);
    project.effort.spendOnItems('look', all, this.scope.at);
    // Every toolset can write down a plain word.
    const items = all.filter(
      ({ conditions, parts }) => conditions.length > 0 || !parts.every(isPlainWord),
    );
    if (property?.isList) this.#replacement(name, variable, whole);
    else this.choice(name, whole, items.map(withoutChoiceOfParts));
    const isReplaced = facts.length > before;
    this.choice(
      name,
      choice.filter((open) => !(isReplaced && whole.includes(open))),
      items,
    );
    this.text(name, text, items);
    return facts.length === before;
  }

  /** Which of the items there are must not depend on these. */
  choice(name: string, names: OpenNames, items: readonly Item[]): void {
    for (const { conditions } of names.length > 0 ? items : []) {
      for (const { guard, awaits } of conditions) {
        const open = this.#undecided(awaits, names, guard);
        const at = open && placeOf(this.selection, guard);
        if (!open || !at) continue;
        const others = conditions.filter((other) => !firstOf(other.awaits, names));
        if (this.#isWrittenOut(others)) {
          this.report({ what: 'property', name, open }, at);
        }
      }
    }
  }

  /** The toolset writes these items out, so they must hold none of these, nor an anchor it lacks. */
  text(name: string, names: OpenNames, items: readonly Item[]): void {
    for (const item of items) {
      if (item.parts.every(isPlainWord)) continue;
      this.selection.project.effort.spend('item', 1, item.at);
      // Visual Studio fills in the built-ins wherever it has a condition to decide.
      const isFilledIn = item.conditions.length > 0 && !this.selection.writesMakefiles;
      const left = openParts(item).filter(
        ({ source }) => !isFilledIn || !PROJECT_PROPERTIES.has(source),
      );
      const open = firstOf(left, names);
      const losesToolset = this.#losesToolset(name, item);
      const anchors = item.parts
        .filter((part) => part.kind === 'anchor')
        .filter((anchor) => this.#lacks(anchor));
      if (!open && !losesToolset && anchors.length === 0) continue;
      if (!this.#isWrittenOut(item.conditions)) continue;
      if (open) this.#reportItem({ what: 'text', name, open }, item);
      if (losesToolset) this.#reportItem({ what: 'toolset', name }, item);
      for (const anchor of anchors) this.#reportAnchor(anchor);
    }
  }

  report(construct: Unsupported, at: Span, formerly?: readonly Former[]): void {
    const { writesMakefiles } = this.selection;
    this.selection.report(
      { kind: 'bakefile/unsupported', at, construct, writesMakefiles, formerly },
      this.scope,
    );
  }

  /** A Visual Studio project has only the items of its own configurations and platforms. */
  #isWrittenOut(conditions: readonly Condition[]): boolean {
    if (isUnknown(awaitedBy(conditions))) return false;
    const target = targetOf(this.scope);
    if (conditions.length === 0 || !target || this.selection.writesMakefiles) return true;
    return this.selection
      .instancesOf(target)
      .some((instance) =>
        conditions.every(({ guard, isNegated }) => instance.decide(guard) !== isNegated),
      );
  }

  /** Visual Studio never gets to a later operand if each configuration and platform settles the matter. */
  #undecided(
    awaited: readonly Open[],
    names: OpenNames,
    guard: Guard | undefined,
  ): Open | undefined {
    const open = firstOf(awaited, names);
    const target = targetOf(this.scope);
    const isBehindBuiltin = open?.source === 'setting' && open !== awaited[0];
    if (!isBehindBuiltin || !guard || !target || this.selection.writesMakefiles) return open;
    const instances = this.selection.instancesOf(target);
    return instances.some((instance) => isLeftOpen(instance.decide(guard))) ? open : undefined;
  }

  /** A built-in or a setting on its own is at fault where it is used, and not where it is defined. */
  #reportItem(construct: Unsupported, { at, parts, usedAt, ingredients }: Item): void {
    const isBare = !ingredients && parts.every(({ kind }) => kind !== 'operation');
    if (isBare && usedAt)
      this.report(construct, usedAt, [{ rule: 'bakefile/unsupported-by-toolset', at }]);
    else this.report(construct, at);
  }

  /** Items may be added to a list depending on these, but it must not be replaced as a whole. */
  #replacement(name: string, start: Variable, names: OpenNames): void {
    const variables = new Set(names.length > 0 ? [start] : []);
    for (const { last } of variables) {
      for (const { appends, guard, expression, scope, name: written } of contributing(last)) {
        const truth = appends || !guard || this.selection.evaluator.decide(guard);
        if (truth === false) continue;
        const open = truth === true ? undefined : firstOf(truth, names);
        if (open) this.report({ what: 'replacement', name, open }, written.span);
        const isAlias = truth === true && !appends && expression.kind === 'reference';
        const source = isAlias ? scope.lookup(nameOfReference(expression).text) : undefined;
        if (source) variables.add(source);
        break;
      }
    }
  }

  /** Lists are expanded before the toolset is chosen, and `$(toolset)` in them is never filled in. */
  #losesToolset(name: string, { parts }: Item): boolean {
    if (this.selection.writesMakefiles || !this.scope.properties.get(name)?.isList) return false;
    return parts.some((part) => part.kind === 'word' && part.source === 'toolset');
  }

  #lacks(anchor: Anchor): boolean {
    const { selection, scope } = this;
    if (anchor.text === '@top_builddir') return !selection.writesMakefiles;
    if (anchor.text === '@srcdir') return isWrittenInSetting(selection.project, scope, anchor);
    return !ANCHORS.includes(anchor.text);
  }

  #reportAnchor(anchor: Anchor): void {
    const { selection, scope } = this;
    if (anchor.text === '@top_builddir') this.report({ what: 'top-builddir' }, anchor.at);
    else if (anchor.text === '@srcdir') this.report({ what: 'setting-srcdir' }, anchor.at);
    else selection.report({ ...unknownAnchor(anchor), reason: 'bakefile/stray-at-sign' }, scope);
  }
}

/** The outermost condition that stays open. */
export function placeOf({ evaluator }: Selection, innermost: Guard | undefined): Span | undefined {
  return guardsOf(innermost).find((guard) => evaluator.decide(guard) !== true)?.expression.span;
}

/** Bakefile resolves the anchors of modules and targets, but not those written in a setting. */
function isWrittenInSetting(
  { effort }: Project,
  { kind, variables }: Scope,
  { at }: Anchor,
): boolean {
  const bindings = kind === 'setting' ? concatMap(variables.values(), ownBindings) : [];
  effort.spend('look', bindings.length, at);
  return bindings.some(({ expression }) => contains(expression.span, at));
}

function withoutChoiceOfParts(item: Item): Item {
  return { ...item, conditions: item.conditions.filter(({ isInPart }) => !isInPart) };
}

function firstOf(awaited: readonly Open[], names: readonly Open['source'][]): Open | undefined {
  return isUnknown(awaited) ? undefined : awaited.find(({ source }) => names.includes(source));
}
