import { quote } from '../../src/base/text.js';
import {
  GCC_LANGUAGES,
  knownStringsOf,
  type Project,
  type Scope,
  type Setting,
  type Usage,
} from '../../src/formats/gpr/index.js';
import { respell } from '../phrases.js';
import type { Report, Rule } from '../rule.js';
import type { ProjectFact } from './checks.js';
import { unreachedIndex } from './switches/unused.js';

export default {
  id: 'gpr/unused-index',
  summary: 'Switches are given for a file or language that the project never compiles.',
  level: 'warning',
  checks: { 'gpr/project': findUnused },
} satisfies Rule;

const TOOLS = ['compiler', 'builder', 'binder', 'linker'];

function findUnused(fact: ProjectFact): Report[] {
  const absent: Report[] = [];
  const unreached: Report[] = [];
  for (const name of TOOLS) {
    const scope = fact.project.packages.get(name);
    scope?.settings.forEach((setting) => {
      if (isForLanguage(setting, fact.project)) return;
      const ofFile = absentFile(scope, setting, fact.usage);
      const ofIndex = unreachedIndex(fact, scope, setting);
      if (ofFile) absent.push(ofFile);
      if (ofIndex) unreached.push(ofIndex);
    });
  }
  return absent.concat(unreached);
}

function isForLanguage({ index = '' }: Setting, { sources }: Project): boolean {
  return GCC_LANGUAGES.has(index.toLowerCase()) && !sources.files.has(index);
}

function absentFile(scope: Scope, setting: Setting, usage: Usage): Report | undefined {
  const { file, name, sources } = scope.owner;
  const { index = '', statement } = setting;
  const namesFile = setting.name === 'switches' && index.includes('.') && !/[*?[]/.test(index);
  if (!namesFile || sources.files.size === 0 || sources.files.has(index)) return undefined;
  if (!statement.index || !scope.declares(setting) || usage.isShared(scope, setting))
    return undefined;
  if (usage.evaluationsOf(file).some((project) => mayUse(project, index))) return undefined;
  const { suggestion, fix } = respell(index, sources.files.keys(), statement.index.span);
  return {
    message: `${quote(index)} is not a source of project ${name}, so these switches are never used${suggestion}`,
    at: statement.index.span,
    remedy: 'correct the name, or move the switches to the project that has the file',
    fix,
  };
}

/** A main may come from an imported project. */
function mayUse(project: Project, name: string): boolean {
  const { files, irregular, isComplete, mayAlsoHold } = project.sources;
  if (!isComplete || files.has(name) || irregular.has(name) || mayAlsoHold(name)) return true;
  return knownStringsOf(project.setting('main')?.value).some(({ text }) => name.startsWith(text));
}
