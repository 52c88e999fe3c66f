import { getOrAdd, groupBy } from '../../src/base/collections.js';
import { stemOf } from '../../src/base/paths.js';
import { plural, quote, words } from '../../src/base/text.js';
import {
  attributeKey,
  GPRBUILD_REFUSES,
  type Project,
  type SourceFile,
} from '../../src/formats/gpr/index.js';
import type { Rule } from '../rule.js';
import { type Fault, judging, type ProjectFact } from './checks.js';

export default {
  id: 'gpr/same-object-name',
  summary: 'Two sources of one project would be compiled to the same object file.',
  level: 'warning',
  checks: { 'gpr/project': judging(findFaults) },
} satisfies Rule;

const COMPILED_LANGUAGES = new Set(words('ada c c++ asm asm2 asm_cpp fortran'));

type Namesakes = readonly [SourceFile, ...SourceFile[]];

/** Most scenarios of a project share its sources. */
const namesakesIn = new WeakMap<Project['sources'], Namesakes[]>();

function findFaults({ project }: ProjectFact): Fault[] {
  const clashes = getOrAdd(namesakesIn, project.sources, () => findNamesakes(project)).flatMap(
    (group) => {
      const files = group.filter(({ language }) => givesUsualObject(project, language));
      // A clash between two inherited files is the base's.
      const own = files.findLast(({ owner }) => owner === project.file);
      const other = files.find(({ language }) => language !== own?.language);
      return own && other ? { own, other } : [];
    },
  );
  if (!clashes[0]) return [];
  const { own, other } = clashes[0];
  const more =
    clashes.length > 1 ? ` (and likewise ${plural(clashes.length - 1, 'more pair')})` : '';
  return [
    {
      message: `${quote(other.path)} and ${quote(own.path)} of project ${project.name} would both be compiled to ${quote(`${stemOf(own.name)}.o`)}${more}`,
      remedy: `rename one, or give its language an Object_File_Suffix of its own in package Compiler`,
      key: stemOf(own.name),
      ...GPRBUILD_REFUSES,
    },
  ];
}

/** The files with an object of their own, where several differ only in their extension. */
function findNamesakes({ sources, file: { spelling } }: Project): Namesakes[] {
  const files = [...sources.files.values()];
  if (!files.some(({ language, part }) => language !== 'ada' && part === 'body')) return [];
  const parts = new Set(files.flatMap(({ unitParts }) => unitParts));
  const compiled = files.filter((file) => hasObject(file, parts));
  const groups = groupBy(compiled, ({ name }) => spelling.fold(stemOf(name)));
  return [...groups.values()].filter((group) => group.length > 1);
}

function hasObject({ language, part, units }: SourceFile, parts: ReadonlySet<string>): boolean {
  if (language !== 'ada') return part === 'body';
  const [unit = ''] = units;
  // The objects of a file with several units are numbered.
  if (units.length > 1) return false;
  if (part === 'spec') return !parts.has(`body ${unit}`);
  const mayBeSubunit = unit.includes('.') && !parts.has(`spec ${unit}`);
  return !mayBeSubunit;
}

function givesUsualObject(project: Project, language: string): boolean {
  const compiler = project.package('compiler');
  const suffix = compiler?.settings.get(attributeKey('object_file_suffix', language))?.value;
  return (
    COMPILED_LANGUAGES.has(language) &&
    !(compiler ? compiler.mayHold('object_file_suffix') : project.hasUnknownBase) &&
    !project.mayLackCompiler(language) &&
    (!suffix || (suffix.isKnown && suffix.text === '.o')) &&
    !project.nearest(attributeKey('object_generated', language))
  );
}
