import type { Span } from '../../../base/source.js';
import type { Adapt, Block } from '../load/blocks.js';
import type { Survey } from '../resolve/adapts/survey.js';
import type { Stranded } from '../resolve/merge/heritage.js';
import type { Overreach } from '../resolve/merge/remove.js';
import type { Element } from './element.js';
import type { Config, Project } from '../load/files.js';
import type { Contents } from '../load/contents.js';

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

    /** A config that cannot hold some elements of its parents. */
    'bake/narrowed': { readonly config: Config; readonly dropped: readonly Stranded[] };

    /** Two routes of `extends` from one config to one ancestor. */
    'bake/repeated-ancestor': { readonly routes: readonly [readonly Config[], readonly Config[]] };

    'bake/lost-step': { readonly step: Element; readonly by: Element };

    'bake/overreach': Overreach;

    /** A `replace` that meets a second config after the first has taken its elements. */
    'bake/spent-replace': { readonly adapt: Adapt; readonly first: Config; readonly next: Config };

    /** A block that tests the toolchain before `supplier` gives the main config one. */
    'bake/early-test': { readonly block: Block; readonly main: Config; readonly supplier: Adapt };

    /** An adapt whose file is read when its targets are already finished. */
    'bake/late-adapt': { readonly adapt: Adapt; readonly target: Config; readonly main: Config };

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
