import { listOf, quote } from '../../base/text.js';

/** The clauses by which GPR's facts explain themselves to the rules that all formats share. */
export const BECAUSE = {
  typeNamedLikeVariable: 'a type cannot have the name of a variable',
  packageOfAnotherTool: 'the tool takes it for that of another program, and ignores what it sets',
  caseOnAttribute: 'a case cannot choose by an attribute',
  lastPackageWins: 'GPR2 keeps only the last',
  packageNotYetDeclared: 'this project does not declare it before this line',
  notDeclaredBy: (owner: string) => `${owner} does not declare it`,
  otherPackageName: 'a package can only rename or extend one of its own name',
  noEarlierValue: 'it has no earlier value to read',
  declaredInSkippedArm: 'it is declared only in a case arm that is not taken',
  limitedGivesNoNames: 'a limited with makes no names visible',
  notImported: 'only this project, its bases and what it imports itself are visible',
  readOnly: 'it is read-only',
  belongsIn: (packages: readonly string[]) =>
    `it belongs in ${listOf(
      packages.map((name) => (name ? `package ${name}` : 'the project itself')),
      'or',
    )}`,
  givenExternal: (name: string) => `that is the value given for the external ${quote(name)}`,
  startsEmpty: (base: string) =>
    `this package replaces that of ${base}, so the attribute starts empty`,

  onlyCaseDiffers: (existing: string) => `only its letter case differs from ${quote(existing)}`,
  backslash: 'a backslash separates folders only on Windows',
  foundFromStart: (path: string, folder: string) =>
    `${quote(path)} is found only while gprbuild is started in ${folder === '.' ? 'the top folder' : quote(folder)}`,
  importCycle: 'only a limited with may close a cycle',

  notInherited: (instead: string) => `the attribute is not inherited, so ${instead}`,
  linkerOptionsLost:
    'an inherited package Linker comes without it, and an abstract base is not linked',
  packageMeansNothing: (qualifier: string) => `an ${qualifier} project has no use for that package`,
  sameProjectName: 'all projects that are loaded together need different names',
  sameLibraryName: 'all libraries that are loaded together need different names',
  ambiguousSuffix: 'while Dot_Replacement is a dot, it could be part of the name of a unit',
  patternMatchesNothing: 'the pattern matches no project file',
  noInterfaces: 'a standalone library needs interfaces',
  hasLibraryInterface: 'Library_Interface makes a library standalone',
  suffixTaken: (owner: string) => `it is already the ${owner}`,
} as const;

/** Why a path that is not in the workspace may be there when the tool runs. */
const EXCUSES = {
  projectPath: 'it may be installed on the project path',
  outside: 'it lies outside',
  generated: 'Alire or configure generates it',
  template: 'it is generated from the template beside it',
  submodule: 'it lies in a submodule',
  link: 'it lies behind a link whose target is not there yet',
  emptyFolder: 'it lies in a folder that is still empty',
  ignored: 'git ignores it, so something may generate it',
} as const;

export type Excuse = keyof typeof EXCUSES;

export function excused(excuse: Excuse): string {
  return `${EXCUSES[excuse]}, and what depends on it is not checked`;
}
