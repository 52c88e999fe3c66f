import { cached } from '../../../base/collections.js';
import { words } from '../../../base/text.js';

export type Kind = 'string' | 'list';

export interface AttributeInfo {
  /** In lower case. */
  readonly name: string;
  readonly kind: Kind;
  readonly isIndexed: boolean;
  /** Whether the toolchain's configuration gives it a value where no project does. */
  readonly isFromToolchain: boolean;
  readonly isReadOnly: boolean;
  /** The one engine that does not have it. */
  readonly unknownTo: 'gprbuild' | 'gpr2' | undefined;
}

/** By package, or '' for the project itself; then by kind, with `()` if they take an index. */
type Table = Readonly<Record<string, Readonly<Partial<Record<Kind | `${Kind}()`, string>>>>>;

const OF_PROJECTS: Table = {
  '': {
    string: `name project_dir externally_built origin_project create_missing_dirs warning_message
      object_dir exec_dir source_list_file excluded_source_list_file library_dir library_name
      library_kind library_version library_standalone library_auto_init library_src_dir
      library_ali_dir library_gcc library_symbol_file library_symbol_policy
      library_reference_symbol_file config_prj_file disable_linking`,
    list: `main languages source_dirs excluded_source_dirs ignore_source_sub_dirs source_files
      locally_removed_files excluded_source_files interfaces project_files project_path
      library_interface leading_library_options library_options gpr_registry_dirs`,
    'string()': 'external required_toolchain_version',
    'list()': 'roots',
  },
  naming: {
    'string()': 'spec body',
    'list()': 'specification_exceptions implementation_exceptions',
  },
  compiler: {
    string: 'local_configuration_pragmas',
    'string()': 'local_config_file',
    'list()': 'default_switches switches',
  },
  builder: {
    string: 'global_configuration_pragmas',
    'string()': 'executable global_config_file',
    'list()': 'default_switches switches global_compilation_switches',
  },
  binder: { 'list()': 'default_switches switches' },
  linker: {
    list: 'linker_options',
    'list()': 'default_switches switches leading_switches trailing_switches',
  },
  clean: { list: 'switches artifacts_in_exec_dir artifacts_in_object_dir' },
};

const OF_TOOLCHAINS: Table = {
  '': {
    string: `target canonical_target default_language run_path_origin separate_run_path_options
      library_builder library_support library_encapsulated_supported archive_prefix archive_suffix
      object_lister_matcher shared_library_prefix shared_library_suffix symbolic_link_supported
      library_major_minor_id_supported library_auto_init_supported library_install_name_option
      linker_lib_dir_option`,
    list: `library_encapsulated_options run_path_option archive_builder archive_indexer
      archive_builder_append_option library_partial_linker object_lister
      shared_library_minimum_switches library_version_switches`,
    'string()': `runtime runtime_dir runtime_library_dir runtime_source_dir runtime_library_version
      toolchain_version toolchain_description toolchain_name toolchain_path only_dirs_with_sources
      object_generated objects_linked`,
    'list()': 'inherit_source_path library_rpath_options runtime_library_dirs runtime_source_dirs',
  },
  naming: {
    string: 'separate_suffix casing dot_replacement',
    'string()': 'spec_suffix body_suffix',
  },
  compiler: {
    string: 'max_command_line_length',
    'string()': `driver language_kind dependency_kind object_file_suffix multi_unit_object_separator
      mapping_spec_suffix mapping_body_suffix config_body_file_name config_body_file_name_index
      config_body_file_name_pattern config_spec_file_name config_spec_file_name_index
      config_spec_file_name_pattern config_file_unique config_file_dependency_support include_path
      include_path_file response_file_format path_syntax`,
    'list()': `required_switches leading_required_switches trailing_required_switches pic_option
      source_file_switches object_file_switches multi_unit_switches mapping_file_switches
      config_file_switches dependency_switches dependency_driver include_switches
      include_switches_via_spec object_path_switches response_file_switches`,
  },
  builder: { string: 'executable_suffix' },
  binder: {
    'string()': 'driver prefix objects_path objects_path_file',
    'list()': 'required_switches bindfile_option_substitution',
  },
  linker: {
    string: `driver map_file_option max_command_line_length response_file_format export_file_format
      export_file_switch`,
    list: 'required_switches response_file_switches',
    'string()': 'unconditional_linking',
  },
  clean: { 'list()': 'source_artifact_extensions object_artifact_extensions' },
};

