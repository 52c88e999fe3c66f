import { folderOf, relativePath, ROOT } from '../../src/base/paths.js';
import type { Span } from '../../src/base/source.js';
import { listOf, quote } from '../../src/base/text.js';
import { type Excuse, type Flaw, titled, type Withheld } from '../../src/formats/gpr/index.js';
import type { Related } from '../../src/model/facts.js';
import type { LossWording, ReasonWording, RemarkWording, Wording, Words } from '../wording.js';
import { alireReasons } from './alire-wording.js';

const EXCUSES: Record<Excuse, string> = {
  projectPath: 'it may be installed on the project path',
  outside: 'it lies outside',
  dependency: 'it is a dependency of the crate, which alr provides',
  generated: 'Alire or configure generates it',
  template: 'it is generated from the template beside it',
  submodule: 'it lies in a submodule',
  link: 'it lies behind a link whose target is not there yet',
  emptyFolder: 'it lies in a folder that is still empty',
  installed: 'the project is externally built, and may describe an installed tree',
  placeholder: 'it holds a placeholder that something fills in',
  ignored: 'git ignores it, so something may generate it',
};

const OR_SET_WINDOWS = ', or set gpr.os to windows if the project is built only there';

const FLAWS: Record<Flaw, Words> = {
  'empty-name': { expected: 'a name' },
  'standalone-name': {
    because: 'a library with interfaces must be named like an Ada identifier',
    expected: 'a letter, followed by letters, digits and single underscores',
  },
  'unit-name': { expected: 'the name of an Ada unit, such as "Parent.Child"' },
  'excluded-exception': {
    because: 'package Naming names that file as the source of a unit',
    remedy: 'remove it from one of the two',
  },
  'padded-line': {
    because: 'the whole line is taken for the name of a file',
    remedy: 'remove the spaces at its start and end',
  },
  'no-interfaces': {
    because: 'a standalone library needs interfaces',
    remedy: 'declare Library_Interface or Interfaces, or use "no"',
  },
  'has-library-interface': {
    because: 'Library_Interface makes a library standalone',
    remedy: 'remove it, or use Interfaces in place of Library_Interface',
  },
  'dot-replacement': { expected: 'punctuation, such as "-" or "."' },
  'empty-suffix': { expected: 'a suffix, such as ".sep"' },
  'dotless-suffix': { expected: 'a suffix with a dot in it' },
  'ambiguous-suffix': {
    because: 'while Dot_Replacement is a dot, it could be part of the name of a unit',
    expected: 'a suffix with one dot',
  },
};

