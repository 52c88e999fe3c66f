import type { Project } from '../eval/project.js';
import { knownStringsOf, stringValue, type Value } from '../eval/value.js';
import { describeAbsence, excuseFor } from '../load/absence.js';
import type { Session } from '../load/session.js';

/** File names that an attribute gives, itself or in a list file. */
export interface NameList {
  readonly attribute: string;
  readonly names: ReadonlyMap<string, Value>;
  readonly isComplete: boolean;
}

/** Absent if the project does not narrow its own sources. */
export function selectedNames(project: Project, session: Session): NameList | undefined {
  return listedIn(project, 'source_files') ?? readFrom(project, session, 'source_list_file');
}

export function excludedNames(project: Project, session: Session): NameList | undefined {
  return (
    listedIn(project, 'excluded_source_files') ??
    listedIn(project, 'locally_removed_files') ??
    readFrom(project, session, 'excluded_source_list_file')
  );
}

function nameList(attribute: string, strings: readonly Value[], isComplete: boolean): NameList {
  return { attribute, names: new Map(strings.map((string) => [string.text, string])), isComplete };
}

function listedIn(project: Project, attribute: string): NameList | undefined {
  const setting = project.own(attribute);
  return (
    setting &&
    nameList(setting.statement.name.text, knownStringsOf(setting.value), setting.value.isKnown)
  );
}

function readFrom(project: Project, session: Session, attribute: string): NameList | undefined {
  const setting = project.own(attribute);
  if (!setting) return undefined;
  const { value, statement } = setting;
  const source = value.isKnown ? session.readList(project.file, value.text) : undefined;
  if (value.isKnown && !source) recordIfMissing(project, session, value);
  // The list file is no build file, so its faults are shown where the project names it.
  const names = (source?.text.split(/\r\n?|\n/) ?? [])
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith('--'))
    .map((name) => stringValue(name, value.at));
  return nameList(statement.name.text, names, source !== undefined);
}

function recordIfMissing(
  project: Project,
  { context: { workspace } }: Session,
  { text, at }: Value,
): void {
  const path = workspace.resolve(project.file.folder, text);
  if (workspace.kind(path) === 'file') return;
  const absence = describeAbsence(workspace, path, text, excuseFor(workspace, path, false));
  project.facts.push({ kind: 'missing-path', at, what: 'list file', name: text, ...absence });
}
