import type { Span } from '../../../base/source.js';
import type { Name, Text } from '../../../syntax/tree.js';
import type { Kind } from '../tables/attributes.js';
import type { StringType } from './declarations.js';
import type { Engine } from './engines.js';
import type { ProjectFile } from './project-file.js';
import type { Project, Scope } from './project.js';
import type { SourceFile } from './sources.js';
import type { SwitchList } from './switches.js';
import type { ProjectTree } from './tree.js';
import type { Usage } from './usage.js';

/** What a rule needs besides the thing that it judges. */
export interface Circumstances {
  readonly engine: Engine;
  readonly usage: Usage;
}

/** What the evaluation meets that only GPR2 reads, or only gprbuild. */
export type EngineFeature =
  | 'built-in'
  | 'typed-external'
  | 'computed-separator'
  | 'inherited-type'
  | 'dotted-type'
  | 'own-prefix'
  | 'inherited-package'
  | 'inherited-package-variable'
  | 'others-index'
  | 'missing-index';

declare module '../../../model/facts.js' {
  interface Facts {
    /** A project file as it is written, whatever the scenario. */
    'gpr/file': Circumstances & { readonly file: ProjectFile };

    /** A project under one assignment of the externals. */
    'gpr/project': Circumstances & { readonly project: Project };

    /** The projects that the tool loads together. */
    'gpr/tree': Circumstances & { readonly tree: ProjectTree };

    /**
     * What one program is given, after inheritance and the choice among the indexes. A list that
     * has nothing `questionableIn` its program may be left out.
     */
    'gpr/switches': Pick<Circumstances, 'engine'> & { readonly list: SwitchList };

    'gpr/wrong-kind': {
      /** What takes the value: `attribute Source_Dirs`, `an item of a list`. */
      readonly what: string;
      readonly expected: Kind;
      readonly at: Span;
    };

    /** An attribute with an index that it does not take, or without the one that it does. */
    'gpr/wrong-index': { readonly attribute: string; readonly isIndexed: boolean };

    'gpr/bad-label': { readonly label: string; readonly type: StringType; readonly first?: Text };

    'gpr/uncovered-values': { readonly variable: string; readonly values: readonly string[] };

    /** A variable whose first declaration stands in a case. */
    'gpr/late-variable': { readonly name: string };

    /** A read of an attribute that nothing has set, and that has no default. */
    'gpr/unset-attribute': {
      readonly scope: Scope;
      readonly name: string;
      readonly index: string | undefined;
      readonly written: Name;
      readonly engine: Engine;
      readonly at: Span;
    };

    'gpr/engine-feature': { readonly feature: EngineFeature; readonly name: string };

    /** Something that only the environment or the toolchain gives a value. */
    'gpr/outside-value': {
      readonly what: 'external' | 'attribute' | 'file';
      readonly name: string;
    };

    /** A name in an attribute or a list file that is not among the project's files. */
    'gpr/absent-source': {
      readonly name: string;
      /** Further names of the same list for which the same holds. */
      readonly others: readonly string[];
      readonly attribute: string;
      readonly candidates: Iterable<string>;
      /** Set if the file is there, but belongs to none of the project's languages. */
      readonly hasNoLanguage?: boolean;
    };

    /** The executable of a main has the path of that of `otherMain`, or else of a folder. */
    'gpr/executable-clash': {
      readonly main: string;
      readonly path: string;
      readonly otherMain?: string;
    };

    /** Two files of one name under one recursive entry of `Source_Dirs`. */
    'gpr/ambiguous-source': {
      readonly first: SourceFile;
      readonly second: SourceFile;
      readonly at: Span;
    };
  }
}
