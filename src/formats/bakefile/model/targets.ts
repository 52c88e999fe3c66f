import { stemOf } from '../../../base/paths.js';
import type { Span } from '../../../base/source.js';
import type { Name, Tree, UnitNode } from '../../../syntax/tree.js';
import {
  COMMON_TARGET_PROPERTIES,
  FILE_PROPERTIES,
  HANDED_DOWN_PROPERTIES,
  MODULE_PROPERTIES,
  type Property,
  TARGET_TYPES,
} from '../tables/properties.js';
import { type Item, spell } from './item.js';
import { type Guard, Scope, type Site } from './scope.js';

/** The root file or a submodule, together with the files that it imports. */
export class Module extends Scope {
  readonly targets = new Map<string, Target>();
  readonly submodules: Module[] = [];
  readonly imports = new Set<string>();
  /** Whether its srcdir is another than the root's. */
  isBelowTop = false;

  constructor(
    readonly tree: Tree,
    parent: Scope,
    readonly includedAt?: Span,
  ) {
    const { source } = tree;
    super('module', stemOf(source.path), source.span(0, 0), MODULE_PROPERTIES, parent);
  }

  get path(): string {
    return this.at.path;
  }

  /** This module, then those above it. */
  get lineage(): Module[] {
    return this.parent instanceof Module ? [this, ...this.parent.lineage] : [this];
  }

  override settable(name: string): Property | undefined {
    return super.settable(name) ?? HANDED_DOWN_PROPERTIES.get(name);
  }

  override *visibleNames(): Generator<string> {
    yield* HANDED_DOWN_PROPERTIES.keys();
    yield* super.visibleNames();
  }
}

export class Target extends Scope {
  readonly files: SourceFile[] = [];
  /** Whether its type, a template or one of its files is unknown, so that it may hold anything. */
  isIncomplete: boolean;

  constructor(
    type: string,
    id: Name,
    readonly node: UnitNode,
    readonly module: Module,
    guard: Guard | undefined,
  ) {
    const properties = TARGET_TYPES.get(type);
    super(type, id.text, id.span, properties ?? COMMON_TARGET_PROPERTIES, module, guard);
    this.isIncomplete = !properties;
  }

  get isCompiled(): boolean {
    return this.properties.has('sources');
  }

  get isLinked(): boolean {
    return this.isCompiled && this.kind !== 'library';
  }
}

export class SourceFile extends Scope {
  /** The listed item on its own. It is the name for every toolset, unless a part of it is open. */
  readonly item: Item;

  constructor(
    /** `sources` or `headers`. */
    readonly list: string,
    /** As the list was expanded when it ran; its live references are still to be looked up. */
    readonly listed: Item,
    readonly site: Site,
  ) {
    super('file', spell(listed), listed.at, FILE_PROPERTIES, site.scope, site.guard);
    this.item = { ...listed, isInList: false, conditions: [] };
  }
}

export function targetOf(scope: Scope | undefined): Target | undefined {
  return !scope || scope instanceof Target ? scope : targetOf(scope.parent);
}

export function moduleOf(scope: Scope | undefined): Module | undefined {
  return !scope || scope instanceof Module ? scope : moduleOf(scope.parent);
}

/** Bakefile takes `extension` into the name of any binary, though only one type has the property. */
export function isReadByAccident(name: string, scope: Scope): boolean {
  return (
    name === 'extension' &&
    (scope instanceof Module || (scope instanceof Target && scope.isCompiled))
  );
}
