import { words } from '../../../base/text.js';

/** Reserved in both engines. */
export const RESERVED_WORDS = new Set(
  words(`abstract all at case end extends for is limited null others package pragma private renames
    type use when with`),
);

/** What gprbuild reserves besides: the rest of Ada 95, and three words of its own. */
export const RESERVED_IN_GPRBUILD = new Set(
  words(`abort abs accept access aliased and array begin body constant declare delay delta digits do
    else elsif entry exception exit function generic goto if in loop mod new not of or out procedure
    protected raise range record rem requeue return reverse select separate subtype tagged task
    terminate then until while xor external external_as_list project`),
);

/** The packages whose attribute names are checked. Any other may hold anything. */
export const CHECKED_PACKAGES = words('Naming Compiler Builder Binder Linker Clean');

/** The packages of other tools in which gprbuild takes `Switches (others)`. */
export const TOOL_PACKAGES = new Set(
  words('check cross_reference eliminate finder gnatstub metrics pretty_printer'),
);

const SOURCE_ATTRIBUTES = `languages source_files source_list_file locally_removed_files
  excluded_source_files excluded_source_list_file exec_dir source_dirs inherit_source_path main roots
  externally_built executable executable_suffix`;

interface Names {
  readonly packages: ReadonlySet<string>;
  readonly attributes: ReadonlySet<string>;
}

const FORBIDDEN_IN_AGGREGATE: Names = {
  packages: new Set(words('naming compiler linker binder install')),
  attributes: new Set(
    words(`${SOURCE_ATTRIBUTES} interfaces library_dir library_name default_switches`),
  ),
};

const FORBIDDEN_IN_AGGREGATE_LIBRARY: Names = {
  packages: new Set(words('naming compiler linker')),
  attributes: new Set(words(SOURCE_ATTRIBUTES)),
};

const FORBIDDEN_ELSEWHERE: Names = {
  packages: new Set(),
  attributes: new Set(words('project_files project_path external')),
};

/** What gprbuild does not let a project with this qualifier declare. */
export function forbiddenIn(qualifier: string): Names {
  if (qualifier === 'aggregate') return FORBIDDEN_IN_AGGREGATE;
  return qualifier === 'aggregate library' ? FORBIDDEN_IN_AGGREGATE_LIBRARY : FORBIDDEN_ELSEWHERE;
}

/** The spelling of the manual: `library_ali_dir` is `Library_ALI_Dir`. */
export function titled(name: string): string {
  return name.replace(/[a-z]+/g, (word) =>
    word === 'ali' ? 'ALI' : word.charAt(0).toUpperCase() + word.slice(1),
  );
}

/** What `configure` or `make install` replaces in a string. */
export const PLACEHOLDER = /@\w{1,80}@/;
