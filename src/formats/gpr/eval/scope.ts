import type { Assignment, Name, UnitNode } from '../../../syntax/tree.js';
import { encloses } from '../syntax/read.js';
import { attributeKey, attributesOf } from '../tables/attributes.js';
import type { Project } from './project.js';
import type { Value } from './value.js';

export interface StringType {
  readonly name: Name;
  readonly values: ReadonlySet<string>;
}

export interface Variable {
  readonly name: Name;
  readonly value: Value;
  readonly type: StringType | undefined;
}

/** One attribute, or one index of it. */
export interface Setting {
  /** In lower case. */
  readonly name: string;
  readonly index: string | undefined;
  readonly value: Value;
  readonly statement: Assignment;
  /** The earlier declaration that this one took the place of. */
  readonly replaced?: Setting;
}

/** What a project declares at its own level, or one of its packages does. */
export class Scope {
  readonly variables = new Map<string, Variable>();
  /** By `attributeKey`. */
  readonly settings = new Map<string, Setting>();
  /** The attributes that were copied whole from something unknown. */
  readonly unknownAttributes = new Set<string>();
  /** The package that this one renames or extends. */
  parent: Scope | undefined;
  /** Whether it renames or extends a package that is not known. */
  isOpen = false;

  constructor(
    /** In lower case; empty for the level of the project. */
    readonly name: string,
    readonly node: UnitNode,
    readonly owner: Project,
  ) {}

  /** Its name as written. */
  get title(): string {
    return this.node.name?.text ?? '';
  }

  /** Whether the setting is written here, and not taken over from a parent. */
  declares({ statement }: Setting): boolean {
    return encloses(this.node.span, statement.span);
  }

  /** Whether it renames or extends the other package, at any remove. */
  derivesFrom(other: Scope): boolean {
    return (
      this.parent !== undefined &&
      (this.parent.node === other.node || this.parent.derivesFrom(other))
    );
  }

  /** The `Switches` that the tool uses in place of these `Default_Switches`. */
  hiderOf({ name, index }: Setting): Setting | undefined {
    if (name !== 'default_switches' || !attributesOf(this.name)) return undefined;
    return (
      this.settings.get(attributeKey('switches', index)) ?? this.settings.get('switches(others)')
    );
  }

  mayHold(attribute: string): boolean {
    return this.isOpen || this.unknownAttributes.has(attribute);
  }
}
