// What is built into bake.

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

export function sourceEndings(toolchain: string, language: string): readonly string[] {
  if (language === 'ASM') return ['.asm', '.s', '.S'];
  if (language === 'C' || toolchain === 'GreenHills') return ['.c', '.cu'];
  return ['.cpp', '.cxx', '.c++', '.cc', '.C'];
}
