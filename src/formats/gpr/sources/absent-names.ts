import { lazy } from '../../../ir/collections.js';
import type { Verdict } from '../../../ir/facts.js';
import { childPath } from '../../../workspace/paths.js';
import type { Workspace } from '../../../workspace/workspace.js';
import { GPRBUILD_REFUSES } from '../engines.js';
import type { Project } from '../eval/project.js';
import type { Value } from '../eval/value.js';
import { excuseFor } from '../load/absence.js';
import type { Session } from '../load/session.js';
import type { NameList } from './lists.js';
import type { SourceFile } from './model.js';
import type { Naming } from './naming.js';

interface Search {
  readonly project: Project;
  readonly session: Session;
  readonly folders: readonly string[];
  readonly naming: Naming;
  /** The own and inherited sources, before any exclusion. */
  readonly files: ReadonlyMap<string, SourceFile>;
}

/** A folder that git ignores, or that is still empty, does not speak for its neighbours. */
export function isGenerated(
  workspace: Workspace,
  folders: readonly string[],
  name: string,
): boolean {
  return folders.some(
    (folder) => excuseFor(workspace, childPath(folder, name), false) !== undefined,
  );
}

/** Records the names in the project's lists and naming exceptions that are not among its files. */
export function recordAbsentNames(search: Search, selected?: NameList, excluded?: NameList): void {
  const { project, session, folders, naming, files } = search;
  const { workspace } = session.context;
  const present = lazy(
    () => new Set(folders.flatMap((folder) => workspace.list(folder).map(({ name }) => name))),
  );
  const record = ({ text: name, at }: Value, attribute: string, verdict: Verdict): void => {
    const hasNoLanguage = present().has(name);
    if (!hasNoLanguage && isGenerated(workspace, folders, name)) return;
    const candidates = hasNoLanguage ? [] : [...present(), ...files.keys()];
    project.facts.push({
      kind: 'gpr/absent-source',
      at,
      name,
      attribute,
      candidates,
      hasNoLanguage,
      ...verdict,
    });
  };

  for (const [name, value] of selected?.names ?? []) {
    if (!selected || files.get(name)?.owner === project.file) continue;
    const isElsewhere = present().has(name) || files.has(name);
    const mayHaveLanguage = !naming.isKnown || naming.hasForeignLanguage;
    if (present().has(name) && mayHaveLanguage) continue;
    record(
      value,
      selected.attribute,
      isElsewhere || project.hasUnknownBase ? GPRBUILD_REFUSES : {},
    );
  }
  for (const [name, value] of excluded?.names ?? []) {
    if (excluded && !files.has(name) && !present().has(name))
      record(value, excluded.attribute, GPRBUILD_REFUSES);
  }
  if (project.chain.length > 1 || project.hasUnknownBase || folders.length === 0) return;
  for (const { name, value, statement } of project.package('naming')?.settings.values() ?? []) {
    const isUsed =
      naming.exceptions.has(value.text) && !selected && !excluded?.names.has(value.text);
    if ((name === 'spec' || name === 'body') && isUsed && !present().has(value.text)) {
      record(value, statement.name.text, GPRBUILD_REFUSES);
    }
  }
}
