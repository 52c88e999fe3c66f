import { posix } from 'node:path';
import type { Span } from '../../../base/source.js';
import type { Name, Tree, UnitNode } from '../../../syntax/tree.js';
import { type Item, spell } from '../values/item.js';
import {
  COMMON_TARGET_PROPERTIES,
  FILE_PROPERTIES,
  HANDED_DOWN_PROPERTIES,
  MODULE_PROPERTIES,
  type Properties,
  type Property,
  TARGET_TYPES,
} from './properties.js';
import type { Guard, Site, Variable } from './variable.js';

/** Keeps the search for a misspelling linear in the size of a file. */
const MOST_CANDIDATES = 400;

/** The project, a module, a target, a file or a setting: whatever holds variables. */
export class Scope {
  readonly variables = new Map<string, Variable>();

  constructor(
    /** For a target, its type. */
    readonly kind: string,
    readonly name: string,
    readonly at: Span,
    readonly properties: Properties,
    readonly parent?: Scope,
    /** The condition under which it exists. */
    readonly guard?: Guard,
  ) {}

  /** The variable that a reference from here finds. */
  lookup(name: string): Variable | undefined {
    const own = this.variables.get(name);
    if (own) return own;
    const property = this.properties.get(name);
    return property && !property.isInheritable ? undefined : this.parent?.lookup(name);
  }

  /** The scope whose default a reference takes if it finds no variable. */
  ownerOfProperty(name: string): Scope | undefined {
    return this.properties.has(name) ? this : this.parent?.ownerOfProperty(name);
  }

  /** The property that an assignment here sets. */
  settable(name: string): Property | undefined {
    return this.properties.get(name);
  }

  *visibleNames(): Generator<string> {
    yield* this.variables.keys();
    yield* this.properties.keys();
    if (this.parent) yield* this.parent.visibleNames();
  }

  /** The names that a misspelt one is compared with. */
  get candidates(): Iterable<string> {
    return { [Symbol.iterator]: () => take(this.visibleNames(), MOST_CANDIDATES) };
  }

  get target(): Target | undefined {
    return this.parent?.target;
  }
}

/** The root file or a submodule, together with the files that it imports. */
export class Module extends Scope {
  readonly targets = new Map<string, Target>();
  readonly submodules: Module[] = [];
  readonly imports = new Set<string>();

  constructor({ source }: Tree, parent: Scope) {
    super('module', posix.parse(source.path).name, source.span(0, 0), MODULE_PROPERTIES, parent);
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

  override get target(): this {
    return this;
  }

  get isCompiled(): boolean {
    return this.properties.has('sources');
  }

  get isLinked(): boolean {
    return this.isCompiled && this.kind !== 'library';
  }
}

export class SourceFile extends Scope {
  constructor(
    /** `sources` or `headers`. */
    readonly list: string,
    /** As the list was expanded when it ran; its live references are still to be looked up. */
    readonly listed: Item,
    readonly site: Site,
  ) {
    super('file', spell(listed), listed.at, FILE_PROPERTIES, site.scope, site.guard);
  }
}

/** Bakefile takes `extension` into the name of any binary, though only one type has the property. */
export function isReadByAccident(name: string, scope: Scope): boolean {
  return (
    name === 'extension' &&
    (scope instanceof Module || (scope instanceof Target && scope.isCompiled))
  );
}

function* take(names: Iterable<string>, most: number): Generator<string> {
  let count = 0;
  for (const name of names) {
    if (count++ === most) return;
    yield name;
  }
}
