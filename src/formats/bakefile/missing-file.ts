import type { Lookup, Particulars } from '../../model/facts.js';
import { folderOf } from '../../base/paths.js';
import type { Workspace } from '../../workspace/workspace.js';
import { differsInCase } from './wording.js';

/** What helps to mend the name of a missing file: its neighbours, spelt as `written` is. */
export function missingFile(
  workspace: Workspace,
  path: string,
  written: string,
  /** Files that the build names elsewhere, and that cannot have been meant. */
  taken: ReadonlySet<string> = new Set(),
): Particulars & Pick<Lookup, 'candidates'> {
  const variant = workspace.caseVariant(path);
  const writtenFolder = written.slice(0, written.lastIndexOf('/') + 1);
  const neighbours = workspace
    .list(folderOf(path))
    .filter((entry) => entry.kind === 'file' && !taken.has(entry.path));
  return {
    candidates: neighbours.map(({ name }) => writtenFolder + name),
    ...(variant !== undefined && differsInCase(variant)),
  };
}