/** By name; absent for a package that may hold anything. */
export const attributesOf = cached((scope: string): Map<string, AttributeInfo> | undefined => {
  if (!Object.hasOwn(OF_PROJECTS, scope)) return undefined;
  const attributes = [OF_PROJECTS, OF_TOOLCHAINS].flatMap((table) =>
    Object.entries(table[scope] ?? {}).flatMap(([shape, names]) =>
      words(names).map((name): AttributeInfo => ({
        name,
        kind: shape.startsWith('list') ? 'list' : 'string',
        isIndexed: shape.endsWith('()'),
        isFromToolchain: table === OF_TOOLCHAINS,
        isReadOnly: READ_ONLY.has(name),
        unknownTo: engineWithout(name),
      })),
    ),
  );
  return new Map(attributes.map((info) => [info.name, info]));
});

function engineWithout(attribute: string): AttributeInfo['unknownTo'] {
  if (UNKNOWN_TO_GPRBUILD.has(attribute)) return 'gprbuild';
  return UNKNOWN_TO_GPR2.has(attribute) ? 'gpr2' : undefined;
}

const OLD_NAMING_NAMES = new Map([
  ['specification', 'spec'],
  ['specification_suffix', 'spec_suffix'],
  ['implementation', 'body'],
  ['implementation_suffix', 'body_suffix'],
]);

export function canonicalName(scope: string, written: string): string {
  const name = written.toLowerCase();
  return (scope === 'naming' && OLD_NAMING_NAMES.get(name)) || name;
}

/** Tells an attribute from the others of its package: `switches(ada)`. File names keep their case. */
export function attributeKey(name: string, index?: string): string {
  if (index === undefined) return name;
  const namesUnit = name === 'spec' || name === 'body';
  const keepsCase = name === 'external' || (index.includes('.') && !namesUnit);
  return `${name}(${keepsCase ? index : index.toLowerCase()})`;
}

const set = (list: string): ReadonlySet<string> => new Set(words(list));

export const READ_ONLY = set('name project_dir');

const BOOLEAN = words('true false');

/** The project's own attributes that take one of a few words. */
export const CHOICES = {
  externally_built: BOOLEAN,
  library_kind: words('static static-pic dynamic relocatable'),
  library_standalone: words('standard encapsulated no'),
  library_auto_init: BOOLEAN,
  library_symbol_policy: words('restricted unrestricted'),
};

const UNKNOWN_TO_GPRBUILD = set(
  'gpr_registry_dirs config_prj_file linker_lib_dir_option disable_linking archive_prefix path_syntax',
);

const UNKNOWN_TO_GPR2 = set('library_gcc runtime_library_dirs runtime_library_version');

/** Two attributes in gprbuild, and two names of one in GPR2. */
export const SWITCHES = words('switches default_switches');

export const TAKES_OTHERS = set('switches leading_switches trailing_switches');

export const TAKES_OTHERS_IN_GPR2 = set('default_switches global_compilation_switches');

/** Where GPR2 refuses an empty string, as the value or in it. */
export const NEVER_EMPTY_IN_GPR2 = words(`languages source_files source_list_file interfaces
  locally_removed_files excluded_source_files excluded_source_list_file library_name library_interface
  library_symbol_file`);

/** The project's own attributes that both engines hand down, and show through `Project'X`. */
export const INHERITED_VISIBLY = set('languages target runtime');

export const INHERITED = set(
  'languages target runtime main library_name interfaces library_interface',
);

export const INHERITED_IN_GPR2 = set(`${[...INHERITED].join(' ')} library_dir roots external
  origin_project create_missing_dirs warning_message inherit_source_path only_dirs_with_sources
  library_rpath_options toolchain_version toolchain_description toolchain_name toolchain_path
  object_generated objects_linked canonical_target runtime_source_dir runtime_source_dirs runtime_dir
  required_toolchain_version object_lister object_lister_matcher`);
