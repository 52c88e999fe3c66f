import type { Span } from '../../../base/source.js';
import type { Adapt, Block } from './adapt.js';
import type { Element } from './element.js';
import type { Config, Contents, Project } from './project.js';
import type { Displacement } from './reasons.js';
import type { Survey } from './survey.js';

/** A list item of a `remove` that deleted from an item which it does not describe. */
export interface Overreach {
  readonly pattern: Element;
  readonly victim: Element;
}

declare module '../../../model/facts.js' {
  interface Facts {
    /** The elements of a file that bake loads. */
    'bake/contents': { readonly contents: Contents; readonly hidesNames: boolean };

    /** An adapt block, with all the projects that it may ever meet. */
    'bake/block': { readonly block: Block; readonly survey: Survey };

    /** A `Project` line of a collection, with the projects that its name finds. */
    'bake/collection-entry': {
      readonly entry: Element;
      readonly projects: readonly Project[];
      /** Whether one of them has a config that fits. */
      readonly findsConfig: boolean;
      readonly survey: Survey;
    };

    /** A line of a collection that has no effect, with the line that builds in its place. */
    'bake/idle-line': {
      readonly why: 'repeated' | 'no-config' | 'sub-collection';
      readonly other?: Element;
    };

    /** An `ExcludeFiles` that seems meant for a source which is still compiled. */
    'bake/idle-exclude': {
      readonly written: string;
      readonly source: string;
      readonly isFolder: boolean;
    };

    /** Flags that are replaced by those of a parent or adapt which knows nothing of them. */
    'bake/lost-flags': {
      readonly flags: Element;
      readonly earlier: Element;
      readonly config: Config;
    };

    /** A config that cannot hold some elements of its parents. */
    'bake/narrowed': { readonly config: Config; readonly dropped: readonly Displacement[] };

    /** Two routes of `extends` from one config to one ancestor. */
    'bake/repeated-ancestor': { readonly routes: readonly [readonly Config[], readonly Config[]] };

    'bake/overreach': Overreach;

    /** A block that tests the toolchain before `supplier` gives the main config one. */
    'bake/early-test': { readonly block: Block; readonly main: Config; readonly supplier: Adapt };

    'bake/no-toolchain': { readonly main: Config };

    'bake/private-config': { readonly user: Config; readonly target: Config };

    /** The first of the paths is the one that bake takes. */
    'bake/ambiguous-project': { readonly name: string; readonly paths: readonly string[] };

    /** A `Set` that reads a name which only a later one gives. */
    'bake/early-use': { readonly user: string; readonly name: string; readonly setAt: Span };

    /** A path that exists in its project's folder, and whose first segment names a project. */
    'bake/shadowed-path': {
      readonly written: string;
      readonly value: Span;
      readonly project: string;
      readonly local: string;
      readonly actual: string;
    };

    'bake/object-clash': {
      readonly sources: readonly [string, string];
      readonly firstAt: Span;
    };
  }
}
