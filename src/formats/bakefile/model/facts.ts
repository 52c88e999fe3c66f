import type { Span } from '../../../base/source.js';
import type { Call, Text } from '../../../syntax/tree.js';
import type { Item, Open } from './item.js';
import type { Scope } from './scope.js';
import type { Module, Target } from './targets.js';

export interface Writer {
  readonly toolset: string;
  readonly module: string;
  readonly at: Span;
}

export interface Maker {
  readonly label: string;
  readonly at: Span;
}

export type Unsupported =
  | { readonly what: 'external' | 'arm64' | 'top-builddir' | 'setting-srcdir' }
  | { readonly what: 'second-output' | 'one-output-only' }
  /** `toolsets` itself depends on something. */
  | { readonly what: 'toolsets'; readonly open: Open }
  /** A dependency of a Visual Studio project on this action. */
  | { readonly what: 'action'; readonly name: string }
  /** This property is null in one configuration. */
  | { readonly what: 'unset'; readonly name: string; readonly instance: string }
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

    'bakefile/conditional-pic': object;

    /** A configuration with a body, in a file that this import reads a second time. */
    'bakefile/skipped-configuration': Named & { readonly first: Module };

    /** A `!` or `!=` that is left for make to decide. */
    'bakefile/negation': { readonly negation: Span };

    /** A flag of a makefile that has this value whatever its condition comes to. */
    'bakefile/ignored-condition': Named & { readonly value: boolean };

    /** A property that is null in this configuration, instead of having its default. */
    'bakefile/lost-default': Named & { readonly instance: string };

    /** An item that this list loses, because a variable in it is null. */
    'bakefile/unset-part': Named & { readonly item: Span; readonly instance: string | undefined };

    'bakefile/ignored-by-toolsets': Named & { readonly toolsets: readonly string[] };

    /** Two submodules or targets that one makefile knows by the same name. */
    'bakefile/make-clash': Named & { readonly first: Maker; readonly second: Maker };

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
