import { getOrAdd } from '../../../../base/collections.js';
import type { Setting } from '../../model/declarations.js';
import type { Project, Scope } from '../../model/project.js';
import {
  compiledSources,
  languagesOf,
  mainsOf,
  switchesByFile,
  switchesForLanguage,
  type SwitchList,
} from '../../model/switches.js';
import { SWITCHES } from '../../tables/attributes.js';
import { questionableIn } from '../../tables/homes.js';
import { FORWARDED_TO_ADA, GCC_LANGUAGES, SECTIONS, type Tool } from '../../tables/switches.js';
import { stringsOf, type Value } from '../../model/value.js';

/** A file that a program is run on. One without a name stands for any of its language. */
interface Subject {
  readonly name?: string;
  readonly language: string;
}

/** A larger value is not searched until it is known to be used. */
const LARGEST_SEARCHED = 500;

/** What its sources are compiled with, and its mains or its library are bound and linked with. */
export function ownLists(project: Project): SwitchList[] {
  const isBuilt =
    (project.kind === 'standard' || project.kind === 'library') && !project.mayBeExternallyBuilt;
  const options = project.isSharedLibrary ? project.own('library_options') : undefined;
  return (isBuilt ? compilerLists(project).concat(mainLists(project)) : []).concat(
    linkerList(project, options, isBuilt),
    linkerOptions(project, false),
  );
}

/** What the mains of its importers are linked with. */
export function linkerOptions(project: Project, isCertain: boolean): SwitchList[] {
  const setting = project.packages.get('linker')?.settings.get('linker_options');
  return linkerList(project, setting, isCertain);
}

function linkerList(
  project: Project,
  setting: Setting | undefined,
  isCertain: boolean,
): SwitchList[] {
  return setting ? [listOf(project, setting, 'linker', undefined, isCertain)] : [];
}

function listOf(
  project: Project,
  setting: Setting,
  tool: Tool,
  language: string | undefined,
  isCertain: boolean,
): SwitchList {
  return { tool, language, items: stringsOf(setting.value), project, setting, isCertain };
}

function anyOfItsLanguages(project: Project): Subject[] {
  return (languagesOf(project) ?? []).map((language) => ({ language }));
}

/** If not, it does not matter which entry of the package counts for which file. */
function hasQuestionableSwitch(project: Project, tool: 'compiler' | 'binder'): boolean {
  const scope = project.package(tool);
  if (!scope) return false;
  const { forAda, forAny } = questionableIn(tool);
  const isForAda = tool === 'binder' || project.chain.every(hasOnlyAda);
  const questionable = isForAda ? forAda : forAny;
  for (const { name, value } of scope.settings.values()) {
    if (!SWITCHES.includes(name)) continue;
    if (value.size > LARGEST_SEARCHED || hasMatch(value, questionable)) return true;
  }
  return false;
}

function hasMatch({ kind, isKnown, text, parts }: Value, pattern: RegExp): boolean {
  if (kind === 'string') return isKnown && pattern.test(text);
  if (parts) for (const part of parts) if (hasMatch(part, pattern)) return true;
  return false;
}

function hasOnlyAda(project: Project): boolean {
  return languagesOf(project)?.every((language) => language === 'ada') ?? false;
}

function compilerLists(project: Project): SwitchList[] {
  if (!hasQuestionableSwitch(project, 'compiler')) return [];
  const seen = listsFor(project, 'compiler', compiledSources(project), true);
  if (project.sources.isComplete) return seen;
  return seen.concat(listsFor(project, 'compiler', anyOfItsLanguages(project), false));
}

/** A project without `Main` is given its mains on the command line. */
function mainLists(project: Project): SwitchList[] {
  if (project.isLibrary) return [];
  if (!project.package('linker') && !hasQuestionableSwitch(project, 'binder')) return [];
  const mains = mainsOf(project) ?? [];
  const isCertain = mains.length > 0;
  const subjects = isCertain ? mains : anyOfItsLanguages(project);
  const bound = subjects.filter(({ language }) => language === 'ada');
  return listsFor(project, 'binder', bound, isCertain).concat(
    listsFor(project, 'linker', subjects, isCertain),
  );
}