const reasons: ReasonWording<'gpr'> = {
  ...alireReasons,
  'gpr/excused': ({ excuse }) => ({
    because: `${EXCUSES[excuse]}, and what depends on it is not checked`,
  }),
  'gpr/read-from-template': ({ template }) => ({
    because: `its template ${quote(template)} is read instead, and what depends on a placeholder is not checked`,
  }),
  'gpr/case-differs': ({ variant }) => ({
    because: `only its letter case differs from ${quote(variant)}`,
    remedy: `spell the path as it is on disk${OR_SET_WINDOWS}`,
  }),
  'gpr/namesakes': ({ paths }) => ({
    because: `it may be installed, or be ${listOf(paths.map(quote), 'or')}, which is read only if gpr.projectPath has its folder`,
    remedy: `add ${paths.length > 1 ? 'the folder of the one that is meant' : quote(folderOf(paths[0] ?? ''))} to gpr.projectPath`,
  }),
  'gpr/found-by-case': ({ path }) => ({
    because: `Windows and macOS take ${quote(path)}, but on Linux gprbuild stops unless such a project is installed`,
    remedy: 'spell the name as it is on disk',
  }),
  'gpr/leftover': ({ user }) => ({
    because: `nothing imports this file and project ${user} uses its sources directly, so it is taken for the leftover of a vendored library and is not checked`,
    remedy: 'delete or exclude the file',
  }),
  'gpr/backslash': {
    because: 'a backslash separates folders only on Windows',
    remedy: `write "/" instead${OR_SET_WINDOWS}`,
  },
  'gpr/linked-in-object-folder': {
    because: 'the linker runs in the object folder, and the path counts from there',
    remedy: "put Project'Project_Dir before the path",
  },
  'gpr/no-match': { because: 'the pattern matches no project file' },
  'gpr/found-from-start': ({ path, start, folder }) => ({
    because: `${quote(path)} is found only while gprbuild is started in ${start === ROOT ? 'the top folder' : quote(start)}`,
    remedy: `write ${quote(relativePath(folder, path))}, or add its folder to gpr.projectPath`,
  }),
  'gpr/import-cycle': { because: 'only a limited with may close a cycle' },
  'gpr/member-cycle': { remedy: 'take one out of Project_Files' },

  'gpr/same-project-name': {
    because: 'all projects that are loaded together need different names',
  },
  'gpr/same-library-name': {
    because: 'all libraries that are loaded together need different names',
  },
  'gpr/same-package-name': {
    because: 'only GPR2 goes on, with the last of them',
    remedy: 'merge the two',
  },
  'gpr/type-like-variable': { because: 'a type cannot have the name of a variable' },

  'gpr/not-imported': {
    because: 'only this project, its bases and what it imports itself are visible',
    remedy: 'correct the name, or add a with clause for it',
  },
  'gpr/probably-not-imported': {
    because:
      'no with clause names it, so gprbuild stops unless one of the missing imports is a project of that name or extends one',
    remedy: 'correct the name, or add a with clause for it',
  },
  'gpr/limited': ({ clause }) => ({
    because: 'a limited with makes no names visible',
    remedy: 'remove "limited", or move what you need into a project that both can import',
    related: [{ at: clause, message: 'imported here' }],
  }),
  'gpr/not-declared-by': ({ owner }) => ({ because: `${owner} does not declare it` }),
  'gpr/package-not-yet-declared': { because: 'this project does not declare it before this line' },
  'gpr/declared-in-skipped-arm': { because: 'it is declared only in a case arm that is not taken' },
  'gpr/no-such-function': { remedy: 'correct the name' },
  'gpr/foreign-package': {
    because: 'the tool takes it for that of another program, and ignores what it sets',
    remedy: 'correct the name',
  },
  'gpr/belongs-in': ({ packages }) => {
    const places = packages.map((name) => (name ? `package ${name}` : 'the project itself'));
    return { because: `it belongs in ${listOf(places, 'or')}` };
  },
  'gpr/read-only': { because: 'it is read-only', remedy: 'remove the declaration' },
  'gpr/no-earlier-value': ({ variable }) => ({
    because: 'it has no earlier value to read',
    remedy: `declare ${variable} with a first value before this line`,
  }),
  'gpr/starts-empty': ({ base, packageName, at }) => ({
    because: `this package replaces that of ${base}, so the attribute starts empty`,
    remedy: `write "package ${titled(packageName)} extends ${base}.${titled(packageName)}"`,
    related: [{ at, message: 'this value is lost' }],
  }),
  'gpr/case-on-attribute': {
    because: 'a case cannot choose by an attribute',
    remedy: 'assign the attribute to a variable first',
  },

  'gpr/others-index': { expected: 'a string' },
  'gpr/copy-of-another': { expected: 'the same attribute of the same package in another project' },
  'gpr/other-package': ({ meant }) => ({
    because: 'a package can only rename or extend one of its own name',
    expected: meant,
  }),
  'gpr/arguments': ({ name, usage }) => ({ expected: `${name} (${usage})` }),
  'gpr/no-such-item': ({ count }) => ({
    expected: `a number from 1 to ${count}, or a negative one to count from the end`,
  }),
  'gpr/outside-type': ({ type, origin, givenFor }) => ({
    because:
      givenFor === undefined
        ? undefined
        : `that is the value given for the external ${quote(givenFor)}`,
    related: [{ at: type, message: 'the type is declared here' }, writtenAt(origin)],
  }),
  'gpr/bad-setting': ({ origin, flaw }) => ({
    ...(flaw && FLAWS[flaw]),
    related: [writtenAt(origin)],
  }),
  'gpr/suffix-taken': ({ by: { part, language, setting } }) => ({
    because: `it is already the ${part} suffix of ${language}`,
    expected: 'a suffix that nothing else in the project has',
    related: setting && [{ at: setting.statement.span, message: 'given here' }],
  }),

  'gpr/folder-withheld': ({ attribute, ...where }) =>
    notInherited(
      attribute,
      where,
      attribute === 'object_dir'
        ? "objects go to the project's own folder"
        : 'executables go to the object folder',
    ),
  'gpr/kind-withheld': ({ kind, ...where }) =>
    notInherited('library_kind', where, `the library is static and not ${quote(kind)}`),
  'gpr/options-withheld': ({ base, at }) => ({
    because: 'an inherited package Linker comes without it, and an abstract base is not linked',
    remedy: `add "package Linker renames ${base}.Linker;"`,
    related: [{ at, message: 'set here' }],
  }),
  'gpr/package-unused': ({ packageName, qualifier, at }) => ({
    because: `an ${qualifier} project has no use for that package`,
    remedy:
      packageName === 'compiler'
        ? "use Builder'Global_Compilation_Switches, or set it in the members"
        : 'set it in the members',
    related: [{ at, message: 'set here' }],
  }),
};

function writtenAt(origin: Span): Related {
  return { at: origin, message: 'the value is written here' };
}

function notInherited(attribute: string, { base, at }: Withheld, instead: string): Words {
  return {
    because: `the attribute is not inherited, so ${instead}`,
    remedy: `add "for ${titled(attribute)} use ${base}'${titled(attribute)};"`,
    related: [{ at, message: 'set here' }],
  };
}

const losses: LossWording<'gpr'> = {
  'gpr/not-inherited': ({ base }) => `not inherited from ${base}`,
  'gpr/left-behind': ({ base }) => `not inherited with the package from ${base}`,
  'gpr/overridden': 'overridden by an extending project',
  'gpr/overwritten': 'overwritten by a later declaration',
  'gpr/package-overridden': ({ packageName, project }) =>
    `overridden in package ${titled(packageName)} of ${project}`,
  'gpr/package-replaced': ({ packageName, project }) =>
    `replaced by package ${titled(packageName)} of ${project}`,
  'gpr/package-unused': ({ qualifier }) => `of no use to an ${qualifier} project`,
  'gpr/hidden': ({ by }) => `hidden by ${by}`,
  'gpr/not-taken': ({ choice }) => `not taken, since ${choice}`,
  'gpr/shadowed': ({ by }) => `shadowed by ${by}`,
  'gpr/excluded': ({ project }) => `excluded by ${project}`,
};

const remarks: RemarkWording<'gpr'> = {
  'gpr/not-handed-down': 'The projects that extend this one do not inherit this attribute.',
  'gpr/open-package':
    'What it takes over from the package that it renames or extends is not known.',
};

export const wording: Wording = { reasons, losses, remarks };
