// What is built into bake, and what is usual around it.

export const BAKE_VERSION = '2.72.0';

/** The first is assumed where one has to be. */
export const SYSTEMS = ['Linux', 'Windows', 'Mac', 'Unix'] as const;

export const TOOLCHAINS = [
  ...['GCC', 'GCC_ENV', 'CLANG', 'CLANG_ANALYZE', 'CLANG_BITCODE', 'Diab', 'GreenHills', 'IAR'],
  ...['Keil', 'MSVC', 'TI', 'Tasking'],
];

export const PREDEFINED_VARIABLES = [
  ...['MainConfigName', 'MainProjectName', 'MainProjectDir', 'ConfigName', 'ProjectName'],
  ...['ProjectDir', 'OriginalDir', 'OutputDir', 'WorkingDir', 'Roots', 'ToolchainName', 'Uid'],
  ...['ArtifactName', 'ArtifactNameBase', 'FilterArguments', 'Time', 'Hostname', 'QacActive'],
  ...['CPPPath', 'CPath', 'ASMPath', 'ArchiverPath', 'LinkerPath', '/', ':'],
  ...['CompilerPrefix', 'ASMCompilerPrefix', 'ArchiverPrefix', 'LinkerPrefix'],
];

/** The variables that hold the folder of a compiler, archiver or linker. */
export const TOOL_PATHS = ['CPPPath', 'CPath', 'ASMPath', 'ArchiverPath', 'LinkerPath'];

export const FLAG_KINDS = ['Flags', 'LibPrefixFlags', 'LibPostfixFlags'];

export const VARIANT_WORDS = /debug|release|test|main|host|target/i;

export const BASE_WORDS = /base|common|shared|abstract|template|settings|flags|options/i;

/** Commands that write no file unless their output is redirected. */
export const READING_COMMAND =
  /^(?:cat|date|echo|hostname|ls|pkg-config|printf|pwd|uname|which|whoami|git (?:branch|describe|log|rev-list|rev-parse|status))(?: [^>|;&`]*)?$/;

export function sourceEndings(toolchain: string, language: string): readonly string[] {
  if (language === 'ASM') return ['.asm', '.s', '.S'];
  if (language === 'C' || toolchain === 'GreenHills') return ['.c', '.cu'];
  return ['.cpp', '.cxx', '.c++', '.cc', '.C'];
}
