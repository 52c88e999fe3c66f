import type { Span } from '../../../base/source.js';
import type { Plain } from '../../../model/reasons.js';
import type { Suffix } from './naming.js';

/** Why a path that is not in the workspace may be there when the tool runs. */
export type Excuse =
  | 'projectPath'
  | 'outside'
  | 'generated'
  | 'dependency'
  | 'template'
  | 'submodule'
  | 'link'
  | 'emptyFolder'
  | 'installed'
  | 'placeholder'
  | 'ignored';

/** What is wrong with the value of an attribute, where it is not simply outside a set of choices. */
export type Flaw =
  | 'empty-name'
  | 'standalone-name'
  | 'unit-name'
  | 'excluded-exception'
  | 'padded-line'
  | 'no-interfaces'
  | 'has-library-interface'
  | 'dot-replacement'
  | 'empty-suffix'
  | 'dotless-suffix'
  | 'ambiguous-suffix';

/** What a base sets at `at`, where the extending project seems to get it too. */
export interface Withheld {
  readonly base: string;
  readonly at: Span;
}

declare module '../../../model/reasons.js' {
  interface Reasons extends Plain<
    | 'gpr/backslash'
    | 'gpr/no-match'
    | 'gpr/linked-in-object-folder'
    | 'gpr/import-cycle'
    | 'gpr/member-cycle'
    | 'gpr/same-project-name'
    | 'gpr/same-library-name'
    | 'gpr/same-package-name'
    | 'gpr/type-like-variable'
    | 'gpr/not-imported'
    | 'gpr/probably-not-imported'
    | 'gpr/package-not-yet-declared'
    | 'gpr/declared-in-skipped-arm'
    | 'gpr/no-such-function'
    | 'gpr/foreign-package'
    | 'gpr/read-only'
    | 'gpr/case-on-attribute'
    | 'gpr/others-index'
    | 'gpr/copy-of-another'
  > {
    'gpr/excused': { readonly excuse: Excuse };
    'gpr/read-from-template': { readonly template: string };
    /** Files of the workspace that have the name, and are not on the search path. */
    'gpr/namesakes': { readonly paths: readonly string[] };
    'gpr/found-by-case': { readonly path: string };
    'gpr/leftover': { readonly user: string };
    'gpr/case-differs': { readonly variant: string };
    /** `path` is found from the folder `start`, and not from the importer's `folder`. */
    'gpr/found-from-start': {
      readonly path: string;
      readonly start: string;
      readonly folder: string;
    };

    'gpr/limited': { readonly clause: Span };
    'gpr/not-declared-by': { readonly owner: string };
    /** The level of the project is ''. */
    'gpr/belongs-in': { readonly packages: readonly string[] };
    'gpr/no-earlier-value': { readonly variable: string };
    'gpr/starts-empty': Withheld & { readonly packageName: string };

    'gpr/other-package': { readonly meant: string };
    'gpr/arguments': { readonly name: string; readonly usage: string };
    'gpr/no-such-item': { readonly count: number };
    'gpr/outside-type': { readonly type: Span; readonly origin: Span; readonly givenFor?: string };
    'gpr/bad-setting': { readonly origin: Span; readonly flaw?: Flaw };
    'gpr/suffix-taken': { readonly by: Suffix };

    'gpr/folder-withheld': Withheld & { readonly attribute: string };
    'gpr/kind-withheld': Withheld & { readonly kind: string };
    'gpr/options-withheld': Withheld;
    'gpr/package-unused': Withheld & { readonly packageName: string; readonly qualifier: string };
  }

  interface RemarkReasons {
    'gpr/not-handed-down': null;
    'gpr/open-package': null;
  }

  interface LossReasons extends Plain<'gpr/overridden' | 'gpr/overwritten'> {
    'gpr/not-inherited': { readonly base: string };
    'gpr/left-behind': { readonly base: string };
    'gpr/package-overridden': { readonly packageName: string; readonly project: string };
    'gpr/package-replaced': { readonly packageName: string; readonly project: string };
    'gpr/package-unused': { readonly qualifier: string };
    'gpr/hidden': { readonly by: string };
    'gpr/not-taken': { readonly choice: string };
    'gpr/shadowed': { readonly by: string };
    'gpr/excluded': { readonly project: string };
  }
}
