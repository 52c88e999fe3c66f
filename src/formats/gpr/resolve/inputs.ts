import { concatMap, lazy } from '../../../base/collections.js';
import { childPath } from '../../../base/paths.js';
import type { Session } from '../load/session.js';
import { Naming } from '../model/naming.js';
import type { Project } from '../model/project.js';
import { knownStringsOf } from '../model/value.js';

/** The paths whose change, arrival or removal can change what the tool makes of the projects. */
export function inputsOf(session: Session, projects: Iterable<Project>): Set<string> {
  const inputs = new Set<string>();
  for (const project of projects) {
    const { file, links, sources } = project;
    const paths = [
      [file.path, ...session.memory.otherInputs(file)],
      concatMap(links, (link) => link.paths),
      sources.own.map(({ path }) => path),
      concatMap(missedNames(project), (name) =>
        sources.folders.map((folder) => childPath(folder, name)),
      ),
    ];
    for (const group of paths) for (const path of group) inputs.add(path);
  }
  return inputs;
}

/** The files that the project names and does not have, such as one that a commit deletes. */
function missedNames(project: Project): string[] {
  const { facts, files } = project.sources;
  const textsOf = (attribute: string): string[] =>
    knownStringsOf(project.setting(attribute)?.value).map(({ text }) => text);
  const units = [...textsOf('main'), ...textsOf('library_interface')].filter(
    (name) => !files.has(name),
  );
  const naming = lazy(() => Naming.of(project));
  return [
    ...facts.flatMap((fact) =>
      fact.kind === 'gpr/absent-source' ? [fact.name, ...fact.others] : [],
    ),
    ...textsOf('interfaces'),
    ...units.flatMap((unit) => [unit, ...naming().fileNamesOf(unit)]),
  ].filter((name) => !files.has(name));
}
