import { quote } from '../../../../base/text.js';
import { describeAbsence, excuseFor } from '../../load/absence.js';
import type { Setting } from '../../model/declarations.js';
import { GPRBUILD_REFUSES } from '../../model/engines.js';
import type { Project } from '../../model/project.js';
import { knownStringsOf, stringValue, type Value } from '../../model/value.js';
import { invalidValue } from '../invalid-values.js';
import type { Search } from './search.js';

/** File names that an attribute gives, itself or in a list file. */
export interface NameList {
  readonly attribute: string;
  readonly names: ReadonlyMap<string, Value>;
  readonly isComplete: boolean;
}

export interface NameLists {
  /** Absent if the project does not narrow its own sources. */
  readonly selected: NameList | undefined;
  readonly excluded: NameList | undefined;
}

export function selectedNames(search: Search): NameList | undefined {
  return listedIn(search, 'source_files') ?? readFrom(search, 'source_list_file');
}

export function excludedNames(search: Search): NameList | undefined {
  return (
    listedIn(search, 'excluded_source_files') ??
    listedIn(search, 'locally_removed_files') ??
    readFrom(search, 'excluded_source_list_file')
  );
}

function nameList(
  { file }: Project,
  { statement }: Setting,
  strings: readonly Value[],
  isComplete: boolean,
): NameList {
  const names = file.spelling.byName(strings.map((string) => [string.text, string]));
  return { attribute: statement.name.text, names, isComplete };
}

function listedIn({ project }: Search, attribute: string): NameList | undefined {
  const setting = project.own(attribute);
  return (
    setting && nameList(project, setting, knownStringsOf(setting.value), setting.value.isKnown)
  );
}

function readFrom(search: Search, attribute: string): NameList | undefined {
  const { project, session } = search;
  const setting = project.own(attribute);
  if (!setting) return undefined;
  const { value } = setting;
  const source = value.isKnown ? session.readList(project.file, value.text) : undefined;
  if (value.isKnown) recordListFile(search, value);
  // The list file is no build file, so its faults are shown where the project names it.
  const lines = source?.text.split(/\r\n?|\n/) ?? [];
  const padded = lines.find((line) => line !== line.trim() && !line.startsWith('--'));
  if (padded !== undefined) {
    const fault = invalidValue(setting, 'padded-line', stringValue(padded, value.at));
    search.facts.push({ ...fault, what: `a line of ${quote(value.text)}`, ...GPRBUILD_REFUSES });
  }
  const names = lines
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith('--'))
    .map((name) => stringValue(name, value.at));
  return nameList(project, setting, names, source !== undefined);
}

function recordListFile({ project, session, facts }: Search, { text, at }: Value): void {
  const { workspace } = session.context;
  const path = project.pathOf(text);
  const outcome =
    workspace.kind(path) === 'file'
      ? { target: { path } }
      : describeAbsence(
          workspace,
          path,
          project.file.spelling.slashed(text),
          excuseFor(workspace, path, false),
        );
  facts.push({ kind: 'reference', at, role: 'path', what: 'list file', name: text, ...outcome });
}
