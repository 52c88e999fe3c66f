import type { Span } from '../../../base/source.js';
import type { Call, Text } from '../../../syntax/tree.js';
import type { Item, Open } from './item.js';
import type { Scope } from './scope.js';
import type { Target } from './targets.js';

export interface Writer {
  readonly toolset: string;
  readonly module: string;
  readonly at: Span;
}

export type Unsupported =
  | { readonly what: 'external' | 'arm64' | 'top-builddir' }
  /** A dependency on this action, which has no outputs and lies in another module. */
  | { readonly what: 'foreign-action'; readonly name: string }
  /** `$(toolset)` in an item of this list. */
  | { readonly what: 'toolset'; readonly name: string }
  /** `=` on this list, under a condition that stays open. */
  | { readonly what: 'replacement'; readonly name: string; readonly open: Open }
  /** An open value in the text of this property. */
  | { readonly what: 'text'; readonly name: string; readonly open: Open }
  /** Something under a condition that stays open. */
  | {
      readonly what: 'target' | 'file' | 'setting' | 'property';
      readonly name: string;
      readonly open: Open;
    };

interface Named {
  readonly name: string;
}

declare module '../../../model/facts.js' {
  interface Facts {
    'bakefile/plugin': Named;

    'bakefile/no-toolsets': object;

    'bakefile/scalar-append': Named;

    'bakefile/read-only': Named;

    'bakefile/shadowed-builtin': Named;

    /** A variable that is no property anywhere, and that nothing reads. */
    'bakefile/unread': Named & {
      readonly candidates: Iterable<string>;
      /** The outer variable of the same name. */
      readonly hides: Span | undefined;
    };

    /** A property that is set in a scope which is not among its owners, and that nothing reads. */
    'bakefile/stray-property': Named & { readonly scope: Scope };

    /** The items, from every branch, that are written for a path property, `libs` or `defines`. */
    'bakefile/items': Named & { readonly isPath: boolean; readonly items: readonly Item[] };

    /** A word is compared with a built-in that has this domain, or else with a list property. */
    'bakefile/comparison': Named & {
      readonly comparison: Call;
      readonly word: Text;
      readonly domain: readonly string[] | undefined;
    };

    'bakefile/module-builddir': Named;

    'bakefile/missing-property': Named & { readonly of: Scope };

    'bakefile/uncompilable': {
      readonly path: string;
      readonly extension: string;
      readonly target: Target;
    };

    'bakefile/duplicate-source': {
      readonly path: string;
      readonly earlier: Span;
      readonly target: Target;
    };

    'bakefile/unsupported': { readonly construct: Unsupported; readonly writesMakefiles: boolean };

    'bakefile/output-conflict': {
      readonly path: string;
      /** The property that would move the second writer's file. */
      readonly property: string;
      readonly first: Writer;
      readonly second: Writer;
    };
  }
}
