import { weaklyCached } from '../../src/base/collections.js';
import { folderOf, relativePath } from '../../src/base/paths.js';
import { quote } from '../../src/base/text.js';
import {
  knownStringsOf,
  Naming,
  type Project,
  type Usage,
  type Value,
} from '../../src/formats/gpr/index.js';
import type { Report, Rule } from '../rule.js';
import type { ProjectFact } from './checks.js';

export default {
  id: 'gpr/language-without-sources',
  summary: 'A project has no source in one of its languages.',
  level: 'warning',
  checks: { 'gpr/project': findLanguages },
} satisfies Rule;

const GENERATED_BY_ALIRE = /_config\.(?:ads|h)$/;

type Language = Pick<Value, 'text' | 'at'>;

function findLanguages({ project, usage }: ProjectFact): Iterable<Report> | undefined {
  const { file, kind } = project;
  const isCompiled = kind === 'standard' || kind === 'library';
  if (!isCompiled || file.extension || project.sourceless || project.mayBeExternallyBuilt)
    return undefined;
  const listed = project.own('languages');
  const languages = listed ? knownStringsOf(listed.value) : [{ text: 'Ada', at: file.name.span }];
  const lacking = languages.filter(({ text }) => !mayHave(project, text.toLowerCase()));
  return lacking.length > 0 ? reportLacking(project, lacking, usage) : undefined;
}

function* reportLacking(
  project: Project,
  languages: readonly Language[],
  usage: Usage,
): Generator<Report> {
  const { file, sources, name } = project;
  if (usage.isExtended(file) || usage.isNamedByBrokenFile(file)) return;
  // A missing main or listed file is reported as that.
  const isEmpty = sources.own.length === 0;
  if ((isEmpty && project.own('main')) || sources.facts.some(({ kind }) => kind !== 'reference'))
    return;

  for (const { text, at } of languages) {
    const language = text.toLowerCase();
    if (usage.evaluationsOf(file).some((other) => mayHave(other, language))) continue;
    const suffixes = suffixesOf(project, language);
    const stray = project.nearbyFiles.find(
      ({ path }) =>
        suffixes.some((suffix) => path.endsWith(suffix)) &&
        !GENERATED_BY_ALIRE.test(path) &&
        !usage.isSourceFolder(folderOf(path)),
    );
    const holdsSettings =
      usage.isImported(file) &&
      !project.own('source_dirs') &&
      project.packages.size + project.top.variables.size > 0;
    if (isEmpty && !stray && !holdsSettings) continue;
    const remedies = [
      stray
        ? `add ${quote(relativePath(file.folder, folderOf(stray.path)) || '.')} to Source_Dirs`
        : 'add the folder of its sources to Source_Dirs',
      isEmpty ? 'declare the project abstract' : 'take the language out of Languages',
    ];
    yield {
      message: `project ${name} has no sources of language ${quote(text)}, so gprbuild compiles none and warns on every build`,
      at,
      remedy: remedies.join(', or '),
      related: stray && [{ at: { path: stray.path }, message: 'this file is in no project' }],
      key: language,
      kin: file.path,
    };
  }
}

const namingOf = weaklyCached((project: Project) => Naming.of(project));

function suffixesOf(project: Project, language: string): string[] {
  return namingOf(project)
    .suffixes.filter((suffix) => suffix.language === language)
    .map(({ text }) => text);
}

function mayHave(project: Project, language: string): boolean {
  const { own, isComplete, irregular, mayAlsoHold } = project.sources;
  if (!isComplete || own.some((source) => source.language === language)) return true;
  if (!namingOf(project).languages.has(language)) return false;
  const suffixes = suffixesOf(project, language);
  if (suffixes.length === 0 || (language === 'ada' && irregular.size > 0)) return true;
  const isTemplate = (name: string): boolean =>
    suffixes.some((suffix) => name.endsWith(`${suffix}.in`));
  return (
    suffixes.some((suffix) => mayAlsoHold(`any${suffix}`)) ||
    project.nearbyFiles.some(({ name }) => isTemplate(name))
  );
}
