import { words } from '../../../base/text.js';

export const MANIFEST = 'alire.toml';

export const PROFILES = ['release', 'validation', 'development'] as const;

export type Profile = (typeof PROFILES)[number];

export const SYSTEMS = words('linux macos windows freebsd openbsd os-unknown');

/** The keys that bear on the build. A later Alire may know more, in any table. */
export const MANIFEST_KEYS = words(`depends-on pins project-files auto-gpr-with gpr-set-externals
  gpr-externals environment configuration build-profiles build-switches actions executables`);

export const CONFIGURATION_KEYS = words(`disabled output_dir generate_gpr generate_ada generate_c
  auto_gpr_with variables values`);

export const VARIABLE_TYPES = ['Boolean', 'String', 'Enum', 'Integer', 'Real'] as const;

export const INTEGER_RANGE = { first: -(2n ** 63n), last: 2n ** 63n - 1n };

export const SWITCHES_VARIABLE = 'Ada_Compiler_Switches';

export const RESERVED_VARIABLES = words('crate_name crate_version');

interface Category {
  /** By their word, in lower case. */
  readonly choices: ReadonlyMap<string, readonly string[]>;
  readonly defaults: Readonly<Record<Profile, string>>;
  /** Set if older versions lack it. */
  readonly since?: string;
}

function category(defaults: string, choices: Record<string, string>, since?: string): Category {
  const [release = '', validation = release, development = release] = words(defaults);
  return {
    choices: new Map(Object.entries(choices).map(([word, switches]) => [word, words(switches)])),
    defaults: { release, validation, development },
    since,
  };
}

const SECTIONS = '-ffunction-sections -fdata-sections';
const WARNINGS = '-gnatwa -gnatw.X -gnatVa';
const STYLE = '3 a A B b c -d e f h i I k l m n O p r S t u x'.replace(/\S+/g, '-gnaty$&');

/** In the order of the switches. The defaults are in the order of the profiles, or one for all. */
export const CATEGORIES: ReadonlyMap<string, Category> = new Map(
  Object.entries({
    optimization: category('performance performance debug', {
      performance: `-O3 -gnatn ${SECTIONS}`,
      size: `-Os -gnatn ${SECTIONS}`,
      debug: `-Og ${SECTIONS}`,
    }),
    debug_info: category('no yes yes', { yes: '-g', no: '' }),
    runtime_checks: category('default everything default', {
      none: '-gnatp',
      default: '',
      overflow: '-gnatp -gnato',
      everything: '-gnato',
    }),
    compile_checks: category('none errors warnings', {
      none: '',
      warnings: WARNINGS,
      errors: `${WARNINGS} -gnatwe`,
    }),
    contracts: category('no yes no', { yes: '-gnata', no: '' }),
    style_checks: category('no yes yes', { yes: STYLE, no: '' }),
    ada_version: category('compiler_default', {
      compiler_default: '',
      ada83: '-gnat83',
      ada95: '-gnat95',
      ada05: '-gnat05',
      ada12: '-gnat12',
      ada2022: '-gnat2022',
      gnat_extensions: '-gnatX',
    }),
    source_encoding: category('utf_8', { utf_8: '-gnatW8', compiler_default: '' }, 'Alire 2'),
  }),
);
