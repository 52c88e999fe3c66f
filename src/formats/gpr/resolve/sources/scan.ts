import { concatMap } from '../../../../base/collections.js';
import { GPRBUILD_REFUSES } from '../../model/engines.js';
import type { LostSource, SourceFile } from '../../model/sources.js';
import type { FolderGroup } from './folders.js';
import type { NameLists } from './lists.js';
import type { Search } from './search.js';

/** What is found in the project's own folders. */
export interface Scan {
  readonly files: Map<string, SourceFile>;
  readonly lost: LostSource[];
  readonly irregular: Set<string>;
}

/** Of two files with one name, that of the earlier entry wins. Within one entry, neither does. */
export function scanFolders(
  search: Search,
  groups: readonly FolderGroup[],
  lists: NameLists,
): Scan {
  const { project, session, naming } = search;
  const scan: Scan = { files: project.file.spelling.byName(), lost: [], irregular: new Set() };
  for (const { folders, at } of naming.isKnown ? groups : []) {
    const inEntry = new Set<SourceFile>();
    for (const { name, path, kind } of concatMap(folders, session.context.workspace.list)) {
      if (kind === 'folder' || lists.selected?.names.has(name) === false) continue;
      const role = naming.roleOf(name);
      if (role === 'irregular') scan.irregular.add(name);
      if (!role || role === 'irregular') continue;

      const { language, part, units } = role;
      const unitParts = units.map((unit) => `${part} ${unit}`);
      const file = { language, part, units, unitParts, name, path, owner: project.file, at };
      const first = scan.files.get(name);
      inEntry.add(file);
      if (!first) scan.files.set(name, file);
      else if (inEntry.has(first)) recordAmbiguity(search, first, file, lists);
      else scan.lost.push({ file, by: first });
    }
  }
  return scan;
}

/** To exclude the name settles it, except that gprbuild still minds two files for one Ada unit. */
function recordAmbiguity(
  { project, facts }: Search,
  first: SourceFile,
  second: SourceFile,
  { excluded }: NameLists,
): void {
  // Files that are never compiled, such as `__init__.py`, may share a name.
  if (first.units.length === 0 && project.mayLackCompiler(second.language)) return;
  const mayBeExcluded = excluded && (!excluded.isComplete || excluded.names.has(first.name));
  if (mayBeExcluded && first.units.length === 0) return;
  facts.push({
    kind: 'gpr/ambiguous-source',
    at: second.at,
    first,
    second,
    ...(mayBeExcluded && GPRBUILD_REFUSES),
  });
}
