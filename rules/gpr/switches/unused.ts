import { weaklyCached } from '../../../src/base/collections.js';
import { listOf, nearest, quote } from '../../../src/base/text.js';
import {
  compiledSources,
  GCC_LANGUAGES,
  isEmptyList,
  languagesOf,
  mainsOf,
  type Project,
  type Scope,
  type Setting,
  SWITCHES,
  titled,
} from '../../../src/formats/gpr/index.js';
import { respell } from '../../phrases.js';
import type { Report } from '../../rule.js';
import { type ProjectFact, showAttribute } from '../checks.js';

function declaresSwitches(scope: Scope, setting: Setting): boolean {
  return SWITCHES.includes(setting.name) && scope.declares(setting) && !isEmptyList(setting.value);
}

/** gprbuild uses one entry of package Builder, and one for a language only if no other is in play. */
export function droppedBuilderSwitches({ project, usage, engine }: ProjectFact): Report[] {
  const scope = project.packages.get('builder');
  if (!scope || engine === 'gpr2' || !['standard', 'library'].includes(project.kind)) return [];
  const mains = mainsOf(project);
  const inPlay = mains?.length ? mains.map(({ language }) => language) : languagesOf(project);
  const languages = [...new Set(inPlay)].filter((language) => GCC_LANGUAGES.has(language));
  if (!mains || languages.length < 2 || project.mayBeExternallyBuilt) return [];
  const cause =
    mains.length > 0
      ? `its mains are in ${listOf(languages.map(titled))}`
      : `it has no main, and the languages ${listOf(languages.map(titled))}`;
  return [...scope.settings.values()]
    .filter((setting) => declaresSwitches(scope, setting))
    .filter(({ index = '' }) => languages.includes(index.toLowerCase()))
    .filter((setting) => !usage.isShared(scope, setting))
    .map((setting) => ({
      message: `gprbuild does not use ${showAttribute(setting)} of package Builder when it builds ${project.name}: ${cause}`,
      at: setting.statement.span,
      remedy:
        "use Switches (others) for gprbuild's own switches, and Global_Compilation_Switches for the compiler's",
    }));
}

/** An entry whose index the tool never looks up, although it names a source or resembles a language. */
export function unreachedIndex(
  fact: ProjectFact,
  scope: Scope,
  setting: Setting,
): Report | undefined {
  const { project, usage } = fact;
  const { index } = setting.statement;
  if (!index || !declaresSwitches(scope, setting)) return undefined;
  const report =
    fileAsLanguage(fact, setting) ??
    misspeltLanguage(project, setting) ??
    (scope.name === 'compiler' ? neverCompiled(fact, setting) : undefined);
  return report && !usage.isRead(setting) ? { ...report, at: index.span } : undefined;
}

function fileAsLanguage({ engine }: ProjectFact, setting: Setting): Report | undefined {
  const { name, index = '', statement } = setting;
  if (name !== 'default_switches' || !/\.\w+$/.test(index) || engine === 'gpr2') return undefined;
  const edits = [{ at: statement.name.span, text: 'Switches' }];
  return {
    message: `Default_Switches takes a language and not the file ${quote(index)}, so gprbuild never uses these switches`,
    remedy: 'use Switches for a file',
    fix: { description: 'change it to Switches', safe: false, edits },
  };
}

/** Each index is compared with each of them. */
const MOST_LANGUAGES = 100;

const fewLanguagesOf = weaklyCached((project: Project) => {
  const languages = languagesOf(project);
  return languages && languages.length <= MOST_LANGUAGES ? languages : undefined;
});

function misspeltLanguage(
  project: Project,
  { index = '', statement }: Setting,
): Report | undefined {
  const written = index.toLowerCase();
  const languages = GCC_LANGUAGES.has(written) ? undefined : fewLanguagesOf(project);
  if (!languages || languages.includes(written)) return undefined;
  // Every short name is near "C".
  const near = nearest(written, languages).filter((language) => language.length > 1);
  const meant = /^c(?:pp|xx)$/.test(written) && languages.includes('c++') ? ['c++'] : near;
  const isMain = (mainsOf(project) ?? []).some(({ name }) => name.startsWith(`${written}.`));
  if (meant.length === 0 || isMain || index.includes('.')) return undefined;
  const names = meant.map(titled);
  return {
    message: `${quote(index)} is not a language of project ${project.name}, so these switches are never used; did you mean ${listOf(names.map(quote), 'or')}?`,
    remedy: 'correct the name',
    fix: respell(index, names, statement.index?.span).fix,
  };
}

const compiledNames = weaklyCached(
  (project: Project) => new Set(compiledSources(project).map(({ name }) => name)),
);

function neverCompiled(
  { project, usage }: ProjectFact,
  { name, index = '' }: Setting,
): Report | undefined {
  if (name !== 'switches' || usage.isExtended(project.file)) return undefined;
  const { sources } = project;
  const file = sources.files.get(index);
  const whole = index.includes('.') ? undefined : sources.files.get(`${index}.adb`);
  if (whole && !GCC_LANGUAGES.has(index.toLowerCase()) && index !== 'others') {
    return {
      message: `${quote(index)} lacks the suffix of its file, so these switches are never used`,
      remedy: `write ${quote(whole.name)}`,
    };
  }
  if (!file || usage.evaluationsOf(project.file).some((one) => compiledNames(one).has(file.name)))
    return undefined;
  const body = [...sources.files.values()].find(
    ({ part, units }) => part === 'body' && units.some((unit) => file.units.includes(unit)),
  );
  return {
    message: `${quote(index)} is ${body ? `compiled only as a part of ${quote(body.name)}` : 'a header, which is not compiled by itself'}, so these switches are never used`,
    remedy: body ? `give them to ${quote(body.name)}` : 'give them to the files that include it',
  };
}
