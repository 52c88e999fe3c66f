import type { Span } from '../../../../base/source.js';
import { contributing, guardsOf } from '../../model/bindings.js';
import type { Unsupported } from '../../model/facts.js';
import {
  type Anchor,
  awaitedBy,
  isUnknown,
  type Item,
  type Open,
  openParts,
  type Part,
  type Truth,
} from '../../model/item.js';
import type { Guard, Scope } from '../../model/scope.js';
import { ANCHORS } from '../../tables/toolsets.js';
import { unknownAnchor } from '../checks/types.js';
import type { Selection } from './selection.js';

export type OpenSources = readonly Open['source'][];

/** The demands that a toolset makes of one target or setting. Each reports where it is not met. */
export class Demands {
  constructor(
    private readonly selection: Selection,
    private readonly scope: Scope,
  ) {}

  /** Whether the thing exists must not depend on these. */
  presence(
    what: 'target' | 'file' | 'setting',
    of: Scope,
    truth: Truth,
    sources: OpenSources,
  ): void {
    const open = typeof truth === 'boolean' ? undefined : firstOf(truth, sources);
    if (open) this.report({ what, name: of.name, open }, this.#placeOf(of.guard) ?? of.at);
  }

  /** Which items the property has must not depend on these. */
  choice(name: string, sources: OpenSources, { evenInParts = true } = {}): void {
    for (const { conditions } of this.#itemsOf(name)) {
      for (const { guard, awaits, isInPart } of conditions) {
        const open = isInPart && !evenInParts ? undefined : firstOf(awaits, sources);
        const at = open && this.#placeOf(guard);
        if (open && at) this.report({ what: 'property', name, open }, at);
      }
    }
  }

  /** Items may be added to a list depending on these, but it must not be replaced as a whole. */
  noReplacement(name: string, sources: OpenSources): void {
    const last = this.scope.properties.get(name)?.isList && this.scope.lookup(name)?.last;
    for (const { appends, guard, name: written } of last ? contributing(last) : []) {
      const truth = appends || !guard || this.selection.evaluator.decide(guard);
      if (truth === false) continue;
      const open = truth === true ? undefined : firstOf(truth, sources);
      if (open) this.report({ what: 'replacement', name, open }, written.span);
      return;
    }
  }

  /** The toolset writes these items out, so they must hold none of these, nor an anchor it lacks. */
  text(name: string, sources: OpenSources, items = this.#itemsOf(name)): void {
    for (const item of items) {
      if (item.parts.every(isPlainWord) || isUnknown(awaitedBy(item.conditions))) continue;
      const open = firstOf(openParts(item), sources);
      if (open) this.report({ what: 'text', name, open }, item.at);
      if (this.#losesToolset(name, item)) this.report({ what: 'toolset', name }, item.at);
      for (const part of item.parts) if (part.kind === 'anchor') this.#anchor(part);
    }
  }

  report(construct: Unsupported, at: Span): void {
    const { writesMakefiles } = this.selection;
    this.selection.report(
      { kind: 'bakefile/unsupported', at, construct, writesMakefiles },
      this.scope,
    );
  }

  /** Lists are expanded before the toolset is chosen, and `$(toolset)` in them is never filled in. */
  #losesToolset(name: string, { parts }: Item): boolean {
    if (this.selection.writesMakefiles || !this.scope.properties.get(name)?.isList) return false;
    return parts.some((part) => part.kind === 'word' && part.source === 'toolset');
  }

  #anchor(anchor: Anchor): void {
    const { selection, scope } = this;
    if (anchor.text === '@top_builddir' && !selection.writesMakefiles) {
      this.report({ what: 'top-builddir' }, anchor.at);
    } else if (!ANCHORS.includes(anchor.text)) {
      selection.report({ ...unknownAnchor(anchor), reason: 'bakefile/stray-at-sign' }, scope);
    }
  }

  #itemsOf(name: string): readonly Item[] {
    const { scope, selection } = this;
    const variable = scope.properties.has(name) && scope.lookup(name);
    return variable ? selection.evaluator.valueOfVariable(variable) : [];
  }

  /** The outermost condition that stays open. */
  #placeOf(innermost: Guard | undefined): Span | undefined {
    const { evaluator } = this.selection;
    return guardsOf(innermost).find((guard) => evaluator.decide(guard) !== true)?.expression.span;
  }
}

function isPlainWord(part: Part): boolean {
  return part.kind === 'word' && !part.source;
}

function firstOf(awaited: readonly Open[], sources: OpenSources): Open | undefined {
  return isUnknown(awaited) ? undefined : awaited.find(({ source }) => sources.includes(source));
}