function listsFor(
  project: Project,
  tool: Tool,
  subjects: readonly Subject[],
  isCertain: boolean,
): SwitchList[] {
  const scope = project.package(tool);
  if (!scope || subjects.length === 0) return [];
  const byFile = switchesByFile(scope);
  const used = new Map<Setting, Set<string>>();
  for (const { name, language } of subjects) {
    const setting = (name && byFile(name)) || switchesForLanguage(scope, language);
    if (setting) getOrAdd(used, setting, () => new Set()).add(language);
  }
  // An entry that is not known may take the place of any of them.
  const isSure = isCertain && !scope.mayHold('switches');
  const lists: SwitchList[] = [];
  used.forEach((languages, setting) => {
    for (const language of languages) lists.push(listOf(project, setting, tool, language, isSure));
  });
  return lists;
}

/** What package Builder adds when the tool is started on the project. */
export function builderLists(project: Project, isEntry: boolean): SwitchList[] {
  const scope = project.package('builder');
  if (!scope || project.kind === 'abstract') return [];
  const compiled = new Set(compiledSources(project).map(({ language }) => language));
  const global = [...scope.settings.values()]
    .filter(({ name }) => name === 'global_compilation_switches')
    .map((setting) => {
      const language = setting.index?.toLowerCase() ?? '';
      const isUsed = compiled.has(language) || (project.file.isAggregate && language === 'ada');
      return listOf(project, setting, 'compiler', language, isEntry && isUsed);
    });
  const chosen = chosenIn(scope, project);
  if (!chosen?.setting) return global;
  const isCertain = isEntry && chosen.isKnown && !scope.mayHold('switches');
  return [
    ...global,
    ...sectionsOf(listOf(project, chosen.setting, 'builder', chosen.language, isCertain)),
  ];
}

interface Choice {
  readonly setting: Setting | undefined;
  readonly language?: string;
  readonly isKnown: boolean;
}

/** Just one entry counts: that of the only main, or else of the only language. */
function chosenIn(scope: Scope, project: Project): Choice | undefined {
  if (project.file.isAggregate)
    return { setting: switchesForLanguage(scope, undefined), isKnown: true };
  const mains = mainsOf(project);
  const languages = mains?.length ? mains.map(({ language }) => language) : languagesOf(project);
  if (!languages) return undefined;
  const language = new Set(languages).size === 1 ? languages[0] : undefined;
  const [only] = mains?.length === 1 ? mains : [];
  const byFile = switchesByFile(scope);
  const own = only && (byFile(only.name) ?? byFile(only.name.replace(/\.adb$/, '')));
  return { setting: own ?? switchesForLanguage(scope, language), language, isKnown: !!mains };
}

/** An unknown item may open any section, so it is not known whom the rest is for. */
function sectionsOf(whole: SwitchList): SwitchList[] {
  const lists: SwitchList[] = [];
  const open = (tool: Tool | undefined, language: string | undefined): Value[] => {
    const items: Value[] = [];
    if (tool) lists.push({ ...whole, tool, language, items });
    return items;
  };
  const forAda = open((whole.language ?? 'ada') === 'ada' ? 'compiler' : undefined, 'ada');
  const own = open('builder', whole.language);
  let section = own;
  for (const item of whole.items) {
    const [name = '', language] = item.text.split(':');
    const tool = SECTIONS.get(name);
    if (!item.isKnown) section = open(undefined, undefined);
    else if (tool === 'builder') section = own;
    else if (SECTIONS.has(name)) section = open(tool, language?.toLowerCase());
    else if (section === own && isForwarded(item, whole)) forAda.push(item);
    else section.push(item);
  }
  return lists;
}

function isForwarded({ text }: Value, { language = 'ada' }: SwitchList): boolean {
  return language === 'ada' && FORWARDED_TO_ADA.test(text);
}

/** Nothing is known of the switches of a program that a project picks for itself. */
export function isForKnownProgram({ tool, language }: SwitchList, project: Project): boolean {
  if (tool === 'builder') return true;
  const key = tool === 'linker' ? 'driver' : `driver(${language ?? 'ada'})`;
  return GCC_LANGUAGES.has(language ?? 'ada') && !project.package(tool)?.settings.has(key);
}
