import type { Span } from '../../../../base/source.js';
import type { Fact } from '../../../../model/facts.js';
import type { Name } from '../../../../syntax/tree.js';
import type { TomlEntry, TomlValue } from '../../syntax/toml.js';
import type { VARIABLE_TYPES } from '../../tables/alire.js';

/** A key and its value, on the system that is assumed. */
export interface Entry extends TomlEntry {
  /** Not so under a case on something that is unknown, such as the processor. */
  readonly isCertain: boolean;
}

/** A string of the manifest, or one that it implies. */
export interface Written extends Name {
  readonly isCertain: boolean;
}

export interface Pin {
  readonly crate: Name;
  /** Absent if it is pinned to a version or a remote repository. */
  readonly path: Written | undefined;
}

/** An environment variable that the crate sets for the build. */
export interface Export {
  readonly name: Name;
  readonly value: Written;
  /** Whether the value is all of it, and is not added to what it held. */
  readonly isWhole: boolean;
}

export interface ConfigurationVariable {
  readonly name: Name;
  /** Absent for one that only a later Alire knows. */
  readonly type: (typeof VARIABLE_TYPES)[number] | undefined;
  readonly choices: readonly string[];
  readonly first: TomlValue | undefined;
  readonly last: TomlValue | undefined;
  readonly byDefault: TomlValue | undefined;
}

/** An entry of a table within a table: `crate.Variable = …`, or `profile.category = …`. */
export interface Qualified extends Entry {
  readonly qualifier: Name;
}

/** What one alire.toml says, whichever build it is part of. */
export interface Manifest {
  readonly path: string;
  readonly folder: string;
  readonly name: Name;
  readonly version: Written | undefined;
  readonly dependencies: readonly Written[];
  readonly pins: readonly Pin[];
  readonly projectFiles: readonly Written[];
  /** Whether `project-files` is given. */
  readonly namesProjectFiles: boolean;
  /** Whether those who depend on it import its projects without saying so. */
  readonly isImportedAutomatically: boolean;
  readonly importsAutomatically: boolean;
  readonly externals: readonly Export[];
  readonly environment: readonly Export[];
  /** As written, from the crate's folder. */
  readonly outputFolder: string;
  /** The endings of the files that are generated; absent if not even the folder is. */
  readonly generates: readonly string[] | undefined;
  readonly variables: readonly ConfigurationVariable[];
  readonly values: readonly Qualified[];
  readonly profiles: readonly Entry[];
  readonly switches: readonly Qualified[];
  /** The key of the table `build-switches`. */
  readonly switchesAt: Span | undefined;
  /** Whether it runs commands before the build, which may write any file and read any external. */
  readonly runsCommands: boolean;
  readonly facts: readonly Fact[];
}
