import type { Span } from '../../../base/source.js';
import type { Fact } from '../../../model/facts.js';
import { childrenOf, type Element, isOn, valueOf } from './element.js';
import { MAIN, type Pattern } from './patterns.js';

/** An `Adapt`, `If` or `Unless`. */
export interface Block {
  readonly element: Element;
  readonly conditions: readonly Condition[];
  readonly adapts: readonly Adapt[];
  /** The malformed patterns of its conditions, which bake meets only when it tests them. */
  readonly faults: readonly Fact[];
  /** Whether bake refuses a statement in it, which may be meant as anything. */
  readonly isFlawed: boolean;
}

/** All that a block asks of one name. It holds if any of the patterns matches. */
export interface Condition {
  readonly name: string;
  readonly patterns: readonly Pattern[];
  readonly lists: readonly [PatternList, ...PatternList[]];
}

export interface PatternList {
  readonly patterns: readonly Pattern[];
  readonly at: Span;
}

/** A config in a block, which says what to change and where. */
export interface Adapt {
  readonly block: Block;
  readonly element: Element;
  readonly type: string;
  readonly projects: readonly Pattern[];
  readonly configs: readonly Pattern[];
  /** The project that it is limited to because it names none. */
  readonly owner?: string;
}

export function suitsType({ element }: Adapt, target: Element): boolean {
  return !isOn(element, 'strict') || element.kind === target.kind;
}

export function suppliesToolchain({ element, type }: Adapt): boolean {
  return (
    type !== 'remove' && childrenOf(element, 'DefaultToolchain').some((one) => valueOf(one) !== '')
  );
}

export function takesAway({ type }: Adapt): boolean {
  return type === 'remove' || type === 'replace';
}

export function isForMainOnly({ configs }: Adapt): boolean {
  return configs.every(({ text }) => text === MAIN);
}
