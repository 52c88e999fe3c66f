import type { Span } from '../../../../base/source.js';
import type { Plain } from '../../../../model/reasons.js';
import type { Name } from '../../../../syntax/tree.js';
import type { Usage } from '../usage.js';
import type { Manifest } from './manifest.js';

/** Why alr does not make a file or folder that a crate seems to expect of it. */
export type NotGenerated =
  | { readonly why: 'disabled' | 'no-project' }
  | { readonly why: 'elsewhere'; readonly instead: string };

declare module '../../../../model/facts.js' {
  interface Facts {
    /** A crate as the root of a build. */
    'gpr/crate': {
      readonly manifest: Manifest;
      /** The paths of its own project files and those of the crates that it is built with. */
      readonly projectFiles: readonly string[];
      /** The dependencies that are not in the workspace. */
      readonly unknownCrates: readonly string[];
      readonly runsCommands: boolean;
      readonly usage: Usage;
    };

    /** Two crates of one build give one external or configuration variable different values. */
    'gpr/crate-conflict': {
      readonly what: 'external' | 'configuration variable';
      readonly name: string;
      readonly value: string;
      readonly other: Name;
    };
  }
}

declare module '../../../../model/reasons.js' {
  interface Reasons extends Plain<
    | 'gpr/alr-refuses'
    | 'gpr/table-reopened'
    | 'gpr/single-table'
    | 'gpr/not-in-build'
    | 'gpr/unknown-to-alire'
    | 'gpr/reserved-by-alire'
  > {
    'gpr/not-toml': { readonly complaint: string };
    'gpr/manifest-kind': { readonly kind: string };
    'gpr/manifest-range': { readonly first?: string; readonly last?: string };
    'gpr/pins-another': { readonly name: Name };
    'gpr/default-project-file': { readonly others: readonly string[] };
    'gpr/not-generated': NotGenerated & { readonly crate: Span };
  }
}
