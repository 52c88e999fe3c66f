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
    'gpr/project': (fact) =>
      hiddenDefaults(fact).concat(
        ownLinkerOptions(fact),
        libraryLinkerSwitches(fact),
        archiveOptions(fact),
        droppedBuilderSwitches(fact),
      ),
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

function hiddenDefaults({ project, usage }: ProjectFact): Report[] {
  const reports: Report[] = [];
  project.packages.forEach((scope) => {
    if (scope.settings.size < 2) return;
    scope.settings.forEach((setting) => {
      const hider = scope.hiderOf(setting);
      if (!hider || !scope.declares(setting) || isEmptyList(setting.value) || usage.isRead(setting))
        return;
      reports.push({
        message: `${showAttribute(setting)} is never used: ${showAttribute(hider)} takes its place, and the two are not added together`,
        at: setting.statement.span,
        remedy: 'merge the two into one declaration of Switches',
        related: [{ at: hider.statement.span, message: 'this is used instead' }],
      });
    });
  });
  return reports;
}

function ownLinkerOptions({ project, usage, engine }: ProjectFact): Report[] {
  if (!project.packages.has('linker')) return [];
  const hasMains = knownStringsOf(project.setting('main')?.value).length > 0;
  if (
    !hasMains ||
    engine === 'gpr2' ||
    project.kind !== 'standard' ||
    usage.isImported(project.file)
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

/** gprbuild warns of them even where they are there for other projects. */
function libraryLinkerSwitches({ project, usage }: ProjectFact): Report[] {
  const scope = project.isLibrary ? project.packages.get('linker') : undefined;
  if (!scope) return [];
  const settings = [...scope.settings.values()].filter(
    ({ name, value }) => SWITCHES.includes(name) && !isEmptyList(value),
  );
  return settings.map((setting) => {
    const isOwn = scope.declares(setting);
    const isPrivate = isOwn && !usage.isShared(scope, setting);
    return {
      message: `${showAttribute(setting)} of package Linker is not used in library ${project.name}, which links no main, and gprbuild warns of it on every build`,
      at: isOwn ? setting.statement.span : (scope.node.parents[0] ?? scope.node).span,
      remedy:
        isPrivate || !isOwn
          ? 'use Linker_Options for the projects that import it, or Library_Options for a shared library'
          : 'move the package to an abstract project, from which the programs can take it',
      related: [{ at: setting.statement.span, message: 'set here' }],
    };
  });
}

function archiveOptions({ project }: ProjectFact): Report[] {
  const setting = project.own('library_options');
  if (!setting) return [];
  const isStandalone = project.setting('library_interface') ?? project.setting('interfaces');
  const isArchive = project.libraryKind?.startsWith('static') && !project.mayBeExternallyBuilt;
  if (!isArchive || isStandalone || project.hasUnknownBase) return [];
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
    const own = privateSettings(to, 'builder', usage);
    for (const setting of to.package('builder')?.settings.values() ?? []) {
      // A shared package is there for other builds too, so only what changes the program counts.
      const matters = (text: string): boolean =>
        own.includes(setting) ||
        setting.name === 'global_compilation_switches' ||
        /^-(?:gnat|O|f)\S/.test(text);
      const lost = knownStringsOf(setting.value).find(
        ({ text }) => !repeated.has(text) && matters(text),
      );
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
