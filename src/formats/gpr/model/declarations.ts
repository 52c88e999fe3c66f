import type { Span } from '../../../base/source.js';
import type { Assignment, Name, Statement } from '../../../syntax/tree.js';
import type { Value } from './value.js';

export interface StringType {
  readonly name: Name;
  readonly values: ReadonlySet<string>;
}

export interface Variable {
  readonly name: Name;
  readonly value: Value;
  readonly type: StringType | undefined;
  /** Its name in its first declaration. */
  readonly definition: Span;
}

/** One attribute, or one index of it. */
export interface Setting {
  /** In lower case. */
  readonly name: string;
  readonly index: string | undefined;
  readonly value: Value;
  readonly statement: Assignment;
  /** The earlier declaration that this one took the place of. */
  readonly replaced: Setting | undefined;
}

/** A typed variable that an external sets. */
export interface TypedExternal {
  readonly external: string;
  readonly type: StringType;
  readonly value: Value;
  readonly at: Span;
}

/** The declarations of a case arm that is not taken. */
export interface SkippedArm {
  readonly scope: string;
  readonly statements: readonly Statement[];
  /** The variable of the case and its value: `Mode = "debug"`. */
  readonly choice: string;
  readonly by: Span;
}

export interface External {
  readonly text: string;
  /** The value of the aggregate's `External` that gives it; absent if the user does. */
  readonly from?: Value;
}

export type Externals = ReadonlyMap<string, External>;
