import { folderOf } from '../../../base/paths.js';
import type { FactOf } from '../../../model/facts.js';
import type { Workspace } from '../../../workspace/workspace.js';

/** What helps to mend the name of a missing file: its neighbours, spelt as `written` is. */
export function missingFile(
  workspace: Workspace,
  path: string,
  written: string,
  /** Files that the build names elsewhere, and that cannot have been meant. */
  taken: ReadonlySet<string> = new Set(),
): Pick<FactOf<'reference'>, 'candidates' | 'reason'> {
  const variant = workspace.caseVariant(path);
  const writtenFolder = written.slice(0, written.lastIndexOf('/') + 1);
  const neighbours = workspace
    .list(folderOf(path))
    .filter((entry) => entry.kind === 'file' && !taken.has(entry.path));
  return {
    candidates: neighbours.map(({ name }) => writtenFolder + name),
    ...(variant !== undefined && { reason: { code: 'case-differs', variant } }),
  };
}
