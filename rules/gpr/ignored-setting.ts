import { quote } from '../../src/base/text.js';
import {
  isEmptyList,
  knownStringsOf,
  type Project,
  type Setting,
  SWITCHES,
  type Usage,
} from '../../src/formats/gpr/index.js';
import type { Report, Rule } from '../rule.js';
import { type ProjectFact, showAttribute, type TreeFact } from './checks.js';
import { droppedBuilderSwitches } from './switches/unused.js';

export default {
  id: 'gpr/ignored-setting',
  summary: 'An attribute is set where the tool does not use it.',
  level: 'warning',
  checks: {
    'gpr/project': (fact) => [
      ...hiddenDefaults(fact),
      ...ownLinkerOptions(fact),
      ...libraryLinkerSwitches(fact),
      ...archiveOptions(fact),
      ...droppedBuilderSwitches(fact),
    ],
    'gpr/tree': memberBuilderSwitches,
  },
} satisfies Rule;

/** What the project writes in one of its packages, and no other project has a use for. */
function privateSettings(project: Project, packageName: string, usage: Usage): Setting[] {
  const scope = project.packages.get(packageName);
  if (!scope) return [];
  return [...scope.settings.values()].filter(
    (setting) =>
      scope.declares(setting) && !usage.isShared(scope, setting) && !isEmptyList(setting.value),
  );
}

function* hiddenDefaults({ project, usage }: ProjectFact): Generator<Report> {
  for (const scope of project.packages.values()) {
    for (const setting of scope.settings.values()) {
      const hider = scope.hiderOf(setting);
      if (!hider || !scope.declares(setting) || isEmptyList(setting.value) || usage.isRead(setting))
        continue;
      yield {
        message: `${showAttribute(setting)} is never used: ${showAttribute(hider)} takes its place, and the two are not added together`,
        at: setting.statement.span,
        remedy: 'merge the two into one declaration of Switches',
        related: [{ at: hider.statement.span, message: 'this is used instead' }],
      };
    }
  }
}

function ownLinkerOptions({ project, usage, engine }: ProjectFact): Report[] {
  const hasMains = knownStringsOf(project.setting('main')?.value).length > 0;
  if (
    !hasMains ||
    engine === 'gpr2' ||
    project.kind !== 'standard' ||
    usage.imported.has(project.file)
  )
    return [];
  return privateSettings(project, 'linker', usage)
    .filter(({ name }) => name === 'linker_options')
    .map(({ statement }) => ({
      message: `gprbuild gives Linker_Options only to the projects that import ${project.name}, not to its own mains`,
      at: statement.span,
      remedy: 'use Switches ("Ada") in package Linker',
    }));
}

function libraryLinkerSwitches({ project, usage }: ProjectFact): Report[] {
  if (!project.isLibrary) return [];
  return privateSettings(project, 'linker', usage)
    .filter(({ name }) => SWITCHES.includes(name))
    .map((setting) => ({
      message: `${showAttribute(setting)} of package Linker is not used in library ${project.name}, which links no main`,
      at: setting.statement.span,
      remedy:
        'use Linker_Options for the projects that import it, or Library_Options for a shared library',
    }));
}

function archiveOptions({ project }: ProjectFact): Report[] {
  const setting = project.own('library_options');
  const isStandalone = project.setting('library_interface') ?? project.setting('interfaces');
  const isArchive = project.libraryKind?.startsWith('static') && !project.mayBeExternallyBuilt;
  if (!setting || !isArchive || isStandalone || project.hasUnknownBase) return [];
  const option = knownStringsOf(setting.value).find(({ text }) => text.startsWith('-'));
  if (!option) return [];
  return [
    {
      message: `Library_Options of static library ${project.name} holds ${quote(option.text)}, but an archive takes only object files`,
      at: setting.statement.span,
      remedy:
        'move the options to Linker_Options in package Linker, or set them only for a shared library',
    },
  ];
}

function* memberBuilderSwitches({ tree, usage }: TreeFact): Generator<Report> {
  const ofAggregate = [...(tree.root.package('builder')?.settings.values() ?? [])];
  if (tree.members.length === 0 || ofAggregate.some(({ value }) => !value.isKnown)) return;
  const repeated = new Set(
    ofAggregate.flatMap(({ value }) => knownStringsOf(value)).map(({ text }) => text),
  );
  for (const { from, to, at } of tree.members) {
    for (const setting of privateSettings(to, 'builder', usage)) {
      const lost = knownStringsOf(setting.value).find(({ text }) => !repeated.has(text));
      if (!lost || ![...SWITCHES, 'global_compilation_switches'].includes(setting.name)) continue;
      yield {
        message: `${showAttribute(setting)} of package Builder, with ${quote(lost.text)}, is not used when ${to.name} is built through the aggregate ${from.name}`,
        at: setting.statement.span,
        remedy: `set it in package Builder of ${from.name} too`,
        related: [{ at, message: 'aggregated here' }],
      };
    }
  }
}
